#include "scene/excerpts.h"

namespace grasp::ui {

namespace {

/// Draws the part of a layout that lies in `window`, with its top left at `place`.
void drawWindow(Canvas& canvas, const Layout& layout, const QRectF& window, QPointF place, Canvas::Border border)
{
    const Canvas::Setting outer = canvas.setting();
    const Canvas::Border outerBorder = canvas.border();
    const QPointF shift = place - window.topLeft();
    canvas.setBorder(border);
    layout.draw(canvas, QTransform::fromTranslate(shift.x(), shift.y()) * outer.transform,
                window & outer.visible.translated(-shift));
    canvas.setBorder(outerBorder);
    canvas.enter(outer);
}

/// All along the gap, so that no line that crosses it can pass for a whole one.
void drawDots(Canvas& canvas, const QRectF& gap, Qt::Orientation orientation)
{
    const bool across = orientation == Qt::Horizontal;
    const QPointF step = 0.22 * (across ? QPointF(gap.width(), 0) : QPointF(0, gap.height()));
    const QLineF middle = across ? QLineF(gap.center().x(), gap.top(), gap.center().x(), gap.bottom())
                                 : QLineF(gap.left(), gap.center().y(), gap.right(), gap.center().y());
    const int count = std::max(qRound(middle.length() / (across ? 30 : 120)), 1);
    for (int k = 0; k < count; ++k) {
        for (const int dot : {-1, 0, 1}) {
            canvas.circle(middle.pointAt((k + 0.5) / count) + dot * step, step.manhattanLength() / 5, colour::muted);
        }
    }
}

Layout elidedAlong(const Layout& layout, Qt::Orientation orientation, qreal length)
{
    const bool across = orientation == Qt::Horizontal;
    const qreal whole = across ? layout.size.width() : layout.size.height();
    if (whole <= length + 0.5) {
        return layout;
    }
    const qreal gap = std::min(length / 6, 48.0);
    const qreal kept = (length - gap) / 2;
    const QPointF along = across ? QPointF(1, 0) : QPointF(0, 1);
    const QSizeF half = across ? QSizeF(kept, layout.size.height()) : QSizeF(layout.size.width(), kept);
    const QSizeF size = across ? QSizeF(length, half.height()) : QSizeF(half.width(), length);
    Block block{
        size, [=](Canvas& canvas) {
            drawWindow(canvas, layout, {{}, half}, {}, Canvas::Border::Omit);
            drawWindow(canvas, layout, {(whole - kept) * along, half}, (kept + gap) * along, Canvas::Border::Omit);
            drawDots(canvas, QRectF(kept * along, QPointF(size.width(), size.height()) - kept * along), orientation);
        }};
    if (across && layout.blocks.size() == 1) {
        const PlacedBlock& only = layout.blocks[0];
        std::ranges::transform(only.block->cuts, std::back_inserter(block.cuts),
                               [&](qreal y) { return only.origin.y() + only.scale * y; });
    }
    return Layout::of(std::move(block));
}

} // namespace

Layout excerptOf(const Layout& layout, const QRectF& stretch)
{
    const QRectF heading = layout.headingAt(stretch.top());
    const auto draw = [=](Canvas& canvas) {
        if (!heading.isNull()) {
            drawWindow(canvas, layout, heading, {heading.left(), 0}, Canvas::Border::Trim);
        }
        drawWindow(canvas, layout, stretch, {0, heading.height()}, Canvas::Border::Trim);
    };
    return Layout::of({stretch.size() + QSizeF(0, heading.height()), draw});
}

Layout elided(const Layout& layout, QSizeF bounds)
{
    return elidedAlong(elidedAlong(layout, Qt::Horizontal, bounds.width()), Qt::Vertical, bounds.height());
}

} // namespace grasp::ui
