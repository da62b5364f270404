#include <grasp/calculus/equality.h>
#include <grasp/calculus/rewriting.h>
#include <grasp/calculus/simplify.h>
#include <grasp/expression/reading.h>
#include <grasp/precision/roots.h>

#include <algorithm>

namespace grasp {
namespace {

using Relation = Condition::Relation;

/// The bases of the factors in the numerator.
std::vector<Expression> vanishingFactors(const Expression& subject)
{
    const Expression product = factor(subject);
    std::vector<Expression> bases;
    std::vector<Index> heads{product.head()};
    while (!heads.empty()) {
        const Index i = heads.back();
        heads.pop_back();
        const Op op = product.op(i);
        if (op == Op::Multiply) {
            heads.insert(heads.end(), {i - 1, product.firstOperand(i)});
        } else if (op == Op::Divide || op == Op::Power || op == Op::Negate || op == Op::Sqrt || op == Op::Abs) {
            heads.push_back(product.firstOperand(i));
        } else {
            bases.push_back(product.subexpression(i));
        }
    }
    return bases;
}

bool plainlyHolds(const Condition& condition, const JobControl& control)
{
    const Expression& subject = condition.subject;
    const Op head = subject.op(subject.head());
    if (subject.variables().empty() || head == Op::Exp || head == Op::Cosh) {
        return true;
    }
    if (condition.relation != Relation::NotZero) {
        const Expression size = ExpressionBuilder().append(subject).apply(Op::Abs).finish();
        const bool notNegative = decideEquality(size, subject, control).verdict == Equality::Verdict::Equal;
        if (!notNegative || condition.relation == Relation::NotNegative) {
            return notNegative;
        }
    }
    try {
        return realRoots(subject, control).empty();
    } catch (const Error&) {
        control.poll();
        return false;
    }
}

std::vector<Condition> conditionsAt(const Expression& expression, Index i)
{
    const auto of = [&](std::string_view form, Index operand) {
        return substitute(parse(form), {{"a", expression.subexpression(operand)}});
    };
    switch (expression.op(i)) {
    case Op::Divide: return {{of("a", i - 1)}};
    case Op::Tan:
    case Op::Sec: return {{of("cos(a)", i - 1)}};
    case Op::Cot:
    case Op::Csc: return {{of("sin(a)", i - 1)}};
    case Op::Coth:
    case Op::Csch: return {{of("a", i - 1)}};
    case Op::Sqrt: return {{of("a", i - 1), Relation::NotNegative}};
    case Op::Asin:
    case Op::Acos: return {{of("1-a^2", i - 1), Relation::NotNegative}};
    case Op::Acosh: return {{of("a-1", i - 1), Relation::NotNegative}};
    case Op::Atanh: return {{of("1-a^2", i - 1), Relation::Positive}};
    case Op::Ln:
    case Op::Log2:
    case Op::Log10: return {{of("a", i - 1), Relation::Positive}};
    case Op::Log:
        return {{of("a", expression.firstOperand(i)), Relation::Positive},
                {of("a", i - 1), Relation::Positive},
                {of("ln(a)", i - 1)}};
    case Op::Power: break;
    default: return {};
    }
    const Expression base = of("a", expression.firstOperand(i));
    const Expression exponent = simplify(of("a", i - 1));
    const bool negative = exponent.op(std::min<Index>(1, exponent.head())) == Op::Negate;
    if (exponent.op(0) == Op::Number && exponent.size() == (negative ? 2 : 1) && exponent.number(0).isInteger()) {
        return negative ? std::vector<Condition>{{base}} : std::vector<Condition>();
    }
    return {{base, negative || !exponent.variables().empty() ? Relation::Positive : Relation::NotNegative}};
}

std::vector<Condition> conditionsOf(const Expression& expression, const JobControl& control)
{
    std::vector<Condition> all;
    for (Index i = 0; i < expression.size(); ++i) {
        for (const auto& [subject, relation] : conditionsAt(expression, i)) {
            control.poll();
            for (const Expression& each :
                 relation == Relation::NotZero ? vanishingFactors(subject) : std::vector{subject}) {
                const Condition condition{simplify(each, control), relation};
                if (std::ranges::find(all, condition) == all.end()) {
                    all.push_back(condition);
                }
            }
        }
    }
    return all;
}

bool follows(const Condition& condition, const std::vector<Condition>& given)
{
    const auto has = [&](Relation relation) {
        return std::ranges::count(given, Condition{condition.subject, relation}) > 0;
    };
    return has(condition.relation) || has(Relation::Positive) || (has(Relation::NotZero) && has(Relation::NotNegative));
}

} // namespace

std::vector<Condition> changeOfDomain(const Expression& before, const Expression& after, const JobControl& control)
{
    const std::array sides{conditionsOf(before, control), conditionsOf(after, control)};
    std::vector<Condition> changed;
    for (std::size_t side = 0; side < 2; ++side) {
        for (const Condition& condition : sides[side]) {
            if (!follows(condition, sides[1 - side]) && !plainlyHolds(condition, control)) {
                changed.push_back(condition);
            }
        }
    }
    return changed;
}

} // namespace grasp
