#include "sheets/triangulation/canvas/polygon_parts.h"

#include "scene/parts/thumbnail.h"

namespace grasp::ui {

PolygonParts::PolygonParts(const Dissection& dissection)
    : vertices_(dissection.vertices()),
      tree_(dissection.tree()),
      parents_(tree_.parents()),
      diagonals_(dissection.diagonals())
{
    int reached = 1;
    for (Face& face : dissection.faces()) {
        for (; reached < face.back(); ++reached) {
            shapes_.push_back({reached, reached + 1});
        }
        shapes_.push_back(std::move(face));
    }
}

char PolygonParts::letter(Index part) const
{
    if (!isFace(part)) {
        return 'b';
    }
    return shapes_[part].size() == 3 ? '+' : '?';
}

Tint PolygonParts::tintOf(Index part) const
{
    const Face& face = shapes_[part];
    if (face.size() == 3) {
        return grasp::ui::tintOf({face[0], face[1], face[2]});
    }
    return isFace(part) ? Tint::faded() : Tint();
}

std::optional<Diagonal> PolygonParts::side(Index part) const
{
    if (part == letters()) {
        return Diagonal{vertices_, 1};
    }
    return part < letters() && !isFace(part) ? std::optional(Diagonal{shapes_[part][0], shapes_[part][1]})
                                             : std::nullopt;
}

std::optional<Diagonal> PolygonParts::diagonal(Index part) const
{
    return part >= ofDiagonal(0) && part < ofVertex(1) ? std::optional(diagonals_[part - ofDiagonal(0)]) : std::nullopt;
}

std::optional<int> PolygonParts::vertex(Index part) const
{
    return part >= ofVertex(1) && part <= ofVertex(vertices_) ? std::optional(static_cast<int>(part - ofVertex(1)) + 1)
                                                              : std::nullopt;
}

} // namespace grasp::ui
