#include "calculus/derivative/worked_solution.h"

#include "calculus/derivative/graph_method.h"
#include "calculus/derivative/textbook_rules.h"

#include <grasp/expression/display.h>
#include <grasp/expression/writing.h>

#include <grasp/expression/pending_mark.h>

#include <algorithm>

namespace grasp {
namespace {

std::optional<Index> locate(const Expression& part, const Expression& whole)
{
    for (Index i = 0; i < whole.size(); ++i) {
        if (whole.grasp(i) == part.head() && whole.op(i) == part.op(part.head()) && whole.subexpression(i) == part) {
            return i;
        }
    }
    return std::nullopt;
}

/// A part that stands under a mark, and its rule.
struct PendingPart {
    /// The mark's element in the line.
    Index mark = 0;
    Expression part;
    TextbookRule rule;
};

class SolutionWriter {
public:
    SolutionWriter(const Expression& function, const std::string& variable, RuleBook& rules, const JobControl& control)
        : variable_(variable),
          mark_(pendingMark(variable, function.variables().size() > 1)),
          book_(rules),
          rules_(function, variable, rules),
          control_(control),
          line_(ExpressionBuilder().append(arrangedForPrint(function)).call(mark_, 1).finish())
    {
    }

    [[nodiscard]] const Expression& line() const { return line_; }

    /// Applies one rule. Gives nothing once no derivative is pending.
    std::optional<DerivativeStep> next()
    {
        const std::vector<PendingPart> pending = pendingParts();
        if (pending.empty()) {
            return std::nullopt;
        }
        const PendingPart& lead =
            *std::ranges::min_element(pending, {}, [](const PendingPart& each) { return each.rule.kind; });
        WorkedLine worked{.before = line_, .rule = lead.rule.statement};
        for (const auto& [letter, meaning] : lead.rule.names) {
            worked.names.push_back({letter, meaning});
        }
        ExpressionBuilder builder;
        Index copied = 0;
        const auto copyUpTo = [&](Index end) {
            for (; copied < end; ++copied) {
                builder.element(line_, copied);
            }
        };
        for (const PendingPart& each : pending) {
            if (&each == &lead || goesWith(each.rule, lead.rule)) {
                copyUpTo(line_.leftBound(each.mark));
                writeDerivative(builder, each, worked.names);
                copied = each.mark + 1;
            }
        }
        copyUpTo(line_.size());
        line_ = builder.finish();
        worked.after = line_;
        return DerivativeStep{.title = lead.rule.statement.name,
                              .sentence = lead.rule.sentence,
                              .part = lead.part,
                              .derivative = derivativeOfPart(lead.part),
                              .worked = std::move(worked)};
    }

private:
    /// A line may use its rule in several places, unless it names operands. What is obvious goes without saying.
    static bool goesWith(const TextbookRule& other, const TextbookRule& lead)
    {
        using enum TextbookRule::Kind;
        if (lead.kind == Compound || lead.kind == Linearity) {
            return lead.kind == Linearity && other.statement.name == lead.statement.name;
        }
        return other.kind == Trivial || other.statement.pattern == lead.statement.pattern;
    }

    [[nodiscard]] std::vector<PendingPart> pendingParts() const
    {
        std::vector<PendingPart> pending;
        for (Index i = 0; i < line_.size(); ++i) {
            if (isPendingMark(line_, i)) {
                control_.poll();
                Expression part = line_.subexpression(i - 1);
                TextbookRule rule = rules_.ruleFor(part);
                pending.push_back({i, std::move(part), std::move(rule)});
            }
        }
        return pending;
    }

    [[nodiscard]] Expression derivativeOfPart(const Expression& part) const
    {
        return differentiateOnGraph(part, {&variable_, 1}, 1, book_, control_);
    }

    void writeDerivative(ExpressionBuilder& builder, const PendingPart& pending,
                         std::span<WorkedLine::Name> names) const
    {
        if (pending.rule.kind == TextbookRule::Kind::Linearity) {
            markTerms(builder, pending.part);
        } else if (pending.rule.kind == TextbookRule::Kind::Linear) {
            builder.append(arrangedForPrint(derivativeOfPart(pending.part)));
        } else {
            fillIn(builder, pending.rule, names);
        }
    }

    void markTerms(ExpressionBuilder& builder, const Expression& part) const
    {
        const std::vector<bool> varies = variesWith(part, variable_);
        const std::vector<bool> passes = linearSkeleton(part, varies);
        const std::vector<Index> parents = part.parents();
        for (Index i = 0; i < part.size(); ++i) {
            builder.element(part, i);
            const bool isAddend = part.op(parents[i]) == Op::Add || part.op(parents[i]) == Op::Subtract;
            if (!passes[i] && passes[parents[i]] && (varies[i] || isAddend)) {
                builder.call(mark_, 1);
            }
        }
    }

    /// Writes the rule's right side with its letters replaced, and notes where the named operands land.
    void fillIn(ExpressionBuilder& builder, const TextbookRule& rule, std::span<WorkedLine::Name> names) const
    {
        const Expression& body = rule.result ? *rule.result : rule.statement.body;
        for (Index i = 0; i < body.size(); ++i) {
            const std::string_view text = body.op(i) == Op::Variable ? body.text(i) : "";
            const bool primed = text.ends_with('\'');
            const auto name = std::ranges::find(names, text.substr(0, text.size() - primed), &WorkedLine::Name::letter);
            if (name != names.end()) {
                name->places.push_back(builder.append(name->meaning).size() - 1);
                if (primed) {
                    builder.call(mark_, 1);
                }
            } else if (const auto constant = rule.constants.find(text); constant != rule.constants.end()) {
                builder.append(constant->second);
            } else {
                builder.element(body, i);
            }
        }
    }

    std::string variable_;
    std::string mark_;
    RuleBook& book_;
    TextbookRules rules_;
    const JobControl& control_;
    Expression line_;
};

} // namespace

void logWorkedSolution(const Expression& function, const std::string& variable, const Expression& answer,
                       RuleBook& rules, StepLog& log, const JobControl& control)
{
    log.beginPass(function);
    if (!log.isOpen()) {
        return;
    }
    const Expression printed = arrangedForPrint(function);
    SolutionWriter writer(function, variable, rules, control);
    while (std::optional<DerivativeStep> step = writer.next()) {
        if (!log.accepts(writer.line().size())) {
            return;
        }
        step->element = *step->part == printed ? function.head() : locate(*step->part, function);
        log.add(std::move(*step));
    }
    const Expression last = arrangedForPrint(answer);
    if (toInfix(arrangedForPrint(writer.line())) != toInfix(last) && log.accepts(last.size())) {
        log.add({.title = "Simplify",
                 .sentence = "multiply out what is simple, collect like terms, and cancel",
                 .element = function.head(),
                 .part = function,
                 .derivative = answer,
                 .worked = WorkedLine{.before = writer.line(), .after = last}});
    }
}

} // namespace grasp
