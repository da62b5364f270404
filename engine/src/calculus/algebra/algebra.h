#pragma once

#include "calculus/algebra/term_graph.h"

namespace grasp {

struct Factor {
    Value base;
    Rational exponent = 1;
};

/// Builds values in canonical form. Each rewrite keeps the value wherever the original is defined over the reals,
/// where a negative number has only whole powers and 0^0 is 1.
class Algebra {
public:
    explicit Algebra(const JobControl& control) : graph_(control)
    {
        addends_.reserve(32);
        powers_.reserve(16);
        plainPowers_.reserve(16);
    }

    [[nodiscard]] TermGraph& graph() { return graph_; }

    Value symbol(std::string_view name)
    {
        return {1, graph_.intern(TermKind::Symbol, {}, Op::Variable, graph_.nameIndex(name))};
    }
    Value pi() { return {1, graph_.intern(TermKind::Pi, {}, Op::Pi)}; }

    Value sum(std::span<const Value> addends);
    Value product(std::span<const Factor> factors);
    Value power(const Value& base, const Value& exponent);
    Value function(Op op, std::span<const Value> arguments);
    Value call(std::string_view name, std::span<const Value> arguments);

    Value add(const Value& a, const Value& b) { return sum(std::array{a, b}); }
    Value multiply(const Value& a, const Value& b);
    Value raise(const Value& base, const Rational& exponent) { return product(std::array{Factor{base, exponent}}); }
    /// The addends of any value, with its weight multiplied in.
    void appendAddends(const Value& value, std::vector<Value>& addends) const;
    /// The same kind of term with other parts, made canonical again. `replace` gives the new value of a term.
    template <typename Replace>
    Value rebuild(Term term, Replace replace);

private:
    Value applied(Op op, const Value& argument) { return {1, graph_.intern(TermKind::Function, {&argument, 1}, op)}; }
    Value exponential(const Value& exponent);
    Value absolute(const Value& argument);
    std::optional<Value> cubeRootOfCube(const Value& argument);
    std::optional<Value> exactValue(Op op, const Value& argument);
    std::optional<Value> sineOfTurn(const Rational& halfTurns);
    std::optional<Value> trigonometric(Op op, const Rational& halfTurns);
    std::optional<Value> inverseTrigonometric(Op op, const Value& argument);
    static std::optional<Value> exactLogarithm(const Value& first, const Value& second);
    Value binaryFunction(Op op, const Value& first, const Value& second);
    Value rebuilt(Term term, std::vector<Value>& parts);

    /// The usual case of product(): small whole powers of bases that never rewrite one another.
    std::optional<Value> plainProduct(std::span<const Factor> factors);
    /// The powers must be in order.
    void takePlainPowers(std::span<const Part> powers, std::int64_t times);
    void collectAddend(Rational weight, Term term);
    Value productOfPowers();
    void takeFactor(const Factor& factor);
    void takeRoot(const Factor& factor);
    void takeRootOfNumber(const Integer& number, const Rational& exponent);
    void mergeEqualBases();
    void settle(Part& power);
    void mergeExponentials();
    void mergePowers();

    struct PlainPower {
        std::uint64_t key;
        Term base;
        std::int64_t exponent;

        [[nodiscard]] bool precedes(const PlainPower& other) const
        {
            return key < other.key || (key == other.key && base < other.base);
        }
    };

    TermGraph graph_;
    // Scratch space, kept between calls. sum() and product() never call themselves.
    std::vector<Part> addends_;
    /// For each term, its place among the addends plus 1, or else 0.
    std::vector<std::uint32_t> places_;
    std::vector<Factor> untaken_;
    std::vector<Part> powers_;
    std::vector<PlainPower> plainPowers_;
    Rational coefficient_;
};

[[nodiscard]] inline Value operator*(const Rational& factor, const Value& value)
{
    return factor.isZero() ? Value{} : Value{factor * value.weight, value.term};
}

template <typename Replace>
Value Algebra::rebuild(Term term, Replace replace)
{
    const std::span<const Part> parts = graph_[term].parts;
    if (std::ranges::all_of(parts, [&](const Part& part) { return replace(part.term) == Value{1, part.term}; })) {
        return {1, term};
    }
    std::vector<Value> replaced;
    replaced.reserve(parts.size());
    for (const Part& part : parts) {
        replaced.push_back(replace(part.term));
    }
    return rebuilt(term, replaced);
}

} // namespace grasp
