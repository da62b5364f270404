#include "core/table_reader.h"

#include "core/text.h"

#include <algorithm>
#include <map>

namespace grasp {
namespace {

/// How many cells of a column are of each sort.
struct ColumnTally {
    std::size_t numbers = 0;
    std::size_t texts = 0;
    std::size_t capitalised = 0;
    std::size_t bars = 0;
};

bool isCapitalised(std::string_view text)
{
    return text.size() > 2 && text[0] >= 'A' && text[0] <= 'Z';
}

/// As “about 1.5” does, which nobody writes for a product.
bool endsInSpacedNumber(std::string_view text)
{
    const std::size_t blank = text.rfind(' ');
    return blank != std::string_view::npos && blank > 0 && isLetter(text[blank - 1]) &&
           isNumeral(text.substr(blank + 1));
}

class TableReader {
public:
    TableReader(TableFrame frame, const TableContent& content) : frame_(std::move(frame)), content_(content)
    {
        table_.notes = std::move(frame_.notes);
        for (const TableRow& row : frame_.rows) {
            table_.lines.push_back(row.line);
        }
    }

    Table run(std::optional<char> decimal)
    {
        const std::size_t width = commonestWidth();
        tallyColumns(width);
        chooseColumns();
        requireRectangle(width);
        if (columns_.empty()) {
            throw Error(ErrorKind::Syntax, "there are no entries to read");
        }
        noteDoubtfulColumns();
        NumberSpelling spelling(frame_, columns_, decimal, table_.notes);
        table_.cells =
            Grid<std::string>::generate(frame_.rows.size(), columns_.size(),
                                        [&](std::size_t r, std::size_t c) { return cellText({r, c}, spelling); });
        if (!frame_.headings.empty()) {
            for (const std::size_t column : columns_) {
                table_.headings.emplace_back(headingOf(column));
            }
        }
        return std::move(table_);
    }

private:
    void note(std::string sentence) { table_.notes.push_back(std::move(sentence)); }

    [[noreturn]] void fail(Cell cell, const std::string& problem) const
    {
        throw Error(ErrorKind::Syntax, nameOfCell(cell, table_.lines) + problem, {.cell = cell});
    }

    [[nodiscard]] std::string_view headingOf(std::size_t column) const
    {
        const bool named = !frame_.headings.empty() && column < frame_.headings[0].size();
        return named ? std::string_view(frame_.headings[0][column].text) : "";
    }

    [[nodiscard]] std::size_t commonestWidth() const
    {
        std::map<std::size_t, std::size_t, std::greater<>> rowsOfWidth;
        for (const TableRow& row : frame_.rows) {
            ++rowsOfWidth[row.fields.size()];
        }
        return std::ranges::max_element(rowsOfWidth, {}, [](const auto& tally) { return tally.second; })->first;
    }

    void tallyColumns(std::size_t width)
    {
        tallies_.resize(width);
        for (const TableRow& row : frame_.rows) {
            for (std::size_t c = 0; c < row.fields.size(); ++c) {
                const Field& field = row.fields[c];
                refuseEllipsis(field.text);
                if (c >= width || field.text.empty()) {
                    continue;
                }
                ColumnTally& tally = tallies_[c];
                if (isNumeric(field)) {
                    ++tally.numbers;
                } else if (content_.isText(field)) {
                    ++tally.texts;
                    tally.capitalised += isCapitalised(field.text) ? 1 : 0;
                }
                tally.bars += field.text == "|" ? 1 : 0;
            }
        }
    }

    /// A column of words could also be one of variables, so it takes some evidence.
    [[nodiscard]] bool holdsLabels(std::size_t column, bool numbersElsewhere, bool textElsewhere) const
    {
        const ColumnTally& tally = tallies_[column];
        if (tally.numbers > 0 || (2 * tally.texts <= frame_.rows.size() && tally.capitalised == 0)) {
            return false;
        }
        const bool allText = tally.texts == frame_.rows.size();
        if (column == frame_.firstColumn && allText && !textElsewhere && tallies_.size() > column + 1) {
            return true;
        }
        const bool headed = !headingOf(column).empty();
        return numbersElsewhere && (headed || (column == frame_.firstColumn && tally.capitalised > 0));
    }

    void chooseColumns()
    {
        const std::size_t rows = frame_.rows.size();
        const auto data = std::span(tallies_).subspan(std::min(frame_.firstColumn, tallies_.size()));
        const bool numbers = std::ranges::any_of(data, [&](const ColumnTally& tally) { return tally.numbers == rows; });
        const auto withText = std::ranges::count_if(data, [](const ColumnTally& tally) { return tally.texts > 0; });
        std::vector<std::string> skipped;
        for (std::size_t c = frame_.firstColumn; c < tallies_.size(); ++c) {
            if (!holdsLabels(c, numbers, withText > 1)) {
                if (tallies_[c].bars < rows) {
                    columns_.push_back(c);
                }
            } else if (c == frame_.firstColumn) {
                note("the first column is taken as row labels, and skipped");
            } else {
                skipped.push_back(inQuotes(headingOf(c)));
            }
        }
        if (!skipped.empty()) {
            note("skipped the text under " + listed(skipped));
        }
    }

