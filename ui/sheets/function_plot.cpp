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

/// Makes the plot follow the pointer, and returns where that is.
double followPointer(Plot& plot, std::optional<double> pointer)
{
    plot.pointed = [](double place) -> Change { return [place](PlottingState& state) { state.plot.pointer = place; }; };
    const Interval domain = plot.window.domain;
    const double unit = std::pow(10.0, std::floor(std::log10(domain.width() / 4)));
    return pointer.value_or(unit * std::round(std::lerp(domain.from, domain.to, 0.6) / unit));
}

QString pointInWords(double x, double y)
{
    return '(' + shortNumber(x) + ", " + shortNumber(y) + ')';
}

/// A point that the curve leaves out is no zero and no extremum of it.
Samples apartFrom(const Samples& holes, const Samples& places, Interval domain)
{
    Samples kept;
    for (std::size_t k = 0; k < places.x.size(); ++k) {
        const auto isHere = [&](double hole) { return std::abs(hole - places.x[k]) < domain.width() / 1000; };
        if (std::ranges::none_of(holes.x, isHere)) {
            kept.x.push_back(places.x[k]);
            kept.y.push_back(places.y[k]);
        }
    }
    return kept;
}

// These four return the sentence that goes with what they add.

QString addHoles(Plot& plot, const Samples& holes)
{
    plot.series.push_back({{}, holes, 0, Plot::Stroke::Hole});
    return holes.x.size() == 1 ? QObject::tr(" A hole near %1.").arg(pointInWords(holes.x[0], holes.y[0])) : QString();
}

QString addLandmarks(Plot& plot, const Curve& curve, const Samples& holes)
{
    constexpr std::size_t mostNamed = 4;
    Landmarks found = landmarksOf(curve, plot.series[0].samples);
    found.zeros = apartFrom(holes, found.zeros, plot.window.domain);
    found.extrema = apartFrom(holes, found.extrema, plot.window.domain);
    plot.series.push_back({{}, found.zeros, 0, Plot::Stroke::Marker});
    plot.series.push_back({{}, found.extrema, 3, Plot::Stroke::Marker});
    std::ranges::copy(found.poles, std::back_inserter(plot.guides));
    const auto listed = [&](const QString& what, const std::vector<double>& places) {
        QStringList numbers;
        for (const double place : std::span(places).first(std::min(places.size(), mostNamed))) {
            numbers += shortNumber(place);
        }
        return places.empty() ? QString() : what.arg(numbers.join(", ") + (places.size() > mostNamed ? ", …" : ""));
    };
    return listed(QObject::tr(" Zeros near %1."), found.zeros.x) +
           listed(QObject::tr(" Extrema near %1."), found.extrema.x) +
           listed(QObject::tr(" Poles near %1."), found.poles);
}

QString addTrace(Plot& plot, const FunctionPlot& content, const Curve::Parameters& parameters, const Samples& holes,
                 std::optional<double> pointer)
{
    const Curve curve(content.functions[0].expression, content.variable, parameters);
    const QString landmarks = addLandmarks(plot, curve, holes);
    const double x = followPointer(plot, pointer);
    const double y = curve(x);
    plot.series.push_back({{}, Samples{{x}, {y}}, 2, Plot::Stroke::Marker});
    const QString trace = std::isnan(y) ? QObject::tr("There is no value at %1.").arg(shortNumber(x))
                                        : QObject::tr("The point is %1.").arg(pointInWords(x, y));
    return trace + landmarks;
}

QString addTangent(Plot& plot, const FunctionPlot& content, const Curve::Parameters& parameters,
                   std::optional<double> pointer)
{
    const auto [from, to] = plot.window.domain;
    const double x = followPointer(plot, pointer);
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
        Samples holes;
        if (content.slope || content.traced) {
            holes = holesOf(content.functions[0].expression, content.variable, parameters, plot.window.domain);
        }
        QString caption;
        if (content.slope) {
            caption = addTangent(plot, content, parameters, choices.pointer);
        } else if (content.traced) {
            caption = addTrace(plot, content, parameters, holes, choices.pointer);
        }
        if (!holes.x.empty()) {
            caption += addHoles(plot, holes);
        }
        const Scene sliders = parameterSliders(parameters, plot.window);
        return scene::column(
            {{scene::plot(std::move(plot)).named(name), 1}, scene::remark(caption, Qt::AlignLeft), sliders});
    } catch (const Error& error) {
        throw Error(error.kind(), error.kind() == ErrorKind::Cancelled
                                      ? error.what()
                                      : std::string("there is no plot: ") + error.what());
    }
}

} // namespace grasp::ui
