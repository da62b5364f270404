#pragma once

#include <grasp/linalg/matrix.h>
#include <grasp/numbers/decimal.h>

namespace grasp {

/// det(tI − A) by Krylov's method. Where a chain of vectors breaks down, another starts, and their polynomials
/// multiply. A variable that the matrix already holds throws a domain error.
[[nodiscard]] Expression characteristicPolynomial(const Matrix& matrix, const std::string& variable = "t",
                                                  const JobControl& control = {});

struct Eigenvalue {
    /// Each within one unit of its last digit. A zero is exactly zero.
    Decimal real;
    Decimal imaginary;
    std::size_t multiplicity = 1;
    /// For a root of a linear or quadratic factor.
    std::optional<Expression> exact{};

    /// `1.5`, `-2*i`, `1.5+2*i`.
    [[nodiscard]] std::string toString() const;
};

/// The distinct eigenvalues of a matrix of numbers, by real and then imaginary part.
[[nodiscard]] std::vector<Eigenvalue> eigenvalues(const Matrix& matrix, std::size_t digits = 17,
                                                  const JobControl& control = {});

} // namespace grasp
