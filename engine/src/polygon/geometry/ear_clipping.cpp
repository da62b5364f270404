#include <grasp/polygon/geometry.h>

#include <algorithm>
#include <cmath>
#include <deque>

namespace grasp {
namespace {

/// The corners that can lie in an ear, in strips by x and each strip in order of y, so that a box finds its own soon.
/// Rounding keeps the order of coordinates, so a box of rounded corners misses none.
class Blockers {
public:
    Blockers(std::vector<int> vertices, std::span<const Point> points) : points_(points)
    {
        std::ranges::sort(vertices, {}, [&](int v) { return points[v - 1].x; });
        const auto width = static_cast<std::size_t>(2 * std::sqrt(vertices.size())) + 1;
        for (std::size_t first = 0; first < vertices.size(); first += width) {
            const std::span<const int> part =
                std::span(vertices).subspan(first, std::min(width, vertices.size() - first));
            Strip strip{points[part.front() - 1].x, points[part.back() - 1].x, {part.begin(), part.end()}};
            std::ranges::sort(strip.vertices, {}, [&](int v) { return points[v - 1].y; });
            strips_.push_back(std::move(strip));
        }
    }

    template <typename Test>
    [[nodiscard]] bool anyInBoxOf(int a, int b, int c, Test test) const
    {
        const auto [left, right] = std::minmax({points_[a - 1].x, points_[b - 1].x, points_[c - 1].x});
        const auto [bottom, top] = std::minmax({points_[a - 1].y, points_[b - 1].y, points_[c - 1].y});
        const auto height = [&](int v) { return points_[v - 1].y; };
        for (auto strip = std::ranges::lower_bound(strips_, left, {}, &Strip::right);
             strip != strips_.end() && strip->left <= right; ++strip) {
            for (auto v = std::ranges::lower_bound(strip->vertices, bottom, {}, height);
                 v != strip->vertices.end() && height(*v) <= top; ++v) {
                if (test(*v)) {
                    return true;
                }
            }
        }
        return false;
    }

private:
    struct Strip {
        double left;
        double right;
        std::vector<int> vertices;
    };

    std::span<const Point> points_;
    std::vector<Strip> strips_;
};

/// If any vertex lies in the closed triangle of a convex corner, then so does one that is not convex. And clipping an
/// ear changes whether a corner is one for its two neighbours only.
class FaceClipper {
public:
    FaceClipper(const Outline& outline, std::span<const Point> points)
        : outline_(outline), points_(points), corners_(outline.vertices() + 1)
    {
    }

    void clip(const Face& face, std::vector<EarClipping::Ear>& ears, const JobControl& control)
    {
        std::vector<int> blocking;
        std::deque<std::pair<int, int>> waiting;
        for (std::size_t k = 0; k < face.size(); ++k) {
            corners_[face[k]] = {face[(k + face.size() - 1) % face.size()], face[(k + 1) % face.size()]};
            waiting.emplace_back(face[k], 0);
            if (!updateConvex(face[k])) {
                blocking.push_back(face[k]);
            }
        }
        const Blockers blockers(std::move(blocking), points_);
        for (std::size_t left = face.size(); left > 2 && !waiting.empty(); waiting.pop_front()) {
            control.poll();
            const auto [tip, version] = waiting.front();
            const Corner corner = corners_[tip];
            if (version != corner.version || !isEar(tip, blockers)) {
                continue;
            }
            ears.push_back({corner.before, tip, corner.after});
            --left;
            corners_[corner.before].after = corner.after;
            corners_[corner.after].before = corner.before;
            for (const int neighbour : {corner.before, corner.after}) {
                updateConvex(neighbour);
                ++corners_[neighbour].version;
                waiting.emplace_back(neighbour, corners_[neighbour].version);
            }
        }
    }

private:
    struct Corner {
        int before = 0;
        int after = 0;
        bool convex = false;
        /// How often its neighbours have changed. It waits its turn anew each time, which keeps the triangles fat.
        int version = 0;
    };

    bool updateConvex(int vertex)
    {
        Corner& corner = corners_[vertex];
        corner.convex = outline_.bend(corner.before, vertex, corner.after) > 0;
        return corner.convex;
    }

    [[nodiscard]] bool isEar(int tip, const Blockers& blockers) const
    {
        const int a = corners_[tip].before;
        const int c = corners_[tip].after;
        const auto liesInside = [&](int v) {
            return !corners_[v].convex && v != a && v != c && outline_.bend(c, a, v) >= 0 &&
                   outline_.bend(a, tip, v) >= 0 && outline_.bend(tip, c, v) >= 0;
        };
        return corners_[tip].convex && !blockers.anyInBoxOf(a, tip, c, liesInside);
    }

    const Outline& outline_;
    std::span<const Point> points_;
    std::vector<Corner> corners_;
};

} // namespace

EarClipping clipEars(const Outline& outline, const Dissection& kept, const JobControl& control)
{
    const std::vector<Point> points = outline.approximateCorners();
    FaceClipper clipper(outline, points);
    EarClipping result;
    for (const Face& face : kept.faces()) {
        clipper.clip(face, result.ears, control);
    }
    std::vector<Triangle> triangles;
    for (const auto [before, tip, after] : result.ears) {
        std::array corners{before, tip, after};
        std::ranges::sort(corners);
        triangles.push_back({corners[0], corners[1], corners[2]});
    }
    result.triangulation = Triangulation::fromTriangles(triangles);
    return result;
}

} // namespace grasp
