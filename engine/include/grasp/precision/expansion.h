#pragma once

#include <grasp/core/job_control.h>
#include <grasp/precision/float_system.h>

#include <vector>

namespace grasp {

/// A number as a sum of nonzero machine numbers, largest first, each too small to change the one before it.
/// Exponents are wide integers, so it neither overflows nor underflows. Operands must share base and digits.
class Expansion {
public:
    /// The exact sum of any finite terms.
    explicit Expansion(const FloatSystem& system, std::vector<MachineNumber> terms = {},
                       const JobControl& control = {});
    /// The value must be a whole multiple of some power of the base.
    [[nodiscard]] static Expansion of(const FloatSystem& system, const Integer& mantissa, std::int64_t exponent = 0);

    [[nodiscard]] const std::vector<MachineNumber>& terms() const { return terms_; }
    /// The unbounded machine that its terms belong to.
    [[nodiscard]] const Machine& machine() const { return machine_; }
    [[nodiscard]] int sign() const { return terms_.empty() ? 0 : terms_[0].mantissa.sign(); }
    [[nodiscard]] Rational value() const;

    // All exact.
    [[nodiscard]] Expansion operator-() const;
    [[nodiscard]] Expansion operator+(const Expansion& other) const;
    [[nodiscard]] Expansion operator-(const Expansion& other) const { return *this + -other; }
    [[nodiscard]] Expansion operator*(const MachineNumber& factor) const;
    [[nodiscard]] Expansion operator*(const Expansion& other) const;
    [[nodiscard]] std::strong_ordering operator<=>(const Expansion& other) const
    {
        return (*this - other).sign() <=> 0;
    }
    [[nodiscard]] bool operator==(const Expansion& other) const { return (*this - other).sign() == 0; }

    /// By y ← y(2 − xy), to about `count` terms. Zero throws a domain error, here and as a divisor.
    [[nodiscard]] Expansion reciprocal(std::size_t count) const;
    /// Long division: exact if the quotient ends within `count` terms.
    [[nodiscard]] Expansion dividedBy(const Expansion& divisor, std::size_t count) const;
    /// At most `count` terms, the last of which is the rest, rounded.
    [[nodiscard]] Expansion cutTo(std::size_t count, const Rounding& rounding = {}) const;
    /// Correctly rounded, in a machine of the same base.
    [[nodiscard]] MachineNumber rounded(const Machine& target) const;

private:
    Machine machine_;
    std::vector<MachineNumber> terms_;
};

} // namespace grasp
