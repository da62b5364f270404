#include "calculus/algebra/expansion.h"

#include "core/text.h"

#include <grasp/core/limits.h>

#include <cmath>

namespace grasp {
namespace {

bool isExpandable(const TermGraph& graph, const Part& power)
{
    return graph[power.term].kind == TermKind::Sum && power.weight.isInteger() && power.weight.sign() > 0;
}

/// Saturates instead of overflowing, as it only feeds comparisons with limits.
double multinomialTerms(std::size_t addends, const Rational& exponent)
{
    const double times = exponent.toDouble();
    double count = 1;
    for (std::size_t k = 1; k < addends && std::isfinite(count); ++k) {
        count *= (times + static_cast<double>(k)) / static_cast<double>(k);
    }
    return count;
}

/// The parts of a sum, without its weight, or else the value itself.
std::span<const Part> addendsOf(const TermGraph& graph, const Value& value)
{
    return graph[value.term].kind == TermKind::Sum ? graph[value.term].parts : std::span(&value, 1);
}

/// Each addend of `a` times each addend of `b`, with like terms not yet collected.
void appendProducts(Algebra& algebra, const Value& a, const Value& b, std::vector<Value>& products)
{
    const TermGraph& graph = algebra.graph();
    const auto left = addendsOf(graph, a);
    const auto right = addendsOf(graph, b);
    if (const std::size_t total = products.size() + left.size() * right.size(); total > limits::termParts) {
        requireWithin(static_cast<double>(total), limits::termParts, "multiplying out", "term");
    }
    const Rational weight = (left.size() > 1 ? a.weight : 1) * (right.size() > 1 ? b.weight : 1);
    for (const Value& x : left) {
        graph.control().poll();
        for (const Value& y : right) {
            products.push_back(weight * algebra.multiply(x, y));
        }
    }
}

Value distribute(Algebra& algebra, const Value& a, const Value& b)
{
    std::vector<Value> products;
    appendProducts(algebra, a, b, products);
    return algebra.sum(products);
}

/// By the binomial theorem on the last addend, so that only the powers of the others need distributing.
Value powerOfSum(Algebra& algebra, Term sum, const Rational& exponent)
{
    if (exponent.isOne()) {
        return {1, sum};
    }
    const std::span<const Part> parts = algebra.graph()[sum].parts;
    const double terms = multinomialTerms(parts.size(), exponent);
    const double times = exponent.toDouble();
    requireWithin(parts.size() == 2 ? terms * times : 0, 16 * limits::numberBits, "multiplying out this power", "bit");
    requireWithin(times * times * static_cast<double>(parts.size() > 2), limits::elements, "multiplying out this power",
                  "term");

    const Value others = algebra.sum(parts.first(parts.size() - 1));
    const std::int64_t n = *exponent.numerator().toInt64();
    std::vector<Value> addends;
    Value powerOfOthers{1};
    Rational binomial = 1;
    for (std::int64_t k = 0; k <= n; ++k) {
        algebra.appendAddends(distribute(algebra, powerOfOthers, binomial * algebra.raise(parts.back(), n - k)),
                              addends);
        requireWithin(static_cast<double>(addends.size()), limits::elements, "multiplying out this power", "term");
        powerOfOthers = k < n ? distribute(algebra, powerOfOthers, others) : Value{};
        binomial = binomial * (n - k) / (k + 1);
    }
    return algebra.sum(addends);
}

/// A product as a sum of its bases' keys, so that multiplying is adding.
struct Monomial {
    std::uint64_t hash = 0;
    /// One bit for each base above the bar, and for each below.
    std::uint64_t above = 0;
    std::uint64_t below = 0;
    /// A factor has cancelled, or a square may meet Pythagoras.
    bool shrinks = false;

