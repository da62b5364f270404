#pragma once

#include "calculus/derivative/rule_book.h"

#include <grasp/core/job_control.h>

namespace grasp {

/// The `auto` method: each distinct term is differentiated once for each variable, whatever the order.
[[nodiscard]] Expression differentiateOnGraph(const Expression& expression, std::span<const std::string> variables,
                                              std::size_t order, RuleBook& rules, const JobControl& control);

} // namespace grasp
