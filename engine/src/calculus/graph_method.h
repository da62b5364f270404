#pragma once

#include "calculus/rule_book.h"
#include "calculus/step_log.h"

namespace grasp {

/// The `auto` method: each distinct term is differentiated once for each variable, whatever the order.
[[nodiscard]] Expression differentiateOnGraph(const Expression& expression, std::span<const std::string> variables,
                                              std::size_t order, RuleBook& rules, StepLog& log,
                                              const JobControl& control);

} // namespace grasp
