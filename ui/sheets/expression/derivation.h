#pragma once

#include "scene/typeset/formula.h"
#include "workspace/codecs.h"

#include <grasp/calculus/rewriting.h>

namespace grasp::ui {

/// One line of a derivation.
struct DerivedLine {
    /// In infix, with exact parentheses and names as words.
    QString formula;
    /// The name of the move that led here. A line without one starts afresh.
    QString reason{};
    bool equalsPrevious = true;
    /// The head of the part that the move wrote.
    int part = 0;

    [[nodiscard]] static QString formulaOf(const Expression& expression);
    [[nodiscard]] Expression expression() const;
    bool operator==(const DerivedLine&) const = default;
};

using DerivedLines = std::vector<DerivedLine>;

[[nodiscard]] Codec<DerivedLines> derivationCodec();
[[nodiscard]] bool endsIn(const DerivedLines& lines, const Expression& expression);
/// The first of the equal lines that lead to the expression, or else the expression itself. Moves may have widened the
/// domain since.
[[nodiscard]] Expression originOf(const Expression& expression, const DerivedLines& lines);
/// Such as "for x ≠ 1". Empty without conditions.
[[nodiscard]] Formula conditionsFormula(const std::vector<Condition>& conditions);
/// As an `aligned` environment.
[[nodiscard]] std::string derivationLatex(const DerivedLines& lines, const JobControl& control);

} // namespace grasp::ui
