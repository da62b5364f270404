#pragma once

#include <grasp/core/error.h>
#include <grasp/core/table.h>

#include <functional>

namespace grasp {

/// What the cells of a table may be.
struct TableContent {
    /// Without it only numbers are expected, so that any first row of letters is a header.
    bool formulas = false;
    /// Tells names such as alpha from prose.
    std::function<bool(std::string_view)> isSymbol{};
    /// Lets inf and NaN through.
    bool nonFinite = false;
};

/// What the reader settled on, so that further lines can be read alike.
struct TableLayout {
    char delimiter = ' ';
    char decimal = '.';
    /// The cells of a line, with any labels and padding before the entries.
    std::size_t width = 0;
};

/// Reads delimited or aligned text, as decodeText() gives it. Errors name the row, the column and the line.
[[nodiscard]] Table readTable(std::string_view text, const TableOptions& options, const TableContent& content,
                              TableLayout* layout = nullptr);

/// "row 2, column 3", with the line if that is another number.
[[nodiscard]] std::string nameOfCell(Cell cell, std::span<const std::size_t> lines = {});

/// Whether a line is a comment. A spreadsheet's #N/A is not.
[[nodiscard]] bool isCommentLine(std::string_view line);

} // namespace grasp
