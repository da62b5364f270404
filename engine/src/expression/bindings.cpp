#include "core/text.h"

#include <grasp/expression/bindings.h>
#include <grasp/expression/reading.h>

namespace grasp {
namespace {

void readBinding(std::string_view text, Span part, Bindings& bindings)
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
    if (!bindings.emplace(*name, withOffset(offset, [&] { return parse(piece.substr(equals + 1)); })).second) {
        throwSyntax(inQuotes(*name) + " is given twice", part);
    }
}

} // namespace

Bindings readBindings(std::string_view text)
{
    Bindings bindings;
    std::uint32_t begin = 0;
    int depth = 0;
    for (std::uint32_t end = 0; end <= text.size(); ++end) {
        const char c = end < text.size() ? text[end] : '\0';
        depth += (c == '(' ? 1 : 0) - (c == ')' ? 1 : 0);
        if (end == text.size() || (depth == 0 && (c == ',' || c == ';'))) {
            readBinding(text, {std::exchange(begin, end + 1), end}, bindings);
        }
    }
    return bindings;
}

std::vector<std::string> readVariables(std::string_view text)
{
    std::vector<std::string> names;
    for (const std::string_view part : split(text, ',')) {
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

Expression substitute(const Expression& expression, const Bindings& bindings)
{
    ExpressionBuilder builder;
    for (Index i = 0; i < expression.size(); ++i) {
        const auto bound = expression.op(i) == Op::Variable ? bindings.find(expression.text(i)) : bindings.end();
        bound == bindings.end() ? builder.element(expression, i) : builder.append(bound->second);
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
