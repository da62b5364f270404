#pragma once

#include "numbers/polynomial.h"

#include <grasp/core/grid.h>
#include <grasp/core/job_control.h>

namespace grasp {

/// Never empty, and all in one ring.
using PolynomialMatrix = Grid<Polynomial>;
using Indices = std::vector<std::size_t>;

[[nodiscard]] inline const Ring& ringOf(const PolynomialMatrix& matrix)
{
    return matrix(0, 0).ring();
}

/// Whether any residues may stand for the variables. That is not so for a root.
[[nodiscard]] inline bool hasResidues(const PolynomialMatrix& matrix)
{
    return ringOf(matrix)->roots().empty();
}

/// 0, 1, …, count − 1.
[[nodiscard]] Indices firstIndices(std::size_t count);

[[nodiscard]] PolynomialMatrix identityMatrix(const Ring& ring, std::size_t order);
[[nodiscard]] PolynomialMatrix multiply(const PolynomialMatrix& a, const PolynomialMatrix& b,
                                        const JobControl& control);
[[nodiscard]] PolynomialMatrix power(const PolynomialMatrix& matrix, std::size_t exponent, const JobControl& control);
[[nodiscard]] PolynomialMatrix scaled(PolynomialMatrix matrix, const Polynomial& factor);
[[nodiscard]] PolynomialMatrix sideBySide(const PolynomialMatrix& left, const PolynomialMatrix& right);
[[nodiscard]] Polynomial trace(const PolynomialMatrix& matrix);
/// The greatest of all entries, which is zero for the zero matrix.
[[nodiscard]] Polynomial commonDivisor(const PolynomialMatrix& matrix, const JobControl& control);
[[nodiscard]] bool isZero(const PolynomialMatrix& matrix);
[[nodiscard]] std::size_t degreeOf(const PolynomialMatrix& matrix);

/// Bounds that add up when matrices are multiplied.
struct MatrixSize {
    std::size_t degree = 0;
    /// Of the largest sum of the magnitudes of all coefficients in a row, and in a column. Each bounds every entry.
    std::size_t rowBits = 0;
    std::size_t columnBits = 0;
};

[[nodiscard]] MatrixSize sizeOf(const PolynomialMatrix& matrix);

/// Whether one side is so much the longer that no square of it should be formed.
[[nodiscard]] bool isSlender(const PolynomialMatrix& matrix);
/// The smaller of AᵀA and AAᵀ. It has the rank of A, at every real point too.
[[nodiscard]] PolynomialMatrix smallerGram(const PolynomialMatrix& a, const JobControl& control);

/// For a matrix of numbers: twice any of its largest minors has fewer bits, by Hadamard's bound.
[[nodiscard]] std::size_t hadamardBits(const PolynomialMatrix& matrix);

/// A real matrix over one common denominator.
struct RationalMatrix {
    PolynomialMatrix top;
    Polynomial bottom;

    /// In lowest terms, with no root in the denominator and its leading coefficient positive. That form is unique.
    [[nodiscard]] static RationalMatrix reduced(PolynomialMatrix top, Polynomial bottom,
                                                const JobControl& control = {});
    [[nodiscard]] static RationalMatrix whole(PolynomialMatrix top);

    [[nodiscard]] RationalMatrix transposed() const { return {top.transposed(), bottom}; }
    bool operator==(const RationalMatrix&) const = default;
};

[[nodiscard]] RationalMatrix multiply(const RationalMatrix& a, const RationalMatrix& b, const JobControl& control);
[[nodiscard]] RationalMatrix subtract(const RationalMatrix& a, const RationalMatrix& b, const JobControl& control);

} // namespace grasp
