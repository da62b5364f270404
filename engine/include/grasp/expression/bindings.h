#pragma once

#include <grasp/expression/notation.h>

#include <map>

namespace grasp {

/// Values for variables. They are expressions, so that x = pi/4 is exact.
using Bindings = std::map<std::string, Expression, std::less<>>;

/// Reads `x=1.5, y=pi/4`. Commas or semicolons separate. A syntax error's span lies in `text`.
[[nodiscard]] Bindings readBindings(std::string_view text);
/// The same, with the values read in this mode. The name before an equals sign is always one name.
[[nodiscard]] Bindings readBindingsAs(std::string_view text, Names names);

/// The two ends of each variable's interval.
struct Ranges {
    Bindings lower;
    Bindings upper;
};

/// Reads `x=1:2, y=0.5, z=[3, 4]`.
[[nodiscard]] Ranges readRanges(std::string_view text, Names names = Names::Words);

/// Reads `x, y`.
[[nodiscard]] std::vector<std::string> readVariables(std::string_view text);

/// The variable of the expression that `name` stands for. That is `name` itself, except that x1 and x_1, or phi and
/// varphi, stand for each other where only one of them occurs.
[[nodiscard]] std::string variableIn(const Expression& expression, const std::string& name);

/// The values of the expression's own variables, each under the spelling that it has there.
[[nodiscard]] Bindings bindingsFor(const Expression& expression, const Bindings& bindings);

/// Makes separately read expressions agree: where one has x1 and another x_1, and none has both, all get x_1.
void unifySubscripts(std::span<Expression> expressions);

/// Replaces all bound variables at once.
[[nodiscard]] Expression substitute(const Expression& expression, const Bindings& bindings);

/// Throws a domain error that names the expression's variables or its first unknown function, if it has any.
void requireConstant(const Expression& expression);

} // namespace grasp
