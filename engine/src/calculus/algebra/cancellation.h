#pragma once

#include "calculus/algebra/algebra.h"

namespace grasp {

/// Cancels polynomial factors that a sum above the line of a product shares with a sum below it: (x²−1)/(x−1).
[[nodiscard]] Value cancelCommonFactors(Algebra& algebra, const Value& value);

/// The same in every quotient that the value holds.
[[nodiscard]] Value cancelThroughout(Algebra& algebra, const Value& value);

} // namespace grasp
