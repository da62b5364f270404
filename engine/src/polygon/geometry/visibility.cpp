#include "polygon/geometry/mesh.h"

#include <grasp/polygon/geometry.h>

namespace grasp {
namespace {

/// Where the ray from the eye through a point meets the line through two others.
Point hitOn(Point from, Point to, Point eye, Point through)
{
    const auto side = [&](Point p) {
        return (through.x - eye.x) * (p.y - eye.y) - (through.y - eye.y) * (p.x - eye.x);
    };
    const double span = side(from) - side(to);
    const double share = span == 0 ? 0 : std::clamp(side(from) / span, 0.0, 1.0);
    return {from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)};
}

} // namespace

// The view spreads from triangle to triangle, through a window that each new corner may narrow.
View viewFrom(int eye, const Outline& outline, const Triangulation& any, const Dissection& walls)
{
    /// An edge, and the corners that bound what is seen of it.
    struct Window {
        int from;
        int to;
        int first;
        int last;
    };
    const Mesh mesh(any);
    const std::vector<Point> points = outline.approximateCorners();
    View view{mesh.neighbours(eye), {}};
    std::vector<Window> windows;
    for (std::size_t k = 1; k < view.vertices.size(); ++k) {
        windows.push_back({view.vertices[k - 1], view.vertices[k], view.vertices[k - 1], view.vertices[k]});
    }
    while (!windows.empty()) {
        const auto [from, to, first, last] = windows.back();
        windows.pop_back();
        if (mesh.isSide(from, to) || walls.has({std::min(from, to), std::max(from, to)})) {
            view.walls.emplace_back(hitOn(points[from - 1], points[to - 1], points[eye - 1], points[first - 1]),
                                    hitOn(points[from - 1], points[to - 1], points[eye - 1], points[last - 1]));
            continue;
        }
        const int apex = mesh.apex(from, to);
        const bool pastFirst = outline.bend(eye, first, apex) > 0;
        const bool beforeLast = outline.bend(eye, apex, last) > 0;
        if (pastFirst && beforeLast) {
            view.vertices.push_back(apex);
        }
        if (pastFirst) {
            windows.push_back({from, apex, first, beforeLast ? apex : last});
        }
        if (beforeLast) {
            windows.push_back({apex, to, pastFirst ? apex : first, last});
        }
    }
    std::ranges::sort(view.vertices);
    return view;
}

} // namespace grasp
