#include "sheets/expression/expression.h"

#include "scene/parts/math.h"
#include "scene/parts/text.h"
#include "scene/typeset/expression_layout.h"
#include "scene/typeset/strings.h"
#include "sheets/expression_forms.h"
#include "sheets/names_mode.h"

namespace grasp::ui {

namespace {

QString sampleValuesFor(const Expression& expression)
{
    constexpr qsizetype mostNamed = 3;
    QStringList values;
    for (Index i = 0; i < expression.size() && values.size() < mostNamed; ++i) {
        if (expression.op(i) == Op::Variable && !values.contains(toQt(expression.text(i)) + "=1")) {
            values += toQt(expression.text(i)) + "=1";
        }
    }
    values.sort();
    return values.join(", ");
}

QString statusOf(const Reading& reading)
{
    const auto needless =
        std::ranges::count_if(reading.brackets, [](const BracketPair& pair) { return !keepsParentheses(pair.reason); });
    const std::size_t depth = std::ranges::max(reading.expression.depths()) + 1;
    return countOf(reading.expression.size(), tr("element"), tr("elements")) +
           tr(" · depth %1 · ").arg(groupedDigits(depth)) +
           countOf(needless, tr("needless pair of parentheses"), tr("needless pairs of parentheses"));
}

Shared<Analysis> analyse(const QString& input, Notation notation, Names names, Parentheses style)
{
    auto analysis = std::make_shared<Analysis>();
    analysis->source = input.toStdString();
    analysis->notation = notation;
    analysis->style = style;
    analysis->reading = read(analysis->source, ReadOptions{notation, names});
    const Expression& expression = analysis->expression();
    analysis->infix = write(expression, Notation::Infix, {style});
    analysis->postfix = write(expression, Notation::Postfix, {style});
    analysis->prefix = write(expression, Notation::Prefix, {style});
    analysis->parents = expression.parents();
    analysis->reasons = bracketReasons(expression, style);
    analysis->sampleValues = sampleValuesFor(expression);
    analysis->status = statusOf(analysis->reading);
    addWarnings(*analysis, analysis->reading.warnings, analysis->reading.names,
                [](Names other) { return assign(&ExpressionState::names, other); });
    return analysis;
}

void forgetOtherExpression(ExpressionState& state, const Analysis* earlier, const Analysis& analysis)
{
    if (earlier && earlier->expression() != analysis.expression()) {
        // A move leaves what it wrote selected.
        const bool moved = endsIn(state.derivation, analysis.expression());
        state.pointing = moved ? Pointing{state.derivation.back().part} : Pointing();
        state.refolded.clear();
        state.forgetPlotView();
    }
}

/// The stage opens a derivation with its first line, since the input is its last.
Frames startPanel(const Shared<Analysis>& analysis, Pointing pointing, const DerivedLines& lines, const QString& tab)
{
    if (tab != "derivation" || lines.empty()) {
        return formulaPanel(analysis, pointing);
    }
    return scene::math(asWritten(lines.front().expression(), Parentheses::Exact)).scaled(0.75, 2.1);
}

std::vector<CopyForm> expressionCopies(const ExpressionState& state, const Shared<Analysis>& analysis)
{
    std::vector<CopyForm> forms = copyFormsOf({analysis, &analysis->expression()});
    forms.push_back({tr("Graphviz"), [analysis](const JobControl&) { return toDot(analysis->expression()); }});
    if (!state.derivation.empty()) {
        forms.push_back({tr("LaTeX of the derivation"), std::bind_front(derivationLatex, state.derivation), "tex"});
    }
    return forms;
}

std::vector<Destination> expressionDestinations(const ExpressionState& state, const Analysis& analysis)
{
    const QString infix = toQt(toInfix(analysis.expression(), Parentheses::Exact));
    const QString names = namesKeyFor(analysis.expression());
    return {{tr("Derivative"), "derivative", {{"input", infix}, {"names", names}}},
            {tr("Precision, as an Expression"),
             "precision",
             {{"tab", "expression"}, {"expression", infix}, {"values", state.values}, {"names", names}}},
            {tr("Precision, as a Polynomial"),
             "precision",
             {{"tab", "polynomial"}, {"polynomial", infix}, {"names", names}}}};
}

constexpr auto selectedElement = [](auto& state) -> auto& { return state.pointing.selected; };

StateTable expressionTable()
{
    using State = ExpressionState;
    TableOf<State> table;
    table.input("input", &State::input);
    table.input("notation", &State::notation, codec::oneOf(notationChoices()));
    table.input("names", &State::names, codec::oneOf(namesChoices()));
    table.input("values", &State::values);
    table.input("derivation", &State::derivation, derivationCodec());
    table.view("parentheses", &State::parentheses, codec::oneOf(parenthesesChoices()));
    table.view("direction", &State::direction, codec::oneOf(directionChoices()));
    table.view("selected", selectedElement, codec::maybe(codec::wholeNumber(0)));
    table.view("sliders", plotSliders, codec::sliders());
    return table.finish();
}

SheetKind makeExpressionKind()
{
    using State = ExpressionState;
    using enum Panel::Role;
    using enum Panel::Place;
    const auto hasMoved = [](const State& state, const Analysis&) { return !state.derivation.empty(); };
    KindOf<State, Analysis> kind({.key = "expression",
                                  .name = tr("Expression"),
                                  .purpose = tr("Take a formula apart, rewrite it and plot it"),
                                  .symbol = "(x)",
                                  .firstState = {{"input", "(a + b)*c - 1"}, {"names", "letters"}},
                                  .table = expressionTable(),
                                  .mainPanel = "tree",
                                  .staging = {"start"},
                                  .makeEditor = makeExpressionEditor});
    kind.computedBy(analyse, &State::input, &State::notation, &State::names, &State::parentheses);
    kind.settledBy(forgetOtherExpression);
    kind.addPanel({"input", tr("Input"), Input, Paper}, scene::source, &State::input);
    kind.addPanel({"start", tr("Start"), Aside, Paper}, startPanel, theResult, &State::pointing, &State::derivation,
                  &State::tab);
    kind.addPanel({"formula", tr("Formula"), Detail, Fixed}, formulaPanel, theResult, &State::pointing);
    kind.addPanel({"notations", tr("Read as"), Answer, Fixed}, notationsPanel, theResult, &State::pointing);
    kind.addPanel({"value", tr("Value"), Detail, Fixed}, valuePanel, theResult, &State::values, &State::derivation);
    kind.addPanel({"array", tr("Postfix array and grasps"), Detail, Fixed}, arrayPanel, theResult, &State::pointing);
    kind.addPanel({"moves", tr("Moves"), Aside, Fixed}, movesPanel, theResult, selectedElement, &State::values);
    kind.addPanel({"tree", tr("Tree")}, treePanel, theResult, &State::pointing, &State::refolded);
    kind.addPanel({"derivation", tr("Derivation"), Detail, Tab, hasMoved}, derivationPanel, &State::derivation);
    kind.addPanel({"stack", tr("Stack"), Steps}, stackPanel, theResult, &State::direction, &State::values);
    kind.addPanel({"plot", tr("Plot"), Extra}, graphPanel, theResult, &State::values, selectedElement,
                  &State::derivation, &State::plot);

    kind.startGroup(tr("Structure"));
    kind.addPanel({"element", tr("Selected element"), Extra}, elementPanel, theResult, &State::pointing);
    kind.addPanel({"parentheses", tr("Parentheses"), Extra}, parenthesesPanel, theResult, &State::pointing);
    kind.addPanel({"polygon", tr("Polygon"), Extra}, chordsPanel, theResult, &State::pointing, &State::derivation);
    kind.copiedBy(expressionCopies);
    kind.sentBy(expressionDestinations);
    return kind.finish();
}

} // namespace

void ExpressionState::setInput(const Expression& expression)
{
    input = toQt(write(expression, notation, {Parentheses::Exact}).text);
    names = needsWords(expression) ? Names::Words : names;
}

const SheetKind& expressionKind()
{
    static const SheetKind kind = makeExpressionKind();
    return kind;
}

Choices<Notation> notationChoices()
{
    return {{Notation::Infix, "infix", tr("Infix")},
            {Notation::Postfix, "postfix", tr("Postfix")},
            {Notation::Prefix, "prefix", tr("Prefix")}};
}

Choices<Parentheses> parenthesesChoices()
{
    return {{Parentheses::Minimal, "minimal", tr("Minimal ( )")},
            {Parentheses::Exact, "exact", tr("Exact ( )")},
            {Parentheses::Full, "full", tr("Full ( )")}};
}

Choices<Direction> directionChoices()
{
    return {{Direction::ToPostfix, "to-postfix", tr("Infix to postfix")},
            {Direction::ToInfix, "to-infix", tr("Postfix to infix")},
            {Direction::ValuesFromLeft, "values-postfix", tr("Evaluate postfix")},
            {Direction::ValuesFromRight, "values-prefix", tr("Evaluate prefix")}};
}

} // namespace grasp::ui
