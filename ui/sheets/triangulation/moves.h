#pragma once

#include "sheets/triangulation/triangulation.h"

namespace grasp::ui {

// The ways to another triangulation of a polygon. Each runs on a worker, and one that is not possible changes nothing.

/// Writes a polygon and its diagonals into the state.
void record(TriangulationState& state, const Shared<Polygon>& polygon, const Dissection& drawn,
            const JobControl& control);

[[nodiscard]] Change goToIndex(const Integer& index);
/// Wraps around at both ends.
[[nodiscard]] Change stepBy(int steps);
[[nodiscard]] Change goToRandom();
[[nodiscard]] Change goToShortest();
/// One of another size brings its own regular polygon.
[[nodiscard]] Change goTo(const Triangulation& triangulation);
[[nodiscard]] Change goToText(const QString& text);

/// Why the two vertices cannot be joined, as a sentence. Empty if they can.
[[nodiscard]] QString obstacleBetween(const ChosenTriangulation& chosen, int from, int to);
[[nodiscard]] Change drawDiagonal(int from, int to);
[[nodiscard]] Change eraseDiagonal(Diagonal diagonal);
[[nodiscard]] Change eraseAllDiagonals();
[[nodiscard]] Change flipDiagonal(Diagonal diagonal);

enum class Finish : std::uint8_t { Ears, Delaunay, Shortest, Random };
/// Keeps what is drawn.
[[nodiscard]] Change finishBy(Finish method);

} // namespace grasp::ui
