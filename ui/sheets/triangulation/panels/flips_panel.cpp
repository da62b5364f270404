#include "scene/parts/compose.h"
#include "scene/parts/figure.h"
#include "scene/parts/text.h"
#include "scene/parts/thumbnail.h"
#include "scene/typeset/strings.h"
#include "sheets/triangulation/moves.h"
#include "sheets/triangulation/panels/panels.h"

#include <grasp/core/limits.h>
#include <grasp/polygon/combinatorics.h>

#include <QLineF>

#include <cmath>
#include <numbers>
#include <numeric>

namespace grasp::ui {

namespace {

constexpr qreal nodePitch = 62;
constexpr qreal nodeRadius = 22;
constexpr qreal polyhedronRadius = 2.8;

/// Triangulations as small polygons, joined where one flip apart.
struct FlipDrawing {
    std::vector<Point> corners;
    std::vector<Triangulation> nodes{};
    /// In units of the usual distance between two nodes.
    QPolygonF places{};
    std::vector<std::pair<std::size_t, std::size_t>> edges{};
    /// It starts at the current node.
    std::vector<std::size_t> path{0};
    /// Whether node k has the index k + 1.
    bool numbered = false;
    /// For the polyhedron: how far each node lies in front of its middle, and how it is turned.
    std::vector<double> depths{};
    QPointF turn{};
};

QPointF onCircle(std::size_t k, std::size_t count, double radius)
{
    const double angle = 2 * std::numbers::pi * static_cast<double>(k) / static_cast<double>(count);
    return radius * QPointF(std::sin(angle), -std::cos(angle));
}

/// The pentagon's graph is a cycle.
QPolygonF aroundCycle(const FlipGraph& graph)
{
    QPolygonF places(static_cast<qsizetype>(graph.size()));
    std::size_t before = graph.neighbours(0)[1];
    std::size_t node = 0;
    for (std::size_t k = 0; k < graph.size(); ++k) {
        places[static_cast<qsizetype>(node)] = onCircle(k, graph.size(), 1.5);
        const auto next = graph.neighbours(node);
        before = std::exchange(node, next[0] == before ? next[1] : next[0]);
    }
    return places;
}

void placeOnPolyhedron(FlipDrawing& drawing, QPointF turn)
{
    drawing.turn = turn;
    for (const Triangulation& node : drawing.nodes) {
        const auto [x, y, z] = associahedronCorner(node);
        const double away = x * std::sin(turn.x()) + y * std::cos(turn.x());
        drawing.places += polyhedronRadius * QPointF(x * std::cos(turn.x()) - y * std::sin(turn.x()),
                                                     z * std::cos(turn.y()) - away * std::sin(turn.y()));
        drawing.depths.push_back(-z * std::sin(turn.y()) - away * std::cos(turn.y()));
    }
}

QPolygonF inLayers(const FlipGraph& graph)
{
    QPolygonF places(static_cast<qsizetype>(graph.size()));
    qreal x = 0;
    for (const std::vector<std::size_t>& layer : graph.layers()) {
        qreal y = -static_cast<qreal>(layer.size() - 1) / 2;
        for (const std::size_t node : layer) {
            places[static_cast<qsizetype>(node)] = {x, 1.12 * y};
            y += 1;
        }
        x += 1.05;
    }
    return places;
}

FlipDrawing wholeGraph(const Polygon& polygon, const FlipGraph& graph, bool convex, QPointF turn)
{
    FlipDrawing drawing{.corners = polygon.corners, .numbered = true};
    for (std::size_t k = 0; k < graph.size(); ++k) {
        drawing.nodes.push_back(graph.node(k));
        for (const std::size_t neighbour : graph.neighbours(k)) {
            if (neighbour > k) {
                drawing.edges.emplace_back(k, neighbour);
            }
        }
    }
    if (convex && polygon.vertices() == 6) {
        placeOnPolyhedron(drawing, turn);
    } else {
        drawing.places = convex && polygon.vertices() == 5 ? aroundCycle(graph) : inLayers(graph);
    }
    return drawing;
}

/// The current one in the middle, and its neighbours in a ring.
FlipDrawing neighbourhood(const ChosenTriangulation& chosen, const JobControl& control)
{
    constexpr std::size_t mostNeighbours = 60;
    FlipDrawing drawing{chosen.polygon->corners, std::vector{chosen.triangulation}, QPolygonF(1)};
    for (const Diagonal diagonal : chosen.triangulation.diagonals()) {
        control.poll();
        if (Triangulation flipped = chosen.triangulation.flipped(diagonal); chosen.polygon->shape.admits(flipped)) {
            drawing.edges.emplace_back(0, drawing.nodes.size());
            drawing.nodes.push_back(std::move(flipped));
        }
        if (drawing.edges.size() == mostNeighbours) {
            break;
        }
    }
    const std::size_t count = drawing.edges.size();
    for (std::size_t k = 0; k < count; ++k) {
        drawing.places += onCircle(k, count, std::max(1.3, static_cast<double>(count) / 6));
    }
    return drawing;
}

QRectF nodeBox(QPointF centre)
{
    return {centre - QPointF(nodeRadius, nodeRadius), QSizeF(2 * nodeRadius, 2 * nodeRadius)};
}

void drawFlips(const Shared<FlipDrawing>& drawing, const QPolygonF& centres, Canvas& canvas)
{
    const std::vector<std::size_t>& path = drawing->path;
    const auto depthOf = [&](std::size_t node) { return drawing->depths.empty() ? 0 : drawing->depths[node]; };
    for (const auto& [from, to] : drawing->edges) {
        const bool atCurrent = from == path[0] || to == path[0];
        const bool solid = !drawing->depths.empty();
        Pen pen = atCurrent ? Pen{colour::accent, 2.6} : Pen{solid ? colour::stroke : colour::faint, solid ? 1.6 : 1};
        pen.dash = depthOf(from) + depthOf(to) < -0.35 ? Pen::Dash::Dashed : Pen::Dash::Solid;
        canvas.line(centres[from], centres[to], pen);
    }
    for (std::size_t k = 1; k < path.size(); ++k) {
        canvas.line(centres[path[k - 1]], centres[path[k]], {colour::ink(1), 5});
    }
    std::vector<std::size_t> backToFront(drawing->nodes.size());
    std::iota(backToFront.begin(), backToFront.end(), 0);
    std::ranges::stable_sort(backToFront, {}, depthOf);
    for (const std::size_t k : backToFront) {
        const QRectF box = nodeBox(centres[k]);
        const bool onPath = std::ranges::count(path, k) > 0;
        canvas.circle(centres[k], nodeRadius + 3, colour::card,
                      onPath ? Pen{k == path[0] ? colour::accent : colour::ink(1), 3} : Pen());
        if (canvas.visible().intersects(box)) {
            drawThumbnail(canvas, box.adjusted(3, 3, -3, -3), drawing->corners, drawing->nodes[k]);
        }
        if (drawing->numbered) {
            const QString number = QString::number(k + 1);
            const QRectF tag(centres[k] + QPointF(-Font().widthOf(number) / 2 - 2, nodeRadius + 2),
                             QSizeF(Font().widthOf(number) + 4, 16));
            canvas.box(tag, 4, colour::card);
            canvas.text(tag, Qt::AlignHCenter, number, Font(), colour::muted);
        }
    }
}

Scene flipScene(FlipDrawing content)
{
    constexpr qreal polyhedronReach = polyhedronRadius * nodePitch;
    const auto drawing = std::make_shared<const FlipDrawing>(std::move(content));
    const bool turns = !drawing->depths.empty();
    QPolygonF centres = QTransform::fromScale(nodePitch, nodePitch).map(drawing->places);
    // The polyhedron's room does not depend on how it is turned.
    const QRectF reach = turns ? QRectF(-polyhedronReach, -polyhedronReach, 2 * polyhedronReach, 2 * polyhedronReach)
                               : centres.boundingRect();
    const QRectF bounds = reach.adjusted(-28, -28, 28, 42);
    centres.translate(-bounds.topLeft());
    Block block{bounds.size(), std::bind_front(drawFlips, drawing, centres)};
    block.boxOf = [centres](Index node) { return nodeBox(centres[node]); };
    block.partAt = std::bind_front(partAmong, static_cast<Index>(centres.size()), block.boxOf);
    block.dragFrom = [turns, turn = drawing->turn, partAt = block.partAt](QPointF start) -> Drag {
        if (!turns || partAt(start)) {
            return {};
        }
        return [=](QPointF point, bool) { return assign(&TriangulationState::turn, turn + (point - start) / 120); };
    };
    Gestures gestures{
        .tip = tr("Click a triangulation to go to it, or Shift+click for a shortest path to it. Ctrl+wheel zooms.")};
    gestures.click = [drawing](Index node, Qt::KeyboardModifiers modifiers) {
        return modifiers.testFlag(Qt::ShiftModifier) && drawing->numbered
                   ? assign(&TriangulationState::target, QString::number(node + 1))
                   : goTo(drawing->nodes[node]);
    };
    gestures.key = [turns, turn = drawing->turn](QKeyCombination pressed) {
        const QPointF direction = directionOf(pressed.key());
        return turns && !direction.isNull() ? assign(&TriangulationState::turn, turn + direction / 8) : Change();
    };
    return scene::figure(block, tr("A graph of %1 triangulations").arg(centres.size()))
        .with(gestures)
        .focusedOn(static_cast<Index>(drawing->path[0]))
        .scaled(0.62, 1.7)
        .named(tr("Flip graph"));
}

QString describePath(const std::vector<std::size_t>& path)
{
    QStringList indices;
    for (const std::size_t node : path) {
        indices += QString::number(node + 1);
    }
    return countOf(path.size() - 1, tr("flip"), tr("flips")) + ": " + indices.join(" → ");
}

QString describeGraph(const FlipDrawing& drawing)
{
    if (!drawing.numbered) {
        return tr("The current triangulation, among those one flip away.");
    }
    const QString counts = tr("%1 and %2.")
                               .arg(countOf(drawing.nodes.size(), tr("triangulation"), tr("triangulations")),
                                    countOf(drawing.edges.size(), tr("flip"), tr("flips")));
    if (!drawing.depths.empty()) {
        return counts.chopped(1) + tr(", on a polyhedron that can be turned.");
    }
    return drawing.nodes.size() > 5 ? counts.chopped(1) + tr(", in Tamari’s layers.") : counts;
}

} // namespace

Frames flipsPanel(const Shared<ChosenTriangulation>& chosen, const QString& target, QPointF turn,
                  const JobControl& control)
{
    constexpr int mostDrawnWhole = 132;
    const Polygon& polygon = *chosen->polygon;
    const Catalogue* catalogue = chosen->catalogue;
    const bool whole = catalogue && catalogue->count() <= mostDrawnWhole;
    const auto graph = [&] { return polygon.flipGraph.get([&] { return FlipGraph(*catalogue, control); }); };
    const auto here = [&] { return static_cast<std::size_t>(*chosen->index->toInt64() - 1); };
    FlipDrawing drawing =
        whole ? wholeGraph(polygon, *graph(), catalogue->isComplete(), turn) : neighbourhood(*chosen, control);
    drawing.path.front() = whole ? here() : 0;

    QString sentence;
    const std::size_t there = target.trimmed().toULongLong() - 1;
    const Integer mostSearched = triangulationCount(limits::flipGraphVertices);
    if (target.trimmed().isEmpty()) {
        sentence = describeGraph(drawing);
    } else if (!catalogue || catalogue->count() > mostSearched) {
        sentence = tr("Paths are found among up to %1 triangulations.").arg(groupedDigits(mostSearched));
    } else if (there >= graph()->size()) {
        sentence = tr("The index must be from 1 to %1.").arg(graph()->size());
    } else {
        const std::vector<std::size_t> path = graph()->shortestPath(here(), there);
        sentence = describePath(path);
        drawing.path = whole ? path : drawing.path;
    }
    // The field for the target stands in the bottom left corner.
    const Scene corner = scene::onScreenOnly(scene::withWidth(144, {}));
    return Frame{.scene = scene::column(
                     {{flipScene(std::move(drawing)), 1},
                      scene::withHeight(38, scene::row({corner, {scene::remark(sentence, Qt::AlignLeft), 1}}))}),
                 .standsAlone = true};
}

} // namespace grasp::ui
