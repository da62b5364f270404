#pragma once

#include <grasp/core/job_control.h>
#include <grasp/core/table.h>
#include <grasp/polygon/forms.h>

namespace grasp {

struct ExactPoint {
    Rational x;
    Rational y;

    bool operator==(const ExactPoint&) const = default;
};

/// A simple polygon, convex or not, in either orientation. Corners may lie on a line.
class Outline {
public:
    /// A repeated point or sides that cross or touch throw a domain error that names the vertices.
    explicit Outline(std::vector<ExactPoint> corners);

    /// regularPolygon(), with its coordinates taken as exact.
    [[nodiscard]] static Outline regular(int vertices);

    [[nodiscard]] int vertices() const { return static_cast<int>(corners_.size()); }
    [[nodiscard]] const std::vector<ExactPoint>& corners() const { return corners_; }
    [[nodiscard]] std::vector<Point> approximateCorners() const;

    /// 1 if the way through three vertices turns as the polygon does, −1 if it turns the other way, and 0 on a line.
    [[nodiscard]] int bend(int a, int b, int c) const { return orientation_ * turn(a - 1, b - 1, c - 1); }
    /// Whether a vertex lies strictly inside the circle around a triangle that turns inwards.
    [[nodiscard]] bool circleHolds(Triangle triangle, int vertex) const;
    /// Why two vertices that are no neighbours cannot be joined inside, as a clause. Nothing if they can.
    [[nodiscard]] std::optional<std::string> obstacleTo(Diagonal diagonal) const;
    /// The polygon on some of the vertices, which diagonals must cut off.
    [[nodiscard]] Outline part(std::span<const int> face) const;

    /// Whether the triangle has an area and turns the way that the polygon does.
    [[nodiscard]] bool turnsInwards(Triangle triangle) const;
    /// Whether all its triangles lie inside. That is so exactly if they all turn inwards.
    [[nodiscard]] bool admits(const Triangulation& triangulation) const;

    /// The least total length of diagonals. Lengths are compared to 200 bits.
    [[nodiscard]] Triangulation shortest(const JobControl& control = {}) const;

private:
    friend void requireSimpleChain(std::vector<ExactPoint> points);

    Outline(std::vector<ExactPoint> corners, bool closed);

    class Sweep;

    void requireDistinct() const;
    /// Quick, but it does not find the first fault. The corners must be distinct.
    [[nodiscard]] bool hasSidesApart() const;
    void requireSimple(bool closed) const;
    /// What is wrong if corner c, or the side from it, meets the side from corner a. All are counted from 0.
    [[nodiscard]] std::optional<std::string> clash(int a, int c, bool asSide) const;
    [[nodiscard]] bool liesBetween(int a, int middle, int b) const;
    /// The sign of the turn through three corners, counted from 0.
    [[nodiscard]] int turn(int a, int b, int c) const;

    std::vector<ExactPoint> corners_;
    /// The corners scaled to whole numbers, and those as doubles, which settle a sign unless it is close.
    std::vector<std::pair<Integer, Integer>> scaled_;
    std::vector<Point> rounded_;
    /// No rounded coordinate is further than this from the true one.
    double slack_ = 0;
    int orientation_ = 0;
};

/// Refuses the first corners of an outline if their sides already cross or touch.
void requireSimpleChain(std::vector<ExactPoint> points);

enum class ClassicShape : std::uint8_t { Arrow, Comb, Spiral, Star };

[[nodiscard]] std::vector<ExactPoint> cornersOf(ClassicShape shape);

struct OutlineReading {
    Outline outline;
    std::vector<std::string> notes;
};

/// The polygon of readCorners(), which outline_file.h describes.
[[nodiscard]] OutlineReading readOutline(std::string_view bytes, const TableOptions& options = {});

} // namespace grasp
