#pragma once

#include "calculus/algebra.h"

namespace grasp {

/// Searches among equal forms of each sum and quotient, innermost first, and keeps the shortest.
class Shortener {
public:
    explicit Shortener(Algebra& algebra) : algebra_(algebra), graph_(algebra.graph()) {}

    Value shorten(const Value& value);

private:
    Value shortenSum(const Value& sum);
    Value applyPythagoras(Value sum);
    Value replaceSquare(const Value& sum, Term function);
    /// The least power of each base over all addends, where a missing base counts as the power 0.
    std::vector<Factor> commonFactors(Term sum, bool denominators);
    /// The sum divided by the factors, addend by addend.
    Value divided(const Value& sum, std::span<const Factor> factors);
    /// Puts each short sum among the factors over a common denominator, which may cancel against the others.
    Value withSimpleFractions(const Value& product);
    Value multipliedOutIfSmall(const Value& value);
    [[nodiscard]] float writtenCost(const Value& value) const;
    void keepShorter(Value& best, const Value& candidate) const;

    Algebra& algebra_;
    TermGraph& graph_;
    TermMemo<Value> shortest_;
};

} // namespace grasp
