#include <grasp/expression/parentheses.h>

#include "expression/names.h"

namespace grasp {
namespace {

enum class Binding : std::uint8_t { Sum, Product, Sign, Power, Indivisible };

Binding bindingOf(Op op)
{
    switch (op) {
    case Op::Add:
    case Op::Subtract: return Binding::Sum;
    case Op::Multiply:
    case Op::Divide: return Binding::Product;
    case Op::Negate: return Binding::Sign;
    case Op::Power: return Binding::Power;
    default: return Binding::Indivisible;
    }
}

std::string spoken(Op op)
{
    return op == Op::Negate ? "the minus sign" : std::string(info(op).name);
}

} // namespace

BracketReason bracketReason(Op head, Side side, Op operand, Parentheses style)
{
    using enum BracketReason;
    const Binding outer = bindingOf(head);
    const Binding inner = bindingOf(operand);
    const BracketReason regrouped = style == Parentheses::Minimal ? SameValue : KeepsGrouping;
    if (outer == Binding::Indivisible) {
        return Argument;
    }
    if (inner == Binding::Indivisible) {
        return Indivisible;
    }
    if (style == Parentheses::Full) {
        return EveryOperation;
    }
    if (inner == Binding::Sign && side == Side::Second) {
        return SignAfterOperator;
    }
    if (inner > outer) {
        return BindsTighter;
    }
    if (inner < outer) {
        return outer == Binding::Sign && inner == Binding::Product ? regrouped : BindsLooser;
    }
    if ((side == Side::Second) == (head == Op::Power)) {
        return NaturalGrouping;
    }
    return head == Op::Add || head == Op::Multiply ? regrouped : ChangesValue;
}

std::vector<BracketReason> bracketReasons(const Expression& expression, Parentheses style)
{
    std::vector reasons(expression.size(), BracketReason::Argument);
    std::vector<bool> startsWithSign(expression.size());
    for (Index i = 0; i < expression.size(); ++i) {
        const Op op = expression.op(i);
        if (!isBinary(op) && op != Op::Negate) {
            continue;
        }
        reasons[i - 1] = bracketReason(op, Side::Second, expression.op(i - 1), style);
        if (startsWithSign[i - 1] && !keepsParentheses(reasons[i - 1])) {
            reasons[i - 1] = BracketReason::SignAfterOperator;
        }
        startsWithSign[i] = true;
        if (op != Op::Negate) {
            const Index first = expression.firstOperand(i);
            reasons[first] = bracketReason(op, Side::First, expression.op(first), style);
            startsWithSign[i] = startsWithSign[first] && !keepsParentheses(reasons[first]);
        }
    }
    if (startsLikeDerivative(expression)) {
        reasons.front() = BracketReason::ImpliedOperator;
    }
    const bool wrapped =
        style == Parentheses::Full && bindingOf(expression.op(expression.head())) != Binding::Indivisible;
    reasons.back() = wrapped ? BracketReason::EveryOperation : BracketReason::WholeExpression;
    return reasons;
}

std::optional<int> thesisRuleAt(const Expression& expression, Index element)
{
    const Op op = expression.op(element);
    if (!isBinary(op) || op == Op::Power) {
        return std::nullopt;
    }
    if (expression.grasp(element) == 2) {
        return 4;
    }
    if (op == Op::Add || op == Op::Subtract) {
        return 1;
    }
    return expression.grasp(element - 1) == 0 || expression.grasp(expression.firstOperand(element)) == 0 ? 2 : 3;
}

std::string describe(BracketReason reason, Op head, Op operand)
{
    switch (reason) {
    case BracketReason::WholeExpression: return "it is the whole expression";
    case BracketReason::Argument: return "the function’s own brackets enclose it";
    case BracketReason::Indivisible:
        return isOperand(operand) ? "it is a single operand" : "a function and its arguments are one unit";
    case BracketReason::BindsTighter: return spoken(operand) + " binds more tightly than " + spoken(head);
    case BracketReason::NaturalGrouping:
        return head == Op::Power ? "powers group from the right" : "operators of equal rank group from the left";
    case BracketReason::SameValue:
        return "regrouping " + spoken(operand) + " after " + spoken(head) + " keeps the value";
    case BracketReason::Doubled: return "another pair encloses the same operand";
    case BracketReason::BindsLooser: return spoken(operand) + " binds more loosely than " + spoken(head);
    case BracketReason::ChangesValue:
        return head == Op::Power ? "powers would otherwise group from the right"
                                 : "regrouping " + spoken(operand) + " after " + spoken(head) + " changes the value";
    case BracketReason::SignAfterOperator: return "a sign would stand straight after another operator";
    case BracketReason::KeepsGrouping: return "the order of the operations is to be kept";
    case BracketReason::EveryOperation: return "every operation is to be enclosed";
    case BracketReason::ImpliedOperator: return "the pair marks where an operand begins and ends";
    }
    return {};
}

} // namespace grasp
