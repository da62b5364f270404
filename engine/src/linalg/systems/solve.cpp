#include "linalg/matrix/elimination.h"
#include "linalg/matrix/exceptional_set.h"

#include <grasp/core/limits.h>
#include <grasp/linalg/inverse.h>
#include <grasp/linalg/solve.h>

#include <algorithm>

namespace grasp {
namespace {

struct LeastSquares {
    RationalMatrix x;
    /// The Moore–Penrose inverse of A, A*A or AA*. All have the rank of A, and their poles where it drops.
    Inverse inverse;
};

/// A⁺ = (A*A)⁺A* = A*(AA*)⁺, so for a slender matrix only the small one of these squares is inverted.
LeastSquares leastSquares(const RationalMatrix& a, const RationalMatrix& b, bool complex, const Weights& weights,
                          const JobControl& control)
{
    const bool weighted = weights.rows || weights.columns;
    const InverseOptions options{.kind = weighted ? InverseKind::Weighted : InverseKind::MoorePenrose,
                                 .rowWeights = weights.rows,
                                 .columnWeights = weights.columns,
                                 .control = control};
    const auto invertOf = [&](const RationalMatrix& matrix) {
        return invert(MatrixAccess::make(matrix, complex), options);
    };
    const auto times = [&](const Inverse& inverse, const RationalMatrix& right) {
        return multiply(realForm(inverse.matrix, ringOf(a.top), complex), right, control);
    };
    if (weighted || !isSlender(a.top)) {
        Inverse inverse = invertOf(a);
        return {times(inverse, b), std::move(inverse)};
    }
    const RationalMatrix adjoint = a.transposed();
    if (a.top.rows() > a.top.columns()) {
        Inverse inverse = invertOf(multiply(adjoint, a, control));
        return {times(inverse, multiply(adjoint, b, control)), std::move(inverse)};
    }
    Inverse inverse = invertOf(multiply(a, adjoint, control));
    return {multiply(adjoint, times(inverse, b), control), std::move(inverse)};
}

/// One column for each free unknown, from the reduced echelon form.
Matrix basisOfNullSpace(const Matrix& matrix, ExceptionalSet& exceptions, const JobControl& control)
{
    const PolynomialMatrix& a = MatrixAccess::real(matrix).top;
    const bool tall = isSlender(a) && a.rows() > a.columns();
    const Echelon echelon = eliminate(tall ? smallerGram(a, control) : a, Sweep::Both, control);
    Indices free;
    std::ranges::set_difference(firstIndices(a.columns()), echelon.columns, std::back_inserter(free));
    PolynomialMatrix basis(a.columns(), free.size(), Polynomial(ringOf(a)));
    for (std::size_t k = 0; k < free.size(); ++k) {
        basis(free[k], k) = echelon.pivot;
        for (std::size_t r = 0; r < echelon.rank(); ++r) {
            basis(echelon.columns[r], k) = -echelon.matrix(r, free[k]);
        }
    }
    RationalMatrix reduced = RationalMatrix::reduced(std::move(basis), echelon.pivot, control);
    // One vector fails only by vanishing. More are independent at least where their pivot is not zero.
    if (free.size() == (matrix.isComplex() ? 2 : 1)) {
        exceptions.addCommonZeros(reduced.top, Failure::BasisMayFail, Failure::BasisMayFail);
    } else {
        exceptions.addZeros(reduced.bottom, Failure::BasisMayFail);
    }
    return MatrixAccess::make(RationalMatrix::whole(std::move(reduced.top)), matrix.isComplex());
}

} // namespace

Solution solve(const Matrix& matrix, const Matrix& rightSide, const JobControl& control)
{
    return solveWeighted(matrix, rightSide, {}, control);
}

Solution solveWeighted(const Matrix& matrix, const Matrix& rightSide, const Weights& weights, const JobControl& control)
{
    const std::array question{matrix, asRightSide(matrix, rightSide)};
    // Complex weights make the solution complex.
    const CommonForm form(
        std::array{question[0], question[1], weights.rows.value_or(Matrix()), weights.columns.value_or(Matrix())});
    const RationalMatrix& a = form.matrices[0];
    const RationalMatrix& b = form.matrices[1];
    const auto [x, inverse] = leastSquares(a, b, form.complex, weights, control.part(0, 0.8));
    Solution solution{MatrixAccess::make(x, form.complex),
                      MatrixAccess::make(subtract(b, multiply(a, x, control), control), form.complex),
                      {}};
    solution.nullity = matrix.columns() - inverse.rank;

    ExceptionalSet exceptions(question, control);
    for (const Failure failure :
         {Failure::RankDrops, Failure::VerdictMayChange, Failure::FormulaMayFail, Failure::BasisMayFail}) {
        exceptions.addPoles(inverse.matrix, failure);
    }
    exceptions.addPoles(solution.x, Failure::Pole);
    if (!solution.residual.isZero()) {
        solution.solvability = Solvability::None;
        exceptions.addCommonZeros(MatrixAccess::real(solution.residual).top, Failure::Solvable,
                                  Failure::VerdictMayChange);
    } else if (solution.nullity > 0) {
        solution.solvability = Solvability::Many;
    }
    if (solution.nullity > 0 && solution.nullity * matrix.columns() <= limits::matrixSide * limits::matrixSide) {
        solution.nullSpace = basisOfNullSpace(matrix, exceptions, control.part(0.8, 1));
    }
    solution.exceptions = exceptions.describe();
    return solution;
}

} // namespace grasp
