#include "sheets/triangulation/canvas/polygon_figure.h"

#include "scene/parts/thumbnail.h"
#include "scene/typeset/expression_layout.h"
#include "sheets/triangulation/moves.h"
#include "sheets/triangulation/shaping.h"

#include <cmath>
#include <numeric>

namespace grasp::ui {

namespace {

qreal distanceTo(const QLineF& line, QPointF point)
{
    const QPointF along = line.p2() - line.p1();
    const qreal share =
        QPointF::dotProduct(point - line.p1(), along) / std::max(QPointF::dotProduct(along, along), 1e-9);
    return QLineF(line.pointAt(std::clamp(share, 0.0, 1.0)), point).length();
}

std::vector<Point> approximately(const std::vector<ExactPoint>& corners)
{
    std::vector<Point> points(corners.size());
    std::ranges::transform(corners, points.begin(),
                           [](const ExactPoint& p) { return Point{p.x.toDouble(), p.y.toDouble()}; });
    return points;
}

/// A corner that snaps to the grid from here is still in view.
QRectF innerArea(QSizeF size, const PlacedPolygon& shown, const QRectF& frame)
{
    const qreal margin = 4 + shown.transform().m11() * gridStep(frame).toDouble() / 2;
    return QRectF({}, size).marginsRemoved({margin, margin, margin, margin}).normalized();
}

QPointF heldIn(const QRectF& area, QPointF point)
{
    return {std::clamp(point.x(), area.left(), area.right()), std::clamp(point.y(), area.top(), area.bottom())};
}

void drawGridDots(Canvas& canvas, const QTransform& transform, const QRectF& frame, QSizeF size)
{
    constexpr int mostDots = 80;
    const double step = gridStep(frame).toDouble();
    const QRectF seen = transform.inverted().mapRect(QRectF({}, size).adjusted(3, 3, -3, -3));
    const QPointF first(step * std::ceil(seen.left() / step), step * std::ceil(seen.top() / step));
    for (int i = 0; i < mostDots && first.x() + i * step <= seen.right(); ++i) {
        for (int j = 0; j < mostDots && first.y() + j * step <= seen.bottom(); ++j) {
            canvas.box({transform.map(first + step * QPointF(i, j)) - QPointF(1, 1), QSizeF(2, 2)}, 0, colour::faint);
        }
    }
}

/// Queued like the changes that it goes with, so that they keep their order.
Change handle(const Handling& handling)
{
    return [handling](TriangulationState& state, const JobControl&) { state.handling = handling; };
}

class PolygonDrawing {
public:
    PolygonDrawing(Shared<PolygonFigure> figure, const Room& room)
        : figure_(std::move(figure)),
          parts_(*figure_->chosen->parts),
          handling_(figure_->handling),
          interactive_(room.hasMouse()),
          frame_(interactive_ ? figure_->frameIn(sizeOfDrawing(figure_->frame(), room))
                              : placed(figure_->chosen->polygon->corners).boundingRect()),
          size_(sizeOfDrawing(frame_, room)),
          polygon_(figure_->chosen->polygon->corners, frame_, size_, figure_->look.labels, room.leastType)
    {
    }

    [[nodiscard]] QSizeF size() const { return size_; }

    void draw(Canvas& canvas) const
    {
        if (figure_->look.snaps && interactive_) {
            drawGridDots(canvas, polygon_.transform(), frame_, size_);
        }
        drawFaces(canvas);
        if (figure_->growth) {
            drawGrowth(canvas, *figure_->growth);
        } else {
            drawEdges(canvas);
        }
        if (figure_->look.dualTree && !figure_->growth && polygon_.radius() > 4 && figure_->chosen->isComplete()) {
            drawDualTree(canvas);
        }
        if (figure_->look.sideLetters && parts_.vertices() <= 27 && polygon_.radius() > 8) {
            drawSideLetters(canvas);
        }
        if (interactive_) {
            drawHandling(canvas);
        }
        polygon_.drawVertices(
            canvas, [this](int vertex) { return handling_.origin == vertex ? colour::ink(1) : colour::card; });
    }

