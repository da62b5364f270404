#include "core/text.h"
#include "numbers/flint.h"
#include "polygon/checks.h"

#include <grasp/core/limits.h>
#include <grasp/polygon/dissection.h>
#include <grasp/polygon/outline.h>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace grasp {
namespace {

/// Twice the relative error of one operation on doubles.
constexpr double roundingStep = 0x1p-52;

} // namespace

Outline::Outline(std::vector<ExactPoint> corners) : Outline(std::move(corners), true) {}

void requireSimpleChain(std::vector<ExactPoint> points)
{
    if (!points.empty()) {
        std::ignore = Outline(std::move(points), false);
    }
}

Outline::Outline(std::vector<ExactPoint> corners, bool closed) : corners_(std::move(corners))
{
    requireWithin(static_cast<double>(corners_.size()), limits::drawnVertices, "the outline", "corner");
    if (closed) {
        requireDrawnVertices(vertices());
    }
    Rational unit;
    for (const auto& [x, y] : corners_) {
        unit = gcd(unit, gcd(x, y));
        requireWithin(static_cast<double>(unit.denominator().bits()), limits::coordinateBits, "a coordinate", "bit");
    }
    for (const auto& [x, y] : corners_) {
        const Rational step = unit.isZero() ? 1 : unit;
        const auto& [wholeX, wholeY] = scaled_.emplace_back((x / step).numerator(), (y / step).numerator());
        requireWithin(static_cast<double>(std::max(wholeX.bits(), wholeY.bits())), limits::coordinateBits,
                      "a coordinate", "bit");
    }
    for (const auto& [x, y] : scaled_) {
        const Point point = rounded_.emplace_back(Point{Rational(x).toDouble(), Rational(y).toDouble()});
        const double largest = std::max(std::abs(point.x), std::abs(point.y));
        slack_ = std::max(slack_, largest < 0x1p53 ? 0 : largest * roundingStep);
    }
    requireDistinct();
    if (!closed || !hasSidesApart()) {
        requireSimple(closed);
    }
    // The first corner from the left is convex.
    const int first = static_cast<int>(std::ranges::min_element(scaled_) - scaled_.begin());
    orientation_ = turn((first + vertices() - 1) % vertices(), first, (first + 1) % vertices());
}

Outline Outline::regular(int vertices)
{
    std::vector<ExactPoint> corners;
    for (const auto [x, y] : regularPolygon(vertices)) {
        corners.push_back({Rational::fromDouble(x), Rational::fromDouble(y)});
    }
    return Outline(std::move(corners));
}

int Outline::turn(int a, int b, int c) const
{
    if (c == a || c == b) {
        return 0;
    }
    const Point u{rounded_[b].x - rounded_[a].x, rounded_[b].y - rounded_[a].y};
    const Point v{rounded_[c].x - rounded_[a].x, rounded_[c].y - rounded_[a].y};
    const double reach = std::abs(u.x) + std::abs(u.y) + std::abs(v.x) + std::abs(v.y);
    const double doubt =
        4 * roundingStep * (std::abs(u.x * v.y) + std::abs(u.y * v.x)) + 4 * slack_ * (reach + 4 * slack_);
    if (const double cross = u.x * v.y - u.y * v.x; std::abs(cross) > doubt) {
        return cross > 0 ? 1 : -1;
    }
    const auto& [x, y] = scaled_[a];
    return ((scaled_[b].first - x) * (scaled_[c].second - y) - (scaled_[b].second - y) * (scaled_[c].first - x)).sign();
}

