#pragma once

#include "calculus/algebra/algebra.h"

namespace grasp {

/// Searches among equal forms of each sum and quotient, innermost first, and keeps the shortest.
class Shortener {
public:
    enum class Effort : std::uint8_t {
        Quick, ///< Passes over forms that are unlikely to be shorter.
        Thorough
    };

    Shortener(Algebra& algebra, Effort effort) : algebra_(algebra), graph_(algebra.graph()), effort_(effort) {}

    Value shorten(const Value& value);

private:
    Value shortenParts(const Value& value);
    /// The last step, as sin/cos written as tan any sooner would hide common factors.
    Value withFunctionsJoined(const Value& value);
    /// Joins the addends over one base where that is shorter, as the two that the quotient rule leaves among others.
    Value withLikeFractionsJoined(const Value& sum);
    Value shortenProduct(const Value& product);
    Value shortenSum(const Value& sum);
    /// Keeps the shortest of `best` and the forms of the sum with its common factors drawn out.
    void tryFactoring(Value& best, const Value& sum);
    Value applyPythagoras(Value sum);
    Value replaceSquare(const Value& sum, Term function);
    /// The least power of each base over all addends, where a missing base counts as the power 0.
    std::vector<Factor> commonFactors(Term sum, bool denominators);
    /// Roughly, and before anything cancels.
    [[nodiscard]] float costWithFactorsDrawnOut(Term sum, std::span<const Factor> factors) const;
    /// The sum divided by the factors, addend by addend.
    Value divided(const Value& sum, std::span<const Factor> factors);
    /// A short sum over its common denominator, and any other term as it is.
    Value asSimpleFraction(Term base);
    /// Puts each short sum among the factors over a common denominator, which may cancel against the others.
    Value withSimpleFractions(const Value& product);
    void tryMultiplyingOut(Value& best);
    [[nodiscard]] float writtenCost(const Value& value) const;
    void keepShorter(Value& best, const Value& candidate) const;

    Algebra& algebra_;
    TermGraph& graph_;
    Effort effort_;
    TermMemo<Value> shortest_;
    TermMemo<Value> fractions_;
};

} // namespace grasp
