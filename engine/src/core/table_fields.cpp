#include "core/table_fields.h"

#include "core/text.h"

#include <grasp/core/limits.h>

#include <algorithm>
#include <array>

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

bool leavesSomethingOpen(std::string_view text)
{
    Nesting nesting;
    bool outside = true;
    for (const char c : text) {
        outside = nesting.isOutside(c);
    }
    return !outside;
}

void requireFewFields(std::size_t count)
{
    if (count > limits::tableCells) {
        requireWithin(static_cast<double>(count), limits::tableCells, "the table", "cell");
    }
}

Field fieldFrom(std::string_view text)
{
    text = trimmed(text);
    const bool quoted =
        text.size() >= 2 && text.front() == text.back() && (text.front() == '"' || text.front() == '\'');
    return {std::string(quoted ? trimmed(text.substr(1, text.size() - 2)) : text), quoted};
}

/// The second half of 1.5 E-10.
bool startsWithExponent(std::string_view text)
{
    return text.size() >= 4 && text[0] == 'E' && (text[1] == '-' || text[1] == '+') && isDigit(text[2]) &&
           isDigit(text[3]);
}

bool joinsAcrossBlank(std::string_view before, std::string_view after)
{
    const auto startsSpaced = [&](std::string_view sign) {
        return after.starts_with(sign) && isBlank(firstCodePoint(after.substr(sign.size())).value);
    };
    const auto standsBetween = [&](std::string_view sign) { return before.ends_with(sign) || after.starts_with(sign); };
    return std::string_view("+-*/^").find(before.back()) != std::string_view::npos || before.ends_with("−") ||
           std::string_view("*/^").find(after.front()) != std::string_view::npos || startsSpaced("+") ||
           startsSpaced("-") || startsSpaced("−") || standsBetween("×") ||
           (isDigit(before.back()) && startsWithExponent(after));
}

/// A lone no-break or thin space between digits groups thousands.
bool groupsDigitsAt(std::string_view line, std::size_t at)
{
    const auto [c, bytes] = firstCodePoint(line.substr(at));
    const std::string_view group = line.substr(at + bytes, 3);
    return (c == 0xA0 || c == 0x202F || c == 0x2009) && isDigit(line[at - 1]) && group.size() == 3 &&
           std::ranges::all_of(group, isDigit);
}

/// The length of the first field of a trimmed line.
std::size_t lengthBeforeBlank(std::string_view line)
{
    Nesting nesting;
    std::size_t k = 0;
    while (k < line.size()) {
        const bool outside = nesting.isOutside(line[k]);
        const bool visible = line[k] > ' ' && line[k] <= '~';
        if (!outside || visible || !isBlank(firstCodePoint(line.substr(k)).value) || groupsDigitsAt(line, k)) {
            ++k;
            continue;
        }
        const std::string_view rest = trimmed(line.substr(k));
        if (rest.empty() || !joinsAcrossBlank(line.substr(0, k), rest)) {
            break;
        }
        k = line.size() - rest.size();
    }
    return k;
}

std::vector<Field> splitAtBlanks(std::string_view line)
{
    std::vector<Field> fields;
    line = trimmed(line);
    while (!line.empty()) {
        const std::size_t length = lengthBeforeBlank(line);
        fields.push_back(fieldFrom(line.substr(0, length)));
        requireFewFields(fields.size());
        line = trimmed(line.substr(length));
    }
    return fields;
}

bool namesNoNumber(std::string_view field)
{
    constexpr auto words = std::to_array<std::string_view>(
        {"nan", "na", "n/a", "inf", "infinity", "null", "none", "missing", "true", "false", "<na>", ""});
    const std::string_view magnitude = field.substr(field.front() == '-' || field.front() == '+' ? 1 : 0);
    const bool spreadsheetError =
        field.size() > 2 && field[0] == '#' && field[1] >= 'A' && field[1] <= 'Z' && field[2] < 'a';
    return spreadsheetError || field.starts_with("Err:") || isOverflowMark(field) ||
           std::ranges::any_of(words, [&](std::string_view word) { return equalIgnoringCase(magnitude, word); });
}

bool holdsAWord(std::string_view field)
{
    std::size_t run = 0;
    while (!field.empty()) {
        const auto [c, bytes] = firstCodePoint(field);
        const bool letter =
            isLetter(c) || (c >= 0xC0 && c < 0x250 && c != U'×' && c != U'÷') || (c >= 0x400 && c < 0x2000);
        run = letter ? run + 1 : 0;
        if (run >= 2 || c >= 0x3040) {
            return true;
        }
        field.remove_prefix(bytes);
    }
    return false;
}

