#pragma once

#include <grasp/core/job_control.h>
#include <grasp/expression/expression.h>
#include <grasp/numbers/decimal.h>

namespace grasp {

/// One real root of a polynomial, held exactly: a square-free polynomial, and an interval with no other of its roots.
class RealRoot {
public:
    /// The polynomial, given from its constant coefficient up, must change sign just once between the bounds.
    RealRoot(std::vector<Integer> coefficients, Rational lower, Rational upper, std::size_t multiplicity);

    [[nodiscard]] std::size_t multiplicity() const { return multiplicity_; }
    [[nodiscard]] const Rational& lower() const { return lower_; }
    [[nodiscard]] const Rational& upper() const { return upper_; }
    /// The root, if it is known to be a fraction.
    [[nodiscard]] std::optional<Rational> fraction() const
    {
        return lower_ == upper_ ? std::optional(lower_) : std::nullopt;
    }

    /// Decided by an exact sign.
    [[nodiscard]] std::strong_ordering operator<=>(const Rational& value) const;
    /// Correctly rounded.
    [[nodiscard]] Decimal decimal(std::size_t digits, const JobControl& control = {}) const;
    [[nodiscard]] double toDouble() const;

    /// Shrinks the interval by half at least, and quadratically once it is small.
    void refine();

private:
    [[nodiscard]] Rational valueAt(const Rational& x) const;
    void cutAt(const Rational& x);

    std::vector<Integer> coefficients_;
    Rational lower_;
    Rational upper_;
    std::size_t multiplicity_;
    int signBelow_ = 0;
    Integer pieces_ = 4;
};

/// The distinct real roots, ascending. Anything but a nonzero polynomial in one variable throws a domain error.
[[nodiscard]] std::vector<RealRoot> realRoots(const Expression& polynomial, const JobControl& control = {});

} // namespace grasp
