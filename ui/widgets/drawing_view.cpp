#include "widgets/drawing_view.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>

namespace grasp::ui {

DrawingView::DrawingView(const QString& accessibleName)
{
    setAccessibleName(accessibleName);
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::NoFocus);
    viewport()->setAutoFillBackground(false);
    viewport()->setMouseTracking(true);
}

void DrawingView::setScaleRange(qreal least, qreal most)
{
    leastScale_ = least;
    mostScale_ = most;
    refit();
}

void DrawingView::setPlaceholder(const QString& text)
{
    placeholder_ = text;
    refit();
}

void DrawingView::setLineHeight(int pixels)
{
    lineHeight_ = pixels;
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    updateGeometry();
}

QSize DrawingView::sizeHint() const
{
    return {200, Theme::current().pixels(lineHeight_.value_or(120))};
}

QSize DrawingView::minimumSizeHint() const
{
    return {40, lineHeight_ ? sizeHint().height() : 30};
}

void DrawingView::refit()
{
    laidOut_ = false;
    viewport()->update();
}

void DrawingView::reveal(const std::function<QRectF()>& area)
{
    toReveal_ = area;
    viewport()->update();
}

void DrawingView::ensureLayout()
{
    if (!laidOut_) {
        const QSizeF room = maximumViewportSize().expandedTo({20, 20});
        const qreal least = leastScale_ * std::min(Theme::current().scale, 1.25);
        for (scale_ = mostScale_ * Theme::current().scale;; scale_ = std::max(least, 0.94 * scale_)) {
            size_ = layOut(room / scale_ - QSizeF(scale_ <= least && !lineHeight_ ? 14 : 0, 0));
            if (scale_ <= least ||
                (size_.width() * scale_ <= room.width() + 0.5 && size_.height() * scale_ <= room.height() + 0.5)) {
                break;
            }
        }
        scale_ *= zoom_;
        const QSize excess = placeholder_.isEmpty() ? (size_ * scale_ - room).toSize() : QSize();
        const bool scrolls = excess.width() > 1 || excess.height() > 1;
        horizontalScrollBar()->setRange(0, scrolls && excess.width() > 1 ? excess.width() + 10 : 0);
        verticalScrollBar()->setRange(0, scrolls && excess.height() > 1 ? excess.height() + 10 : 0);
        for (QScrollBar* bar : {horizontalScrollBar(), verticalScrollBar()}) {
            bar->setPageStep(bar->orientation() == Qt::Horizontal ? width() : height());
            bar->setSingleStep(24);
        }
        laidOut_ = true;
    }
    if (const auto area = std::exchange(toReveal_, {})) {
        const QRectF wanted = transform().mapRect(area()).adjusted(-24, -12, 24, 12);
        const auto shift = [](qreal from, qreal to, int length) {
            return qRound(to - from > length ? to - length : std::min(from, 0.0) + std::max(to - length, 0.0));
        };
        horizontalScrollBar()->setValue(horizontalScrollBar()->value() +
                                        shift(wanted.left(), wanted.right(), viewport()->width()));
        verticalScrollBar()->setValue(verticalScrollBar()->value() +
                                      shift(wanted.top(), wanted.bottom(), viewport()->height()));
    }
}

QTransform DrawingView::transform() const
{
    const QSizeF spare = (QSizeF(viewport()->size()) - size_ * scale_).expandedTo({0, 0});
    const qreal x = (alignment_.testFlag(Qt::AlignLeft) ? 0 : spare.width() / 2) - horizontalScrollBar()->value();
    const qreal y = (alignment_.testFlag(Qt::AlignTop) ? 0 : spare.height() / 2) - verticalScrollBar()->value();
    return {scale_, 0, 0, scale_, std::round(x), std::round(y)};
}

QPoint DrawingView::toViewport(QPointF point)
{
    ensureLayout();
    return transform().map(point).toPoint();
}

QPointF DrawingView::toDrawing(QPointF position)
{
    ensureLayout();
    return transform().inverted().map(position);
}

