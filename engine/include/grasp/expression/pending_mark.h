#pragma once

#include <grasp/expression/expression.h>

namespace grasp {

// In a worked solution, a derivative that is still to be taken is a call with a name such as `d/dx` or `∂/∂x`.
// No reader gives such a name.

[[nodiscard]] inline std::string pendingMark(std::string_view variable, bool partial)
{
    return std::string(partial ? "∂/∂" : "d/d").append(variable);
}

[[nodiscard]] inline bool isPendingMark(const Expression& expression, Index i)
{
    return expression.op(i) == Op::Call && expression.text(i).find('/') != std::string_view::npos;
}

struct PendingMarkParts {
    /// d or ∂.
    std::string_view sign;
    std::string_view variable;
};

[[nodiscard]] inline PendingMarkParts partsOfMark(std::string_view mark)
{
    const std::size_t slash = mark.find('/');
    return {mark.substr(0, slash), mark.substr(2 * slash + 1)};
}

} // namespace grasp
