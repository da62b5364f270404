#include "polygon/geometry/mesh.h"

#include <grasp/polygon/geometry.h>

#include <deque>
#include <unordered_set>

namespace grasp {

DelaunayFlips flipToDelaunay(const Outline& outline, const Triangulation& start, const Dissection& kept,
                             std::size_t maxTests, const JobControl& control)
{
    Mesh mesh(start);
    DelaunayFlips result;
    std::deque<Diagonal> waiting;
    std::unordered_set<int> isWaiting;
    const auto keyOf = [&](Diagonal edge) { return edge.a * outline.vertices() + edge.b; };
    const auto enqueue = [&](int a, int b) {
        const Diagonal edge{std::min(a, b), std::max(a, b)};
        if (!mesh.isSide(a, b) && !kept.has(edge) && isWaiting.insert(keyOf(edge)).second) {
            waiting.push_back(edge);
        }
    };
    for (const auto [a, b] : start.diagonals()) {
        enqueue(a, b);
    }
    for (; !waiting.empty(); waiting.pop_front()) {
        control.poll();
        const Diagonal edge = waiting.front();
        isWaiting.erase(keyOf(edge));
        const int inner = mesh.apex(edge.a, edge.b);
        const int outer = mesh.apex(edge.b, edge.a);
        // The quadrilateral of a diagonal that fails the test is always convex.
        const bool fails = outline.circleHolds({edge.a, inner, edge.b}, outer);
        if (result.tests.size() < maxTests) {
            result.tests.push_back({edge, inner, outer, fails});
        }
        if (fails) {
            ++result.flips;
            mesh.replace(edge, {inner, outer});
            for (const int end : {edge.a, edge.b}) {
                enqueue(end, inner);
                enqueue(end, outer);
            }
        }
    }
    result.triangulation = mesh.triangulation();
    return result;
}

Point circumcentre(Point a, Point b, Point c)
{
    const Point u{b.x - a.x, b.y - a.y};
    const Point v{c.x - a.x, c.y - a.y};
    const double uu = u.x * u.x + u.y * u.y;
    const double vv = v.x * v.x + v.y * v.y;
    const double twice = 2 * (u.x * v.y - u.y * v.x);
    return {a.x + (v.y * uu - u.y * vv) / twice, a.y + (u.x * vv - v.x * uu) / twice};
}

} // namespace grasp