    [[nodiscard]] std::optional<Index> partAt(QPointF point) const
    {
        if (const std::optional<int> vertex = polygon_.vertexNear(point)) {
            return parts_.ofVertex(*vertex);
        }
        std::optional<Index> found;
        qreal least = 7;
        for (Index part = 0; part < parts_.ofVertex(1); ++part) {
            const std::optional<Diagonal> edge = parts_.side(part) ? parts_.side(part) : parts_.diagonal(part);
            if (edge && distanceTo(polygon_.lineOf(*edge), point) <= least) {
                least = distanceTo(polygon_.lineOf(*edge), point);
                found = part;
            }
        }
        for (Index part = 0; part < parts_.letters() && !found; ++part) {
            if (parts_.isFace(part) && polygon_.shapeOf(parts_.cornersOf(part)).containsPoint(point, Qt::OddEvenFill)) {
                found = part;
            }
        }
        return found;
    }

    [[nodiscard]] QRectF boxOf(Index part) const { return {centreOf(part) - QPointF(1, 1), QSizeF(2, 2)}; }

    [[nodiscard]] Drag dragFrom(QPointF start) const
    {
        const std::optional<int> vertex = polygon_.vertexNear(start);
        if (!vertex) {
            return {};
        }
        switch (figure_->look.tool) {
        case CanvasTool::Draw: return drawingFrom(*vertex);
        case CanvasTool::Move: return moving(*vertex, start);
        case CanvasTool::Erase: break;
        }
        return [number = *vertex, shown = polygon_](QPointF point, bool released) {
            return released && shown.vertexNear(point) == number ? removeVertex(number) : Change();
        };
    }

    /// After a click on a vertex, the diagonal follows the pointer until a second click.
    [[nodiscard]] Change pointAt(QPointF point) const
    {
        if (!handling_.origin) {
            return {};
        }
        return [place = polygon_.transform().inverted().map(point)](TriangulationState& state) {
            state.handling.pointer = place;
        };
    }

private:
    [[nodiscard]] Drag drawingFrom(int vertex) const
    {
        return [vertex, earlier = handling_.origin, shown = polygon_](QPointF point, bool released) -> Change {
            const std::optional<int> end = shown.vertexNear(point);
            if (!released) {
                return handle({.origin = vertex, .pointer = shown.transform().inverted().map(point)}).superseding();
            }
            if (end && end != vertex) {
                return drawDiagonal(vertex, *end);
            }
            if (end && earlier && earlier != vertex) {
                return drawDiagonal(*earlier, vertex);
            }
            return handle(end && !earlier ? Handling{.chosenVertex = vertex, .origin = vertex} : Handling());
        };
    }

    [[nodiscard]] Drag moving(int vertex, QPointF start) const
    {
        const QPointF grip = polygon_.at(vertex) - start;
        return [=, figure = figure_, frame = frame_, inside = innerArea(size_, polygon_, frame_),
                toCorner = polygon_.transform().inverted()](QPointF point, bool released) -> Change {
            if (released && point == start) {
                return handle({.chosenVertex = vertex});
            }
            const QPointF held = heldIn(inside, point + grip);
            return moveVertex(figure->chosen, vertex, exactPlace(toCorner.map(held), frame, figure->look.snaps), frame,
                              released);
        };
    }

    [[nodiscard]] QPointF centreOf(Index part) const
    {
        if (parts_.isFace(part)) {
            const QPolygonF shape = polygon_.shapeOf(parts_.cornersOf(part));
            return std::accumulate(shape.begin(), shape.end(), QPointF()) / static_cast<qreal>(shape.size());
        }
        if (const auto edge = parts_.side(part) ? parts_.side(part) : parts_.diagonal(part)) {
            return polygon_.lineOf(*edge).center();
        }
        return polygon_.at(parts_.vertex(part).value_or(1));
    }

    void drawFaces(Canvas& canvas) const
    {
        const auto& growth = figure_->growth;
        for (Index letter = 0; letter < parts_.letters(); ++letter) {
            if (!parts_.isFace(letter)) {
                continue;
            }
            const Face& face = parts_.cornersOf(letter);
            const bool grown =
                !growth || std::ranges::count(growth->triangles, Triangle{face[0], face[1], face[2]}) > 0;
            if (face.size() > 3) {
                canvas.polygon(polygon_.shapeOf(face), colour::fill.washed(0.7F));
            } else if (figure_->look.colours && grown) {
                canvas.polygon(polygon_.shapeOf(face), parts_.tintOf(letter).fill);
            }
            if (canvas.highlight().head() == letter && !handling_.origin) {
                canvas.polygon(polygon_.shapeOf(face), colour::accent.washed(face.size() > 3 ? 0.08F : 0.35F));
            }
        }
    }

