#pragma once

#include <grasp/core/error.h>

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace grasp {

struct CodePoint {
    char32_t value = 0;
    std::uint32_t bytes = 0;
};

inline constexpr char32_t invalidCodePoint = 0xFFFD;

/// The character that starts `text`: zero bytes long if it is empty, one byte of invalidCodePoint if malformed.
[[nodiscard]] CodePoint firstCodePoint(std::string_view text);
[[nodiscard]] std::string toUtf8(char32_t codePoint);

/// White space, including the no-break and invisible kinds that pasted text carries.
[[nodiscard]] bool isBlank(char32_t codePoint);

[[nodiscard]] constexpr bool isDigit(char32_t c)
{
    return c >= '0' && c <= '9';
}

[[nodiscard]] constexpr bool isLetter(char32_t c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

[[nodiscard]] bool equalIgnoringCase(std::string_view a, std::string_view b);

/// The user's text for use in a sentence: in quotation marks, and shortened if it is long.
[[nodiscard]] std::string inQuotes(std::string_view text);
/// "1 operand", "1,024 operands".
[[nodiscard]] std::string counted(std::size_t count, std::string_view noun);

/// "x", "x and y", "x, y and z". A long list is cut short.
[[nodiscard]] std::string listed(const std::vector<std::string>& items);

/// Without the blanks at either end.
[[nodiscard]] std::string_view trimmed(std::string_view text);
/// The parts between separators, empty ones included.
[[nodiscard]] std::vector<std::string_view> split(std::string_view text, char separator);
/// Trimmed, and without comments after # or empty lines.
[[nodiscard]] std::vector<std::string_view> linesOfCode(std::string_view text);
/// Without what follows a % that is not escaped.
[[nodiscard]] std::string withoutTexComments(std::string_view text, char lineEnd);
/// Where a part of `text` lies in it.
[[nodiscard]] Span spanOf(std::string_view part, std::string_view text);

/// Runs `read` on a piece that starts at `offset` in a longer text, and moves any error's span to match.
template <typename Read>
auto withOffset(std::uint32_t offset, Read read)
{
    try {
        return read();
    } catch (const Error& error) {
        const Span span = error.place().span.value_or(Span{});
        throw Error(error.kind(), error.what(), {.span = Span{span.begin + offset, span.end + offset}});
    }
}

[[noreturn]] void throwSyntax(const std::string& sentence, Span span);
/// Throws "`what` passes the limit of `limit` `unit`s" if `size` is above `limit`.
void requireWithin(double size, std::size_t limit, std::string_view what, std::string_view unit);

} // namespace grasp
