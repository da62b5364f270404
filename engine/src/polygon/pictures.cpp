#include <grasp/polygon/dissection.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace grasp {
namespace {

std::string fixedPoint(double value)
{
    std::array<char, 32> digits{};
    // Adding zero turns -0 into 0.
    const double rounded = std::round(value * 1000) / 1000 + 0.0;
    const auto written =
        std::to_chars(digits.data(), digits.data() + digits.size(), rounded, std::chars_format::fixed, 3);
    return {digits.data(), written.ptr};
}

/// With the least coordinates at 0, and the longer side this long.
std::vector<Point> fittedCorners(std::span<const Point> corners, double side)
{
    const auto [left, right] = std::ranges::minmax(corners, {}, &Point::x);
    const auto [bottom, top] = std::ranges::minmax(corners, {}, &Point::y);
    const double scale = side / std::max(right.x - left.x, top.y - bottom.y);
    std::vector<Point> fitted;
    for (const Point corner : corners) {
        fitted.push_back({(corner.x - left.x) * scale, (corner.y - bottom.y) * scale});
    }
    return fitted;
}

} // namespace

std::string toTikz(const Triangulation& triangulation, std::span<const Point> corners, bool labels)
{
    return toTikz(Dissection(triangulation), corners, labels);
}

std::string toTikz(const Dissection& dissection, std::span<const Point> corners, bool labels)
{
    const std::vector<Point> points = fittedCorners(corners, labels ? 5 : 2);
    const auto corner = [](int k) { return "(v" + std::to_string(k) + ")"; };
    std::string tikz = "\\begin{tikzpicture}[line join=round]";
    std::string outline;
    std::string nodes;
    for (int k = 1; k <= dissection.vertices(); ++k) {
        const Point point = points[k - 1];
        tikz += " \\coordinate " + corner(k) + " at (" + fixedPoint(point.x) + "," + fixedPoint(point.y) + ");";
        outline += corner(k) + " -- ";
        nodes += " \\node[circle,draw,fill=white,inner sep=1.5pt] at " + corner(k) + " {\\scriptsize " +
                 std::to_string(k) + "};";
    }
    tikz += " \\draw[thick] " + outline + "cycle;";
    for (const auto [a, b] : dissection.diagonals()) {
        tikz += " \\draw " + corner(a) + " -- " + corner(b) + ";";
    }
    return tikz + (labels ? nodes : "") + " \\end{tikzpicture}";
}

std::string toSvg(const Dissection& dissection, std::span<const Point> corners)
{
    constexpr double side = 400;
    constexpr double margin = 16;
    constexpr int mostLabelled = 60;
    const std::vector<Point> points = fittedCorners(corners, side);
    const double width = std::ranges::max(points, {}, &Point::x).x;
    const double height = std::ranges::max(points, {}, &Point::y).y;
    const auto x = [&](int k) { return fixedPoint(margin + points[k - 1].x); };
    const auto y = [&](int k) { return fixedPoint(margin + height - points[k - 1].y); };
    std::string svg = R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 )" + fixedPoint(width + 2 * margin) +
                      " " + fixedPoint(height + 2 * margin) +
                      R"(" stroke="black" stroke-linejoin="round"><polygon points=")";
    for (int k = 1; k <= dissection.vertices(); ++k) {
        svg += (k > 1 ? " " : "") + x(k) + "," + y(k);
    }
    svg += R"(" fill="none" stroke-width="2"/>)";
    for (const auto [a, b] : dissection.diagonals()) {
        svg += R"(<line x1=")" + x(a) + R"(" y1=")" + y(a) + R"(" x2=")" + x(b) + R"(" y2=")" + y(b) + R"("/>)";
    }
    for (int k = 1; k <= dissection.vertices() && dissection.vertices() <= mostLabelled; ++k) {
        svg += R"(<circle cx=")" + x(k) + R"(" cy=")" + y(k) + R"(" r="10" fill="white"/>)";
        svg += R"(<text x=")" + x(k) + R"(" y=")" + y(k) +
               R"(" dy="4" font-size="11" text-anchor="middle" stroke="none">)" + std::to_string(k) + "</text>";
    }
    return svg + "</svg>";
}

} // namespace grasp
