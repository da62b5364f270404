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

    /// A decimal, or a quotient of two such as `-3/4`, or nothing if the text is neither.
    [[nodiscard]] static std::optional<Rational> parse(std::string_view text);
    /// The exact value of a finite double.
    [[nodiscard]] static Rational fromDouble(double value);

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

    [[nodiscard]] Rational operator-() const
    {
        Rational negated = -numerator_;
        negated.denominator_ = denominator_;
        return negated;
    }
    [[nodiscard]] Rational operator+(const Rational& other) const
    {
        return isSmall() && other.isSmall() ? Rational(numerator_.word_ + other.numerator_.word_) : wideSum(other);
    }
    [[nodiscard]] Rational operator-(const Rational& other) const { return *this + -other; }
    [[nodiscard]] Rational operator*(const Rational& other) const
    {
        long product = 0;
        const bool fits =
            isSmall() && other.isSmall() && !__builtin_mul_overflow(numerator_.word_, other.numerator_.word_, &product);
        return fits ? Rational(product) : wideProduct(other);
    }
    /// Dividing by zero throws a domain error.
    [[nodiscard]] Rational operator/(const Rational& other) const;
    [[nodiscard]] bool operator==(const Rational& other) const = default;
    [[nodiscard]] std::strong_ordering operator<=>(const Rational& other) const
    {
        return denominator_ == other.denominator_ ? numerator_ <=> other.numerator_ : wideOrder(other);
    }

private:
    friend struct FlintAccess;

    /// Most coefficients are small integers, and their arithmetic needs no call.
    [[nodiscard]] bool isSmall() const { return numerator_.isInline() && isInteger(); }
    [[nodiscard]] std::strong_ordering wideOrder(const Rational& other) const;
    [[nodiscard]] Rational wideSum(const Rational& other) const;
    [[nodiscard]] Rational wideProduct(const Rational& other) const;

    Integer numerator_;
    Integer denominator_ = 1;
};

[[nodiscard]] Rational abs(const Rational& value);
[[nodiscard]] Integer floor(const Rational& value);
/// The largest fraction of which both are whole multiples.
[[nodiscard]] Rational gcd(const Rational& a, const Rational& b);
/// The non-negative root of a non-negative fraction, if that is a fraction too.
[[nodiscard]] std::optional<Rational> exactRoot(const Rational& value, const Integer& degree);
[[nodiscard]] Rational pow(const Rational& base, const Integer& exponent);

} // namespace grasp
