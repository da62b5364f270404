#include "core/text.h"

#include <grasp/core/limits.h>
#include <grasp/expression/writing.h>
#include <grasp/precision/error_analysis.h>
#include <grasp/precision/expansion_arithmetic.h>

#include <algorithm>

namespace grasp {
namespace {

class ExpansionEvaluator {
public:
    ExpansionEvaluator(const Machine& machine, const Expression& expression, std::size_t quotientTerms,
                       const JobControl& control)
        : machine_(machine), expression_(expression), quotientTerms_(quotientTerms), control_(control)
    {
    }

    std::vector<ExpandedElement> run(const Bindings& bindings)
    {
        for (Index i = 0; i < expression_.size(); ++i) {
            control_.poll();
            ExpandedElement element = expression_.arity(i) == 0 ? input(i, bindings) : operation(i);
            for (const Index operand : expression_.operandHeads(i)) {
                element.exact = element.exact && done_[operand].exact;
            }
            done_.push_back(std::move(element));
        }
        return std::move(done_);
    }

private:
    using enum ExpandedElement::Method;

    [[noreturn]] void refuse(Index i, const std::string& why) const
    {
        throw Error(ErrorKind::Domain, inQuotes(toInfix(expression_.subexpression(i))) + why);
    }

    [[nodiscard]] Expansion one() const { return Expansion::of(machine_.system(), 1); }

    [[nodiscard]] ExpandedElement input(Index i, const Bindings& bindings) const
    {
        const Machine unbounded(machine_.system().unbounded());
        return {
            Expansion(machine_.system(), {evaluateIn(unbounded, expression_.subexpression(i), bindings, control_)})};
    }

    [[nodiscard]] ExpandedElement operation(Index i) const
    {
        const Expansion& first = done_[expression_.firstOperand(i)].value;
        const Expansion& last = done_[i - 1].value;
        switch (expression_.op(i)) {
        case Op::Negate: return {-last, Sum};
        case Op::Add: return {first + last, Sum};
        case Op::Subtract: return {first - last, Sum};
        case Op::Multiply: return {first * last, Product};
        case Op::Divide: return quotient(i, first, last);
        case Op::Power: return power(i, first, last.value());
        default: refuse(i, " is none of + − * / and ^, which are all that expansions have");
        }
    }

    [[nodiscard]] ExpandedElement quotient(Index i, const Expansion& dividend, const Expansion& divisor) const
    {
        if (divisor.sign() == 0) {
            refuse(i, " divides by zero");
        }
        const bool inverts = dividend == one();
        const std::size_t count = std::max(quotientTerms_, dividend.terms().size());
        const Expansion value = inverts ? divisor.reciprocal(count) : dividend.dividedBy(divisor, count);
        return {value, inverts ? Reciprocal : Division, value * divisor == dividend};
    }

    [[nodiscard]] ExpandedElement power(Index i, Expansion base, const Rational& exponent) const
    {
        constexpr std::int64_t highest = 100'000;
        if (!exponent.isInteger() || abs(exponent) > highest) {
            refuse(i, " needs a whole exponent of at most 100,000");
        }
        Expansion value = one();
        for (std::int64_t left = *abs(exponent).numerator().toInt64(); left > 0; left /= 2) {
            control_.poll();
            value = left % 2 == 1 ? value * base : value;
            base = left > 1 ? base * base : base;
        }
        return exponent.sign() < 0 ? quotient(i, one(), value) : ExpandedElement{value, Product};
    }

    const Machine& machine_;
    const Expression& expression_;
    std::size_t quotientTerms_;
    const JobControl& control_;
    std::vector<ExpandedElement> done_;
};

} // namespace

std::vector<ExpandedElement> evaluateOnExpansions(const Machine& machine, const Expression& expression,
                                                  const Bindings& bindings, std::optional<std::size_t> mostTerms,
                                                  const JobControl& control)
{
    constexpr std::size_t usualTerms = 4;
    constexpr std::size_t mostAsked = 200;
    requireWithin(expression.size(), limits::analysedElements, "the expression", "element");
    requireWithin(static_cast<double>(mostTerms.value_or(0)), mostAsked, "the result", "term");
    requireConstant(substitute(expression, bindingsFor(expression, bindings)));
    // A spare term lets the cut round the right way.
    const std::size_t quotientTerms = mostTerms ? *mostTerms + 1 : usualTerms;
    std::vector<ExpandedElement> all = ExpansionEvaluator(machine, expression, quotientTerms, control).run(bindings);
    if (mostTerms && all.back().value.terms().size() > *mostTerms) {
        const Expansion cut = all.back().value.cutTo(*mostTerms, machine.rounding());
        all.push_back({cut, ExpandedElement::Method::Cut, false});
    }
    return all;
}

std::string_view describe(ExpandedElement::Method method)
{
    switch (method) {
    case ExpandedElement::Method::Input: return "rounded to nearest";
    case ExpandedElement::Method::Sum: return "all terms, distilled";
    case ExpandedElement::Method::Product: return "all products, distilled";
    case ExpandedElement::Method::Division: return "long division";
    case ExpandedElement::Method::Reciprocal: return "y ← y(2 − xy)";
    case ExpandedElement::Method::Cut: break;
    }
    return "cut, the rest rounded in";
}

} // namespace grasp
