#include "calculus/equality/proof_case.h"
#include "calculus/evaluation/defined_constant.h"

#include <grasp/calculus/equality.h>
#include <grasp/calculus/simplify.h>
#include <grasp/expression/reading.h>

#include <algorithm>
#include <random>

namespace grasp {
namespace {

using Pair = std::pair<Expression, Expression>;

Expression differenceOf(const Pair& sides)
{
    return ExpressionBuilder().append(sides.first).append(sides.second).apply(Op::Subtract).finish();
}

/// Goes through all cases of signs, and then through the boundaries that they leave.
class Prover {
public:
    explicit Prover(JobControl control) : control_(std::move(control)) {}

    /// Whether no point was left at which the two differ.
    bool proves(const Pair& sides)
    {
        constexpr std::size_t mostPairs = 40;
        std::vector<Pair> pairs{{inBasicFunctions(sides.first), inBasicFunctions(sides.second)}};
        for (std::size_t next = 0; next < pairs.size(); ++next) {
            const Pair pair = pairs[next];
            const std::optional<std::vector<Bindings>> boundaries = closeAllCases(pair);
            if (!boundaries || pairs.size() > mostPairs) {
                return false;
            }
            for (const Bindings& boundary : *boundaries) {
                const Pair there{substitute(pair.first, boundary), substitute(pair.second, boundary)};
                if (std::ranges::find(pairs, there) == pairs.end()) {
                    pairs.push_back(there);
                    places_.push_back(boundary.begin()->second);
                }
            }
        }
        return true;
    }

    /// Whether some case may have a point at all.
    [[nodiscard]] bool sawPoints() const { return sawPoints_; }
    /// Values at which something changes.
    [[nodiscard]] const std::vector<Expression>& places() const { return places_; }

private:
    std::optional<std::vector<Bindings>> closeAllCases(const Pair& pair)
    {
        constexpr int mostRestarts = 30;
        std::vector<Integer> divisors(Tower::mostSlots, 1);
        for (int restart = 0; restart < mostRestarts; ++restart) {
            try {
                return closeCasesWith(pair, divisors);
            } catch (const Tower::TooCoarse& coarse) {
                divisors[coarse.slot] *= coarse.divisor;
            }
        }
        return std::nullopt;
    }

    std::optional<std::vector<Bindings>> closeCasesWith(const Pair& pair, std::span<const Integer> divisors)
    {
        constexpr int mostCases = 300;
        std::vector<Bindings> boundaries;
        std::vector<std::vector<int>> waiting(1);
        for (int count = 0; !waiting.empty(); ++count) {
            const std::size_t chosen = waiting.back().size();
            ProofCase current(divisors, std::move(waiting.back()), control_);
            waiting.pop_back();
            const ProofCase::Outcome outcome = current.run(pair.first, pair.second);
            if (outcome == ProofCase::Outcome::Open || count > mostCases) {
                return std::nullopt;
            }
            sawPoints_ = sawPoints_ || outcome == ProofCase::Outcome::Equal;
            std::ranges::copy(current.boundaries(), std::back_inserter(boundaries));
            for (std::vector<int> other = current.choices(); other.size() > chosen; other.pop_back()) {
                waiting.push_back(other);
                waiting.back().back() = -1;
            }
        }
        return boundaries;
    }

    JobControl control_;
    bool sawPoints_ = false;
    std::vector<Expression> places_;
};

/// Looks for a point at which both sides have values that are certainly not the same.
class Refuter {
public:
    Refuter(const Pair& sides, JobControl control)
        : difference_(differenceOf(sides)), variables_(difference_.variables()), control_(std::move(control))
    {
    }

    [[nodiscard]] bool sawPoints() const { return sawPoints_; }

