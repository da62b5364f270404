#include "calculus/algebra/algebra.h"

namespace grasp {

void Algebra::appendAddends(const Value& value, std::vector<Value>& addends) const
{
    if (graph_[value.term].kind == TermKind::Sum) {
        if (addends.empty()) {
            addends.reserve(graph_[value.term].parts.size());
        }
        for (const Part& part : graph_[value.term].parts) {
            addends.push_back(value.weight * part);
        }
    } else if (!value.isZero()) {
        addends.push_back(value);
    }
}

void Algebra::collectAddend(Rational weight, Term term)
{
    if (places_[term] == 0) {
        addends_.push_back({std::move(weight), term});
        places_[term] = static_cast<std::uint32_t>(addends_.size());
    } else {
        Rational& known = addends_[places_[term] - 1].weight;
        known = known + weight;
    }
}

Value Algebra::sum(std::span<const Value> addends)
{
    const auto nonzero = [](const Value& value) { return !value.isZero(); };
    if (std::ranges::count_if(addends, nonzero) == 1) {
        return *std::ranges::find_if(addends, nonzero);
    }
    for (const Part& earlier : addends_) {
        places_[earlier.term] = 0;
    }
    addends_.clear();
    if (places_.size() < graph_.size()) {
        places_.resize(2 * graph_.size() + 128);
    }
    for (const Value& addend : addends) {
        if (graph_[addend.term].kind != TermKind::Sum) {
            collectAddend(addend.weight, addend.term);
            continue;
        }
        for (const Part& part : graph_[addend.term].parts) {
            collectAddend(addend.weight * part.weight, part.term);
        }
    }
    std::erase_if(addends_, [this](const Part& part) {
        places_[part.term] = 0;
        return part.isZero();
    });
    if (!std::ranges::is_sorted(addends_, {}, &Part::term)) {
        std::ranges::sort(addends_, {}, &Part::term);
    }
    if (addends_.size() < 2) {
        return addends_.empty() ? Value{} : addends_.front();
    }

    Rational content;
    const Part* leading = addends_.data();
    for (const Part& part : addends_) {
        content = content.isOne() && part.weight.isInteger() ? content : gcd(content, part.weight);
        leading = graph_.precedesInSum(part.term, leading->term) ? &part : leading;
    }
    content = content * leading->weight.sign();
    if (!content.isOne()) {
        const Rational scale = content == -1 ? content : Rational(1) / content;
        for (Part& part : addends_) {
            part.weight = part.weight * scale;
        }
    }
    return {content, graph_.intern(TermKind::Sum, addends_)};
}

Value Algebra::call(std::string_view name, std::span<const Value> arguments)
{
    return {1, graph_.intern(TermKind::Call, arguments, Op::Call, graph_.nameIndex(name))};
}

Value Algebra::rebuilt(Term term, std::vector<Value>& parts)
{
    const TermGraph::Node node = graph_[term];
    if (node.kind == TermKind::Product) {
        std::vector<Factor> factors;
        factors.reserve(parts.size());
        for (std::size_t k = 0; k < parts.size(); ++k) {
            factors.push_back({std::move(parts[k]), node.parts[k].weight});
        }
        return product(factors);
    }
    for (std::size_t k = 0; k < parts.size(); ++k) {
        parts[k] = node.parts[k].weight * parts[k];
    }
    switch (node.kind) {
    case TermKind::Power: return power(parts[0], parts[1]);
    case TermKind::Function: return function(node.op, parts);
    case TermKind::Call: return {1, graph_.intern(TermKind::Call, parts, Op::Call, node.name)};
    default: return sum(parts);
    }
}

} // namespace grasp
