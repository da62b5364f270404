#include "sheets/triangulation/triangulation.h"

#include "scene/parts/thumbnail.h"
#include "scene/typeset/strings.h"
#include "sheets/triangulation/panels/panels.h"
#include "sheets/triangulation/shaping.h"

#include <grasp/expression/writing.h>

namespace grasp::ui {

namespace {

constexpr int mostOnPage = 1430;

QString triangulationStatus(const ChosenTriangulation& chosen)
{
    const int vertices = chosen.drawn.vertices();
    if (chosen.sketch) {
        return tr("A sketch of %1").arg(countOf(chosen.sketch->size(), tr("corner"), tr("corners")));
    }
    if (!chosen.isComplete()) {
        return tr("%1 vertices, %2 of %3 diagonals")
            .arg(vertices)
            .arg(chosen.drawn.diagonals().size())
            .arg(vertices - 3);
    }
    if (!chosen.catalogue) {
        return tr("%1 vertices · the triangulations are not counted").arg(groupedDigits(Integer(vertices)));
    }
    const Catalogue& catalogue = *chosen.catalogue;
    const QString count =
        catalogue.count() == 1 ? tr("1 triangulation") : tr("%1 triangulations").arg(groupedDigits(catalogue.count()));
    const QString classes =
        chosen.polygon->outline
            ? tr(" of the %1 that a convex polygon has").arg(groupedDigits(triangulationCount(catalogue.vertices())))
            : tr(" · %1 up to rotation and reflection")
                  .arg(groupedDigits(triangulationCount(catalogue.vertices(), Symmetry::Reflection)));
    return count + classes +
           tr(" · this one has %1 and a largest degree of %2")
               .arg(countOf(chosen.triangulation.ears(), tr("ear"), tr("ears")))
               .arg(chosen.triangulation.maxDegree());
}

Shared<ChosenTriangulation> numbered(const TriangulationQuestion& question, const JobControl& control)
{
    auto chosen = std::make_shared<ChosenTriangulation>(chosenBy(question, control));
    const Polygon& polygon = *chosen->polygon;
    chosen->parts = std::make_shared<const PolygonParts>(chosen->drawn);
    if (!chosen->sketch && (polygon.isQuickToCount() || (question.countsAnyway && polygon.canBeCounted()))) {
        chosen->catalogue = &polygon.catalogue(control);
        if (chosen->isComplete()) {
            chosen->index = chosen->catalogue->indexOf(chosen->triangulation, control);
        } else {
            chosen->completions = completionsOf(chosen->drawn, polygon.irregular(), control);
        }
    }
    chosen->status = triangulationStatus(*chosen);
    return chosen;
}

std::optional<std::pair<Diagonal, Diagonal>> flipBetween(const Dissection& before, const Dissection& after)
{
    std::vector<Diagonal> gone;
    std::vector<Diagonal> come;
    std::ranges::set_difference(before.diagonals(), after.diagonals(), std::back_inserter(gone));
    std::ranges::set_difference(after.diagonals(), before.diagonals(), std::back_inserter(come));
    if (gone.size() != 1 || come.size() != 1) {
        return std::nullopt;
    }
    return std::pair(gone[0], come[0]);
}

void followTriangulation(TriangulationState& state, const ChosenTriangulation* earlier,
                         const ChosenTriangulation& chosen)
{
    state.known = {chosen.polygon};
    // A view that is held gives way once the polygon is another one, or has left it.
    const QRectF bounds = placed(chosen.polygon->corners).boundingRect();
    if (const std::optional<QRectF> held = state.frame) {
        const qreal side = std::max(held->width(), held->height());
        const bool isNear = held->adjusted(-0.7 * side, -0.7 * side, 0.7 * side, 0.7 * side).contains(bounds);
        state.frame = isNear && std::max(bounds.width(), bounds.height()) > side / 6 ? held : std::nullopt;
    }
    if (!earlier) {
        return;
    }
    state.visitsAll = state.visitsAll && earlier->polygon == chosen.polygon;
    if (earlier->drawn.vertices() != chosen.drawn.vertices()) {
        state.handling = {};
        state.pointed.reset();
        return;
    }
    Handling& handling = state.handling;
    handling.flipped = earlier->polygon == chosen.polygon ? flipBetween(earlier->drawn, chosen.drawn) : std::nullopt;
    handling.aimed = handling.aimed && handling.flipped ? std::optional(handling.flipped->second) : std::nullopt;
}

std::string tikzOfAll(const Catalogue& catalogue, const JobControl& control)
{
    std::string page = "\\begin{center}\n";
    catalogue.forEach(
        {1, catalogue.count()},
        [&](const Triangulation& each) { page += toTikz(each, catalogue.corners(), false) + '\n'; }, control);
    return page + "\\end{center}";
}

std::vector<CopyForm> triangulationCopies(const TriangulationState& /*state*/,
                                          const Shared<ChosenTriangulation>& chosen)
{
    using enum TriangulationForm;
    const auto tikz = [chosen](const JobControl&) { return toTikz(chosen->drawn, chosen->polygon->corners); };
    if (chosen->sketch) {
        return {};
    }
    if (!chosen->isComplete()) {
        return {{tr("Diagonals"), [chosen](const JobControl&) { return toString(chosen->drawn.diagonals()); }},
                {tr("Plain TikZ"), tikz, "tex"}};
    }
    std::vector<CopyForm> forms;
    for (const auto& each : {std::pair(Word, tr("Word")),
                             {Triangles, tr("Triangles")},
                             {Diagonals, tr("Diagonals")},
                             {Decomposition, tr("Decomposition")},
                             {Brackets, tr("Brackets")},
                             {Dyck, tr("Dyck Path")}}) {
        forms.push_back({each.second, [chosen, form = each.first](const JobControl&) {
                             return write(chosen->triangulation, form).text;
                         }});
    }
    forms.push_back({tr("Plain TikZ"), tikz, "tex"});
    if (chosen->catalogue && chosen->catalogue->count() <= mostOnPage) {
        forms.push_back({tr("Plain TikZ of All"),
                         [chosen](const JobControl& control) { return tikzOfAll(*chosen->catalogue, control); },
                         "tex"});
    }
    return forms;
}

std::vector<Destination> triangulationDestinations(const TriangulationState& /*state*/,
                                                   const ChosenTriangulation& chosen)
{
    if (!chosen.isComplete()) {
        return {};
    }
    return {
        {tr("Expression"),
         "expression",
         {{"notation", "postfix"}, {"parentheses", "exact"}, {"input", toQt(toPostfix(chosen.triangulation.tree()))}}}};
}

StateTable triangulationTable()
{
    using State = TriangulationState;
    TableOf<State> table;
    table.input("word", &State::word);
    table.input("outline", &State::outline, codec::cells());
    table.input("diagonals", &State::diagonals, codec::maybe(codec::text()));
    table.input("sketch", &State::sketch, codec::maybe(codec::text()));
    table.input("target", &State::target);
    table.view("sides", &State::sideLetters, codec::flag());
    table.view("tool", &State::tool, codec::oneOf(toolChoices()));
    table.view("grid", &State::snaps, codec::flag());
    table.view("symmetry", &State::symmetry, codec::oneOf(symmetryChoices()));
    table.view("labels", &State::labels, codec::oneOf(labelChoices()));
    table.view("colours", &State::colours, codec::flag());
    table.view("tree", &State::dualTree, codec::flag());
    table.view("measure", &State::measure, codec::oneOf(measureChoices()));
    return table.finish();
}

SheetKind makeTriangulationKind()
{
    using State = TriangulationState;
    using enum Panel::Role;
    using enum Panel::Place;
    using Chosen = ChosenTriangulation;
    const auto fitsPage = [](const State&, const Chosen& of) {
        return of.catalogue && of.catalogue->count() <= mostOnPage;
    };
    // Pictures of their own need all the room that they can get.
    const auto leavesRoom = [](const State& state, const Chosen& of) {
        static const QStringList large{"flips", "recurrence", "classes", "ears", "delaunay", "guards"};
        return !of.sketch && !large.contains(state.tab);
    };
    const auto isOpen = [](const State&, const Chosen& of) { return !of.isComplete(); };
    const auto isClosed = [](const State&, const Chosen& of) { return !of.sketch; };
    const auto isComplete = [](const State&, const Chosen& of) { return of.isComplete(); };
    const auto isSmall = [](const State&, const Chosen& of) {
        return !of.sketch && of.drawn.vertices() <= mostVerticesPictured;
    };
    const auto isSmallAndComplete = [](const State&, const Chosen& of) {
        return of.isComplete() && of.drawn.vertices() <= mostVerticesPictured;
    };
    const auto hasClasses = [](const State&, const Chosen& of) {
        return !of.sketch && !of.polygon->outline && of.drawn.vertices() <= 11;
    };
    KindOf<State, ChosenTriangulation> kind({.key = "triangulation",
                                             .name = tr("Triangulation"),
                                             .purpose = tr("Draw a polygon, and cut it into triangles"),
                                             .symbol = "△",
                                             .firstState = {{"word", "bb+bb+b++"}},
                                             .table = triangulationTable(),
                                             .mainPanel = "polygon",
                                             .staging = {"polygon", true},
                                             .makeEditor = makeTriangulationEditor});
    kind.computedBy(numbered, &State::question);
    kind.settledBy(followTriangulation);
    kind.addPanel({"polygon", tr("Polygon"), Input, Fixed}, polygonPanel, theResult, &State::look, &State::handling,
                  &State::pointed, &State::growth);
    kind.addPanel({"forms", tr("The same triangulation as"), Answer, Fixed, leavesRoom}, formsPanel, theResult,
                  &State::pointed, &State::tab);
    kind.addPanel({"finish", tr("Finish"), Extra, Tab, isOpen}, finishPanel, theResult);

    kind.startGroup(tr("Count"));
    kind.addPanel({"statistics", tr("Statistics"), Extra, Tab, isClosed}, statisticsPanel, &Chosen::polygon,
                  &Chosen::catalogue, &State::measure, &State::visitsAll);
    kind.addPanel({"recurrence", tr("Recurrence"), Extra, Tab, isSmall}, recurrencePanel, &Chosen::polygon,
                  &State::labels);
    kind.addPanel({"classes", tr("Symmetry"), Extra, Tab, hasClasses}, classesPanel, &Chosen::polygon,
                  &State::symmetry);

    kind.startGroup(tr("Forms"));
    kind.addPanel({"tree", tr("Tree"), Extra, Tab, isSmall}, dualTreePanel, theResult, &State::pointed,
                  &State::lastFlip);
    kind.addPanel({"construction", tr("Construction"), Steps, Tab, isComplete}, constructionPanel, theResult,
                  &State::constructionStep);
    kind.addPanel({"dyck", tr("Dyck path"), Extra, Tab, isSmallAndComplete}, dyckPanel, theResult, &State::pointed);
    kind.addPanel({"frieze", tr("Frieze"), Extra, Tab, isSmallAndComplete}, friezePanel, theResult, &State::pointed);

    kind.startGroup(tr("Geometry"));
    kind.addPanel({"ears", tr("Ear clipping"), Extra, Tab, isClosed}, earsPanel, theResult, &State::labels);
    kind.addPanel({"delaunay", tr("Delaunay"), Extra, Tab, isComplete}, delaunayPanel, theResult, &State::labels);
    kind.addPanel({"guards", tr("Guards"), Extra, Tab, isComplete}, guardsPanel, theResult, &State::labels);

    kind.startGroup();
    kind.addPanel({"flips", tr("Flip graph"), Extra, Tab, isComplete}, flipsPanel, theResult, &State::target,
                  &State::turn);
    kind.addPanel({"all", tr("Page of all"), Aside, Menu, fitsPage}, pageOfAllPanel, &ChosenTriangulation::polygon);
    kind.copiedBy(triangulationCopies);
    kind.sentBy(triangulationDestinations);
    return kind.finish();
}

} // namespace

const SheetKind& triangulationKind()
{
    static const SheetKind kind = makeTriangulationKind();
    return kind;
}

Choices<VertexLabels> labelChoices()
{
    return {{VertexLabels::Numbers, "numbers", tr("Number the Vertices")},
            {VertexLabels::Letters, "letters", tr("Letter the Vertices")},
            {VertexLabels::None, "none", tr("No Labels")}};
}

Choices<Measure> measureChoices()
{
    return {{Measure::Ears, "ears", tr("By ears")}, {Measure::Degree, "degree", tr("By largest degree")}};
}

Choices<CanvasTool> toolChoices()
{
    return {{CanvasTool::Draw, "draw", tr("Join")},
            {CanvasTool::Move, "move", tr("Move")},
            {CanvasTool::Erase, "erase", tr("Erase")}};
}

Choices<Symmetry> symmetryChoices()
{
    return {{Symmetry::Rotation, "rotation", tr("Up to rotation")},
            {Symmetry::Reflection, "reflection", tr("And reflection")}};
}

ChosenTriangulation chosenBy(const TriangulationQuestion& question, const JobControl& control)
{
    ChosenTriangulation chosen;
    chosen.triangulation = Triangulation::fromWord(question.word.toStdString());
    chosen.polygon = polygonOf(question.outline, chosen.triangulation.vertices(), question.known.value);
    const Polygon& polygon = *chosen.polygon;
    const bool fits = polygon.shape.admits(chosen.triangulation);
    if (question.diagonals) {
        chosen.drawn = Dissection(polygon.vertices(), readDiagonals(question.diagonals->toStdString()));
        if (!fits || !std::ranges::includes(chosen.triangulation.diagonals(), chosen.drawn.diagonals())) {
            requireInside(polygon.shape, chosen.drawn);
            chosen.triangulation = finished(polygon, chosen.drawn, control);
        }
    } else {
        if (!fits) {
            chosen.triangulation = polygon.canBeCounted() ? polygon.shape.shortest(control)
                                                          : finished(polygon, Dissection(polygon.vertices()), control);
        }
        chosen.drawn = Dissection(chosen.triangulation);
    }
    if (question.sketch) {
        chosen.sketch = cornersOfSketch(*question.sketch);
    }
    return chosen;
}

Triangulation finished(const Polygon& polygon, const Dissection& drawn, const JobControl& control)
{
    if (drawn.isComplete()) {
        return Triangulation::fromDiagonals(drawn.vertices(), drawn.diagonals());
    }
    const Triangulation clipped = clipEars(polygon.shape, drawn, control).triangulation;
    return polygon.outline ? flipToDelaunay(polygon.shape, clipped, drawn, 0, control).triangulation : clipped;
}

QString nameOf(Diagonal diagonal)
{
    return QString("%1–%2").arg(diagonal.a).arg(diagonal.b);
}

} // namespace grasp::ui