bool Outline::circleHolds(Triangle triangle, int vertex) const
{
    const std::array corners{triangle.a - 1, triangle.b - 1, triangle.c - 1};
    const auto lifted = [&](auto x, auto y) {
        decltype(x(0)) sum{};
        for (std::size_t k = 0; k < 3; ++k) {
            const int p = corners[k];
            const int q = corners[(k + 1) % 3];
            const int r = corners[(k + 2) % 3];
            sum += (x(p) * x(p) + y(p) * y(p)) * (x(q) * y(r) - x(r) * y(q));
        }
        return sum;
    };
    const auto roundedX = [&](int k) { return rounded_[k].x - rounded_[vertex - 1].x; };
    const auto roundedY = [&](int k) { return rounded_[k].y - rounded_[vertex - 1].y; };
    double reach = 2 * slack_;
    for (const int k : corners) {
        reach = std::max({reach, std::abs(roundedX(k)), std::abs(roundedY(k))});
    }
    // There are twelve products of four differences each.
    const double doubt = reach * reach * reach * (200 * roundingStep * reach + 1000 * slack_);
    if (const double estimate = lifted(roundedX, roundedY); std::abs(estimate) > doubt) {
        return orientation_ * estimate > 0;
    }
    const Integer exact = lifted([&](int k) { return scaled_[k].first - scaled_[vertex - 1].first; },
                                 [&](int k) { return scaled_[k].second - scaled_[vertex - 1].second; });
    return orientation_ * exact.sign() > 0;
}

bool Outline::liesBetween(int a, int middle, int b) const
{
    return middle != a && middle != b && turn(a, b, middle) == 0 &&
           (scaled_[a] < scaled_[middle]) == (scaled_[middle] < scaled_[b]);
}

std::optional<std::string> Outline::clash(int a, int c, bool asSide) const
{
    const int b = (a + 1) % vertices();
    const int d = (c + 1) % vertices();
    const auto side = [](int from, int to) { return toString(Diagonal{from + 1, to + 1}); };
    if (liesBetween(a, c, b)) {
        return "vertex " + std::to_string(c + 1) + " lies on the side " + side(a, b);
    }
    if (asSide && b != c && a != d && turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0) {
        return "the sides " + side(a, b) + " and " + side(c, d) + " cross";
    }
    return std::nullopt;
}

void Outline::requireDistinct() const
{
    std::vector<int> order(scaled_.size());
    std::iota(order.begin(), order.end(), 0);
    const auto place = [this](int k) -> const auto& { return scaled_[k]; };
    std::ranges::stable_sort(order, {}, place);
    if (const auto twin = std::ranges::adjacent_find(order, {}, place); twin != order.end()) {
        throw Error(ErrorKind::Domain, "vertices " + std::to_string(twin[0] + 1) + " and " +
                                           std::to_string(twin[1] + 1) + " are the same point");
    }
}

/// Only sides whose boxes meet are compared. Rounding keeps the order of coordinates, so none is missed.
void Outline::requireSimple(bool closed) const
{
    struct Box {
        double left;
        double right;
        double bottom;
        double top;
        int start;
        /// The last corner of a chain has no side.
        bool isSide;
    };
    std::vector<Box> boxes;
    for (int a = 0; a < vertices(); ++a) {
        const bool isSide = closed || a + 1 < vertices();
        const Point p = rounded_[a];
        const Point q = rounded_[isSide ? (a + 1) % vertices() : a];
        boxes.push_back({std::min(p.x, q.x), std::max(p.x, q.x), std::min(p.y, q.y), std::max(p.y, q.y), a, isSide});
    }
    std::ranges::sort(boxes, {}, &Box::left);
    // Of all faults, the first along the outline is named.
    std::pair first{vertices(), 0};
    std::optional<std::string> fault;
    const auto compare = [&](const Box& side, const Box& other) {
        if (side.isSide && std::pair(side.start, other.start) < first) {
            if (auto found = clash(side.start, other.start, other.isSide)) {
                first = {side.start, other.start};
                fault = std::move(found);
            }
        }
    };
    for (auto box = boxes.begin(); box != boxes.end(); ++box) {
        for (auto other = box + 1; other != boxes.end() && other->left <= box->right; ++other) {
            if (other->bottom <= box->top && box->bottom <= other->top) {
                compare(*box, *other);
                compare(*other, *box);
            }
        }
    }
    if (fault) {
        throw Error(ErrorKind::Domain, *fault);
    }
}

