#pragma once

#include "scene/scene.h"

#include <grasp/calculus/curve.h>

namespace grasp::ui {

struct PlotWindow {
    Interval domain;
    Interval range;

    bool operator==(const PlotWindow&) const = default;
};

/// Curves on two axes. On screen it can be panned and zoomed.
struct Plot {
    enum class Stroke : std::uint8_t { Solid, Dashed, Dots, Marker, Hole };

    struct Series {
        /// For the legend. Without one it is not listed.
        QString name;
        Samples samples;
        std::size_t ink = 0;
        Stroke stroke = Stroke::Solid;
    };

    std::vector<Series> series{};
    /// Where dashed vertical lines stand.
    std::vector<double> guides{};
    PlotWindow window{};
    /// The user has panned or zoomed, or with nothing, has asked for the first view again.
    std::function<Change(std::optional<PlotWindow>)> moved{};
    std::function<Change(double x)> pointed{};

    /// The one where a legend hides least of the curves.
    [[nodiscard]] Qt::Alignment legendCorner() const;
};

/// With as many digits as ticks this far apart need, and a true minus sign.
[[nodiscard]] QString tickLabel(double tick, double step);

/// For a figure that adds to a plot: its drawing at a size, and where that puts a point.
void drawPlot(Canvas& canvas, const Plot& plot, QSizeF size);
[[nodiscard]] QTransform plotTransform(const Plot& plot, QSizeF size);

namespace scene {

[[nodiscard]] Scene plot(Plot content);

} // namespace scene

} // namespace grasp::ui
