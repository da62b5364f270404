#include "targets.h"

#include <grasp/expression/reading.h>
#include <grasp/expression/stack_trace.h>
#include <grasp/expression/writing.h>

void grasp::fuzz::expressions(std::string_view bytes)
{
    const auto notation = static_cast<Notation>(bytes.size() % 4 % 3);
    const Expression expression = read(bytes, notation).expression;
    for (const Notation other : {Notation::Infix, Notation::Postfix, Notation::Prefix}) {
        verify("it reads back", [&] {
            return read(write(expression, other, {Parentheses::Exact}).text, other).expression == expression;
        });
    }
    verify("LaTeX reads back", [&] { return parse(toLatex(expression, Parentheses::Exact)).size() > 0; });
    verify("it can be shown",
           [&] { return !toMathMl(expression).empty() && !tracePostfixToInfix(expression).steps.empty(); });
}
