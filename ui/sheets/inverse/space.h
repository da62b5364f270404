#pragma once

#include "scene/scene.h"

#include <QVector3D>

namespace grasp::ui {

/// What the user has changed about how a space is seen.
struct SpaceViewpoint {
    /// Yaw and pitch.
    std::optional<QPointF> turn{};
    /// How far the axes reach, while a drag keeps them from following the arrows.
    std::optional<float> reach{};

    bool operator==(const SpaceViewpoint&) const = default;
};

/// Vectors, lines and planes in one, two or three dimensions. Three can be turned by dragging.
struct Space {
    /// A point, a line, a plane or everything, as `directions` span.
    struct Flat {
        QVector3D through;
        std::vector<QVector3D> directions;
        std::size_t ink;
    };

    struct Arrow {
        QVector3D tip;
        /// For Formula::label().
        QString name;
        std::size_t ink;
    };

    std::size_t dimensions = 2;
    SpaceViewpoint viewpoint{};
    std::vector<Flat> flats{};
    std::vector<Arrow> arrows{};
    /// Two half axes of an ellipse around the origin.
    std::optional<std::pair<QVector3D, QVector3D>> ellipse{};
    std::function<Change(SpaceViewpoint)> turned{};
    /// With this, the last arrow can be dragged, and a dashed line joins it to the one before.
    std::function<Change(const QVector3D& tip, SpaceViewpoint)> dragged{};
};

/// Its parts are the tips of the arrows.
[[nodiscard]] Scene spaceScene(Space content);

} // namespace grasp::ui