    Monomial operator*(const Monomial& other) const
    {
        return {hash + other.hash, above | other.above, below | other.below,
                shrinks || other.shrinks || ((above & other.below) | (below & other.above)) != 0};
    }
};

Monomial monomialOf(const TermGraph& graph, const Part& power)
{
    constexpr std::uint64_t commonDenominator = 720'720;
    const std::uint64_t key = graph[power.term].key;
    if (graph.is(power.term, Op::Exp) && graph[power.term].parts[0].weight.isInteger()) {
        // Exponentials merge, so e^(2x) must hash as the square of e^x.
        const Value& exponent = graph[power.term].parts[0];
        return {.hash = ~graph[exponent.term].key * exponent.weight.numerator().hash()};
    }
    const std::uint64_t bit = std::uint64_t{1} << key % 64;
    const std::uint64_t scale = power.weight.isInteger()
                                    ? commonDenominator
                                    : commonDenominator / std::max<std::uint64_t>(power.weight.denominator().hash(), 1);
    const Family family = info(graph[power.term].op).family;
    const bool square = (family == Family::Circular || family == Family::Hyperbolic) && power.weight >= 2;
    return {key * scale * power.weight.numerator().hash(), power.weight.sign() > 0 ? bit : 0,
            power.weight.sign() < 0 ? bit : 0, square};
}

void multiplyBySum(const TermGraph& graph, Term sum, std::vector<Monomial>& monomials, std::size_t first)
{
    const std::size_t end = monomials.size();
    for (const Part& addend : graph[sum].parts) {
        Monomial factor;
        Part single;
        for (const Part& power : graph.factorsOf(addend.term, single)) {
            factor = factor * monomialOf(graph, power);
        }
        for (std::size_t k = first; k < end; ++k) {
            monomials.push_back(monomials[k] * factor);
        }
    }
    monomials.erase(monomials.begin() + static_cast<std::ptrdiff_t>(first),
                    monomials.begin() + static_cast<std::ptrdiff_t>(end));
}

} // namespace

bool mayShortenByMultiplyingOut(const TermGraph& graph, const Value& value)
{
    constexpr int highestPowerForeseen = 4;
    const std::span<const Part> addends = addendsOf(graph, value);
    std::vector<Monomial> monomials;
    monomials.reserve(32);
    for (const Part& addend : addends) {
        const std::size_t first = monomials.size();
        monomials.emplace_back();
        Monomial others;
        Part single;
        for (const Part& power : graph.factorsOf(addend.term, single)) {
            if (!isExpandable(graph, power)) {
                others = others * monomialOf(graph, power);
            } else if (power.weight > highestPowerForeseen) {
                return true;
            } else {
                for (std::int64_t k = *power.weight.numerator().toInt64(); k > 0; --k) {
                    multiplyBySum(graph, power.term, monomials, first);
                }
            }
        }
        std::ranges::for_each(std::span(monomials).subspan(first), [&](Monomial& each) { each = each * others; });
    }
    const bool shrinks = std::ranges::any_of(monomials, &Monomial::shrinks);
    std::ranges::sort(monomials, {}, &Monomial::hash);
    const std::size_t merged = std::ranges::unique(monomials, {}, &Monomial::hash).size();
    const std::size_t gained = monomials.size() - addends.size();
    return gained <= 2 * merged + (shrinks ? 2 : 0);
}

double expandedSize(const TermGraph& graph, const Value& value)
{
    double total = 0;
    for (const Part& addend : addendsOf(graph, value)) {
        double count = 1;
        Part single;
        for (const Part& power : graph.factorsOf(addend.term, single)) {
            if (isExpandable(graph, power)) {
                const std::size_t addends = graph[power.term].parts.size();
                count *= power.weight.isOne() ? static_cast<double>(addends) : multinomialTerms(addends, power.weight);
            }
        }
        total += count;
    }
    return total;
}

Value multiplyOut(Algebra& algebra, const Value& value)
{
    const TermGraph& graph = algebra.graph();
    std::vector<Value> addends;
    addends.reserve(16);
    std::vector<Factor> others;
    others.reserve(8);
    for (const Part& part : addendsOf(graph, value)) {
        const Value addend = &part == &value ? value : value.weight * part;
        Part single;
        const auto powers = graph.factorsOf(addend.term, single);
        const Part* last = nullptr;
        others.assign({{{addend.weight}}});
        for (const Part& power : powers) {
            if (isExpandable(graph, power)) {
                last = &power;
            } else {
                others.push_back({{1, power.term}, power.weight});
            }
        }
        if (!last) {
            addends.push_back(addend);
            continue;
        }
        Value expanded = algebra.product(others);
        for (const Part& power : std::span(powers.data(), last)) {
            if (isExpandable(graph, power)) {
                expanded = distribute(algebra, expanded, powerOfSum(algebra, power.term, power.weight));
            }
        }
        appendProducts(algebra, expanded, powerOfSum(algebra, last->term, last->weight), addends);
    }
    return algebra.sum(addends);
}

Value expandFully(Algebra& algebra, const Value& value)
{
    TermMemo<Value> expanded;
    for (const Term term : algebra.graph().below(value.term, [](Term) { return false; })) {
        Value result = algebra.rebuild(term, [&](Term part) { return expanded[part]; });
        // Multiplying roots can leave a whole power of a sum, which needs another round.
        Value previous;
        while (result != previous) {
            previous = std::exchange(result, multiplyOut(algebra, result));
        }
        expanded.set(term, result);
    }
    return value.weight * expanded[value.term];
}

} // namespace grasp
