#include "linalg/matrix/elimination.h"
#include "linalg/matrix/matrix_access.h"
#include "linalg/modular/chinese_remainders.h"
#include "linalg/modular/exact_rank.h"
#include "linalg/modular/residue_polynomials.h"

#include <grasp/linalg/solve.h>

namespace grasp {
namespace {

/// The real form only gives the squared modulus, so i is carried through the elimination as one more variable.
Expression complexDeterminant(const Matrix& matrix, const JobControl& control)
{
    const Polynomial& bottom = MatrixAccess::real(matrix).bottom;
    const Polynomial top = determinantByElimination(withUnitAsVariable(matrix, bottom.ring()->variables()), control);
    RationalFunction result = withUnitApplied(top, bottom.ring());
    result.denominator = pow(bottom, matrix.rows());
    result.reduce();
    return toExpression(inTextbookForm(result));
}

/// Joins residues until their modulus exceeds Hadamard's bound.
Integer wholeDeterminant(const PolynomialMatrix& a, const JobControl& control)
{
    const std::size_t bits = hadamardBits(a);
    ChineseRemainders joined(1);
    const PackedPolynomials packed(a);
    PrimeSequence primes;
    while (joined.modulus().bits() <= bits) {
        control.report(static_cast<double>(joined.modulus().bits()) / static_cast<double>(bits));
        const nmod_t prime = primes.next();
        joined.add(std::array{packed.modulo(prime).at(0).determinant()}, prime);
    }
    return joined.value(0);
}

} // namespace

std::size_t rank(const Matrix& matrix, const JobControl& control)
{
    return exactRank(MatrixAccess::real(matrix).top, control) / (matrix.isComplex() ? 2 : 1);
}

Expression determinant(const Matrix& matrix, const JobControl& control)
{
    requireSquare(matrix, "the determinant");
    if (matrix.isComplex()) {
        return complexDeterminant(matrix, control);
    }
    const auto& [top, bottom] = MatrixAccess::real(matrix);
    RationalFunction result{Polynomial(bottom.ring()), Polynomial(bottom.ring()), pow(bottom, top.rows())};
    if (matrix.isNumeric()) {
        result.real = Polynomial(bottom.ring(), wholeDeterminant(top, control));
    } else {
        result.real = determinantByElimination(top, control);
    }
    result.reduce();
    return toExpression(inTextbookForm(result));
}

} // namespace grasp
