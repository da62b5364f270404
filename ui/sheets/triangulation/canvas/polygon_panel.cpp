// The large drawing, with what the pointer and the keys do to it.

#include "scene/parts/buttons.h"
#include "scene/parts/compose.h"
#include "scene/parts/figure.h"
#include "scene/parts/text.h"
#include "scene/typeset/strings.h"
#include "sheets/triangulation/canvas/polygon_figure.h"
#include "sheets/triangulation/moves.h"
#include "sheets/triangulation/panels/panels.h"
#include "sheets/triangulation/shaping.h"

namespace grasp::ui {

namespace {

Change nudgeVertex(const PolygonFigure& figure, int vertex, QPointF direction)
{
    const QRectF frame = figure.frame();
    return [=, snaps = figure.look.snaps](TriangulationState& state, const JobControl& control) {
        const auto chosen = std::make_shared<const ChosenTriangulation>(chosenBy(state.question(), control));
        const int number = std::min(vertex, chosen->polygon->vertices());
        const Point corner = chosen->polygon->corners[number - 1];
        const QPointF moved = QPointF(corner.x, corner.y) + direction * gridStep(frame).toDouble() / (snaps ? 1 : 2);
        moveVertex(chosen, number, exactPlace(moved, frame, snaps), frame, true).applyTo(state, control);
    };
}

Change aimAtNext(const Shared<PolygonParts>& parts, int steps)
{
    return [parts, steps](TriangulationState& state) {
        const std::vector<Diagonal>& all = parts->diagonals();
        std::optional<Diagonal>& aimed = state.handling.aimed;
        if (!all.empty()) {
            const auto position = aimed ? std::ranges::find(all, *aimed) - all.begin() + steps : 0;
            aimed = all[(position + std::ssize(all)) % std::ssize(all)];
        }
    };
}

// The keys read the state when they act, since the picture may lag behind fast typing.

Change chooseNextVertex(int count, int steps)
{
    return [count, steps](TriangulationState& state, const JobControl&) {
        std::optional<int>& vertex = state.handling.chosenVertex;
        vertex = vertex ? (*vertex + steps + count - 1) % count + 1 : 1;
        state.handling.pointer.reset();
    };
}

/// Starts a diagonal at the chosen vertex, or ends it there.
Change drawByKey()
{
    return [](TriangulationState& state, const JobControl& control) {
        const int vertex = state.handling.chosenVertex.value_or(1);
        const std::optional<int> origin = state.handling.origin;
        if (origin && origin != vertex) {
            drawDiagonal(*origin, vertex).applyTo(state, control);
        }
        state.handling = {.chosenVertex = vertex, .origin = origin ? std::nullopt : std::optional(vertex)};
    };
}

Change pressOnSketch(const PolygonFigure& figure, QKeyCombination pressed)
{
    const QRectF frame = figure.frame();
    const std::vector<ExactPoint>& corners = *figure.chosen->sketch;
    if (const QPointF direction = directionOf(pressed.key()); !direction.isNull()) {
        return [frame, step = direction * gridStep(frame).toDouble()](TriangulationState& state, const JobControl&) {
            state.handling.pointer = state.handling.pointer.value_or(frame.center()) + step;
        };
    }
    switch (pressed.key()) {
    case Qt::Key_Space:
    case Qt::Key_D:
        return [frame](TriangulationState& state, const JobControl& control) {
            state.handling.pointer = state.handling.pointer.value_or(frame.center());
            extendSketch(exactPlace(*state.handling.pointer, frame, state.snaps)).applyTo(state, control);
        };
    case Qt::Key_Backspace:
    case Qt::Key_X: return shortenSketch();
    case Qt::Key_Return:
    case Qt::Key_F: return corners.size() >= 3 ? extendSketch(corners.front()) : Change();
    default: return {};
    }
}

Change pressOnPolygon(const PolygonFigure& figure, QKeyCombination pressed)
{
    const Shared<PolygonParts>& parts = figure.chosen->parts;
    const std::optional<int> vertex = figure.handling.chosenVertex;
    const std::optional<Diagonal> aimed = figure.handling.aimed;
    const QPointF direction = directionOf(pressed.key());
    const int forwards = pressed.keyboardModifiers().testFlag(Qt::ShiftModifier) ? -1 : 1;
    if (vertex && !direction.isNull() && forwards < 0) {
        return nudgeVertex(figure, *vertex, direction).merging();
    }
    switch (pressed.key()) {
    case Qt::Key_Left: return figure.chosen->index ? stepBy(-1) : Change();
    case Qt::Key_Right: return figure.chosen->index ? stepBy(1) : Change();
    case Qt::Key_Up: return aimAtNext(parts, -1);
    case Qt::Key_Down: return aimAtNext(parts, 1);
    case Qt::Key_A: return aimAtNext(parts, forwards);
    case Qt::Key_V: return chooseNextVertex(parts->vertices(), forwards);
    case Qt::Key_D: return drawByKey();
    case Qt::Key_Space:
    case Qt::Key_F: return aimed ? flipDiagonal(*aimed) : Change();
    case Qt::Key_X: return aimed ? eraseDiagonal(*aimed) : Change();
    case Qt::Key_N: return startSketch();
    case Qt::Key_Insert: return vertex ? addVertexAfter(*vertex) : Change();
    case Qt::Key_Delete: return vertex ? removeVertex(*vertex) : Change();
    case Qt::Key_Escape: return figure.handling.origin ? assign(&TriangulationState::handling, {}) : Change();
    default: return {};
    }
}

std::vector<Gestures::Offer> offersFor(const PolygonParts& parts, Index part)
{
    if (const std::optional<int> vertex = parts.vertex(part)) {
        return {{tr("Remove Vertex %1").arg(*vertex), removeVertex(*vertex)}};
    }
    if (const std::optional<Diagonal> side = parts.side(part)) {
        return {{tr("Add a Vertex Here"), addVertexAfter(side->a)}};
    }
    if (const std::optional<Diagonal> diagonal = parts.diagonal(part)) {
        return {{tr("Flip %1").arg(nameOf(*diagonal)), flipDiagonal(*diagonal)},
                {tr("Erase %1").arg(nameOf(*diagonal)), eraseDiagonal(*diagonal)}};
    }
    return {};
}

Gestures polygonGestures(const Shared<PolygonFigure>& figure)
{
    Gestures gestures;
    gestures.key = [figure](QKeyCombination pressed) {
        // Ctrl+V pastes an outline.
        if (pressed.keyboardModifiers().testFlag(Qt::ControlModifier)) {
            return Change();
        }
        return figure->chosen->sketch ? pressOnSketch(*figure, pressed) : pressOnPolygon(*figure, pressed);
    };
    if (figure->chosen->sketch) {
        return gestures;
    }
    const Shared<PolygonParts> parts = figure->chosen->parts;
    gestures.click = [parts, erases = figure->look.tool == CanvasTool::Erase](Index part, Qt::KeyboardModifiers) {
        const std::optional<Diagonal> diagonal = parts->diagonal(part);
        return diagonal ? (erases ? eraseDiagonal : flipDiagonal)(*diagonal) : Change();
    };
    gestures.doubleClick = [parts](Index part) {
        return parts->side(part) ? addVertexAfter(parts->side(part)->a) : Change();
    };
    gestures.hover = [parts](std::optional<Index> part) -> Change {
        return [parts, part](TriangulationState& state) {
            state.pointed = part && *part < parts->letters() ? part : std::nullopt;
            state.handling.aimed = part ? parts->diagonal(*part) : std::nullopt;
        };
    };
    gestures.menu = [parts](Index part) { return offersFor(*parts, part); };
    return gestures;
}

/// Nothing once the polygon is complete.
std::optional<PolygonFigure::Growth> growthAfter(const Triangulation& triangulation, std::size_t step)
{
    const std::vector<DerivationStep> steps =
        triangulation.vertices() <= mostVerticesDerived ? derivationOf(triangulation) : std::vector<DerivationStep>();
    if (step + 1 >= steps.size()) {
        return std::nullopt;
    }
    PolygonFigure::Growth growth{{}, steps[step].edge};
    for (const DerivationStep& each : std::span(steps).first(step + 1)) {
        if (each.triangle) {
            growth.triangles.push_back(*each.triangle);
        }
    }
    return growth;
}

std::vector<int> legalEndsFrom(const ChosenTriangulation& chosen, int origin)
{
    std::vector<int> ends = viewFrom(origin, chosen.polygon->shape, chosen.triangulation, chosen.drawn).vertices;
    std::erase_if(ends, [&](int end) {
        const Diagonal edge{std::min(origin, end), std::max(origin, end)};
        return edge.b - edge.a == 1 || edge.b - edge.a == chosen.drawn.vertices() - 1 || chosen.drawn.has(edge);
    });
    return ends;
}

/// The vertex that the loose end of the diagonal is on.
std::optional<int> endInReach(const PolygonFigure& figure)
{
    const Handling& handling = figure.handling;
    if (!handling.pointer) {
        return handling.chosenVertex;
    }
    const std::vector<Point>& corners = figure.chosen->polygon->corners;
    const auto distance = [&](Point corner) { return QLineF(*handling.pointer, {corner.x, corner.y}).length(); };
    const auto nearest = std::ranges::min_element(corners, {}, distance);
    const bool near = distance(*nearest) < 0.7 * gridStep(figure.frame()).toDouble();
    return near ? std::optional(static_cast<int>(nearest - corners.begin()) + 1) : std::nullopt;
}

QString hintFor(const PolygonFigure& figure)
{
    const ChosenTriangulation& chosen = *figure.chosen;
    if (chosen.sketch) {
        return chosen.sketch->size() < 3 ? tr("Click to place each corner.")
                                         : tr("Click the next corner, or the first to close the polygon.");
    }
    if (const std::optional<int> origin = figure.handling.origin) {
        const std::optional<int> end = endInReach(figure);
        if (end && end != origin && *end <= chosen.drawn.vertices() &&
            !std::ranges::binary_search(figure.legalEnds, *end)) {
            return obstacleBetween(chosen, *origin, *end);
        }
        return figure.legalEnds.empty() ? tr("No further diagonal can start here.") : tr("End on a ringed vertex.");
    }
    if (figure.handling.chosenVertex) {
        // The field with its coordinates stands here.
        return {};
    }
    switch (figure.look.tool) {
    case CanvasTool::Draw:
        return chosen.isComplete() ? tr("It is complete. Click a diagonal to flip it, or Clear to join anew.")
                                   : tr("Drag from a vertex to draw a diagonal.");
    case CanvasTool::Move: return tr("Click a diagonal to flip it. Drag a vertex. Double-click a side to add one.");
    case CanvasTool::Erase: break;
    }
    return tr("Click a diagonal or a vertex to erase it.");
}

Scene toolButtons(const PolygonFigure& figure)
{
    std::vector<scene::Button> buttons;
    if (const auto& sketch = figure.chosen->sketch) {
        buttons = {{tr("Close"), sketch->size() >= 3 ? extendSketch(sketch->front()) : Change()},
                   {tr("Back"), shortenSketch()},
                   {tr("Cancel"), assign(&TriangulationState::sketch, std::nullopt)},
                   {tr("Grid"), assign(&TriangulationState::snaps, !figure.look.snaps), figure.look.snaps}};
    } else {
        for (const Choice<CanvasTool>& tool : toolChoices()) {
            const auto choose = [value = tool.value](TriangulationState& state) {
                state.tool = value;
                state.handling = {};
            };
            buttons.push_back({tool.name, choose, tool.value == figure.look.tool});
        }
        buttons.push_back({tr("Clear"), eraseAllDiagonals()});
        buttons.push_back({tr("New shape"), startSketch()});
    }
    return scene::tools(std::move(buttons));
}

} // namespace

Frames polygonPanel(const Shared<ChosenTriangulation>& chosen, const PolygonLook& look, const Handling& handling,
                    std::optional<Index> pointed, std::optional<std::size_t> growth)
{
    QString word;
    for (Index letter = 0; letter < chosen->parts->letters() && !chosen->sketch; ++letter) {
        word += chosen->parts->letter(letter);
    }
    const auto sceneOf = [word](const Shared<PolygonFigure>& figure) {
        return Scene(std::bind_front(figure->chosen->sketch ? sketchBlock : polygonBlock, figure),
                     [word] { return QString(word); });
    };
    auto figure = std::make_shared<PolygonFigure>(PolygonFigure{chosen, look, handling});
    if (growth && chosen->isComplete()) {
        figure->growth = growthAfter(chosen->triangulation, *growth);
    }
    if (chosen->sketch || handling.origin > chosen->drawn.vertices()) {
        figure->handling.origin.reset();
    } else if (handling.origin) {
        figure->legalEnds = legalEndsFrom(*chosen, *handling.origin);
    }
    const Scene drawing = sceneOf(figure)
                              .lit(Highlight::ofElement(pointed))
                              .with(polygonGestures(figure))
                              .animated(handling.flipped ? word : QString())
                              .named(tr("Polygon"));
    const Scene hint = scene::onScreenOnly(scene::withHeight(38, scene::remark(hintFor(*figure))));
    const Scene facts = scene::remark(
        chosen->index ? tr("Number %1 of %2").arg(groupedDigits(*chosen->index), chosen->status) : chosen->status);
    const Scene whole = sceneOf(std::make_shared<const PolygonFigure>(PolygonFigure{chosen, look}));
    return Frame{.scene = scene::column({toolButtons(*figure), {drawing, 1}, hint}, 2),
                 .brief = scene::column({whole, facts})};
}

} // namespace grasp::ui
