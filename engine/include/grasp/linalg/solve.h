#pragma once

#include <grasp/linalg/exceptions.h>
#include <grasp/linalg/matrix.h>

namespace grasp {

/// As a matrix of rational functions: special values of the variables may give less. See exceptionsOfRank().
[[nodiscard]] std::size_t rank(const Matrix& matrix, const JobControl& control = {});
[[nodiscard]] Expression determinant(const Matrix& matrix, const JobControl& control = {});

enum class Solvability : std::uint8_t { Unique, Many, None };

struct Solution {
    /// Of all x with the least residual, the one with the least norm.
    Matrix x;
    /// b − Ax.
    Matrix residual;
    /// Columns that span the null space, if it is not zero. Any combination of them may be added to x.
    /// They are left out if they have more entries than a square of limits::matrixSide.
    std::optional<Matrix> nullSpace;
    Solvability solvability = Solvability::Unique;
    /// The dimension of the null space.
    std::size_t nullity = 0;
    /// Where any of the above does not hold.
    Exceptions exceptions{};
};

/// `rightSide` may have several columns. A single row of the right length is taken as a column.
[[nodiscard]] Solution solve(const Matrix& matrix, const Matrix& rightSide, const JobControl& control = {});

/// M and N, as in InverseOptions. A missing one is the identity.
struct Weights {
    std::optional<Matrix> rows{};
    std::optional<Matrix> columns{};
};

/// The same, where M measures the residual and N the solution.
[[nodiscard]] Solution solveWeighted(const Matrix& matrix, const Matrix& rightSide, const Weights& weights,
                                     const JobControl& control = {});

struct PolynomialFit {
    /// The powers of each point's x, from the constant up, and the points' y.
    Matrix a;
    Matrix b;
    /// Its x holds the coefficients.
    Solution solution;
    /// In the variable t.
    Expression polynomial;
    Rational sumOfSquares;
};

/// The polynomial of at most this degree with the least squares, through points given as rows of x and y.
[[nodiscard]] PolynomialFit fitPolynomial(const Matrix& points, std::size_t degree, const JobControl& control = {});

} // namespace grasp
