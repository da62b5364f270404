#pragma once

#include <grasp/core/error.h>

#include <string_view>

namespace grasp {

/// `alpha` for α, or nothing if the character is not a Greek letter.
[[nodiscard]] std::optional<std::string_view> greekName(char32_t letter);
/// α for `alpha`, or 0.
[[nodiscard]] char32_t greekLetter(std::string_view name);
/// The same for a LaTeX command, where `varphi` is another spelling of `phi`.
[[nodiscard]] char32_t greekCommand(std::string_view command);

/// Whether infix takes this unknown name before one bracketed argument as a call: f, g, h, a word, or a derivative.
[[nodiscard]] bool looksLikeFunction(std::string_view name);

/// For a name such as `sinx` or `xsin`, what its author probably meant.
[[nodiscard]] std::optional<std::string> suggestionFor(std::string_view name, bool called);

} // namespace grasp
