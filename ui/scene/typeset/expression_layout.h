#pragma once

#include "scene/typeset/formula.h"

#include <grasp/expression/writing.h>

namespace grasp::ui {

/// Whether it is short and shallow enough to lay out at once and to read.
[[nodiscard]] bool canTypeset(const Expression& expression);

/// As it stands, with each outline tagged by its element's index.
[[nodiscard]] Formula typeset(const Expression& expression, Parentheses style = Parentheses::Minimal);

/// The same, but one that cannot be typeset is summarised.
[[nodiscard]] Formula asWritten(const Expression& expression, Parentheses style = Parentheses::Minimal);
/// As a textbook would print it, untagged. One that cannot be typeset is summarised.
[[nodiscard]] Formula printed(const Expression& expression);

/// A variable's name, with Greek letters and subscripts.
[[nodiscard]] Formula typesetName(std::string_view name);
/// A decimal such as -1.5e-7.
[[nodiscard]] Formula typesetNumber(std::string_view decimal);

} // namespace grasp::ui
