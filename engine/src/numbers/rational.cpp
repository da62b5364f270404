#include <grasp/numbers/rational.h>

#include "core/text.h"
#include "numbers/flint.h"

#include <grasp/core/limits.h>

namespace grasp {
namespace {

template <auto Operation>
Rational combined(const Rational& a, const Rational& b)
{
    Rational result;
    Operation(raw(FlintAccess::numerator(result)), raw(FlintAccess::denominator(result)), raw(a.numerator()),
              raw(a.denominator()), raw(b.numerator()), raw(b.denominator()));
    const std::size_t bits = std::max(result.numerator().bits(), result.denominator().bits());
    requireWithin(static_cast<double>(bits), limits::numberBits, "a number on the way", "bit");
    return result;
}

void requireDivisor(const Integer& divisor)
{
    if (divisor.isZero()) {
        throw Error(ErrorKind::Domain, "division by zero");
    }
}

} // namespace

Rational::Rational(Integer numerator, Integer denominator)
    : numerator_(std::move(numerator)), denominator_(std::move(denominator))
{
    requireDivisor(denominator_);
    _fmpq_canonicalise(raw(numerator_), raw(denominator_));
}

std::optional<Rational> Rational::parseDecimal(std::string_view text)
{
    const auto withoutPlus = [](std::string_view part) {
        return part.starts_with('+') && !part.starts_with("+-") ? part.substr(1) : part;
    };
    std::optional<Integer> exponent = 0;
    if (const std::size_t mark = text.find_first_of("eE"); mark != std::string_view::npos) {
        exponent = Integer::parse(withoutPlus(text.substr(mark + 1)));
        text = text.substr(0, mark);
    }
    std::string digits(withoutPlus(text));
    std::int64_t decimals = 0;
    if (const std::size_t point = digits.find('.'); point != std::string::npos) {
        if (digits.find('-', point) != std::string::npos) {
            return std::nullopt;
        }
        digits.erase(point, 1);
        decimals = static_cast<std::int64_t>(digits.size() - point);
    }
    const auto mantissa = Integer::parse(digits);
    if (!mantissa || !exponent) {
        return std::nullopt;
    }
    const Integer shift = *exponent - decimals;
    return shift.isZero() || mantissa->isZero() ? Rational(*mantissa) : Rational(*mantissa) * pow(Rational(10), shift);
}

std::string Rational::toString() const
{
    return isInteger() ? numerator_.toString() : numerator_.toString() + '/' + denominator_.toString();
}

double Rational::toDouble() const
{
    constexpr slong doubleBits = 53;
    Scoped<arf_struct, arf_init, arf_clear> quotient;
    arf_fmpz_div_fmpz(quotient.get(), raw(numerator_), raw(denominator_), doubleBits, ARF_RND_NEAR);
    return arf_get_d(quotient.get(), ARF_RND_NEAR);
}

Rational Rational::operator-() const
{
    Rational negated = *this;
    fmpz_neg(raw(negated.numerator_), raw(numerator_));
    return negated;
}

Rational Rational::operator+(const Rational& other) const
{
    return combined<_fmpq_add>(*this, other);
}

Rational Rational::operator-(const Rational& other) const
{
    return combined<_fmpq_sub>(*this, other);
}

Rational Rational::operator*(const Rational& other) const
{
    return combined<_fmpq_mul>(*this, other);
}

Rational Rational::operator/(const Rational& other) const
{
    requireDivisor(other.numerator_);
    return combined<_fmpq_div>(*this, other);
}

std::strong_ordering Rational::operator<=>(const Rational& other) const
{
    return _fmpq_cmp(raw(numerator_), raw(denominator_), raw(other.numerator_), raw(other.denominator_)) <=> 0;
}

Rational abs(const Rational& value)
{
    return value.sign() < 0 ? -value : value;
}

Rational pow(const Rational& base, const Integer& exponent)
{
    // Powers of coprime numbers are coprime, so no reduction is needed.
    const Rational upright = exponent.sign() < 0 ? Rational(1) / base : base;
    Rational power;
    FlintAccess::numerator(power) = pow(upright.numerator(), abs(exponent));
    FlintAccess::denominator(power) = pow(upright.denominator(), abs(exponent));
    return power;
}

} // namespace grasp
