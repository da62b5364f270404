#pragma once

#include "sheets/expression/derivation.h"
#include "sheets/function_plot.h"
#include "sheets/kind.h"

#include <grasp/expression/reading.h>
#include <grasp/expression/writing.h>

#include <set>

namespace grasp::ui {

/// The element that the user has chosen, and the one under the pointer, which lights up in its place.
struct Pointing {
    /// Without one it is the head.
    std::optional<int> selected{};
    std::optional<Index> hovered{};

    [[nodiscard]] Index selectedIn(const Expression& expression) const;
    [[nodiscard]] Index litIn(const Expression& expression) const;
    bool operator==(const Pointing&) const = default;
};

enum class Direction : std::uint8_t { ToPostfix, ToInfix, ValuesFromLeft, ValuesFromRight };

struct ExpressionState : PlottingState {
    QString input;
    Notation notation = Notation::Infix;
    Names names = Names::Words;
    QString values;
    Parentheses parentheses = Parentheses::Minimal;
    Direction direction = Direction::ToPostfix;
    Pointing pointing;
    DerivedLines derivation;
    /// The subtrees that the user has folded, or has unfolded against the tree's own choice.
    std::set<Index> refolded;

    /// In the sheet's notation, with exact parentheses.
    void setInput(const Expression& expression);
    bool operator==(const ExpressionState&) const = default;
};

struct Analysis : SheetResult {
    std::string source;
    Notation notation = Notation::Infix;
    Parentheses style = Parentheses::Minimal;
    Reading reading;
    Writing infix;
    Writing postfix;
    Writing prefix;
    std::vector<Index> parents;
    std::vector<BracketReason> reasons;
    /// Such as "x=1, y=1". Empty without variables.
    QString sampleValues;

    [[nodiscard]] const Expression& expression() const { return reading.expression; }
};

/// An expression in three notations, as a postfix array with grasps, and as a tree.
[[nodiscard]] const SheetKind& expressionKind();
[[nodiscard]] Sheet* makeExpressionEditor(std::shared_ptr<SheetDocument> document);

[[nodiscard]] Choices<Notation> notationChoices();
[[nodiscard]] Choices<Parentheses> parenthesesChoices();
[[nodiscard]] Choices<Direction> directionChoices();
[[nodiscard]] Change selectElement(Index element);
/// Replaces the part, and adds a line to the derivation.
[[nodiscard]] Change makeMove(const Shared<Analysis>& analysis, Index head, const Move& move);
/// A scene whose parts are the elements, so that they light up and can be selected.
[[nodiscard]] Scene linkedScene(const Scene& scene, const Shared<Analysis>& analysis, Pointing pointing);

[[nodiscard]] Frames formulaPanel(const Shared<Analysis>& analysis, Pointing pointing);
[[nodiscard]] Frames notationsPanel(const Shared<Analysis>& analysis, Pointing pointing);
[[nodiscard]] Frames arrayPanel(const Shared<Analysis>& analysis, Pointing pointing);
[[nodiscard]] Frames treePanel(const Shared<Analysis>& analysis, Pointing pointing, const std::set<Index>& refolded);
[[nodiscard]] Frames chordsPanel(const Shared<Analysis>& analysis, Pointing pointing, const DerivedLines& lines);
[[nodiscard]] Frames movesPanel(const Shared<Analysis>& analysis, std::optional<int> selected, const QString& values,
                                const JobControl& control);
[[nodiscard]] Frames valuePanel(const Shared<Analysis>& analysis, const QString& values, const DerivedLines& lines,
                                const JobControl& control);
[[nodiscard]] Frames graphPanel(const Shared<Analysis>& analysis, const QString& values, std::optional<int> selected,
                                const DerivedLines& lines, PlotChoices choices, const JobControl& control);
[[nodiscard]] Frames derivationPanel(const DerivedLines& lines, const JobControl& control);
[[nodiscard]] Frames elementPanel(const Shared<Analysis>& analysis, Pointing pointing);
[[nodiscard]] Frames parenthesesPanel(const Shared<Analysis>& analysis, Pointing pointing);
[[nodiscard]] Frames stackPanel(const Shared<Analysis>& analysis, Direction direction, const QString& values,
                                const JobControl& control);
[[nodiscard]] Frames valuesOnStack(const Shared<Analysis>& analysis, const QString& values, bool fromRight,
                                   const JobControl& control);

} // namespace grasp::ui
