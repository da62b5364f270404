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
    Integer(std::int64_t value) : word_(value > -inlineBound && value < inlineBound ? value : allocate(value)) {}
    Integer(const Integer& other) : word_(other.isInline() ? other.word_ : other.clone()) {}
    Integer(Integer&& other) noexcept : word_(std::exchange(other.word_, 0)) {}
    Integer& operator=(const Integer& other)
    {
        *this = Integer(other);
        return *this;
    }
    Integer& operator=(Integer&& other) noexcept
    {
        std::swap(word_, other.word_);
        return *this;
    }
    ~Integer()
    {
        if (!isInline()) {
            release();
        }
    }

    /// Reads decimal digits with an optional minus sign, and nothing else.
    [[nodiscard]] static std::optional<Integer> parse(std::string_view text);

    [[nodiscard]] std::string toString() const;
    [[nodiscard]] std::optional<std::int64_t> toInt64() const { return isInline() ? word_ : wideToInt64(); }
    [[nodiscard]] int sign() const { return isInline() ? (word_ > 0) - (word_ < 0) : wideSign(); }
    [[nodiscard]] bool isZero() const { return word_ == 0; }
    [[nodiscard]] bool isOne() const { return word_ == 1; }
    [[nodiscard]] bool isEven() const;
    /// The length of the magnitude in binary.
    [[nodiscard]] std::size_t bits() const;

    /// Equal values give equal hashes, on every run.
    [[nodiscard]] std::uint64_t hash() const { return isInline() ? static_cast<std::uint64_t>(word_) : wideHash(); }

    Integer& operator+=(const Integer& other);
    Integer& operator-=(const Integer& other);
    Integer& operator*=(const Integer& other);
    /// Rounds down. Dividing by zero throws a domain error.
    Integer& operator/=(const Integer& other);
    [[nodiscard]] Integer operator-() const { return isInline() ? Integer(-word_) : wideNegation(); }

    friend Integer operator+(Integer a, const Integer& b) { return std::move(a += b); }
    friend Integer operator-(Integer a, const Integer& b) { return std::move(a -= b); }
    friend Integer operator*(Integer a, const Integer& b) { return std::move(a *= b); }
    friend Integer operator/(Integer a, const Integer& b) { return std::move(a /= b); }
    [[nodiscard]] bool operator==(const Integer& other) const
    {
        return isInline() ? word_ == other.word_ : (*this <=> other) == 0;
    }
    [[nodiscard]] std::strong_ordering operator<=>(const Integer& other) const
    {
        return isInline() && other.isInline() ? word_ <=> other.word_ : wideOrder(other);
    }

private:
    friend struct FlintAccess;
    friend class Rational;

    /// A word from here up refers to digits on the heap.
    static constexpr long inlineBound = 1L << 62U;

    [[nodiscard]] bool isInline() const { return word_ < inlineBound; }
    [[nodiscard]] static long allocate(std::int64_t value);
    [[nodiscard]] long clone() const;
    void release();
    [[nodiscard]] std::optional<std::int64_t> wideToInt64() const;
    [[nodiscard]] int wideSign() const;
    [[nodiscard]] Integer wideNegation() const;
    [[nodiscard]] std::strong_ordering wideOrder(const Integer& other) const;
    [[nodiscard]] std::uint64_t wideHash() const;

    long word_ = 0;
};

[[nodiscard]] Integer abs(const Integer& value);
[[nodiscard]] Integer gcd(const Integer& a, const Integer& b);
/// Throws a limit error, before computing, if the result would pass limits::numberBits.
[[nodiscard]] Integer pow(const Integer& base, const Integer& exponent);

} // namespace grasp
