#pragma once

#include <grasp/expression/notation.h>
#include <grasp/polygon/triangulation.h>

namespace grasp {

enum class TriangulationForm : std::uint8_t {
    Word,          ///< bb+b+
    Triangles,     ///< 1-2-3 1-3-4
    Diagonals,     ///< 1-3
    Decomposition, ///< 3 ⊕ 1
    Brackets,      ///< (ab)c
    Dyck,          ///< UDUD: the word without its first b
    Colours,       ///< 1 2 3 2: the colour of each vertex
    Frieze         ///< One row a line
};

struct TriangulationText {
    std::string text;
    /// For each letter of the word, the part of the text that stands for it; empty if none does.
    std::vector<Span> parts;
};

[[nodiscard]] TriangulationText write(const Triangulation& triangulation, TriangulationForm form);

/// Reads any of the forms up to Dyck, the grammar's `SS+S+`, and lettered triangles such as `ABC ACD`.
/// A list of diagonals has three vertices more than entries.
[[nodiscard]] Triangulation readTriangulation(std::string_view text);

struct Point {
    double x = 0;
    double y = 0;
};

/// On the unit circle, clockwise with y up, and with the side (1, n) level at the bottom.
[[nodiscard]] std::vector<Point> regularPolygon(int vertices);

/// A tikzpicture on one line. Without `labels` it is a thumbnail.
[[nodiscard]] std::string toTikz(const Triangulation& triangulation, std::span<const Point> corners,
                                 bool labels = true);

} // namespace grasp
