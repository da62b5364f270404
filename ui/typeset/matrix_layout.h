#pragma once

#include "typeset/formula.h"

#include <grasp/linalg/matrix.h>

#include <QString>

namespace grasp::ui {

enum class MatrixStyle : std::uint8_t { CommonDenominator, Entries, Decimals };

/// A matrix turned into expressions, which takes gcds and factoring and so belongs on a worker thread.
struct PreparedMatrix {
    std::size_t rows = 0;
    std::size_t columns = 0;
    /// Empty if the matrix is too large to typeset.
    Grid<Expression> entries{};
    std::optional<Expression> denominator{};

    [[nodiscard]] static PreparedMatrix of(const Matrix& matrix, MatrixStyle style = MatrixStyle::CommonDenominator);

    [[nodiscard]] bool fits() const { return !entries.values().empty(); }
    /// Each entry is tagged with its position, row by row. A matrix that does not fit is summarised.
    [[nodiscard]] Formula typeset() const;
    /// The same in plain text.
    [[nodiscard]] QString description() const;
};

/// A step of a method, prepared in the same way.
struct PreparedStep {
    struct Shown {
        QString name;
        PreparedMatrix value;
        bool scalar = false;
        /// Its exact entries were too long to typeset.
        bool rounded = false;
    };

    QString title;
    QString sentence;
    std::vector<Shown> shown;

    [[nodiscard]] static std::vector<PreparedStep> of(std::span<const MatrixStep> steps, const JobControl& control);
    /// name = value for each, in one line that can break between them.
    [[nodiscard]] Formula typeset() const;
};

/// Formulas side by side, with wide gaps at which a line can break.
[[nodiscard]] Formula inRow(std::span<const Formula> formulas);

} // namespace grasp::ui
