#pragma once

#include <grasp/core/grid.h>
#include <grasp/core/job_control.h>
#include <grasp/polygon/counting.h>

#include <array>

namespace grasp {

/// 1, 2 or 3 for each vertex, starting with 1 and 2, so that every triangle has all three.
[[nodiscard]] std::vector<int> threeColouring(const Triangulation& triangulation);
/// The vertices of the rarest colour. By Fisk's argument they see the whole polygon.
[[nodiscard]] std::vector<int> guardsOf(const Triangulation& triangulation);

/// Conway and Coxeter's frieze, from the triangle counts at the vertices down to the row of ones.
/// The entry in row r and column c belongs to the chord from vertex c to vertex c + r + 2, counted round the polygon.
[[nodiscard]] Grid<Integer> friezeOf(const Triangulation& triangulation);

/// For the hexagon, its corner of the associahedron, within 1 of the middle. These are the coordinates of Gelfand,
/// Kapranov and Zelevinsky, in which the polyhedron has all the symmetries of the hexagon.
[[nodiscard]] std::array<double, 3> associahedronCorner(const Triangulation& hexagon);

struct SymmetryClass {
    /// The first of its members in the usual order.
    Triangulation first;
    std::size_t size = 0;
};

[[nodiscard]] std::vector<SymmetryClass> symmetryClasses(int vertices, Symmetry upTo, const JobControl& control = {});

} // namespace grasp
