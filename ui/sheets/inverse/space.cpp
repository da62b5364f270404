#include "sheets/inverse/space.h"

#include "scene/parts/figure.h"
#include "scene/typeset/strings.h"

#include <QLineF>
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

/// The directions in space that run right and up on the screen.
struct ScreenAxes {
    QVector3D right{1, 0, 0};
    QVector3D up{0, 1, 0};

    static ScreenAxes of(std::size_t dimensions, QPointF turn)
    {
        const auto yaw = static_cast<float>(turn.x());
        const auto pitch = static_cast<float>(turn.y());
        if (dimensions < 3) {
            return {};
        }
        return {{std::cos(yaw), -std::sin(yaw), 0},
                {std::sin(yaw) * std::sin(pitch), std::cos(yaw) * std::sin(pitch), std::cos(pitch)}};
    }
};

/// Until the user turns it, a plane is seen nearly edge on, so that what sticks out of it shows.
QPointF turnOf(const Space& space)
{
    static constexpr qreal pitch = 0.4;
    const std::vector<QVector3D> plane =
        orthonormal(space.flats.empty() ? std::vector<QVector3D>() : space.flats[0].directions);
    if (space.viewpoint.turn || plane.size() != 2) {
        return space.viewpoint.turn.value_or(QPointF(-0.5, pitch));
    }
    const auto awkwardness = [&](qreal yaw) {
        constexpr float bestTilt = 0.35F;
        const auto [right, up] = ScreenAxes::of(3, {yaw, pitch});
        return std::abs(
            std::abs(QVector3D::dotProduct(QVector3D::normal(right, up), QVector3D::normal(plane[0], plane[1]))) -
            bestTilt);
    };
    // None of these turns hides one axis behind another.
    return {std::ranges::min({-0.5, -1.1, 0.5, 1.1, -2.1, 2.1, -2.6, 2.6}, {}, awkwardness), pitch};
}

float reachOf(const Space& space)
{
    float reach = 2;
    for (const Space::Arrow& arrow : space.arrows) {
        reach = std::max(reach, std::ceil(2 * arrow.tip.length()) / 2);
    }
    return space.viewpoint.reach.value_or(reach);
}

class SpaceDrawing {
public:
    SpaceDrawing(std::shared_ptr<const Space> space, QSizeF size)
        : space_(std::move(space)),
          centre_(size.width() / 2, size.height() / 2),
          turn_(turnOf(*space_)),
          axes_(ScreenAxes::of(space_->dimensions, turn_)),
          reach_(reachOf(*space_)),
          unit_(std::max(std::min(centre_.x(), centre_.y()) - 16, 4.0) / reach_)
    {
    }

    [[nodiscard]] QRectF boxOf(Index arrow) const
    {
        return {projected(space_->arrows[arrow].tip) - QPointF(1, 1), QSizeF(2, 2)};
    }

    void draw(Canvas& canvas) const
    {
        const std::vector<Space::Arrow>& arrows = space_->arrows;
        for (const Space::Flat& flat : space_->flats) {
            drawFlat(canvas, flat);
        }
        drawAxes(canvas);
        if (space_->ellipse) {
            const auto& [major, minor] = *space_->ellipse;
            canvas.polygon(ellipseOn({}, major, minor), colour::accentTint.washed(0.5F), {colour::accent, 1.6});
        }
        if (space_->dragged) {
            canvas.line(projected(arrows.back().tip), projected(arrows.end()[-2].tip),
                        {colour::muted, 1.4, Pen::Dash::Dashed});
            canvas.circle(projected(arrows.back().tip), 11, colour::tint(arrows.back().ink));
        }
        for (const Space::Arrow& arrow : arrows) {
            drawNamedArrow(canvas, arrow, &arrow == &arrows.back() ? -19 : 19);
        }
    }

    [[nodiscard]] Drag dragFrom(QPointF start) const
    {
        const QVector3D tip = space_->arrows.empty() ? QVector3D() : space_->arrows.back().tip;
        if (space_->dragged && QLineF(start, projected(tip)).length() < 16) {
            return [*this, start, tip](QPointF point, bool released) {
                const QPointF shift = (point - start) / unit_;
                const SpaceViewpoint viewpoint{space_->viewpoint.turn, released ? std::nullopt : std::optional(reach_)};
                if (shift.isNull()) {
                    return space_->turned(viewpoint);
                }
                return space_->dragged(tip + static_cast<float>(shift.x()) * axes_.right -
                                           static_cast<float>(shift.y()) * axes_.up,
                                       viewpoint);
            };
        }
        if (space_->dimensions < 3 || !space_->turned) {
            return {};
        }
        return [*this, start](QPointF point, bool /*released*/) {
            const QPointF turn = turn_ + (point - start) / 100;
            return space_->turned({QPointF(turn.x(), std::clamp(turn.y(), -1.5, 1.5))});
        };
    }

private:
    [[nodiscard]] QPointF projected(const QVector3D& point) const
    {
        return centre_ +
               unit_ * QPointF(QVector3D::dotProduct(point, axes_.right), -QVector3D::dotProduct(point, axes_.up));
    }

