#include "calculus/evaluation/defined_constant.h"
#include "core/text.h"

#include <grasp/calculus/evaluate.h>
#include <grasp/core/limits.h>
#include <grasp/expression/writing.h>

#include <algorithm>

namespace grasp {
namespace {

slong precisionFor(std::size_t digits)
{
    return static_cast<slong>(digits) * 10 / 3 + 32;
}

slong highestPrecisionFor(std::size_t digits)
{
    return std::max(4 * precisionFor(digits), DefinedConstant::usualHighestPrecision);
}

ProvenValue digitsOfFraction(const Rational& fraction, std::size_t digits)
{
    const Decimal decimal = toDecimal(fraction, digits);
    return {decimal, Rational::parseDecimal(decimal.toString()) == fraction, std::nullopt, fraction};
}

ProvenValue encloseToDigits(const Expression& constant, std::size_t digits, const JobControl& control)
{
    for (slong precision = precisionFor(digits);; precision *= 2) {
        const Ball ball = enclose(constant, precision, control);
        // A value that has only just been told from zero needs one more round for its digits.
        const slong allowance = arb_contains_zero(ball.get()) ? 1 : 2;
        const bool last = precision >= allowance * highestPrecisionFor(digits);
        if (auto decimal = ball.rounded(digits, last)) {
            return {std::move(*decimal), arb_is_zero(ball.get()) != 0};
        }
        if (!last) {
            continue;
        }
        const bool tiny = ball.isFinite() && ball.magnitudeBound().exponent < -static_cast<slong>(digits);
        if (tiny && arb_contains_zero(ball.get())) {
            return {.decimal = {}, .zeroWithin = ball.magnitudeBound()};
        }
        throw Error(ErrorKind::Limit, "the value is not settled at " + counted(precision, "bit") +
                                          "; it may lie on a jump or on the edge of a domain");
    }
}

} // namespace

void requireDefined(const Expression& expression, const Bindings& bindings, const JobControl& control)
{
    const DefinedConstant defined(expression, bindings, control);
}

Expression evaluateExactly(const Expression& expression, const Bindings& bindings, const JobControl& control)
{
    return DefinedConstant(expression, bindings, control).exactForm().expression;
}

ProvenValue evaluate(const Expression& expression, const Bindings& bindings, std::size_t digits,
                     const JobControl& control)
{
    digits = std::max<std::size_t>(digits, 1);
    requireWithin(static_cast<double>(digits), limits::digits, "the precision", "digit");
    DefinedConstant constant(expression, bindings, control, highestPrecisionFor(digits));
    // A number too large to hold exactly still has leading digits.
    const auto exact = withinLimits([&] { return constant.exactForm(); });
    if (exact && exact->fraction) {
        if (auto value = withinLimits([&] { return digitsOfFraction(*exact->fraction, digits); })) {
            return std::move(*value);
        }
    }
    return encloseToDigits(exact ? exact->expression : constant.typed(), digits, control);
}

std::vector<StackedValue> evaluateOnStack(const Expression& expression, const Bindings& bindings, bool prefixFromRight,
                                          const JobControl& control)
{
    constexpr std::size_t mostElements = 2'000;
    constexpr std::size_t longestFraction = 12;
    requireWithin(expression.size(), mostElements, "an expression that is evaluated step by step", "element");
    requireDefined(expression, bindings, control);
    std::vector<Index> order = prefixOrder(expression);
    if (prefixFromRight) {
        std::ranges::reverse(order);
    } else {
        std::ranges::sort(order);
    }
    std::vector<StackedValue> steps;
    for (const Index element : order) {
        const ProvenValue value = evaluate(expression.subexpression(element), bindings, 6, control);
        const bool isShort = value.fraction && value.fraction->toString().size() <= longestFraction;
        const bool asFraction = isShort && (!value.exact || value.fraction->isInteger());
        steps.push_back(
            {element, asFraction ? value.fraction->toString() : value.decimal.toString(), isShort || value.exact});
    }
    return steps;
}

} // namespace grasp
