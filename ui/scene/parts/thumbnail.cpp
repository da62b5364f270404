#include "scene/parts/thumbnail.h"

namespace grasp::ui {

QTransform fitting(const QRectF& bounds, const QRectF& area)
{
    const qreal scale = std::min(area.width() / bounds.width(), area.height() / bounds.height());
    return {scale,
            0,
            0,
            -scale,
            area.center().x() - scale * bounds.center().x(),
            area.center().y() + scale * bounds.center().y()};
}

QPolygonF placed(std::span<const Point> corners, const QTransform& transform)
{
    QPolygonF polygon;
    for (const auto [x, y] : corners) {
        polygon += transform.map(QPointF(x, y));
    }
    return polygon;
}

QPolygonF triangleIn(const QPolygonF& polygon, Triangle triangle)
{
    return QList{polygon[triangle.a - 1], polygon[triangle.b - 1], polygon[triangle.c - 1]};
}

void drawThumbnail(Canvas& canvas, const QRectF& area, std::span<const Point> corners,
                   const Triangulation& triangulation)
{
    // Past this many triangles, lines would blot the colours out.
    constexpr std::size_t mostOutlined = 80;
    const QPolygonF polygon = placed(corners, fitting(placed(corners).boundingRect(), area));
    const Pen pen{corners.size() > mostOutlined ? colour::none : colour::stroke, std::min(area.width() / 60, 1.0)};
    if (corners.size() > mostOutlined) {
        canvas.polygon(polygon, colour::tint(0));
    }
    for (const Triangle triangle : triangulation.triangles()) {
        // A triangle with two corners close together is too thin to see.
        const auto [a, b, c] = triangle;
        if (2 * mostOutlined * std::min(c - b, b - a) > corners.size()) {
            canvas.polygon(triangleIn(polygon, triangle), tintOf(triangle).fill, pen);
        }
    }
}

} // namespace grasp::ui
