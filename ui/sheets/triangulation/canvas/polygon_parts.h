#pragma once

#include "scene/colour.h"

#include <grasp/polygon/dissection.h>

namespace grasp::ui {

/// The numbered parts of the large drawing: first the letters of the word, of which a b is a side and any other a
/// face; then the closing side, the diagonals and the vertices.
class PolygonParts {
public:
    explicit PolygonParts(const Dissection& dissection);

    [[nodiscard]] int vertices() const { return vertices_; }
    [[nodiscard]] Index letters() const { return tree_.size(); }
    [[nodiscard]] const Expression& tree() const { return tree_; }
    [[nodiscard]] const std::vector<Diagonal>& diagonals() const { return diagonals_; }
    /// The letter that joins this one.
    [[nodiscard]] Index parentOf(Index letter) const { return parents_[letter]; }
    /// The two ends of a side, or the corners of a face.
    [[nodiscard]] const Face& cornersOf(Index letter) const { return shapes_[letter]; }
    /// b, + or, for a face that is still open, ?.
    [[nodiscard]] char letter(Index part) const;
    [[nodiscard]] Tint tintOf(Index part) const;

    // What a part is.
    [[nodiscard]] bool isFace(Index part) const { return part < letters() && shapes_[part].size() > 2; }
    [[nodiscard]] std::optional<Diagonal> side(Index part) const;
    [[nodiscard]] std::optional<Diagonal> diagonal(Index part) const;
    [[nodiscard]] std::optional<int> vertex(Index part) const;

    [[nodiscard]] Index ofDiagonal(std::size_t position) const { return letters() + 1 + static_cast<Index>(position); }
    [[nodiscard]] Index ofVertex(int number) const
    {
        return ofDiagonal(diagonals_.size()) + static_cast<Index>(number - 1);
    }

private:
    int vertices_;
    Expression tree_;
    std::vector<Face> shapes_;
    std::vector<Index> parents_;
    std::vector<Diagonal> diagonals_;
};

} // namespace grasp::ui
