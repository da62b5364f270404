#include "core/text.h"
#include "expression/names.h"

#include <grasp/expression/bindings.h>
#include <grasp/expression/reading.h>

#include <algorithm>
#include <set>

namespace grasp {
namespace {

/// A comma inside brackets belongs to a call or to a subscript.
std::vector<std::string_view> splitOutsideBrackets(std::string_view text, std::string_view separators)
{
    std::vector<std::string_view> parts;
    std::size_t begin = 0;
    int depth = 0;
    for (std::size_t k = 0; k < text.size(); ++k) {
        const char c = text[k];
        const bool escaped = k > 0 && text[k - 1] == '\\';
        if (c == '(' || c == '[' || c == '{') {
            ++depth;
        } else if (c == ')' || c == ']' || c == '}') {
            --depth;
        } else if (depth == 0 && !escaped && separators.find(c) != std::string_view::npos) {
            parts.push_back(text.substr(begin, k - begin));
            begin = k + 1;
        }
    }
    parts.push_back(text.substr(begin));
    return parts;
}

void readBinding(std::string_view text, Span part, std::optional<Names> names, Bindings& bindings)
{
    const std::string_view piece = text.substr(part.begin, part.size());
    if (trimmed(piece).empty()) {
        return;
    }
    const std::size_t equals = piece.find('=');
    const auto name = variableName(piece.substr(0, equals));
    if (equals == std::string_view::npos || !name) {
        throwSyntax("a value is given as name=value, such as x=1.5", part);
    }
    const auto offset = static_cast<std::uint32_t>(part.begin + equals + 1);
    const std::string_view value = piece.substr(equals + 1);
    const Expression expression = withOffset(offset, [&] { return names ? parseAs(value, *names) : parse(value); });
    if (!bindings.emplace(*name, expression).second) {
        throwSyntax(inQuotes(*name) + " is given twice", part);
    }
}

Bindings readEachBinding(std::string_view text, std::optional<Names> names)
{
    Bindings bindings;
    for (const std::string_view part : splitOutsideBrackets(text, ",;")) {
        readBinding(text, spanOf(part, text), names, bindings);
    }
    return bindings;
}

bool holdsVariable(const Expression& expression, std::string_view name)
{
    for (Index i = 0; i < expression.size(); ++i) {
        if (expression.op(i) == Op::Variable && expression.text(i) == name) {
            return true;
        }
    }
    return false;
}

} // namespace

Bindings readBindings(std::string_view text)
{
    return readEachBinding(text, std::nullopt);
}

Bindings readBindingsAs(std::string_view text, Names names)
{
    return readEachBinding(text, names);
}

Ranges readRanges(std::string_view text, Names names)
{
    // Each end is read with the other blanked out, so that the place of a fault stays true.
    std::string lower(text);
    std::string upper(text);
    for (const std::string_view part : splitOutsideBrackets(text, ",;")) {
        const std::size_t start = spanOf(part, text).begin;
        const std::size_t equals = part.find('=');
        const std::string_view value = trimmed(part.substr(equals + 1));
        const bool bracketed =
            value.starts_with('[') && value.ends_with(']') && value.find(',') != std::string_view::npos;
        const std::size_t colon = part.find(bracketed ? ',' : ':');
        if (bracketed) {
            lower[spanOf(value, text).begin] = ' ';
            upper[spanOf(value, text).end - 1] = ' ';
        }
        if (colon != std::string_view::npos && equals < colon) {
            lower.replace(start + colon, part.size() - colon, part.size() - colon, ' ');
            upper.replace(start + equals + 1, colon - equals, colon - equals, ' ');
        }
    }
    Ranges ranges;
    ranges.lower = readBindingsAs(lower, names);
    ranges.upper = readBindingsAs(upper, names);
    return ranges;
}

std::vector<std::string> readVariables(std::string_view text)
{
    std::vector<std::string> names;
    for (const std::string_view part : splitOutsideBrackets(text, ",")) {
        const auto name = variableName(part);
        if (!name) {
            throwSyntax(trimmed(part).empty() ? "a variable’s name is missing"
                                              : inQuotes(trimmed(part)) + " is not a variable’s name",
                        spanOf(part, text));
        }
        names.push_back(*name);
    }
    return names;
}

std::string variableIn(const Expression& expression, const std::string& name)
{
    const auto other = otherSpelling(name);
    return other && !holdsVariable(expression, name) && holdsVariable(expression, *other) ? *other : name;
}

Bindings bindingsFor(const Expression& expression, const Bindings& bindings)
{
    Bindings values;
    const std::vector<std::string> variables = expression.variables();
    for (const std::string& name : variables) {
        auto bound = bindings.find(name);
        const auto other = bound == bindings.end() ? otherSpelling(name) : std::nullopt;
        if (other && !std::ranges::binary_search(variables, *other)) {
            bound = bindings.find(*other);
        }
        if (bound != bindings.end()) {
            values.emplace(name, bound->second);
        }
    }
    return values;
}

void unifySubscripts(std::span<Expression> expressions)
{
    std::set<std::string> all;
    std::set<std::string> toldApart;
    for (const Expression& expression : expressions) {
        const std::vector<std::string> names = expression.variables();
        for (const std::string& name : names) {
            all.insert(name);
            if (std::ranges::binary_search(names, otherSpelling(name).value_or(""))) {
                toldApart.insert(name);
            }
        }
    }
    Bindings renamed;
    for (const std::string& name : all) {
        const std::string other = otherSpelling(name).value_or("");
        if (other.size() == name.size() + 1 && all.contains(other) && !toldApart.contains(name)) {
            renamed.emplace(name, ExpressionBuilder().variable(other).finish());
        }
    }
    if (renamed.empty()) {
        return;
    }
    for (Expression& expression : expressions) {
        expression = substitute(expression, renamed);
    }
}

Expression substitute(const Expression& expression, const Bindings& bindings)
{
    const Bindings values = bindingsFor(expression, bindings);
    ExpressionBuilder builder;
    for (Index i = 0; i < expression.size(); ++i) {
        const auto bound = expression.op(i) == Op::Variable ? values.find(expression.text(i)) : values.end();
        if (bound == values.end()) {
            builder.element(expression, i);
        } else {
            builder.append(bound->second);
        }
    }
    return builder.finish();
}

void requireConstant(const Expression& expression)
{
    for (Index i = 0; i < expression.size(); ++i) {
        if (expression.op(i) == Op::Call) {
            throw Error(ErrorKind::Domain, "the function " + inQuotes(expression.text(i)) + " has no known values");
        }
    }
    if (const std::vector<std::string> names = expression.variables(); !names.empty()) {
        throw Error(ErrorKind::Domain, "no value is given for " + listed(names));
    }
}

} // namespace grasp
