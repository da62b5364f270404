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

// A value is given only once every part of the expression, as it stands, has been shown to be defined. An undefined
// part or a variable without a value throws a domain error that names it, and a part that stays in doubt a limit error.

/// Only shows that there is a value.
void requireDefined(const Expression& expression, const Bindings& bindings = {}, const JobControl& control = {});

/// Shows that every part of the function is defined at the point, and smooth there in the given variables, or throws a
/// domain error that names the part. Only then do the formulas of its derivatives give their values: 1/x is no slope
/// of ln(x) at −1, nor sign(x) one of abs(x) at 0.
void requireSmooth(const Expression& function, std::span<const std::string> variables, const Bindings& point,
                   const JobControl& control = {});

/// A fraction where the value is one, otherwise a simplified closed form such as 2*sqrt(2).
[[nodiscard]] Expression evaluateExactly(const Expression& expression, const Bindings& bindings = {},
                                         const JobControl& control = {});

/// Significant digits proven by ball arithmetic at rising precision.
[[nodiscard]] ProvenValue evaluate(const Expression& expression, const Bindings& bindings = {}, std::size_t digits = 17,
                                   const JobControl& control = {});

/// What an element leaves on the stack, in place of its operands' values.
struct StackedValue {
    Index element = 0;
    /// A short fraction, or else a decimal of six digits.
    std::string text;
    bool exact = true;
};

/// Evaluation on a stack, one element at a time: postfix from the left, or else prefix from the right.
[[nodiscard]] std::vector<StackedValue> evaluateOnStack(const Expression& expression, const Bindings& bindings,
                                                        bool prefixFromRight, const JobControl& control = {});

} // namespace grasp
