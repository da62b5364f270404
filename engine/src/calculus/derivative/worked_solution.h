#pragma once

#include "calculus/derivative/rule_book.h"
#include "calculus/derivative/step_log.h"

namespace grasp {

/// Logs one differentiation as a textbook works it: from the outside in, one rule a line, and ending in `answer`.
void logWorkedSolution(const Expression& function, const std::string& variable, const Expression& answer,
                       RuleBook& rules, StepLog& log, const JobControl& control);

} // namespace grasp
