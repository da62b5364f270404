#include "scene/parts/code_line.h"
#include "scene/parts/compose.h"
#include "scene/parts/strip.h"
#include "scene/typeset/strings.h"
#include "sheets/expression/expression.h"

#include <grasp/expression/stack_trace.h>

#include <ranges>

namespace grasp::ui {

namespace {

/// A line with one stretch of it lit.
Scene markedLine(std::string_view text, Span marked, bool lit)
{
    return scene::codeLine(text, {{marked}, {marked}}, 0)
        .lit(lit ? Highlight::ofElement(0) : Highlight())
        .scaled(0.8, 1.3);
}

Scene stackAfter(const StackTrace& trace, std::size_t index)
{
    constexpr std::size_t mostEntries = 40;
    const std::vector<std::string> entries = trace.stackAfter(index, mostEntries);
    std::vector<scene::StripItem> items;
    if (entries.empty() || trace.heightAfter(index) > mostEntries) {
        items.push_back({entries.empty() ? tr("empty") : "…", Tint::faded()});
    }
    for (const std::string& entry : entries | std::views::reverse) {
        items.push_back({toQt(entry), Tint::of(0)});
    }
    const auto top = static_cast<Index>(items.size() - 1);
    return scene::strip(std::move(items), scene::Overflow::Elide, top)
        .lit(entries.empty() ? Highlight() : Highlight::ofElement(top))
        .aligned(Qt::AlignLeft);
}

Scene outputAfter(const Analysis& analysis, const StackTrace& trace, Direction direction, std::size_t index)
{
    const StackStep& step = trace.steps[index];
    if (direction == Direction::ToInfix || step.elements == 0) {
        const Writing& result = direction == Direction::ToInfix ? analysis.infix : analysis.postfix;
        return markedLine(index + 1 == trace.steps.size() ? result.text : "", {}, false);
    }
    const Span newest = analysis.postfix.map.tokens[step.elements - 1];
    const bool fresh = index == 0 || trace.steps[index - 1].elements < step.elements;
    return markedLine(std::string_view(analysis.postfix.text).substr(0, newest.end), newest, fresh);
}

Frame stackFrame(const Analysis& analysis, const StackTrace& trace, Direction direction, std::size_t index)
{
    // The choice of algorithm stands in that corner.
    const Scene corner = scene::onScreenOnly(scene::withWidth(190, {}));
    const StackStep& step = trace.steps[index];
    const Scene lines = scene::form(
        {{tr("Input"), scene::row({{scene::withHeight(32, markedLine(trace.input, step.input, true)), 1}, corner})
                           .aligned(Qt::AlignLeft)},
         {tr("Stack"), scene::withHeight(44, stackAfter(trace, index))},
         {tr("Output"), scene::withHeight(32, outputAfter(analysis, trace, direction, index))}});
    return {lines.scaled(0.8, 1.2), tr("Step %1, %2").arg(toQt(step.rule), toQt(meaningOfStep(step.rule))),
            asSentence(step.sentence), step.elements > 0 ? selectElement(step.elements - 1) : Change(), Scene()};
}

StackTrace traceOf(const Analysis& analysis, Direction direction)
{
    if (direction == Direction::ToInfix) {
        return tracePostfixToInfix(analysis.expression(), analysis.style);
    }
    if (analysis.notation == Notation::Infix) {
        return traceInfixToPostfix(analysis.source, {}, analysis.reading.names);
    }
    return traceInfixToPostfix(toInfix(analysis.expression(), Parentheses::Exact), {}, Names::Words);
}

} // namespace

Frames stackPanel(const Shared<Analysis>& analysis, Direction direction, const QString& values,
                  const JobControl& control)
{
    if (direction == Direction::ValuesFromLeft || direction == Direction::ValuesFromRight) {
        return valuesOnStack(analysis, values, direction == Direction::ValuesFromRight, control);
    }
    constexpr Index mostElements = 200'000;
    if (analysis->expression().size() > mostElements) {
        throw Error(ErrorKind::Limit, "the expression has too many elements to step through");
    }
    const auto trace = std::make_shared<const StackTrace>(traceOf(*analysis, direction));
    return {trace->steps.size(),
            [=](std::size_t index, const JobControl&) { return stackFrame(*analysis, *trace, direction, index); }};
}

} // namespace grasp::ui
