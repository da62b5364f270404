#pragma once

#include "widgets/picture.h"
#include "widgets/theme.h"

#include <QAbstractScrollArea>

#include <optional>

namespace grasp::ui {

/// A drawing that fits itself to its space, zooms with Ctrl+wheel and pans by dragging.
/// Subclasses lay out and paint in their own coordinates, from the origin.
class DrawingView : public QAbstractScrollArea {
    Q_OBJECT

public:
    /// Of the whole drawing. It must not outlive the view.
    [[nodiscard]] Picture picture();
    /// Where a point of the drawing is in the viewport.
    [[nodiscard]] QPoint toViewport(QPointF point);

    /// A drawing that does not fit at the least scale scrolls.
    void setScaleRange(qreal least, qreal most);
    void setAlignment(Qt::Alignment alignment) { alignment_ = alignment; }
    /// Shown instead of the drawing, unless empty.
    void setPlaceholder(const QString& text);
    /// The height that it asks for and keeps, before the theme's scale.
    void setLineHeight(int pixels);

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override;

protected:
    explicit DrawingView(const QString& accessibleName);

    /// Returns the size of the drawing. One that can wrap should fit the width of `room`.
    virtual QSizeF layOut(QSizeF room) = 0;
    virtual void draw(QPainter& painter, const Theme& theme, const QRectF& visible) const = 0;
    /// The pointer has moved, or has left.
    virtual void pointAt(std::optional<QPointF> /*point*/) {}
    virtual void clickAt(QPointF /*point*/) {}
    /// True claims the drag, which then goes to dragTo() instead of panning.
    virtual bool grabAt(QPointF /*point*/) { return false; }
    virtual void dragTo(QPointF /*point*/, bool /*released*/) {}

    /// Call after the content has changed.
    void refit();
    /// Scrolls to a part of the drawing, once it is laid out.
    void reveal(const std::function<QRectF()>& area);
    [[nodiscard]] QPointF toDrawing(QPointF position);

    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    enum class Gesture : std::uint8_t { None, Pressed, Panning, Grabbing };

    void ensureLayout();
    [[nodiscard]] QTransform transform() const;

    QString placeholder_;
    Qt::Alignment alignment_ = Qt::AlignCenter;
    std::optional<int> lineHeight_;
    qreal leastScale_ = 0.6;
    qreal mostScale_ = 1.5;
    qreal zoom_ = 1;
    qreal scale_ = 1;
    QSizeF size_;
    bool laidOut_ = false;
    std::function<QRectF()> toReveal_;
    Gesture gesture_ = Gesture::None;
    QPoint lastPosition_;
};

/// A rounded box with its text centred, as cells and nodes are drawn.
void drawCell(QPainter& painter, const Theme& theme, const QRectF& box, qreal radius, const QString& text, Tint tint);

} // namespace grasp::ui
