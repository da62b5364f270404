#pragma once

#include <grasp/precision/float_system.h>

#include <span>
#include <vector>

namespace grasp {

/// Adds the terms from first to last by exact two-sums. The errors that are not zero stay in order, and the running
/// sum comes last, so the total is unchanged. False if no term changed.
bool distilOnce(const Machine& machine, std::vector<MachineNumber>& terms);

/// A pass of Lukić's two distillations. It carries the error on, where Bohlender's pass carries the sum, so the largest
/// term ends up first. Zeros are dropped. False if no term changed.
bool sweepForwards(const Machine& machine, std::vector<MachineNumber>& terms);

/// Whether each term lies wholly below the last digit of the next.
[[nodiscard]] bool areSeparate(const Machine& machine, std::span<const MachineNumber> terms);

/// The correctly rounded total of separate terms, which are given largest first.
[[nodiscard]] MachineNumber roundSeparate(const Machine& target, std::span<const MachineNumber> terms,
                                          std::int64_t termDigits);

} // namespace grasp
