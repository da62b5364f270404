#include "views/scene_view.h"

#include "scene/scene.h"
#include "scene/surfaces/painter_canvas.h"
#include "views/live_view.h"

#include <QApplication>
#include <QMenu>
#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>

#include <cmath>

namespace grasp::ui {

SceneView::SceneView(Use use) : use_(use)
{
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    viewport()->setAutoFillBackground(false);
    viewport()->setMouseTracking(true);
    animation_.setStartValue(0.0);
    animation_.setEndValue(1.0);
    animation_.setDuration(260);
    animation_.setEasingCurve(QEasingCurve::InOutCubic);
    connect(&animation_, &QVariantAnimation::valueChanged, viewport(), qOverload<>(&QWidget::update));
}

Room SceneView::room() const
{
    const QSize size = maximumViewportSize().expandedTo({20, 20});
    return {static_cast<qreal>(size.width()), size.height()};
}

void SceneView::present(std::shared_ptr<const Layout> layout, Qt::Alignment alignment)
{
    layout_ = std::move(layout);
    alignment_ = alignment;
    QString motion;
    bool takesKeys = false;
    for (const PlacedBlock& placed : layout_->blocks) {
        motion += placed.traits->motion;
        takesKeys = takesKeys || (placed.traits->gestures && placed.traits->gestures->key);
    }
    setFocusPolicy(takesKeys && use_ == Use::Window ? Qt::StrongFocus : Qt::NoFocus);
    if (std::exchange(motion_, motion) != motion) {
        animation_.stop();
        if (!motion.isEmpty() && isVisible()) {
            animation_.start();
        }
    }
    updateScrollBars();
    revealFocus();
    showLiveViews();
    viewport()->update();
}

QTransform SceneView::transform() const
{
    const QPointF start = alignedIn(viewport()->rect(), zoom_ * layout_->size, alignment_);
    return {zoom_,
            0,
            0,
            zoom_,
            std::round(start.x()) - horizontalScrollBar()->value(),
            std::round(start.y()) - verticalScrollBar()->value()};
}

void SceneView::updateScrollBars()
{
    constexpr int barWidth = 10;
    const QSize excess = use_ == Use::Stage ? QSize() : (zoom_ * layout_->size).toSize() - maximumViewportSize();
    horizontalScrollBar()->setRange(0, excess.width() > 1 ? excess.width() + barWidth : 0);
    verticalScrollBar()->setRange(0, excess.height() > 1 ? excess.height() + barWidth : 0);
    horizontalScrollBar()->setPageStep(width());
    verticalScrollBar()->setPageStep(height());
    horizontalScrollBar()->setSingleStep(24);
    verticalScrollBar()->setSingleStep(24);
}

void SceneView::scrollBy(QPoint distance)
{
    horizontalScrollBar()->setValue(horizontalScrollBar()->value() + distance.x());
    verticalScrollBar()->setValue(verticalScrollBar()->value() + distance.y());
}

void SceneView::revealFocus()
{
    const auto focused = std::ranges::find_if(
        layout_->blocks, [](const PlacedBlock& placed) { return placed.traits->focus.has_value(); });
    const QRectF box = focused == layout_->blocks.end() ? QRectF() : focused->boxOf(*focused->traits->focus);
    // The user may have scrolled away from it on purpose.
    if (std::exchange(revealed_, box) == box || box.isNull()) {
        return;
    }
    const QRectF wanted = transform().mapRect(box).adjusted(-24, -12, 24, 12);
    const auto shift = [](qreal from, qreal to, int length) {
        return qRound(to - from > length ? to - length : std::min(from, 0.0) + std::max(to - length, 0.0));
    };
    scrollBy({shift(wanted.left(), wanted.right(), viewport()->width()),
              shift(wanted.top(), wanted.bottom(), viewport()->height())});
}

void SceneView::showLiveViews()
{
    std::size_t used = 0;
    for (const PlacedBlock& placed : layout_->blocks) {
        if (!placed.block->live || use_ == Use::Stage) {
            continue;
        }
        // A widget that can show the new content stays, and with it the focus and any drag that is under way.
        if (used == liveViews_.size() || !liveViews_[used]->present(*placed.block->live)) {
            LiveView* made = makeLiveView(*placed.block->live, viewport());
            connect(made, &LiveView::changeRequested, this, &SceneView::changeRequested);
            liveViews_.insert(liveViews_.begin() + static_cast<std::ptrdiff_t>(used), made);
        }
        LiveView* live = liveViews_[used];
        live->setAccessibleName(placed.traits->name);
        live->setGeometry(transform().mapRect(placed.bounds()).toRect());
        live->show();
        ++used;
    }
    for (LiveView* spare : std::span(liveViews_).subspan(used)) {
        spare->hide();
        spare->deleteLater();
    }
    liveViews_.resize(used);
}

void SceneView::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(viewport());
    PainterCanvas canvas(painter, Theme::current());
    const QTransform view = transform();
    const QRectF visible = view.inverted().mapRect(QRectF(viewport()->rect()));
    const qreal progress = animation_.state() == QAbstractAnimation::Running ? animation_.currentValue().toReal() : 1;
    for (const PlacedBlock& placed : layout_->blocks) {
        if ((!placed.block->live || use_ == Use::Stage) && (showsTools_ || !placed.block->isTool)) {
            placed.draw(canvas, view, visible, progress);
        }
    }
}

