#include "sheets/triangulation/moves.h"

#include "scene/typeset/strings.h"

#include <QRandomGenerator>

namespace grasp::ui {

namespace {

/// The move within the present polygon that `pick` makes.
Change moveBy(std::function<Triangulation(const ChosenTriangulation&, const JobControl&)> pick)
{
    return [pick = std::move(pick)](TriangulationState& state, const JobControl& control) {
        const ChosenTriangulation chosen = chosenBy(state.question(), control);
        const Triangulation wanted = pick(chosen, control);
        const bool sameSize = wanted.vertices() == chosen.polygon->vertices();
        record(state, sameSize ? chosen.polygon : polygonOf({}, wanted.vertices(), nullptr), Dissection(wanted),
               control);
    };
}

/// `edit` changes the diagonals that are drawn.
Change redraw(std::function<void(std::vector<Diagonal>&, const ChosenTriangulation&)> edit)
{
    return [edit = std::move(edit)](TriangulationState& state, const JobControl& control) {
        const ChosenTriangulation chosen = chosenBy(state.question(), control);
        std::vector<Diagonal> diagonals = chosen.drawn.diagonals();
        edit(diagonals, chosen);
        record(state, chosen.polygon, Dissection(chosen.drawn.vertices(), std::move(diagonals)), control);
    };
}

} // namespace

void record(TriangulationState& state, const Shared<Polygon>& polygon, const Dissection& drawn,
            const JobControl& control)
{
    state.word = toQt(finished(*polygon, drawn, control).word());
    state.diagonals = drawn.isComplete() ? std::nullopt : std::optional(toQt(toString(drawn.diagonals())));
    state.outline = polygon->outline;
    state.sketch.reset();
    state.known = {polygon};
}

Change goToIndex(const Integer& index)
{
    return moveBy([index](const ChosenTriangulation& chosen, const JobControl& control) {
               return chosen.polygon->catalogue(control).at(index, control);
           })
        .superseding()
        .merging();
}

Change stepBy(int steps)
{
    return moveBy([steps](const ChosenTriangulation& chosen, const JobControl& control) {
               const Catalogue& catalogue = chosen.polygon->catalogue(control);
               const Integer offset = catalogue.indexOf(chosen.triangulation, control) + (steps - 1);
               return catalogue.at(offset - offset / catalogue.count() * catalogue.count() + 1, control);
           })
        .merging();
}

Change goToRandom()
{
    return moveBy([seed = QRandomGenerator::global()->generate64()](const ChosenTriangulation& chosen,
                                                                    const JobControl& control) {
               const Catalogue& catalogue = chosen.polygon->catalogue(control);
               return catalogue.at(randomIndex(catalogue.count(), seed), control);
           })
        .superseding();
}

Change goToShortest()
{
    return moveBy([](const ChosenTriangulation& chosen, const JobControl& control) {
               return chosen.polygon->shape.shortest(control);
           })
        .superseding();
}

Change goTo(const Triangulation& triangulation)
{
    return moveBy([triangulation](const ChosenTriangulation&, const JobControl&) { return triangulation; })
        .superseding();
}

Change goToText(const QString& text)
{
    if (text.isEmpty()) {
        return {};
    }
    return moveBy([typed = text.toStdString()](const ChosenTriangulation& chosen, const JobControl&) {
               Triangulation wanted = readTriangulation(typed);
               // On the way to a longer word a shorter one is typed, which must not cost the user a drawn outline.
               if (chosen.polygon->outline && !chosen.polygon->shape.admits(wanted)) {
                   throw Error(ErrorKind::Domain, "this triangulation does not fit inside the outline");
               }
               return wanted;
           })
        .superseding()
        .merging();
}

QString obstacleBetween(const ChosenTriangulation& chosen, int from, int to)
{
    const Diagonal diagonal{std::min(from, to), std::max(from, to)};
    const int apart = diagonal.b - diagonal.a;
    if (apart <= 1 || apart == chosen.drawn.vertices() - 1) {
        return tr("%1 is a side already.").arg(nameOf(diagonal));
    }
    if (chosen.drawn.has(diagonal)) {
        return tr("%1 is drawn already.").arg(nameOf(diagonal));
    }
    if (const std::optional<std::string> obstacle = chosen.polygon->shape.obstacleTo(diagonal)) {
        return tr("%1 is no diagonal: %2.").arg(nameOf(diagonal), toQt(*obstacle).replace(u'-', u'–'));
    }
    if (const std::optional<Diagonal> crossed = chosen.drawn.crossedBy(diagonal)) {
        return tr("%1 would cross the diagonal %2. Erase that first.").arg(nameOf(diagonal), nameOf(*crossed));
    }
    return {};
}

Change drawDiagonal(int from, int to)
{
    return [from, to](TriangulationState& state, const JobControl& control) {
        const ChosenTriangulation chosen = chosenBy(state.question(), control);
        state.handling = {};
        state.remark = obstacleBetween(chosen, from, to);
        if (state.remark.isEmpty()) {
            std::vector<Diagonal> diagonals = chosen.drawn.diagonals();
            diagonals.push_back({from, to});
            record(state, chosen.polygon, Dissection(chosen.drawn.vertices(), std::move(diagonals)), control);
        }
    };
}

Change eraseDiagonal(Diagonal diagonal)
{
    return redraw([diagonal](std::vector<Diagonal>& all, const ChosenTriangulation&) { std::erase(all, diagonal); });
}

Change eraseAllDiagonals()
{
    return [](TriangulationState& state, const JobControl& control) {
        const Shared<Polygon> polygon = chosenBy(state.question(), control).polygon;
        record(state, polygon, Dissection(polygon->vertices()), control);
        state.tool = CanvasTool::Draw;
        state.tab = "finish";
    };
}

Change flipDiagonal(Diagonal diagonal)
{
    return redraw([diagonal](std::vector<Diagonal>& all, const ChosenTriangulation& chosen) {
        for (const Face& face : chosen.drawn.faces()) {
            if (face.size() > 3 && std::ranges::includes(face, std::array{diagonal.a, diagonal.b})) {
                throw Error(ErrorKind::Domain, "a diagonal can be flipped once it has a triangle on each side");
            }
        }
        if (!chosen.polygon->shape.admits(chosen.triangulation.flipped(diagonal))) {
            throw Error(ErrorKind::Domain, "this diagonal cannot be flipped: its quadrilateral is not convex");
        }
        std::ranges::replace(all, diagonal, chosen.triangulation.flipOf(diagonal));
    });
}

Change finishBy(Finish method)
{
    return moveBy([method](const ChosenTriangulation& chosen, const JobControl& control) {
        const Polygon& polygon = *chosen.polygon;
        if (method == Finish::Ears) {
            return clipEars(polygon.shape, chosen.drawn, control).triangulation;
        }
        if (method == Finish::Delaunay) {
            return finished(polygon, chosen.drawn, control);
        }
        const Catalogue all(polygon.shape, chosen.drawn, control);
        return method == Finish::Shortest
                   ? all.shortest(control)
                   : all.at(randomIndex(all.count(), QRandomGenerator::global()->generate64()), control);
    });
}

} // namespace grasp::ui
