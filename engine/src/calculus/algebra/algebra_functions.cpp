#include "calculus/algebra/algebra.h"
#include "calculus/algebra/term_writer.h"
#include "core/text.h"
#include "numbers/flint.h"

#include <grasp/core/error.h>
#include <grasp/core/limits.h>
#include <grasp/expression/writing.h>

#include <cmath>

namespace grasp {
namespace {

bool isAmong(Op op, std::initializer_list<Op> ops)
{
    return std::ranges::find(ops, op) != ops.end();
}

bool isOdd(Op op)
{
    using enum Op;
    return isAmong(op, {Sin, Tan, Cot, Csc, Asin, Atan, Sinh, Tanh, Coth, Asinh, Atanh, Cbrt, Sign, Erf, Csch, Acsc,
                        Acoth, Acsch});
}

bool isEven(Op op)
{
    return isAmong(op, {Op::Cos, Op::Sec, Op::Cosh, Op::Sech});
}

/// Whether outer(inner(x)) is x wherever it is defined.
bool undoes(Op outer, Op inner)
{
    using enum Op;
    constexpr auto pairs = std::to_array<std::pair<Op, Op>>({{Sin, Asin},
                                                             {Cos, Acos},
                                                             {Tan, Atan},
                                                             {Cot, Acot},
                                                             {Sinh, Asinh},
                                                             {Cosh, Acosh},
                                                             {Tanh, Atanh},
                                                             {Asinh, Sinh},
                                                             {Atanh, Tanh},
                                                             {Sec, Asec},
                                                             {Csc, Acsc},
                                                             {Coth, Acoth},
                                                             {Sech, Asech},
                                                             {Csch, Acsch},
                                                             {Acoth, Coth},
                                                             {Acsch, Csch},
                                                             {Ln, Exp}});
    return std::ranges::find(pairs, std::pair(outer, inner)) != pairs.end();
}

bool isDefinedAt(Op op, const Rational& x)
{
    switch (op) {
    case Op::Ln:
    case Op::Log10:
    case Op::Log2: return x.sign() > 0;
    case Op::Asin:
    case Op::Acos: return abs(x) <= 1;
    case Op::Atanh: return abs(x) < 1;
    case Op::Acosh: return x >= 1;
    case Op::Asec:
    case Op::Acsc: return abs(x) >= 1;
    case Op::Acoth: return abs(x) > 1;
    case Op::Asech: return x.sign() > 0 && x <= 1;
    case Op::Factorial: return x.isInteger() && x.sign() >= 0;
    case Op::Csch:
    case Op::Acsch:
    case Op::Coth: return !x.isZero();
    default: return true;
    }
}

[[noreturn]] void throwUndefined(Op op, const std::string& where)
{
    throw Error(ErrorKind::Domain, "the function " + std::string(info(op).name) + " is undefined " + where);
}

/// Of the larger of a positive fraction's numerator and denominator.
double logarithmOfHeight(const Rational& x)
{
    return fmpz_dlog(raw(std::max(x.numerator(), x.denominator())));
}

/// The fraction k with base^k = x, for positive numbers and a base other than 1.
std::optional<Value> rationalLogarithm(const Rational& x, const Rational& base)
{
    // With k = p/q both are powers of one fraction, so their heights give |k|, and q is at most the base's bits.
    const double ratio = logarithmOfHeight(x) / logarithmOfHeight(base);
    const auto mostDegree = static_cast<std::int64_t>(std::max(base.numerator().bits(), base.denominator().bits()));
    for (std::int64_t q = 1; q <= mostDegree; ++q) {
        const double estimate = ratio * static_cast<double>(q);
        if (std::abs(estimate - std::round(estimate)) <= 1e-13 * estimate) {
            const std::int64_t p = std::llround(estimate) * ((x < 1) == (base < 1) ? 1 : -1);
            const auto root = exactRoot(base, q);
            return root && pow(*root, p) == x ? std::optional(Value{Rational(p, q)}) : std::nullopt;
        }
    }
    return std::nullopt;
}

Integer factorialOf(const Rational& whole)
{
    const double n = whole.toDouble();
    requireWithin(n * std::log2(n + 1), limits::numberBits, "the factorial", "bit");
    Integer result;
    fmpz_fac_ui(raw(result), static_cast<ulong>(n));
    return result;
}

std::optional<Value> valueAtNumber(Op op, const Rational& x)
{
    if (!isDefinedAt(op, x)) {
        throwUndefined(op, "at " + x.toString());
    }
    if (x.isZero() && (isOdd(op) || isEven(op))) {
        return Value{isOdd(op) ? 0 : 1};
    }
    switch (op) {
    case Op::Ln:
    case Op::Asech:
    case Op::Acosh: return x.isOne() ? std::optional(Value{}) : std::nullopt;
    case Op::Log10:
    case Op::Log2: return rationalLogarithm(x, op == Op::Log2 ? 2 : 10);
    case Op::Sign: return Value{x.sign()};
    case Op::Factorial: return Value{factorialOf(x)};
    case Op::Cbrt: {
        const auto root = exactRoot(abs(x), 3);
        return root ? std::optional(Value{*root * x.sign()}) : std::nullopt;
    }
    default: return std::nullopt;
    }
}

} // namespace

/// sin(halfTurns·π) at the multiples of 30° and 45°.
std::optional<Value> Algebra::sineOfTurn(const Rational& halfTurns)
{
    const Integer whole = floor(halfTurns);
    const Rational angle = std::min(halfTurns - whole, Rational(1) - (halfTurns - whole));
    const auto table =
        std::to_array<std::pair<Rational, int>>({{0, 0}, {{1, 6}, 1}, {{1, 4}, 2}, {{1, 3}, 3}, {{1, 2}, 4}});
    for (const auto& [known, square] : table) {
        if (angle == known) {
            return Rational(whole.isEven() ? 1 : -1, 2) * raise({square}, {1, 2});
        }
    }
    return std::nullopt;
}

std::optional<Value> Algebra::trigonometric(Op op, const Rational& halfTurns)
{
    const auto sine = sineOfTurn(halfTurns);
    if (!sine) {
        return std::nullopt;
    }
    const Value cosine = *sineOfTurn(halfTurns + Rational(1, 2));
    const int sinePower = (isAmong(op, {Op::Sin, Op::Tan}) ? 1 : 0) - (isAmong(op, {Op::Cot, Op::Csc}) ? 1 : 0);
    const int cosinePower = (isAmong(op, {Op::Cos, Op::Cot}) ? 1 : 0) - (isAmong(op, {Op::Tan, Op::Sec}) ? 1 : 0);
    if ((sinePower < 0 && sine->isZero()) || (cosinePower < 0 && cosine.isZero())) {
        throwUndefined(op, "at " + toInfix(toExpression(graph_, halfTurns * pi())));
    }
    return product(std::array{Factor{*sine, sinePower}, Factor{cosine, cosinePower}});
}

std::optional<Value> Algebra::inverseTrigonometric(Op op, const Value& argument)
{
    const auto powers = graph_[argument.term].parts;
    const bool rootOfNumber = graph_[argument.term].kind == TermKind::Product && powers.size() == 1 &&
                              graph_[powers[0].term].kind == TermKind::Radicand &&
                              graph_[powers[0].term].parts[0].isNumber();
    if (!argument.isNumber() && !rootOfNumber) {
        return std::nullopt;
    }
    const bool tangent = op == Op::Atan || op == Op::Acot;
    const bool reciprocal = op == Op::Asec || op == Op::Acsc;
    const Value ratio = reciprocal ? raise(argument, -1) : argument;
    for (const int twelfths : {0, 2, -2, 3, -3, 4, -4, 6, -6}) {
        const Rational angle(twelfths, 12);
        if ((!tangent || std::abs(twelfths) != 6) && trigonometric(tangent ? Op::Tan : Op::Sin, angle) == ratio) {
            return (isAmong(op, {Op::Asin, Op::Atan, Op::Acsc}) ? angle : Rational(1, 2) - angle) * pi();
        }
    }
    return std::nullopt;
}

std::optional<Value> Algebra::cubeRootOfCube(const Value& argument)
{
    const std::optional<Rational> root = exactRoot(argument.weight, 3);
    std::vector<Factor> factors{{root ? Value{*root} : applied(Op::Cbrt, {argument.weight})}};
    Part single;
    for (const Part& power : graph_.factorsOf(argument.term, single)) {
        factors.push_back({{1, power.term}, power.weight / 3});
        if (!factors.back().exponent.isInteger()) {
            return std::nullopt;
        }
    }
    return product(factors);
}

std::optional<Value> Algebra::exactValue(Op op, const Value& argument)
{
    if (info(op).family == Family::Circular && (argument.isZero() || graph_.is(argument.term, Op::Pi))) {
        return trigonometric(op, argument.weight);
    }
    if (auto value = argument.isNumber() ? valueAtNumber(op, argument.weight) : std::nullopt) {
        return value;
    }
    if (info(op).family == Family::InverseCircular) {
        return inverseTrigonometric(op, argument);
    }
    if (op == Op::Cbrt && graph_[argument.term].kind == TermKind::Product && !argument.isNumber()) {
        return cubeRootOfCube(argument);
    }
    if (argument.weight.isOne() && undoes(op, graph_[argument.term].op)) {
        return graph_[argument.term].parts[0];
    }
    return std::nullopt;
}

std::optional<Value> Algebra::exactLogarithm(const Value& first, const Value& second)
{
    if ((first.isNumber() && first.weight.sign() <= 0) ||
        (second.isNumber() && (second.weight.sign() <= 0 || second.weight.isOne()))) {
        throwUndefined(Op::Log, "unless its argument is positive and its base is positive and not 1");
    }
    const bool numbers = first.isNumber() && second.isNumber();
    if (auto fraction = numbers ? rationalLogarithm(first.weight, second.weight) : std::nullopt) {
        return fraction;
    }
    if (first == second || first == Value{1}) {
        return Value{first == second ? 1 : 0};
    }
    return std::nullopt;
}

Value Algebra::binaryFunction(Op op, const Value& first, const Value& second)
{
    if (op == Op::Log) {
        if (const auto exact = exactLogarithm(first, second)) {
            return *exact;
        }
    } else if (first.isNumber() && second.isNumber()) {
        if (first.isZero() && second.isZero()) {
            throwUndefined(op, "at the origin");
        }
        if (second.isZero()) {
            return Rational(first.weight.sign(), 2) * pi();
        }
        if (const auto angle = inverseTrigonometric(Op::Atan, {first.weight / second.weight})) {
            const int halfTurns = first.weight.sign() < 0 ? -1 : 1;
            return second.weight.sign() > 0 ? *angle : add(*angle, halfTurns * pi());
        }
    }
    return {1, graph_.intern(TermKind::Function, std::array{first, second}, op)};
}

Value Algebra::function(Op op, std::span<const Value> arguments)
{
    const Value& argument = arguments[0];
    if (arguments.size() == 2) {
        return binaryFunction(op, argument, arguments[1]);
    }
    switch (op) {
    case Op::Sqrt: return raise(argument, {1, 2});
    case Op::Exp: return exponential(argument);
    case Op::Abs: return absolute(argument);
    default: break;
    }
    const bool flipped = argument.weight.sign() < 0 && (isOdd(op) || isEven(op));
    const Value upright = (flipped ? -1 : 1) * argument;
    const auto exact = exactValue(op, upright);
    return (flipped && isOdd(op) ? -1 : 1) * (exact ? *exact : applied(op, upright));
}

} // namespace grasp
