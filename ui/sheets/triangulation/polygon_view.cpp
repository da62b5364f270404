#include "sheets/triangulation/polygon_view.h"

#include "sheets/triangulation/polygon_painter.h"

#include <QKeyEvent>
#include <QMenu>

namespace grasp::ui {

namespace {

qreal distanceTo(const QLineF& line, QPointF point)
{
    const QPointF along = line.p2() - line.p1();
    const qreal share =
        QPointF::dotProduct(point - line.p1(), along) / std::max(QPointF::dotProduct(along, along), 1e-9);
    return QLineF(line.pointAt(std::clamp(share, 0.0, 1.0)), point).length();
}

} // namespace

PolygonView::PolygonView() : ElementView(tr("Polygon"))
{
    setScaleRange(0.5, 1);
    setFocusPolicy(Qt::StrongFocus);
    setToolTip(
        tr("Left and Right browse. Up and Down choose a diagonal, and Space flips it.\n"
           "V chooses a vertex: Shift with the arrows moves it, Insert adds one after it, and Delete removes it."));
    flip_.setStartValue(0.0);
    flip_.setEndValue(1.0);
    flip_.setDuration(260);
    flip_.setEasingCurve(QEasingCurve::InOutCubic);
    connect(&flip_, &QVariantAnimation::valueChanged, viewport(), qOverload<>(&QWidget::update));
    setTriangulation(regularPolygon(3), {});
}

void PolygonView::setTriangulation(std::vector<Point> corners, const Triangulation& triangulation)
{
    std::vector<Diagonal> gone;
    std::vector<Diagonal> come;
    const std::vector<Diagonal> diagonals = triangulation.diagonals();
    std::ranges::set_difference(diagonals_, diagonals, std::back_inserter(gone));
    std::ranges::set_difference(diagonals, diagonals_, std::back_inserter(come));
    flip_.stop();
    if (gone.size() == 1 && come.size() == 1 && isVisible()) {
        flipped_ = {gone[0], come[0]};
        aimed_ = aimed_ ? std::optional(come[0]) : std::nullopt;
        flip_.start();
    } else {
        aimed_.reset();
    }
    if (corners.size() != corners_.size()) {
        chosenVertex_.reset();
        drag_.reset();
        grown_.reset();
    }
    corners_ = std::move(corners);
    diagonals_ = diagonals;
    parents_ = triangulation.tree().parents();
    parts_.clear();
    const std::vector<Triangle> triangles = triangulation.triangles();
    auto triangle = triangles.begin();
    int side = 1;
    for (const char letter : triangulation.word()) {
        parts_.push_back(letter == 'b' ? Triangle{side, side, side + 1} : *triangle++);
        side += letter == 'b' ? 1 : 0;
    }
    polygon_ = placed(corners_, transform_);
    setAccessibleDescription(QString::fromStdString(triangulation.word()));
    refit();
}

void PolygonView::setLook(Look look)
{
    look_ = look;
    viewport()->update();
}

void PolygonView::setGrowth(const std::optional<std::vector<Triangle>>& grown, Diagonal marked)
{
    grown_ = grown;
    marked_ = marked;
    viewport()->update();
}

void PolygonView::setDragRefused(bool refused)
{
    dragRefused_ = refused;
    viewport()->update();
}

QSizeF PolygonView::layOut(QSizeF room)
{
    constexpr qreal margin = 22;
    // The frame stays put during a drag, or the vertex would run away from the pointer.
    if (!drag_) {
        transform_ =
            fitting(corners_, QRectF({}, room.expandedTo({80, 80})).adjusted(margin, margin, -margin, -margin));
    }
    polygon_ = placed(corners_, transform_);
    return room;
}

qreal PolygonView::vertexRadius() const
{
    const QRectF bounds = polygon_.boundingRect();
    return std::clamp(0.62 * (bounds.width() + bounds.height()) / static_cast<qreal>(polygon_.size()), 1.0, 14.0);
}

std::vector<Diagonal> PolygonView::sides() const
{
    std::vector<Diagonal> all;
    const auto vertices = static_cast<int>(corners_.size());
    for (int k = 1; k <= vertices; ++k) {
        all.push_back({k, k % vertices + 1});
    }
    return all;
}

std::optional<Diagonal> PolygonView::edgeNear(QPointF point, std::span<const Diagonal> edges) const
{
    constexpr qreal reach = 7;
    const auto distance = [&](Diagonal edge) { return distanceTo(lineOf(edge), point); };
    const auto nearest = std::ranges::min_element(edges, {}, distance);
    return nearest != edges.end() && distance(*nearest) <= reach ? std::optional(*nearest) : std::nullopt;
}

std::optional<int> PolygonView::vertexNear(QPointF point) const
{
    const auto distance = [&](QPointF corner) { return QLineF(corner, point).length(); };
    const auto nearest = std::ranges::min_element(polygon_, {}, distance);
    return distance(*nearest) <= std::max(vertexRadius() + 2, 6.0)
               ? std::optional(static_cast<int>(nearest - polygon_.begin()) + 1)
               : std::nullopt;
}

std::optional<Index> PolygonView::elementAt(QPointF point) const
{
    const std::optional<Diagonal> side = edgeNear(point, sides());
    const auto found = std::ranges::find_if(parts_, [&](Triangle part) {
        return side && side->b > 1 ? part == Triangle{side->a, side->a, side->b}
                                   : triangleIn(polygon_, part).containsPoint(point, Qt::OddEvenFill);
    });
    return found == parts_.end() ? std::nullopt : std::optional<Index>(found - parts_.begin());
}

QRectF PolygonView::boxOf(Index element) const
{
    const auto [a, b, c] = parts_[std::min<std::size_t>(element, parts_.size() - 1)];
    const QPointF centre = a == b ? lineOf({a, c}).center() : (polygon_[a - 1] + polygon_[b - 1] + polygon_[c - 1]) / 3;
    return {centre - QPointF(1, 1), QSizeF(2, 2)};
}

QPoint PolygonView::positionOfVertex(int vertex)
{
    std::ignore = toViewport({});
    return toViewport(polygon_[vertex - 1]);
}

Point PolygonView::cornerAt(QPointF point) const
{
    const QPointF place = transform_.inverted().map(point);
    return {place.x(), place.y()};
}

void PolygonView::pointAt(std::optional<QPointF> point)
{
    ElementView::pointAt(point);
    const bool onVertex = point && vertexNear(*point);
    aimed_ = point && !onVertex ? edgeNear(*point, diagonals_) : std::nullopt;
    const Qt::CursorShape otherwise = aimed_ ? Qt::PointingHandCursor : Qt::ArrowCursor;
    viewport()->setCursor(onVertex ? Qt::OpenHandCursor : otherwise);
    viewport()->update();
}

void PolygonView::clickAt(QPointF point)
{
    if (const auto diagonal = edgeNear(point, diagonals_)) {
        emit flipRequested(*diagonal);
    }
}

bool PolygonView::grabAt(QPointF point)
{
    chosenVertex_ = vertexNear(point);
    if (chosenVertex_) {
        drag_ = {*chosenVertex_, polygon_[*chosenVertex_ - 1]};
    }
    return drag_.has_value();
}

void PolygonView::dragTo(QPointF point, bool released)
{
    if (released) {
        drag_.reset();
        dragRefused_ = false;
    } else if (drag_) {
        drag_->second = point;
        moveVertex(drag_->first, point);
    }
    refit();
}

void PolygonView::addVertexOn(Diagonal side)
{
    // A little outside the side, so that a convex polygon gains a true corner.
    const QLineF line = lineOf(side);
    const QPointF offset = 0.06 * QPointF(line.dy(), -line.dx());
    const bool inside = polygon_.containsPoint(line.center() + offset / 20, Qt::OddEvenFill);
    std::vector<Point> more = corners_;
    more.insert(more.begin() + side.a, cornerAt(line.center() + (inside ? -offset : offset)));
    emit reshapeRequested(more);
}

void PolygonView::removeVertex(int vertex)
{
    std::vector<Point> fewer = corners_;
    fewer.erase(fewer.begin() + vertex - 1);
    emit reshapeRequested(fewer);
}

void PolygonView::moveVertex(int vertex, QPointF point)
{
    std::vector<Point> moved = corners_;
    moved[vertex - 1] = cornerAt(point);
    emit reshapeRequested(moved);
}

void PolygonView::mouseDoubleClickEvent(QMouseEvent* event)
{
    const QPointF point = toDrawing(event->position());
    if (const auto side = vertexNear(point) ? std::nullopt : edgeNear(point, sides())) {
        addVertexOn(*side);
    } else {
        ElementView::mouseDoubleClickEvent(event);
    }
}

void PolygonView::contextMenuEvent(QContextMenuEvent* event)
{
    const QPointF point = toDrawing(event->pos());
    QMenu menu;
    if (const auto vertex = vertexNear(point)) {
        menu.addAction(tr("Remove Vertex %1").arg(*vertex), this, [this, vertex] { removeVertex(*vertex); });
    } else if (const auto side = edgeNear(point, sides())) {
        menu.addAction(tr("Add a Vertex Here"), this, [this, side] { addVertexOn(*side); });
    }
    menu.exec(event->globalPos());
}

void PolygonView::keyPressEvent(QKeyEvent* event)
{
    constexpr auto nudges = std::to_array<QPointF>({{-12, 0}, {0, -12}, {12, 0}, {0, 12}});
    const int key = event->key();
    const auto vertices = static_cast<int>(corners_.size());
    if (key >= Qt::Key_Left && key <= Qt::Key_Down && chosenVertex_ && event->modifiers().testFlag(Qt::ShiftModifier)) {
        moveVertex(*chosenVertex_, polygon_[*chosenVertex_ - 1] + nudges[key - Qt::Key_Left]);
    } else if (key == Qt::Key_Left || key == Qt::Key_Right) {
        emit stepRequested(key == Qt::Key_Left ? -1 : 1);
    } else if ((key == Qt::Key_Up || key == Qt::Key_Down) && !diagonals_.empty()) {
        const auto at = aimed_ ? std::ranges::find(diagonals_, *aimed_) - diagonals_.begin() : -1;
        aimed_ = diagonals_[(at + (key == Qt::Key_Down || at < 0 ? 1 : std::ssize(diagonals_) - 1)) %
                            std::ssize(diagonals_)];
    } else if (key == Qt::Key_Space && aimed_) {
        emit flipRequested(*aimed_);
    } else if (key == Qt::Key_V) {
        chosenVertex_ = chosenVertex_.value_or(0) % vertices + 1;
    } else if (key == Qt::Key_Insert && chosenVertex_) {
        addVertexOn({*chosenVertex_, *chosenVertex_ % vertices + 1});
    } else if (key == Qt::Key_Delete && chosenVertex_) {
        removeVertex(*chosenVertex_);
    } else {
        event->ignore();
    }
    viewport()->update();
}

} // namespace grasp::ui
