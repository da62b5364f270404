#include "core/text.h"

#include <algorithm>
#include <array>
#include <bit>

namespace grasp {
namespace {

/// A line break becomes a space. A control character, a stray byte or U+FFFD is shown by its code.
std::string visibleForm(CodePoint character, std::string_view text)
{
    if (character.value < ' ' && isBlank(character.value)) {
        return " ";
    }
    if (character.value >= ' ' && character.value != 0x7F && character.value != invalidCodePoint) {
        return toUtf8(character.value);
    }
    constexpr std::string_view hexadecimal = "0123456789ABCDEF";
    std::string codes;
    for (const char c : text.substr(0, character.bytes)) {
        const auto byte = static_cast<unsigned char>(c);
        codes += {'\\', 'x', hexadecimal[byte / 16], hexadecimal[byte % 16]};
    }
    return codes;
}

} // namespace

CodePoint firstCodePoint(std::string_view text)
{
    if (text.empty()) {
        return {};
    }
    const auto lead = static_cast<unsigned char>(text.front());
    const auto bytes = static_cast<std::uint32_t>(std::countl_one(lead));
    if (bytes == 0) {
        return {lead, 1};
    }
    constexpr CodePoint malformed{invalidCodePoint, 1};
    if (bytes == 1 || bytes > 4 || bytes > text.size()) {
        return malformed;
    }
    char32_t value = lead & (0xFFU >> bytes);
    for (const char byte : text.substr(1, bytes - 1)) {
        const auto continuation = static_cast<unsigned char>(byte);
        if ((continuation & 0xC0U) != 0x80U) {
            return malformed;
        }
        value = value << 6U | (continuation & 0x3FU);
    }
    constexpr std::array<char32_t, 3> smallest{0x80, 0x800, 0x10000};
    const bool surrogate = value >= 0xD800 && value <= 0xDFFF;
    return value < smallest[bytes - 2] || value > 0x10FFFF || surrogate ? malformed : CodePoint{value, bytes};
}

std::string toUtf8(char32_t codePoint)
{
    if (codePoint < 0x80) {
        return {static_cast<char>(codePoint)};
    }
    const unsigned bytes = 2U + (codePoint >= 0x800) + (codePoint >= 0x10000);
    std::string text(bytes, '\0');
    for (unsigned i = bytes - 1; i > 0; --i) {
        text[i] = static_cast<char>(0x80U | (codePoint & 0x3FU));
        codePoint >>= 6U;
    }
    text[0] = static_cast<char>((0xFF00U >> bytes) | codePoint);
    return text;
}

bool isBlank(char32_t codePoint)
{
    if (codePoint < 0x80) {
        return codePoint == ' ' || (codePoint >= '\t' && codePoint <= '\r');
    }
    constexpr std::u32string_view others = U"\u00A0\u202F\u205F\u2060\u2061\u2062\u3000\uFEFF";
    return (codePoint >= 0x2000 && codePoint <= 0x200B) || others.find(codePoint) != std::u32string_view::npos;
}

bool equalIgnoringCase(std::string_view a, std::string_view b)
{
    const auto lower = [](char c) { return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : +c; };
    return std::ranges::equal(a, b, {}, lower, lower);
}

std::string inQuotes(std::string_view text)
{
    constexpr int longest = 40;
    std::string shown = "“";
    for (int count = 0; !text.empty() && count < longest; ++count) {
        const CodePoint character = firstCodePoint(text);
        shown += visibleForm(character, text);
        text.remove_prefix(character.bytes);
    }
    return shown + (text.empty() ? "”" : "…”");
}

std::string counted(std::size_t count, std::string_view noun)
{
    std::string text = std::to_string(count);
    for (std::size_t end = text.size(); end > 3; end -= 3) {
        text.insert(end - 3, ",");
    }
    return text.append(" ").append(noun).append(count == 1 ? "" : "s");
}

std::string listed(const std::vector<std::string>& items)
{
    constexpr std::size_t longest = 8;
    std::string text;
    for (std::size_t k = 0; k < std::min(items.size(), longest); ++k) {
        text.append(k == 0 ? "" : ", ").append(items[k]);
    }
    if (items.size() > longest) {
        return text + " and " + std::to_string(items.size() - longest) + " more";
    }
    return items.size() < 2 ? text : text.replace(text.size() - items.back().size() - 2, 2, " and ");
}

std::string_view trimmed(std::string_view text)
{
    while (isBlank(firstCodePoint(text).value)) {
        text.remove_prefix(firstCodePoint(text).bytes);
    }
    while (!text.empty()) {
        std::size_t last = text.size() - 1;
        while (last > 0 && (static_cast<unsigned char>(text[last]) & 0xC0U) == 0x80U) {
            --last;
        }
        if (!isBlank(firstCodePoint(text.substr(last)).value)) {
            break;
        }
        text = text.substr(0, last);
    }
    return text;
}

std::vector<std::string_view> split(std::string_view text, char separator)
{
    std::vector<std::string_view> parts;
    for (std::size_t end = text.find(separator); end != std::string_view::npos; end = text.find(separator)) {
        parts.push_back(text.substr(0, end));
        text.remove_prefix(end + 1);
    }
    parts.push_back(text);
    return parts;
}

std::string withoutTexComments(std::string_view text, char lineEnd)
{
    std::string code;
    for (const std::string_view line : split(text, '\n')) {
        std::size_t end = 0;
        while (end < line.size() && line[end] != '%') {
            end += line[end] == '\\' ? 2 : 1;
        }
        code.append(line.substr(0, end)).push_back(lineEnd);
    }
    return code;
}

std::vector<std::string_view> linesOfCode(std::string_view text)
{
    std::vector<std::string_view> lines;
    for (const std::string_view line : split(text, '\n')) {
        if (const std::string_view code = trimmed(line.substr(0, line.find('#'))); !code.empty()) {
            lines.push_back(code);
        }
    }
    return lines;
}

Span spanOf(std::string_view part, std::string_view text)
{
    const auto begin = static_cast<std::uint32_t>(part.data() - text.data());
    return {begin, begin + static_cast<std::uint32_t>(part.size())};
}

void throwSyntax(const std::string& sentence, Span span)
{
    throw Error(ErrorKind::Syntax, sentence, {.span = span});
}

void requireWithin(double size, std::size_t limit, std::string_view what, std::string_view unit)
{
    if (size > static_cast<double>(limit)) {
        throw Error(ErrorKind::Limit, std::string(what) + " passes the limit of " + counted(limit, unit));
    }
}

} // namespace grasp
