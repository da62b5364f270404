#include "calculus/algebra/spelling.h"

#include <grasp/numbers/decimal.h>

namespace grasp {
namespace {

bool isTypedDecimal(const Expression& typed, Index i)
{
    return typed.op(i) == Op::Number && typed.text(i).find_first_of(".-") != std::string_view::npos &&
           !typed.number(i).isInteger();
}

/// Whether it is a product or a quotient that starts with a minus sign and holds a sum.
bool isFallingProduct(const Expression& typed, Index i)
{
    bool holdsSum = false;
    for (Index k = typed.leftBound(i); k < i; ++k) {
        holdsSum = holdsSum || typed.op(k) == Op::Add || typed.op(k) == Op::Subtract;
    }
    while (typed.op(i) == Op::Multiply || typed.op(i) == Op::Divide) {
        i = typed.firstOperand(i);
    }
    return holdsSum && typed.op(i) == Op::Negate;
}

} // namespace

Spelling::Spelling(const Expression& typed, TermReader& reader)
{
    // Parts are read again one by one, which only a short input can afford.
    constexpr Index longestStudied = 300;
    std::optional<Index> lastDecimal;
    for (Index i = 0; i < typed.size(); ++i) {
        const Op op = typed.op(i);
        if (isTypedDecimal(typed, i)) {
            decimals_.emplace(typed.number(i), typed.text(i));
            lastDecimal = i;
        }
        const auto holdsDecimal = [&](Index part) { return lastDecimal && *lastDecimal >= typed.leftBound(part); };
        hasDecimalExponents_ = hasDecimalExponents_ || (op == Op::Power && holdsDecimal(i - 1));
        if (typed.size() > longestStudied) {
            continue;
        }
        if ((op == Op::Add || op == Op::Subtract) && holdsDecimal(i)) {
            const Value sum = reader.read(typed.subexpression(i));
            scales_.emplace(sum.term, abs(sum.weight));
        }
        const bool exponential = op == Op::Exp || (op == Op::Power && typed.op(typed.firstOperand(i)) == Op::E);
        if (exponential && isFallingProduct(typed, i - 1)) {
            Expression exponent = typed.subexpression(i - 1);
            Value value = reader.read(exponent);
            fallingExponents_.emplace_back(std::move(value), std::move(exponent));
        }
    }
}

std::optional<std::string> Spelling::asDecimal(const Rational& number) const
{
    constexpr std::size_t mostDigits = 16;
    if (decimals_.empty() || number.isInteger()) {
        return std::nullopt;
    }
    if (const auto typed = decimals_.find(number); typed != decimals_.end()) {
        return typed->second;
    }
    std::string digits = toDecimal(number, mostDigits).toString();
    if (Rational::parseDecimal(digits) != number) {
        return std::nullopt;
    }
    return digits;
}

Rational Spelling::scaleOf(Term sum) const
{
    const auto typed = scales_.find(sum);
    return typed == scales_.end() ? 1 : typed->second;
}

const Expression* Spelling::fallingExponent(const Value& exponent) const
{
    const auto typed = std::ranges::find(fallingExponents_, exponent, &std::pair<Value, Expression>::first);
    return typed == fallingExponents_.end() ? nullptr : &typed->second;
}

} // namespace grasp
