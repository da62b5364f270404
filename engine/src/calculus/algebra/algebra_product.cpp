#include "calculus/algebra/algebra.h"
#include "numbers/flint.h"

#include <grasp/core/error.h>

namespace grasp {

Value Algebra::multiply(const Value& a, const Value& b)
{
    if (a.isNumber() || b.isNumber()) {
        return a.isNumber() ? a.weight * b : b.weight * a;
    }
    return product(std::array{Factor{a}, Factor{b}});
}

void Algebra::takePlainPowers(std::span<const Part> powers, std::int64_t times)
{
    std::size_t place = 0;
    for (const Part& power : powers) {
        const PlainPower taken{graph_[power.term].key, power.term, times * *power.weight.numerator().toInt64()};
        while (place < plainPowers_.size() && plainPowers_[place].precedes(taken)) {
            ++place;
        }
        if (place == plainPowers_.size()) {
            plainPowers_.push_back(taken);
        } else if (plainPowers_[place].base == taken.base) {
            plainPowers_[place].exponent += taken.exponent;
        } else {
            plainPowers_.insert(plainPowers_.begin() + static_cast<std::ptrdiff_t>(place), taken);
        }
        ++place;
    }
}

std::optional<Value> Algebra::plainProduct(std::span<const Factor> factors)
{
    const auto isPlain = [this](const Factor& factor) {
        return graph_[factor.base.term].plain && !factor.base.isZero() && smallExponent(factor.exponent);
    };
    if (!std::ranges::all_of(factors, isPlain)) {
        return std::nullopt;
    }
    coefficient_ = 1;
    plainPowers_.clear();
    for (const auto& [base, exponent] : factors) {
        const std::int64_t times = *exponent.numerator().toInt64();
        Part single;
        takePlainPowers(graph_.factorsOf(base.term, single), times);
        if (!base.weight.isOne()) {
            coefficient_ = coefficient_ * (times == 1 ? base.weight : pow(base.weight, times));
        }
    }
    powers_.clear();
    bool hasExponential = false;
    for (const auto& [key, base, exponent] : plainPowers_) {
        if (exponent == 0) {
            continue;
        }
        if (graph_.is(base, Op::Exp)) {
            if (exponent != 1 || hasExponential) {
                return std::nullopt;
            }
            hasExponential = true;
        }
        powers_.push_back({exponent, base});
    }
    return productOfPowers();
}

Value Algebra::product(std::span<const Factor> factors)
{
    if (auto plain = plainProduct(factors)) {
        return std::move(*plain);
    }
    coefficient_ = 1;
    powers_.clear();
    untaken_.clear();
    for (const Factor& factor : factors) {
        takeFactor(factor);
    }
    // Merging can turn a root into a whole power, whose base must be taken apart again.
    do {
        for (const Factor& factor : untaken_) {
            takeFactor(factor);
        }
        untaken_.clear();
        mergeEqualBases();
        for (Part& power : powers_) {
            settle(power);
        }
        mergeExponentials();
        mergePowers();
        std::erase_if(powers_, [](const Part& power) { return power.isZero(); });
    } while (!untaken_.empty());
    return productOfPowers();
}

Value Algebra::productOfPowers()
{
    if (coefficient_.isZero() || powers_.empty()) {
        return {coefficient_};
    }
    const bool plain = powers_.size() == 1 && powers_[0].weight.isOne();
    return {coefficient_, plain ? powers_[0].term : graph_.intern(TermKind::Product, powers_)};
}

void Algebra::takeFactor(const Factor& factor)
{
    const auto& [base, exponent] = factor;
    if (base.isZero() && exponent.sign() < 0) {
        throw Error(ErrorKind::Domain, "division by zero");
    }
    if (exponent.isZero()) {
        return;
    }
    if (base.isZero()) {
        coefficient_ = 0;
    } else if (!exponent.isInteger()) {
        takeRoot(factor);
    } else {
        if (!base.weight.isOne()) {
            coefficient_ = coefficient_ * pow(base.weight, exponent.numerator());
        }
        Part single;
        for (const Part& power : graph_.factorsOf(base.term, single)) {
            powers_.push_back({power.weight * exponent, power.term});
        }
    }
}

void Algebra::takeRoot(const Factor& factor)
{
    const auto& [base, exponent] = factor;
    if (base.isNumber()) {
        if (base.weight.sign() < 0) {
            throw Error(ErrorKind::Domain, "a root or fractional power of " + base.weight.toString() + " is not real");
        }
        takeRootOfNumber(base.weight.numerator(), exponent);
        takeRootOfNumber(base.weight.denominator(), -exponent);
        return;
    }
    Value radicand = base;
    if (const auto root = exactRoot(abs(base.weight), exponent.denominator())) {
        coefficient_ = coefficient_ * pow(*root, exponent.numerator());
        radicand.weight = base.weight.sign();
    }
    Part single;
    const auto inner = graph_.factorsOf(base.term, single);
    if (!radicand.weight.isOne() || inner.size() > 1) {
        powers_.push_back({exponent, graph_.intern(TermKind::Radicand, {&radicand, 1})});
        return;
    }
    const bool losesSign = inner[0].weight.isInteger() && inner[0].weight.numerator().isEven();
    powers_.push_back({inner[0].weight * exponent, losesSign ? absolute({1, inner[0].term}).term : inner[0].term});
}

void Algebra::takeRootOfNumber(const Integer& number, const Rational& exponent)
{
    const auto take = [&](const Integer& base, const Rational& power) {
        const Value radicand{base};
        powers_.push_back({power, graph_.intern(TermKind::Radicand, {&radicand, 1})});
    };
    constexpr std::int64_t largestTrialDivisor = 1000;
    Integer rest = number;
    for (std::int64_t divisor = 2; divisor < largestTrialDivisor && !rest.isOne(); ++divisor) {
        if (const slong times = fmpz_remove(raw(rest), raw(rest), raw(Integer(divisor))); times > 0) {
            take(divisor, exponent * times);
        }
    }
    if (const auto root = exactRoot(rest, exponent.denominator())) {
        coefficient_ = coefficient_ * pow(*root, exponent.numerator());
    } else {
        take(rest, exponent);
    }
}

void Algebra::mergeEqualBases()
{
    std::ranges::sort(powers_, {}, [this](const Part& power) { return std::pair(graph_[power.term].key, power.term); });
    for (std::size_t k = 1; k < powers_.size(); ++k) {
        if (powers_[k].term == powers_[k - 1].term) {
            powers_[k].weight = powers_[k].weight + std::exchange(powers_[k - 1].weight, 0);
        }
    }
}

/// A power that is not canonical gets the exponent 0, and what replaces it goes among the untaken factors.
void Algebra::settle(Part& power)
{
    const TermGraph::Node& node = graph_[power.term];
    if (power.isZero() || (node.kind != TermKind::Radicand && node.op != Op::Abs && node.op != Op::Cbrt)) {
        return;
    }
    const Value& inner = node.parts[0];
    if (node.kind == TermKind::Function) {
        const Rational share = power.weight / (node.op == Op::Abs ? 2 : 3);
        if (share.isInteger()) {
            untaken_.push_back({inner, node.op == Op::Abs ? power.weight : share});
            power.weight = 0;
        }
    } else if (inner.isNumber()) {
        const Integer whole = floor(power.weight);
        coefficient_ = coefficient_ * pow(inner.weight, whole);
        power.weight = power.weight - whole;
    } else if (power.weight.isInteger()) {
        untaken_.push_back({inner, std::exchange(power.weight, 0)});
    } else {
        // (1-x)·√(1-x) holds x-1 once as a sum and once under a radicand.
        for (Part& other : powers_) {
            if (other.term == inner.term && !other.isZero() && other.weight.isInteger()) {
                coefficient_ = coefficient_ / pow(inner.weight, other.weight.numerator());
                power.weight = power.weight + std::exchange(other.weight, 0);
            }
        }
    }
}

void Algebra::mergeExponentials()
{
    const auto isExponential = [this](const Part& power) { return graph_.is(power.term, Op::Exp) && !power.isZero(); };
    const auto first = std::ranges::find_if(powers_, isExponential);
    if (first == powers_.end() || (first->weight.isOne() && std::none_of(first + 1, powers_.end(), isExponential))) {
        return;
    }
    std::vector<Value> exponents;
    for (Part& power : powers_) {
        if (isExponential(power)) {
            exponents.push_back(std::exchange(power.weight, 0) * graph_[power.term].parts[0]);
        }
    }
    if (const Value exponent = sum(exponents); !exponent.isZero()) {
        untaken_.push_back({applied(Op::Exp, exponent)});
    }
}

void Algebra::mergePowers()
{
    const auto isPower = [this](const Part& power) {
        return graph_[power.term].kind == TermKind::Power && !power.isZero() && power.weight.isInteger();
    };
    for (Part& power : powers_) {
        if (!isPower(power)) {
            continue;
        }
        const Value& base = graph_[power.term].parts[0];
        const auto sharesBase = [&](const Part& other) {
            return isPower(other) ? graph_[other.term].parts[0] == base
                                  : !other.isZero() && base == Value{1, other.term};
        };
        if (power.weight.isOne() && std::ranges::count_if(powers_, sharesBase) == 1) {
            continue;
        }
        std::vector<Value> exponents;
        for (Part& other : powers_) {
            if (sharesBase(other)) {
                const Value inner = isPower(other) ? graph_[other.term].parts[1] : Value{1};
                exponents.push_back(std::exchange(other.weight, 0) * inner);
            }
        }
        const Value exponent = sum(exponents);
        untaken_.push_back(exponent.isNumber()
                               ? Factor{base, exponent.weight}
                               : Factor{{1, graph_.intern(TermKind::Power, std::array{base, exponent})}});
    }
}

Value Algebra::power(const Value& base, const Value& exponent)
{
    if (exponent.isNumber()) {
        return raise(base, exponent.weight);
    }
    if (base == Value{1}) {
        return base;
    }
    if (base.weight.isOne() && graph_.is(base.term, Op::Exp)) {
        return exponential(multiply(graph_[base.term].parts[0], exponent));
    }
    return {1, graph_.intern(TermKind::Power, std::array{base, exponent})};
}

Value Algebra::exponential(const Value& exponent)
{
    std::vector<Value> addends;
    appendAddends(exponent, addends);
    std::vector<Factor> factors;
    for (Value& addend : addends) {
        if (graph_.is(addend.term, Op::Ln)) {
            factors.push_back({graph_[addend.term].parts[0], addend.weight});
            addend = {};
        }
    }
    if (const Value rest = factors.empty() ? exponent : sum(addends); !rest.isZero()) {
        factors.push_back({applied(Op::Exp, rest)});
    }
    return product(factors);
}

Value Algebra::absolute(const Value& argument)
{
    Part single;
    const bool nonNegative = std::ranges::all_of(graph_.factorsOf(argument.term, single), [this](const Part& power) {
        const Op op = graph_[power.term].op;
        return !power.weight.isInteger() || power.weight.numerator().isEven() || op == Op::Exp || op == Op::Abs ||
               op == Op::Cosh || op == Op::Sech || op == Op::Pi;
    });
    return {abs(argument.weight), nonNegative ? argument.term : applied(Op::Abs, {1, argument.term}).term};
}

} // namespace grasp
