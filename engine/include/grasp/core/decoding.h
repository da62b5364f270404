#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace grasp {

struct DecodedText {
    /// UTF-8 without a byte order mark, with \n ending its lines.
    std::string text;
    /// Set if the encoding had to be guessed.
    std::optional<std::string> note;
};

/// Accepts UTF-8, UTF-16 and, failing those, Windows-1252. Bytes that are no text at all throw a syntax error.
[[nodiscard]] DecodedText decodeText(std::string_view bytes);

} // namespace grasp
