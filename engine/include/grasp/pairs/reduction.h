#pragma once

#include <grasp/core/job_control.h>
#include <grasp/pairs/terms.h>

namespace grasp {

/// Writes the term's expansion element by element, applying L<a,b> = a, R<a,b> = b and <L(x),R(x)> = x as it goes.
/// Two terms are equal exactly if their normal forms are.
[[nodiscard]] Expression normalForm(const Expression& term, const PairFunctions& functions = {},
                                    const JobControl& control = {});

/// The number of elements that the expansion has without those axioms. Nothing is built.
[[nodiscard]] Integer expandedLength(const Expression& term, const PairFunctions& functions = {});

/// One function of a term, applied.
struct PairStep {
    char letter = 'I';
    /// Both in normal form.
    Expression argument;
    Expression result;
    /// What the result's length would be without the axioms.
    Integer expandedLength;
    /// How often L or R met a pair, and how often <L(x),R(x)> became x.
    std::size_t projections = 0;
    std::size_t contractions = 0;
};

/// In the order of application. It stops early at `maxSteps`, or at a result too long to read.
[[nodiscard]] std::vector<PairStep> reductionSteps(const Expression& term, std::size_t maxSteps,
                                                   const PairFunctions& functions = {});

/// For a term in x: the smallest tree of pairs, with the leaves a, b, c…, that none of its functions has to take
/// further apart. Put in place of x, it shows the term as a rearrangement of leaves. Nothing if there would be too
/// many.
[[nodiscard]] std::optional<Expression> generalArgument(const Expression& term, const PairFunctions& functions = {});

} // namespace grasp
