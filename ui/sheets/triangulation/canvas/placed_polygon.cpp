#include "sheets/triangulation/canvas/placed_polygon.h"

#include "scene/parts/figure.h"
#include "scene/parts/thumbnail.h"
#include "scene/typeset/strings.h"
#include "sheets/triangulation/moves.h"

#include <cmath>

namespace grasp::ui {

namespace {

constexpr qreal polygonMargin = 24;

QString vertexLabel(int position, VertexLabels labels)
{
    if (labels == VertexLabels::Numbers) {
        return QString::number(position + 1);
    }
    return (position < 26 ? QString() : QString(QChar('A' + position / 26 - 1))) + QChar('A' + position % 26);
}

} // namespace

PlacedPolygon::PlacedPolygon(std::span<const Point> corners, const QRectF& frame, QSizeF size, VertexLabels labels,
                             qreal leastType)
    : transform_(
          fitting(frame, QRectF({}, size).adjusted(polygonMargin, polygonMargin, -polygonMargin, -polygonMargin))),
      points_(placed(corners, transform_))
{
    const QRectF bounds = transform_.mapRect(frame);
    const qreal fair = 0.62 * (bounds.width() + bounds.height()) / std::max(vertices(), 1);
    radius_ = std::clamp(fair, 1.0, std::max(12.0, std::ceil(leastType)));
    labels_ = radius_ > 6 && qRound(radius_) >= leastType - 0.05 ? labels : VertexLabels::None;
}

QPolygonF PlacedPolygon::shapeOf(std::span<const int> face) const
{
    QPolygonF shape;
    for (const int vertex : face) {
        shape += at(vertex);
    }
    return shape;
}

std::optional<int> PlacedPolygon::vertexNear(QPointF point) const
{
    const auto distance = [&](QPointF corner) { return QLineF(corner, point).length(); };
    const auto nearest = std::ranges::min_element(points_, {}, distance);
    if (nearest == points_.end() || distance(*nearest) > std::max(radius_ + 4, 6.0)) {
        return std::nullopt;
    }
    return static_cast<int>(nearest - points_.begin()) + 1;
}

void PlacedPolygon::drawEdges(Canvas& canvas, std::span<const Diagonal> diagonals) const
{
    canvas.polygon(points_, colour::none, edgePen());
    for (const Diagonal diagonal : diagonals) {
        stroke(canvas, diagonal, edgePen());
    }
}

void PlacedPolygon::ring(Canvas& canvas, int vertex, Colour ink) const
{
    canvas.circle(at(vertex), std::max(radius_, 2.0) + 5, colour::none, {ink, 2.2});
}

void PlacedPolygon::drawVertices(Canvas& canvas, const std::function<Colour(int)>& fill) const
{
    const bool labelled = labels_ != VertexLabels::None;
    const qreal radius = labelled ? radius_ : std::min(radius_, 4.0);
    for (int k = 0; k < vertices() && radius_ > 1; ++k) {
        const Colour inside = fill ? fill(k + 1) : colour::card;
        canvas.circle(points_[k], radius, inside, {colour::text, radius / 9});
        if (labelled) {
            canvas.text(QRectF(points_[k], QSizeF(0, 0)), Qt::AlignHCenter, vertexLabel(k, labels_),
                        textFont(qRound(radius)), inside == colour::card ? colour::text : colour::card);
        }
    }
}

QSizeF sizeOfDrawing(const QRectF& frame, const Room& room)
{
    const qreal besideText = room.surface == Surface::Page ? 210 : 300;
    const qreal side = room.surface == Surface::Picture ? 520 : besideText;
    const QSizeF usual =
        frame.size().scaled(1.6 * side, side, Qt::KeepAspectRatio) + 2 * QSizeF(polygonMargin, polygonMargin);
    return room.filledOr(usual).expandedTo({80, 80});
}

Scene polygonPicture(const Shared<Polygon>& polygon, VertexLabels labels, const QString& description,
                     const std::function<void(Canvas&, const PlacedPolygon&)>& draw)
{
    const auto layOut = [polygon, labels, draw](const Room& room) {
        const QRectF frame = placed(polygon->corners).boundingRect();
        const QSizeF size = sizeOfDrawing(frame, room);
        return Block{size, [draw, shown = PlacedPolygon(polygon->corners, frame, size, labels, room.leastType)](
                               Canvas& canvas) { draw(canvas, shown); }};
    };
    return {layOut, [description] { return description; }};
}

Scene thumbnailGrid(const Shared<Polygon>& polygon, std::vector<Triangulation> all, const QStringList& captions,
                    const Dissection& marked)
{
    const auto shared = std::make_shared<const std::vector<Triangulation>>(std::move(all));
    const auto count = static_cast<Index>(shared->size());
    const auto layOut = [=](const Room& room) {
        const qreal captionHeight = captions.isEmpty() ? 0 : 20;
        const auto columnsAt = [&](qreal side) {
            return std::clamp<Index>(static_cast<Index>(room.width / side), 1, count);
        };
        const auto heightAt = [&](qreal side) {
            return std::ceil(1.0 * count / columnsAt(side)) * (side + captionHeight);
        };
        qreal side = room.height ? 150 : 84;
        while (side > 60 && room.height && heightAt(side) > *room.height) {
            side -= 2;
        }
        const Index columns = columnsAt(side);
        const auto boxOf = [=](Index k) {
            const Index line = k / columns;
            return QRectF(side * (k % columns), (side + captionHeight) * line, side, side);
        };
        const auto draw = [=](Canvas& canvas) {
            for (Index k = 0; k < count; ++k) {
                const QRectF area = boxOf(k).adjusted(6, 6, -6, -6);
                drawThumbnail(canvas, area, polygon->corners, (*shared)[k]);
                const QPolygonF points =
                    placed(polygon->corners, fitting(placed(polygon->corners).boundingRect(), area));
                for (const auto [a, b] : marked.diagonals()) {
                    canvas.line(points[a - 1], points[b - 1], {colour::accent, 2.4});
                }
                canvas.text(QRectF(area.left(), area.bottom() + 4, area.width(), captionHeight), Qt::AlignHCenter,
                            captions.value(k), Font(), colour::muted);
            }
        };
        Block block{{side * columns, heightAt(side)}, draw, std::bind_front(partAmong, count, boxOf), boxOf};
        for (Index k = columns; k < count; k += columns) {
            block.cuts.push_back(boxOf(k).top());
        }
        return block;
    };
    const Gestures gestures{.click = [shared](Index k, Qt::KeyboardModifiers) { return goTo((*shared)[k]); }};
    return Scene(layOut, [count] { return countOf(count, tr("triangulation"), tr("triangulations")); }).with(gestures);
}

} // namespace grasp::ui
