#include "sheets/triangulation/chosen_triangulation.h"

#include "typeset/strings.h"

#include <grasp/numbers/decimal.h>

#include <QJsonArray>
#include <QVariant>

#include <cmath>

namespace grasp::ui {

namespace {

Rational storedNumber(const QJsonValue& value)
{
    const auto number = Rational::parse(value.toVariant().toString().toStdString());
    if (!number) {
        throw Error(ErrorKind::Syntax, "a coordinate of the outline is not a number");
    }
    return *number;
}

std::vector<ExactPoint> storedCorners(const QJsonValue& outline)
{
    std::vector<ExactPoint> corners;
    for (const auto& corner : outline.toArray()) {
        corners.push_back({storedNumber(corner.toArray().at(0)), storedNumber(corner.toArray().at(1))});
    }
    return corners;
}

} // namespace

QJsonValue outlineToJson(std::span<const ExactPoint> corners)
{
    const auto text = [](const Rational& value) {
        const std::string decimal = toDecimal(value, 30).toString();
        return toQt(Rational::parseDecimal(decimal) == value ? decimal : value.toString());
    };
    QJsonArray list;
    for (const auto& [x, y] : corners) {
        list.push_back(QJsonArray{text(x), text(y)});
    }
    return list;
}

QJsonValue reshaped(const QJsonValue& outline, std::span<const Point> corners)
{
    const std::vector<ExactPoint> before = storedCorners(outline);
    const auto [left, right] = std::ranges::minmax(corners, {}, &Point::x);
    const Rational unit =
        pow(Rational(10), static_cast<std::int64_t>(std::floor(std::log10(std::max(right.x - left.x, 1e-300)))) - 6);
    const auto rounded = [&](double value) {
        return unit * floor(Rational::fromDouble(value) / unit + Rational(1, 2));
    };
    std::vector<ExactPoint> exact;
    for (const Point corner : corners) {
        const auto same = std::ranges::find_if(before, [&](const ExactPoint& old) {
            return old.x.toDouble() == corner.x && old.y.toDouble() == corner.y;
        });
        exact.push_back(same != before.end() ? *same : ExactPoint{rounded(corner.x), rounded(corner.y)});
    }
    return outlineToJson(exact);
}

Outline outlineFromJson(const QJsonValue& outline)
{
    return Outline(storedCorners(outline));
}

} // namespace grasp::ui
