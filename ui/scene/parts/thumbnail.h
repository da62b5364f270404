#pragma once

#include "scene/canvas.h"

#include <grasp/polygon/forms.h>

namespace grasp::ui {

/// Maps a rectangle whose y runs up into the middle of an area.
[[nodiscard]] QTransform fitting(const QRectF& bounds, const QRectF& area);
[[nodiscard]] QPolygonF placed(std::span<const Point> corners, const QTransform& transform = {});
[[nodiscard]] QPolygonF triangleIn(const QPolygonF& polygon, Triangle triangle);

/// No two triangles of a triangulation have the same middle vertex, so a flip leaves all other colours alone.
[[nodiscard]] constexpr Tint tintOf(Triangle triangle)
{
    return Tint::of(static_cast<std::size_t>(triangle.b - 2));
}

/// Coloured triangles in thin lines.
void drawThumbnail(Canvas& canvas, const QRectF& area, std::span<const Point> corners,
                   const Triangulation& triangulation);

} // namespace grasp::ui