std::optional<std::string> Outline::obstacleTo(Diagonal diagonal) const
{
    const int n = vertices();
    const int a = diagonal.a - 1;
    const int b = diagonal.b - 1;
    for (int c = 0; c < n; ++c) {
        const int d = (c + 1) % n;
        if (liesBetween(a, c, b)) {
            return "it passes through vertex " + std::to_string(c + 1);
        }
        if (turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0) {
            return "it crosses the side " + toString(Diagonal{c + 1, d + 1});
        }
    }
    const int before = (a + n - 1) % n + 1;
    const int after = (a + 1) % n + 1;
    const bool pastNext = bend(diagonal.a, after, diagonal.b) > 0;
    const bool beforeLast = bend(diagonal.a, diagonal.b, before) > 0;
    const bool inside = bend(before, diagonal.a, after) > 0 ? pastNext && beforeLast : pastNext || beforeLast;
    return inside ? std::nullopt : std::optional<std::string>("it lies outside the polygon");
}

Outline Outline::part(std::span<const int> face) const
{
    std::vector<ExactPoint> corners(face.size());
    std::ranges::transform(face, corners.begin(), [this](int vertex) { return corners_[vertex - 1]; });
    return Outline(std::move(corners));
}

std::vector<Point> Outline::approximateCorners() const
{
    std::vector<Point> points;
    points.reserve(corners_.size());
    for (const auto& [x, y] : corners_) {
        points.push_back({x.toDouble(), y.toDouble()});
    }
    return points;
}

bool Outline::turnsInwards(Triangle triangle) const
{
    return bend(triangle.a, triangle.b, triangle.c) > 0;
}

bool Outline::admits(const Triangulation& triangulation) const
{
    // The triangles' winding numbers add up to the outline's, which is 1 inside and 0 outside.
    // If none is negative, they can neither overlap nor reach outside.
    return triangulation.vertices() == vertices() &&
           std::ranges::all_of(triangulation.triangles(), [this](Triangle triangle) { return turnsInwards(triangle); });
}

Triangulation Outline::shortest(const JobControl& control) const
{
    const int n = vertices();
    requireWithin(n, limits::outlineVertices, "an outline whose shortest triangulation is sought", "corner");
    const Integer scale = pow(Integer(2), 400);
    Grid<std::optional<Integer>> best(n + 1, n + 1);
    Grid<int> apex(n + 1, n + 1);
    for (int a = n - 1; a >= 1; --a) {
        control.poll();
        best(a, a + 1) = 0;
        for (int c = a + 2; c <= n; ++c) {
            for (int b = a + 1; b < c; ++b) {
                if (best(a, b) && best(b, c) && (!best(a, c) || *best(a, b) + *best(b, c) < *best(a, c)) &&
                    turnsInwards({a, b, c})) {
                    best(a, c) = *best(a, b) + *best(b, c);
                    apex(a, c) = b;
                }
            }
            if (best(a, c)) {
                const Integer dx = scaled_[a - 1].first - scaled_[c - 1].first;
                const Integer dy = scaled_[a - 1].second - scaled_[c - 1].second;
                Integer length = (dx * dx + dy * dy) * scale;
                fmpz_sqrt(raw(length), raw(length));
                *best(a, c) += length;
            }
        }
    }
    std::vector<Triangle> triangles{{1, apex(1, n), n}};
    for (std::size_t k = 0; k < triangles.size(); ++k) {
        const auto [a, b, c] = triangles[k];
        for (const auto& [from, to] : {Diagonal{a, b}, Diagonal{b, c}}) {
            if (to - from > 1) {
                triangles.push_back({from, apex(from, to), to});
            }
        }
    }
    return Triangulation::fromTriangles(triangles);
}

} // namespace grasp
