#include "targets.h"

#include <grasp/calculus/derivative.h>

#include <array>

void grasp::fuzz::rules(std::string_view bytes)
{
    const RuleSet set = RuleSet::read(bytes);
    for (const Rule& rule : set.userRules()) {
        for (const auto method : {DerivativeMethod::Postfix, DerivativeMethod::Template, DerivativeMethod::Hanson,
                                  DerivativeMethod::Molnar}) {
            verify("the rule applies", [&] {
                return differentiate(rule.pattern, std::array{rule.pattern.variables().front()}, 1, {method, set})
                           .result.size() > 0;
            });
        }
    }
}
