#pragma once

#include <grasp/core/table.h>

namespace grasp {

/// Nothing if the text is not in the spelling of a programming language or of LaTeX.
[[nodiscard]] std::optional<Table> readMatrixLiteral(std::string_view text);

/// Nothing if the text lacks the banner.
[[nodiscard]] std::optional<Table> readMatrixMarket(std::string_view text);

} // namespace grasp
