#include "sheets/triangulation/shaping.h"

#include "scene/parts/thumbnail.h"
#include "scene/typeset/strings.h"
#include "sheets/triangulation/moves.h"

#include <grasp/polygon/outline_file.h>

#include <QRegularExpression>

#include <numeric>

namespace grasp::ui {

namespace {

/// Corners and diagonals while they are being edited, so neither need be legal.
struct Draft {
    std::vector<ExactPoint> corners;
    std::vector<Diagonal> diagonals;
    bool complete;

    explicit Draft(const ChosenTriangulation& chosen)
        : corners(editableCorners(*chosen.polygon)), diagonals(chosen.drawn.diagonals()), complete(chosen.isComplete())
    {
    }

    [[nodiscard]] int vertices() const { return static_cast<int>(corners.size()); }

    /// A little outside the side if there is room, so that a convex polygon gains a true corner.
    void insertAfter(int vertex)
    {
        const ExactPoint from = corners[vertex - 1];
        const ExactPoint to = corners[vertex % vertices()];
        const ExactPoint middle{(from.x + to.x) / 2, (from.y + to.y) / 2};
        corners.insert(corners.begin() + vertex, middle);
        renumber([vertex](int v) { return v > vertex ? v + 1 : v; });
        for (const Rational& share : {Rational(1, 10), Rational(-1, 10), Rational(1, 100), Rational(-1, 100)}) {
            corners[vertex] = {middle.x + share * (to.y - from.y), middle.y - share * (to.x - from.x)};
            if (const std::optional<Outline> shape = asOutline();
                shape && shape->bend(vertex, vertex + 1, (vertex + 1) % vertices() + 1) > 0) {
                return;
            }
        }
        corners[vertex] = middle;
    }

    void remove(int vertex)
    {
        corners.erase(corners.begin() + (vertex - 1));
        std::erase_if(diagonals, [vertex](Diagonal d) { return d.a == vertex || d.b == vertex; });
        renumber([vertex](int v) { return v > vertex ? v - 1 : v; });
        std::erase_if(diagonals, [this](Diagonal d) { return d.b - d.a < 2 || d.b - d.a == vertices() - 1; });
    }

    [[nodiscard]] std::optional<Outline> asOutline() const
    {
        try {
            return Outline(corners);
        } catch (const Error&) {
            return std::nullopt;
        }
    }

