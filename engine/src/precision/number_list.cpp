#include "core/table_fields.h"
#include "core/table_reader.h"
#include "core/text.h"

#include <grasp/core/decoding.h>
#include <grasp/core/limits.h>
#include <grasp/precision/number_list.h>

#include <algorithm>
#include <charconv>

namespace grasp {

/// The table reader judges the start of the text. Any further lines are read in the layout that it found.
class NumberList::Source {
public:
    Source(std::istream& stream, const TableOptions& options, std::optional<std::size_t> column)
        : stream_(stream), column_(column.value_or(0))
    {
        constexpr std::size_t headBytes = 1U << 17U;
        readMore(headBytes);
        const bool streams = buffer_.find('\0') == std::string::npos && std::ranges::count(buffer_, '\n') > 10;
        while (!streams && buffer_.size() <= limits::textBytes && readMore(headBytes)) {
        }
        const std::size_t end =
            stream_.peek() == std::istream::traits_type::eof() || !streams ? buffer_.size() : buffer_.rfind('\n') + 1;
        DecodedText head = decodeText(std::string_view(buffer_).substr(0, end));
        position_ = end;
        line_ = static_cast<std::size_t>(std::ranges::count(head.text, '\n'));
        if (const std::string_view core = trimmed(head.text); core.starts_with('[') && core.ends_with(']')) {
            std::erase_if(head.text, [](char c) { return c == '[' || c == ']'; });
        }
        table_ = readTable(head.text, options, {.nonFinite = true}, &layout_);
        if (head.note) {
            table_.notes.push_back(*head.note);
        }
        const std::size_t columns = table_.cells.columns();
        alongRow_ = table_.cells.rows() == 1 && !column;
        if (column ? *column >= columns : columns > 1 && !alongRow_) {
            throw Error(
                ErrorKind::Syntax,
                "the table has " + counted(columns, "column") + "; choose one" +
                    (layout_.delimiter == ',' && columns == 2 ? ", or say that the comma is a decimal mark" : ""));
        }
    }

    [[nodiscard]] const std::vector<std::string>& notes() const { return table_.notes; }

    /// The text lasts until the next call.
    std::optional<std::string_view> next()
    {
        if (served_ < (alongRow_ ? table_.cells.columns() : table_.cells.rows())) {
            const Cell cell = alongRow_ ? Cell{0, served_++} : Cell{served_++, column_};
            currentLine_ = table_.lines[cell.row];
            return table_.cells(cell.row, cell.column);
        }
        while (const auto line = nextLine()) {
            currentLine_ = ++line_;
            const std::string_view core = line->substr(0, line->find_last_not_of("\r ") + 1);
            const auto plain = [this](char c) {
                return isDigit(c) || c == 'e' || c == '-' || (c == '.' && layout_.decimal == '.') || c == '+';
            };
            if (layout_.width == 1 && !core.empty() && std::ranges::all_of(core, plain)) {
                return core;
            }
            if (const auto cell = cellIn(core)) {
                return cell;
            }
        }
        return std::nullopt;
    }

    [[noreturn]] void refuse(std::string_view text) const
    {
        throw Error(ErrorKind::Syntax,
                    "line " + std::to_string(currentLine_) + " holds " + inQuotes(text) + ", which is not a number");
    }

private:
    bool readMore(std::size_t bytes)
    {
        const std::size_t held = buffer_.size();
        buffer_.resize(held + bytes);
        buffer_.resize(held + static_cast<std::size_t>(
                                  stream_.read(&buffer_[held], static_cast<std::streamsize>(bytes)).gcount()));
        return buffer_.size() > held;
    }

    std::optional<std::string_view> nextLine()
    {
        std::size_t end = buffer_.find('\n', position_);
        while (end == std::string::npos) {
            buffer_.erase(0, std::exchange(position_, 0));
            requireWithin(static_cast<double>(buffer_.size()), limits::textBytes, "a line", "byte");
            if (!readMore(std::max<std::size_t>(1U << 16U, buffer_.size()))) {
                if (buffer_.empty()) {
                    return std::nullopt;
                }
                buffer_ += '\n';
            }
            end = buffer_.find('\n');
        }
        const std::size_t start = std::exchange(position_, end + 1);
        return std::string_view(buffer_).substr(start, end - start);
    }

    std::optional<std::string_view> cellIn(std::string_view line)
    {
        std::vector<Field> fields = isCommentLine(trimmed(line))
                                        ? std::vector<Field>()
                                        : splitFields(line.substr(0, line.find(" # ")), layout_.delimiter);
        while (!fields.empty() && fields.back().text.empty()) {
            fields.pop_back();
        }
        if (fields.empty()) {
            return std::nullopt;
        }
        if (fields.size() != layout_.width) {
            throw Error(ErrorKind::Syntax, "line " + std::to_string(currentLine_) + " has " +
                                               counted(fields.size(), "cell") + ", where others have " +
                                               std::to_string(layout_.width));
        }
        const std::string& text = fields[layout_.width - table_.cells.columns() + column_].text;
        if (kindOf(text) == FieldKind::Number && !plainNumber(text, layout_.decimal)) {
            refuse(text);
        }
        return cell_ = plainNumber(text, layout_.decimal).value_or(text);
    }

    std::istream& stream_;
    std::size_t column_;
    Table table_;
    TableLayout layout_;
    bool alongRow_ = false;
    std::size_t served_ = 0;
    std::string buffer_;
    std::size_t position_ = 0;
    std::size_t line_ = 0;
    std::size_t currentLine_ = 0;
    std::string cell_;
};

NumberList::NumberList(std::istream& stream, const TableOptions& options, std::optional<std::size_t> column)
    : source_(std::make_unique<Source>(stream, options, column))
{
}

NumberList::~NumberList() = default;

const std::vector<std::string>& NumberList::notes() const
{
    return source_->notes();
}

std::optional<MachineNumber> NumberList::next(const Machine& machine)
{
    const auto text = source_->next();
    std::optional<MachineNumber> number = text ? machine.read(*text) : std::nullopt;
    if (text && !number) {
        source_->refuse(*text);
    }
    return number;
}

std::span<double> NumberList::nextDoubles(std::span<double> numbers)
{
    for (std::size_t k = 0; k < numbers.size(); ++k) {
        const auto text = source_->next();
        if (!text) {
            return numbers.first(k);
        }
        if (const auto [stop, problem] = std::from_chars(text->begin(), text->end(), numbers[k]);
            stop != text->end() || problem != std::errc()) {
            const auto number = Machine().read(*text);
            if (!number) {
                source_->refuse(*text);
            }
            numbers[k] = Machine().toDouble(*number);
        }
    }
    return numbers;
}

} // namespace grasp
