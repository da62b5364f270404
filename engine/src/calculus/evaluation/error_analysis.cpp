#include "calculus/evaluation/bounds.h"
#include "calculus/evaluation/defined_constant.h"
#include "core/text.h"
#include "precision/ball_functions.h"

#include <grasp/calculus/evaluate.h>
#include <grasp/core/limits.h>
#include <grasp/expression/fold.h>
#include <grasp/expression/writing.h>
#include <grasp/precision/error_analysis.h>

#include <algorithm>
#include <cmath>

namespace grasp {

namespace {

/// These functions near ±1 faster than any precision can follow, but always from the same side.
std::optional<Rational> endOnTheSideOfTheValue(Op op, const Bounds& bounds)
{
    const Rational& inner = bounds.lower.sign() > 0 ? bounds.lower : bounds.upper;
    const Rational& outer = bounds.lower.sign() > 0 ? bounds.upper : bounds.lower;
    if (abs(inner) >= 1 || abs(outer) <= 1) {
        return std::nullopt;
    }
    switch (op) {
    case Op::Tanh:
    case Op::Erf: return inner;
    case Op::Coth: return outer;
    default: return std::nullopt;
    }
}

void requireAnalysable(const Expression& expression, const Bindings& bindings)
{
    requireWithin(expression.size(), limits::analysedElements, "the expression", "element");
    requireConstant(substitute(expression, bindings));
}

class Analyser {
public:
    Analyser(const Machine& machine, const Expression& expression, const Bindings& bindings, const JobControl& control)
        : machine_(machine),
          expression_(expression),
          bindings_(bindingsFor(expression, bindings)),
          control_(control),
          precision_(
              static_cast<slong>(static_cast<double>(machine.system().digits) * std::log2(machine.system().base)) + 64)
    {
    }

    [[nodiscard]] std::vector<MachineNumber> computed() const
    {
        std::vector<MachineNumber> all;
        foldPostfix<MaybeBounds>(expression_, [&](Index i, std::span<const MaybeBounds> operands) {
            all.push_back(correctlyRounded(i, operands));
            if (!all.back().isFinite()) {
                fail(i, " overflows the system");
            }
            const Rational value = machine_.valueOf(all.back());
            return Bounds{value, value};
        });
        return all;
    }

    /// A variable with an upper end ranges from its value to that.
    [[nodiscard]] std::vector<MaybeBounds> intervals(const Bindings& upperEnds = {}) const
    {
        const Machine down = machine_.with(Rounding::Mode::Down);
        const Machine up = machine_.with(Rounding::Mode::Up);
        std::vector<MaybeBounds> all;
        foldPostfix<MaybeBounds>(expression_, [&](Index i, std::span<const MaybeBounds> operands) {
            const MaybeBounds exact = widened(i, step(i, operands, precision_), upperEnds);
            const MachineNumber lower = exact ? down.round(exact->lower) : MachineNumber();
            const MachineNumber upper = exact ? up.round(exact->upper) : MachineNumber();
            const bool bounded = exact && lower.isFinite() && upper.isFinite();
            return all.emplace_back(bounded ? MaybeBounds({down.valueOf(lower), up.valueOf(upper)}) : std::nullopt);
        });
        return all;
    }

    /// A value that cannot be told from zero is taken as zero.
    [[nodiscard]] std::vector<Rational> references() const
    {
        const slong precision = 4 * precision_ + 4096;
        std::vector<Rational> all;
        foldPostfix<MaybeBounds>(expression_, [&](Index i, std::span<const MaybeBounds> operands) {
            MaybeBounds bounds = step(i, operands, precision);
            if (!bounds) {
                bounds = boundsOfExactForm(expression_.subexpression(i), bindings_, precision);
            }
            if (!bounds) {
                fail(i, " has no true value that can be settled");
            }
            all.push_back(bounds->holdsZero() ? 0 : bounds->lower);
            return bounds;
        });
        return all;
    }

private:
    [[noreturn]] void fail(Index i, const std::string& problem) const
    {
        throw Error(ErrorKind::Domain, inQuotes(toInfix(expression_.subexpression(i))) + problem);
    }

    [[nodiscard]] MaybeBounds step(Index i, std::span<const MaybeBounds> operands, slong precision) const
    {
        control_.poll();
        if (expression_.op(i) != Op::Variable) {
            return boundsOf(expression_, i, operands, precision);
        }
        const Expression& value = bindings_.find(expression_.text(i))->second;
        const MaybeBounds bounds = boundsOfConstant(value, precision);
        return bounds ? bounds : boundsOfExactForm(value, {}, precision);
    }

