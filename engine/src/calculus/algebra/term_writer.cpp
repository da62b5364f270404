#include "calculus/algebra/term_writer.h"

#include "calculus/algebra/algebra.h"
#include "core/text.h"

#include <grasp/core/limits.h>

namespace grasp {
namespace {

/// Expands tasks from a stack instead of recursing. Each expansion lists its tasks in the order that they are written.
class TermWriter {
public:
    TermWriter(const TermGraph& graph, const Spelling& spelling) : graph_(graph), spelling_(spelling) {}

    Expression run(const Value& value)
    {
        tasks_.reserve(64);
        addends_.reserve(16);
        above_.reserve(8);
        below_.reserve(8);
        builder_.reserve(static_cast<std::size_t>(1.25F * graph_.cost(value)) + 8);
        then(value);
        while (!tasks_.empty()) {
            const Task task = std::move(tasks_.back());
            tasks_.pop_back();
            const auto firstNew = static_cast<std::ptrdiff_t>(tasks_.size());
            perform(task);
            std::reverse(tasks_.begin() + firstNew, tasks_.end());
        }
        return builder_.finish();
    }

private:
    enum class Action : std::uint8_t { Expand, Apply, Call, Fraction, TypedExponent };

    struct Task {
        Action action;
        Op op;
        Value value;
    };

    struct Power {
        Value base;
        Rational exponent;
    };

    void then(Value value) { tasks_.push_back({Action::Expand, Op::Number, std::move(value)}); }
    void then(Op op) { tasks_.push_back({Action::Apply, op, {}}); }

    void perform(const Task& task)
    {
        const Value& value = task.value;
        const TermGraph::Node& node = graph_[value.term];
        if (task.action == Action::Apply) {
            builder_.apply(task.op);
        } else if (task.action == Action::Call) {
            builder_.call(graph_.name(value.term), static_cast<Index>(node.parts.size()));
        } else if (task.action == Action::TypedExponent) {
            builder_.append(*spelling_.fallingExponent(value));
        } else if (task.action == Action::Fraction) {
            builder_.rational(value.weight);
        } else if (value.isNumber()) {
            writeNumber(value.weight);
        } else if (node.kind == TermKind::Sum) {
            planSum(value);
        } else if (node.kind == TermKind::Product || !value.weight.isOne()) {
            planProduct(value);
        } else {
            planAtom(value.term);
        }
    }

    void writeNumber(const Rational& number)
    {
        const std::optional<std::string> digits = number.isInteger() ? std::nullopt : spelling_.asDecimal(abs(number));
        if (!digits) {
            builder_.rational(number);
            return;
        }
        builder_.number(*digits);
        if (number.sign() < 0) {
            builder_.apply(Op::Negate);
        }
    }

    /// As e^(−x), which falls below any constant, and so stands after it in a sum.
    [[nodiscard]] bool decays(Term term) const
    {
        Part single;
        return std::ranges::any_of(graph_.factorsOf(term, single), [this](const Part& power) {
            const TermGraph::Node& node = graph_[power.term];
            return node.op == Op::Exp && (node.parts[0].weight.sign() < 0 || spelling_.fallingExponent(node.parts[0]));
        });
    }

    void planAtom(Term term)
    {
        const TermGraph::Node& node = graph_[term];
        if (node.kind == TermKind::Symbol) {
            builder_.variable(graph_.name(term));
            return;
        }
        if (node.op == Op::Exp && node.parts[0] == Value{1}) {
            then(Op::E);
            return;
        }
        for (const Part& part : node.parts) {
            const bool asTyped = node.op == Op::Exp && spelling_.fallingExponent(part);
            tasks_.push_back({asTyped ? Action::TypedExponent : Action::Expand, Op::Number, part});
        }
        if (node.kind == TermKind::Call) {
            tasks_.push_back({Action::Call, Op::Call, {1, term}});
        } else if (node.kind != TermKind::Radicand) {
            then(node.kind == TermKind::Power ? Op::Power : node.op);
        }
    }

