#pragma once

#include "calculus/algebra/spelling.h"

namespace grasp {

/// Writes a value as a person would: quotients and roots, terms by falling degree, as few leading signs as may be.
[[nodiscard]] Expression toExpression(const TermGraph& graph, const Value& value, const Spelling& spelling = {});

} // namespace grasp
