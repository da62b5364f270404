#include "linalg/formats/entry_spelling.h"

#include "core/table_reader.h"
#include "core/text.h"
#include "expression/names.h"
#include "expression/rational/rational_function.h"
#include "tables/cells.h"

#include <grasp/expression/display.h>
#include <grasp/expression/reading.h>

#include <algorithm>
#include <map>
#include <set>

namespace grasp {
namespace {

/// A cell that is one signed decimal and then something else.
struct NumberAndRest {
    std::string_view number;
    std::string_view rest;

    [[nodiscard]] bool isFractional() const { return number.find_first_of(".eE") != std::string_view::npos; }
};

std::optional<NumberAndRest> leadingNumberOf(std::string_view cell)
{
    const std::size_t sign = cell.starts_with('-') || cell.starts_with('+') ? 1 : 0;
    const std::string_view number = cell.substr(0, sign + lengthOfDecimal(cell.substr(sign)));
    if (!isNumeral(number) || number.size() == cell.size()) {
        return std::nullopt;
    }
    return NumberAndRest{number, cell.substr(number.size())};
}

/// Maxima's 1.5b0, Julia's 1.5f0 and Fortran's 1.5q0 or 1.5_dp.
std::optional<std::string> typedNumberIn(const NumberAndRest& cell)
{
    if (!cell.isFractional()) {
        return std::nullopt;
    }
    if (cell.rest.starts_with('_') && std::ranges::all_of(cell.rest, isNamePart)) {
        return plainNumber(cell.number, '.');
    }
    const bool marked = holds("bBfqQ", cell.rest.substr(0, 1)) && !holds(cell.rest, " ") && !holds(cell.rest, "+");
    return marked ? plainNumber(std::string(cell.number) + "e" + std::string(cell.rest.substr(1)), '.') : std::nullopt;
}

/// 1½ or 1 1/2, which is a sum and no product.
std::optional<std::string> mixedNumberIn(const NumberAndRest& cell)
{
    constexpr std::u32string_view vulgar = U"¼½¾⅐⅑⅒⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞";
    const std::string_view rest = trimmed(cell.rest);
    const std::vector<std::string_view> parts = split(rest, '/');
    const CodePoint first = firstCodePoint(rest);
    const bool spelledOut = parts.size() == 2 && wholeNumberIn(parts[0]) && wholeNumberIn(parts[1]);
    const bool oneSign = first.bytes == rest.size() && vulgar.find(first.value) != std::u32string_view::npos;
    if (cell.isFractional() || !(spelledOut || oneSign)) {
        return std::nullopt;
    }
    return std::string(cell.number).append(cell.number.starts_with('-') ? "-" : "+").append(rest);
}

/// The subscript that [0], [[1]], [1][2] or (1,2) spells at the start of the text, which it takes off.
std::string takeIndices(std::string_view& text, bool roundToo)
{
    std::string subscript;
    while (text.starts_with('[') || (roundToo && subscript.empty() && text.starts_with('('))) {
        const std::size_t depth = text.starts_with("[[") ? 2 : 1;
        const std::size_t end = text.find_first_not_of("0123456789, ", depth);
        const std::string_view closer = text[0] == '(' ? ")" : std::string_view("]]").substr(0, depth);
        const std::vector<std::size_t> indices = wholeNumbersIn(text.substr(0, end));
        if (indices.empty() || end == std::string_view::npos || !text.substr(end).starts_with(closer)) {
            break;
        }
        for (const std::string_view index : splitOutside(text.substr(depth, end - depth), ",")) {
            subscript.append("_").append(index);
        }
        text.remove_prefix(end + depth);
    }
    return subscript;
}

std::string withSubscripts(std::string_view text)
{
    std::string result;
    while (!text.empty()) {
        const bool named = isLetter(text[0]) || text[0] == '\\';
        const std::string_view piece(text.begin(), named ? std::find_if_not(text.begin() + 1, text.end(), isNamePart)
                                                         : text.begin() + 1);
        result += piece;
        text.remove_prefix(piece.size());
        if (isLetter(piece[0]) && !functionNamed(piece)) {
            // Longer names before a round bracket, and Mathematica's capitalised ones, are functions.
            const bool letter = partsOf(piece).letter != 0;
            result += letter || piece[0] >= 'a' ? takeIndices(text, letter) : "";
        } else if (static_cast<unsigned char>(piece[0]) >= 0x80 && text.starts_with('[')) {
            result += takeIndices(text, false);
        }
    }
    return result;
}

class EntrySpeller {
public:
    EntrySpeller(Table& table, Names names) : table_(table), names_(names)
    {
        for (std::size_t k = 0; k < table.cells.values().size(); ++k) {
            if (!isPlainNumber(table.cells.values()[k]) && !spellAsNumber(k)) {
                formulas_.push_back(k);
            }
        }
    }

