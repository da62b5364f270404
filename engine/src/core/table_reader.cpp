#include "core/table_reader.h"

#include "core/table_fields.h"
#include "core/text.h"

#include <grasp/core/limits.h>

#include <algorithm>
#include <map>
#include <ranges>

namespace grasp {
namespace {

struct Row {
    std::size_t line;
    std::string_view text;
    std::vector<Field> fields{};
};

bool isNumberField(const Field& field)
{
    return kindOf(field.text) == FieldKind::Number;
}

/// 0, 1, 2… or 1, 2, 3…, as programs number rows and columns.
bool countsUp(const std::vector<Field>& fields)
{
    const std::size_t start = !fields.empty() && fields[0].text == "1" ? 1 : 0;
    std::size_t next = start;
    return std::ranges::all_of(fields, [&](const Field& field) { return field.text == std::to_string(next++); });
}

/// East Asian keyboards have a full-width twin of each ASCII character.
std::string narrowed(std::string_view text)
{
    std::string plain;
    while (!text.empty()) {
        const auto [value, bytes] = firstCodePoint(text);
        plain += value >= U'！' && value <= U'～' ? toUtf8(value - U'！' + '!') : text.substr(0, bytes);
        text.remove_prefix(bytes);
    }
    return plain;
}

/// As in “about 1.5”, which is likelier a spoilt entry than a name.
bool holdsADecimal(std::string_view text)
{
    return std::ranges::adjacent_find(text, [](char a, char b) { return a == '.' && isDigit(b); }) != text.end();
}

class TableReader {
public:
    TableReader(const TableOptions& options, const TableContent& content) : options_(options), content_(content) {}

    Table run(std::string_view text, TableLayout* layout)
    {
        collectLines(text);
        if (rows_.empty()) {
            throw Error(ErrorKind::Syntax, "there is nothing to read");
        }
        splitRows(options_.delimiter ? *options_.delimiter : guessDelimiter());
        dropProse();
        dropPadding();
        dropHeaderAndLabels();
        if (rows_.empty() || rows_[0].fields.empty()) {
            throw Error(ErrorKind::Syntax, "there are no entries to read");
        }
        for (const Row& row : rows_) {
            table_.lines.push_back(row.line);
        }
        requireRectangle();
        const char decimal = chooseDecimalMark();
        table_.cells =
            Grid<std::string>::generate(rows_.size(), rows_[0].fields.size(),
                                        [&](std::size_t r, std::size_t c) { return cellText({r, c}, decimal); });
        if (layout) {
            *layout = {delimiter_, decimal, droppedColumns_ + table_.cells.columns()};
        }
        return std::move(table_);
    }

private:
    void note(std::string sentence) { table_.notes.push_back(std::move(sentence)); }

    [[noreturn]] void fail(Cell cell, const std::string& problem) const
    {
        throw Error(ErrorKind::Syntax, nameOfCell(cell, table_.lines) + problem, {.cell = cell});
    }

    [[nodiscard]] bool isWord(const Field& field) const
    {
        const FieldKind kind = kindOf(field.text);
        if (!content_.formulas) {
            return kind == FieldKind::Word ||
                   (kind == FieldKind::Formula && std::ranges::any_of(field.text, isLetter) && !isDigit(field.text[0]));
        }
        return kind == FieldKind::Word && !(content_.isSymbol && content_.isSymbol(field.text));
    }

    [[nodiscard]] bool hasWords(std::span<const Field> fields) const
    {
        return std::ranges::any_of(fields, [this](const Field& field) { return isWord(field); });
    }

    void collectLines(std::string_view text)
    {
        std::size_t number = 0;
        std::size_t comments = 0;
        for (std::string_view line : split(text, '\n')) {
            const std::string_view core = trimmed(line);
            const bool rule = core.starts_with("```") || (core.find("--") != std::string_view::npos &&
                                                          core.find_first_not_of("-+|: \t") == std::string_view::npos);
            if (++number == 1 && core.size() == 5 && core.starts_with("sep=")) {
                options_.delimiter = options_.delimiter.value_or(core[4]);
            } else if (isCommentLine(core)) {
                ++comments;
            } else if (!core.empty() && !rule) {
                const std::size_t remark = line.find(" # ");
                comments += remark == std::string_view::npos ? 0 : 1;
                rows_.push_back({number, line.substr(0, remark)});
            }
        }
        if (comments > 0) {
            note("skipped " + counted(comments, "comment"));
        }
    }

