#pragma once

#include <grasp/numbers/rational.h>

namespace grasp {

/// The number ±d₁.d₂d₃… × 10^exponent. Zero has no digits.
struct Decimal {
    bool negative = false;
    std::string digits;
    Integer exponent;

    /// Positional notation for moderate exponents, otherwise `1.25e-30`. It reads back as an expression.
    [[nodiscard]] std::string toString() const;
    bool operator==(const Decimal&) const = default;
};

/// A complex number: `1.5`, `-2*i`, `1.5+2*i`.
[[nodiscard]] std::string toString(const Decimal& real, const Decimal& imaginary);

/// Rounds to `digits` significant digits, ties to even. If no rounding is needed, trailing zeros are left off.
[[nodiscard]] Decimal toDecimal(const Rational& value, std::size_t digits);

} // namespace grasp
