#include "sheets/function_plot.h"

#include "scene/parts/compose.h"
#include "scene/parts/text.h"
#include "scene/typeset/strings.h"
#include "sheets/sliders.h"

#include <QObject>

#include <cmath>

namespace grasp::ui {

namespace {

Curve::Parameters parametersOf(const FunctionPlot& content, const SliderValues& sliders)
{
    Curve::Parameters parameters;
    for (const FunctionPlot::Function& function : content.functions) {
        for (const std::string& name : function.expression.variables()) {
            const auto chosen = sliders.find(toQt(name));
            parameters[name] = chosen == sliders.end() ? 1 : chosen->second;
        }
    }
    parameters.erase(content.variable);
    return parameters;
}

Plot sampled(const FunctionPlot& content, const Curve::Parameters& parameters, std::optional<PlotWindow> window,
             const JobControl& control)
{
    constexpr Index mostElements = 30'000;
    constexpr std::size_t points = 900;
    std::optional<Interval> domain = window ? window->domain : content.domain;
    Plot plot{.guides = content.extras.guides, .moved = movePlot};
    std::vector<double> values;
    for (const auto& [name, expression] : content.functions) {
        control.poll();
        if (expression.size() > mostElements) {
            throw Error(ErrorKind::Limit, "the function is too long to plot");
        }
        const Curve curve(expression, content.variable, parameters);
        if (!domain) {
            domain = suggestedDomain(curve);
        }
        plot.series.push_back({name, sample(curve, *domain, points), plot.series.size()});
        std::ranges::copy(plot.series.back().samples.y, std::back_inserter(values));
    }
    plot.window = window.value_or(PlotWindow{*domain, suggestedRange(values)});
    std::ranges::copy(content.extras.series, std::back_inserter(plot.series));
    return plot;
}

/// Returns the sentence that goes with it.
QString addTangent(Plot& plot, const FunctionPlot& content, const Curve::Parameters& parameters,
                   std::optional<double> pointer)
{
    plot.pointed = [](double place) -> Change { return [place](PlottingState& state) { state.plot.pointer = place; }; };
    const auto [from, to] = plot.window.domain;
    const double x = pointer.value_or(std::lerp(from, to, 0.6));
    const double y = Curve(content.functions[0].expression, content.variable, parameters)(x);
    const double slope = Curve(*content.slope, content.variable, parameters)(x);
    const QString place = spokenName(content.variable) + " = " + shortNumber(x);
    if (std::isnan(y + slope)) {
        return QObject::tr("There is no tangent at %1.").arg(place);
    }
    plot.series.push_back(
        {{}, Samples{{from, to}, {y + slope * (from - x), y + slope * (to - x)}}, 2, Plot::Stroke::Dashed});
    plot.series.push_back({{}, Samples{{x}, {y}}, 2, Plot::Stroke::Marker});
    return QObject::tr("The tangent at %1, where the value is %2, has slope %3.")
        .arg(place, shortNumber(y), shortNumber(slope));
}

Scene parameterSliders(const Curve::Parameters& parameters, const PlotWindow& window)
{
    SliderSet sliders;
    for (const auto& [name, value] : parameters) {
        sliders.names.push_back(name);
        sliders.values[toQt(name)] = value;
    }
    return sliders.toScene([window](const QString& name, double value) -> Change {
        return [=](PlottingState& state) {
            state.plot.sliders[name] = value;
            // The axes hold still, so that the curve is seen to move.
            state.plot.window = window;
        };
    });
}

} // namespace

Change movePlot(std::optional<PlotWindow> window)
{
    return [window](PlottingState& state) { state.plot.window = window; };
}

Scene functionPlot(const FunctionPlot& content, const PlotChoices& choices, const QString& name,
                   const JobControl& control)
{
    const Curve::Parameters parameters = parametersOf(content, choices.sliders);
    try {
        Plot plot = sampled(content, parameters, choices.window, control);
        const QString tangent = content.slope ? addTangent(plot, content, parameters, choices.pointer) : QString();
        const Scene sliders = parameterSliders(parameters, plot.window);
        return scene::column(
            {{scene::plot(std::move(plot)).named(name), 1}, scene::remark(tangent, Qt::AlignLeft), sliders});
    } catch (const Error& error) {
        throw Error(error.kind(), error.kind() == ErrorKind::Cancelled
                                      ? error.what()
                                      : std::string("there is no plot: ") + error.what());
    }
}

} // namespace grasp::ui