    void run()
    {
        dropTypeSuffixes();
        for (const std::size_t k : formulas_) {
            spellFormula(cell(k));
        }
        for (const std::size_t k : formulas_) {
            collectNames(cell(k));
        }
        noteNames();
    }

private:
    enum class Topic : std::uint8_t { Number, Suffix, Subscript, Unit, Arithmetic, Reading };

    std::string& cell(std::size_t index) { return table_.cells.values()[index]; }

    /// The first case stands for all of its kind.
    void note(Topic topic, std::string_view written, const std::string& rest)
    {
        if (noted_.insert(topic).second) {
            table_.notes.push_back(inQuotes(written) + rest);
        }
    }

    [[noreturn]] void fail(std::size_t index, const std::string& problem) const
    {
        const Cell place{index / table_.cells.columns(), index % table_.cells.columns()};
        throw Error(ErrorKind::Syntax, nameOfCell(place, table_.lines) + problem, {.cell = place});
    }

    bool spellAsNumber(std::size_t index)
    {
        std::string& text = cell(index);
        text = std::string(trimmed(text));
        std::optional<std::string> number = plainNumber(text, '.');
        const bool remarkable = !number || deservesRemark(text, '.');
        if (const auto parts = number ? std::nullopt : leadingNumberOf(text)) {
            number = typedNumberIn(*parts);
            number = number ? number : mixedNumberIn(*parts);
            if (isAnyOf(parts->number, {"0", "-0"}) && parts->rest.starts_with('x') && parts->rest.size() > 1) {
                fail(index, " holds " + inQuotes(text) + ", which looks hexadecimal; write it as a decimal");
            }
        }
        if (!number) {
            if (kindOf(text) == FieldKind::Missing) {
                fail(index, holdsNoNumber(text));
            }
            return false;
        }
        if (remarkable) {
            note(Topic::Number, text, " is read as " + *number);
        }
        text = std::move(*number);
        return true;
    }

    /// C's 1.5f and 1.5L, unless the letter also serves as a variable.
    void dropTypeSuffixes()
    {
        for (const std::string_view suffix : {"f", "F", "L", "d"}) {
            std::vector<std::size_t> suffixed;
            bool fractional = false;
            bool variable = false;
            for (const std::size_t k : formulas_) {
                const auto parts = leadingNumberOf(cell(k));
                if (parts && parts->rest == suffix) {
                    suffixed.push_back(k);
                    fractional = fractional || parts->isFractional();
                } else {
                    variable = variable || holds(cell(k), suffix);
                }
            }
            const bool single = suffix == "f" || suffix == "F";
            const bool everyCell =
                suffixed.size() == table_.cells.values().size() && (fractional || suffixed.size() > 3);
            if (variable || !(everyCell || (single && fractional))) {
                continue;
            }
            for (const std::size_t k : suffixed) {
                const std::string number = plainNumber(leadingNumberOf(cell(k))->number, '.').value_or(cell(k));
                note(Topic::Suffix, cell(k), " is read as the number " + number + ", not as a product");
                cell(k) = number;
            }
        }
    }

    void spellFormula(std::string& text)
    {
        if (text.find_first_of("[(") != std::string::npos) {
            if (std::string spelled = withSubscripts(text); spelled != text) {
                note(Topic::Subscript, text, " is read with a subscript, as " + inQuotes(spelled));
                text = std::move(spelled);
            }
        }
        if (holds(text, "im")) {
            if (text == "im" || text == "-im") {
                note(Topic::Unit, "im", " is read as the imaginary unit, as in Julia");
            }
            text = withNamesReplaced(text, [](std::string_view name) -> std::optional<std::string> {
                return name == "im" ? std::optional("i") : std::nullopt;
            });
        }
        text = holds(text, "//") ? withReplaced(text, "//", "/") : text;
        noteHiddenArithmetic(text);
        readInMode(text);
    }

    /// A range, a lost exponent or an uncertainty: 3-5, 0.12-105, 1.5(2).
    void noteHiddenArithmetic(std::string_view text)
    {
        const auto parts = leadingNumberOf(text);
        if (!parts || parts->rest.size() < 2) {
            return;
        }
        const std::string_view rest = parts->rest;
        if ((rest[0] == '-' && isPlainNumber(rest)) || (rest.starts_with("–") && isNumeral(rest))) {
            note(Topic::Arithmetic, text, " is read as a difference");
        } else if (rest[0] == '+' && wholeNumberIn(rest.substr(1)) && parts->isFractional()) {
            note(Topic::Arithmetic, text, " is read as a sum");
        } else if (rest[0] == '(' && wholeNumberIn(rest.substr(1, rest.size() - 2))) {
            note(Topic::Arithmetic, text, " is read as a product");
        }
    }