/// Each run of digits as one 9, and each English month as an M.
std::string patternOfDate(std::string_view field)
{
    constexpr auto months = std::to_array<std::string_view>(
        {"jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"});
    std::string pattern;
    while (!field.empty()) {
        const auto starts = [&](std::string_view month) { return equalIgnoringCase(field.substr(0, 3), month); };
        if (isDigit(field[0])) {
            pattern += '9';
            field = {std::ranges::find_if_not(field, isDigit), field.end()};
        } else if (isLetter(field[0]) && std::ranges::any_of(months, starts)) {
            pattern += 'M';
            field = {std::ranges::find_if_not(field, isLetter), field.end()};
        } else {
            pattern += field[0];
            field.remove_prefix(1);
        }
    }
    return pattern;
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

std::vector<std::string_view> splitOutside(std::string_view text, std::string_view separators)
{
    std::vector<std::string_view> parts;
    Nesting nesting;
    std::size_t start = 0;
    for (std::size_t k = 0; k < text.size(); ++k) {
        if (nesting.isOutside(text[k]) && separators.find(text[k]) != std::string_view::npos) {
            parts.push_back(trimmed(text.substr(start, k - start)));
            requireFewFields(parts.size());
            start = k + 1;
        }
    }
    parts.push_back(trimmed(text.substr(start)));
    return parts;
}

std::vector<Field> splitFields(std::string_view line, char delimiter)
{
    if (delimiter == ' ') {
        return splitAtBlanks(line);
    }
    // A label such as 5" pipe must not swallow the cells after it.
    const std::vector<std::string_view> parts =
        leavesSomethingOpen(line) ? split(line, delimiter) : splitOutside(line, {&delimiter, 1});
    std::vector<Field> fields(parts.size());
    std::ranges::transform(parts, fields.begin(), fieldFrom);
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
    if (isNumeral(field)) {
        return FieldKind::Number;
    }
    if (namesNoNumber(field)) {
        return FieldKind::Missing;
    }
    const std::size_t bracket = field.find('(');
    const bool called = bracket != std::string_view::npos && bracket > 0 && isLetter(field[bracket - 1]);
    const bool formula = field.find_first_of("+*^\\") != std::string_view::npos || called || field.front() == '-';
    return !formula && holdsAWord(field) ? FieldKind::Word : FieldKind::Formula;
}

bool looksLikeDate(std::string_view field)
{
    constexpr std::size_t longest = 40;
    if (field.size() > longest || field.find('*') != std::string_view::npos || isPlainNumber(field) ||
        plainNumber(field, ',')) {
        return false;
    }
    constexpr auto forms = std::to_array<std::string_view>(
        {"9-9-9", "9/9/9", "9.9.9", "9 M 9", "9-M-9", "9. M 9", "M 9, 9", "M 9 9", "M 9", "9:9", "9:9:9"});
    const std::string pattern = patternOfDate(field);
    if (pattern == "9-9" || pattern == "9-Q9") {
        // A month or a quarter, such as 2024-01.
        return field.size() == 7 && field[4] == '-' && (field.starts_with("19") || field.starts_with("20"));
    }
    if (pattern == "9.9.9" && field.size() < 6) {
        return false;
    }
    return std::ranges::any_of(forms, [&](std::string_view form) {
        const std::string_view time = std::string_view(pattern).substr(std::min(form.size(), pattern.size()));
        return pattern.starts_with(form) && (time.empty() || time.starts_with(" 9:9") || time.starts_with("T9:9"));
    });
}

bool isOverflowMark(std::string_view field)
{
    return field.size() >= 3 && field.find_first_not_of('#') == std::string_view::npos;
}

void refuseEllipsis(std::string_view field)
{
    constexpr auto marks = std::to_array<std::string_view>(
        {"...", "..", "…", "⋯", "⋮", "⋱", "\\dots", "\\cdots", "\\ldots", "\\vdots", "\\ddots"});
    if (!field.empty() && !isDigit(field[0]) && std::ranges::find(marks, field) != marks.end()) {
        throw Error(ErrorKind::Syntax, "the entries are cut short with " + inQuotes(field) +
                                           "; print them in full, or save them to a file");
    }
}

const char* suspicionAbout(std::string_view field)
{
    if (looksLikeDate(field)) {
        return "looks like a date";
    }
    if (field.size() > 2 && field.front() == '(' && field.back() == ')' && field[1] != '-' &&
        isNumeral(field.substr(1, field.size() - 2))) {
        return "may be an accountant’s negative number; write it with a sign, or without brackets";
    }
    if (field.size() > 1 && field.back() == '-' && isNumeral(field.substr(0, field.size() - 1))) {
        return "has its minus sign after the number; write it before";
    }
    return nullptr;
}

std::string holdsNoNumber(std::string_view field)
{
    if (field.empty()) {
        return " is empty";
    }
    if (isOverflowMark(field)) {
        return " holds " + inQuotes(field) + ", which a spreadsheet shows in a cell that is too narrow; widen it";
    }
    const char* const suspicion = suspicionAbout(field);
    return " holds " + inQuotes(field) + ", which " + (suspicion ? suspicion : "is not a number");
}

} // namespace grasp
