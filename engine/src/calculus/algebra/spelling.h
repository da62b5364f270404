#pragma once

#include "calculus/algebra/term_reader.h"

namespace grasp {

/// What a result keeps of the way that its input was typed, where the canonical form would read worse.
/// The default one keeps nothing.
class Spelling {
public:
    Spelling() = default;
    Spelling(const Expression& typed, TermReader& reader);

    /// The digits of a positive fraction, if the input has decimals and this fraction is a short one.
    [[nodiscard]] std::optional<std::string> asDecimal(const Rational& number) const;
    [[nodiscard]] bool hasDecimalExponents() const { return hasDecimalExponents_; }
    /// Whether the input has this very decimal, such as the 9.81 of L/9.81.
    [[nodiscard]] bool hasDecimal(const Rational& number) const { return decimals_.contains(number); }
    /// The multiple of a sum that was typed with decimals: 1/20 for 1+0.05x, whose term is x+20. Otherwise 1.
    [[nodiscard]] Rational scaleOf(Term sum) const;
    /// An exponent as it was typed, if that was with a leading minus, as in e^(−k(x−a)). Otherwise null.
    [[nodiscard]] const Expression* fallingExponent(const Value& exponent) const;

private:
    std::map<Rational, std::string> decimals_;
    bool hasDecimalExponents_ = false;
    std::map<Term, Rational> scales_;
    std::vector<std::pair<Value, Expression>> fallingExponents_;
};

} // namespace grasp