    void drawGrowth(Canvas& canvas, const PolygonFigure::Growth& growth) const
    {
        canvas.polygon(polygon_.points(), colour::none, {colour::faint, polygon_.edgePen().width, Pen::Dash::Dotted});
        for (const Triangle triangle : growth.triangles) {
            canvas.polygon(triangleIn(polygon_.points(), triangle), colour::none, polygon_.edgePen());
        }
        polygon_.stroke(canvas, growth.edge, polygon_.boldPen(colour::ink(1)));
    }

    void drawEdges(Canvas& canvas) const
    {
        // The base only matters to the tree and the letters.
        const bool marksBase = figure_->look.dualTree || figure_->look.sideLetters;
        canvas.polyline(polygon_.points(), polygon_.edgePen());
        polygon_.stroke(canvas, {parts_.vertices(), 1},
                        marksBase ? polygon_.boldPen(colour::accent) : polygon_.edgePen());
        const Pen aimedPen = polygon_.boldPen(figure_->look.tool == CanvasTool::Erase ? colour::bad : colour::ink(1));
        for (const Diagonal diagonal : parts_.diagonals()) {
            QLineF line = polygon_.lineOf(diagonal);
            if (handling_.flipped && handling_.flipped->second == diagonal &&
                handling_.flipped->first.b <= parts_.vertices()) {
                // Each end slides along a side of the quadrilateral.
                const QLineF from = polygon_.lineOf(handling_.flipped->first);
                line = {QLineF(from.p1(), line.p1()).pointAt(canvas.progress()),
                        QLineF(from.p2(), line.p2()).pointAt(canvas.progress())};
            }
            canvas.line(line.p1(), line.p2(),
                        interactive_ && handling_.aimed == diagonal ? aimedPen : polygon_.edgePen());
        }
        if (const auto lit = canvas.highlight().head(); lit && parts_.side(*lit)) {
            polygon_.stroke(canvas, *parts_.side(*lit), polygon_.boldPen(colour::ink(1)));
        }
    }

    void drawDualTree(Canvas& canvas) const
    {
        const qreal radius = (parts_.vertices() > 10 ? 0.45 : 0.75) * polygon_.radius();
        for (Index letter = 0; letter + 1 < parts_.letters(); ++letter) {
            canvas.line(centreOf(letter), centreOf(parts_.parentOf(letter)), {colour::accent.washed(0.67F), 1.3});
        }
        for (Index letter = 0; letter < parts_.letters(); ++letter) {
            const QPointF centre = centreOf(letter);
            canvas.circle(centre, parts_.isFace(letter) ? radius : 0.4 * radius, colour::accent);
            if (parts_.isFace(letter)) {
                const qreal arm = radius / 2.2;
                canvas.line(centre - QPointF(arm, 0), centre + QPointF(arm, 0), {colour::onAccent, radius / 7});
                canvas.line(centre - QPointF(0, arm), centre + QPointF(0, arm), {colour::onAccent, radius / 7});
            }
        }
    }

    void drawSideLetters(Canvas& canvas) const
    {
        for (int side = 1; side < parts_.vertices(); ++side) {
            const QLineF line = polygon_.lineOf({side, side + 1});
            const QPointF normal = QPointF(line.dy(), -line.dx()) / std::max(line.length(), 1e-9);
            const bool pointsIn = polygon_.points().containsPoint(line.center() + normal / 4, Qt::OddEvenFill);
            canvas.centredFormula(line.center() + (pointsIn ? -12 : 12) * normal,
                                  typesetName(sideName(side, parts_.vertices() - 1)).scaled(0.85), colour::muted);
        }
    }

    void drawHandling(Canvas& canvas) const
    {
        const auto exists = [this](std::optional<int> vertex) { return vertex && *vertex <= parts_.vertices(); };
        const std::optional<QPointF> pointer =
            handling_.pointer ? std::optional(polygon_.transform().map(*handling_.pointer)) : std::nullopt;
        for (const int end : figure_->legalEnds) {
            polygon_.ring(canvas, end, colour::ink(1));
        }
        if (exists(handling_.origin) && pointer) {
            const std::optional<int> end = polygon_.vertexNear(*pointer);
            const bool illegal =
                end && end != handling_.origin && !std::ranges::binary_search(figure_->legalEnds, *end);
            canvas.line(polygon_.at(*handling_.origin), end ? polygon_.at(*end) : *pointer,
                        {illegal ? colour::bad : colour::ink(1), 2.4, Pen::Dash::Dashed});
        }
        if (!exists(handling_.chosenVertex)) {
            return;
        }
        polygon_.ring(canvas, *handling_.chosenVertex, colour::accent);
        if (handling_.refused && pointer) {
            QPolygonF refused = polygon_.points();
            refused[*handling_.chosenVertex - 1] = *pointer;
            canvas.polygon(refused, colour::none, {colour::bad, 2, Pen::Dash::Dashed});
        }
    }