    [[nodiscard]] MaybeBounds widened(Index i, const MaybeBounds& from, const Bindings& upperEnds) const
    {
        const auto end = expression_.op(i) == Op::Variable ? upperEnds.find(expression_.text(i)) : upperEnds.end();
        if (!from || end == upperEnds.end()) {
            return from;
        }
        const MaybeBounds to = boundsOfConstant(end->second, precision_);
        if (to && to->upper < from->lower) {
            fail(i, " has an interval whose ends are the wrong way round");
        }
        return to ? MaybeBounds({from->lower, to->upper}) : std::nullopt;
    }

    /// For a part on the edge of its domain, such as sqrt(sin(pi)).
    [[nodiscard]] MaybeBounds boundsOfExactForm(const Expression& part, const Bindings& bindings, slong precision) const
    {
        return boundsOfConstant(evaluateExactly(part, bindings, control_), precision);
    }

    /// The element applied to the machine numbers that it gets, or a variable's value.
    [[nodiscard]] Expression operationAt(Index i, std::span<const MaybeBounds> operands) const
    {
        if (expression_.op(i) == Op::Variable) {
            return bindings_.find(expression_.text(i))->second;
        }
        ExpressionBuilder builder;
        for (const MaybeBounds& operand : operands) {
            builder.rational(operand->lower);
        }
        return builder.element(expression_, i).finish();
    }

    [[nodiscard]] MachineNumber correctlyRounded(Index i, std::span<const MaybeBounds> operands) const
    {
        const Machine rounder = operands.empty() ? machine_.with(Rounding::Mode::Nearest) : machine_;
        const slong highest = std::max<slong>(64 * precision_, 1L << 18U);
        MaybeBounds bounds;
        for (slong precision = precision_; precision <= highest; precision *= 4) {
            bounds = step(i, operands, precision);
            if (!bounds) {
                continue;
            }
            if (rounder.round(bounds->lower) == rounder.round(bounds->upper)) {
                return rounder.round(bounds->lower);
            }
            if (const auto end = endOnTheSideOfTheValue(expression_.op(i), *bounds)) {
                return rounder.round(*end);
            }
            // No precision settles a value that is itself a machine number or a tie, such as sqrt(0.01) in base 10.
            if (precision == 4 * precision_) {
                if (const auto fraction = DefinedConstant(operationAt(i, operands), {}, control_).provenFraction()) {
                    return rounder.round(*fraction);
                }
            }
        }
        if (!bounds) {
            fail(i, " is undefined in this system");
        }
        throw Error(ErrorKind::Limit, "it cannot be decided which way " +
                                          inQuotes(toInfix(expression_.subexpression(i))) + " rounds in this system");
    }

