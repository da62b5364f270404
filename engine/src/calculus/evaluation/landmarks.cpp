#include <grasp/calculus/curve.h>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace grasp {
namespace {

constexpr int narrowings = 60;

double zeroBetween(const Curve& curve, double from, double to)
{
    if (curve(to) == 0) {
        return to;
    }
    const bool startsBelow = curve(from) < 0;
    for (int k = 0; k < narrowings; ++k) {
        const double middle = std::midpoint(from, to);
        ((curve(middle) < 0) == startsBelow ? from : to) = middle;
    }
    return from;
}

/// `sign` is 1 for a maximum, and −1 for a minimum.
double peakBetween(const Curve& curve, double from, double to, double sign)
{
    for (int k = 0; k < narrowings; ++k) {
        const double left = std::lerp(from, to, 1.0 / 3);
        const double right = std::lerp(from, to, 2.0 / 3);
        if (sign * curve(left) < sign * curve(right)) {
            from = left;
        } else {
            to = right;
        }
    }
    return std::midpoint(from, to);
}

double medianMagnitude(std::vector<double> values)
{
    std::erase_if(values, [](double y) { return std::isnan(y); });
    std::ranges::transform(values, values.begin(), [](double y) { return std::abs(y); });
    std::ranges::sort(values);
    return values.empty() ? 0 : values[values.size() / 2];
}

/// Towards a hole the values draw together from both sides. Towards a pole or a jump they do not.
std::optional<double> commonLimit(const Curve& curve, double x, double step)
{
    const double limit = std::midpoint(curve(x - step), curve(x + step));
    const auto distanceAt = [&](double offset) { return std::abs(curve(x + offset) - limit); };
    const double near = distanceAt(-step) + distanceAt(step);
    const double further = distanceAt(-2 * step) + distanceAt(2 * step);
    const double far = distanceAt(-100 * step) + distanceAt(100 * step);
    const bool settles = std::max(near, further) <= far / 10 + 1e-7 * std::abs(limit);
    return settles ? std::optional(limit) : std::nullopt;
}

Samples unlessMany(const Samples& places)
{
    constexpr std::size_t most = 12;
    return places.x.size() > most ? Samples() : places;
}

} // namespace

Landmarks landmarksOf(const Curve& curve, const Samples& samples)
{
    const std::vector<double>& xs = samples.x;
    const std::vector<double>& ys = samples.y;
    const double near = (xs.back() - xs.front()) / 400;
    const double typical = medianMagnitude(ys);
    const double huge = 1e6 * typical;
    Landmarks found;
    Samples poles;
    const auto add = [&](Samples& list, double x, double y) {
        if (list.x.empty() || x - list.x.back() > near) {
            list.x.push_back(std::abs(x) < 1e-4 * near ? 0 : x);
            list.y.push_back(std::abs(y) < 1e-9 * typical ? 0 : y);
        }
    };
    for (std::size_t k = 1; k + 1 < xs.size() && typical > 0; ++k) {
        const bool atGap = std::isnan(ys[k - 1]) || std::isnan(ys[k + 1]);
        const double rise = ys[k] - ys[k - 1];
        // Rounding alone makes a constant wobble.
        const bool turns = rise * (ys[k + 1] - ys[k]) <= 0 && std::abs(rise) > 1e-12 * std::abs(ys[k]);
        if (atGap && std::abs(ys[k]) > huge) {
            add(poles, xs[k], 0);
        } else if (ys[k - 1] * ys[k] < 0 || (ys[k] == 0 && ys[k - 1] != 0)) {
            add(found.zeros, zeroBetween(curve, xs[k - 1], xs[k]), 0);
        }
        if (!turns) {
            continue;
        }
        const double x = peakBetween(curve, xs[k - 1], xs[k + 1], rise > 0 ? 1 : -1);
        const double y = curve(x);
        add(std::abs(y) <= huge ? found.extrema : poles, x, y);
        if (std::abs(y) < 1e-9 * typical) {
            add(found.zeros, x, 0);
        }
    }
    return {unlessMany(found.zeros), unlessMany(found.extrema), unlessMany(poles).x};
}

Samples holesOf(const Expression& expression, std::string_view variable, const Curve::Parameters& parameters,
                Interval range)
{
    constexpr Index mostElements = 300;
    constexpr std::size_t points = 200;
    const Curve curve(expression, variable, parameters);
    const double step = range.width() * 1e-5;
    Samples holes;
    for (Index i = 0; i < expression.size() && expression.size() <= mostElements; ++i) {
        if (expression.op(i) != Op::Divide) {
            continue;
        }
        const Curve divisor(expression.subexpression(i - 1), variable, parameters);
        for (const double x : landmarksOf(divisor, sample(divisor, range, points)).zeros.x) {
            const std::optional<double> limit = commonLimit(curve, x, step);
            const auto isSame = [&](double known) { return std::abs(known - x) < step; };
            if (limit && std::ranges::none_of(holes.x, isSame)) {
                holes.x.push_back(x);
                holes.y.push_back(*limit);
            }
        }
    }
    return unlessMany(holes);
}

} // namespace grasp
