#pragma once

#include <grasp/core/error.h>

#include <vector>

namespace grasp {

struct FormulaToken {
    enum class Kind : std::uint8_t {
        Number,
        Name,
        /// A function that is written after its operand, such as ' or ^+. Its text is the function's name.
        Suffix,
        /// One of + - * / ^ ( ) [ ] , ; = and ==. A new line is a semicolon.
        Sign
    };

    Kind kind;
    std::string text;
    Span span;
    bool spaceBefore = false;

    [[nodiscard]] bool is(std::string_view sign) const { return kind == Kind::Sign && text == sign; }
};

/// The tokens of a part of the text.
[[nodiscard]] std::vector<FormulaToken> formulaTokens(std::string_view text, Span part);
/// Whether a comment starts here.
[[nodiscard]] bool startsComment(std::string_view text, std::size_t position);

} // namespace grasp
