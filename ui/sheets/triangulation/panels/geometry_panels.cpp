// Ear clipping, Delaunay's flips and the art gallery, step by step.

#include "scene/parts/buttons.h"
#include "scene/parts/compose.h"
#include "scene/parts/text.h"
#include "scene/parts/thumbnail.h"
#include "scene/typeset/strings.h"
#include "sheets/triangulation/canvas/placed_polygon.h"
#include "sheets/triangulation/moves.h"
#include "sheets/triangulation/panels/panels.h"

#include <grasp/polygon/combinatorics.h>

#include <QtMath>

namespace grasp::ui {

namespace {

using PolygonPainter = std::function<void(Canvas&, const PlacedPolygon&)>;

/// The steps of one algorithm on one polygon.
struct Demonstration {
    Shared<Polygon> polygon;
    VertexLabels labels;
    QString name;
    /// What the last step shows, if the user may take that for the sheet.
    std::optional<Triangulation> outcome{};
    bool isTaken = false;

    /// A list of all steps has only the picture of the one that sums them up.
    [[nodiscard]] Frame summary(const QString& title, const QString& sentence, const PolygonPainter& draw) const
    {
        Frame whole = frame(title, sentence, draw);
        whole.brief = polygonPicture(polygon, labels, sentence, draw);
        return whole;
    }

