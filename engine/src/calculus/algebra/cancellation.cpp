#include "calculus/algebra/cancellation.h"

#include "numbers/polynomial.h"

#include <cmath>
#include <numeric>

namespace grasp {
namespace {

/// Two sums seen as polynomials in whatever their addends are products of.
class PolynomialPair {
public:
    PolynomialPair(Algebra& algebra, Term a, Term b) : algebra_(algebra), sums_{a, b} {}

    /// The common factor, and what is left of each sum.
    std::optional<std::array<Value, 3>> split()
    {
        if (!collectAtoms() || seemsCoprime()) {
            return std::nullopt;
        }
        const Ring ring = makeRing(std::vector<std::string>(atoms_.size()));
        const Polynomial a = toPolynomial(ring, sums_[0]);
        const Polynomial b = toPolynomial(ring, sums_[1]);
        const Polynomial common = gcd(a, b);
        if (common.isConstant()) {
            return std::nullopt;
        }
        return std::array{toValue(common), toValue(a / common), toValue(b / common)};
    }

private:
    [[nodiscard]] std::size_t slotOf(Term atom) const { return std::ranges::find(atoms_, atom) - atoms_.begin(); }

    bool collectAtoms()
    {
        constexpr std::size_t mostAtoms = 16;
        constexpr std::size_t mostAddends = 400;
        constexpr int highestPower = 200;
        for (const Term sum : sums_) {
            for (const Part& addend : algebra_.graph()[sum].parts) {
                Part single;
                for (const Part& power : algebra_.graph().factorsOf(addend.term, single)) {
                    if (slotOf(power.term) == atoms_.size()) {
                        atoms_.push_back(power.term);
                    }
                    if (!power.weight.isInteger() || power.weight.sign() < 0 || power.weight > highestPower ||
                        atoms_.size() > mostAtoms || algebra_.graph()[sum].parts.size() > mostAddends) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    /// A common factor divides both values at a whole point, and at a large point it is nearly always large itself.
    /// A wrong guess only leaves a factor uncancelled.
    [[nodiscard]] bool seemsCoprime() const
    {
        std::array<Integer, 2> values;
        for (std::size_t k = 0; k < 2; ++k) {
            for (const Part& addend : algebra_.graph()[sums_[k]].parts) {
                Integer product = addend.weight.numerator();
                Part single;
                for (const Part& power : algebra_.graph().factorsOf(addend.term, single)) {
                    const auto point =
                        static_cast<std::int64_t>(0x10000 + (algebra_.graph()[power.term].key & 0xFFFFFU));
                    product *= pow(Integer(point), power.weight.numerator());
                }
                values[k] += product;
            }
        }
        return gcd(values[0], values[1]) < 64;
    }

    [[nodiscard]] Polynomial toPolynomial(const Ring& ring, Term sum) const
    {
        Polynomial polynomial(ring);
        for (const Part& addend : algebra_.graph()[sum].parts) {
            Polynomial::Exponents exponents(atoms_.size());
            Part single;
            for (const Part& power : algebra_.graph().factorsOf(addend.term, single)) {
                exponents[slotOf(power.term)] = static_cast<ulong>(*power.weight.numerator().toInt64());
            }
            polynomial.addTerm(addend.weight.numerator(), exponents);
        }
        return polynomial;
    }

    Value toValue(const Polynomial& polynomial)
    {
        std::vector<Value> addends;
        for (std::size_t term = 0; term < polynomial.terms(); ++term) {
            const Polynomial::Exponents exponents = polynomial.exponents(term);
            std::vector<Factor> factors{{{polynomial.coefficient(term)}}};
            for (std::size_t k = 0; k < atoms_.size(); ++k) {
                factors.push_back({{1, atoms_[k]}, static_cast<std::int64_t>(exponents[k])});
            }
            addends.push_back(algebra_.product(factors));
        }
        return algebra_.sum(addends);
    }

    Algebra& algebra_;
    std::array<Term, 2> sums_;
    std::vector<Term> atoms_;
};

std::optional<Value> cancelOnce(Algebra& algebra, const Value& value)
{
    const TermGraph& graph = algebra.graph();
    constexpr std::size_t mostFactors = 32;
    Part single;
    const auto powers = graph.factorsOf(value.term, single);
    const auto isSum = [&](const Part& power, int side) {
        return graph[power.term].kind == TermKind::Sum && power.weight.isInteger() && power.weight.sign() == side;
    };
    for (const Part& above : powers.first(std::min(powers.size(), mostFactors))) {
        for (const Part& below : isSum(above, 1) ? powers : std::span<const Part>()) {
            const auto parts =
                isSum(below, -1) ? PolynomialPair(algebra, above.term, below.term).split() : std::nullopt;
            if (parts) {
                const auto& [common, restAbove, restBelow] = *parts;
                return algebra.product(std::array{Factor{value}, Factor{{1, above.term}, -above.weight},
                                                  Factor{{1, below.term}, -below.weight},
                                                  Factor{restAbove, above.weight}, Factor{restBelow, below.weight},
                                                  Factor{common, above.weight + below.weight}});
            }
        }
    }
    return std::nullopt;
}

} // namespace

Value cancelCommonFactors(Algebra& algebra, const Value& value)
{
    constexpr int mostRounds = 32;
    Value result = value;
    for (int round = 0; round < mostRounds; ++round) {
        const auto shorter = cancelOnce(algebra, result);
        if (!shorter) {
            break;
        }
        result = *shorter;
    }
    return result;
}

Value cancelThroughout(Algebra& algebra, const Value& value)
{
    TermMemo<Value> cancelled;
    for (const Term term : algebra.graph().below(value.term, [](Term) { return false; })) {
        const Value rebuilt = algebra.rebuild(term, [&](Term part) { return cancelled[part]; });
        const bool isProduct = algebra.graph()[rebuilt.term].kind == TermKind::Product;
        cancelled.set(term, isProduct ? cancelCommonFactors(algebra, rebuilt) : rebuilt);
    }
    return value.weight * cancelled[value.term];
}

} // namespace grasp
