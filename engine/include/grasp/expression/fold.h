#pragma once

#include <grasp/expression/expression.h>

namespace grasp {

/// Postfix evaluation: each element replaces its operands on a stack by `combine(index, operands)`.
template <typename Value, typename Combine>
Value foldPostfix(const Expression& expression, Combine combine)
{
    std::vector<Value> stack;
    for (Index i = 0; i < expression.size(); ++i) {
        const Index arity = expression.arity(i);
        Value value = combine(i, std::span(stack).last(arity));
        stack.erase(stack.end() - arity, stack.end());
        stack.push_back(std::move(value));
    }
    return std::move(stack.back());
}

} // namespace grasp
