#pragma once

#include <grasp/expression/expression.h>

#include <map>

namespace grasp {

/// Values for variables. They are expressions, so that x = pi/4 is exact.
using Bindings = std::map<std::string, Expression, std::less<>>;

/// Reads `x=1.5, y=pi/4`. Commas or semicolons separate. A syntax error's span lies in `text`.
[[nodiscard]] Bindings readBindings(std::string_view text);

/// Reads `x, y`.
[[nodiscard]] std::vector<std::string> readVariables(std::string_view text);

/// Replaces all bound variables at once.
[[nodiscard]] Expression substitute(const Expression& expression, const Bindings& bindings);

/// Throws a domain error that names the expression's variables or its first unknown function, if it has any.
void requireConstant(const Expression& expression);

} // namespace grasp
