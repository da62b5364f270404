#include "linalg/calculator/formula_tokens.h"

#include "core/text.h"
#include "expression/names.h"

#include <algorithm>
#include <array>

namespace grasp {
namespace {

using TokenKind = FormulaToken::Kind;

struct FormulaSpelling {
    std::string_view typed;
    TokenKind kind;
    std::string_view text;
};

/// A spelling stands before any that begins it.
constexpr auto formulaSpellings = std::to_array<FormulaSpelling>({
    {"==", TokenKind::Sign, "=="},
    {"**", TokenKind::Sign, "^"},
    {"−", TokenKind::Sign, "-"},
    {"×", TokenKind::Sign, "*"},
    {"·", TokenKind::Sign, "*"},
    {"\n", TokenKind::Sign, ";"},
    {".'", TokenKind::Suffix, "transpose"},
    {"'", TokenKind::Suffix, "adjoint"},
    {"’", TokenKind::Suffix, "adjoint"},
    {"ᵀ", TokenKind::Suffix, "transpose"},
    {"†", TokenKind::Suffix, "pinv"},
    {"⁺", TokenKind::Suffix, "pinv"},
    {"⁻¹", TokenKind::Suffix, "inv"},
    {"^†", TokenKind::Suffix, "pinv"},
    {"^+", TokenKind::Suffix, "pinv"},
    {"^*", TokenKind::Suffix, "adjoint"},
    {"^#", TokenKind::Suffix, "group"},
    {"^T", TokenKind::Suffix, "transpose"},
    {"^H", TokenKind::Suffix, "adjoint"},
    {"^D", TokenKind::Suffix, "drazin"},
});

std::size_t lengthOfNumber(std::string_view rest)
{
    const auto digitsFrom = [&](std::size_t start) {
        return static_cast<std::size_t>(std::find_if_not(rest.begin() + start, rest.end(), isDigit) - rest.begin());
    };
    std::size_t end = digitsFrom(0);
    if (rest.substr(end).starts_with('.') && !rest.substr(end).starts_with(".'") && (end > 0 || digitsFrom(1) > 1)) {
        end = digitsFrom(end + 1);
    }
    if (end > 0 && end + 1 < rest.size() && (rest[end] == 'e' || rest[end] == 'E')) {
        const std::size_t first = end + (rest[end + 1] == '-' || rest[end + 1] == '+' ? 2 : 1);
        end = digitsFrom(first) > first ? digitsFrom(first) : end;
    }
    return end;
}

std::size_t lengthOfName(std::string_view rest)
{
    const auto continues = [](char c) { return isLetter(c) || isDigit(c) || c == '_'; };
    return isLetter(rest[0]) ? std::ranges::find_if_not(rest, continues) - rest.begin() : 0;
}

/// The tokens that start the rest, and how many bytes they take. A raised digit is two.
std::pair<std::vector<std::pair<TokenKind, std::string>>, std::size_t> firstTokens(std::string_view rest)
{
    for (const auto& [typed, kind, text] : formulaSpellings) {
        if (rest.starts_with(typed)) {
            return {{{kind, std::string(text)}}, typed.size()};
        }
    }
    if (const std::size_t length = lengthOfNumber(rest); length > 0) {
        return {{{TokenKind::Number, std::string(rest.substr(0, length))}}, length};
    }
    if (const std::size_t length = lengthOfName(rest); length > 0) {
        return {{{TokenKind::Name, std::string(rest.substr(0, length))}}, length};
    }
    const CodePoint first = firstCodePoint(rest);
    if (first.value == U'²' || first.value == U'³') {
        return {{{TokenKind::Sign, "^"}, {TokenKind::Number, first.value == U'²' ? "2" : "3"}}, first.bytes};
    }
    if (first.value == U'∞') {
        return {{{TokenKind::Name, "inf"}}, first.bytes};
    }
    if (const auto letter = nameOfLetter(first.value)) {
        return {{{TokenKind::Name, std::string(*letter)}}, first.bytes};
    }
    if (std::string_view("+-*/^()[],;=").find(rest[0]) != std::string_view::npos) {
        return {{{TokenKind::Sign, std::string(1, rest[0])}}, 1};
    }
    return {{}, first.bytes};
}

} // namespace

bool startsComment(std::string_view text, std::size_t position)
{
    return text[position] == '%' || (text[position] == '#' && (position == 0 || text[position - 1] != '^'));
}

std::vector<FormulaToken> formulaTokens(std::string_view text, Span part)
{
    std::vector<FormulaToken> tokens;
    bool space = false;
    for (std::uint32_t position = part.begin; position < part.end;) {
        const std::string_view rest = text.substr(position, part.end - position);
        const CodePoint first = firstCodePoint(rest);
        if (startsComment(text, position)) {
            position += static_cast<std::uint32_t>(std::min(rest.find('\n'), rest.size()));
        } else if (first.value != '\n' && isBlank(first.value)) {
            space = true;
            position += first.bytes;
        } else {
            const auto [found, length] = firstTokens(rest);
            const Span span{position, position + static_cast<std::uint32_t>(length)};
            if (found.empty()) {
                throwSyntax(inQuotes(rest.substr(0, length)) + " has no meaning in a formula", span);
            }
            for (const auto& [kind, spelling] : found) {
                tokens.push_back({kind, spelling, span, std::exchange(space, false)});
            }
            position = span.end;
        }
    }
    return tokens;
}

} // namespace grasp
