#include "core/text.h"
#include "expression/rational/rational_function.h"

#include <grasp/calculus/rewriting.h>
#include <grasp/calculus/simplify.h>
#include <grasp/expression/writing.h>

#include <algorithm>

namespace grasp {
namespace {

/// A quotient of polynomials in names, with what each name stands for.
struct AbstractQuotient {
    RationalFunction function;
    Bindings meanings;
};

bool hasWholeExponent(const Expression& expression, Index power)
{
    const Index last = expression.op(power - 1) == Op::Negate ? power - 2 : power - 1;
    return expression.op(last) == Op::Number && expression.number(last).isInteger();
}

AbstractQuotient abstracted(const Expression& expression)
{
    constexpr std::size_t mostIndeterminates = 100;
    // The elements that are arithmetic on the outside, and the heads of all other parts, from the right.
    std::vector<std::pair<Index, std::string>> elements;
    AbstractQuotient result{RationalFunction::constant(makeRing({}), 0), {}};
    for (Index after = expression.size(); after > 0;) {
        const Index i = after - 1;
        const Op op = expression.op(i);
        const bool isArithmetic = op == Op::Number || op == Op::Negate ||
                                  (isBinary(op) && (op != Op::Power || hasWholeExponent(expression, i)));
        std::string name;
        if (!isArithmetic) {
            // Constants come first in a product, and functions last.
            const Expression part = expression.subexpression(i);
            name =
                (part.variables().empty() ? "a" : "b") + std::string(isOperand(op) ? "a" : "b") + toPostfix(part) + " ";
            result.meanings[name] = part;
            requireWithin(static_cast<double>(result.meanings.size()), mostIndeterminates, "the expression",
                          "variable");
        }
        elements.emplace_back(i, name);
        after = isArithmetic ? i : expression.leftBound(i);
    }
    std::ranges::reverse(elements);
    ExpressionBuilder builder;
    for (const auto& [i, name] : elements) {
        if (name.empty()) {
            builder.element(expression, i);
        } else {
            builder.variable(name);
        }
    }
    std::vector<std::string> names;
    for (const auto& [name, meaning] : result.meanings) {
        names.push_back(name);
    }
    result.function = toRationalFunction(builder.finish(), makeRing(std::move(names)));
    return result;
}

/// Without its sign, and with the factors in a reader's order.
Expression productOf(const Polynomial& polynomial)
{
    Polynomial::Factors factors = polynomial.factors();
    factors.constant = abs(factors.constant);
    std::ranges::sort(factors.powers, {}, [](const auto& power) {
        const Polynomial& base = power.first;
        Polynomial::Exponents leading = base.exponents(0);
        std::ranges::transform(leading, leading.begin(), std::bit_not());
        return std::tuple(base.terms() > 1, base.degree(), leading, base.coefficient(base.terms() - 1));
    });
    return toExpression(factors);
}

Expression quotientOf(const AbstractQuotient& quotient, const Expression& top, bool negated)
{
    ExpressionBuilder builder;
    builder.append(top);
    if (!quotient.function.denominator.isOne()) {
        builder.append(productOf(quotient.function.denominator)).apply(Op::Divide);
    }
    return substitute((negated ? builder.apply(Op::Negate) : builder).finish(), quotient.meanings);
}

} // namespace

Expression factor(const Expression& expression)
{
    const AbstractQuotient quotient = abstracted(expression);
    const Polynomial& top = quotient.function.real;
    return top.isZero() ? Expression() : quotientOf(quotient, productOf(top), top.sign() < 0);
}

Expression overOneDenominator(const Expression& expression)
{
    const AbstractQuotient quotient = abstracted(expression);
    return quotientOf(quotient, toExpression(quotient.function.real), false);
}

} // namespace grasp
