#include "calculus/algebra/expansion.h"
#include "calculus/algebra/shortener.h"
#include "calculus/algebra/term_reader.h"
#include "calculus/algebra/term_writer.h"

#include <grasp/calculus/simplify.h>
#include <grasp/expression/writing.h>

namespace grasp {

Expression simplify(const Expression& expression, const JobControl& control)
{
    Algebra algebra(control);
    TermReader reader(algebra);
    Shortener shortener(algebra, Shortener::Effort::Thorough);
    // A shorter form can open the way to another, so the search runs until a form comes round again. Taking the same
    // form out of that cycle, wherever it is entered, is what makes simplifying twice the same as simplifying once.
    std::vector<Expression> forms;
    Expression next = toExpression(algebra.graph(), shortener.shorten(reader.read(expression)));
    while (std::ranges::find(forms, next) == forms.end()) {
        control.poll();
        forms.push_back(std::move(next));
        next = toExpression(algebra.graph(), shortener.shorten(reader.read(forms.back())));
    }
    return *std::min_element(std::ranges::find(forms, next), forms.end(), [](const Expression& a, const Expression& b) {
        return std::pair(a.size(), toPostfix(a)) < std::pair(b.size(), toPostfix(b));
    });
}

Expression simplifyAsTyped(const Expression& expression, const Expression& typed, const JobControl& control)
{
    Algebra algebra(control);
    TermReader reader(algebra);
    const Value simple = reader.read(simplify(expression, control));
    return toExpression(algebra.graph(), simple, Spelling(typed, reader));
}

Expression expand(const Expression& expression, const JobControl& control)
{
    Algebra algebra(control);
    return toExpression(algebra.graph(), expandFully(algebra, TermReader(algebra).read(expression)));
}

} // namespace grasp