    /// Titles hold punctuation of their own, so the judgement rests on the last lines that hold a digit.
    [[nodiscard]] std::vector<std::string_view> sampleLines() const
    {
        constexpr std::size_t sampled = 50;
        std::vector<std::string_view> data;
        std::vector<std::string_view> any;
        for (const Row& row : std::span(rows_).last(std::min(rows_.size(), sampled))) {
            any.push_back(row.text);
            const auto words = std::ranges::count_if(
                splitFields(row.text, ' '), [](const Field& field) { return kindOf(field.text) == FieldKind::Word; });
            if (words == 0 && std::ranges::any_of(row.text, isDigit)) {
                data.push_back(row.text);
            }
        }
        return data.empty() ? any : data;
    }

    [[nodiscard]] char guessDelimiter() const
    {
        const std::vector<std::string_view> lines = sampleLines();
        const auto splitsMost = [&](char delimiter) {
            const auto splits = [&](std::string_view line) {
                line = delimiter == '\t' ? line : trimmed(line);
                const std::size_t at = findOutside(line, delimiter);
                return at != std::string_view::npos && (delimiter != '|' || at == 0);
            };
            return 2 * std::ranges::count_if(lines, splits) >= std::ssize(lines);
        };
        const auto alignedWithCommas = [](std::string_view line) {
            const std::vector<Field> fields = splitFields(line, ' ');
            return fields.size() > 1 && std::ranges::all_of(fields, [](const Field& field) {
                       return plainNumber(field.text, ',') && !field.text.ends_with(',') &&
                              !field.text.starts_with(',');
                   });
        };
        // In a list, lines such as 1,5 among lines such as 2 cannot be two columns.
        const bool listWithCommas = !content_.formulas && std::ranges::all_of(lines, [](auto line) {
            return plainNumber(trimmed(line), ',').has_value();
        }) && std::ranges::any_of(lines, [](auto line) { return line.find(',') == std::string_view::npos; });
        const bool commasAreDecimal =
            options_.decimal == ',' || listWithCommas || std::ranges::all_of(lines, alignedWithCommas);
        const auto tabsOnlyPad = [](std::string_view line) {
            return line.find(",\t") != std::string_view::npos || line.find(";\t") != std::string_view::npos ||
                   trimmed(line).find('\t') == std::string_view::npos;
        };
        if (splitsMost('\t') && !std::ranges::all_of(lines, tabsOnlyPad)) {
            return '\t';
        }
        for (const char delimiter : {';', '|', ','}) {
            if (splitsMost(delimiter) &&
                (delimiter != ',' || !commasAreDecimal || lines[0].find("\",") != std::string_view::npos)) {
                return delimiter;
            }
        }
        return ' ';
    }

    void splitRows(char delimiter)
    {
        delimiter_ = delimiter;
        std::size_t cells = 0;
        for (Row& row : rows_) {
            requireWithin(static_cast<double>(std::ranges::count(row.text, delimiter)), 10 * limits::tableCells,
                          "a row", "separator");
            row.fields = splitFields(row.text, delimiter);
            cells += row.fields.size();
            requireWithin(static_cast<double>(cells), limits::tableCells, "the table", "cell");
            while (!row.fields.empty() && row.fields.back().text.empty()) {
                row.fields.pop_back();
            }
        }
        std::erase_if(rows_, [](const Row& row) { return row.fields.empty(); });
    }