    const Machine& machine_;
    const Expression& expression_;
    Bindings bindings_;
    const JobControl& control_;
    slong precision_;
};

std::int64_t digitsGuaranteedBy(const MaybeBounds& interval, const Rational& computed, const Machine& machine)
{
    if (!interval) {
        return 0;
    }
    const Rational least = interval->holdsZero() ? 0 : std::min(abs(interval->lower), abs(interval->upper));
    return machine.correctDigits(least, std::max(abs(computed - interval->lower), abs(interval->upper - computed)));
}

/// Lukić's rule: the first wrong digit moves left by so much in a sum, plus what cancels, and by one more in a product.
std::int64_t predictedDigits(const Machine& machine, const Expression& expression, Index i,
                             std::span<const ElementAccuracy> done, const std::vector<bool>& exact)
{
    const auto [base, digits, range, subnormals] = machine.system();
    const Op op = expression.op(i);
    const std::vector<Index> operands = expression.operandHeads(i);
    if (std::ranges::all_of(operands, [&](Index k) { return exact[k]; })) {
        return digits;
    }
    if (op == Op::Negate) {
        return done[i - 1].predicted;
    }
    if (!isBinary(op) || (op == Op::Power && !exact[i - 1])) {
        return done[i].guaranteed;
    }
    const bool sum = op == Op::Add || op == Op::Subtract;
    std::int64_t worst = digits;
    for (const Index k : operands) {
        if (exact[k]) {
            continue;
        }
        const std::int64_t cancelled = sum ? done[k].computed.exponent - done[i].computed.exponent : 0;
        const bool vanishes = done[k].computed.isZero() || done[i].computed.isZero();
        worst = std::min(worst, vanishes ? 0 : done[k].predicted - cancelled);
    }
    const std::int64_t repeats =
        op == Op::Power ? guardDigits(floor(abs(done[i - 1].reference) / 2).toInt64().value_or(INT64_MAX / base), base)
                        : 0;
    return std::max<std::int64_t>(worst - (base == 2 ? 2 : 1) - (sum ? 0 : 1) - repeats, 0);
}

} // namespace

MachineNumber evaluateIn(const Machine& machine, const Expression& expression, const Bindings& bindings,
                         const JobControl& control)
{
    requireAnalysable(expression, bindings);
    return Analyser(machine, expression, bindings, control).computed().back();
}

std::vector<ElementAccuracy> analyseErrors(const Machine& machine, const Expression& expression,
                                           const Bindings& bindings, const JobControl& control)
{
    requireAnalysable(expression, bindings);
    requireDefined(expression, bindings, control);
    const Analyser analyser(machine, expression, bindings, control);
    const std::vector<MachineNumber> computed = analyser.computed();
    const std::vector<MaybeBounds> intervals = analyser.intervals();
    const std::vector<Rational> references = analyser.references();
    std::vector<ElementAccuracy> all;
    std::vector<bool> exact;
    for (Index i = 0; i < expression.size(); ++i) {
        const Rational value = machine.valueOf(computed[i]);
        ElementAccuracy& element = all.emplace_back(ElementAccuracy{computed[i], references[i]});
        exact.push_back(intervals[i] && intervals[i]->isPoint());
        element.actual = machine.correctDigits(references[i], value - references[i]);
        element.guaranteed = digitsGuaranteedBy(intervals[i], value, machine);
        element.predicted = predictedDigits(machine, expression, i, all, exact);
        std::int64_t worstOperand = machine.system().digits;
        for (const Index k : expression.operandHeads(i)) {
            worstOperand = std::min(worstOperand, all[k].actual);
        }
        element.lost = std::max<std::int64_t>(worstOperand - element.actual, 0);
    }
    return all;
}

std::vector<MachineInterval> intervalsOf(const FloatSystem& system, const Expression& expression, const Ranges& ranges,
                                         const JobControl& control)
{
    requireAnalysable(expression, ranges.lower);
    requireAnalysable(expression, ranges.upper);
    const Machine machine(system);
    const Analyser analyser(machine, expression, ranges.lower, control);
    std::vector<MachineInterval> all;
    for (const MaybeBounds& bounds : analyser.intervals(bindingsFor(expression, ranges.upper))) {
        if (!bounds) {
            const Expression part = expression.subexpression(static_cast<Index>(all.size()));
            throw Error(ErrorKind::Domain,
                        inQuotes(toInfix(part)) + " may be undefined or overflow on these intervals");
        }
        all.push_back({machine.round(bounds->lower), machine.round(bounds->upper)});
    }
    return all;
}

std::optional<std::int64_t> workingDigitsFor(std::int64_t wanted, std::int64_t base, const Expression& expression,
                                             const Bindings& bindings, const JobControl& control)
{
    requireAnalysable(expression, bindings);
    requireDefined(expression, bindings, control);
    const auto suffices = [&](std::int64_t digits) {
        const Machine machine({base, digits, std::nullopt, false});
        const MaybeBounds result = Analyser(machine, expression, bindings, control).intervals().back();
        return result && digitsGuaranteedBy(result, result->lower, machine) >= wanted;
    };
    constexpr std::int64_t mostTried = 4096;
    std::int64_t enough = std::max<std::int64_t>(wanted, 2);
    std::int64_t tooFew = enough - 1;
    while (!suffices(enough)) {
        if (enough >= std::min<std::int64_t>(std::max(mostTried, 4 * wanted), limits::systemDigits)) {
            return std::nullopt;
        }
        tooFew = enough;
        enough = std::min<std::int64_t>(2 * enough, limits::systemDigits);
    }
    while (enough - tooFew > 1) {
        const std::int64_t middle = (enough + tooFew) / 2;
        if (suffices(middle)) {
            enough = middle;
        } else {
            tooFew = middle;
        }
    }
    return enough;
}

} // namespace grasp
