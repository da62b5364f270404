#include "scene/parts/figure.h"

namespace grasp::ui {

std::optional<Index> partAmong(Index count, const std::function<QRectF(Index)>& boxOf, QPointF point)
{
    for (Index part = 0; part < count; ++part) {
        if (boxOf(part).contains(point)) {
            return part;
        }
    }
    return std::nullopt;
}

void drawArrow(Canvas& canvas, const QLineF& line, const Pen& pen)
{
    const QPointF tip = line.p2();
    canvas.line(line.p1(), tip, pen);
    if (line.length() < 10) {
        canvas.circle(tip, 2, pen.colour, pen);
        return;
    }
    const QPointF along = (tip - line.p1()) / line.length();
    const QPointF across(-along.y(), along.x());
    canvas.polygon(QList{tip, tip - 9 * along + 3.5 * across, tip - 9 * along - 3.5 * across}, pen.colour, pen);
}

QPointF directionOf(Qt::Key key)
{
    switch (key) {
    case Qt::Key_Left: return {-1, 0};
    case Qt::Key_Right: return {1, 0};
    case Qt::Key_Up: return {0, 1};
    case Qt::Key_Down: return {0, -1};
    default: return {};
    }
}

Scene scene::figure(Block block, const QString& description)
{
    return {[block = std::move(block)](const Room&) { return block; }, [description] { return description; }};
}

} // namespace grasp::ui
