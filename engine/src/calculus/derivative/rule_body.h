#pragma once

#include <grasp/expression/reading.h>

namespace grasp {

/// The right side of a user's rule: infix, or a prefix template with or without spaces. In a template, f, g, q and r
/// that are no parameters are the template paper's sin, cos, ln and lg.
[[nodiscard]] Reading readRuleBody(std::string_view text, const Expression& pattern, const Arities& arities);

} // namespace grasp
