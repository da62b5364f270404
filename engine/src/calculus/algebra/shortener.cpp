#include "calculus/algebra/shortener.h"

#include "calculus/algebra/cancellation.h"
#include "calculus/algebra/expansion.h"
#include "calculus/algebra/identities.h"
#include "calculus/algebra/related_functions.h"

#include <ranges>

namespace grasp {
namespace {

/// Longer sums only have their shared factors drawn out.
constexpr std::size_t mostAddendsSearched = 64;

/// f² = constant + sign·partner².
struct Identity {
    Op function;
    Op partner;
    int constant;
    int sign;
};

constexpr auto identities = std::to_array<Identity>({{Op::Sin, Op::Cos, 1, -1},
                                                     {Op::Cos, Op::Sin, 1, -1},
                                                     {Op::Sinh, Op::Cosh, -1, 1},
                                                     {Op::Cosh, Op::Sinh, 1, 1},
                                                     {Op::Sec, Op::Tan, 1, 1},
                                                     {Op::Csc, Op::Cot, 1, 1},
                                                     {Op::Sech, Op::Tanh, 1, -1},
                                                     {Op::Csch, Op::Coth, -1, 1}});

const Identity* identityFor(Op op)
{
    const auto* found = std::ranges::find(identities, op, &Identity::function);
    return found == identities.end() ? nullptr : found;
}

} // namespace

float Shortener::writtenCost(const Value& value) const
{
    // A sum's weight is multiplied into its addends, which mostly have weights already.
    return graph_[value.term].kind == TermKind::Sum ? graph_[value.term].cost : graph_.cost(value);
}

void Shortener::keepShorter(Value& best, const Value& candidate) const
{
    if (writtenCost(candidate) < writtenCost(best)) {
        best = candidate;
    }
}

Value Shortener::shorten(const Value& value)
{
    using enum Respelling;
    constexpr float longestRespelled = 150;
    Value best = shortenParts(value);
    if (graph_.cost(best) > longestRespelled) {
        return best;
    }
    const auto termsOfBest = [&] { return graph_.below(best.term, [](Term) { return false; }); };
    std::vector<Term> terms = termsOfBest();
    if (!mayBeRespelled(graph_, terms)) {
        return best;
    }
    for (const Respelling identity : {Secants, SinesAndCosines, SingleAngles, WholeAngles, BareExponents}) {
        if (const std::optional<Value> other = respelled(algebra_, best, terms, identity)) {
            keepShorter(best, Shortener(algebra_, Effort::Thorough).shortenParts(*other));
            terms = termsOfBest();
        }
    }
    return best;
}

Value Shortener::shortenParts(const Value& value)
{
    const auto isKnown = [this](Term term) { return shortest_.has(term); };
    for (const Term term : graph_.below(value.term, isKnown)) {
        Value best = algebra_.rebuild(term, [this](Term part) { return shortest_[part]; });
        if (graph_[best.term].kind == TermKind::Sum) {
            best = shortenSum(best);
        } else if (graph_[best.term].kind == TermKind::Product) {
            best = shortenProduct(best);
        }
        shortest_.set(term, std::move(best));
    }
    return withFunctionsJoined(value.weight * shortest_[value.term]);
}

Value Shortener::withFunctionsJoined(const Value& value)
{
    std::vector<Value> addends;
    algebra_.appendAddends(value, addends);
    bool changed = false;
    for (Value& addend : addends) {
        const Value joined = joinRelatedFunctions(algebra_, addend);
        changed = std::exchange(addend, joined) != joined || changed;
    }
    return changed ? algebra_.sum(addends) : value;
}

Value Shortener::withLikeFractionsJoined(const Value& sum)
{
    constexpr float longestJoined = 60;
    if (graph_[sum.term].kind != TermKind::Sum || graph_[sum.term].parts.size() < 3 ||
        graph_.cost(sum) > longestJoined) {
        return sum;
    }
    Value best = sum;
    for (const Factor& common : commonFactors(sum.term, true)) {
        if (graph_[common.base.term].kind != TermKind::Sum || common.exponent.sign() > 0) {
            continue;
        }
        std::vector<Value> addends;
        algebra_.appendAddends(best, addends);
        const auto others = std::ranges::partition(addends, [&](const Value& addend) {
            Part single;
            return std::ranges::count(graph_.factorsOf(addend.term, single), common.base.term, &Part::term) > 0;
        });
        if (!others.empty() && addends.size() - others.size() > 1) {
            const Value like = algebra_.sum({addends.begin(), others.begin()});
            Value joined = like;
            tryFactoring(joined, like);
            keepShorter(best, algebra_.add(joined, algebra_.sum(others)));
        }
    }
    return best;
}

Value Shortener::shortenProduct(const Value& product)
{
    // At equal length, a simple fraction reads better than a compound one.
    Value best = withSimpleFractions(product);
    keepShorter(best, product);
    keepShorter(best, cancelCommonFactors(algebra_, best));
    if (effort_ == Effort::Thorough) {
        tryMultiplyingOut(best);
    }
    return best;
}

Value Shortener::asSimpleFraction(Term base)
{
    const auto hasDenominator = [this](const Part& addend) {
        Part single;
        return std::ranges::any_of(graph_.factorsOf(addend.term, single),
                                   [](const Part& power) { return power.weight.sign() < 0; });
    };
    const std::span<const Part> addends = graph_[base].parts;
    if (graph_[base].kind != TermKind::Sum || addends.size() > 3 || std::ranges::none_of(addends, hasDenominator)) {
        return {1, base};
    }
    if (!fractions_.has(base)) {
        std::vector<Factor> common = commonFactors(base, true);
        Value top = divided({1, base}, common);
        tryMultiplyingOut(top);
        common.push_back({top});
        fractions_.set(base, algebra_.product(common));
    }
    return fractions_[base];
}

Value Shortener::withSimpleFractions(const Value& product)
{
    return product.weight * algebra_.rebuild(product.term, [this](Term base) { return asSimpleFraction(base); });
}

void Shortener::tryMultiplyingOut(Value& best)
{
    constexpr int mostLevels = 3;
    Value result = best;
    for (int level = 0; level < mostLevels; ++level) {
        const double size = expandedSize(graph_, result);
        const std::size_t addends = graph_[result.term].kind == TermKind::Sum ? graph_[result.term].parts.size() : 1;
        if (size == static_cast<double>(addends) || size > 6.0 * static_cast<double>(addends) + 8 ||
            (effort_ == Effort::Quick && !mayShortenByMultiplyingOut(graph_, result))) {
            break;
        }
        result = multiplyOut(algebra_, result);
    }
    if (result != best) {
        keepShorter(best, applyPythagoras(result));
    }
}

Value Shortener::shortenSum(const Value& sum)
{
    const bool small = graph_[sum.term].parts.size() <= mostAddendsSearched;
    const Value given = small ? withLikeFractionsJoined(applyPythagoras(sum)) : sum;
    Value flat = given;
    if (small) {
        tryMultiplyingOut(flat);
    }
    Value best = flat;
    tryFactoring(best, flat);
    // Multiplying out hides the factors that the product rule leaves in both of its terms.
    if (flat != given) {
        tryFactoring(best, given);
    }
    return best;
}

void Shortener::tryFactoring(Value& best, const Value& sum)
{
    if (graph_[sum.term].kind != TermKind::Sum) {
        return;
    }
    const bool small = graph_[sum.term].parts.size() <= mostAddendsSearched;
    std::size_t tried = 0;
    for (const bool denominators : {false, true}) {
        std::vector<Factor> common = commonFactors(sum.term, denominators && small);
        // Textbooks leave a polynomial multiplied out.
        const bool polynomial = std::ranges::all_of(common, [this](const Factor& factor) {
            const TermKind kind = graph_[factor.base.term].kind;
            const bool atom = kind == TermKind::Radicand || kind == TermKind::Pi || kind == TermKind::Symbol;
            return atom && factor.exponent.sign() > 0;
        });
        std::size_t signature = common.size();
        for (const Factor& factor : common) {
            signature = signature * 31 + factor.exponent.numerator().hash();
        }
        if (polynomial || std::exchange(tried, signature) == signature) {
            continue;
        }
        // A form that starts so much longer hardly ever cancels enough to win.
        if (effort_ == Effort::Quick && costWithFactorsDrawnOut(sum.term, common) > 1.2F * writtenCost(best) + 6) {
            continue;
        }
        Value rest = divided(sum, common);
        if (small) {
            rest = applyPythagoras(rest);
            tryMultiplyingOut(rest);
        }
        common.push_back({rest});
        const Value factored = algebra_.product(common);
        keepShorter(best, factored);
        keepShorter(best, cancelCommonFactors(algebra_, factored));
    }
}

float Shortener::costWithFactorsDrawnOut(Term sum, std::span<const Factor> factors) const
{
    float cost = graph_[sum].cost;
    for (const Factor& factor : factors) {
        const float each = graph_[factor.base.term].cost + 1;
        cost += each;
        for (const Part& addend : graph_[sum].parts) {
            Part single;
            const std::span<const Part> powers = graph_.factorsOf(addend.term, single);
            const auto power = std::ranges::find(powers, factor.base.term, &Part::term);
            if (power == powers.end()) {
                cost += each;
            } else if (power->weight == factor.exponent) {
                cost -= each;
            }
        }
    }
    return cost;
}

std::vector<Factor> Shortener::commonFactors(Term sum, bool denominators)
{
    struct Tally {
        Part least;
        std::size_t addends;
    };
    const std::span<const Part> addends = graph_[sum].parts;
    std::vector<Tally> tallies;
    tallies.reserve(16);
    for (const Part& addend : addends) {
        Part single;
        for (const Part& power : graph_.factorsOf(addend.term, single)) {
            const auto tally = std::ranges::find(tallies, power.term, [](const Tally& t) { return t.least.term; });
            if (tally != tallies.end()) {
                ++tally->addends;
                tally->least.weight = std::min(tally->least.weight, power.weight);
            } else if (denominators || &addend == addends.data()) {
                tallies.push_back({power, 1});
            }
        }
    }
    std::vector<Factor> common;
    common.reserve(tallies.size() + 1);
    for (const auto& [least, count] : tallies) {
        const bool everywhere = count == addends.size();
        if (least.weight.sign() > 0 ? everywhere : denominators) {
            common.push_back({{1, least.term}, least.weight});
        }
    }
    return common;
}

Value Shortener::divided(const Value& sum, std::span<const Factor> factors)
{
    std::vector<Factor> quotient;
    quotient.reserve(factors.size() + 1);
    for (const Factor& factor : factors) {
        quotient.push_back({factor.base, -factor.exponent});
    }
    quotient.emplace_back();
    std::vector<Value> addends;
    algebra_.appendAddends(sum, addends);
    for (Value& addend : addends) {
        quotient.back().base = addend;
        addend = algebra_.product(quotient);
    }
    return algebra_.sum(addends);
}

Value Shortener::applyPythagoras(Value sum)
{
    if (graph_[sum.term].kind != TermKind::Sum) {
        return sum;
    }
    constexpr std::size_t mostTried = 8;
    std::vector<Term> squared;
    for (const Part& addend : graph_[sum.term].parts) {
        Part single;
        for (const Part& power : graph_.factorsOf(addend.term, single)) {
            if (identityFor(graph_[power.term].op) && power.weight >= 2 && squared.size() < mostTried &&
                std::ranges::find(squared, power.term) == squared.end()) {
                squared.push_back(power.term);
            }
        }
    }
    std::ranges::sort(squared, {}, [this](Term term) { return graph_[term].key; });
    for (const Term function : squared) {
        keepShorter(sum, replaceSquare(sum, function));
    }
    return sum;
}

Value Shortener::replaceSquare(const Value& sum, Term function)
{
    const Identity& identity = *identityFor(graph_[function].op);
    const Value partner = algebra_.function(identity.partner, graph_[function].parts);
    std::vector<Value> addends;
    algebra_.appendAddends(sum, addends);
    for (const std::size_t k : std::views::iota(std::size_t{0}, addends.size()) | std::views::reverse) {
        Part single;
        const auto powers = graph_.factorsOf(addends[k].term, single);
        const auto square = std::ranges::find(powers, function, &Part::term);
        if (square != powers.end() && square->weight.isInteger() && square->weight >= 2) {
            const Value rest = algebra_.product(std::array{Factor{addends[k]}, Factor{{1, function}, -2}});
            addends[k] = identity.constant * rest;
            addends.push_back(identity.sign * algebra_.product(std::array{Factor{rest}, Factor{partner, 2}}));
        }
    }
    return algebra_.sum(addends);
}

} // namespace grasp
