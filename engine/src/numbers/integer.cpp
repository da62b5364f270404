#include <grasp/numbers/integer.h>

#include "core/text.h"
#include "numbers/flint.h"

#include <grasp/core/limits.h>

#include <algorithm>
#include <charconv>
#include <numbers>
#include <numeric>

namespace grasp {

long Integer::allocate(std::int64_t value)
{
    static_assert(inlineBound - 1 == COEFF_MAX);
    fmpz word = 0;
    fmpz_set_si(&word, value);
    return word;
}

long Integer::clone() const
{
    fmpz word = 0;
    fmpz_set(&word, &word_);
    return word;
}

void Integer::release()
{
    fmpz_clear(&word_);
}

std::uint64_t Integer::wideHash() const
{
    return fmpz_fdiv_ui(&word_, (ulong{1} << 61U) - 1);
}

std::optional<Integer> Integer::parse(std::string_view text)
{
    const std::string_view digits = text.substr(text.starts_with('-') ? 1 : 0);
    if (digits.empty() || !std::ranges::all_of(digits, isDigit)) {
        return std::nullopt;
    }
    if (std::int64_t small = 0; std::from_chars(text.data(), text.data() + text.size(), small).ec == std::errc()) {
        return small;
    }
    requireWithin(static_cast<double>(digits.size()) * std::numbers::ln10 / std::numbers::ln2, limits::numberBits,
                  "this number", "bit");
    Integer value;
    fmpz_set_str(&value.word_, std::string(text).c_str(), 10);
    return value;
}

std::string Integer::toString() const
{
    const auto small = toInt64();
    return small ? std::to_string(*small) : takeFlintString(fmpz_get_str(nullptr, 10, &word_));
}

std::optional<std::int64_t> Integer::wideToInt64() const
{
    return fmpz_fits_si(&word_) ? std::optional(fmpz_get_si(&word_)) : std::nullopt;
}

int Integer::wideSign() const
{
    return fmpz_sgn(&word_);
}

bool Integer::isEven() const
{
    return fmpz_is_even(&word_);
}

std::size_t Integer::bits() const
{
    return fmpz_bits(&word_);
}

Integer& Integer::operator+=(const Integer& other)
{
    fmpz_add(&word_, &word_, &other.word_);
    return *this;
}

Integer& Integer::operator-=(const Integer& other)
{
    fmpz_sub(&word_, &word_, &other.word_);
    return *this;
}

Integer& Integer::operator*=(const Integer& other)
{
    fmpz_mul(&word_, &word_, &other.word_);
    return *this;
}

Integer& Integer::operator/=(const Integer& other)
{
    if (other.isZero()) {
        throw Error(ErrorKind::Domain, "division by zero");
    }
    fmpz_fdiv_q(&word_, &word_, &other.word_);
    return *this;
}

Integer Integer::wideNegation() const
{
    Integer negated;
    fmpz_neg(&negated.word_, &word_);
    return negated;
}

std::strong_ordering Integer::wideOrder(const Integer& other) const
{
    return fmpz_cmp(&word_, &other.word_) <=> 0;
}

Integer abs(const Integer& value)
{
    return value.sign() < 0 ? -value : value;
}

Integer gcd(const Integer& a, const Integer& b)
{
    if (!COEFF_IS_MPZ(*raw(a)) && !COEFF_IS_MPZ(*raw(b))) {
        return std::gcd(*raw(a), *raw(b));
    }
    Integer divisor;
    fmpz_gcd(raw(divisor), raw(a), raw(b));
    return divisor;
}

Integer pow(const Integer& base, const Integer& exponent)
{
    if (exponent.sign() < 0) {
        throw Error(ErrorKind::Domain, "a negative power of an integer is not an integer");
    }
    if (exponent.isZero()) {
        return 1;
    }
    if (base.bits() <= 1) {
        return exponent.isEven() ? abs(base) : base;
    }
    const auto times = static_cast<double>(exponent.toInt64().value_or(INT64_MAX));
    if (times * static_cast<double>(base.bits()) > limits::numberBits) {
        requireWithin(times * fmpz_dlog(raw(abs(base))) / std::numbers::ln2, limits::numberBits, "this power", "bit");
    }
    Integer power;
    fmpz_pow_ui(raw(power), raw(base), fmpz_get_ui(raw(exponent)));
    return power;
}

} // namespace grasp
