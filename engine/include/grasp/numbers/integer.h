#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace grasp {

/// An integer of any size. Values below 2^62 allocate nothing.
class Integer {
public:
    Integer() = default;
    Integer(std::int64_t value);
    Integer(const Integer& other);
    Integer(Integer&& other) noexcept : word_(std::exchange(other.word_, 0)) {}
    Integer& operator=(Integer other) noexcept
    {
        std::swap(word_, other.word_);
        return *this;
    }
    ~Integer();

    /// Reads decimal digits with an optional minus sign, and nothing else.
    [[nodiscard]] static std::optional<Integer> parse(std::string_view text);

    [[nodiscard]] std::string toString() const;
    [[nodiscard]] std::optional<std::int64_t> toInt64() const;
    [[nodiscard]] int sign() const;
    [[nodiscard]] bool isZero() const { return word_ == 0; }
    [[nodiscard]] bool isOne() const { return word_ == 1; }
    [[nodiscard]] bool isEven() const;
    /// The length of the magnitude in binary.
    [[nodiscard]] std::size_t bits() const;

    Integer& operator+=(const Integer& other);
    Integer& operator-=(const Integer& other);
    Integer& operator*=(const Integer& other);
    /// Rounds down. Dividing by zero throws a domain error.
    Integer& operator/=(const Integer& other);
    [[nodiscard]] Integer operator-() const;

    friend Integer operator+(Integer a, const Integer& b) { return std::move(a += b); }
    friend Integer operator-(Integer a, const Integer& b) { return std::move(a -= b); }
    friend Integer operator*(Integer a, const Integer& b) { return std::move(a *= b); }
    friend Integer operator/(Integer a, const Integer& b) { return std::move(a /= b); }
    [[nodiscard]] bool operator==(const Integer& other) const;
    [[nodiscard]] std::strong_ordering operator<=>(const Integer& other) const;

private:
    friend struct FlintAccess;
    long word_ = 0;
};

[[nodiscard]] Integer abs(const Integer& value);
[[nodiscard]] Integer gcd(const Integer& a, const Integer& b);
/// Throws a limit error, before computing, if the result would pass limits::numberBits.
[[nodiscard]] Integer pow(const Integer& base, const Integer& exponent);

} // namespace grasp
