#pragma once

#include "scene/scene.h"

namespace grasp::ui {

/// The first of the parts, counted from 0, whose box holds the point.
[[nodiscard]] std::optional<Index> partAmong(Index count, const std::function<QRectF(Index)>& boxOf, QPointF point);
/// One step right or up for an arrow key, with y running up. Null for any other key.
[[nodiscard]] QPointF directionOf(Qt::Key key);

/// With its head at the end of the line. One that is too short for a head is a dot.
void drawArrow(Canvas& canvas, const QLineF& line, const Pen& pen);

namespace scene {

/// A drawing that is the same in any room.
[[nodiscard]] Scene figure(Block block, const QString& description);

} // namespace scene

} // namespace grasp::ui
