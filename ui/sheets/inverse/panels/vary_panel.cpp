#include "scene/live/slider.h"
#include "scene/parts/compose.h"
#include "scene/parts/math.h"
#include "scene/parts/text.h"
#include "scene/typeset/strings.h"
#include "sheets/inverse/panels/panels.h"

#include <grasp/numbers/decimal.h>

#include <cmath>

namespace grasp::ui {

namespace {

/// A position of the slider.
struct Stop {
    Rational value;
    /// It stands for an exceptional value that no fraction equals.
    bool irrational = false;
};

struct Track {
    Interval domain;
    std::vector<Stop> stops{};
    /// Where the exceptional values lie.
    std::vector<double> places{};
};

/// Evenly spaced round numbers, of which those next to an exceptional value give way to it.
Track trackFor(const Exceptions& exceptions)
{
    Track track{{-1, 1}};
    std::vector<Stop> special;
    for (const RealRoot& root : exceptions.values ? *exceptions.values : *exceptions.poles) {
        if (const double place = root.toDouble(); std::abs(place) < 1e12) {
            special.push_back({root.fraction().value_or(Rational::fromDouble(place)), !root.fraction()});
            track.places.push_back(place);
        }
    }
    const Interval core = track.places.empty() ? track.domain : Interval{track.places.front(), track.places.back()};
    const double margin = std::max(3.0, core.width() / 3);
    track.domain = {core.from - margin, core.to + margin};
    const Rational step =
        pow(Rational(10), static_cast<std::int64_t>(std::floor(std::log10(track.domain.width() / 55))));
    for (Rational value = step * floor(Rational::fromDouble(track.domain.from) / step);
         value.toDouble() <= track.domain.to; value = value + step) {
        const auto distance = [&](double place) { return std::abs(place - value.toDouble()); };
        const auto near = std::ranges::min_element(track.places, {}, distance);
        const bool snaps = near != track.places.end() && distance(*near) < track.domain.width() / 70;
        track.stops.push_back(snaps ? special[near - track.places.begin()] : Stop{value});
    }
    return track;
}

QString shortText(const Rational& value)
{
    const std::string decimal = toDecimal(value, 6).toString();
    return readableNumber(Rational::parseDecimal(decimal) == value || value.toString().size() > 9 ? decimal
                                                                                                  : value.toString());
}

struct AtValue {
    QString sentence;
    std::optional<Matrix> inverse{};
};

QString comparison(const Inversion& inversion, const Inverse& there, const Rational& value)
{
    const Inverse& general = inversion.inverse;
    const bool pole = std::ranges::any_of(*inversion.exceptions.poles,
                                          [&](const RealRoot& root) { return std::is_eq(root <=> value); });
    QStringList changes;
    if (there.rank != general.rank) {
        changes += tr("The rank drops from %1 to %2 here.").arg(general.rank).arg(there.rank);
    } else if (pole) {
        changes += tr("The rank of a power of A drops here.");
    }
    if (there.index != general.index) {
        changes += tr("The index is %1 here, not %2.").arg(there.index.value_or(0)).arg(general.index.value_or(0));
    }
    if (pole) {
        changes +=
            tr("The inverse still exists, but it is not the limit of its neighbours: the general formula has a pole.");
    } else if (general.matrix.at(inversion.pointAt(value)) != there.matrix) {
        changes += tr("The general formula does not give the inverse here.");
    } else {
        changes += changes.isEmpty() ? tr("The general formula holds here, and the rank is %1.").arg(there.rank)
                                     : tr("The general formula still holds.");
    }
    return changes.join(' ');
}

AtValue inverseAt(const Inversion& inversion, const Stop& stop, const JobControl& control)
{
    if (stop.irrational) {
        return {tr("This irrational value is one of the exceptions, so the answer is not claimed here.")};
    }
    try {
        const Inverse there =
            invert(inversion.matrix.at(inversion.pointAt(stop.value)), inversion.optionsWith(control));
        return {comparison(inversion, there, stop.value), there.matrix};
    } catch (const Error& error) {
        control.poll();
        return {error.place().cell ? tr("An entry of A is undefined here, so there is no matrix to invert.")
                                   : asSentence(error.what())};
    }
}

Scene entryPlot(const Inversion& inversion, Cell cell, const FunctionPlot& content, const PlotChoices& choices,
                const JobControl& control)
{
    const QString subject = inversion.inverse.matrix.isComplex() ? tr("Entry (%1, %2) of the inverse, if it is real.")
                                                                 : tr("Entry (%1, %2) of the inverse.");
    const Scene caption =
        scene::row({scene::remark(subject.arg(cell.row + 1).arg(cell.column + 1)),
                    {scene::onScreenOnly(scene::remark(tr("Click another entry to plot it."), Qt::AlignLeft)), 1}},
                   4);
    Scene plot;
    try {
        plot = functionPlot(content, choices, tr("Plot of an entry"), control);
    } catch (const Error& error) {
        control.poll();
        plot = scene::remark(asSentence(error.what()));
    }
    return scene::column({caption, {plot, 1}});
}

/// For several variables, or one that stands in a sine.
Scene inverseAtSliders(const Inversion& inversion, const VariableValues& values, const JobControl& control)
{
    try {
        const Matrix a = inversion.matrixAt(values);
        const Inverse there = invert(a, inversion.optionsWith(control));
        const QString sentence =
            there.rank == inversion.inverse.rank
                ? tr("The rank is %1 here, as it is in general.").arg(there.rank)
                : tr("The rank drops from %1 to %2 here.").arg(inversion.inverse.rank).arg(there.rank);
        const Scene both =
            scene::matrices({{"A", a}, {'A' + inversion.mark(), there.matrix}}, MatrixStyle::Decimals, 1.2);
        return scene::column(
            {{both.named(tr("Inverse at one value")), 1}, scene::sentence(sentence, Qt::AlignHCenter)});
    } catch (const Error& error) {
        control.poll();
        return scene::sentence(asSentence(error.what()), Qt::AlignHCenter);
    }
}

/// The stop that is nearest to a value.
std::size_t positionOn(const Track& track, const Rational& value)
{
    const auto distance = [&](const Stop& stop) { return abs(stop.value - value); };
    return std::ranges::min_element(track.stops, {}, distance) - track.stops.begin();
}

Stop stopAt(const Track& track, const Rational& value)
{
    const Stop& nearest = track.stops[positionOn(track, value)];
    return nearest.value == value ? nearest : Stop{value};
}

} // namespace

Scene variableSliders(const Inversion& inversion, const VariableValues& values)
{
    if (!inversion.varies()) {
        return inversion.slidersFor(values).toScene([](const QString& name, double value) -> Change {
            return [=](InverseState& state) { state.plot.sliders[name] = value; };
        });
    }
    const auto track = std::make_shared<const Track>(trackFor(inversion.exceptions));
    const Rational value = inversion.valueFor(values.at);
    Slider slider{tr("Value of the variable"),
                  static_cast<int>(track->stops.size()),
                  static_cast<int>(positionOn(*track, value)),
                  {},
                  tr("It snaps to the exceptional values")};
    slider.moved = [track](int chosen) {
        return assign(&InverseState::at, toQt(track->stops[chosen].value.toString()));
    };
    slider.isSame = [track](int a, int b) { return track->stops[a].value == track->stops[b].value; };
    const QString variable = toQt(inversion.matrix.variables()[0]);
    const QString relation = stopAt(*track, value).irrational ? "≈" : "=";
    const Scene caption = scene::heading(tr("At %1 %2 %3").arg(variable, relation, shortText(value)));
    return scene::row({scene::withWidth(110, caption), {scene::slider(slider), 1}}, 0);
}

Frames varyPanel(const Shared<Inversion>& inversion, const VariableValues& values, int entry,
                 const PlotChoices& choices, const JobControl& control)
{
    if (!inversion->varies()) {
        return scene::column({{inverseAtSliders(*inversion, values, control), 1}, variableSliders(*inversion, values)});
    }
    const Matrix& x = inversion->inverse.matrix;
    const std::string variable = inversion->matrix.variables()[0];
    const std::size_t position = entry % (x.rows() * x.columns());
    const Cell cell{position / x.columns(), position % x.columns()};
    const Track track = trackFor(inversion->exceptions);
    const Rational value = inversion->valueFor(values.at);
    const AtValue found = inverseAt(*inversion, stopAt(track, value), control);

    FunctionPlot content{.functions = {}, .variable = variable, .domain = track.domain};
    content.functions.push_back({{}, x.entry(cell.row, cell.column)});
    content.extras.guides = track.places;
    if (const auto marked = found.inverse ? found.inverse->fraction(cell.row, cell.column) : std::nullopt) {
        content.extras.series.push_back(
            {{}, Samples{{value.toDouble()}, {marked->toDouble()}}, 1, Plot::Stroke::Marker});
    }

    const Formula name = Formula::label("A(" + shortText(value) + ')' + inversion->mark() + '=');
    const Scene there =
        found.inverse ? scene::math(name + typeset(*found.inverse)).scaled(0.7, 1.3).named(tr("Inverse at one value"))
                      : Scene();
    return scene::row(
        {{entryPlot(*inversion, cell, content, choices, control), 11},
         {scene::column({variableSliders(*inversion, values), {there, 1}, scene::sentence(found.sentence)}), 9}},
        22);
}

} // namespace grasp::ui