    [[nodiscard]] Frame frame(const QString& title, const QString& sentence, const PolygonPainter& draw) const
    {
        Scene take;
        if (outcome) {
            take = scene::withHeight(30, isTaken ? scene::remark(tr("The sheet has this result."))
                                                 : scene::buttons({{tr("Take the result"), goTo(*outcome)}}));
        }
        return {.scene = scene::column(
                    {{polygonPicture(polygon, labels, sentence, draw).named(name), 1}, scene::onScreenOnly(take)}),
                .title = title,
                .sentence = sentence,
                .brief = scene::remark(QString()),
                .standsAlone = true};
    }
};

void drawTriangulation(Canvas& canvas, const PlacedPolygon& shown, const Triangulation& triangulation)
{
    for (const Triangle triangle : triangulation.triangles()) {
        canvas.polygon(triangleIn(shown.points(), triangle), tintOf(triangle).fill);
    }
    shown.drawEdges(canvas, triangulation.diagonals());
    shown.drawVertices(canvas);
}

/// Only the part of it that lies near the polygon, since a flat triangle has a huge circle.
void drawCircleThrough(Canvas& canvas, const PlacedPolygon& shown, Triangle corners, Colour ink)
{
    constexpr int pieces = 720;
    const auto point = [&](int vertex) { return Point{shown.at(vertex).x(), shown.at(vertex).y()}; };
    const Point middle = circumcentre(point(corners.a), point(corners.b), point(corners.c));
    const QPointF centre(middle.x, middle.y);
    const qreal radius = QLineF(centre, shown.at(corners.a)).length();
    const QRectF near = shown.points().boundingRect().adjusted(-20, -20, 20, 20);
    QPolygonF arc;
    for (int k = 0; k <= pieces; ++k) {
        const qreal angle = qDegreesToRadians(360.0 * k / pieces);
        if (const QPointF next = centre + radius * QPointF(std::cos(angle), std::sin(angle)); near.contains(next)) {
            arc += next;
        } else {
            canvas.polyline(std::exchange(arc, {}), {ink, 1.8});
        }
    }
    canvas.polyline(arc, {ink, 1.8});
}

Frame earFrame(const Demonstration& show, const Shared<EarClipping>& clipping, const Dissection& kept,
               std::size_t index)
{
    const EarClipping::Ear ear = clipping->ears[index];
    const auto draw = [clipping, kept, index, ear](Canvas& canvas, const PlacedPolygon& shown) {
        for (const auto [before, tip, after] : std::span(clipping->ears).first(index)) {
            canvas.polygon(shown.shapeOf(Face{before, tip, after}), colour::tint(0),
                           {colour::faint, shown.edgePen().width});
        }
        canvas.polygon(shown.shapeOf(Face{ear.before, ear.tip, ear.after}), colour::tint(1));
        shown.drawEdges(canvas, kept.diagonals());
        shown.stroke(canvas, {ear.before, ear.after}, shown.boldPen(colour::ink(1)));
        shown.drawVertices(canvas, [&](int vertex) { return vertex == ear.tip ? colour::ink(1) : colour::card; });
    };
    const Diagonal cut{std::min(ear.before, ear.after), std::max(ear.before, ear.after)};
    const QString title = tr("The ear at %1").arg(ear.tip);
    if (index + 1 == clipping->ears.size()) {
        return show.summary(title, tr("One triangle is left."), draw);
    }
    const QString sentence =
        tr("The corner is convex and its triangle holds no other vertex, so it is cut off along %1.");
    return show.frame(title, sentence.arg(nameOf(cut)), draw);
}

Frame circleTestFrame(const Demonstration& show, const Triangulation& start, std::span<const DelaunayFlips::Test> tests)
{
    std::vector<Diagonal> diagonals = start.diagonals();
    const auto otherOf = [](const DelaunayFlips::Test& test) {
        return Diagonal{std::min(test.apex, test.opposite), std::max(test.apex, test.opposite)};
    };
    for (const DelaunayFlips::Test& done : tests.first(tests.size() - 1)) {
        if (done.flipped) {
            std::ranges::replace(diagonals, done.diagonal, otherOf(done));
        }
    }
    const DelaunayFlips::Test test = tests.back();
    const Colour ink = test.flipped ? colour::bad : colour::good;
    const auto draw = [=](Canvas& canvas, const PlacedPolygon& shown) {
        canvas.polygon(shown.shapeOf(Face{test.diagonal.a, test.apex, test.diagonal.b, test.opposite}),
                       colour::accentTint);
        shown.drawEdges(canvas, diagonals);
        drawCircleThrough(canvas, shown, {test.diagonal.a, test.apex, test.diagonal.b}, ink);
        shown.stroke(canvas, test.diagonal, shown.boldPen(ink));
        if (test.flipped) {
            shown.stroke(canvas, otherOf(test), {colour::good, 2.2, Pen::Dash::Dashed});
        }
        shown.drawVertices(canvas, [&](int vertex) { return vertex == test.opposite ? ink : colour::card; });
    };
    const QString circle =
        tr("The circle through %1, %2 and %3").arg(test.diagonal.a).arg(test.apex).arg(test.diagonal.b);
    if (test.flipped) {
        return show.frame(
            tr("Flip %1").arg(nameOf(test.diagonal)),
            tr("%1 holds %2, so %3 takes its place.").arg(circle).arg(test.opposite).arg(nameOf(otherOf(test))), draw);
    }
    return show.frame(tr("Keep %1").arg(nameOf(test.diagonal)),
                      tr("%1 does not have %2 inside it.").arg(circle).arg(test.opposite), draw);
}

QString nameOfGuards(std::span<const int> guards)
{
    constexpr std::size_t mostNamed = 8;
    const QString count = countOf(guards.size(), tr("guard"), tr("guards"));
    QStringList vertices;
    for (const int guard : guards) {
        vertices += QString::number(guard);
    }
    return guards.size() > mostNamed ? count : tr("%1, at %2").arg(count, vertices.join(", "));
}

/// With guards, only their colour is filled in. With an eye, what it sees is lit.
PolygonPainter galleryPainter(const Shared<ChosenTriangulation>& chosen, const std::vector<int>& guards,
                              std::optional<int> eye)
{
    const Triangulation& triangulation = chosen->triangulation;
    const View view = eye ? viewFrom(*eye, chosen->polygon->shape, triangulation, Dissection()) : View();
    return [=, colours = threeColouring(triangulation),
            diagonals = triangulation.diagonals()](Canvas& canvas, const PlacedPolygon& shown) {
        const auto inkOf = [&](int vertex) { return colour::ink(colours[vertex - 1] - 1); };
        for (const auto& [from, to] : view.walls) {
            const Colour light = colour::tint(colours[*eye - 1] - 1);
            const QPolygonF wedge(QList{shown.at(*eye), shown.transform().map(QPointF(from.x, from.y)),
                                        shown.transform().map(QPointF(to.x, to.y))});
            canvas.polygon(wedge, light, {light, 1});
        }
        for (const Diagonal diagonal : diagonals) {
            shown.stroke(canvas, diagonal, {colour::faint, shown.edgePen().width});
        }
        shown.drawEdges(canvas, {});
        for (const int guard : eye ? std::vector{*eye} : guards) {
            shown.ring(canvas, guard, inkOf(guard));
        }
        shown.drawVertices(canvas, [&](int vertex) {
            return guards.empty() || std::ranges::binary_search(guards, vertex) ? inkOf(vertex) : colour::card;
        });
    };
}

} // namespace

Frames earsPanel(const Shared<ChosenTriangulation>& chosen, VertexLabels labels, const JobControl& control)
{
    const Dissection kept = chosen->isComplete() ? Dissection(chosen->drawn.vertices()) : chosen->drawn;
    const auto clipping = std::make_shared<const EarClipping>(clipEars(chosen->polygon->shape, kept, control));
    const Demonstration show{chosen->polygon, labels, tr("Ear clipping"), clipping->triangulation,
                             chosen->isComplete() && chosen->triangulation == clipping->triangulation};
    return {clipping->ears.size(),
            [=](std::size_t index, const JobControl&) { return earFrame(show, clipping, kept, index); }};
}

Frames delaunayPanel(const Shared<ChosenTriangulation>& chosen, VertexLabels labels, const JobControl& control)
{
    constexpr std::size_t mostTests = 400;
    if (!chosen->polygon->outline) {
        return scene::remark(tr("The corners of a regular polygon lie on one circle, so each of its triangulations is "
                                "Delaunay’s. Move a vertex, or choose another shape."));
    }
    const auto flips = std::make_shared<const DelaunayFlips>(
        flipToDelaunay(chosen->polygon->shape, chosen->triangulation, Dissection(), mostTests, control));
    const Demonstration show{chosen->polygon, labels, tr("Delaunay"), flips->triangulation, flips->flips == 0};
    return {flips->tests.size() + 1, [=](std::size_t index, const JobControl&) {
                if (index < flips->tests.size()) {
                    return circleTestFrame(show, chosen->triangulation, std::span(flips->tests).first(index + 1));
                }
                return show.summary(
                    tr("Delaunay’s triangulation"),
                    tr("After %1, every diagonal passes the test.").arg(countOf(flips->flips, tr("flip"), tr("flips"))),
                    [flips](Canvas& canvas, const PlacedPolygon& shown) {
                        drawTriangulation(canvas, shown, flips->triangulation);
                    });
            }};
}

Frames guardsPanel(const Shared<ChosenTriangulation>& chosen, VertexLabels labels)
{
    const std::vector<int> guards = guardsOf(chosen->triangulation);
    const Demonstration show{chosen->polygon, labels, tr("Guards")};
    return {guards.size() + 2, [=](std::size_t index, const JobControl&) {
                if (index == 0) {
                    return show.frame(tr("Three colours"), tr("Every triangle has a corner of each colour."),
                                      galleryPainter(chosen, {}, std::nullopt));
                }
                if (index == 1) {
                    const int n = chosen->drawn.vertices();
                    return show.summary(
                        nameOfGuards(guards),
                        tr("The rarest colour has at most a third of the %1 vertices, and sees every triangle.").arg(n),
                        galleryPainter(chosen, guards, std::nullopt));
                }
                const int guard = guards[index - 2];
                return show.frame(tr("The guard at %1").arg(guard), tr("It sees its own triangles, and often more."),
                                  galleryPainter(chosen, guards, guard));
            }};
}

} // namespace grasp::ui
