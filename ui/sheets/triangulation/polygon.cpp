#include "sheets/triangulation/polygon.h"

#include <grasp/core/limits.h>
#include <grasp/numbers/decimal.h>

#include <cmath>

namespace grasp::ui {

namespace {

Rational nearestMultiple(double value, const Rational& unit)
{
    return unit * floor(Rational::fromDouble(value) / unit + Rational(1, 2));
}

} // namespace

Polygon::Polygon(SharedCells cells, int vertices)
    : outline(std::move(cells)),
      shape(outline ? Outline(storedCorners(outline)) : Outline::regular(vertices)),
      corners(shape.approximateCorners())
{
}

bool Polygon::isQuickToCount() const
{
    constexpr int mostVertices = 120;
    return !outline || vertices() <= mostVertices;
}

bool Polygon::canBeCounted() const
{
    return !outline || vertices() <= limits::outlineVertices;
}

const Catalogue& Polygon::catalogue(const JobControl& control) const
{
    return *catalogue_.get([&] { return outline ? Catalogue(shape, control) : Catalogue(vertices()); });
}

std::shared_ptr<const Polygon> polygonOf(const SharedCells& outline, int vertices,
                                         const std::shared_ptr<const Polygon>& known)
{
    if (known && known->outline == outline && (outline || known->vertices() == vertices)) {
        return known;
    }
    return std::make_shared<const Polygon>(outline, vertices);
}

std::vector<ExactPoint> storedCorners(const SharedCells& cells)
{
    std::vector<ExactPoint> corners;
    for (std::size_t r = 0; cells && r < cells->rows(); ++r) {
        const std::optional<Rational> x = Rational::parse((*cells)(r, 0));
        const std::optional<Rational> y = cells->columns() == 2 ? Rational::parse((*cells)(r, 1)) : std::nullopt;
        if (!x || !y) {
            throw Error(ErrorKind::Syntax,
                        "corner " + std::to_string(r + 1) + " of the outline is not a pair of numbers");
        }
        corners.push_back({*x, *y});
    }
    return corners;
}

Cells outlineCells(std::span<const ExactPoint> corners)
{
    return Cells::generate(corners.size(), 2, [&](std::size_t r, std::size_t c) {
        const Rational& value = c == 0 ? corners[r].x : corners[r].y;
        const std::string decimal = toDecimal(value, 30).toString();
        return Rational::parseDecimal(decimal) == value ? decimal : value.toString();
    });
}

std::vector<ExactPoint> editableCorners(const Polygon& polygon)
{
    if (polygon.outline) {
        return polygon.shape.corners();
    }
    const Rational unit(1, 1'000'000);
    std::vector<ExactPoint> corners;
    corners.reserve(polygon.corners.size());
    for (const auto [x, y] : polygon.corners) {
        corners.push_back({nearestMultiple(x, unit), nearestMultiple(y, unit)});
    }
    return corners;
}

Rational gridStep(const QRectF& frame)
{
    const double rough = std::clamp(std::max(frame.width(), frame.height()) / 18, 1e-300, 1e300);
    const Rational power = pow(Rational(10), static_cast<std::int64_t>(std::floor(std::log10(rough))));
    const double times = rough / power.toDouble();
    return power * std::ranges::min({1, 2, 5, 10}, {}, [times](int k) { return std::abs(std::log(k / times)); });
}

ExactPoint exactPlace(QPointF place, const QRectF& frame, bool snaps)
{
    const Rational unit = gridStep(frame) / (snaps ? 1 : 100);
    return {nearestMultiple(place.x(), unit), nearestMultiple(place.y(), unit)};
}

} // namespace grasp::ui
