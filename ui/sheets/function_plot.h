#pragma once

#include "scene/live/plot.h"
#include "workspace/state_table.h"

namespace grasp::ui {

struct PlotChoices {
    /// Where the user has panned or zoomed to.
    std::optional<PlotWindow> window{};
    std::optional<double> pointer{};
    SliderValues sliders{};

    bool operator==(const PlotChoices&) const = default;
};

/// The state of a sheet that has a plot.
struct PlottingState : SheetState {
    PlotChoices plot;

    /// For when the plot is of something else.
    void forgetPlotView() { plot = {.sliders = plot.sliders}; }
    bool operator==(const PlottingState&) const = default;
};

inline constexpr auto plotSliders = [](auto& state) -> auto& { return state.plot.sliders; };

/// What a plot of such a sheet does when it is panned or zoomed.
[[nodiscard]] Change movePlot(std::optional<PlotWindow> window);

struct FunctionPlot {
    struct Function {
        QString name;
        Expression expression;
    };

    std::vector<Function> functions;
    std::string variable;
    /// The first function's derivative, for a tangent that follows the pointer.
    std::optional<Expression> slope{};
    /// The first range of arguments, unless the plot is to find one.
    std::optional<Interval> domain{};
    /// Guides and markers to show with the functions.
    Plot extras{};
    /// Marks the first function's zeros, extrema and poles, and gives its value at the pointer.
    bool traced = false;
};

/// Expressions in one variable, with a slider for each other variable. If they cannot be plotted, it says why.
[[nodiscard]] Scene functionPlot(const FunctionPlot& content, const PlotChoices& choices, const QString& name,
                                 const JobControl& control);

} // namespace grasp::ui