    [[nodiscard]] QPolygonF ellipseOn(const QVector3D& centre, const QVector3D& major, const QVector3D& minor) const
    {
        QPolygonF points;
        for (int degrees = 0; degrees < 360; degrees += 5) {
            const float angle = qDegreesToRadians(static_cast<float>(degrees));
            points += projected(centre + std::cos(angle) * major + std::sin(angle) * minor);
        }
        return points;
    }

    void drawAxes(Canvas& canvas) const
    {
        const float tick = std::pow(10.0F, std::floor(std::log10(reach_ / 1.5F)));
        const auto ticks = static_cast<int>(reach_ / tick);
        for (int axis = 0; axis < static_cast<int>(space_->dimensions); ++axis) {
            QVector3D direction;
            direction[axis] = 1;
            canvas.line(projected(-reach_ * direction), projected(reach_ * direction), {colour::faint});
            for (int k = -ticks; k <= ticks; ++k) {
                canvas.circle(projected(static_cast<float>(k) * tick * direction), 1.6, colour::faint);
            }
            const QLineF line(centre_, projected(reach_ * direction));
            canvas.centredFormula(line.pointAt(1 + 10 / std::max(line.length(), 10.0)),
                                  Formula::label(QString("e_%1").arg(axis + 1)).scaled(0.7), colour::muted);
        }
    }

    void drawFlat(Canvas& canvas, const Space::Flat& flat) const
    {
        const std::vector<QVector3D> basis = orthonormal(flat.directions);
        // A flat that misses the origin still stays within the reach of the axes.
        const float extent = std::sqrt(std::max(reach_ * reach_ - flat.through.lengthSquared(), 0.0F));
        if (basis.size() == 1) {
            canvas.line(projected(flat.through - extent * basis[0]), projected(flat.through + extent * basis[0]),
                        {colour::ink(flat.ink).washed(0.35F), 6});
        } else if (basis.size() > 1) {
            // A disc stands for a plane, and the outline of a ball for all of space.
            const ScreenAxes across = basis.size() == 2 ? ScreenAxes{basis[0], basis[1]} : axes_;
            canvas.polygon(ellipseOn(flat.through, 0.95F * extent * across.right, 0.95F * extent * across.up),
                           colour::ink(flat.ink).washed(0.15F));
        }
    }

    void drawNamedArrow(Canvas& canvas, const Space::Arrow& arrow, qreal nameOffset) const
    {
        const Pen pen{colour::ink(arrow.ink), 2.4};
        const QPointF tip = projected(arrow.tip);
        const qreal length = QLineF(centre_, tip).length();
        const QPointF along = length < 1 ? QPointF(0.7, -0.7) : (tip - centre_) / length;
        const QPointF across(-along.y(), along.x());
        drawArrow(canvas, {centre_, tip}, pen);
        canvas.centredFormula(tip + 8 * along + nameOffset * across, Formula::label(arrow.name).scaled(0.95),
                              pen.colour);
    }

    std::shared_ptr<const Space> space_;
    QPointF centre_;
    QPointF turn_;
    ScreenAxes axes_;
    float reach_;
    qreal unit_;
};

Change nudge(const Space& space, QKeyCombination pressed)
{
    const QPointF direction = directionOf(pressed.key());
    if (direction.isNull()) {
        return {};
    }
    const auto [right, up] = ScreenAxes::of(space.dimensions, turnOf(space));
    return space.dragged(space.arrows.back().tip + 0.2F * (static_cast<float>(direction.x()) * right +
                                                           static_cast<float>(direction.y()) * up),
                         space.viewpoint);
}

QString describeSpace(const Space& space)
{
    QStringList arrows;
    for (const Space::Arrow& arrow : space.arrows) {
        QStringList coordinates;
        for (int k = 0; k < static_cast<int>(space.dimensions); ++k) {
            coordinates += QString::number(arrow.tip[k], 'g', 3);
        }
        arrows += tr("%1 points to (%2)").arg(arrow.name, coordinates.join(", "));
    }
    return arrows.join("; ");
}

} // namespace

Scene spaceScene(Space content)
{
    const auto space = std::make_shared<const Space>(std::move(content));
    const auto layOut = [space](const Room& room) {
        const QSizeF size = room.filledOr({380, 280});
        const SpaceDrawing drawing(space, size);
        Block block{size, std::bind_front(&SpaceDrawing::draw, drawing)};
        block.boxOf = std::bind_front(&SpaceDrawing::boxOf, drawing);
        block.dragFrom = std::bind_front(&SpaceDrawing::dragFrom, drawing);
        return block;
    };
    const Scene shown(layOut, [space] { return describeSpace(*space); });
    return space->dragged ? shown.with({.key = [space](QKeyCombination pressed) { return nudge(*space, pressed); }})
                          : shown;
}

} // namespace grasp::ui
