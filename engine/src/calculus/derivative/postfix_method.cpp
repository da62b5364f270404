#include "calculus/derivative/strip.h"
#include "core/text.h"

#include <grasp/expression/reading.h>

#include <algorithm>

namespace grasp {
namespace {

/// Krtolica's method. When an operator is reached, the derivatives of its operands are the last slices of the output.
class PostfixDifferentiator {
public:
    explicit PostfixDifferentiator(Pass& pass) : pass_(pass), input_(pass.input()) {}

    Expression run()
    {
        for (Index i = 0; i < input_.size(); ++i) {
            findOperandDerivatives(i);
            if (pass_.log().accepts(output_.size()) && !pass_.isElementary(i)) {
                PostfixStrip untrimmed = output_;
                write(i, untrimmed, false);
                record(i, untrimmed, "its template is written, with the operands found by their grasps");
                const std::size_t written = untrimmed.size();
                write(i, output_, true);
                if (output_.size() < written) {
                    record(i, output_,
                           "neutral terms are dropped, which saves " + counted(written - output_.size(), "element"));
                }
                continue;
            }
            write(i, output_, true);
            if (pass_.log().isOpen()) {
                record(i, output_, pass_.varies(i) ? "1 is written" : "it does not hold the variable, so 0 is written");
            }
        }
        return output_.lastExpression();
    }

private:
    /// The thesis orders the terms of these two in its own way.
    const Template& thesisRuleFor(Index i)
    {
        static const Template product(Rule{{}, parse("a*b"), parse("a*B+A*b")});
        static const Template quotient(Rule{{}, parse("a/b"), parse("(A*b-a*B)/(b*b)")});
        switch (input_.op(i)) {
        case Op::Multiply: return product;
        case Op::Divide: return quotient;
        default: return pass_.ruleFor(i);
        }
    }

    void findOperandDerivatives(Index i)
    {
        bounds_.assign(input_.arity(i) + 1, output_.size());
        for (std::size_t k = input_.arity(i); k > 0; --k) {
            bounds_[k - 1] = output_.startOf(bounds_[k]);
        }
    }

    /// Templates such as A B + start with the derivatives in the order that they already stand in, and need no copy.
    [[nodiscard]] Index slotsInPlace(const Template& rule) const
    {
        const auto isDerivative = [](const Template::Slot& slot) { return slot.role == Template::Role::Derivative; };
        const auto count = static_cast<Index>(bounds_.size() - 1);
        for (Index k = 0; k < count; ++k) {
            if (k >= rule.slots.size() || !isDerivative(rule.slots[k]) || rule.slots[k].operand != k) {
                return 0;
            }
        }
        return std::ranges::count_if(rule.slots, isDerivative) == count ? count : 0;
    }

    void write(Index i, PostfixStrip& strip, bool trim)
    {
        if (pass_.isElementary(i)) {
            strip.truncate(bounds_[0]);
            strip.push(pass_.digitFor(i));
            return;
        }
        const Template& rule = thesisRuleFor(i);
        const Index inPlace = slotsInPlace(rule);
        if (inPlace == 0) {
            saved_.assign(strip.items().begin() + static_cast<std::ptrdiff_t>(bounds_[0]), strip.items().end());
            strip.truncate(bounds_[0]);
        }
        const std::vector<Index> heads = input_.operandHeads(i);
        for (Index k = inPlace; k < rule.slots.size(); ++k) {
            const auto [role, operand] = rule.slots[k];
            const std::size_t before = strip.size();
            if (role == Template::Role::Derivative) {
                strip.append(
                    std::span(saved_).subspan(bounds_[operand] - bounds_[0], bounds_[operand + 1] - bounds_[operand]));
            } else if (role == Template::Role::Operand) {
                for (Index j = input_.leftBound(heads[operand]); j <= heads[operand]; ++j) {
                    strip.push({&input_, j});
                }
            } else if (trim) {
                strip.pushTrimmed({&rule.rule.body, k});
            } else {
                strip.push({&rule.rule.body, k});
            }
            pass_.charge(std::max(strip.size(), before) - before + strip.takeShifted(), strip.size());
        }
    }

    void record(Index i, const PostfixStrip& strip, std::string sentence)
    {
        DerivativeStep step{.title = pass_.ruleName(i),
                            .sentence = std::move(sentence),
                            .element = i,
                            .part = input_.subexpression(i),
                            .derivative = strip.lastExpression()};
        for (const PostfixStrip::Item& item : strip.items()) {
            const bool fresh = step.strip.size() >= bounds_[0];
            step.strip.push_back(
                {std::string(item.symbol.text()), fresh ? StripCell::Kind::Fresh : StripCell::Kind::Settled});
        }
        pass_.log().add(std::move(step));
    }

    Pass& pass_;
    const Expression& input_;
    PostfixStrip output_;
    /// Where each operand's derivative starts in the output, and where the last one ends.
    std::vector<std::size_t> bounds_;
    std::vector<PostfixStrip::Item> saved_;
};

} // namespace

Expression differentiatePostfix(Pass& pass)
{
    return PostfixDifferentiator(pass).run();
}

} // namespace grasp