    /// Lines of words above or below the data that are not its header.
    void dropProse()
    {
        const auto isData = [this](const Row& row) {
            const auto rest = std::span(row.fields).subspan(row.fields.size() > 1 ? 1 : 0);
            return !hasWords(rest) &&
                   (!hasWords(row.fields) || std::ranges::any_of(rest, isNumberField) || delimiter_ != ' ');
        };
        const auto last = std::ranges::find_if(rows_ | std::views::reverse, isData);
        if (last == rows_.rend()) {
            return;
        }
        const std::size_t width = last->fields.size();
        const bool labelled = hasWords(std::span(last->fields).first(1));
        const auto isProse = [&](const Row& row) {
            const auto filled = static_cast<std::size_t>(
                std::ranges::count_if(row.fields, [](const Field& f) { return !f.text.empty(); }));
            if (!hasWords(row.fields) || (labelled && isData(row) && row.fields.size() == width)) {
                return false;
            }
            return delimiter_ == ' ' ? !isData(row) || isWord(row.fields[0])
                                     : std::ranges::none_of(row.fields, isNumberField) || filled < width - 1;
        };
        const auto skip = [this](const Row& row) {
            note("skipped line " + std::to_string(row.line) + ", " + inQuotes(trimmed(row.text)));
        };
        while (!isData(rows_.back()) && isProse(rows_.back()) &&
               trimmed(rows_.back().text).find(' ') != std::string_view::npos) {
            skip(rows_.back());
            rows_.pop_back();
        }
        auto first = std::ranges::find_if_not(rows_, isProse);
        const auto fitsAsHeader = [&](const Row& row) {
            const std::size_t size = row.fields.size();
            return size == width || (size + 1 == width && size > 1);
        };
        if (first - rows_.begin() > 1 && holdsADecimal(first[-1].text) && fitsAsHeader(first[-2]) &&
            !holdsADecimal(first[-2].text)) {
            --first;
        }
        if (first != rows_.begin() && first != rows_.end() && fitsAsHeader(first[-1]) &&
            !first->fields[0].text.empty()) {
            --first;

        } else if (first != rows_.begin() && options_.header == true && first != rows_.end() &&
                   !looksLikeHeader(*first)) {
            options_.header = false;
        }
        std::for_each(rows_.begin(), first, skip);
        rows_.erase(rows_.begin(), first);
    }

    void dropFirstColumn()
    {
        ++droppedColumns_;
        for (Row& row : rows_) {
            row.fields.erase(row.fields.begin());
        }
    }

    void dropPadding()
    {
        while (!rows_.empty() &&
               std::ranges::all_of(rows_, [](const Row& row) { return row.fields[0].text.empty(); })) {
            dropFirstColumn();
        }
    }

    [[nodiscard]] bool looksLikeHeader(const Row& row) const
    {
        const auto named = [](const Field& field) {
            return kindOf(field.text) == FieldKind::Formula && (field.quoted || isNumberedName(field.text));
        };
        const bool numbersBelow = std::ranges::all_of(std::span(rows_.back().fields).last(1), isNumberField) &&
                                  !rows_.back().fields.back().quoted;
        return std::ranges::none_of(row.fields, isNumberField) &&
               (hasWords(row.fields) || (numbersBelow && std::ranges::all_of(row.fields, named)));
    }

    void dropHeaderAndLabels()
    {
        if (rows_.empty()) {
            return;
        }
        std::vector<Field> firstColumn;
        for (const Row& row : std::span(rows_).subspan(1)) {
            firstColumn.push_back(row.fields[0]);
        }
        const std::vector<Field>& top = rows_[0].fields;
        const bool openCorner = rows_.size() > 1 && (top[0].text.empty() || top.size() + 1 == rows_[1].fields.size());
        const std::vector<Field> names(top.begin() + (top[0].text.empty() ? 1 : 0), top.end());
        const bool labelsFit = countsUp(firstColumn) || std::ranges::none_of(firstColumn, isNumberField);
        const bool zeroBased = names[0].text == "0" && countsUp(names);
        const bool framed = openCorner && labelsFit &&
                            (zeroBased || std::ranges::none_of(names, isNumberField) ||
                             (top[0].text.empty() && countsUp(names) && names.size() > 1));
        const bool header = options_.header.value_or(rows_.size() > 1 && (framed || looksLikeHeader(rows_[0])));
        if (header) {
            note("line " + std::to_string(rows_[0].line) + " is taken as a header, and skipped");
            rows_.erase(rows_.begin());
        } else if (!options_.header && rows_.size() > 1) {
            noteDoubtfulFirstRow(zeroBased);
        }
        const auto labelled = [this](const Row& row) {
            return row.fields.size() > 1 && isWord(row.fields[0]) && !hasWords(std::span(row.fields).subspan(1));
        };
        if (!rows_.empty() && ((header && openCorner && labelsFit) || std::ranges::all_of(rows_, labelled))) {
            note("the first column is taken as row labels, and skipped");
            dropFirstColumn();
        }
    }

    void noteDoubtfulFirstRow(bool zeroBased)
    {
        const std::vector<Field>& top = rows_[0].fields;
        if (std::ranges::none_of(top, isNumberField) && std::ranges::all_of(rows_[1].fields, isNumberField)) {
            note("the first row is read as entries with variables, not as a header");
        } else if (zeroBased && top.size() > 2) {
            note("the first row counts up from 0, but is read as entries, not as a header");
        }
    }

