#pragma once

#include <grasp/core/job_control.h>
#include <grasp/expression/bindings.h>
#include <grasp/precision/float_system.h>

namespace grasp {

/// What became of one element of an expression. Counts of digits are in the system's base, from 0 to all of them;
/// the first wrong digit is the next one.
struct ElementAccuracy {
    MachineNumber computed;
    /// The true value: exact for arithmetic, and otherwise good to thousands of bits.
    Rational reference;
    /// By Lukić's rule. For a function, which the rule does not cover, it is the guaranteed count.
    std::int64_t predicted = 0;
    /// By interval arithmetic in the same system.
    std::int64_t guaranteed = 0;
    std::int64_t actual = 0;
    /// How many fewer are actually right than in the worst operand.
    std::int64_t lost = 0;
};

// Inputs are rounded to nearest, and each operation is correctly rounded in the machine's mode.
// A variable's value counts as one input. An overflow or an undefined value throws a domain error that names the part.
// A rounding that cannot be decided throws a limit error. evaluateIn() gives what the machine would, as for
// 1/(0.1+0.2-0.3). The analyses compare that with the true value, so they throw wherever evaluate() does.

[[nodiscard]] MachineNumber evaluateIn(const Machine& machine, const Expression& expression,
                                       const Bindings& bindings = {}, const JobControl& control = {});

/// One entry for each element.
[[nodiscard]] std::vector<ElementAccuracy> analyseErrors(const Machine& machine, const Expression& expression,
                                                         const Bindings& bindings = {}, const JobControl& control = {});

/// The digits of this base with which intervals guarantee `wanted` digits of the result, where one fewer does not.
/// Nothing if no system within the limits does, as for a result of 0 that no interval pins down.
[[nodiscard]] std::optional<std::int64_t> workingDigitsFor(std::int64_t wanted, std::int64_t base,
                                                           const Expression& expression, const Bindings& bindings = {},
                                                           const JobControl& control = {});

struct MachineInterval {
    MachineNumber lower;
    MachineNumber upper;
};

/// Interval arithmetic, rounded outwards, with one interval for each element. A part that it cannot bound, such as a
/// quotient by an interval around 0, throws a domain error that names it.
[[nodiscard]] std::vector<MachineInterval> intervalsOf(const FloatSystem& system, const Expression& expression,
                                                       const Ranges& ranges, const JobControl& control = {});

/// ⌈log_base count⌉: the extra digits that a sum of so many terms needs.
[[nodiscard]] std::int64_t guardDigits(std::int64_t count, std::int64_t base);

} // namespace grasp
