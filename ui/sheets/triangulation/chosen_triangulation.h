#pragma once

#include <grasp/polygon/catalogue.h>

#include <QJsonValue>

namespace grasp::ui {

/// What the Triangulation sheet shows: a polygon and one of its triangulations.
struct ChosenTriangulation {
    Catalogue catalogue;
    Triangulation triangulation;
    Integer index = 1;
    /// The member of the state that the catalogue was made from. Null for a regular polygon.
    QJsonValue outline{};
};

/// The outline as files store it: pairs of exact numbers, as text.
[[nodiscard]] QJsonValue outlineToJson(std::span<const ExactPoint> corners);
/// Corners that did not move keep their exact values. The others are rounded to a millionth of the size, or so.
[[nodiscard]] QJsonValue reshaped(const QJsonValue& outline, std::span<const Point> corners);
[[nodiscard]] Outline outlineFromJson(const QJsonValue& outline);

} // namespace grasp::ui
