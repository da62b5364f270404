#pragma once

#include "numbers/flint.h"

#include <grasp/numbers/decimal.h>

namespace grasp {

/// A real number known to lie in a ball: Arb's type with value semantics.
class Ball {
public:
    Ball() { arb_init(&value_); }
    Ball(const Rational& value, slong precision) : Ball()
    {
        arb_fmpz_div_fmpz(&value_, raw(value.numerator()), raw(value.denominator()), precision);
    }
    Ball(const Ball& other) : Ball() { arb_set(&value_, &other.value_); }
    Ball(Ball&& other) noexcept : Ball() { arb_swap(&value_, &other.value_); }
    Ball& operator=(Ball other) noexcept
    {
        arb_swap(&value_, &other.value_);
        return *this;
    }
    ~Ball() { arb_clear(&value_); }

    /// A decimal of any exponent, which need not fit in a Rational.
    [[nodiscard]] static Ball fromDecimal(std::string_view significand, std::string_view exponent, slong precision);

    [[nodiscard]] arb_struct* get() { return &value_; }
    [[nodiscard]] const arb_struct* get() const { return &value_; }

    [[nodiscard]] bool isFinite() const { return arb_is_finite(&value_) != 0; }

    /// The `digits` digits that every point of the ball rounds to. With `faithful`, digits within one unit suffice.
    [[nodiscard]] std::optional<Decimal> rounded(std::size_t digits, bool faithful = false) const;
    /// A power of ten above every magnitude in the ball, which must be finite.
    [[nodiscard]] Decimal magnitudeBound() const;

private:
    arb_struct value_{};
};

using ComplexBall = Scoped<acb_struct, acb_init, acb_clear>;

} // namespace grasp
