#include "widgets/element_view.h"

#include <QKeyEvent>
#include <QMetaMethod>

namespace grasp::ui {

void ElementView::setHighlight(Highlight highlight, bool follow)
{
    highlight_ = std::move(highlight);
    if (const auto head = highlight_.head(); head && follow) {
        reveal([this, head] { return boxOf(*head); });
    }
    viewport()->update();
}

QPoint ElementView::positionOf(Index element)
{
    std::ignore = toViewport({});
    return toViewport(boxOf(element).center());
}

void ElementView::pointAt(std::optional<QPointF> point)
{
    const std::optional<Index> element = point ? elementAt(*point) : std::nullopt;
    if (std::exchange(hovered_, element) != element) {
        const bool clickable = element && isSignalConnected(QMetaMethod::fromSignal(&ElementView::clicked));
        viewport()->setCursor(clickable ? Qt::PointingHandCursor : Qt::ArrowCursor);
        emit hovered(element);
    }
}

void ElementView::clickAt(QPointF point)
{
    if (const auto element = elementAt(point)) {
        emit clicked(*element);
    }
}

void ElementView::keyPressEvent(QKeyEvent* event)
{
    event->key() >= Qt::Key_Home && event->key() <= Qt::Key_Down ? emit navigated(event->key()) : event->ignore();
}

} // namespace grasp::ui
