#pragma once

#include <grasp/numbers/integer.h>

namespace grasp {

/// A fraction, always in lowest terms with a positive denominator.
class Rational {
public:
    Rational() = default;
    Rational(std::int64_t value) : numerator_(value) {}
    Rational(Integer value) : numerator_(std::move(value)) {}
    /// A zero denominator throws a domain error.
    Rational(Integer numerator, Integer denominator);

    /// The exact value of a decimal such as `-12.5e-3`, or nothing if the text is not one.
    [[nodiscard]] static std::optional<Rational> parseDecimal(std::string_view text);

    [[nodiscard]] const Integer& numerator() const { return numerator_; }
    [[nodiscard]] const Integer& denominator() const { return denominator_; }
    [[nodiscard]] int sign() const { return numerator_.sign(); }
    [[nodiscard]] bool isZero() const { return numerator_.isZero(); }
    [[nodiscard]] bool isOne() const { return numerator_.isOne() && isInteger(); }
    [[nodiscard]] bool isInteger() const { return denominator_.isOne(); }
    /// `3` or `-3/4`.
    [[nodiscard]] std::string toString() const;
    /// The nearest double.
    [[nodiscard]] double toDouble() const;

    [[nodiscard]] Rational operator-() const;
    [[nodiscard]] Rational operator+(const Rational& other) const;
    [[nodiscard]] Rational operator-(const Rational& other) const;
    [[nodiscard]] Rational operator*(const Rational& other) const;
    /// Dividing by zero throws a domain error.
    [[nodiscard]] Rational operator/(const Rational& other) const;
    [[nodiscard]] bool operator==(const Rational& other) const = default;
    [[nodiscard]] std::strong_ordering operator<=>(const Rational& other) const;

private:
    friend struct FlintAccess;
    Integer numerator_;
    Integer denominator_ = 1;
};

[[nodiscard]] Rational abs(const Rational& value);
[[nodiscard]] Rational pow(const Rational& base, const Integer& exponent);

} // namespace grasp