    Shared<PolygonFigure> figure_;
    const PolygonParts& parts_;
    const Handling& handling_;
    bool interactive_;
    QRectF frame_;
    QSizeF size_;
    PlacedPolygon polygon_;
};

} // namespace

QRectF PolygonFigure::frame() const
{
    return chosen->sketch ? sketchFrame : look.frame.value_or(placed(chosen->polygon->corners).boundingRect());
}

QRectF PolygonFigure::frameIn(QSizeF size) const
{
    // A drawing shows more than its frame, and must hold still while corners are placed there.
    const std::vector<Point> corners = chosen->sketch ? approximately(*chosen->sketch) : chosen->polygon->corners;
    const QPolygonF shown = PlacedPolygon(corners, frame(), size, look.labels, 0).points();
    if (std::ranges::all_of(shown, [size](QPointF point) { return QRectF({}, size).contains(point); })) {
        return frame();
    }
    QPolygonF all = placed(corners);
    all << frame().topLeft() << frame().bottomRight();
    return all.boundingRect();
}

Block polygonBlock(const Shared<PolygonFigure>& figure, const Room& room)
{
    const auto drawing = std::make_shared<const PolygonDrawing>(figure, room);
    Block block{drawing->size(), std::bind_front(&PolygonDrawing::draw, drawing)};
    block.partAt = std::bind_front(&PolygonDrawing::partAt, drawing);
    block.boxOf = std::bind_front(&PolygonDrawing::boxOf, drawing);
    block.dragFrom = std::bind_front(&PolygonDrawing::dragFrom, drawing);
    block.pointAt = std::bind_front(&PolygonDrawing::pointAt, drawing);
    block.dragCursor = figure->look.tool == CanvasTool::Move ? Qt::OpenHandCursor : Qt::CrossCursor;
    return block;
}

Block sketchBlock(const Shared<PolygonFigure>& figure, const Room& room)
{
    const QSizeF size = sizeOfDrawing(figure->frame(), room);
    const QRectF frame = figure->frameIn(size);
    const PlacedPolygon chain(approximately(*figure->chosen->sketch), frame, size, figure->look.labels, room.leastType);
    const QRectF inside = innerArea(size, chain, frame);
    const auto placeAt = [figure, frame, chain, inside](QPointF point) {
        const std::optional<int> vertex = chain.vertexNear(point);
        return vertex ? (*figure->chosen->sketch)[*vertex - 1]
                      : exactPlace(chain.transform().inverted().map(heldIn(inside, point)), frame, figure->look.snaps);
    };
    const auto draw = [figure, frame, size, chain](Canvas& canvas) {
        if (figure->look.snaps) {
            drawGridDots(canvas, chain.transform(), frame, size);
        }
        canvas.polyline(chain.points(), chain.edgePen());
        if (const std::optional<QPointF>& pointer = figure->handling.pointer) {
            const QPointF next = chain.transform().map(*pointer);
            canvas.line(chain.points().isEmpty() ? next : chain.points().back(), next,
                        {colour::ink(1), 2, Pen::Dash::Dashed});
            canvas.circle(next, 4, colour::ink(1));
        }
        if (chain.vertices() >= 3) {
            chain.ring(canvas, 1, colour::ink(1));
        }
        chain.drawVertices(canvas);
    };
    Block block{size, draw};
    block.pointAt = [placeAt](QPointF point) -> Change {
        const ExactPoint place = placeAt(point);
        return [pointer = QPointF(place.x.toDouble(), place.y.toDouble())](TriangulationState& state) {
            state.handling.pointer = pointer;
        };
    };
    block.dragFrom = [placeAt, follow = block.pointAt](QPointF) -> Drag {
        return [=](QPointF point, bool released) { return released ? extendSketch(placeAt(point)) : follow(point); };
    };
    block.dragCursor = Qt::CrossCursor;
    return block;
}

} // namespace grasp::ui