void SceneView::resizeEvent(QResizeEvent* /*event*/)
{
    emit roomChanged();
}

void SceneView::changeEvent(QEvent* event)
{
    QAbstractScrollArea::changeEvent(event);
    if (event->type() == QEvent::StyleChange) {
        emit roomChanged();
    }
}

void SceneView::scrollContentsBy(int /*dx*/, int /*dy*/)
{
    showLiveViews();
    viewport()->update();
}

void SceneView::wheelEvent(QWheelEvent* event)
{
    if (event->modifiers().testFlag(Qt::ControlModifier) && use_ == Use::Window) {
        const QPointF anchor = toLayout(event->position());
        zoom_ = std::clamp(zoom_ * std::pow(1.2, event->angleDelta().y() / 120.0), 0.1, 20.0);
        updateScrollBars();
        scrollBy(toViewport(anchor) - event->position().toPoint());
        scrollContentsBy(0, 0);
    } else if (verticalScrollBar()->maximum() == 0) {
        scrollBy({-event->angleDelta().y() - event->angleDelta().x(), 0});
    } else {
        QAbstractScrollArea::wheelEvent(event);
    }
}

SceneView::Target SceneView::targetAt(QPointF position) const
{
    static const Gestures none;
    const QPointF point = toLayout(position);
    const PlacedBlock* placed = layout_->blockAt(point);
    if (!placed) {
        return {nullptr, &none};
    }
    return {placed, placed->traits->gestures ? &*placed->traits->gestures : &none, placed->partAt(point)};
}

void SceneView::hover(const Target& target)
{
    const Block* block = target.placed ? target.placed->block.get() : nullptr;
    const QPointF point = block ? target.placed->toBlock(toLayout(lastPosition_)) : QPointF();
    const bool draggable = block && block->dragFrom && block->dragFrom(point);
    const Change following = block && block->pointAt ? block->pointAt(point) : Change();
    const bool clickable = target.part && target.gestures->click && target.gestures->click(*target.part, {});
    const Qt::CursorShape otherwise = draggable ? block->dragCursor : Qt::ArrowCursor;
    viewport()->setCursor(clickable ? Qt::PointingHandCursor : otherwise);
    setToolTip(use_ == Use::Window ? target.gestures->tip : QString());

    const std::optional<Index> part = target.gestures->hover ? target.part : std::nullopt;
    if (part) {
        hoverListener_ = target.gestures->hover;
    }
    if (std::exchange(hovered_, part) != part) {
        emit changeRequested(hoverListener_(part));
    }
    if (following) {
        emit changeRequested(following);
    }
}

