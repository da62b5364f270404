#pragma once

#include "numbers/polynomial.h"

#include <grasp/expression/expression.h>

#include <functional>

namespace grasp {

/// (real + i·imaginary) / denominator, in real variables.
struct RationalFunction {
    Polynomial real;
    Polynomial imaginary;
    Polynomial denominator;

    [[nodiscard]] static RationalFunction constant(const Ring& ring, const Rational& value);
    /// A name that the ring lacks must be an imaginary unit.
    [[nodiscard]] static RationalFunction named(const Ring& ring, std::string_view name);

    /// To lowest terms, with a denominator that holds no root and whose leading coefficient is positive.
    void reduce();
    /// In lowest terms only: the value, if it is a real fraction.
    [[nodiscard]] std::optional<Rational> fraction() const;
    /// Zero throws a domain error.
    [[nodiscard]] RationalFunction reciprocal() const;
};

// These need not give lowest terms.
[[nodiscard]] RationalFunction operator-(const RationalFunction& a);
[[nodiscard]] RationalFunction operator+(RationalFunction a, const RationalFunction& b);
[[nodiscard]] RationalFunction operator*(const RationalFunction& a, const RationalFunction& b);
[[nodiscard]] RationalFunction pow(RationalFunction base, const Integer& exponent);

/// How a caller follows and extends toRationalFunction().
struct RationalReading {
    /// Sees the reciprocal of each divisor. The expression is undefined just where one of them is.
    std::function<void(const RationalFunction&)> onReciprocal{};
    /// The value of an element that is no arithmetic: a function, a power that is not whole, or e.
    std::function<RationalFunction(Index)> valueOf{};
};

/// i, I and j, as different programs write it.
[[nodiscard]] bool isImaginaryUnit(std::string_view name);

/// The names that a ring needs for this expression. Being transcendental, pi and e can stand as variables.
void collectIndeterminates(const Expression& expression, std::vector<std::string>& names);

/// In lowest terms. A name that the ring lacks must be an imaginary unit.
/// Unless `how` gives its value, a function or a power that is not whole throws a domain error that names it.
[[nodiscard]] RationalFunction toRationalFunction(const Expression& expression, const Ring& ring,
                                                  const RationalReading& how = {});

/// Whether the name of a ring's variable is the infix of a function, such as `sqrt(2)` or `tan(t/2)`.
[[nodiscard]] bool isFunctionName(std::string_view name);

[[nodiscard]] Expression toExpression(const Polynomial& polynomial);
[[nodiscard]] Expression toExpression(const RationalFunction& function);
/// With a monic denominator, and each coefficient rounded to significant digits.
[[nodiscard]] Expression toRoundedExpression(const RationalFunction& function, std::size_t digits);
[[nodiscard]] Expression toExpression(const Polynomial::Factors& factors);

} // namespace grasp
