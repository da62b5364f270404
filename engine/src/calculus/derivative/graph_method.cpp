#include "calculus/derivative/graph_method.h"

#include "calculus/algebra/cancellation.h"
#include "calculus/algebra/shortener.h"
#include "calculus/algebra/term_reader.h"
#include "calculus/algebra/term_writer.h"

namespace grasp {
namespace {

class GraphDifferentiator {
public:
    GraphDifferentiator(Algebra& algebra, TermReader& reader, RuleBook& rules, std::string_view variable)
        : algebra_(algebra),
          graph_(algebra.graph()),
          reader_(reader),
          rules_(rules),
          variable_(algebra.symbol(variable).term)
    {
    }

    Value differentiate(const Value& value)
    {
        for (const Term term : graph_.below(value.term, [this](Term known) { return derivatives_.has(known); })) {
            // A product's derivative is mostly merged into a sum at once, so it is not stored as a sum of its own.
            if (graph_[term].kind != TermKind::Product) {
                derivatives_.set(term, ofTerm(term));
            }
        }
        return ofParts({&value, 1});
    }

private:
    Value ofTerm(Term term)
    {
        const TermGraph::Node node = graph_[term];
        if (node.parts.empty()) {
            return {term == variable_ ? 1 : 0};
        }
        if (node.kind == TermKind::Sum || node.kind == TermKind::Radicand) {
            return ofParts(node.parts);
        }
        inner_.clear();
        for (const Part& argument : node.parts) {
            inner_.push_back(ofParts({&argument, 1}));
        }
        if (std::ranges::all_of(inner_, &Value::isZero)) {
            return {};
        }
        const Template& rule = ruleFor(term);
        return reader_.read(rule.rule.body, [&](Index i) {
            const auto [role, operand] = rule.slots[i];
            return role == Template::Role::Operand ? node.parts[operand] : inner_[operand];
        });
    }

    const Template& ruleFor(Term term)
    {
        const TermGraph::Node& node = graph_[term];
        if (node.kind == TermKind::Call) {
            return rules_.forCall(graph_.name(term), static_cast<Index>(node.parts.size()));
        }
        return node.kind == TermKind::Power ? RuleBook::forOperator(Op::Power, !inner_[0].isZero(), !inner_[1].isZero())
                                            : RuleBook::forOperator(node.op);
    }

    /// The sum, product and power rules together, for any number of addends and factors.
    Value ofParts(std::span<const Part> addends)
    {
        terms_.clear();
        for (const Part& addend : addends) {
            if (graph_[addend.term].kind != TermKind::Product) {
                terms_.push_back(addend.weight * derivatives_[addend.term]);
                continue;
            }
            for (const Part& power : graph_[addend.term].parts) {
                if (const Value& inner = derivatives_[power.term]; !inner.isZero()) {
                    terms_.push_back(algebra_.product(
                        std::array{Factor{power.weight * addend}, Factor{{1, power.term}, -1}, Factor{inner}}));
                }
            }
        }
        return algebra_.sum(terms_);
    }

    Algebra& algebra_;
    TermGraph& graph_;
    TermReader& reader_;
    RuleBook& rules_;
    Term variable_;
    TermMemo<Value> derivatives_;
    std::vector<Value> inner_;
    std::vector<Value> terms_;
};

} // namespace

Expression differentiateOnGraph(const Expression& expression, std::span<const std::string> variables, std::size_t order,
                                RuleBook& rules, const JobControl& control)
{
    Algebra algebra(control);
    TermReader reader(algebra);
    Shortener shortener(algebra, Shortener::Effort::Quick);
    std::vector<GraphDifferentiator> differentiators;
    differentiators.reserve(variables.size());
    for (const std::string& variable : variables) {
        differentiators.emplace_back(algebra, reader, rules, variable);
    }
    // A factor that cancels now would be spread over several terms by the quotient rule.
    Value value = cancelThroughout(algebra, reader.read(expression));
    for (std::size_t pass = 0; pass < order; ++pass) {
        for (GraphDifferentiator& differentiator : differentiators) {
            value = differentiator.differentiate(value);
        }
        control.report(static_cast<double>(pass + 1) / static_cast<double>(order + 1));
    }
    return toExpression(algebra.graph(), shortener.shorten(value), Spelling(expression, reader));
}

} // namespace grasp