    /// The row at fault is the first that departs from the commonest width.
    void requireRectangle() const
    {
        std::map<std::size_t, std::size_t, std::greater<>> rowsOfWidth;
        std::ranges::for_each(rows_, [&](const Row& row) { ++rowsOfWidth[row.fields.size()]; });
        const std::size_t width =
            std::ranges::max_element(rowsOfWidth, {}, [](const auto& tally) { return tally.second; })->first;
        for (std::size_t r = 0; r < rows_.size(); ++r) {
            if (const std::size_t size = rows_[r].fields.size(); size != width) {
                fail({r, std::min(size, width)}, std::string(size < width ? " is missing" : " is one too many") +
                                                     ": this row has " + counted(size, "cell") + " where others have " +
                                                     std::to_string(width));
            }
        }
    }

    char chooseDecimalMark()
    {
        std::optional<char> shown;
        std::string doubtful;
        bool commas = false;
        for (const Row& row : rows_) {
            for (const Field& field : row.fields) {
                const bool comma = field.text.find(',') != std::string::npos;
                commas = commas || comma;
                if (const auto mark = comma || !shown ? decimalMarkShownBy(field.text) : std::nullopt) {
                    shown = mark;
                } else if (doubtful.empty() && plainNumber(field.text, '.') != plainNumber(field.text, ',') &&
                           !decimalMarkShownBy(field.text)) {
                    doubtful = field.text;
                }
            }
        }
        const char decimal = options_.decimal.value_or(shown.value_or(commas && delimiter_ != ',' ? ',' : '.'));
        if (!options_.decimal && decimal == ',') {
            note("commas are read as decimal marks");
        }
        if (!options_.decimal && !doubtful.empty() && (commas || delimiter_ == ';')) {
            note(inQuotes(doubtful) + " is read as " + *plainNumber(doubtful, decimal));
        }
        return decimal;
    }

    [[nodiscard]] std::string cellText(Cell cell, char decimal) const
    {
        const Field& field = rows_[cell.row].fields[cell.column];
        std::string text = field.text;
        const FieldKind kind = kindOf(text);
        if (kind == FieldKind::Empty) {
            fail(cell, " is empty");
        }
        if (kind == FieldKind::Number) {
            const auto plain = plainNumber(text, decimal);
            if (!plain) {
                fail(cell, ": " + inQuotes(text) + " does not fit the decimal mark " + inQuotes({&decimal, 1}));
            }
            return *plain;
        }
        const bool capitalWord = isWord(field) && text.size() > 2 && text[0] >= 'A' && text[0] <= 'Z';
        if ((kind == FieldKind::Missing && !content_.nonFinite) || capitalWord) {
            fail(cell, " holds " + inQuotes(text) + ", which is not a number");
        }
        if (const char* suspicion = suspicionAbout(text)) {
            fail(cell, ": " + inQuotes(text) + " " + suspicion);
        }
        if (decimal == ',') {
            std::ranges::replace(text, ',', '.');
        }
        return text;
    }

    TableOptions options_;
    const TableContent& content_;
    char delimiter_ = ' ';
    std::size_t droppedColumns_ = 0;
    std::vector<Row> rows_;
    Table table_;
};

} // namespace

Table readTable(std::string_view text, const TableOptions& options, const TableContent& content, TableLayout* layout)
{
    const bool wide = text.find('\xEF') != std::string_view::npos;
    return wide ? TableReader(options, content).run(narrowed(text), layout)
                : TableReader(options, content).run(text, layout);
}

std::string nameOfCell(Cell cell, std::span<const std::size_t> lines)
{
    const bool shifted = cell.row < lines.size() && lines[cell.row] != cell.row + 1;
    return "row " + std::to_string(cell.row + 1) + (shifted ? " (line " + std::to_string(lines[cell.row]) + ")" : "") +
           ", column " + std::to_string(cell.column + 1);
}

bool isCommentLine(std::string_view line)
{
    if (line.starts_with('#')) {
        const std::string_view first = line.substr(0, line.find_first_of(",;\t "));
        return kindOf(first) != FieldKind::Missing ||
               (first.find_first_of("/!?") == std::string_view::npos && first != "#NV");
    }
    return line.starts_with('%') || line.starts_with("//");
}

} // namespace grasp
