#pragma once

#include <grasp/expression/notation.h>
#include <grasp/expression/parentheses.h>

namespace grasp {

/// What a step's code stands for: "2I" is the step "for an operand of the infix".
[[nodiscard]] std::string_view meaningOfStep(std::string_view rule);

struct StackStep {
    /// The step's label in Krtolica's thesis, such as "4I".
    std::string rule;
    std::string sentence;
    /// The part of StackTrace::input that is being read.
    Span input;
    /// Infix to postfix: the elements written so far. Postfix to infix: the elements read so far.
    Index elements = 0;
    /// The top of the stack after the step, as an index into StackTrace::entries.
    std::optional<std::size_t> top;
};

/// A run of a stack algorithm. Steps share their stack entries, so a trace takes linear space.
struct StackTrace {
    struct Entry {
        std::string text;
        std::optional<std::size_t> below;
        std::size_t height = 1;
    };

    std::string input;
    std::vector<StackStep> steps;
    std::vector<Entry> entries;

    /// At most `limit` entries of the stack after a step, the top one first.
    [[nodiscard]] std::vector<std::string> stackAfter(std::size_t step, std::size_t limit) const;
    [[nodiscard]] std::size_t heightAfter(std::size_t step) const;
};

[[nodiscard]] StackTrace traceInfixToPostfix(std::string_view infix, const Arities& arities = {},
                                             std::optional<Names> names = {});
/// Long texts on the stack are cut short with an ellipsis.
[[nodiscard]] StackTrace tracePostfixToInfix(const Expression& expression, Parentheses style = Parentheses::Minimal);

} // namespace grasp
