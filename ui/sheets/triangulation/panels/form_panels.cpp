// The word and the other texts, and how the grammar derives the word.

#include "scene/parts/code_line.h"
#include "scene/parts/compose.h"
#include "scene/parts/strip.h"
#include "scene/parts/text.h"
#include "scene/parts/tree.h"
#include "scene/typeset/strings.h"
#include "sheets/triangulation/panels/panels.h"

namespace grasp::ui {

namespace {

Scene formLine(TriangulationText form, const std::string& lead)
{
    const auto shift = static_cast<std::uint32_t>(lead.size());
    for (Span& part : form.parts) {
        part = {part.begin + shift, part.end + shift};
    }
    // With no part to keep in view, a long line stays put while the pointer is on it.
    return scene::codeLine(lead + form.text, {form.parts, form.parts}, {});
}

Expression treeOfForm(const std::string& form)
{
    ExpressionBuilder builder;
    for (const char letter : form) {
        if (letter == '+') {
            builder.apply(Op::Add);
        } else {
            builder.variable({&letter, 1});
        }
    }
    return builder.finish();
}

Frame constructionFrame(const DerivationStep& step, std::size_t index)
{
    const auto& [form, position, edge, triangle] = step;
    const Expression derived = treeOfForm(form);
    const Index last = static_cast<Index>(position) + (triangle ? 2 : 0);
    const Highlight lit = Highlight::ofPart(derived, last);
    const Scene tree = scene::tree(derived).lit(lit).focusedOn(last).named(tr("Derivation tree"));
    const Scene letters =
        scene::withHeight(40, scene::strip(scene::itemsOf(derived), scene::Overflow::Elide, last).lit(lit));
    const QString edgeName = nameOf(edge);
    const QString sentence =
        triangle
            ? tr("The triangle %1–%2–%3 grows on %4.").arg(triangle->a).arg(triangle->b).arg(triangle->c).arg(edgeName)
            : tr("The edge %1 is a side, so nothing grows on it.").arg(edgeName);
    return {scene::column({{tree, 1}, letters}), triangle ? "S → S S +" : "S → b", sentence,
            assign(&TriangulationState::constructionStep, index), scene::source(toQt(form))};
}

} // namespace

Frames formsPanel(const Shared<ChosenTriangulation>& chosen, std::optional<Index> pointed, const QString& tab)
{
    if (chosen->sketch) {
        return {};
    }
    std::vector<scene::StripItem> letters;
    letters.reserve(chosen->parts->letters());
    for (Index letter = 0; letter < chosen->parts->letters(); ++letter) {
        letters.push_back({QString(chosen->parts->letter(letter)), chosen->parts->tintOf(letter)});
    }
    const Scene strip = scene::strip(std::move(letters), scene::Overflow::Elide).aligned(Qt::AlignLeft | Qt::AlignTop);
    const auto line = [&](TriangulationText form, const std::string& lead = {}) {
        return scene::withHeight(24, linkedToPolygon(formLine(std::move(form), lead), pointed));
    };
    std::vector<std::pair<QString, Scene>> lines{{tr("Brackets"), line(chosen->drawn.brackets())}};
    if (const Triangulation& whole = chosen->triangulation; chosen->isComplete()) {
        const std::string grasp = std::to_string(2 * whole.vertices() - 4) + " = ";
        lines.emplace_back(tr("Decomposition"), line(write(whole, TriangulationForm::Decomposition), grasp));
        lines.emplace_back(tr("Triangles"), line(write(whole, TriangulationForm::Triangles)));
    } else {
        const std::string drawn = toString(chosen->drawn.diagonals());
        lines.emplace_back(tr("Diagonals"), line({drawn.empty() ? tr("none yet").toStdString() : drawn,
                                                  std::vector<Span>(chosen->parts->letters())}));
    }
    const Scene all = scene::column({scene::withHeight(42, linkedToPolygon(strip, pointed)), scene::form(lines)}, 0);
    Frames frames = all.aligned(Qt::AlignTop);
    // They are no answer to what these tabs ask.
    const bool isBesideThePoint = QStringList{"finish", "statistics", "frieze"}.contains(tab);
    frames.onStage = std::make_shared<const Frames>(isBesideThePoint ? Scene() : all.aligned(Qt::AlignCenter));
    return frames;
}

Frames constructionPanel(const Shared<ChosenTriangulation>& chosen, std::optional<std::size_t> step)
{
    if (chosen->triangulation.vertices() > mostVerticesDerived) {
        throw Error(ErrorKind::Limit,
                    tr("the construction is shown for up to %1 vertices").arg(mostVerticesDerived).toStdString());
    }
    const auto steps = std::make_shared<const std::vector<DerivationStep>>(derivationOf(chosen->triangulation));
    Frames frames(steps->size(),
                  [steps](std::size_t index, const JobControl&) { return constructionFrame((*steps)[index], index); });
    frames.current = std::min(step.value_or(0), frames.count - 1);
    return frames;
}

} // namespace grasp::ui
