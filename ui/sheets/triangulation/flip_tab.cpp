#include "sheets/triangulation/flip_tab.h"

#include "sheets/triangulation/polygon_painter.h"

#include <grasp/core/limits.h>
#include <grasp/polygon/counting.h>

#include <QGuiApplication>
#include <QPainter>

#include <numbers>

namespace grasp::ui {

namespace {

constexpr qreal nodePitch = 56;
constexpr qreal nodeRadius = 23;
constexpr int mostVerticesDrawnWhole = 9;

FlipDrawing wholeDrawing(const FlipGraph& graph, const JobControl& control)
{
    FlipDrawing drawing{regularPolygon(graph.node(0).vertices()), {}, graph.layout(1.35, control), {}};
    for (std::size_t k = 0; k < graph.size(); ++k) {
        drawing.nodes.push_back(graph.node(k));
        for (const std::size_t neighbour : graph.neighbours(k)) {
            if (neighbour > k) {
                drawing.edges.emplace_back(k, neighbour);
            }
        }
    }
    return drawing;
}

/// The current one in the middle, and its neighbours in a ring.
FlipDrawing neighbourDrawing(const ChosenTriangulation& chosen, const JobControl& control)
{
    constexpr std::size_t mostNeighbours = 60;
    FlipDrawing drawing{chosen.catalogue.corners(), {chosen.triangulation}, {Point()}, {}};
    for (const Diagonal diagonal : chosen.triangulation.diagonals()) {
        control.poll();
        if (Triangulation flipped = chosen.triangulation.flipped(diagonal); chosen.catalogue.holds(flipped)) {
            drawing.edges.emplace_back(0, drawing.nodes.size());
            drawing.nodes.push_back(std::move(flipped));
        }
        if (drawing.edges.size() == mostNeighbours) {
            break;
        }
    }
    const auto count = static_cast<double>(drawing.edges.size());
    const double radius = std::max(1.3, count / 6);
    for (std::size_t k = 0; k < drawing.edges.size(); ++k) {
        const double angle = 2 * std::numbers::pi * static_cast<double>(k) / count;
        drawing.places.push_back({1.2 * radius * std::sin(angle), -radius * std::cos(angle)});
    }
    return drawing;
}

} // namespace

FlipGraphView::FlipGraphView() : ElementView(tr("Flip graph"))
{
    setScaleRange(0.2, 1.7);
    setToolTip(tr("Click a triangulation to go to it, or Shift+click for a shortest path to it. Ctrl+wheel zooms."));
}

void FlipGraphView::setDrawing(std::shared_ptr<const FlipDrawing> drawing, std::vector<std::size_t> path)
{
    drawing_ = std::move(drawing);
    path_ = std::move(path);
    bounds_ =
        placed(drawing_->places, QTransform::fromScale(nodePitch, nodePitch)).boundingRect().adjusted(-30, -30, 30, 30);
    refit();
}

QSizeF FlipGraphView::layOut(QSizeF /*room*/)
{
    return bounds_.size();
}

QRectF FlipGraphView::boxOf(Index element) const
{
    const auto [x, y] = drawing_->places[element];
    return {nodePitch * QPointF(x, y) - bounds_.topLeft() - QPointF(nodeRadius, nodeRadius),
            QSizeF(2 * nodeRadius, 2 * nodeRadius)};
}

std::optional<Index> FlipGraphView::elementAt(QPointF point) const
{
    for (Index k = 0; k < drawing_->nodes.size(); ++k) {
        if (boxOf(k).contains(point)) {
            return k;
        }
    }
    return std::nullopt;
}

void FlipGraphView::draw(QPainter& painter, const Theme& theme, const QRectF& visible) const
{
    const auto centre = [this](std::size_t node) { return boxOf(static_cast<Index>(node)).center(); };
    for (const auto& [from, to] : drawing_->edges) {
        const bool near = from == path_[0] || to == path_[0];
        painter.setPen(near ? QPen(theme.accent, 2.6) : QPen(theme.faint, 1));
        painter.drawLine(centre(from), centre(to));
    }
    painter.setPen(QPen(theme.ink(1), 5));
    for (std::size_t k = 1; k < path_.size(); ++k) {
        painter.drawLine(centre(path_[k - 1]), centre(path_[k]));
    }
    for (Index k = 0; k < drawing_->nodes.size(); ++k) {
        if (std::ranges::find(path_, k) != path_.end()) {
            painter.setPen(QPen(k == path_[0] ? theme.accent : theme.ink(1), 3.5));
            painter.setBrush(theme.card);
            painter.drawEllipse(centre(k), nodeRadius + 5, nodeRadius + 5);
        }
        if (visible.intersects(boxOf(k))) {
            drawThumbnail(painter, theme, boxOf(k).adjusted(1, 1, -1, -1), drawing_->corners, drawing_->nodes[k]);
        }
    }
}

FlipTab::FlipTab(Sheet& sheet)
    : view_(new FlipGraphView),
      target_(codeField(tr("Index at the end of the path"), tr("index"))),
      sentence_(paragraph({}, "muted")),
      runner_(sheet.newRunner())
{
    sheet.bind(target_, "target");
    target_->setMaximumWidth(80);
    sentence_->setAccessibleName(tr("Flip path"));
    setLayout(column({{view_, 1}, row({mutedLabel(tr("Path to")), target_, {sentence_, 1}})}));
    connect(view_, &ElementView::clicked, this, [this, &sheet](Index node) {
        const Triangulation triangulation = view_->drawing().nodes[node];
        if (QGuiApplication::keyboardModifiers().testFlag(Qt::ShiftModifier)) {
            sheet.document().edit({{"target", toQt(indexOf(triangulation).toString())}});
        } else {
            emit picked(triangulation);
        }
    });
}

void FlipTab::setChosen(const std::shared_ptr<const ChosenTriangulation>& chosen)
{
    if (std::exchange(requested_, {chosen, target_->text()}) != std::pair(chosen, target_->text())) {
        runner_->run([chosen, target = target_->text().trimmed(), previous = answer_](
                         const JobControl& control) { return answer(*chosen, target, previous, control); },
                     [this](Answer found) {
                         answer_ = std::move(found);
                         view_->setDrawing(answer_.drawing, answer_.path);
                         sentence_->setText(answer_.sentence);
                     });
    }
}

FlipTab::Answer FlipTab::answer(const ChosenTriangulation& chosen, const QString& target, Answer previous,
                                const JobControl& control)
{
    const int vertices = chosen.catalogue.vertices();
    const bool whole = chosen.catalogue.isComplete() && vertices <= mostVerticesDrawnWhole;
    const bool searchable =
        chosen.catalogue.isComplete() && vertices <= limits::flipGraphVertices && (whole || !target.isEmpty());
    Answer found =
        searchable && previous.graph && previous.graph->node(0).vertices() == vertices ? std::move(previous) : Answer();
    if (searchable && !found.graph) {
        found.graph = std::make_shared<const FlipGraph>(vertices, control);
    }
    if (!whole || !found.drawing) {
        found.drawing = std::make_shared<const FlipDrawing>(whole ? wholeDrawing(*found.graph, control)
                                                                  : neighbourDrawing(chosen, control));
    }
    const std::size_t here = searchable ? static_cast<std::size_t>(*chosen.index.toInt64() - 1) : 0;
    found.path = {whole ? here : 0};
    const std::size_t there = target.toULongLong() - 1;
    if (target.isEmpty()) {
        found.sentence = whole ? tr("%1 and %2.")
                                     .arg(countOf(found.graph->size(), tr("triangulation"), tr("triangulations")),
                                          countOf(found.drawing->edges.size(), tr("flip"), tr("flips")))
                               : tr("The current triangulation, among those one flip away.");
    } else if (!searchable) {
        found.sentence = tr("Paths are found in convex polygons of up to %1 vertices.").arg(limits::flipGraphVertices);
    } else if (there >= found.graph->size()) {
        found.sentence = tr("The index must be from 1 to %1.").arg(found.graph->size());
    } else {
        const std::vector<std::size_t> path = found.graph->shortestPath(here, there);
        QStringList indices;
        std::ranges::transform(path, std::back_inserter(indices),
                               [](std::size_t node) { return QString::number(node + 1); });
        found.sentence = countOf(path.size() - 1, tr("flip"), tr("flips")) + ": " + indices.join(" → ");
        found.path = whole ? path : found.path;
    }
    return found;
}

} // namespace grasp::ui
