#include "core/table_fields.h"

#include "core/text.h"

#include <algorithm>

namespace grasp {
namespace {

/// Follows quotes and brackets through a line.
class Nesting {
public:
    /// Whether the character stands outside them all.
    bool isOutside(char c)
    {
        quoted_ = quoted_ != (c == '"');
        if (!quoted_ && (c == '(' || c == '[' || c == '{')) {
            ++depth_;
        } else if (!quoted_ && depth_ > 0 && (c == ')' || c == ']' || c == '}')) {
            --depth_;
        }
        return !quoted_ && depth_ == 0;
    }

private:
    bool quoted_ = false;
    std::size_t depth_ = 0;
};

Field fieldFrom(std::string_view text)
{
    text = trimmed(text);
    const bool quoted =
        text.size() >= 2 && text.front() == text.back() && (text.front() == '"' || text.front() == '\'');
    return {std::string(quoted ? trimmed(text.substr(1, text.size() - 2)) : text), quoted};
}

bool joinsAcrossBlank(std::string_view before, std::string_view after)
{
    const auto startsSpaced = [&](std::string_view sign) {
        return after.starts_with(sign) && isBlank(firstCodePoint(after.substr(sign.size())).value);
    };
    return std::string_view("+-*/^").find(before.back()) != std::string_view::npos || before.ends_with("−") ||
           std::string_view("*/^").find(after.front()) != std::string_view::npos || startsSpaced("+") ||
           startsSpaced("-") || startsSpaced("−");
}

std::vector<Field> splitAtBlanks(std::string_view line)
{
    std::vector<Field> fields;
    line = trimmed(line);
    Nesting nesting;
    for (std::size_t k = 0; k < line.size(); ++k) {
        const char32_t c = firstCodePoint(line.substr(k)).value;
        // A lone no-break space between digits groups thousands.
        const bool groups =
            (c == 0xA0 || c == 0x202F) && isDigit(line[k - 1]) && line.substr(k).find_first_of("0123456789") <= 3;
        if (nesting.isOutside(line[k]) && isBlank(c) && !groups) {
            const std::string_view rest = trimmed(line.substr(k));
            if (joinsAcrossBlank(line.substr(0, k), rest)) {
                k = line.size() - rest.size() - 1;
                continue;
            }
            fields.push_back(fieldFrom(line.substr(0, k)));
            line = rest;
            k = 0;
            nesting.isOutside(line[0]);
        }
    }
    if (!line.empty()) {
        fields.push_back(fieldFrom(line));
    }
    return fields;
}

/// A number's sign, its digits with their separators, and its exponent, all in ASCII. Any group mark is an apostrophe.
struct Numeral {
    std::string sign;
    std::string body;
    std::string exponent;
};

std::optional<Numeral> numeralIn(std::string_view text)
{
    const auto takeSign = [&]() -> std::string {
        const CodePoint c = firstCodePoint(text);
        const bool minus = c.value == '-' || c.value == U'−' || c.value == U'–';
        text.remove_prefix(minus || c.value == '+' ? c.bytes : 0);
        return minus ? "-" : "";
    };
    Numeral numeral{takeSign(), {}, {}};
    for (CodePoint c = firstCodePoint(text); c.bytes > 0; c = firstCodePoint(text)) {
        const bool mark = std::u32string_view(U"'’\u00A0\u202F").find(c.value) != std::u32string_view::npos;
        if (!isDigit(c.value) && c.value != '.' && c.value != ',' && !mark) {
            break;
        }
        numeral.body += mark ? '\'' : static_cast<char>(c.value);
        text.remove_prefix(c.bytes);
    }
    if (std::ranges::none_of(numeral.body, isDigit)) {
        return std::nullopt;
    }
    if (text.empty()) {
        return numeral;
    }
    const char marker = text.front();
    text.remove_prefix(1);
    const std::size_t before = text.size();
    numeral.exponent = takeSign().append(text);
    // In 2d+10 and 1.5d-3, d is a variable. Fortran writes no sign, or two digits after a capital or a point.
    const bool typical = marker == 'D' || numeral.body.find('.') != std::string::npos;
    const bool fortran = (marker == 'D' || marker == 'd') && (text.size() == before || (typical && text.size() > 1));
    const bool valid =
        (marker == 'e' || marker == 'E' || fortran) && !text.empty() && std::ranges::all_of(text, isDigit);
    return valid ? std::optional(numeral) : std::nullopt;
}

bool isGrouped(std::string_view whole, char mark)
{
    const std::vector<std::string_view> groups = split(whole, mark);
    const auto isDigits = [](std::string_view group) { return !group.empty() && std::ranges::all_of(group, isDigit); };
    return groups.size() > 1 && groups[0].size() <= 3 && !groups[0].starts_with('0') &&
           std::ranges::all_of(groups, isDigits) &&
           std::all_of(groups.begin() + 1, groups.end(), [](std::string_view group) { return group.size() == 3; });
}

} // namespace

std::size_t findOutside(std::string_view text, char wanted)
{
    Nesting nesting;
    for (std::size_t k = 0; k < text.size(); ++k) {
        if (nesting.isOutside(text[k]) && text[k] == wanted) {
            return k;
        }
    }
    return std::string_view::npos;
}

std::vector<Field> splitFields(std::string_view line, char delimiter)
{
    if (delimiter == ' ') {
        return splitAtBlanks(line);
    }
    std::vector<Field> fields;
    for (std::size_t end = findOutside(line, delimiter); end != std::string_view::npos;
         end = findOutside(line, delimiter)) {
        fields.push_back(fieldFrom(line.substr(0, end)));
        line.remove_prefix(end + 1);
    }
    fields.push_back(fieldFrom(line));
    return fields;
}

bool isNumberedName(std::string_view field)
{
    return field.size() > 1 && field[0] >= 'A' && field[0] <= 'Z' && isDigit(field[1]);
}

FieldKind kindOf(std::string_view field)
{
    if (field.empty()) {
        return FieldKind::Empty;
    }
    if (numeralIn(field)) {
        return FieldKind::Number;
    }
    const std::string_view magnitude = field.substr(field.front() == '-' || field.front() == '+' ? 1 : 0);
    const auto is = [&](std::string_view word) { return equalIgnoringCase(magnitude, word); };
    if (std::ranges::any_of(std::initializer_list<std::string_view>{"nan", "na", "n/a", "inf", "infinity", "null",
                                                                    "none", "true", "false", "<na>", ""},
                            is) ||
        (field.size() > 2 && field[0] == '#' && field[1] >= 'A' && field[1] <= 'Z' && field[2] < 'a') ||
        field.starts_with("Err:")) {
        return FieldKind::Missing;
    }
    std::size_t run = 0;
    bool lettered = false;
    for (std::string_view rest = field; !rest.empty(); rest.remove_prefix(firstCodePoint(rest).bytes)) {
        const char32_t c = firstCodePoint(rest).value;
        const bool letter =
            isLetter(c) || (c >= 0xC0 && c < 0x250 && c != U'×' && c != U'÷') || (c >= 0x400 && c < 0x2000);
        run = letter ? run + 1 : 0;
        lettered = lettered || run >= 2 || c >= 0x3040;
    }
    const std::size_t bracket = field.find('(');
    const bool called = bracket != std::string_view::npos && bracket > 0 && isLetter(field[bracket - 1]);
    const bool formula = field.find_first_of("+*^\\") != std::string_view::npos || called || field.front() == '-';
    return lettered && !formula ? FieldKind::Word : FieldKind::Formula;
}

std::optional<char> decimalMarkShownBy(std::string_view number)
{
    const bool asPoint = plainNumber(number, '.').has_value();
    return asPoint == plainNumber(number, ',').has_value() ? std::nullopt : std::optional(asPoint ? '.' : ',');
}

std::optional<std::string> plainNumber(std::string_view number, char decimal)
{
    const std::optional<Numeral> numeral = numeralIn(number);
    if (!numeral) {
        return std::nullopt;
    }
    const std::size_t mark = numeral->body.find(decimal);
    std::string whole = numeral->body.substr(0, mark);
    const std::string fraction = mark == std::string::npos ? "" : numeral->body.substr(mark + 1);
    if (isGrouped(whole, '\'') || isGrouped(whole, decimal == '.' ? ',' : '.')) {
        std::erase_if(whole, [](char c) { return !isDigit(c); });
    }
    if (!std::ranges::all_of(whole + fraction, isDigit)) {
        return std::nullopt;
    }
    return numeral->sign + whole + (fraction.empty() ? "" : ".") + fraction + (numeral->exponent.empty() ? "" : "e") +
           numeral->exponent;
}

const char* suspicionAbout(std::string_view field)
{
    for (const char separator : {'-', '/'}) {
        const std::vector<std::string_view> parts = split(field, separator);
        if (parts.size() == 3 &&
            std::ranges::all_of(parts, [](auto part) { return !part.empty() && std::ranges::all_of(part, isDigit); })) {
            return "looks like a date";
        }
    }
    if (field.size() > 2 && field.front() == '(' && field.back() == ')' && isDigit(field[1]) &&
        numeralIn(field.substr(1, field.size() - 2))) {
        return "may be an accountant’s negative number; write it with a sign, or without brackets";
    }
    return nullptr;
}

} // namespace grasp
