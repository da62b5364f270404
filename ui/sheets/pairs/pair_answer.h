#pragma once

#include <grasp/pairs/reduction.h>

#include <memory>

namespace grasp::ui {

/// A term or an equation, reduced. It is made on a worker thread and never changed.
struct PairAnswer {
    struct Side {
        /// The bare word, if it was given as one.
        std::string word;
        Expression term;
        Expression normalForm;
        std::string infix;
        Integer expandedLength;
    };

    PairFunctions functions;
    /// One for a term, two for an equation.
    std::vector<Side> sides;
    /// Of the longer side: as it stands, and on a general argument if it has one.
    std::vector<PairStep> steps;
    std::vector<PairStep> rearrangement;

    [[nodiscard]] static std::shared_ptr<const PairAnswer> of(const std::string& input, const std::string& definitions,
                                                              const JobControl& control);
    [[nodiscard]] bool holds() const { return sides.front().normalForm == sides.back().normalForm; }
};

[[nodiscard]] PairFunctions functionsFrom(const std::string& definitions);

} // namespace grasp::ui