    /// The row at fault is the first that departs from the commonest width.
    void requireRectangle(std::size_t width) const
    {
        for (std::size_t r = 0; r < frame_.rows.size(); ++r) {
            const std::size_t all = frame_.rows[r].fields.size();
            const auto kept = static_cast<std::size_t>(std::ranges::lower_bound(columns_, all) - columns_.begin());
            const std::size_t size = kept + std::max(all, width) - width;
            const bool shifted = all < width && frame_.rows[r].cells < width && kept == columns_.size();
            if (size != columns_.size() || shifted) {
                fail({r, kept}, std::string(all < width ? " is missing" : " is one too many") + ": this row has " +
                                    counted(shifted ? all : size, "cell") + " where others have " +
                                    std::to_string(shifted ? width : columns_.size()));
            }
        }
    }

    [[nodiscard]] bool numbersTheRows(std::size_t column) const
    {
        std::size_t next = frame_.rows[0].fields[column].text == "0" ? 0 : 1;
        return frame_.rows.size() > 2 && std::ranges::all_of(frame_.rows, [&](const TableRow& row) {
                   return row.fields[column].text == std::to_string(next++);
               });
    }

    void noteDoubtfulColumns()
    {
        const std::size_t first = columns_.front();
        if (content_.formulas && !headingOf(first).empty() && columns_.size() > 1) {
            const bool symbolic = tallies_[first].numbers == 0 && tallies_[columns_[1]].numbers == frame_.rows.size();
            if (symbolic || numbersTheRows(first)) {
                note("the column " + inQuotes(headingOf(first)) + " is read as entries, not as row labels");
            }
        }
        if (equalIgnoringCase(headingOf(columns_.back()), "total")) {
            note("the column " + inQuotes(headingOf(columns_.back())) + " is read as entries, like the others");
        }
        if (frame_.delimiter != ' ' && !headingOf(tallies_.size()).empty()) {
            note("skipped the column " + inQuotes(headingOf(tallies_.size())) + ", which has no entries");
        }
    }

    [[nodiscard]] std::string cellText(Cell cell, NumberSpelling& spelling)
    {
        Field& field = frame_.rows[cell.row].fields[columns_[cell.column]];
        const char decimal = spelling.decimalMark();
        if (auto number = spelling.plain(field.text, table_.notes)) {
            return std::move(*number);
        }
        const FieldKind kind = kindOf(field.text);
        if (kind == FieldKind::Empty || kind == FieldKind::Missing || suspicionAbout(field.text) ||
            (content_.isText(field) && (isCapitalised(field.text) || endsInSpacedNumber(field.text)))) {
            fail(cell, holdsNoNumber(field.text));
        }
        if (kind == FieldKind::Number) {
            fail(cell, ": " + inQuotes(field.text) + " does not fit the decimal mark " + inQuotes({&decimal, 1}));
        }
        if (decimal == ',') {
            std::ranges::replace(field.text, ',', '.');
        }
        return std::move(field.text);
    }

    TableFrame frame_;
    const TableContent& content_;
    std::vector<ColumnTally> tallies_;
    /// Those that hold entries.
    std::vector<std::size_t> columns_;
    Table table_;
};

} // namespace

Table readTable(std::string_view text, const TableOptions& options, const TableContent& content)
{
    const std::string plain = narrowed(text);
    TableFrame frame = frameTable(splitTable(plain, options, !content.formulas), options.header, content);
    return TableReader(std::move(frame), content).run(options.decimal);
}

std::string nameOfCell(Cell cell, std::span<const std::size_t> lines)
{
    const bool shifted = cell.row < lines.size() && lines[cell.row] != cell.row + 1;
    return "row " + std::to_string(cell.row + 1) + (shifted ? " (line " + std::to_string(lines[cell.row]) + ")" : "") +
           ", column " + std::to_string(cell.column + 1);
}

NumberSpelling::NumberSpelling(const TableFrame& frame, std::span<const std::size_t> columns,
                               std::optional<char> decimal, std::vector<std::string>& notes)
{
    if (decimal) {
        decimal_ = *decimal;
        return;
    }
    std::optional<char> shown;
    bool commas = false;
    for (const TableRow& row : frame.rows) {
        for (const std::size_t column : columns) {
            const std::string_view text = column < row.fields.size() ? std::string_view(row.fields[column].text) : "";
            const bool comma = findOutside(text, ',') != std::string_view::npos;
            commas = commas || comma;
            if (const auto mark = comma || !shown ? decimalMarkShownBy(text) : std::nullopt) {
                shown = mark;
            }
        }
    }
    decimal_ = shown.value_or(commas && frame.delimiter != ',' ? ',' : '.');
    pointsInDoubt_ = !shown && frame.delimiter == ';';
    if (decimal_ == ',') {
        notes.emplace_back("commas are read as decimal marks");
    }
}

std::optional<std::string> NumberSpelling::plain(std::string_view number, std::vector<std::string>& notes)
{
    std::optional<std::string> spelled = plainNumber(number, decimal_);
    if (spelled && !remarked_ &&
        (deservesRemark(number, decimal_) || (pointsInDoubt_ && plainNumber(number, ',') != spelled))) {
        notes.push_back(inQuotes(number) + " is read as " + *spelled);
        remarked_ = true;
    }
    return spelled;
}

} // namespace grasp
