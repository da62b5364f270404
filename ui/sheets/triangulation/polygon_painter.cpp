#include "sheets/triangulation/polygon_painter.h"

#include <QPainter>

#include <cmath>

namespace grasp::ui {

QTransform fitting(std::span<const Point> corners, const QRectF& area)
{
    const QRectF bounds = placed(corners, {}).boundingRect();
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

void drawThumbnail(QPainter& painter, const Theme& theme, const QRectF& area, std::span<const Point> corners,
                   const Triangulation& triangulation)
{
    // Past this many triangles, lines would blot the colours out.
    constexpr std::size_t mostOutlined = 80;
    const QPolygonF polygon = placed(corners, fitting(corners, area));
    const QPen pen(theme.dark ? theme.muted : theme.text, std::min(area.width() / 60, 1.0), Qt::SolidLine, Qt::RoundCap,
                   Qt::RoundJoin);
    painter.setPen(corners.size() > mostOutlined ? QPen(Qt::NoPen) : pen);
    if (corners.size() > mostOutlined) {
        painter.setBrush(theme.tint(0));
        painter.drawPolygon(polygon);
    }
    std::size_t colour = 0;
    for (const Triangle triangle : triangulation.triangles()) {
        const QColor fill = theme.tint(colour++);
        // A triangle with two corners close together is too thin to see.
        if (2 * mostOutlined * std::min(triangle.c - triangle.b, triangle.b - triangle.a) > corners.size()) {
            painter.setBrush(fill);
            painter.drawConvexPolygon(triangleIn(polygon, triangle));
        }
    }
}

Picture pageOf(std::vector<Point> corners, std::vector<Triangulation> triangulations)
{
    constexpr QSizeF cell(84, 98);
    const auto columns =
        static_cast<std::size_t>(std::ceil(std::sqrt(0.9 * static_cast<double>(triangulations.size()))));
    const std::size_t rows = (triangulations.size() + columns - 1) / columns;
    return {
        {cell.width() * static_cast<qreal>(columns), cell.height() * static_cast<qreal>(rows)},
        [corners = std::move(corners), all = std::move(triangulations), columns, cell](QPainter& painter) {
            const Theme theme = Theme::make(false);
            painter.setFont(textFont(11));
            for (std::size_t k = 0; k < all.size(); ++k) {
                const std::size_t line = k / columns;
                const QRectF box(
                    {cell.width() * static_cast<qreal>(k % columns), cell.height() * static_cast<qreal>(line)}, cell);
                drawThumbnail(painter, theme, box.adjusted(6, 6, -6, -20), corners, all[k]);
                painter.setPen(theme.muted);
                painter.drawText(box.adjusted(0, 0, 0, -3), Qt::AlignHCenter | Qt::AlignBottom, QString::number(k + 1));
            }
        }};
}

} // namespace grasp::ui
