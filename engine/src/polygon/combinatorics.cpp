#include "core/text.h"

#include <grasp/core/limits.h>
#include <grasp/polygon/combinatorics.h>
#include <grasp/polygon/enumeration.h>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <set>

namespace grasp {

std::vector<int> threeColouring(const Triangulation& triangulation)
{
    std::vector<int> colours(triangulation.vertices());
    colours.front() = 1;
    colours.back() = 2;
    // From the last triangle back, each stands on an edge whose ends have their colours.
    std::vector<Triangle> triangles = triangulation.triangles();
    std::ranges::reverse(triangles);
    for (const auto [a, b, c] : triangles) {
        colours[b - 1] = 6 - colours[a - 1] - colours[c - 1];
    }
    if (colours[1] == 3) {
        std::ranges::transform(colours, colours.begin(), [](int colour) { return colour == 1 ? 1 : 5 - colour; });
    }
    return colours;
}

std::vector<int> guardsOf(const Triangulation& triangulation)
{
    const std::vector<int> colours = threeColouring(triangulation);
    const int rarest = std::ranges::min({1, 2, 3}, {}, [&](int colour) { return std::ranges::count(colours, colour); });
    std::vector<int> guards;
    for (int vertex = 1; vertex <= triangulation.vertices(); ++vertex) {
        if (colours[vertex - 1] == rarest) {
            guards.push_back(vertex);
        }
    }
    return guards;
}

Grid<Integer> friezeOf(const Triangulation& triangulation)
{
    const auto n = static_cast<std::size_t>(triangulation.vertices());
    requireWithin(static_cast<double>(n), limits::outlineVertices, "the polygon of a frieze", "corner");
    Grid<Integer> frieze(n - 2, n);
    for (const auto [a, b, c] : triangulation.triangles()) {
        for (const int vertex : {a, b, c}) {
            frieze(0, vertex - 1) += 1;
        }
    }
    for (std::size_t r = 1; r < frieze.rows(); ++r) {
        for (std::size_t c = 0; c < n; ++c) {
            frieze(r, c) = frieze(r - 1, c) * frieze(0, (c + r) % n) - (r > 1 ? frieze(r - 2, c) : 1);
        }
    }
    return frieze;
}

std::array<double, 3> associahedronCorner(const Triangulation& hexagon)
{
    if (hexagon.vertices() != 6) {
        throw Error(ErrorKind::Domain, "only the hexagon’s associahedron has three dimensions");
    }
    // Each vertex weighs as much as its triangles' areas. Only the second and third harmonics of the weights vary.
    std::array<double, 3> corner{};
    for (const auto [a, b, c] : hexagon.triangles()) {
        const int longestArc = std::max({b - a, c - b, 6 - (c - a)});
        const double area = 5 - longestArc;
        for (const int vertex : {a, b, c}) {
            const double angle = 2 * std::numbers::pi * vertex / 3;
            corner[0] += area * std::cos(angle) / 6.4;
            corner[1] += area * std::sin(angle) / 6.4;
            corner[2] += area * (vertex % 2 == 0 ? 1 : -1) / 12;
        }
    }
    return corner;
}

std::vector<SymmetryClass> symmetryClasses(int vertices, Symmetry upTo, const JobControl& control)
{
    requireWithin(vertices, limits::flipGraphVertices, "the polygon of a list of classes", "corner");
    std::vector<SymmetryClass> classes;
    std::set<std::string, std::less<>> seen;
    const auto visit = [&](std::string_view word) {
        if (seen.contains(word)) {
            return;
        }
        const Triangulation first = Triangulation::fromWord(word);
        const std::size_t before = seen.size();
        const int turns = upTo == Symmetry::None ? 1 : vertices;
        for (int move = 0; move < turns * (upTo == Symmetry::Reflection ? 2 : 1); ++move) {
            const auto image = [&](int v) { return ((move < turns ? v - 1 : vertices - v) + move) % vertices + 1; };
            std::vector<Diagonal> diagonals = first.diagonals();
            for (Diagonal& d : diagonals) {
                d = {std::min(image(d.a), image(d.b)), std::max(image(d.a), image(d.b))};
            }
            seen.insert(Triangulation::fromDiagonals(vertices, std::move(diagonals)).word());
        }
        classes.push_back({first, seen.size() - before});
    };
    forEachTriangulation(vertices, {1, triangulationCount(vertices)}, EnumerationMethod::Words, visit, control);
    return classes;
}

} // namespace grasp
