#pragma once

#include <grasp/core/grid.h>

#include <optional>
#include <string>

namespace grasp {

/// Overrules what the table reader would otherwise work out.
struct TableOptions {
    /// Whether the first row holds column names.
    std::optional<bool> header{};
    /// A space stands for any run of blanks.
    std::optional<char> delimiter{};
    /// A point or a comma.
    std::optional<char> decimal{};
};

struct Table {
    /// No cell is empty. Numbers are spelled as in expressions: -1234.5e6.
    Grid<std::string> cells;
    /// For each row, its line in the text, from 1. Empty if the rows do not follow lines.
    std::vector<std::size_t> lines{};
    /// A sentence for everything that was skipped or guessed.
    std::vector<std::string> notes{};
    /// One for each column, if the table has a header.
    std::vector<std::string> headings{};
};

} // namespace grasp