    void recordIn(TriangulationState& state, const JobControl& control)
    {
        const Shared<Polygon> polygon = polygonOf(outlineCells(corners), 0, state.known.value);
        const bool allFit = std::ssize(diagonals) == vertices() - 3 &&
                            polygon->shape.admits(Triangulation::fromDiagonals(vertices(), diagonals));
        std::erase_if(diagonals, [&](Diagonal diagonal) {
            control.poll();
            return !allFit && polygon->shape.obstacleTo(diagonal);
        });
        const Dissection legal(vertices(), diagonals);
        record(state, polygon, complete ? Dissection(finished(*polygon, legal, control)) : legal, control);
    }

private:
    template <typename Renumber>
    void renumber(Renumber newNumber)
    {
        for (Diagonal& diagonal : diagonals) {
            diagonal = {newNumber(diagonal.a), newNumber(diagonal.b)};
        }
    }
};

Change redraft(std::function<void(Draft&, const ChosenTriangulation&)> edit)
{
    return [edit = std::move(edit)](TriangulationState& state, const JobControl& control) {
        const ChosenTriangulation chosen = chosenBy(state.question(), control);
        Draft draft(chosen);
        edit(draft, chosen);
        draft.recordIn(state, control);
        state.frame = state.frame.value_or(placed(chosen.polygon->corners).boundingRect());
    };
}

int startOfLongestSide(const std::vector<ExactPoint>& corners)
{
    std::vector<std::size_t> starts(corners.size());
    std::iota(starts.begin(), starts.end(), 0);
    const auto squaredLength = [&](std::size_t k) {
        const ExactPoint& to = corners[(k + 1) % corners.size()];
        return (to.x - corners[k].x) * (to.x - corners[k].x) + (to.y - corners[k].y) * (to.y - corners[k].y);
    };
    return static_cast<int>(std::ranges::max(starts, {}, squaredLength)) + 1;
}

/// The tip of the smallest ear, which can always go.
int leastMissedVertex(const Outline& shape, const JobControl& control)
{
    const std::vector<Point> points = shape.approximateCorners();
    std::vector<EarClipping::Ear> ears = clipEars(shape, Dissection(shape.vertices()), control).ears;
    std::erase_if(ears, [n = shape.vertices()](const EarClipping::Ear& ear) {
        return ear.before % n + 1 != ear.tip || ear.tip % n + 1 != ear.after;
    });
    const auto area = [&](const EarClipping::Ear& ear) {
        const Point a = points[ear.before - 1];
        const Point b = points[ear.tip - 1];
        const Point c = points[ear.after - 1];
        return std::abs((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x));
    };
    return std::ranges::min(ears, {}, area).tip;
}

void adoptOutline(TriangulationState& state, const SharedCells& outline, const JobControl& control)
{
    const Triangulation before = Triangulation::fromWord(state.word.toStdString());
    const Shared<Polygon> polygon = polygonOf(outline, before.vertices(), state.known.value);
    Triangulation chosen = before;
    if (!polygon->shape.admits(before)) {
        chosen = polygon->isQuickToCount() ? polygon->shape.shortest(control)
                                           : finished(*polygon, Dissection(polygon->vertices()), control);
    }
    record(state, polygon, Dissection(chosen), control);
    state.frame.reset();
}

std::optional<ExactPoint> pointIn(const QString& text)
{
    static const QRegularExpression separators(R"([\s,;()]+)");
    const QStringList numbers = QString(text).replace(u'−', u'-').split(separators, Qt::SkipEmptyParts);
    const auto number = [&](qsizetype k) { return Rational::parse(numbers[k].toStdString()); };
    if (numbers.size() != 2 || !number(0) || !number(1)) {
        return std::nullopt;
    }
    return ExactPoint{*number(0), *number(1)};
}

QString sketchOf(std::span<const ExactPoint> corners)
{
    const Cells cells = outlineCells(corners);
    QStringList lines;
    for (std::size_t r = 0; r < cells.rows(); ++r) {
        lines += toQt(cells(r, 0) + ' ' + cells(r, 1));
    }
    return lines.join('\n');
}

} // namespace

Change setVertices(int vertices)
{
    const Change change([vertices](TriangulationState& state, const JobControl& control) {
        const ChosenTriangulation chosen = chosenBy(state.question(), control);
        if (state.outline) {
            Draft draft(chosen);
            while (draft.vertices() < vertices) {
                control.poll();
                draft.insertAfter(startOfLongestSide(draft.corners));
            }
            while (draft.vertices() > vertices) {
                draft.remove(leastMissedVertex(Outline(draft.corners), control));
            }
            draft.recordIn(state, control);
            return;
        }
        const Shared<Polygon> polygon = polygonOf({}, vertices, state.known.value);
        std::vector<Diagonal> kept = chosen.drawn.diagonals();
        std::erase_if(kept, [vertices](Diagonal d) { return d.b > vertices || d.b - d.a == vertices - 1; });
        // A typical triangulation is a better first sight than the fan at the start of the order.
        record(state, polygon,
               state.diagonals ? Dissection(vertices, kept)
                               : Dissection(triangulationAt(vertices, randomIndex(triangulationCount(vertices), 1))),
               control);
    });
    return change.superseding().merging();
}

Change setOutline(const SharedCells& outline)
{
    return Change([outline](TriangulationState& state, const JobControl& control) {
               adoptOutline(state, outline, control);
           })
        .superseding();
}

Change readOutlineFrom(std::function<std::string()> source, std::optional<std::size_t> ring)
{
    return Change([source = std::move(source), ring](TriangulationState& state, const JobControl& control) {
               const CornerReading reading = readCorners(source(), ring);
               adoptOutline(state, outlineCells(reading.corners), control);
               state.remark = asSentences(reading.notes);
           })
        .superseding();
}

Change addVertexAfter(int vertex)
{
    return redraft(
        [vertex](Draft& draft, const ChosenTriangulation&) { draft.insertAfter(std::min(vertex, draft.vertices())); });
}

Change removeVertex(int vertex)
{
    return redraft(
        [vertex](Draft& draft, const ChosenTriangulation&) { draft.remove(std::min(vertex, draft.vertices())); });
}

Change moveVertex(const Shared<ChosenTriangulation>& start, int vertex, const ExactPoint& place, const QRectF& frame,
                  bool released)
{
    return Change([=](TriangulationState& state, const JobControl& control) {
               state.handling = {.chosenVertex = vertex};
               state.frame = frame;
               try {
                   Draft draft(*start);
                   draft.corners.at(vertex - 1) = place;
                   draft.recordIn(state, control);
               } catch (const Error& error) {
                   control.poll();
                   state.handling.pointer = QPointF(place.x.toDouble(), place.y.toDouble());
                   state.handling.refused = !released;
                   state.remark = asSentence(error.what());
               }
           })
        .superseding()
        .merging();
}

Change placeByCoordinates(const QString& text)
{
    return [text](TriangulationState& state, const JobControl& control) {
        const std::optional<ExactPoint> place = pointIn(text);
        if (!place) {
            throw Error(ErrorKind::Syntax, "a place is two numbers, such as 3, 1.5");
        }
        const std::optional<int> vertex = state.handling.chosenVertex;
        if (state.sketch) {
            extendSketch(*place).applyTo(state, control);
        } else if (vertex) {
            redraft([&](Draft& draft, const ChosenTriangulation&) {
                draft.corners[std::min(*vertex, draft.vertices()) - 1] = *place;
            }).applyTo(state, control);
        }
    };
}

Change startSketch()
{
    return [](TriangulationState& state) {
        state.sketch = "";
        state.handling = {};
        state.frame.reset();
        state.snaps = true;
    };
}

Change extendSketch(const ExactPoint& place)
{
    return [place](TriangulationState& state, const JobControl& control) {
        if (!state.sketch) {
            return;
        }
        std::vector<ExactPoint> corners = cornersOfSketch(*state.sketch);
        if (corners.size() >= 3 && place == corners.front()) {
            const Shared<Polygon> polygon = polygonOf(outlineCells(corners), 0, nullptr);
            record(state, polygon, Dissection(polygon->vertices()), control);
            state.handling = {};
            state.frame = sketchFrame;
            state.tool = CanvasTool::Draw;
            state.dualTree = false;
            state.sideLetters = false;
            state.tab = "finish";
        } else if (corners.empty() || place != corners.back()) {
            corners.push_back(place);
            requireSimpleChain(corners);
            state.sketch = sketchOf(corners);
        }
    };
}

Change shortenSketch()
{
    return [](TriangulationState& state, const JobControl&) {
        if (state.sketch) {
            state.sketch->truncate(std::max<qsizetype>(state.sketch->lastIndexOf('\n'), 0));
        }
    };
}

std::vector<ExactPoint> cornersOfSketch(const QString& sketch)
{
    std::vector<ExactPoint> corners;
    for (const QString& line : sketch.split('\n', Qt::SkipEmptyParts)) {
        const std::optional<ExactPoint> corner = pointIn(line);
        if (!corner) {
            throw Error(ErrorKind::Syntax,
                        "corner " + std::to_string(corners.size() + 1) + " of the sketch is not a pair of numbers");
        }
        corners.push_back(*corner);
    }
    return corners;
}

} // namespace grasp::ui
