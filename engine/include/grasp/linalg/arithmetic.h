#pragma once

#include <grasp/linalg/matrix.h>

namespace grasp {

// A scalar is a 1 × 1 matrix. Shapes that do not fit throw a domain error that names them.

[[nodiscard]] Matrix scalarOf(const Expression& value);
[[nodiscard]] Matrix scalarOf(const Rational& value);
[[nodiscard]] Matrix identityOf(std::size_t order);
[[nodiscard]] Matrix zerosOf(std::size_t rows, std::size_t columns);

[[nodiscard]] Matrix operator-(const Matrix& matrix);
[[nodiscard]] Matrix operator+(const Matrix& a, const Matrix& b);
/// Like `*`, but it can be stopped.
[[nodiscard]] Matrix product(const Matrix& a, const Matrix& b, const JobControl& control);
/// Each entry of `a` times all of `b`. With a scalar for `a`, that is a multiple of `b`.
[[nodiscard]] Matrix kronecker(const Matrix& a, const Matrix& b, const JobControl& control = {});
[[nodiscard]] Matrix power(const Matrix& square, std::size_t exponent, const JobControl& control = {});
[[nodiscard]] Matrix traceOf(const Matrix& square);
/// Of a scalar. Zero throws a domain error.
[[nodiscard]] Matrix reciprocalOf(const Matrix& scalar);

/// The block of `rows` × `columns` entries that starts at a cell.
[[nodiscard]] Matrix blockOf(const Matrix& matrix, Cell first, std::size_t rows, std::size_t columns);
[[nodiscard]] Matrix columnOf(const Matrix& matrix, std::size_t column);
[[nodiscard]] Matrix sideBySide(std::span<const Matrix> blocks);
[[nodiscard]] Matrix stacked(std::span<const Matrix> blocks);

[[nodiscard]] Grid<Expression> entriesOf(const Matrix& matrix);

} // namespace grasp
