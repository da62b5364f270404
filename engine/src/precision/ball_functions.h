#pragma once

#include "numbers/ball.h"

#include <grasp/expression/expression.h>

namespace grasp {

/// The value of the element at `i` on balls. It is not finite where the balls leave in doubt whether it is defined.
/// Where it is certainly undefined, a domain error names the subexpression.
[[nodiscard]] Ball applyToBalls(const Expression& expression, Index i, std::span<const Ball> operands, slong precision);

} // namespace grasp
