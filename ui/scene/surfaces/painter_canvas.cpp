#include "scene/surfaces/painter_canvas.h"

#include <QPaintEngine>
#include <QPainter>

namespace grasp::ui {

namespace {

Qt::PenStyle styleOf(Pen::Dash dash)
{
    switch (dash) {
    case Pen::Dash::Dashed: return Qt::DashLine;
    case Pen::Dash::Dotted: return Qt::DotLine;
    case Pen::Dash::Solid: break;
    }
    return Qt::SolidLine;
}

/// Qt smooths many short lines far sooner than one long one. Round ends hide where they meet.
void drawLine(QPainter& painter, const QPolygonF& points)
{
    constexpr qsizetype shortLine = 8;
    const bool divisible = painter.paintEngine()->type() == QPaintEngine::Raster &&
                           painter.pen().style() == Qt::SolidLine && painter.pen().color().alpha() == 255;
    const qsizetype step = divisible ? shortLine : points.size();
    for (qsizetype first = 0; first + 1 < points.size(); first += step) {
        painter.drawPolyline(&points[first], static_cast<int>(std::min(step + 1, points.size() - first)));
    }
}

} // namespace

PainterCanvas::PainterCanvas(QPainter& painter, const Theme& theme, Lettering lettering)
    : painter_(painter), theme_(theme), lettering_(lettering), surface_(painter.transform())
{
    painter_.save();
    painter_.setRenderHint(QPainter::Antialiasing);
}

PainterCanvas::~PainterCanvas()
{
    painter_.restore();
}

void PainterCanvas::prepare(Colour fill, const Pen& pen)
{
    if (const QTransform wanted = transform() * surface_; wanted != painter_.transform()) {
        painter_.setTransform(wanted);
    }
    painter_.setBrush(fill.isVisible() ? QBrush(theme_.resolve(fill)) : QBrush());
    if (pen.colour.isVisible()) {
        painter_.setPen(QPen(theme_.resolve(pen.colour), pen.width, styleOf(pen.dash), Qt::RoundCap, Qt::RoundJoin));
    } else {
        painter_.setPen(Qt::NoPen);
    }
}

void PainterCanvas::drawShape(const QPolygonF& points, bool closed, Colour fill, const Pen& pen)
{
    prepare(fill, pen);
    if (!closed) {
        drawLine(painter_, points);
        return;
    }
    // Lines hide the jagged borders of bare triangles, and smoothing thousands of slivers would stall the window.
    const bool bareTriangle = points.size() == 3 && !pen.colour.isVisible();
    painter_.setRenderHint(QPainter::Antialiasing, !bareTriangle);
    painter_.drawPolygon(points);
    painter_.setRenderHint(QPainter::Antialiasing);
}

void PainterCanvas::drawBox(const QRectF& area, qreal radius, Colour fill, const Pen& pen)
{
    prepare(fill, pen);
    painter_.drawRoundedRect(area, radius, radius);
}

void PainterCanvas::drawText(QPointF start, const QString& words, Font font, Colour colour)
{
    const auto [entry, isNew] = fonts_.try_emplace(font);
    if (isNew) {
        entry->second = font.toQt();
    }
    if (lettering_ == Lettering::Outlines) {
        QPainterPath path;
        path.addText(start, entry->second, words);
        prepare(colour, {});
        painter_.drawPath(path);
        return;
    }
    prepare(colour::none, {colour});
    painter_.setFont(entry->second);
    painter_.drawText(start, words);
}

void PainterCanvas::drawFormula(QPointF start, const Formula& content, const Colouring& colouring)
{

    for (const Formula::Mark& mark : content.marks()) {
        if (!shows(mark.bounds.translated(start))) {
            continue;
        }
        const QPointF origin = start + mark.origin;
        const QTransform placement(mark.scale, 0, 0, mark.scale, origin.x(), origin.y());
        if (lettering_ == Lettering::Searchable && mark.character != 0) {
            const auto [font, letter] = searchableLetter(mark.character, mark.slant);
            prepare(colour::none, {colouring(mark.tag)});
            painter_.setTransform(placement, true);
            painter_.setFont(font);
            painter_.drawText(QPointF(), letter);
        } else {
            prepare(colouring(mark.tag), {});
            painter_.drawPath(placement.map(mark.path));
        }
    }
}

void PainterCanvas::drawImage(const QRectF& area, const QImage& picture)
{
    prepare(colour::none, {});
    painter_.setRenderHint(QPainter::SmoothPixmapTransform);
    // A painter only blends neighbouring pixels, which loses thin lines in a picture that it shrinks by much.
    const QSize pixels = painter_.deviceTransform().mapRect(area).size().toSize().expandedTo({1, 1});
    const bool shrinks = lettering_ == Lettering::Screen && 3 * pixels.width() < 2 * picture.width();
    painter_.drawImage(area,
                       shrinks ? picture.scaled(pixels, Qt::IgnoreAspectRatio, Qt::SmoothTransformation) : picture);
}

} // namespace grasp::ui
