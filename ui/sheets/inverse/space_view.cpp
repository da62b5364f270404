#include "sheets/inverse/space_view.h"

#include "typeset/formula.h"

#include <QKeyEvent>
#include <QPainter>
#include <QtMath>

namespace grasp::ui {

namespace {

std::vector<QVector3D> orthonormal(const std::vector<QVector3D>& directions)
{
    std::vector<QVector3D> basis;
    for (const QVector3D& direction : directions) {
        QVector3D rest = direction.normalized();
        for (const QVector3D& earlier : basis) {
            rest -= QVector3D::dotProduct(rest, earlier) * earlier;
        }
        if (rest.length() > 1e-5F) {
            basis.push_back(rest.normalized());
        }
    }
    return basis;
}

void drawName(QPainter& painter, const QString& name, QPointF centre, const QColor& colour, qreal scale)
{
    const Formula formula = Formula::label(name).scaled(scale);
    formula.paintAt(painter, centre - QPointF(formula.width(), formula.height()) / 2, colour);
}

} // namespace

SpaceView::SpaceView(const QString& accessibleName) : DrawingView(accessibleName)
{
    setScaleRange(0.5, 1);
}

void SpaceView::setScene(Scene scene)
{
    const bool sameSpace =
        !scene_.flats.empty() && !scene.flats.empty() && scene_.flats[0].directions == scene.flats[0].directions;
    scene_ = std::move(scene);
    if (!sameSpace && !scene_.flats.empty()) {
        lookAcross(orthonormal(scene_.flats[0].directions));
    }
    setFocusPolicy(scene_.draggable ? Qt::StrongFocus : Qt::NoFocus);
    if (!moving_) {
        reach_ = 2;
        for (const Arrow& arrow : scene_.arrows) {
            reach_ = std::max(reach_, std::ceil(1.1F * arrow.tip.length()));
        }
    }
    setPlaceholder({});
}

void SpaceView::lookAcross(const std::vector<QVector3D>& plane)
{
    if (plane.size() != 2 || scene_.dimensions < 3) {
        return;
    }
    const auto awkwardness = [&](float yaw) {
        constexpr float bestTilt = 0.35F;
        yaw_ = yaw;
        const auto [right, up] = screenAxes();
        const float tilt = QVector3D::dotProduct(QVector3D::normal(right, up), QVector3D::normal(plane[0], plane[1]));
        return std::abs(std::abs(tilt) - bestTilt);
    };
    // None of these turns hides one axis behind another.
    yaw_ = std::ranges::min({-0.5F, -1.1F, 0.5F, 1.1F, -2.1F, 2.1F, -2.6F, 2.6F}, {}, awkwardness);
}

QSizeF SpaceView::layOut(QSizeF room)
{
    return room_ = room;
}

std::array<QVector3D, 2> SpaceView::screenAxes() const
{
    if (scene_.dimensions < 3) {
        return {QVector3D(1, 0, 0), QVector3D(0, 1, 0)};
    }
    return {QVector3D(std::cos(yaw_), -std::sin(yaw_), 0),
            QVector3D(std::sin(yaw_) * std::sin(pitch_), std::cos(yaw_) * std::sin(pitch_), std::cos(pitch_))};
}

QPointF SpaceView::projected(const QVector3D& point) const
{
    const auto [right, up] = screenAxes();
    const qreal unit = (std::min(room_.width(), room_.height()) / 2 - 16) / reach_;
    return {room_.width() / 2 + unit * QVector3D::dotProduct(point, right),
            room_.height() / 2 - unit * QVector3D::dotProduct(point, up)};
}

QPoint SpaceView::positionOf(const QVector3D& point)
{
    std::ignore = toViewport({});
    return toViewport(projected(point));
}

void SpaceView::draw(QPainter& painter, const Theme& theme, const QRectF& /*visible*/) const
{
    std::ranges::for_each(scene_.flats, [&](const Flat& flat) { drawFlat(painter, theme, flat); });
    drawAxes(painter, theme);
    if (scene_.draggable) {
        painter.setPen(QPen(theme.muted, 1.4, Qt::DashLine));
        painter.drawLine(projected(scene_.arrows.back().tip), projected(scene_.arrows.end()[-2].tip));
        painter.setPen(Qt::NoPen);
        painter.setBrush(theme.tint(scene_.arrows.back().ink));
        painter.drawEllipse(projected(scene_.arrows.back().tip), 11, 11);
    }
    std::ranges::for_each(scene_.arrows, [&](const Arrow& arrow) { drawArrow(painter, theme, arrow); });
}

void SpaceView::drawAxes(QPainter& painter, const Theme& theme) const
{
    const float tick = std::pow(10.0F, std::floor(std::log10(reach_ / 1.5F)));
    for (int axis = 0; axis < static_cast<int>(scene_.dimensions); ++axis) {
        QVector3D direction;
        direction[axis] = 1;
        painter.setPen(QPen(theme.faint, 1));
        painter.drawLine(projected(-reach_ * direction), projected(reach_ * direction));
        painter.setBrush(theme.faint);
        for (int k = -static_cast<int>(reach_ / tick); k <= static_cast<int>(reach_ / tick); ++k) {
            painter.drawEllipse(projected(static_cast<float>(k) * tick * direction), 1.1, 1.1);
        }
        const QLineF line(projected({}), projected(reach_ * direction));
        drawName(painter, QString("e_%1").arg(axis + 1), line.pointAt(1 + 10 / std::max(line.length(), 10.0)),
                 theme.muted, 0.7);
    }
}

void SpaceView::drawFlat(QPainter& painter, const Theme& theme, const Flat& flat) const
{
    const std::vector<QVector3D> basis = orthonormal(flat.directions);
    QColor wash = theme.ink(flat.ink);
    wash.setAlpha(basis.size() == 1 ? 90 : 38);
    if (basis.size() == 1) {
        painter.setPen(QPen(wash, 6, Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(projected(flat.through - reach_ * basis[0]), projected(flat.through + reach_ * basis[0]));
    } else if (basis.size() > 1) {
        // A disc stands for a plane, and the outline of a ball for all of space.
        const std::array<QVector3D, 2> across = basis.size() == 2 ? std::array{basis[0], basis[1]} : screenAxes();
        QPolygonF disc;
        for (int degrees = 0; degrees < 360; degrees += 5) {
            const float angle = qDegreesToRadians(static_cast<float>(degrees));
            disc +=
                projected(flat.through + 0.95F * reach_ * (std::cos(angle) * across[0] + std::sin(angle) * across[1]));
        }
        painter.setPen(Qt::NoPen);
        painter.setBrush(wash);
        painter.drawPolygon(disc);
    }
}

void SpaceView::drawArrow(QPainter& painter, const Theme& theme, const Arrow& arrow) const
{
    const QColor ink = theme.ink(arrow.ink);
    const QLineF line(projected({}), projected(arrow.tip));
    const QPointF along = line.length() < 1 ? QPointF(0.7, -0.7) : (line.p2() - line.p1()) / line.length();
    const QPointF across(-along.y(), along.x());
    painter.setPen(QPen(ink, 2.4, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.setBrush(ink);
    painter.drawLine(line);
    line.length() < 10 ? painter.drawEllipse(line.p2(), 2, 2)
                       : painter.drawPolygon(QList{line.p2(), line.p2() - 9 * along + 3.5 * across,
                                                   line.p2() - 9 * along - 3.5 * across});
    drawName(painter, arrow.name, line.p2() + 8 * along + (&arrow == &scene_.arrows.back() ? -19 : 19) * across, ink,
             0.95);
}

bool SpaceView::isOnHandle(QPointF point) const
{
    return scene_.draggable && QLineF(point, projected(scene_.arrows.back().tip)).length() < 16;
}

void SpaceView::pointAt(std::optional<QPointF> point)
{
    viewport()->setCursor(point && isOnHandle(*point) ? Qt::OpenHandCursor : Qt::ArrowCursor);
}

bool SpaceView::grabAt(QPointF point)
{
    moving_ = isOnHandle(point);
    turning_ = !moving_ && scene_.dimensions == 3 ? std::optional(point) : std::nullopt;
    return moving_ || turning_;
}

void SpaceView::dragTo(QPointF point, bool released)
{
    if (turning_) {
        const QPointF moved = point - *std::exchange(turning_, point);
        yaw_ += static_cast<float>(moved.x()) / 100;
        pitch_ = std::clamp(pitch_ + static_cast<float>(moved.y()) / 100, -1.5F, 1.5F);
    } else if (moving_ && !released) {
        const auto [right, up] = screenAxes();
        const QVector3D tip = scene_.arrows.back().tip;
        const QPointF shift = (point - projected(tip)) / (projected(right).x() - projected({}).x());
        emit dragged(tip + static_cast<float>(shift.x()) * right - static_cast<float>(shift.y()) * up);
    }
    moving_ = moving_ && !released;
    viewport()->update();
}

void SpaceView::keyPressEvent(QKeyEvent* event)
{
    if (event->key() < Qt::Key_Left || event->key() > Qt::Key_Down || !scene_.draggable) {
        event->ignore();
        return;
    }
    const auto [right, up] = screenAxes();
    emit dragged(scene_.arrows.back().tip + 0.2F * std::array{-right, up, right, -up}[event->key() - Qt::Key_Left]);
}

} // namespace grasp::ui
