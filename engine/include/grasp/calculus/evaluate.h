#pragma once

#include <grasp/core/job_control.h>
#include <grasp/expression/bindings.h>
#include <grasp/numbers/decimal.h>

namespace grasp {

struct ProvenValue {
    /// Within one unit of its last digit, and correctly rounded unless the value cannot be told from a tie.
    Decimal decimal;
    /// The digits are the whole value.
    bool exact = false;
    /// Set if the value could not be told from zero; its magnitude is then below this, and `decimal` is 0.
    std::optional<Decimal> zeroWithin{};
    /// Set if the value is known to be a fraction.
    std::optional<Rational> fraction{};
};

// An undefined value or a variable without one throws a domain error that names it.

/// A fraction where the value is one, otherwise a simplified closed form such as 2*sqrt(2).
[[nodiscard]] Expression evaluateExactly(const Expression& expression, const Bindings& bindings = {},
                                         const JobControl& control = {});

/// Significant digits proven by ball arithmetic at rising precision.
[[nodiscard]] ProvenValue evaluate(const Expression& expression, const Bindings& bindings = {}, std::size_t digits = 17,
                                   const JobControl& control = {});

} // namespace grasp