    void planSum(const Value& value)
    {
        addends_.clear();
        for (const Part& part : graph_[value.term].parts) {
            addends_.push_back(value.weight * part);
        }
        std::ranges::sort(addends_, [this](Term a, Term b) { return graph_.precedesInSum(a, b); }, &Part::term);
        if (addends_.size() == 2 && addends_[1].isNumber() && decays(addends_[0].term)) {
            std::swap(addends_[0], addends_[1]);
        }
        if (addends_.size() == 2 && addends_[0].weight.sign() < 0 && addends_[1].weight.sign() > 0) {
            std::swap(addends_[0], addends_[1]);
        }
        then(addends_[0]);
        for (const Value& addend : std::span(addends_).subspan(1)) {
            then(addend.weight.sign() * addend);
            then(addend.weight.sign() < 0 ? Op::Subtract : Op::Add);
        }
    }

    void planProduct(const Value& value)
    {
        above_.clear();
        below_.clear();
        bool negative = value.weight.sign() < 0;
        Part single;
        const std::span<const Part> powers = graph_.factorsOf(value.term, single);
        Rational coefficient = abs(value.weight);
        for (const Part& power : powers) {
            if (const Rational scale = scaleOf(power); !scale.isOne()) {
                coefficient = coefficient / pow(scale, power.weight.numerator());
            }
        }
        placeCoefficient(coefficient);
        for (const Part& power : powers) {
            place(power, negative);
        }
        if (above_.empty()) {
            above_.push_back({{1}, 1});
        }
        planPowers(above_, negative);
        if (!below_.empty()) {
            planPowers(below_, false);
            then(Op::Divide);
        }
    }

    /// The multiple of a factor's base that is written in its place.
    [[nodiscard]] Rational scaleOf(const Part& power) const
    {
        return graph_[power.term].kind == TermKind::Sum && power.weight.isInteger() ? spelling_.scaleOf(power.term) : 1;
    }

    void placeCoefficient(const Rational& coefficient)
    {
        if (coefficient.isOne()) {
            return;
        }
        if (coefficient.isInteger() || spelling_.asDecimal(coefficient)) {
            above_.push_back({{coefficient}, 1});
        } else if (const Rational divisor = Rational(1) / coefficient; spelling_.hasDecimal(divisor)) {
            below_.push_back({{divisor}, 1});
        } else {
            if (!coefficient.numerator().isOne()) {
                above_.push_back({{coefficient.numerator()}, 1});
            }
            below_.push_back({{coefficient.denominator()}, 1});
        }
    }

    void place(const Part& power, bool& negative)
    {
        const TermGraph::Node& node = graph_[power.term];
        if (node.kind == TermKind::Radicand && node.parts[0].isNumber()) {
            const auto same = std::ranges::find(above_, power.weight, &Power::exponent);
            if (same == above_.end()) {
                above_.push_back({node.parts[0], power.weight});
            } else {
                same->base = node.parts[0].weight * same->base;
            }
            return;
        }
        // -(x-1)*y reads better as (1-x)*y.
        const bool absorbs = negative && node.kind == TermKind::Sum && abs(power.weight).isOne() &&
                             node.parts.size() == 2 && node.parts[0].weight.sign() != node.parts[1].weight.sign();
        negative = negative && !absorbs;
        auto& side = power.weight.sign() > 0 ? above_ : below_;
        side.push_back({{scaleOf(power) * (absorbs ? -1 : 1), power.term}, abs(power.weight)});
    }

    void planPowers(std::span<const Power> powers, bool negative)
    {
        for (const Power& power : powers) {
            then(power.base);
            if (power.exponent.numerator().isOne() && power.exponent.denominator() == 2) {
                then(Op::Sqrt);
            } else if (!power.exponent.isOne()) {
                const Action action = spelling_.hasDecimalExponents() ? Action::Expand : Action::Fraction;
                tasks_.push_back({action, Op::Number, {power.exponent}});
                then(Op::Power);
            }
            if (&power != powers.data()) {
                then(Op::Multiply);
            } else if (negative) {
                then(Op::Negate);
            }
        }
    }

    const TermGraph& graph_;
    const Spelling& spelling_;
    ExpressionBuilder builder_;
    std::vector<Task> tasks_;
    std::vector<Value> addends_;
    std::vector<Power> above_;
    std::vector<Power> below_;
};

} // namespace

Expression toExpression(const TermGraph& graph, const Value& value, const Spelling& spelling)
{
    requireWithin(graph.cost(value), limits::elements, "the result", "element");
    return TermWriter(graph, spelling).run(value);
}

} // namespace grasp