Picture DrawingView::picture()
{
    ensureLayout();
    constexpr qreal margin = 8;
    return {size_ + QSizeF(2 * margin, 2 * margin), [this](QPainter& painter) {
                painter.translate(margin, margin);
                draw(painter, Theme::make(false), {{}, size_});
            }};
}

void DrawingView::paintEvent(QPaintEvent* /*event*/)
{
    ensureLayout();
    QPainter painter(viewport());
    painter.setRenderHint(QPainter::Antialiasing);
    if (!placeholder_.isEmpty()) {
        painter.setPen(Theme::current().muted);
        painter.drawText(viewport()->rect().adjusted(8, 0, -8, 0), Qt::AlignCenter | Qt::TextWordWrap, placeholder_);
        return;
    }
    painter.setTransform(transform());
    draw(painter, Theme::current(), transform().inverted().mapRect(QRectF(viewport()->rect())));
}

void DrawingView::resizeEvent(QResizeEvent* /*event*/)
{
    refit();
    ensureLayout();
}

void DrawingView::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::StyleChange) {
        updateGeometry();
        refit();
    }
    QAbstractScrollArea::changeEvent(event);
}

void DrawingView::wheelEvent(QWheelEvent* event)
{
    if (event->modifiers().testFlag(Qt::ControlModifier)) {
        const QPointF anchor = toDrawing(event->position());
        zoom_ = std::clamp(zoom_ * std::pow(1.2, event->angleDelta().y() / 120.0), 0.1, 20.0);
        refit();
        const QPoint drift = toViewport(anchor) - event->position().toPoint();
        horizontalScrollBar()->setValue(horizontalScrollBar()->value() + drift.x());
        verticalScrollBar()->setValue(verticalScrollBar()->value() + drift.y());
    } else if (verticalScrollBar()->maximum() == 0) {
        horizontalScrollBar()->setValue(horizontalScrollBar()->value() - event->angleDelta().y() -
                                        event->angleDelta().x());
    } else {
        QAbstractScrollArea::wheelEvent(event);
    }
}

void DrawingView::mousePressEvent(QMouseEvent* event)
{
    if (event->button() == Qt::LeftButton && placeholder_.isEmpty()) {
        gesture_ = grabAt(toDrawing(event->position())) ? Gesture::Grabbing : Gesture::Pressed;
        lastPosition_ = event->pos();
    }
}

void DrawingView::mouseMoveEvent(QMouseEvent* event)
{
    const QPoint moved = event->pos() - lastPosition_;
    if (gesture_ == Gesture::Grabbing) {
        dragTo(toDrawing(event->position()), false);
    } else if (gesture_ == Gesture::None && placeholder_.isEmpty()) {
        pointAt(toDrawing(event->position()));
    } else if (gesture_ == Gesture::Panning ||
               (gesture_ == Gesture::Pressed && moved.manhattanLength() >= QApplication::startDragDistance())) {
        gesture_ = Gesture::Panning;
        horizontalScrollBar()->setValue(horizontalScrollBar()->value() - moved.x());
        verticalScrollBar()->setValue(verticalScrollBar()->value() - moved.y());
        lastPosition_ = event->pos();
    }
}

void DrawingView::mouseReleaseEvent(QMouseEvent* event)
{
    const Gesture ended = std::exchange(gesture_, Gesture::None);
    if (ended == Gesture::Grabbing) {
        dragTo(toDrawing(event->position()), true);
    } else if (ended == Gesture::Pressed) {
        clickAt(toDrawing(event->position()));
    }
}

void DrawingView::leaveEvent(QEvent* /*event*/)
{
    pointAt(std::nullopt);
}

void drawCell(QPainter& painter, const Theme& theme, const QRectF& box, qreal radius, const QString& text, Tint tint)
{
    painter.setPen(tint.role == Tint::Role::Head || tint.role == Tint::Role::Lit
                       ? theme.accent
                       : theme.border.darker(theme.dark ? 75 : 106));
    painter.setBrush(tint.fill(theme));
    painter.drawRoundedRect(box, radius, radius);
    painter.setPen(tint.text(theme));
    painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, text);
}

} // namespace grasp::ui
