#pragma once

#include "sheets/triangulation/canvas/placed_polygon.h"

namespace grasp::ui {

/// All that the large drawing shows.
struct PolygonFigure {
    /// The triangles that a construction has made so far, and the edge that it is at.
    struct Growth {
        std::vector<Triangle> triangles;
        Diagonal edge;
    };

    Shared<ChosenTriangulation> chosen;
    PolygonLook look{};
    Handling handling{};
    std::optional<Growth> growth{};
    /// Where the diagonal that is being drawn may end.
    std::vector<int> legalEnds{};

    /// The part of the plane in view.
    [[nodiscard]] QRectF frame() const;
    /// The same, but widened if a corner would lie outside a drawing of this size.
    [[nodiscard]] QRectF frameIn(QSizeF size) const;
};

// Both fill their room, and take the pointer's drags.
[[nodiscard]] Block polygonBlock(const Shared<PolygonFigure>& figure, const Room& room);
[[nodiscard]] Block sketchBlock(const Shared<PolygonFigure>& figure, const Room& room);

} // namespace grasp::ui
