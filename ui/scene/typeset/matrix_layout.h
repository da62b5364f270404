#pragma once

#include "scene/typeset/formula.h"

#include <grasp/core/error.h>
#include <grasp/linalg/matrix.h>

#include <optional>

namespace grasp::ui {

enum class MatrixStyle : std::uint8_t {
    CommonDenominator,
    Entries,
    Decimals,
    /// One denominator, unless that is a long number.
    Readable
};

/// Stands for all rows and columns.
inline constexpr std::size_t allLines = SIZE_MAX / 4;

// With `kept`, only so many rows and columns at each end are shown, and dots stand for the others.
// These take gcds and factoring, and so belong on a worker thread.

/// With one denominator, it is the numerator.
[[nodiscard]] Expression entryIn(MatrixStyle style, const Matrix& matrix, Cell cell);

/// Each entry is tagged with its position, row by row. Nothing if the matrix is too large to typeset.
[[nodiscard]] std::optional<Formula> typesetIfSmall(const Matrix& matrix, MatrixStyle style,
                                                    std::size_t kept = allLines);
/// The same, but a large matrix is summarised.
[[nodiscard]] Formula typeset(const Matrix& matrix, MatrixStyle style = MatrixStyle::Readable);
/// `name` = the matrix, in one piece. Numbers that are too long to typeset are rounded, after ≈.
[[nodiscard]] Formula equated(const QString& name, const Matrix& matrix, MatrixStyle style = MatrixStyle::Readable,
                              std::size_t kept = allLines);

/// In square brackets, each entry as a textbook would print it.
[[nodiscard]] Formula printedMatrix(const Grid<Expression>& entries);

/// Formulas side by side, with wide gaps at which a line can break.
[[nodiscard]] Formula inRow(std::span<const Formula> formulas);

} // namespace grasp::ui
