#include "calculus/algebra/identities.h"

namespace grasp {
namespace {

constexpr auto reciprocalFunctions = std::to_array<std::pair<Op, Op>>(
    {{Op::Cos, Op::Sec}, {Op::Sin, Op::Csc}, {Op::Cosh, Op::Sech}, {Op::Sinh, Op::Csch}});

/// Applies an identity to one term, in view of the terms that stand with it.
class Respeller {
public:
    Respeller(Algebra& algebra, std::span<const Term> company)
        : algebra_(algebra), graph_(algebra.graph()), company_(company)
    {
    }

    std::optional<Value> apply(Respelling identity, Term term)
    {
        switch (identity) {
        case Respelling::Secants: return withSecants(term);
        case Respelling::SinesAndCosines: return withSinesAndCosines(term);
        case Respelling::SingleAngles: return withSingleAngle(term);
        case Respelling::WholeAngles: return withWholeAngle(term);
        case Respelling::BareExponents: break;
        }
        return withBareExponent(term);
    }

private:
    Value of(Op function, const Value& argument) { return algebra_.function(function, {&argument, 1}); }

    [[nodiscard]] bool isCircular(Term term) const { return info(graph_[term].op).family == Family::Circular; }
    [[nodiscard]] const Value& argumentOf(Term term) const { return graph_[term].parts[0]; }

    [[nodiscard]] bool occurs(Op function, const Value& argument) const
    {
        return std::ranges::any_of(
            company_, [&](Term term) { return graph_.is(term, function) && argumentOf(term) == argument; });
    }

    [[nodiscard]] bool hasOtherCircular(Term besides, const Value& angle) const
    {
        return std::ranges::any_of(
            company_, [&](Term term) { return term != besides && isCircular(term) && argumentOf(term) == angle; });
    }

    [[nodiscard]] std::span<const Part> powersIn(Term term) const
    {
        return graph_[term].kind == TermKind::Product ? graph_[term].parts : std::span<const Part>();
    }

    std::optional<Value> withSecants(Term term)
    {
        std::vector<Factor> factors;
        for (const Part& power : powersIn(term)) {
            for (const auto& [function, reciprocal] : reciprocalFunctions) {
                if (graph_.is(power.term, function) && power.weight.isInteger() && power.weight.sign() < 0 &&
                    occurs(reciprocal, argumentOf(power.term))) {
                    factors.push_back({{1, power.term}, -power.weight});
                    factors.push_back({of(reciprocal, argumentOf(power.term)), -power.weight});
                }
            }
        }
        if (factors.empty()) {
            return std::nullopt;
        }
        factors.push_back({{1, term}});
        return algebra_.product(factors);
    }

    std::optional<Value> withSinesAndCosines(Term term)
    {
        const Op op = graph_[term].op;
        if (op == Op::Sin || op == Op::Cos || !isCircular(term) || !hasOtherCircular(term, argumentOf(term))) {
            return std::nullopt;
        }
        const Value sine = of(Op::Sin, argumentOf(term));
        const Value cosine = of(Op::Cos, argumentOf(term));
        const bool overCosine = op == Op::Tan || op == Op::Sec;
        Value reciprocal = algebra_.raise(overCosine ? cosine : sine, -1);
        if (op == Op::Sec || op == Op::Csc) {
            return reciprocal;
        }
        return algebra_.multiply(overCosine ? sine : cosine, reciprocal);
    }

    std::optional<Value> withSingleAngle(Term term)
    {
        if (!graph_.is(term, Op::Sin) && !graph_.is(term, Op::Cos)) {
            return std::nullopt;
        }
        const Value half = Rational(1, 2) * argumentOf(term);
        if (!hasOtherCircular(term, half)) {
            return std::nullopt;
        }
        const Value sine = of(Op::Sin, half);
        const Value cosine = of(Op::Cos, half);
        if (graph_.is(term, Op::Sin)) {
            return 2 * algebra_.multiply(sine, cosine);
        }
        return algebra_.add(algebra_.raise(cosine, 2), -1 * algebra_.raise(sine, 2));
    }

    std::optional<Value> withWholeAngle(Term term)
    {
        for (const Part& sine : powersIn(term)) {
            if (!graph_.is(sine.term, Op::Sin) || !sine.weight.isInteger() ||
                !argumentOf(sine.term).weight.denominator().isEven()) {
                continue;
            }
            const Value& half = argumentOf(sine.term);
            const Part cosine{sine.weight, of(Op::Cos, half).term};
            if (std::ranges::count(powersIn(term), cosine) > 0) {
                return algebra_.product(std::array{Factor{{1, term}}, Factor{{1, sine.term}, -sine.weight},
                                                   Factor{{1, cosine.term}, -sine.weight},
                                                   Factor{Rational(1, 2) * of(Op::Sin, 2 * half), sine.weight}});
            }
        }
        return std::nullopt;
    }

    std::optional<Value> withBareExponent(Term term)
    {
        constexpr int largestShift = 64;
        if (graph_[term].kind != TermKind::Power) {
            return std::nullopt;
        }
        const Value& base = graph_[term].parts[0];
        const Value& exponent = graph_[term].parts[1];
        const auto sharesBase = [&](Term other) {
            return other != term && graph_[other].kind == TermKind::Power && graph_[other].parts[0] == base;
        };
        if (!base.isNumber() || base.weight.sign() <= 0 || std::ranges::none_of(company_, sharesBase)) {
            return std::nullopt;
        }
        std::vector<Value> addends;
        algebra_.appendAddends(exponent, addends);
        const auto shift = std::ranges::find_if(addends, &Value::isNumber);
        if (shift == addends.end() || abs(shift->weight) > largestShift) {
            return std::nullopt;
        }
        const Value bare = algebra_.power(base, algebra_.add(exponent, -1 * *shift));
        return algebra_.multiply(algebra_.raise(base, shift->weight), bare);
    }

    Algebra& algebra_;
    const TermGraph& graph_;
    std::span<const Term> company_;
};

} // namespace

bool mayBeRespelled(const TermGraph& graph, std::span<const Term> terms)
{
    // Each identity relates two such terms.
    return std::ranges::count_if(terms, [&](Term term) {
               const Family family = info(graph[term].op).family;
               return family == Family::Circular || family == Family::Hyperbolic || graph[term].kind == TermKind::Power;
           }) >= 2;
}

std::optional<Value> respelled(Algebra& algebra, const Value& value, std::span<const Term> terms, Respelling identity)
{
    Respeller respeller(algebra, terms);
    if (std::ranges::none_of(terms, [&](Term term) { return respeller.apply(identity, term).has_value(); })) {
        return std::nullopt;
    }
    TermMemo<Value> results;
    for (const Term term : terms) {
        const Value rebuilt = algebra.rebuild(term, [&](Term part) { return results[part]; });
        const std::optional<Value> other = respeller.apply(identity, rebuilt.term);
        results.set(term, other ? rebuilt.weight * *other : rebuilt);
    }
    return value.weight * results[value.term];
}

} // namespace grasp
