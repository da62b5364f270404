#pragma once

#include "sheets/kind.h"
#include "sheets/triangulation/canvas/polygon_parts.h"
#include "sheets/triangulation/polygon.h"

#include <grasp/polygon/counting.h>

namespace grasp::ui {

enum class VertexLabels : std::uint8_t { Numbers, Letters, None };
enum class Measure : std::uint8_t { Ears, Degree };
/// What dragging a vertex and clicking a diagonal do.
enum class CanvasTool : std::uint8_t { Draw, Move, Erase };

struct PolygonLook {
    VertexLabels labels = VertexLabels::Numbers;
    bool colours = true;
    bool dualTree = true;
    bool sideLetters = true;
    CanvasTool tool = CanvasTool::Move;
    bool snaps = false;
    /// The part of the plane in view, where that is held still.
    std::optional<QRectF> frame{};

    bool operator==(const PolygonLook&) const = default;
};

/// What the user is doing to the polygon. Vertices are counted from 1.
struct Handling {
    std::optional<Diagonal> aimed{};
    std::optional<int> chosenVertex{};
    /// Where the diagonal that is being drawn starts.
    std::optional<int> origin{};
    /// In the polygon's plane: the loose end of that diagonal, the next corner of a sketch, or a place that was
    /// refused.
    std::optional<QPointF> pointer{};
    bool refused = false;
    /// The diagonal that the last change took away, and the one that it brought.
    std::optional<std::pair<Diagonal, Diagonal>> flipped{};

    bool operator==(const Handling&) const = default;
};

/// What decides the triangulation on show.
struct TriangulationQuestion {
    QString word;
    SharedCells outline;
    Hint<Shared<Polygon>> known;
    std::optional<QString> diagonals{};
    std::optional<QString> sketch{};
    bool countsAnyway = false;

    bool operator==(const TriangulationQuestion&) const = default;
};

struct TriangulationState : SheetState {
    QString word = "bb+";
    SharedCells outline;
    /// While the triangulation is partial, those that are drawn. The word is then one way to finish.
    std::optional<QString> diagonals;
    /// The corners of a polygon that is not closed yet, as `x y` on each line. It hides all the above.
    std::optional<QString> sketch;
    /// The index at the end of a path of flips.
    QString target;
    VertexLabels labels = VertexLabels::Numbers;
    bool colours = true;
    bool dualTree = true;
    bool sideLetters = true;
    CanvasTool tool = CanvasTool::Move;
    bool snaps = false;
    Measure measure = Measure::Ears;
    Symmetry symmetry = Symmetry::Reflection;

    Hint<Shared<Polygon>> known;
    /// The letter of the word under the pointer.
    std::optional<Index> pointed;
    Handling handling;
    std::optional<QRectF> frame;
    std::optional<std::size_t> constructionStep;
    /// Yaw and pitch of the hexagon's polyhedron. The first view keeps its corners furthest apart.
    QPointF turn{0.35, 1.2};
    /// Whether the user has asked for a count or for statistics that take a while.
    bool countsAnyway = false;
    bool visitsAll = false;

    [[nodiscard]] TriangulationQuestion question() const
    {
        return {word, outline, known, diagonals, sketch, countsAnyway};
    }
    [[nodiscard]] PolygonLook look() const { return {labels, colours, dualTree, sideLetters, tool, snaps, frame}; }
    [[nodiscard]] std::optional<std::pair<Diagonal, Diagonal>> lastFlip() const { return handling.flipped; }
    /// How far the polygon has grown, while its construction is on show.
    [[nodiscard]] std::optional<std::size_t> growth() const
    {
        return tab == "construction" ? constructionStep : std::nullopt;
    }
    bool operator==(const TriangulationState&) const = default;
};

struct ChosenTriangulation : SheetResult {
    Shared<Polygon> polygon;
    Dissection drawn;
    /// The same if that is complete, and otherwise one way to finish it.
    Triangulation triangulation;
    std::optional<std::vector<ExactPoint>> sketch;

    Shared<PolygonParts> parts;
    /// Null unless the polygon's triangulations were counted.
    const Catalogue* catalogue = nullptr;
    /// For a complete one in a catalogue.
    std::optional<Integer> index;
    /// For a partial one, where that is quick or was asked for.
    std::optional<Integer> completions;

    [[nodiscard]] bool isComplete() const { return !sketch && drawn.isComplete(); }
};

/// Draws, flips, browses and enumerates the triangulations of a polygon.
[[nodiscard]] const SheetKind& triangulationKind();
[[nodiscard]] Sheet* makeTriangulationEditor(std::shared_ptr<SheetDocument> document);

[[nodiscard]] Choices<VertexLabels> labelChoices();
[[nodiscard]] Choices<Measure> measureChoices();
[[nodiscard]] Choices<CanvasTool> toolChoices();
[[nodiscard]] Choices<Symmetry> symmetryChoices();

/// Its polygon, its diagonals and its sketch. A word that does not fit the outline stands for the shortest
/// triangulation that does.
[[nodiscard]] ChosenTriangulation chosenBy(const TriangulationQuestion& question, const JobControl& control);
/// By ear clipping, and in an outline then by Delaunay's flips.
[[nodiscard]] Triangulation finished(const Polygon& polygon, const Dissection& drawn, const JobControl& control);
/// `1–3`.
[[nodiscard]] QString nameOf(Diagonal diagonal);

} // namespace grasp::ui
