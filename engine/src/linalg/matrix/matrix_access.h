#pragma once

#include "expression/rational/textbook_form.h"
#include "linalg/matrix/polynomial_matrix.h"

#include <grasp/core/error.h>
#include <grasp/linalg/matrix.h>

#include <mutex>

namespace grasp {

/// Something that an entry was divided by as typed, and that its lowest terms may no longer show.
/// It keeps its own ring, and is in textbook form.
struct CancelledDivisor {
    Polynomial divisor;
    Cell cell;
};

/// A complex matrix is held as a real one, each p + iq becoming the block [p −q; q p]. That respects sums, products
/// and adjoints, and so every inverse: the algorithms need only know real matrices.
struct Matrix::Data {
    Data(RationalMatrix form, bool blocks, std::vector<CancelledDivisor> divisors)
        : real(std::move(form)), complex(blocks), cancelled(std::move(divisors))
    {
    }

    RationalMatrix real;
    bool complex;
    std::vector<CancelledDivisor> cancelled;
    /// Made when it is first asked for.
    mutable std::optional<RationalMatrix> written;
    mutable std::once_flag writing;
};

struct MatrixAccess {
    [[nodiscard]] static const RationalMatrix& real(const Matrix& matrix) { return matrix.data_->real; }
    /// The same in textbook form, which only serves to write it.
    [[nodiscard]] static const RationalMatrix& written(const Matrix& matrix);
    [[nodiscard]] static const std::vector<CancelledDivisor>& cancelled(const Matrix& matrix)
    {
        return matrix.data_->cancelled;
    }
    /// `real` must be in lowest terms. A matrix of blocks with no imaginary part becomes a real one.
    [[nodiscard]] static Matrix make(RationalMatrix real, bool complex = false,
                                     std::vector<CancelledDivisor> cancelled = {});
    /// Over the common denominator, so not in lowest terms.
    [[nodiscard]] static RationalFunction entry(const Matrix& matrix, std::size_t row, std::size_t column);
};

[[nodiscard]] inline const Ring& ringOf(const Matrix& matrix)
{
    return MatrixAccess::real(matrix).bottom.ring();
}

/// Entries in lowest terms and in one ring, over their least common denominator.
[[nodiscard]] Matrix matrixOfEntries(const Grid<RationalFunction>& entries, const JobControl& control = {},
                                     std::vector<CancelledDivisor> cancelled = {});

/// The matrix in a ring that holds its entries, and if asked as blocks even where it is real.
[[nodiscard]] RationalMatrix realForm(const Matrix& matrix, const Ring& ring, bool blocks);

/// Several matrices in one ring, and all as blocks if any is complex.
struct CommonForm {
    explicit CommonForm(std::span<const Matrix> sources);

    std::vector<RationalMatrix> matrices;
    bool complex = false;
};

/// The numerators, in a ring of these names followed by i as one more variable.
[[nodiscard]] PolynomialMatrix withUnitAsVariable(const Matrix& matrix, std::vector<std::string> names);

/// The way back: a polynomial whose last variable is i, in the ring of the others.
[[nodiscard]] RationalFunction withUnitApplied(const Polynomial& polynomial, const Ring& ring);

/// The digits of a constant that is linear in i, as a sum of two decimals.
[[nodiscard]] Expression roundedConstant(const Expression& constant, std::size_t digits);

[[nodiscard]] std::string shapeOf(const Matrix& matrix);
/// Turns a row into a column where only that fits, and refuses other shapes.
[[nodiscard]] Matrix asRightSide(const Matrix& matrix, const Matrix& rightSide);
void requireSquare(const Matrix& matrix, std::string_view purpose);
void requireMatrixSize(std::size_t rows, std::size_t columns);

} // namespace grasp
