#include <grasp/numbers/decimal.h>

#include "core/text.h"

#include <grasp/core/limits.h>

#include <cmath>

namespace grasp {

std::string Decimal::toString() const
{
    if (digits.empty()) {
        return negative ? "-0" : "0";
    }
    const std::string sign = negative ? "-" : "";
    const auto count = static_cast<std::int64_t>(digits.size());
    constexpr std::int64_t shortestPositional = 17;
    if (exponent < -5 || exponent >= std::max(count, shortestPositional)) {
        return sign + digits.front() + (count > 1 ? "." : "") + digits.substr(1) + 'e' + exponent.toString();
    }
    const std::int64_t whole = *exponent.toInt64() + 1;
    if (whole <= 0) {
        return sign + "0." + std::string(-whole, '0') + digits;
    }
    return whole >= count ? sign + digits + std::string(whole - count, '0')
                          : sign + digits.substr(0, whole) + '.' + digits.substr(whole);
}

std::string toString(const Decimal& real, const Decimal& imaginary)
{
    if (imaginary.digits.empty()) {
        return real.toString();
    }
    std::string multiple = imaginary.toString() + "*i";
    if (multiple == "1*i" || multiple == "-1*i") {
        multiple.erase(multiple.size() - 3, 2);
    }
    return (real.digits.empty() ? "" : real.toString() + (imaginary.negative ? "" : "+")) + multiple;
}

Decimal toDecimal(const Rational& value, std::size_t digits)
{
    requireWithin(static_cast<double>(digits), limits::digits, "the precision", "digit");
    if (value.isZero()) {
        return {};
    }
    const auto wanted = static_cast<std::int64_t>(std::max<std::size_t>(digits, 1));
    const double binary =
        static_cast<double>(value.numerator().bits()) - static_cast<double>(value.denominator().bits());
    // The estimate is never too high, so the loop only has to shorten.
    auto exponent = static_cast<std::int64_t>(std::floor((binary - 1) * std::log10(2.0))) - 1;
    Rational scaled = abs(value) * pow(Rational(10), wanted - 1 - exponent);
    const Integer bound = pow(Integer(10), wanted);
    while (scaled >= Rational(bound)) {
        scaled = scaled / 10;
        ++exponent;
    }
    Integer rounded = floor(scaled + Rational(1, 2));
    if (scaled.denominator() == 2 && !rounded.isEven()) {
        rounded -= 1;
    }
    Decimal decimal{value.sign() < 0, rounded.toString(), exponent + (rounded == bound ? 1 : 0)};
    decimal.digits.resize(scaled.isInteger() ? decimal.digits.find_last_not_of('0') + 1 : wanted);
    return decimal;
}

} // namespace grasp
