#pragma once

#include <grasp/core/table.h>
#include <grasp/linalg/matrix.h>

#include <functional>

namespace grasp {

/// Finds the cells of a matrix in the bytes of a file, the clipboard or a literal: delimited or aligned text,
/// Matrix Market, or the spelling of MATLAB, NumPy, SymPy, Mathematica, Maxima or LaTeX.
[[nodiscard]] Table readMatrixCells(std::string_view bytes, const TableOptions& options = {});

/// readMatrixCells() and Matrix::fromCells() together, for callers that need no notes.
[[nodiscard]] Matrix parseMatrix(std::string_view bytes);

enum class MatrixFormat : std::uint8_t {
    Text, ///< Aligned in brackets, with the common denominator drawn out.
    Csv,
    Latex,
    Matlab,
    Python, ///< SymPy's spelling.
    MatrixMarket
};

/// Every format reads back. With `digits`, coefficients are rounded decimals.
/// Matrix Market holds only numbers, and without `digits` only those with a finite decimal.
[[nodiscard]] std::string write(const Matrix& matrix, MatrixFormat format, std::optional<std::size_t> digits = {},
                                const JobControl& control = {});

using TextSink = std::function<void(std::string_view)>;

/// The same text in pieces, which spares a copy of a large one. No piece is given before every entry is written.
void writeTo(const TextSink& sink, const Matrix& matrix, MatrixFormat format, std::optional<std::size_t> digits = {},
             const JobControl& control = {});

/// The same layouts, except Matrix Market, for entries of any kind.
[[nodiscard]] std::string write(const Grid<Expression>& entries, MatrixFormat format);

} // namespace grasp
