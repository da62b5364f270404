#include "linalg/inverse/inverse_methods.h"

#include "linalg/modular/exact_rank.h"

namespace grasp {
namespace {

template <typename Square, typename Rank, typename Multiply>
Indices ranksUntilRepeated(const Square& a, Rank rankOf, Multiply times)
{
    Indices ranks{a.rows(), rankOf(a)};
    Square current = a;
    while (ranks.back() != ranks[ranks.size() - 2]) {
        current = times(current, a);
        ranks.push_back(rankOf(current));
    }
    return ranks;
}

GenericStructure structureOfPowers(const Indices& ranks)
{
    return {ranks.back(), ranks.size() - 2};
}

} // namespace

PolynomialMatrix InverseProblem::adjointOfColumns(const PolynomialMatrix& c, const JobControl& control) const
{
    return rowWeights ? multiply(c.transposed(), *rowWeights, control) : c.transposed();
}

PolynomialMatrix InverseProblem::adjointOfRows(const PolynomialMatrix& r, const JobControl& control) const
{
    return inverseColumnWeights ? multiply(*inverseColumnWeights, r.transposed(), control) : r.transposed();
}

PolynomialMatrix InverseProblem::adjointGuide(const JobControl& control) const
{
    return rowWeights ? multiply(adjointOfRows(a, control), *rowWeights, control) : adjointOfRows(a, control);
}

RationalMatrix InverseProblem::zeroInverse() const
{
    return RationalMatrix::whole({a.columns(), a.rows(), Polynomial(ringOf(a))});
}

RationalMatrix InverseProblem::asTyped(const PolynomialMatrix& value, std::size_t factors, std::size_t weightings) const
{
    const Rational weights = pow(weightScale, static_cast<std::int64_t>(weightings));
    return {scaled(value, Polynomial(scale.ring(), weights.denominator())), pow(scale, factors) * weights.numerator()};
}

GenericStructure structureAt(const ResidueMatrix& a, InverseProblem::Guide guide, const JobControl& control)
{
    if (guide == InverseProblem::Guide::Adjoint) {
        return {a.rank()};
    }
    const auto rankOf = [&](const ResidueMatrix& matrix) {
        control.poll();
        return matrix.rank();
    };
    return structureOfPowers(ranksUntilRepeated(a, rankOf, std::multiplies()));
}

GenericStructure exactStructure(const InverseProblem& problem, const JobControl& control)
{
    if (problem.guide == InverseProblem::Guide::Adjoint) {
        return {exactRank(problem.a, control)};
    }
    return structureOfPowers(ranksOfPowers(problem.a, control));
}

Indices ranksOfPowers(const PolynomialMatrix& a, const JobControl& control)
{
    return ranksUntilRepeated(
        a, [&](const PolynomialMatrix& matrix) { return exactRank(matrix, control); },
        [&](const PolynomialMatrix& left, const PolynomialMatrix& right) { return multiply(left, right, control); });
}

std::size_t degreeOfInverse(const InverseProblem& problem, const GenericStructure& structure)
{
    const std::size_t factors = problem.guide == InverseProblem::Guide::Power ? structure.index + 1 : 2;
    return structure.rank * factors * degreeOf(problem.a);
}

} // namespace grasp
