#include "sheets/triangulation/polygon_painter.h"
#include "sheets/triangulation/polygon_view.h"

#include <QPainter>

namespace grasp::ui {

void PolygonView::draw(QPainter& painter, const Theme& theme, const QRectF& /*visible*/) const
{
    // The edges hide the fills' jagged borders, and smoothing thousands of slivers would stall the window.
    painter.setRenderHint(QPainter::Antialiasing, false);
    drawTriangles(painter, theme);
    painter.setRenderHint(QPainter::Antialiasing);
    drawEdges(painter, theme);
    if (look_.dualTree && !grown_ && vertexRadius() > 4) {
        drawDualTree(painter, theme);
    }
    if (vertexRadius() > 1) {
        drawVertices(painter, theme);
    }
    if (drag_ && dragRefused_) {
        QPolygonF refused = polygon_;
        refused[drag_->first - 1] = drag_->second;
        painter.setPen(QPen(theme.bad, 2, Qt::DashLine));
        painter.setBrush(Qt::NoBrush);
        painter.drawPolygon(refused);
    }
}

void PolygonView::drawTriangles(QPainter& painter, const Theme& theme) const
{
    painter.setPen(Qt::NoPen);
    std::size_t colour = 0;
    for (Index i = 0; i < parts_.size(); ++i) {
        const Triangle part = parts_[i];
        if (part.a == part.b) {
            continue;
        }
        const QColor fill = look_.colours ? theme.tint(colour++) : theme.card;
        if (!grown_ || std::ranges::find(*grown_, part) != grown_->end()) {
            painter.setBrush(fill);
            painter.drawConvexPolygon(triangleIn(polygon_, part));
        }
        if (highlight().head() == i) {
            QColor wash = theme.accent;
            wash.setAlpha(90);
            painter.setBrush(wash);
            painter.drawConvexPolygon(triangleIn(polygon_, part));
        }
    }
}

void PolygonView::drawEdges(QPainter& painter, const Theme& theme) const
{
    // A width of 0 is a hairline, which is drawn many times faster.
    const qreal width = vertexRadius() < 4 ? 0 : std::clamp(vertexRadius() / 7, 1.0, 1.9);
    const QColor ink = theme.dark ? theme.muted : theme.text.lighter(170);
    const auto stroke = [&](const QLineF& line, const QColor& colour, qreal thickness) {
        painter.setPen(QPen(colour, colour == ink ? thickness : std::max(thickness, 2.0), Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(line);
    };

    if (grown_) {
        painter.setBrush(Qt::NoBrush);
        painter.setPen(QPen(theme.faint, width, Qt::DotLine));
        painter.drawPolygon(polygon_);
        painter.setPen(QPen(ink, width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        std::ranges::for_each(*grown_, [&](Triangle triangle) { painter.drawPolygon(triangleIn(polygon_, triangle)); });
        stroke(lineOf(marked_), theme.ink(1), 2.6 * width);
        return;
    }
    for (const Diagonal side : sides()) {
        stroke(lineOf(side), side.b == 1 ? theme.accent : ink, side.b == 1 ? 2.6 * width : width);
    }
    for (const Diagonal diagonal : diagonals_) {
        QLineF line = lineOf(diagonal);
        if (flip_.state() == QAbstractAnimation::Running && diagonal == flipped_.second) {
            // Each end slides along a side of the quadrilateral.
            const qreal share = flip_.currentValue().toReal();
            const QLineF from = lineOf(flipped_.first);
            line = {QLineF(from.p1(), line.p1()).pointAt(share), QLineF(from.p2(), line.p2()).pointAt(share)};
        }
        stroke(line, aimed_ == diagonal ? theme.ink(1) : ink, aimed_ == diagonal ? 2.4 * width : width);
    }
    if (const auto lit = highlight().head(); lit && *lit < parts_.size() && parts_[*lit].a == parts_[*lit].b) {
        stroke(lineOf({parts_[*lit].a, parts_[*lit].c}), theme.ink(1), 2.6 * width);
    }
}

void PolygonView::drawDualTree(QPainter& painter, const Theme& theme) const
{
    const qreal radius = (polygon_.size() > 16 ? 0.42 : 0.7) * vertexRadius();
    QColor line = theme.accent;
    line.setAlpha(170);
    painter.setPen(QPen(line, 1.3));
    for (Index i = 0; i + std::size_t{1} < parts_.size(); ++i) {
        painter.drawLine(boxOf(i).center(), boxOf(parents_[i]).center());
    }
    painter.setBrush(theme.accent);
    for (Index i = 0; i < parts_.size(); ++i) {
        const QPointF centre = boxOf(i).center();
        const bool side = parts_[i].a == parts_[i].b;
        painter.setPen(Qt::NoPen);
        painter.drawEllipse(centre, side ? 0.4 * radius : radius, side ? 0.4 * radius : radius);
        if (!side) {
            painter.setPen(QPen(theme.onAccent, radius / 7));
            painter.drawLine(centre - QPointF(radius / 2.2, 0), centre + QPointF(radius / 2.2, 0));
            painter.drawLine(centre - QPointF(0, radius / 2.2), centre + QPointF(0, radius / 2.2));
        }
    }
}

void PolygonView::drawVertices(QPainter& painter, const Theme& theme) const
{
    const bool labelled = look_.labels != Labels::None && vertexRadius() > 6;
    const qreal radius = labelled ? vertexRadius() : std::min(vertexRadius(), 4.0);
    painter.setFont(textFont(std::max(qRound(radius), 1), QFont::Medium));
    for (int k = 0; k < polygon_.size(); ++k) {
        const bool chosen = chosenVertex_ == k + 1 && hasFocus();
        painter.setPen(QPen(chosen ? theme.accent : theme.text, radius / (chosen ? 5 : 9)));
        painter.setBrush(theme.card);
        painter.drawEllipse(polygon_[k], radius, radius);
        if (labelled) {
            const QString letters = (k < 26 ? QString() : QString(QChar('A' + k / 26 - 1))) + QChar('A' + k % 26);
            painter.drawText(QRectF(polygon_[k] - QPointF(20, 20), QSizeF(40, 40)), Qt::AlignCenter,
                             look_.labels == Labels::Letters ? letters : QString::number(k + 1));
        }
    }
}

} // namespace grasp::ui
