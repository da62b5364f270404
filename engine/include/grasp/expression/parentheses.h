#pragma once

#include <grasp/expression/expression.h>

namespace grasp {

enum class Parentheses : std::uint8_t {
    Minimal, ///< Only those that the value over the reals needs.
    Exact,   ///< Also those that keep the grouping, as floating point needs.
    Full     ///< Around every operation.
};

/// Why an operand has parentheses, or has none.
enum class BracketReason : std::uint8_t {
    // Dropped
    WholeExpression,
    Argument,
    Indivisible,
    BindsTighter,
    NaturalGrouping,
    SameValue,
    Doubled,
    // Kept
    BindsLooser,
    ChangesValue,
    SignAfterOperator,
    KeepsGrouping,
    EveryOperation,
    ImpliedOperator
};

/// Which of Krtolica's Rules 2.1 to 2.4 decides the parentheses of this operator's operands, as 1 to 4.
/// Nothing for any but the four operations, which are all that they cover.
[[nodiscard]] std::optional<int> thesisRuleAt(const Expression& expression, Index element);

[[nodiscard]] constexpr bool keepsParentheses(BracketReason reason)
{
    switch (reason) {
    case BracketReason::BindsLooser:
    case BracketReason::ChangesValue:
    case BracketReason::SignAfterOperator:
    case BracketReason::KeepsGrouping:
    case BracketReason::EveryOperation:
    case BracketReason::ImpliedOperator: return true;
    default: return false;
    }
}

enum class Side : std::uint8_t { First, Second };

/// Krtolica's table, extended to powers and signs. The operand of a sign counts as a second operand.
[[nodiscard]] BracketReason bracketReason(Op head, Side side, Op operand, Parentheses style = Parentheses::Minimal);

/// The decision for each element, taken as an operand of its parent.
[[nodiscard]] std::vector<BracketReason> bracketReasons(const Expression& expression,
                                                        Parentheses style = Parentheses::Minimal);

/// The reason in words, such as "+ binds more loosely than *".
[[nodiscard]] std::string describe(BracketReason reason, Op head, Op operand);

} // namespace grasp