    /// Passes on what the reader of expressions doubts, and writes products of letters out.
    void readInMode(std::string& text)
    {
        const bool mayBeDoubtful = !noted_.contains(Topic::Reading) && text.find_first_of("/^") != std::string::npos &&
                                   std::ranges::any_of(text, isLetter) && text.size() < 200;
        if (names_ == Names::Words && !mayBeDoubtful) {
            return;
        }
        try {
            const Reading reading = read(text, names_ == Names::Letters ? ReadOptions{.names = names_} : ReadOptions{});
            const auto warning = std::ranges::find(reading.warnings, false, &Warning::offersOtherNames);
            if (warning != reading.warnings.end() && noted_.insert(Topic::Reading).second) {
                table_.notes.push_back(warning->sentence);
            }
            if (names_ == Names::Letters && !holds(text, "=")) {
                text = cellOf(reading.expression);
            }
        } catch (const Error&) {
            // It fails again with the matrix, which names the cell.
            return;
        }
    }

    void collectNames(std::string_view text)
    {
        constexpr std::size_t most = 100;
        std::string_view rest = text;
        bool afterNumber = false;
        while (!rest.empty() && all_.size() < most) {
            const auto [c, bytes] = firstCodePoint(rest);
            const std::size_t decimal = lengthOfDecimal(rest);
            std::size_t length = std::max<std::size_t>(decimal, bytes);
            if (isLetter(c) || c == '\\') {
                length =
                    static_cast<std::size_t>(std::find_if_not(rest.begin() + 1, rest.end(), isNamePart) - rest.begin());
            }
            if (isLetter(c) || nameOfLetter(c)) {
                const std::string name(rest.substr(0, length));
                all_.insert(name);
                if (afterNumber) {
                    afterNumbers_.try_emplace(name, text);
                } else {
                    alone_.insert(name);
                }
            }
            const bool exponent = rest.size() < text.size() && text[text.size() - rest.size() - 1] == '^';
            afterNumber = (decimal > 0 && !exponent) || (afterNumber && isBlank(c));
            rest.remove_prefix(length);
        }
    }

    /// Says how the names that could surprise are read.
    void noteNames()
    {
        const auto isNew = [this](const auto& use) {
            return !alone_.contains(use.first) && !isImaginaryUnit(use.first) && use.first != "pi" && use.first != "π";
        };
        if (const auto use = std::ranges::find_if(afterNumbers_, isNew); use != afterNumbers_.end()) {
            table_.notes.push_back("in " + inQuotes(use->second) + ", " + use->first +
                                   " is read as a factor, not as part of the number");
        }
        std::vector<std::string> words;
        std::ranges::copy_if(all_, std::back_inserter(words), [](const std::string& name) {
            return isLetter(name[0]) && partsOf(name).letter == 0 && !functionNamed(name);
        });
        if (!words.empty()) {
            table_.notes.push_back((words.size() == 1 ? "the name " : "the names ") + listed(words) +
                                   (words.size() == 1 ? " is read as one variable" : " are each read as one variable"));
        }
        if (const auto unit = std::ranges::find_if(all_, isImaginaryUnit); unit != all_.end() && all_.contains("h")) {
            table_.notes.push_back("the letter " + *unit + " is read as the imaginary unit, not as a variable");
        }
    }

    Table& table_;
    Names names_;
    /// The indices of the cells that are not numbers.
    std::vector<std::size_t> formulas_;
    std::set<Topic> noted_;
    std::set<std::string> all_;
    /// The names that somewhere do not follow a number, and those that somewhere do, with such a cell.
    std::set<std::string> alone_;
    std::map<std::string, std::string> afterNumbers_;
};

} // namespace

bool isMatrixSymbol(std::string_view text)
{
    const std::string_view stem = text.substr(0, text.ends_with(']') ? text.find('[') : text.size());
    const bool indexed = stem.size() + 2 < text.size() && isDigit(text[stem.size() + 1]) && !holds(stem, " ");
    return indexed || partsOf(text).letter != 0 || (holds(text, "/") && !holds(text, " "));
}

void spellEntries(Table& table, Names names)
{
    EntrySpeller(table, names).run();
}

} // namespace grasp
