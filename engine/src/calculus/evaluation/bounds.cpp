#include "calculus/evaluation/bounds.h"

#include "precision/ball_functions.h"

#include <grasp/expression/fold.h>

#include <algorithm>
#include <array>

namespace grasp {

namespace {

Rational rationalOf(const arf_struct* number)
{
    Integer mantissa;
    Integer exponent;
    arf_get_fmpz_2exp(raw(mantissa), raw(exponent), number);
    return Rational(mantissa) * pow(Rational(2), exponent);
}

MaybeBounds byBalls(const Expression& expression, Index i, std::span<const MaybeBounds> operands, slong precision)
{
    std::vector<Ball> balls;
    for (const MaybeBounds& operand : operands) {
        Ball& ball = balls.emplace_back(operand->lower, precision);
        if (!operand->isPoint()) {
            arb_union(ball.get(), ball.get(), Ball(operand->upper, precision).get(), precision);
        }
    }
    const Ball result = applyToBalls(expression, i, balls, precision);
    if (!result.isFinite()) {
        return std::nullopt;
    }
    Scoped<arf_struct, arf_init, arf_clear> lower;
    Scoped<arf_struct, arf_init, arf_clear> upper;
    arb_get_interval_arf(lower.get(), upper.get(), result.get(), precision);
    return Bounds{rationalOf(lower.get()), rationalOf(upper.get())};
}

Rational exactly(Op op, const Rational& x, const Rational& y)
{
    switch (op) {
    case Op::Add: return x + y;
    case Op::Subtract: return x - y;
    case Op::Multiply: return x * y;
    case Op::Divide: return x / y;
    default: return pow(x, y.numerator());
    }
}

/// Whether it is monotone on its domain, which is an interval, or on each side of 0.
bool dependsOnEnds(Op op)
{
    using enum Op;
    constexpr std::array all{Exp,  Ln,   Log10, Log2,  Sqrt,  Cbrt, Asin, Acos, Atan,
                             Sinh, Tanh, Asinh, Acosh, Atanh, Erf,  Abs,  Cosh};
    return std::ranges::find(all, op) != all.end();
}

/// A ball around a wide interval would give far wider bounds.
MaybeBounds byEnds(const Expression& expression, Index i, const Bounds& operand, slong precision)
{
    std::vector<Rational> ends;
    for (const Rational& place : {operand.lower, operand.upper, operand.holdsZero() ? Rational() : operand.lower}) {
        const MaybeBounds point = Bounds{place, place};
        const MaybeBounds value = byBalls(expression, i, {&point, 1}, precision);
        if (!value) {
            return std::nullopt;
        }
        ends.push_back(value->lower);
        ends.push_back(value->upper);
    }
    return Bounds{std::ranges::min(ends), std::ranges::max(ends)};
}

} // namespace

MaybeBounds boundsOf(const Expression& expression, Index i, std::span<const MaybeBounds> operands, long precision)
{
    const Op op = expression.op(i);
    if (op == Op::Number) {
        return Bounds{expression.number(i), expression.number(i)};
    }
    if (!std::ranges::all_of(operands, &MaybeBounds::has_value)) {
        return std::nullopt;
    }
    if (op == Op::Negate) {
        return Bounds{-operands[0]->upper, -operands[0]->lower};
    }
    if (operands.size() == 1 && !operands[0]->isPoint() && dependsOnEnds(op)) {
        return byEnds(expression, i, *operands[0], precision);
    }
    if (!isBinary(op)) {
        return byBalls(expression, i, operands, precision);
    }
    const Bounds& a = *operands[0];
    const Bounds& b = *operands[1];
    const bool wholePower = op == Op::Power && b.isPoint() && b.lower.isInteger() && abs(b.lower) <= 1000 &&
                            (b.lower.sign() >= 0 || !a.holdsZero());
    if ((op == Op::Power && !wholePower) || (op == Op::Divide && b.holdsZero())) {
        return byBalls(expression, i, operands, precision);
    }
    std::vector<Rational> ends;
    for (const Rational& x : {a.lower, a.upper}) {
        for (const Rational& y : {b.lower, b.upper}) {
            ends.push_back(exactly(op, x, y));
        }
    }
    if (wholePower && a.holdsZero() && !b.lower.isZero()) {
        ends.emplace_back();
    }
    return Bounds{std::ranges::min(ends), std::ranges::max(ends)};
}

MaybeBounds boundsOfConstant(const Expression& constant, long precision)
{
    return foldPostfix<MaybeBounds>(constant, [&](Index i, std::span<const MaybeBounds> operands) {
        return boundsOf(constant, i, operands, precision);
    });
}

} // namespace grasp
