#include "core/table_frame.h"
#include "core/text.h"
#include "tables/cells.h"
#include "tables/readers.h"

#include <grasp/expression/reading.h>

#include <algorithm>

namespace grasp {
namespace {

/// A matrix's own text, and what stands around it.
struct Environment {
    std::string_view name;
    std::string_view before;
    std::string_view body;
    std::string_view after;
};

/// Takes a leading group in the given bracket off the text, and gives what it holds.
std::string_view takeGroup(std::string_view& text, char opener)
{
    const std::string_view rest = trimmed(text);
    if (!rest.starts_with(opener)) {
        return {};
    }
    const std::size_t end = requireCloser(rest, 0);
    text = rest.substr(end + 1);
    return rest.substr(1, end - 1);
}

std::optional<Environment> findEnvironment(std::string_view code)
{
    for (const std::string_view command : {"\\pmatrix", "\\matrix"}) {
        if (const std::size_t at = code.find(command); at != std::string_view::npos) {
            std::string_view rest = code.substr(at + command.size());
            const std::string_view body = takeGroup(rest, '{');
            return Environment{command.substr(1), code.substr(0, at), body, rest};
        }
    }
    constexpr std::string_view begin = "\\begin{";
    for (std::size_t at = code.find(begin); at != std::string_view::npos; at = code.find(begin, at + 1)) {
        std::string_view rest = code.substr(at + begin.size());
        const std::string_view name = rest.substr(0, rest.substr(0, 20).find('}'));
        const bool hasColumns = name == "array" || name == "tabular" || name.ends_with("NiceArray");
        if (!hasColumns && (!holds(name, "atrix") || name.size() == rest.size())) {
            continue;
        }
        rest.remove_prefix(std::min(name.size() + 1, rest.size()));
        if (hasColumns || name.ends_with('*') ||
            (rest.starts_with('[') && rest.find_first_not_of("[lcr|") == rest.find(']'))) {
            takeGroup(rest, '[');
        }
        if (hasColumns) {
            takeGroup(rest, '{');
        }
        const std::string closer = "\\end{" + std::string(name) + "}";
        const std::size_t end = rest.find(closer);
        if (end == std::string_view::npos) {
            refuseTable("\\begin{" + std::string(name) + "} is never ended");
        }
        return Environment{name, code.substr(0, at), rest.substr(0, end), rest.substr(end + closer.size())};
    }
    return std::nullopt;
}

/// Leaves out the commands that only set a font, a colour, a rule or a space.
std::string withoutStyle(std::string_view text)
{
    std::string plain;
    while (!text.empty()) {
        const bool command = text[0] == '\\' && text.size() > 1;
        const auto* const nameEnd = command ? std::find_if_not(text.begin() + 1, text.end(), isLetter) : text.begin();
        const std::string_view token(text.begin(), std::max(nameEnd, text.begin() + (command ? 2 : 1)));
        text.remove_prefix(token.size());
        if (isAnyOf(token, {"\\phantom", "\\hphantom", "\\vphantom", "\\color", "\\textcolor", "\\cellcolor", "\\cline",
                            "\\label", "\\noalign", "\\tag", "\\hspace", "\\begin", "\\end"})) {
            takeGroup(text, '{');
        } else if (isAnyOf(token, {"\\,", "\\;", "\\:", "\\!", "\\ ", "~", "\\quad", "\\qquad"})) {
            plain += ' ';
        } else if (token == "\\%") {
            plain += '%';
        } else if (!isAnyOf(token, {"\\displaystyle",
                                    "\\textstyle",
                                    "\\scriptstyle",
                                    "\\mathbf",
                                    "\\boldsymbol",
                                    "\\bm",
                                    "\\textbf",
                                    "\\bf",
                                    "\\rm",
                                    "\\hline",
                                    "\\hdashline",
                                    "\\toprule",
                                    "\\midrule",
                                    "\\bottomrule",
                                    "\\vline",
                                    "\\nonumber",
                                    "\\big",
                                    "\\Big",
                                    "\\bigg",
                                    "\\Bigg",
                                    "\\bigl",
                                    "\\Bigl",
                                    "\\biggl",
                                    "\\Biggl",
                                    "\\bigr",
                                    "\\Bigr",
                                    "\\biggr",
                                    "\\Biggr",
                                    "\\notag",
                                    "\\centering",
                                    "\\(",
                                    "\\)",
                                    "\\[",
                                    "\\]",
                                    "$"})) {
            plain += token;
            // Wikipedia sets a blank between a command and its argument.
            text = token.size() > 2 && text.starts_with(" {") ? text.substr(1) : text;
        }
    }
    return std::string(trimmed(plain));
}

/// In LaTeX letters multiply, even in an entry that holds no command.
std::string infixOfTex(std::string_view tex, std::vector<std::string>& notes)
{
    std::string text = withReplaced(withReplaced(withoutStyle(tex), "{,}", "."), "\\imath", "i");
    while (text.starts_with('{') && closerOf(text.substr(0, 100), 0) == text.size() - 1) {
        text = trimmed(std::string_view(text).substr(1, text.size() - 2));
    }
    if (holds(tex, "{,}") && notes.empty()) {
        notes.emplace_back("commas are read as decimal marks");
    }
    refuseEllipsis(text);
    bool inSubscript = false;
    for (std::size_t k = 1; k < text.size(); ++k) {
        inSubscript = text[k] != '}' && (inSubscript || (text[k] == '{' && text[k - 1] == '_'));
        text[k] = inSubscript && text[k] == ',' ? '_' : text[k];
    }
    if (const FieldKind kind = kindOf(text); kind != FieldKind::Word && kind != FieldKind::Formula) {
        return text;
    }
    try {
        const Reading reading = read(text, ReadOptions{.names = Names::Letters});
        if (!reading.warnings.empty() && notes.size() < 3) {
            notes.push_back(reading.warnings[0].sentence);
        }
        return holds(text, "=") ? text : cellOf(reading.expression);
    } catch (const Error&) {
        // It fails again with the matrix, which can name the cell.
        return text;
    }
}

std::vector<std::vector<std::string_view>> texRowsOf(const std::string& lines)
{
    std::vector<std::vector<std::string_view>> rows;
    for (std::string_view line : split(lines, '\n')) {
        if (line.starts_with('[')) {
            takeGroup(line, '[');
        }
        if (!withoutStyle(line).empty()) {
            rows.push_back(split(line, '&'));
        }
    }
    return rows;
}

std::string withoutFences(std::string text, std::string_view side, std::initializer_list<std::string_view> brackets)
{
    for (const std::string_view bracket : brackets) {
        text = withReplaced(text, std::string(side).append(bracket), " ");
    }
    return text;
}

/// The scalar before the matrix, once any prose, name and opening bracket are taken off. Empty if there is none.
std::string texFactorIn(std::string_view before, std::vector<std::string>& notes)
{
    std::size_t start = 0;
    for (const std::string_view opener :
         {"$", "\\[", "\\(", "<math>", "{\\displaystyle", "\\begin{equation", "\\begin{align"}) {
        if (const std::size_t at = before.rfind(opener); at != std::string_view::npos) {
            start = std::max(start, opener.starts_with("\\b") ? at : at + opener.size());
        }
    }
    const std::string prose =
        withoutStyle(withReplaced(withReplaced(before.substr(0, start), "<math>", ""), "{\\displaystyle", ""));
    if (prose.size() > 1) {
        notes.push_back("skipped " + inQuotes(prose) + " before the formula");
    }
    std::string text = withoutStyle(before.substr(start));
    text.erase(0, text.find_last_of("=:&") + 1);
    const std::size_t fence = text.rfind("\\left");
    if (fence != std::string::npos && !holds(std::string_view(text).substr(fence), "\\right")) {
        text = text.substr(0, fence) + withoutFences(text.substr(fence), "\\left", {"(", "[", "\\{", "\\|", "|", "."});
    }
    text.resize(text.find_last_not_of("{([ ") + 1);
    for (const std::string_view times : {"*", "\\cdot", "\\times"}) {
        text.resize(text.size() - (text.ends_with(times) ? times.size() : 0));
    }
    text = trimmed(text);
    if (!isOneTerm(text) || holds(text, "\\det")) {
        refuseTable(inQuotes(text) + " before the matrix is not understood");
    }
    return text == "-" ? "-1" : text;
}

/// What follows the matrix, without its closing brackets, fonts and punctuation.
std::string texSuffixIn(std::string_view after)
{
    std::string text = withoutStyle(after.substr(0, std::min(after.find("\\in "), after.find("\\in\\"))));
    text = withoutFences(text, "\\right", {")", "]", "\\}", "\\|", "|", "."});
    for (const std::string_view noise :
         {"</math>", "\\\\", "\\mathrm", "\\mathsf", "\\textsf", "\\textrm", "\\text", "\\operatorname"}) {
        text = withReplaced(text, noise, "");
    }
    std::erase_if(text, [](char c) { return holds(" \t{}).,;]", {&c, 1}); });
    const bool statesSize = text.starts_with('_') && holds(text, "\\times") && !holds(text, "^");
    return statesSize ? "" : text;
}

TextCells withTexSuffix(const TextCells& cells, std::string_view after, std::vector<std::string>& notes)
{
    const std::string suffix = texSuffixIn(after);
    if (isAnyOf(suffix, {"^T", "^t", "^\\top", "^\\intercal", "^⊤", "'", "^\\prime"})) {
        return cells.transposed();
    }
    if (isAnyOf(suffix, {"^H", "^*", "^\\ast", "^\\dagger"})) {
        notes.push_back(inQuotes(suffix) + " is read as the conjugate transpose");
        return conjugated(cells.transposed());
    }
    if (!suffix.empty()) {
        refuseTable(inQuotes(trimmed(after)) + " after the matrix is not understood");
    }
    return cells;
}

DelimitedText tabularOf(const std::string& lines)
{
    TabbedWriter writer;
    std::size_t line = 0;
    for (const auto& row : texRowsOf(lines)) {
        ++line;
        for (std::size_t column = 0; column < row.size(); ++column) {
            std::string cell = withReplaced(withoutStyle(row[column]), "{,}", ",");
            const bool braced = cell.starts_with('{') && closerOf(cell, 0) == cell.size() - 1;
            writer.put(line, column, braced ? cell.substr(1, cell.size() - 2) : cell);
        }
    }
    return writer.finish();
}

} // namespace

Found readLatex(std::string_view text)
{
    if (!holds(text, "\\")) {
        return std::nullopt;
    }
    const std::string code =
        withReplaced(withReplaced(withoutTexComments(text, ' '), "\\begin {", "\\begin{"), "\\end {", "\\end{");
    std::optional<Environment> found = findEnvironment(code);
    if (!found && holds(code, " & ") && holds(code, "\\\\ ") && !holds(code, ",")) {
        // Only the rows were copied.
        found = Environment{{}, {}, code, {}};
    }
    if (!found) {
        return std::nullopt;
    }
    if (findEnvironment(found->after) || holds(found->body, "\\begin{") || holds(found->before, "atrix}")) {
        refuseSeveralMatrices();
    }
    const std::string lines = withReplaced(withReplaced(found->body, "\\\\", "\n"), "\\cr", "\n");
    if (found->name == "tabular") {
        return tabularOf(lines);
    }
    Table table;
    TextRows rows;
    for (const auto& row : texRowsOf(lines)) {
        rows.emplace_back();
        for (const std::string_view entry : row) {
            rows.back().push_back(infixOfTex(entry, table.notes));
        }
    }
    table.cells = withTexSuffix(rectangleOf(std::move(rows)), found->after, table.notes);
    if (const std::string factor = texFactorIn(found->before, table.notes); !factor.empty()) {
        table.cells = scaledBy(table.cells, infixOfTex(factor, table.notes));
    }
    return table;
}

} // namespace grasp
