// How many triangulations there are, and why.

#include "scene/live/chart.h"
#include "scene/parts/buttons.h"
#include "scene/parts/compose.h"
#include "scene/parts/math.h"
#include "scene/parts/text.h"
#include "scene/tex/reader.h"
#include "scene/typeset/strings.h"
#include "sheets/triangulation/canvas/placed_polygon.h"
#include "sheets/triangulation/moves.h"
#include "sheets/triangulation/panels/panels.h"

#include <grasp/core/limits.h>
#include <grasp/polygon/combinatorics.h>

#include <QElapsedTimer>

#include <cmath>
#include <numeric>

namespace grasp::ui {

namespace {

QString roughDuration(double seconds)
{
    for (const auto& [length, name] :
         {std::pair(31'557'600.0, tr("years")), {86'400.0, tr("days")}, {3600.0, tr("hours")}, {60.0, tr("minutes")}}) {
        if (seconds > 2 * length) {
            return groupedDigits(Integer(floor(Rational::fromDouble(std::min(seconds / length, 1e300))))) + ' ' + name;
        }
    }
    return tr("%1 s").arg(std::ceil(seconds));
}

QString progressOf(const TriangulationStatistics& soFar, const Integer& all, qint64 milliseconds)
{
    const double rate = 1000 * std::max(static_cast<double>(soFar.count), 1.0) / static_cast<double>(milliseconds);
    const double left = Rational(all).toDouble() - static_cast<double>(soFar.count);
    const QString speed =
        rate > 1e6 ? tr("%1 million").arg(rate / 1e6, 0, 'f', 0) : groupedDigits(static_cast<std::size_t>(rate));
    return tr("%1 visited, %2 a second, about %3 left.")
        .arg(groupedDigits(soFar.count), speed, roughDuration(left / rate));
}

/// Its controls stand in the top right corner.
Scene underSummary(const QString& summary, const Scene& body)
{
    const Scene corner = scene::onScreenOnly(scene::withWidth(160, {}));
    return scene::column(
        {scene::withHeight(38, scene::row({{scene::remark(summary, Qt::AlignLeft), 1}, corner})), {body, 1}});
}

Scene tallyScene(const TriangulationStatistics& statistics, Measure measure, const QString& summary)
{
    const auto& histogram = measure == Measure::Ears ? statistics.byEars : statistics.byMaxDegree;
    Chart chart;
    chart.series.resize(1);
    for (const auto& [value, count] : histogram) {
        chart.categories += measure == Measure::Ears && histogram.size() <= 8 ? countOf(value, tr("ear"), tr("ears"))
                                                                              : QString::number(value);
        chart.series[0].values.push_back(static_cast<double>(count));
    }
    return underSummary(summary, scene::chart(chart).named(tr("Statistics")));
}

/// Where counting is not done unasked: why, and the button that asks.
Scene uncountedScene(const Polygon& polygon)
{
    if (!polygon.canBeCounted()) {
        return scene::remark(tr("Triangulations are counted for outlines of up to %1 vertices. Drawing, ear clipping "
                                "and Delaunay’s flips work all the same.")
                                 .arg(groupedDigits(std::size_t{limits::outlineVertices})));
    }
    return scene::column({scene::remark(tr("Counting the triangulations of so large an outline can take a while.")),
                          scene::buttons({{tr("Count them"), assign(&TriangulationState::countsAnyway, true)}})});
}

/// The product of the open faces' counts, with Catalan's numbers by name.
Formula productOfFaces(const ChosenTriangulation& chosen, const JobControl& control)
{
    constexpr qsizetype mostFactors = 6;
    QStringList names;
    QStringList numbers;
    for (const Face& face : chosen.drawn.faces()) {
        if (face.size() > 3) {
            const int corners = static_cast<int>(face.size());
            const Outline part = chosen.polygon->shape.part(face);
            const Integer count =
                completionsOf(Dissection(corners), chosen.polygon->outline ? &part : nullptr, control);
            numbers += toQt(count.toString());
            names += count == triangulationCount(corners) ? QString("C_{%1}").arg(corners - 2) : numbers.back();
        }
    }
    if (numbers.size() > mostFactors || chosen.completions->bits() > 64 || (names == numbers && numbers.size() == 1)) {
        return {};
    }
    QStringList sides{names.join("\\cdot "), numbers.join("\\cdot "), toQt(chosen.completions->toString())};
    sides.removeDuplicates();
    return tex::read(sides.join('='), tex::Style::Display).formula;
}

/// The vertices from one to another.
Face stretchOf(int from, int to)
{
    Face face(to - from + 1);
    std::iota(face.begin(), face.end(), from);
    return face;
}

struct BaseTriangle {
    int apex;
    Integer left;
    Integer right;
};

std::vector<BaseTriangle> baseTriangles(const Polygon& polygon, const JobControl& control)
{
    const int n = polygon.vertices();
    const auto countOfPart = [&](int from, int to) -> Integer {
        if (to - from == 1) {
            return 1;
        }
        if (polygon.shape.obstacleTo({from, to})) {
            return 0;
        }
        return polygon.outline ? Catalogue(polygon.shape.part(stretchOf(from, to)), control).count()
                               : triangulationCount(to - from + 1);
    };
    std::vector<BaseTriangle> all;
    for (int apex = 2; apex < n; ++apex) {
        const BaseTriangle triangle{apex, countOfPart(1, apex), countOfPart(apex, n)};
        if (!triangle.left.isZero() && !triangle.right.isZero() && polygon.shape.turnsInwards({1, apex, n})) {
            all.push_back(triangle);
        }
    }
    return all;
}

Frame recurrenceFrame(const Shared<Polygon>& polygon, VertexLabels labels, const std::vector<BaseTriangle>& all,
                      std::size_t index)
{
    const int n = polygon->vertices();
    const BaseTriangle& chosen = all[index];
    const auto draw = [n, apex = chosen.apex](Canvas& canvas, const PlacedPolygon& shown) {
        canvas.polygon(shown.shapeOf(stretchOf(1, apex)), colour::tint(0));
        canvas.polygon(shown.shapeOf(stretchOf(apex, n)), colour::tint(1));
        shown.drawEdges(canvas, {});
        canvas.polygon(shown.shapeOf(Face{1, apex, n}), colour::none, shown.boldPen(colour::accent));
        shown.drawVertices(canvas);
    };
    Formula sum = polygon->outline ? Formula() : Formula::label(QString("C_{%1}=").arg(n - 2));
    Integer total;
    for (std::size_t k = 0; k < all.size(); ++k) {
        const auto factor = [&](const Integer& number, int ink) {
            return Formula::text(groupedDigits(number)).tag(k == index ? ink : 2);
        };
        sum += k > 0 ? Formula::infix(U'+') : Formula();
        sum += (factor(all[k].left, 0) + Formula::infix(U'⋅', 0.1) + factor(all[k].right, 1)).unbroken();
        total += all[k].left * all[k].right;
    }
    sum += Formula::label(u"=") + Formula::text(groupedDigits(total));
    const auto inkOf = [](int tag) { return tag == 0 || tag == 1 ? colour::ink(tag) : colour::text; };
    const QString title = tr("The triangle 1–%1–%2").arg(chosen.apex).arg(n);
    return {.scene = scene::column({{polygonPicture(polygon, labels, title, draw).named(tr("Recurrence")), 1},
                                    scene::math(sum, inkOf).scaled(0.7, 1)}),
            .title = title,
            .sentence = tr("What is left on its two sides is triangulated in %1 × %2 = %3 ways.")
                            .arg(groupedDigits(chosen.left), groupedDigits(chosen.right),
                                 groupedDigits(chosen.left * chosen.right)),
            .standsAlone = true};
}

} // namespace

bool isQuickToVisit(const Catalogue& catalogue)
{
    return catalogue.count() <= (catalogue.isComplete() ? 50'000'000 : 50'000);
}

bool canVisit(const Catalogue& catalogue)
{
    // That is some hours on a laptop.
    return catalogue.count() <= (catalogue.isComplete() ? 2'000'000'000'000 : 2'000'000'000);
}

Frames finishPanel(const Shared<ChosenTriangulation>& chosen, const JobControl& control)
{
    constexpr int mostShown = 24;
    if (chosen->sketch) {
        return scene::onScreenOnly(scene::remark(tr(
            "Click out the corners, and close the polygon at its first one.\n\nBy keyboard, the arrows move the next "
            "corner, Space places it, Backspace takes it back, and Enter closes the polygon.")));
    }
    const Polygon& polygon = *chosen->polygon;
    std::vector<scene::Button> ways{{tr("By ears"), finishBy(Finish::Ears)}};
    if (polygon.outline) {
        ways.push_back({tr("Delaunay"), finishBy(Finish::Delaunay)});
    }
    if (!chosen->completions) {
        return scene::column({{uncountedScene(polygon), 1}, scene::buttons(std::move(ways))});
    }
    ways.push_back({tr("Shortest"), finishBy(Finish::Shortest)});
    ways.push_back({tr("Random"), finishBy(Finish::Random)});
    const Integer& count = *chosen->completions;
    const Scene headline =
        scene::heading({{groupedDigits(count), boldFont(30)},
                        {count == 1 ? tr("  way to finish") : tr("  ways to finish"), textFont(16)}});
    Scene pictures;
    QString caption;
    if (polygon.vertices() <= mostVerticesPictured) {
        std::vector<Triangulation> first;
        Catalogue(polygon.shape, chosen->drawn, control)
            .forEach({1, std::min(count, Integer(mostShown))},
                     [&](const Triangulation& each) { first.push_back(each); });
        pictures = thumbnailGrid(chosen->polygon, std::move(first), {}, chosen->drawn).named(tr("Ways to finish"));
        caption =
            count > mostShown ? tr("The first %1. Click one to take it.").arg(mostShown) : tr("Click one to take it.");
    }
    return scene::column({scene::row({headline, {scene::math(productOfFaces(*chosen, control)).scaled(0.6, 0.9), 1}}),
                          scene::buttons(std::move(ways)),
                          {pictures, 1},
                          scene::onScreenOnly(scene::remark(caption))});
}

Frames statisticsPanel(const Shared<Polygon>& polygon, const Catalogue* counted, Measure measure, bool visitsAll,
                       const Work<Frames>& work)
{
    constexpr qint64 previewMilliseconds = 150;
    if (!counted) {
        return uncountedScene(*polygon);
    }
    const Catalogue& catalogue = *counted;
    if (!isQuickToVisit(catalogue) && (!visitsAll || !canVisit(catalogue))) {
        const QString summary = canVisit(catalogue) ? tr("There are %1, so visiting them all takes a while.")
                                                    : tr("There are %1, which is too many to visit.");
        return underSummary(summary.arg(groupedDigits(catalogue.count())), {});
    }
    QElapsedTimer clock;
    clock.start();
    qint64 nextPreview = previewMilliseconds;
    const auto observer = [&](const TriangulationStatistics& soFar) {
        if (clock.elapsed() >= nextPreview) {
            nextPreview = clock.elapsed() + previewMilliseconds;
            work.preview(tallyScene(soFar, measure, progressOf(soFar, catalogue.count(), clock.elapsed())));
        }
    };
    const auto all =
        polygon->statistics.get([&] { return catalogue.statistics({1, catalogue.count()}, work, observer); });
    return tallyScene(*all, measure,
                      all->count == 1
                          ? tr("The one triangulation, counted by visiting.")
                          : tr("All %1 triangulations, counted by visiting.").arg(groupedDigits(all->count)));
}

Frames recurrencePanel(const Shared<Polygon>& polygon, VertexLabels labels, const JobControl& control)
{
    const std::vector<BaseTriangle> all = baseTriangles(*polygon, control);
    return {all.size(),
            [=](std::size_t index, const JobControl&) { return recurrenceFrame(polygon, labels, all, index); }};
}

Frames classesPanel(const Shared<Polygon>& polygon, Symmetry symmetry, const JobControl& control)
{
    std::vector<Triangulation> firsts;
    QStringList sizes;
    for (const SymmetryClass& each : symmetryClasses(polygon->vertices(), symmetry, control)) {
        firsts.push_back(each.first);
        sizes += QString("× %1").arg(each.size);
    }
    std::vector<scene::Button> buttons;
    for (const Choice<Symmetry>& choice : symmetryChoices()) {
        buttons.push_back({choice.name, assign(&TriangulationState::symmetry, choice.value), choice.value == symmetry});
    }
    const QString sentence =
        tr("%1, each with the number of its members.").arg(countOf(firsts.size(), tr("class"), tr("classes")));
    return Frame{.scene = scene::column({scene::buttons(std::move(buttons)),
                                         {thumbnailGrid(polygon, std::move(firsts), sizes).named(tr("Classes")), 1},
                                         scene::remark(sentence)}),
                 .standsAlone = true};
}

Frames pageOfAllPanel(const Shared<Polygon>& polygon, const JobControl& control)
{
    constexpr qreal side = 84;
    std::vector<Triangulation> all;
    QStringList indices;
    const Catalogue& catalogue = polygon->catalogue(control);
    catalogue.forEach(
        {1, catalogue.count()},
        [&](const Triangulation& each) {
            all.push_back(each);
            indices += QString::number(all.size());
        },
        control);
    const qreal width = side * std::ceil(std::sqrt(0.9 * static_cast<double>(all.size())));
    return scene::withWidth(width, thumbnailGrid(polygon, std::move(all), indices));
}

} // namespace grasp::ui
