#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace grasp {

struct Field {
    std::string text;
    bool quoted = false;
};

/// Splits outside quotes and brackets. With a space as the delimiter, blanks beside an operator do not split:
/// `a + 1 -b` is two fields.
[[nodiscard]] std::vector<Field> splitFields(std::string_view line, char delimiter);

/// Where the character first occurs outside quotes and brackets.
[[nodiscard]] std::size_t findOutside(std::string_view text, char wanted);

enum class FieldKind : std::uint8_t {
    Empty,
    Number,  ///< In any national spelling.
    Missing, ///< What programs write in place of a number: NaN, NA, inf, #DIV/0!
    Word,    ///< Prose: two letters in a row, and no sign of a formula.
    Formula
};

[[nodiscard]] FieldKind kindOf(std::string_view field);

/// Begins as V1 or X2 do, which is how programs name columns.
[[nodiscard]] bool isNumberedName(std::string_view field);

/// The decimal mark that a number proves: the comma for 1,5 and 1.234,5, but none for 1,234.
[[nodiscard]] std::optional<char> decimalMarkShownBy(std::string_view number);

/// A number with its digit grouping removed, a decimal point, an ASCII minus and `e` for its exponent.
/// Nothing if its separators make no sense with that decimal mark.
[[nodiscard]] std::optional<std::string> plainNumber(std::string_view number, char decimal);

/// Why a field that would read as arithmetic must not be trusted to be that, as with a date. Null if it may.
[[nodiscard]] const char* suspicionAbout(std::string_view field);

} // namespace grasp
