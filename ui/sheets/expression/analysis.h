#pragma once

#include <grasp/expression/reading.h>
#include <grasp/expression/writing.h>

#include <array>
#include <memory>

namespace grasp::ui {

/// All that the Expression sheet shows of one input. It is made on a worker thread and never changed.
struct Analysis {
    std::string source;
    Notation notation = Notation::Infix;
    Parentheses style = Parentheses::Minimal;
    Reading reading;
    /// In the order of Notation.
    std::array<Writing, 3> writings;
    std::vector<Index> parents;
    std::vector<BracketReason> reasons;
    Index depth = 0;
    std::size_t needlessPairs = 0;

    [[nodiscard]] static std::shared_ptr<const Analysis> of(std::string source, Notation notation, Parentheses style);
    [[nodiscard]] const Expression& expression() const { return reading.expression; }
};

/// The expression, sharing the ownership of its analysis.
[[nodiscard]] inline std::shared_ptr<const Expression> expressionOf(const std::shared_ptr<const Analysis>& analysis)
{
    return {analysis, &analysis->expression()};
}

} // namespace grasp::ui
