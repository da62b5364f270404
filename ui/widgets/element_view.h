#pragma once

#include "widgets/drawing_view.h"
#include "widgets/highlight.h"

namespace grasp::ui {

/// A drawing of numbered elements that can be lit, pointed at and clicked, so that several such views can be linked.
class ElementView : public DrawingView {
    Q_OBJECT

public:
    /// With `follow`, it scrolls to the head.
    void setHighlight(Highlight highlight, bool follow = true);
    [[nodiscard]] const Highlight& highlight() const { return highlight_; }
    /// The middle of an element, in the viewport.
    [[nodiscard]] QPoint positionOf(Index element);

signals:
    void hovered(std::optional<grasp::Index> element);
    void clicked(grasp::Index element);
    /// An arrow key, Home or End, if the view takes the focus.
    void navigated(int key);

protected:
    using DrawingView::DrawingView;

    [[nodiscard]] virtual std::optional<Index> elementAt(QPointF point) const = 0;
    /// Null for an element that is not shown.
    [[nodiscard]] virtual QRectF boxOf(Index element) const = 0;

    void pointAt(std::optional<QPointF> point) override;
    void clickAt(QPointF point) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    Highlight highlight_;
    std::optional<Index> hovered_;
};

} // namespace grasp::ui