void SceneView::mousePressEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton) {
        return;
    }
    lastPosition_ = event->pos();
    pointer_ = Pointer::Pressed;
    const auto [placed, gestures, part] = targetAt(event->position());
    carried_ = part && gestures->drop ? std::optional(Carried{gestures->drop, *part, event->position()}) : std::nullopt;
    if (!placed || !placed->block->dragFrom) {
        return;
    }
    // The drag goes on in the coordinates in which it began, whatever is shown in the meantime.
    const QTransform toBlock = (placed->transform() * transform()).inverted();
    if (const Drag drag = placed->block->dragFrom(toBlock.map(event->position()))) {
        pointer_ = Pointer::Dragging;
        drag_ = [drag, toBlock](QPointF position, bool released) { return drag(toBlock.map(position), released); };
    }
}

/// The whole way from the start is searched, as a quick hand jumps over parts.
void SceneView::carryTo(QPointF position)
{
    constexpr int samples = 40;
    carried_->change = {};
    for (int k = 1; k <= samples; ++k) {
        const std::optional<Index> passed = targetAt(QLineF(carried_->start, position).pointAt(1.0 * k / samples)).part;
        if (Change change = passed ? carried_->drop(carried_->part, *passed) : Change()) {
            carried_->change = std::move(change);
        }
    }
    viewport()->setCursor(carried_->change ? Qt::DragMoveCursor : Qt::ClosedHandCursor);
}

void SceneView::mouseMoveEvent(QMouseEvent* event)
{
    const QPoint moved = event->pos() - lastPosition_;
    if (!std::exchange(showsTools_, true)) {
        viewport()->update();
    }
    if (pointer_ == Pointer::Pressed && moved.manhattanLength() < QApplication::startDragDistance()) {
        return;
    }
    lastPosition_ = event->pos();
    if (pointer_ == Pointer::Dragging) {
        emit changeRequested(drag_(event->position(), false));
    } else if (pointer_ == Pointer::Free) {
        hover(targetAt(event->position()));
    } else if (carried_) {
        pointer_ = Pointer::Carrying;
        carryTo(event->position());
    } else {
        pointer_ = Pointer::Panning;
        scrollBy(-moved);
    }
}

void SceneView::mouseReleaseEvent(QMouseEvent* event)
{
    const Pointer ended = std::exchange(pointer_, Pointer::Free);
    const Target target = targetAt(event->position());
    if (ended == Pointer::Dragging) {
        emit changeRequested(drag_(event->position(), true));
    } else if (ended == Pointer::Carrying) {
        viewport()->unsetCursor();
        emit changeRequested(carried_->change);
    } else if (ended == Pointer::Pressed && target.part && target.gestures->click) {
        emit changeRequested(target.gestures->click(*target.part, event->modifiers()));
    }
}

void SceneView::mouseDoubleClickEvent(QMouseEvent* event)
{
    const Target target = targetAt(event->position());
    const Change change =
        target.part && target.gestures->doubleClick ? target.gestures->doubleClick(*target.part) : Change();
    if (change) {
        emit changeRequested(change);
    } else {
        mousePressEvent(event);
    }
}

void SceneView::contextMenuEvent(QContextMenuEvent* event)
{
    const Target target = targetAt(event->pos());
    if (!target.part || !target.gestures->menu) {
        return;
    }
    QMenu menu;
    for (const Gestures::Offer& offer : target.gestures->menu(*target.part)) {
        menu.addAction(offer.name, this, [this, offer] { emit changeRequested(offer.change); });
    }
    if (!menu.isEmpty()) {
        menu.exec(event->globalPos());
    }
}

void SceneView::leaveEvent(QEvent* /*event*/)
{
    if (std::exchange(hovered_, std::nullopt)) {
        emit changeRequested(hoverListener_(std::nullopt));
    }
}

void SceneView::hideTools()
{
    showsTools_ = false;
    viewport()->update();
}

bool SceneView::press(QKeyCombination key)
{
    Change change;
    for (const PlacedBlock& placed : layout_->blocks) {
        const std::optional<Gestures>& gestures = placed.traits->gestures;
        if (!change && gestures && gestures->key) {
            change = gestures->key(key);
        }
    }
    if (change) {
        emit changeRequested(change);
    }
    return static_cast<bool>(change);
}

void SceneView::keyPressEvent(QKeyEvent* event)
{
    event->setAccepted(press(event->keyCombination()));
}

} // namespace grasp::ui
