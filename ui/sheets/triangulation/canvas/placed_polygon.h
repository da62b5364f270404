#pragma once

#include "sheets/triangulation/triangulation.h"

#include <QLineF>

namespace grasp::ui {

/// The corners of a polygon in a block, with the strokes that every picture of one uses.
class PlacedPolygon {
public:
    /// The frame is fitted into the size.
    PlacedPolygon(std::span<const Point> corners, const QRectF& frame, QSizeF size, VertexLabels labels,
                  qreal leastType);

    [[nodiscard]] int vertices() const { return static_cast<int>(points_.size()); }
    [[nodiscard]] const QPolygonF& points() const { return points_; }
    [[nodiscard]] const QTransform& transform() const { return transform_; }
    [[nodiscard]] QPointF at(int vertex) const { return points_[vertex - 1]; }
    [[nodiscard]] QLineF lineOf(Diagonal edge) const { return {at(edge.a), at(edge.b)}; }
    [[nodiscard]] QPolygonF shapeOf(std::span<const int> face) const;
    /// Of a vertex. It shrinks as they get many.
    [[nodiscard]] qreal radius() const { return radius_; }
    [[nodiscard]] std::optional<int> vertexNear(QPointF point) const;

    /// A width of 0 is a hairline.
    [[nodiscard]] Pen edgePen() const { return {colour::stroke, radius_ < 4 ? 0 : std::clamp(radius_ / 7, 1.0, 1.9)}; }
    [[nodiscard]] Pen boldPen(Colour ink) const { return {ink, std::max(2.5 * edgePen().width, 2.0)}; }
    void stroke(Canvas& canvas, Diagonal edge, const Pen& pen) const { canvas.line(at(edge.a), at(edge.b), pen); }
    void drawEdges(Canvas& canvas, std::span<const Diagonal> diagonals) const;
    void ring(Canvas& canvas, int vertex, Colour ink) const;
    void drawVertices(Canvas& canvas, const std::function<Colour(int vertex)>& fill = {}) const;

private:
    QTransform transform_;
    QPolygonF points_;
    qreal radius_;
    VertexLabels labels_;
};

/// How large a drawing of this part of the plane is in a room.
[[nodiscard]] QSizeF sizeOfDrawing(const QRectF& frame, const Room& room);

/// A polygon that fills its room, as `draw` draws it.
[[nodiscard]] Scene polygonPicture(const Shared<Polygon>& polygon, VertexLabels labels, const QString& description,
                                   const std::function<void(Canvas&, const PlacedPolygon&)>& draw);

/// Small pictures in rows, each over its caption. Its parts are the pictures, and a click goes to one.
/// The diagonals of `marked` are drawn stronger.
[[nodiscard]] Scene thumbnailGrid(const Shared<Polygon>& polygon, std::vector<Triangulation> all,
                                  const QStringList& captions, const Dissection& marked = Dissection());

} // namespace grasp::ui
