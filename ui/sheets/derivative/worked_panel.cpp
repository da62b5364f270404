#include "scene/parts/compose.h"
#include "scene/parts/math.h"
#include "scene/parts/text.h"
#include "scene/typeset/expression_layout.h"
#include "scene/typeset/strings.h"
#include "sheets/derivative/derivative.h"

namespace grasp::ui {

namespace {

/// Each letter of the rule has an ink, which its copies in the line share.
Colouring inksOf(const WorkedLine& line)
{
    std::vector<Colour> inks(line.after.size(), colour::text);
    for (std::size_t k = 0; k < line.names.size(); ++k) {
        for (const Index head : line.names[k].places) {
            std::fill(inks.begin() + line.after.leftBound(head), inks.begin() + head + 1, colour::ink(k));
        }
    }
    return [inks](int tag) { return tag >= 0 && std::cmp_less(tag, inks.size()) ? inks[tag] : colour::text; };
}

/// The rule's name, the rule, and what its letters stand for.
Scene reasonScene(const DerivativeStep& step)
{
    const WorkedLine& line = *step.worked;
    Formula statement = Formula::text(toQt(step.title));
    if (line.rule) {
        statement += Formula::text(u":") + Formula::gap(0.6);
        statement += primedEquation(printed(line.rule->pattern), printed(line.rule->body)).unbroken();
    }
    for (std::size_t k = 0; k < line.names.size(); ++k) {
        const Formula meaning =
            typesetName(line.names[k].letter) + Formula::label(u"=") + printed(line.names[k].meaning);
        statement += Formula::text(u",") + Formula::gap(0.6) + meaning.unbroken().tag(static_cast<int>(k));
    }
    const Scene stated = scene::math(Formula::space(2) + statement.resized(0.8),
                                     [](int tag) { return tag < 0 ? colour::muted : colour::ink(tag); });
    return stated.scaled(0.85, 1).aligned(Qt::AlignLeft);
}

Scene workedScene(const DerivativeStep& step, bool opensPass)
{
    const WorkedLine& line = *step.worked;
    const auto shown = [](Formula formula, Colouring colouring) {
        return scene::math(std::move(formula), std::move(colouring))
            .scaled(0.75, 1)
            .aligned(Qt::AlignLeft | Qt::AlignVCenter);
    };
    const Scene after = shown(Formula::label(u"=") + asWritten(line.after), inksOf(line));
    return scene::column({opensPass ? shown(asWritten(line.before), {}) : Scene(), reasonScene(step), after}, 3);
}

} // namespace

Frames workedPanel(const Shared<Derivation>& derivation)
{
    const std::vector<DerivativeStep>& steps = derivation->derivative.steps;
    std::vector<Scene> lines;
    lines.reserve(steps.size() + 1);
    for (std::size_t k = 0; k < steps.size(); ++k) {
        lines.push_back(workedScene(steps[k], k == 0 || steps[k].input != steps[k - 1].input));
    }
    if (!derivation->derivative.stepsComplete) {
        lines.push_back(scene::remark(tr("Later lines are too long to show."), Qt::AlignLeft));
    }
    return scene::lineByLine(lines);
}

} // namespace grasp::ui
