// The panels that show all elements, and in which they can be pointed at and selected.

#include "scene/parts/code_line.h"
#include "scene/parts/compose.h"
#include "scene/parts/math.h"
#include "scene/parts/strip.h"
#include "scene/parts/tree.h"
#include "scene/typeset/expression_layout.h"
#include "scene/typeset/strings.h"
#include "sheets/expression/expression.h"

namespace grasp::ui {

namespace {

constexpr Index mostElementsDrawn = 100'000;

void requireDrawable(const Expression& expression)
{
    if (expression.size() > mostElementsDrawn) {
        throw Error(ErrorKind::Limit, "there are too many elements to draw");
    }
}

Index neighbourOf(const Analysis& analysis, Index element, Qt::Key key)
{
    const Expression& expression = analysis.expression();
    switch (key) {
    case Qt::Key_Home: return 0;
    case Qt::Key_Left: return std::max<Index>(element, 1) - 1;
    case Qt::Key_Right: return std::min(element + 1, expression.head());
    case Qt::Key_Up: return std::min(analysis.parents[element], expression.head());
    case Qt::Key_Down: return expression.arity(element) == 0 ? element : expression.operandHeads(element)[0];
    default: return expression.head();
    }
}

Gestures pointingGestures(const Shared<Analysis>& analysis)
{
    Gestures gestures{.tip = tr("Left and Right move along the array, Up to the operator, Down to its first operand")};
    gestures.click = [](Index element, Qt::KeyboardModifiers) { return selectElement(element); };
    gestures.hover = [](std::optional<Index> element) -> Change {
        return [element](ExpressionState& state) { state.pointing.hovered = element; };
    };
    gestures.key = [analysis](QKeyCombination pressed) -> Change {
        const Qt::Key key = pressed.key();
        if (!QList{Qt::Key_Home, Qt::Key_End, Qt::Key_Left, Qt::Key_Right, Qt::Key_Up, Qt::Key_Down}.contains(key)) {
            return {};
        }
        return [analysis, key](ExpressionState& state) {
            state.pointing = {
                static_cast<int>(neighbourOf(*analysis, state.pointing.selectedIn(analysis->expression()), key))};
        };
    };
    return gestures;
}

Gestures swappingGestures(const Shared<Analysis>& analysis)
{
    Gestures gestures = pointingGestures(analysis);
    gestures.tip = tr("Click a part to see its moves. Drag an operand past its sibling to swap them");
    gestures.drop = [analysis](Index carried, Index passed) {
        const auto swap = swapBetween(analysis->expression(), carried, passed);
        return swap ? makeMove(analysis, swap->first, swap->second) : Change();
    };
    return gestures;
}

/// A large tree folds its largest small subtrees, so that a handful of leaves remain. The selection is never hidden.
std::vector<bool> foldsOf(const Analysis& analysis, Index selected, const std::set<Index>& refolded)
{
    constexpr Index mostUnfolded = 31;
    const Expression& expression = analysis.expression();
    const Index small = expression.size() > mostUnfolded ? expression.size() / 4 : 0;
    std::vector<bool> folds(expression.size());
    for (Index i = 0; i < expression.head(); ++i) {
        const bool usually =
            expression.grasp(i) > 1 && expression.grasp(i) <= small && expression.grasp(analysis.parents[i]) > small;
        const bool hidesSelection = expression.leftBound(i) <= selected && selected < i;
        folds[i] = expression.grasp(i) > 0 && usually != refolded.contains(i) && !hidesSelection;
    }
    return folds;
}

QString nodeLabel(const Expression& expression, Index element, bool folded)
{
    constexpr std::size_t longest = 12;
    const std::string text =
        folded ? toInfix(expression.subexpression(element)) : std::string(expression.text(element));
    const QString shown = toQt(text).remove(' ');
    return std::cmp_greater(shown.size(), longest) ? shown.left(longest - 1) + u'…' : shown;
}

} // namespace

Scene linkedScene(const Scene& scene, const Shared<Analysis>& analysis, Pointing pointing)
{
    const Expression& expression = analysis->expression();
    return scene.lit(Highlight::ofOperands(expression, pointing.litIn(expression)))
        .focusedOn(pointing.selectedIn(expression))
        .with(pointingGestures(analysis));
}

Index Pointing::selectedIn(const Expression& expression) const
{
    return selected ? std::min(static_cast<Index>(*selected), expression.head()) : expression.head();
}

Index Pointing::litIn(const Expression& expression) const
{
    return hovered && *hovered < expression.size() ? *hovered : selectedIn(expression);
}

Change selectElement(Index element)
{
    return [element](ExpressionState& state) { state.pointing = {static_cast<int>(element)}; };
}

Frames formulaPanel(const Shared<Analysis>& analysis, Pointing pointing)
{
    if (!canTypeset(analysis->expression())) {
        return scene::result({}, analysis->expression(), {analysis, &analysis->infix.text});
    }
    const Scene formula = scene::math(typeset(analysis->expression(), analysis->style)).scaled(0.75, 2.1);
    return Frame{.scene = linkedScene(formula, analysis, pointing).with(swappingGestures(analysis)),
                 .standsAlone = true};
}

Frames notationsPanel(const Shared<Analysis>& analysis, Pointing pointing)
{
    const Expression& expression = analysis->expression();
    const auto line = [&](const Writing& writing) {
        if (expression.size() > mostElementsDrawn) {
            return scene::withHeight(24, scene::codeLine(std::string_view(writing.text).substr(0, mostElementsDrawn)));
        }
        return scene::withHeight(
            24, linkedScene(scene::codeLine(writing.text, writing.map, pointing.selectedIn(expression)), analysis,
                            pointing));
    };
    return scene::form({{tr("Infix"), line(analysis->infix)},
                        {tr("Postfix"), line(analysis->postfix)},
                        {tr("Prefix"), line(analysis->prefix)}})
        .scaled(1, 1.5);
}

Frames arrayPanel(const Shared<Analysis>& analysis, Pointing pointing)
{
    requireDrawable(analysis->expression());
    return linkedScene(scene::graspStrip({analysis, &analysis->expression()}).scaled(0.7, 1.4), analysis, pointing);
}

Frames treePanel(const Shared<Analysis>& analysis, Pointing pointing, const std::set<Index>& refolded)
{
    constexpr Index mostPrinted = 40;
    requireDrawable(analysis->expression());
    const Expression& expression = analysis->expression();
    const std::vector<bool> folds = foldsOf(*analysis, pointing.selectedIn(expression), refolded);
    const scene::TreeStyle style{.label = [&](Index i) { return nodeLabel(expression, i, folds[i]); },
                                 .folded = [&](Index i) { return folds[i]; }};
    Gestures gestures = swappingGestures(analysis);
    gestures.tip += tr(". Double-click folds and unfolds");
    gestures.doubleClick = [](Index element) -> Change {
        return [element](ExpressionState& state) {
            if (state.refolded.erase(element) == 0) {
                state.refolded.insert(element);
            }
        };
    };
    gestures.key = [move = gestures.key, fold = gestures.doubleClick,
                    selected = pointing.selectedIn(expression)](QKeyCombination pressed) {
        return pressed.key() == Qt::Key_Return ? fold(selected) : move(pressed);
    };
    const Scene tree = linkedScene(scene::tree(expression, style), analysis, pointing).with(gestures);
    return Frame{.scene = tree, .brief = analysis->expression().size() <= mostPrinted ? tree : Scene()};
}

} // namespace grasp::ui
