#include "scene/parts/compose.h"
#include "scene/parts/strip.h"
#include "scene/parts/text.h"
#include "scene/parts/tree.h"
#include "scene/typeset/strings.h"
#include "sheets/expression/expression.h"

#include <grasp/calculus/evaluate.h>

#include <ranges>

namespace grasp::ui {

namespace {

struct Evaluation {
    Shared<Analysis> analysis;
    bool fromRight = false;
    std::vector<StackedValue> values;

    [[nodiscard]] const Expression& expression() const { return analysis->expression(); }
};

QString shownValue(const StackedValue& value)
{
    return (value.exact ? "" : "≈") + readableNumber(value.text);
}

/// From the bottom up, after `count` elements.
std::vector<scene::StripItem> valuesAfter(const Evaluation& evaluation, std::size_t count)
{
    std::vector<scene::StripItem> stack;
    for (const StackedValue& value : std::span(evaluation.values).first(count)) {
        stack.resize(stack.size() - evaluation.expression().arity(value.element));
        stack.push_back({shownValue(value), Tint::of(0)});
    }
    return stack;
}

Scene readingScene(const Evaluation& evaluation, std::size_t index)
{
    std::vector<scene::StripItem> items;
    for (const StackedValue& value : evaluation.values) {
        const Tint waiting = items.size() == index ? Tint::head() : Tint();
        items.push_back(
            {toQt(evaluation.expression().text(value.element)), items.size() < index ? Tint::faded() : waiting});
    }
    if (evaluation.fromRight) {
        std::ranges::reverse(items);
    }
    const auto current = static_cast<Index>(evaluation.fromRight ? items.size() - 1 - index : index);
    return scene::strip(std::move(items), scene::Overflow::Elide, current).aligned(Qt::AlignLeft);
}

Scene flowScene(const Evaluation& evaluation, std::size_t index)
{
    const Expression& expression = evaluation.expression();
    // Blanks keep the room of the values to come, so that the tree stands still.
    std::vector<QString> notes(expression.size());
    for (std::size_t k = 0; k < evaluation.values.size(); ++k) {
        const StackedValue& value = evaluation.values[k];
        const QString note = expression.op(value.element) == Op::Number ? QString() : shownValue(value);
        notes[value.element] = k <= index ? note : QString(note.size(), ' ');
    }
    return scene::tree(expression, {.note = [&](Index i) { return notes[i]; }})
        .lit(Highlight::ofElement(evaluation.values[index].element));
}

Frame valuesFrame(const Evaluation& evaluation, std::size_t index)
{
    const StackedValue& value = evaluation.values[index];
    const std::size_t arity = evaluation.expression().arity(value.element);
    std::vector<scene::StripItem> stack = valuesAfter(evaluation, index + 1);
    const auto top = static_cast<Index>(stack.size() - 1);
    const Scene stacked = scene::strip(std::move(stack), scene::Overflow::Elide, top).lit(Highlight::ofElement(top));
    // The choice of algorithm stands in that corner.
    const Scene corner = scene::onScreenOnly(scene::withWidth(190, {}));
    const Scene lines =
        scene::form({{evaluation.fromRight ? tr("Prefix") : tr("Postfix"),
                      scene::row({{scene::withHeight(36, readingScene(evaluation, index)), 1}, corner})},
                     {tr("Stack"), scene::withHeight(36, stacked.aligned(Qt::AlignLeft))}});
    const QString sentence = arity == 0 ? tr("Push %1.").arg(shownValue(value))
                                        : tr("Take %1 off the stack, and push %2.")
                                              .arg(countOf(arity, tr("value"), tr("values")), shownValue(value));
    return {scene::column({lines, {flowScene(evaluation, index), 1}}),
            toQt(evaluation.expression().text(value.element)), sentence, selectElement(value.element), Scene()};
}

} // namespace

Frames valuesOnStack(const Shared<Analysis>& analysis, const QString& values, bool fromRight, const JobControl& control)
{
    constexpr Index mostElements = 2'000;
    const Expression& expression = analysis->expression();
    if (expression.size() > mostElements) {
        throw Error(ErrorKind::Limit, "the expression has too many elements to evaluate step by step");
    }
    if (values.trimmed().isEmpty() && !analysis->sampleValues.isEmpty()) {
        return scene::remark(
            tr("Give the variables values in the Value field, such as %1.").arg(analysis->sampleValues));
    }
    const Bindings bindings = bindingsFor(expression, readBindingsAs(values.toStdString(), analysis->reading.names));
    const Evaluation evaluation{analysis, fromRight, evaluateOnStack(expression, bindings, fromRight, control)};
    return {evaluation.values.size(),
            [evaluation](std::size_t index, const JobControl&) { return valuesFrame(evaluation, index); }};
}

} // namespace grasp::ui
