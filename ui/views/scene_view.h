#pragma once

#include "scene/layout.h"

#include <QAbstractScrollArea>
#include <QVariantAnimation>

namespace grasp::ui {

class LiveView;

/// Shows a layout, and turns the pointer and the keys into its gestures. It zooms with Ctrl+wheel and pans by dragging.
class SceneView : public QAbstractScrollArea {
    Q_OBJECT

public:
    enum class Use : std::uint8_t {
        Window,
        /// It never has the focus and does not zoom, and shows no widgets in place of its blocks.
        Stage
    };

    explicit SceneView(Use use = Use::Window);

    void present(std::shared_ptr<const Layout> layout, Qt::Alignment alignment = Qt::AlignCenter);
    [[nodiscard]] const Layout& presented() const { return *layout_; }
    /// What a scene should be laid out for.
    [[nodiscard]] Room room() const;
    /// Where a point of the layout is in the viewport.
    [[nodiscard]] QPoint toViewport(QPointF point) const { return transform().map(point).toPoint(); }

    /// Gives the key to the first block that has a gesture for it. False if none has.
    bool press(QKeyCombination key);

    /// The stage shows its tools only once the mouse has moved.
    void hideTools();

    [[nodiscard]] QSize sizeHint() const override { return {200, 120}; }
    [[nodiscard]] QSize minimumSizeHint() const override { return {40, 20}; }

signals:
    void changeRequested(const grasp::ui::Change& change);
    /// The room or the type size is another.
    void roomChanged();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    enum class Pointer : std::uint8_t { Free, Pressed, Panning, Dragging, Carrying };

    /// A part on its way to another.
    struct Carried {
        std::function<Change(Index, Index)> drop;
        Index part = 0;
        QPointF start;
        /// What letting go would do.
        Change change{};
    };

    /// What lies at a position in the viewport.
    struct Target {
        const PlacedBlock* placed = nullptr;
        const Gestures* gestures = nullptr;
        std::optional<Index> part{};
    };

    [[nodiscard]] QTransform transform() const;
    [[nodiscard]] QPointF toLayout(QPointF position) const { return transform().inverted().map(position); }
    [[nodiscard]] Target targetAt(QPointF position) const;
    void updateScrollBars();
    void scrollBy(QPoint distance);
    void revealFocus();
    void showLiveViews();
    void hover(const Target& target);
    void carryTo(QPointF position);

    Use use_;
    bool showsTools_ = use_ == Use::Window;
    std::shared_ptr<const Layout> layout_ = std::make_shared<const Layout>();
    Qt::Alignment alignment_ = Qt::AlignCenter;
    qreal zoom_ = 1;
    /// One for each live block, in their order.
    std::vector<LiveView*> liveViews_;
    QRectF revealed_;

    QVariantAnimation animation_;
    QString motion_;

    Pointer pointer_ = Pointer::Free;
    QPoint lastPosition_;
    std::function<Change(QPointF position, bool released)> drag_;
    std::optional<Carried> carried_;
    std::optional<Index> hovered_;
    /// Whoever must hear that the pointer has left.
    std::function<Change(std::optional<Index>)> hoverListener_;
};

} // namespace grasp::ui
