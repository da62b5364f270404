#include "numbers/ball.h"

namespace grasp {
namespace {

Ball powerOfTen(const Integer& exponent, slong precision)
{
    Ball power;
    arb_set_ui(power.get(), 10);
    arb_pow_fmpz(power.get(), power.get(), raw(exponent), precision + static_cast<slong>(exponent.bits()));
    return power;
}

/// ⌊log₁₀⌋ of the midpoint's magnitude, or one less.
Integer decimalExponent(const arb_struct* ball)
{
    Ball logarithm;
    arb_get_mid_arb(logarithm.get(), ball);
    arb_abs(logarithm.get(), logarithm.get());
    const slong precision = 64 + static_cast<slong>(fmpz_bits(ARF_EXPREF(arb_midref(ball))));
    arb_log_base_ui(logarithm.get(), logarithm.get(), 10, precision);
    Scoped<arf_struct, arf_init, arf_clear> lower;
    arb_get_lbound_arf(lower.get(), logarithm.get(), precision);
    Integer exponent;
    arf_get_fmpz(raw(exponent), lower.get(), ARF_RND_FLOOR);
    return exponent;
}

} // namespace

Ball Ball::fromDecimal(std::string_view significand, std::string_view exponent, slong precision)
{
    Ball value(Rational::parseDecimal(significand).value(), precision);
    if (!exponent.empty()) {
        arb_mul(value.get(), value.get(), powerOfTen(Integer::parse(exponent).value(), precision).get(), precision);
    }
    return value;
}

std::optional<Decimal> Ball::rounded(std::size_t digits, bool faithful) const
{
    if (arb_is_zero(&value_)) {
        return Decimal{};
    }
    const auto count = static_cast<slong>(digits);
    const slong accuracy = arb_rel_accuracy_bits(&value_);
    if (!arb_is_finite(&value_) || arb_contains_zero(&value_) || accuracy < count * 10 / 3 + 8) {
        return std::nullopt;
    }
    const slong precision = std::max(arb_bits(&value_), 4 * count) + 64;
    for (Integer exponent = decimalExponent(&value_);; exponent += 1) {
        Ball scaled;
        arb_abs(scaled.get(), &value_);
        arb_mul(scaled.get(), scaled.get(), powerOfTen(Integer(count - 1) - exponent, precision).get(), precision);
        arb_add(scaled.get(), scaled.get(), Ball(Rational(1, 2), precision).get(), precision);
        if (faithful) {
            mag_zero(arb_radref(scaled.get()));
        }
        arb_floor(scaled.get(), scaled.get(), precision);
        Integer whole;
        if (!arb_get_unique_fmpz(raw(whole), scaled.get())) {
            return std::nullopt;
        }
        if (std::string text = whole.toString(); text.size() <= digits) {
            return Decimal{arb_is_negative(&value_) != 0, std::move(text), exponent};
        }
    }
}

Decimal Ball::magnitudeBound() const
{
    Ball bound;
    arb_get_abs_ubound_arf(arb_midref(bound.get()), &value_, 32);
    return {false, "1", decimalExponent(bound.get()) + 2};
}

} // namespace grasp
