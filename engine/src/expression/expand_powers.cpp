#include "core/text.h"

#include <grasp/core/limits.h>
#include <grasp/expression/expression.h>

namespace grasp {
namespace {

/// How many factors the power at `i` has, or 0 if it is not a positive whole power.
double factorCount(const Expression& expression, Index i)
{
    if (i >= expression.size() || expression.op(i) != Op::Power || expression.op(i - 1) != Op::Number) {
        return 0;
    }
    const Rational exponent = expression.number(i - 1);
    return exponent.isInteger() ? exponent.toDouble() : 0;
}

} // namespace

Expression expandPowers(const Expression& expression)
{
    // The output is first planned as indices into the input, so that a base can be repeated by copying a range.
    constexpr Index times = ~Index{0};
    std::vector<Index> plan;
    std::vector<std::size_t> start(expression.size());
    for (Index i = 0; i < expression.size(); ++i) {
        start[i] = plan.size();
        const double factors = factorCount(expression, i + 1);
        if (factors == 0) {
            plan.push_back(i);
            continue;
        }
        const std::size_t begin = start[expression.leftBound(++i)];
        const std::size_t end = plan.size();
        requireWithin(static_cast<double>(end) + (factors - 1) * static_cast<double>(end - begin + 1), limits::elements,
                      "the expanded expression", "element");
        for (auto left = static_cast<std::size_t>(factors); left > 1; --left) {
            for (std::size_t k = begin; k < end; ++k) {
                plan.push_back(plan[k]);
            }
            plan.push_back(times);
        }
    }
    ExpressionBuilder builder;
    for (const Index i : plan) {
        i == times ? builder.apply(Op::Multiply) : builder.element(expression, i);
    }
    return builder.finish();
}

} // namespace grasp
