#pragma once

#include "widgets/picture.h"
#include "widgets/theme.h"

#include <grasp/polygon/forms.h>

#include <QPolygonF>
#include <QTransform>

namespace grasp::ui {

/// Maps corners, whose y runs up, into the middle of an area.
[[nodiscard]] QTransform fitting(std::span<const Point> corners, const QRectF& area);
[[nodiscard]] QPolygonF placed(std::span<const Point> corners, const QTransform& transform);
[[nodiscard]] QPolygonF triangleIn(const QPolygonF& polygon, Triangle triangle);

/// Coloured triangles in thin lines.
void drawThumbnail(QPainter& painter, const Theme& theme, const QRectF& area, std::span<const Point> corners,
                   const Triangulation& triangulation);

/// Numbered thumbnails in rows, as one page.
[[nodiscard]] Picture pageOf(std::vector<Point> corners, std::vector<Triangulation> triangulations);

} // namespace grasp::ui
