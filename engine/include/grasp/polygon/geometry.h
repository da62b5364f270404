#pragma once

#include <grasp/polygon/dissection.h>
#include <grasp/polygon/outline.h>

namespace grasp {

// Every decision here is exact. A dissection that is given must fit the outline, and its diagonals are kept.

/// Refuses a dissection with a diagonal that does not lie inside the outline.
void requireInside(const Outline& outline, const Dissection& dissection);

/// The triangulations that have all its diagonals: the product of the faces' counts. Null stands for a convex polygon.
[[nodiscard]] Integer completionsOf(const Dissection& dissection, const Outline* outline,
                                    const JobControl& control = {});

struct EarClipping {
    /// Its tip, and the two neighbours that the tip had then. The last of each face is what is left of it.
    struct Ear {
        int before;
        int tip;
        int after;
    };

    Triangulation triangulation;
    std::vector<Ear> ears;
};

[[nodiscard]] EarClipping clipEars(const Outline& outline, const Dissection& kept, const JobControl& control = {});

struct DelaunayFlips {
    /// The circle through the diagonal's ends and `apex` holds `opposite` just if the diagonal is flipped.
    struct Test {
        Diagonal diagonal;
        int apex;
        int opposite;
        bool flipped;
    };

    Triangulation triangulation;
    std::size_t flips = 0;
    /// The first ones, in order.
    std::vector<Test> tests{};
};

/// Lawson's flips, from `start` to the constrained Delaunay triangulation. A point on a circle causes no flip.
[[nodiscard]] DelaunayFlips flipToDelaunay(const Outline& outline, const Triangulation& start, const Dissection& kept,
                                           std::size_t maxTests = 0, const JobControl& control = {});

/// For drawing. The three points must not lie on a line.
[[nodiscard]] Point circumcentre(Point a, Point b, Point c);

struct View {
    /// Those that a straight line reaches without touching anything on its way. Sorted.
    std::vector<int> vertices;
    /// What is seen of each wall. With the eye, these stretches make triangles that cover all that it sees.
    std::vector<std::pair<Point, Point>> walls;
};

/// What a vertex sees, where the sides and the diagonals of `walls` stop the eye. `any` must complete `walls`.
[[nodiscard]] View viewFrom(int eye, const Outline& outline, const Triangulation& any, const Dissection& walls);

} // namespace grasp
