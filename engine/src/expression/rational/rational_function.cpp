#include "expression/rational/rational_function.h"

#include "core/text.h"

#include <grasp/core/limits.h>
#include <grasp/expression/fold.h>
#include <grasp/expression/reading.h>
#include <grasp/expression/writing.h>
#include <grasp/numbers/decimal.h>

#include <algorithm>
#include <numeric>

namespace grasp {
namespace {

/// Spells the magnitude of a coefficient.
using Spelling = std::function<std::string(const Integer&)>;

std::string inFull(const Integer& coefficient)
{
    std::string digits = coefficient.toString();
    digits.erase(0, coefficient.sign() < 0 ? 1 : 0);
    return digits;
}

void writeSymbolPower(ExpressionBuilder& builder, const std::string& name, ulong exponent)
{
    if (name == "pi") {
        builder.apply(Op::Pi);
    } else if (name == "e") {
        builder.apply(Op::E);
    } else if (isFunctionName(name)) {
        builder.append(parse(name));
    } else {
        builder.variable(name);
    }
    if (exponent > 1) {
        builder.number(std::to_string(exponent)).apply(Op::Power);
    }
}

/// In a product, functions come last.
std::vector<std::size_t> orderOfFactors(const std::vector<std::string>& names)
{
    std::vector<std::size_t> order(names.size());
    std::iota(order.begin(), order.end(), 0);
    if (std::ranges::any_of(names, isFunctionName)) {
        std::ranges::stable_partition(order, [&](std::size_t k) { return !isFunctionName(names[k]); });
    }
    return order;
}

/// Takes the roots out of a term, and gives the number under their product.
Integer takeRoots(Polynomial::Exponents& exponents, const PolynomialRing& ring)
{
    Integer radicand = 1;
    for (const auto& [index, square] : ring.roots()) {
        radicand *= std::exchange(exponents[index], 0) > 0 ? square : 1;
    }
    return radicand;
}

/// Writes the terms of a polynomial, joining them to a sum already begun if `continues`.
void writeTerms(ExpressionBuilder& builder, const Polynomial& polynomial, const Spelling& spell, bool imaginary = false,
                bool continues = false)
{
    const std::vector<std::string>& names = polynomial.ring()->variables();
    const std::vector<std::size_t> order = orderOfFactors(names);
    for (std::size_t term = 0; term < polynomial.terms(); ++term) {
        const Integer coefficient = polynomial.coefficient(term);
        Polynomial::Exponents exponents = polynomial.exponents(term);
        const bool isNumber = !imaginary && std::ranges::max(exponents) == 0;
        const Integer radicand = takeRoots(exponents, *polynomial.ring());
        const bool leading = term == 0 && !continues;
        bool begun = false;
        const auto joinFactor = [&] {
            if (std::exchange(begun, true)) {
                builder.apply(Op::Multiply);
            } else if (leading && coefficient.sign() < 0) {
                builder.apply(Op::Negate);
            }
        };
        if (const std::string digits = spell(coefficient); digits != "1" || isNumber) {
            builder.number(digits);
            joinFactor();
        }
        if (!radicand.isOne()) {
            builder.rational(radicand).apply(Op::Sqrt);
            joinFactor();
        }
        if (imaginary) {
            builder.variable("i");
            joinFactor();
        }
        for (const std::size_t k : order) {
            if (exponents[k] == 0) {
                continue;
            }
            writeSymbolPower(builder, names[k], exponents[k]);
            joinFactor();
        }
        if (!leading) {
            builder.apply(coefficient.sign() < 0 ? Op::Subtract : Op::Add);
        }
    }
}

Expression spelledOut(const RationalFunction& function, const Spelling& spell)
{
    if (function.real.isZero() && function.imaginary.isZero()) {
        return {};
    }
    constexpr std::size_t elementsInTerm = 6;
    ExpressionBuilder builder;
    builder.reserve(elementsInTerm * (function.real.terms() + function.imaginary.terms()));
    writeTerms(builder, function.real, spell);
    writeTerms(builder, function.imaginary, spell, true, !function.real.isZero());
    if (!function.denominator.isConstant() || spell(function.denominator.coefficient(0)) != "1") {
        writeTerms(builder, function.denominator, spell);
        builder.apply(Op::Divide);
    }
    return builder.finish();
}

} // namespace

RationalFunction RationalFunction::constant(const Ring& ring, const Rational& value)
{
    return {Polynomial(ring, value.numerator()), Polynomial(ring), Polynomial(ring, value.denominator())};
}

RationalFunction RationalFunction::named(const Ring& ring, std::string_view name)
{
    RationalFunction result = constant(ring, 0);
    const auto found = std::ranges::find(ring->variables(), name);
    if (found == ring->variables().end()) {
        result.imaginary = result.denominator;
    } else {
        result.real = Polynomial::variable(ring, found - ring->variables().begin());
    }
    return result;
}

void RationalFunction::reduce()
{
    if (denominator.isOne()) {
        return;
    }
    if (!denominator.ring()->roots().empty()) {
        const Polynomial factor = denominator.rationaliser();
        *this = {real * factor, imaginary * factor, denominator * factor};
    }
    const Polynomial common = gcd(gcd(denominator, real), imaginary) * Integer(denominator.sign());
    *this = {real / common, imaginary / common, denominator / common};
}

std::optional<Rational> RationalFunction::fraction() const
{
    if (!real.isConstant() || !imaginary.isZero() || !denominator.isConstant()) {
        return std::nullopt;
    }
    return Rational(real.constant(), denominator.constant());
}

RationalFunction RationalFunction::reciprocal() const
{
    if (!imaginary.isZero()) {
        return {real * denominator, -imaginary * denominator, real * real + imaginary * imaginary};
    }
    if (real.isZero()) {
        throw Error(ErrorKind::Domain, "division by zero");
    }
    return {denominator, imaginary, real};
}

RationalFunction operator-(const RationalFunction& a)
{
    return {-a.real, -a.imaginary, a.denominator};
}

RationalFunction operator+(RationalFunction a, const RationalFunction& b)
{
    if (a.denominator == b.denominator) {
        a.real += b.real;
        a.imaginary += b.imaginary;
        return a;
    }
    RationalFunction sum{a.real * b.denominator + b.real * a.denominator,
                         a.imaginary * b.denominator + b.imaginary * a.denominator, a.denominator * b.denominator};
    sum.reduce();
    return sum;
}

RationalFunction operator*(const RationalFunction& a, const RationalFunction& b)
{
    if (a.imaginary.isZero() && b.imaginary.isZero()) {
        return {a.real * b.real, a.imaginary, a.denominator * b.denominator};
    }
    return {a.real * b.real - a.imaginary * b.imaginary, a.real * b.imaginary + a.imaginary * b.real,
            a.denominator * b.denominator};
}

RationalFunction pow(RationalFunction base, const Integer& exponent)
{
    requireWithin(Rational(abs(exponent)).toDouble(), limits::numberBits, "this power", "factor");
    auto times = static_cast<std::size_t>(*abs(exponent).toInt64());
    if (exponent.sign() < 0) {
        base = base.reciprocal();
    }
    base.reduce();
    if (base.imaginary.isZero()) {
        return {pow(base.real, times), base.imaginary, pow(base.denominator, times)};
    }
    RationalFunction power = RationalFunction::constant(base.real.ring(), 1);
    while (times > 0) {
        if (times % 2 == 1) {
            power = power * base;
        }
        times /= 2;
        if (times > 0) {
            base = base * base;
        }
    }
    return power;
}

bool isFunctionName(std::string_view name)
{
    return name.ends_with(')');
}

bool isImaginaryUnit(std::string_view name)
{
    return name == "i" || name == "I" || name == "j";
}

void collectIndeterminates(const Expression& expression, std::vector<std::string>& names)
{
    for (Index i = 0; i < expression.size(); ++i) {
        if (isOperand(expression.op(i)) && expression.op(i) != Op::Number) {
            const auto place = std::ranges::lower_bound(names, expression.text(i));
            if (place == names.end() || *place != expression.text(i)) {
                names.emplace(place, expression.text(i));
                requireWithin(static_cast<double>(names.size()), limits::matrixVariables, "the input", "variable");
            }
        }
    }
}

RationalFunction toRationalFunction(const Expression& expression, const Ring& ring, const RationalReading& how)
{
    const auto inverted = [&](const RationalFunction& divisor) {
        RationalFunction reciprocal = divisor.reciprocal();
        if (how.onReciprocal) {
            how.onReciprocal(reciprocal);
        }
        return reciprocal;
    };
    const auto other = [&](Index i) {
        if (!how.valueOf) {
            throw Error(ErrorKind::Domain, inQuotes(toInfix(expression.subexpression(i))) +
                                               " is not a polynomial or a quotient of polynomials");
        }
        return how.valueOf(i);
    };
    const auto raised = [&](Index i, const RationalFunction& base, RationalFunction exponent) {
        exponent.reduce();
        const std::optional<Rational> times = exponent.fraction();
        if (!times || !times->isInteger()) {
            return other(i);
        }
        return pow(times->sign() < 0 ? inverted(base) : base, abs(times->numerator()));
    };
    auto result = foldPostfix<RationalFunction>(expression, [&](Index i, std::span<RationalFunction> operands) {
        switch (expression.op(i)) {
        case Op::Number: return RationalFunction::constant(ring, expression.number(i));
        case Op::Variable:
        case Op::Pi: return RationalFunction::named(ring, expression.text(i));
        case Op::E: return how.valueOf ? how.valueOf(i) : RationalFunction::named(ring, expression.text(i));
        case Op::Negate: return -operands[0];
        case Op::Add: return std::move(operands[0]) + operands[1];
        case Op::Subtract: return std::move(operands[0]) + -operands[1];
        case Op::Multiply: return operands[0] * operands[1];
        case Op::Divide: return operands[0] * inverted(operands[1]);
        case Op::Power: return raised(i, operands[0], operands[1]);
        default: return other(i);
        }
    });
    result.reduce();
    return result;
}

Expression toExpression(const Polynomial& polynomial)
{
    return toExpression(RationalFunction{polynomial, Polynomial(polynomial.ring()), Polynomial(polynomial.ring(), 1)});
}

Expression toExpression(const RationalFunction& function)
{
    return spelledOut(function, inFull);
}

Expression toRoundedExpression(const RationalFunction& function, std::size_t digits)
{
    const Integer leading = function.denominator.coefficient(0);
    return spelledOut(function, [&](const Integer& coefficient) {
        return toDecimal({abs(coefficient), leading}, digits).toString();
    });
}

Expression toExpression(const Polynomial::Factors& factors)
{
    ExpressionBuilder builder;
    if (!factors.constant.isOne() || factors.powers.empty()) {
        builder.rational(factors.constant);
    }
    for (const auto& [base, exponent] : factors.powers) {
        writeTerms(builder, base, inFull);
        if (exponent > 1) {
            builder.number(std::to_string(exponent)).apply(Op::Power);
        }
        if (builder.pending() > 1) {
            builder.apply(Op::Multiply);
        }
    }
    return builder.finish();
}

} // namespace grasp