    /// With several variables, each takes its values in an order of its own.
    std::optional<Bindings> search(const std::vector<Expression>& values, std::size_t tries, slong precision)
    {
        const std::size_t count =
            variables_.size() > 1 ? tries : std::min(tries, variables_.empty() ? 1 : values.size());
        std::mt19937_64 random(1);
        for (std::size_t k = 0; k < count; ++k) {
            Bindings point;
            for (const std::string& name : variables_) {
                // Simple values come first, since a reader can check them.
                point[name] = values[variables_.size() == 1 ? k : random() % std::min(values.size(), k / 2 + 2)];
            }
            if (differAt(point, precision)) {
                return point;
            }
        }
        return std::nullopt;
    }

private:
    bool differAt(const Bindings& point, slong precision)
    {
        try {
            const Ball value = enclose(substitute(difference_, point), precision, control_);
            sawPoints_ = sawPoints_ || value.isFinite();
            return value.isFinite() && !arb_contains_zero(value.get());
        } catch (const Error&) {
            control_.poll();
            return false;
        }
    }

    Expression difference_;
    std::vector<std::string> variables_;
    JobControl control_;
    bool sawPoints_ = false;
};

std::vector<Expression> parsedAll(std::initializer_list<std::string_view> texts)
{
    std::vector<Expression> values(texts.size());
    std::ranges::transform(texts, values.begin(), parse);
    return values;
}

/// On and around each place, and each number in the expression.
std::vector<Expression> valuesNear(const Expression& expression, std::vector<Expression> places)
{
    constexpr std::size_t mostPlaces = 16;
    for (Index i = 0; i < expression.size(); ++i) {
        if (expression.op(i) == Op::Number && std::ranges::count(places, expression.subexpression(i)) == 0) {
            places.push_back(expression.subexpression(i));
        }
    }
    std::erase_if(places, [](const Expression& place) { return !place.variables().empty(); });
    places.resize(std::min(places.size(), mostPlaces));
    std::vector<Expression> values = parsedAll({"5", "-5", "7/2", "-7/2", "1/10", "-1/10", "9/10", "-9/10", "10", "-10",
                                                "100", "-100", "1/1000", "-1/1000", "1000000", "-1000000"});
    for (const Expression& place : places) {
        for (const Expression& form : parsedAll({"c", "-c", "c+1/2", "c-1/2", "-c-1/2", "2*c", "-2*c", "c/2"})) {
            if (const auto value = withinLimits([&] { return simplify(substitute(form, {{"c", place}})); })) {
                values.push_back(*value);
            }
        }
    }
    return values;
}

bool hasUnknownFunction(const Expression& expression)
{
    for (Index i = 0; i < expression.size(); ++i) {
        if (expression.op(i) == Op::Call) {
            return true;
        }
    }
    return false;
}

} // namespace

Equality decideEquality(const Expression& left, const Expression& right, const JobControl& control)
{
    constexpr Index mostElementsProved = 3'000;
    const Pair sides{left, right};
    const Expression difference = differenceOf(sides);
    const bool evaluates = !hasUnknownFunction(difference);
    const std::vector<Expression> simple =
        parsedAll({"1", "2", "-1", "1/2", "0", "-2", "3", "-1/2", "-3", "3/2", "-3/2"});
    Refuter refuter(sides, control);
    if (auto point = refuter.search(simple, evaluates ? 40 : 0, 320)) {
        return {Equality::Verdict::Different, std::move(*point)};
    }

    Prover prover(control);
    const auto proves = [&](const Pair& pair) {
        return difference.size() <= mostElementsProved &&
               withinLimits([&] { return prover.proves(pair); }).value_or(false);
    };
    // Simplifying keeps each value, but it may widen a domain, so a proof of the sides as they stand is tried first.
    if (proves(sides)) {
        const bool hasPoints = refuter.sawPoints() || prover.sawPoints();
        return {hasPoints ? Equality::Verdict::Equal : Equality::Verdict::Undecided, {}, !hasPoints};
    }
    const auto simpler = withinLimits([&] { return simplify(difference, control); });
    if (simpler && (*simpler == Expression() || proves({*simpler, Expression()}))) {
        return {Equality::Verdict::Equal};
    }
    for (const auto& [values, precision] :
         {std::pair(valuesNear(difference, prover.places()), 320), std::pair(simple, 16'384)}) {
        if (auto point = refuter.search(values, evaluates ? 3 * values.size() : 0, precision)) {
            return {Equality::Verdict::Different, std::move(*point)};
        }
    }
    return {};
}

} // namespace grasp
