#pragma once

#include <grasp/core/job_control.h>
#include <grasp/expression/expression.h>

namespace grasp {

/// A short form with the same value wherever the input is defined over the reals. Simplifying it again changes nothing.
/// A part that is undefined everywhere, such as 1/0 or ln(-1), throws a domain error.
[[nodiscard]] Expression simplify(const Expression& expression, const JobControl& control = {});

/// The same, written in the manner of `typed`: where that has decimals, so has the result.
[[nodiscard]] Expression simplifyAsTyped(const Expression& expression, const Expression& typed,
                                         const JobControl& control = {});

/// Multiplies out all products and whole powers of sums, inside functions too.
[[nodiscard]] Expression expand(const Expression& expression, const JobControl& control = {});

} // namespace grasp
