#pragma once

#include "sheets/triangulation/triangulation.h"

namespace grasp::ui {

// The ways to another polygon. Each runs on a worker, and one that is not possible changes nothing.

/// A regular polygon gets that many vertices, and a drawn one gains or loses the difference.
[[nodiscard]] Change setVertices(int vertices);
/// Absent cells give the regular polygon. The triangulation stays if it fits.
[[nodiscard]] Change setOutline(const SharedCells& outline);
/// From the bytes of a file or of the clipboard, which are fetched on the worker.
[[nodiscard]] Change readOutlineFrom(std::function<std::string()> source, std::optional<std::size_t> ring = {});

// These keep every diagonal that is still legal, and a complete triangulation stays complete.

[[nodiscard]] Change addVertexAfter(int vertex);
[[nodiscard]] Change removeVertex(int vertex);
/// From `start`, so that a diagonal which gave way during a drag comes back. `frame` is held in view.
/// A place that would make sides cross is shown as refused, and leaves the polygon as it was.
[[nodiscard]] Change moveVertex(const Shared<ChosenTriangulation>& start, int vertex, const ExactPoint& place,
                                const QRectF& frame, bool released);
/// Reads `x, y` as the next corner of a sketch, or else as the place of the chosen vertex.
[[nodiscard]] Change placeByCoordinates(const QString& text);

/// The part of the plane in which a sketch starts.
inline constexpr QRectF sketchFrame(0, 0, 16, 12);

[[nodiscard]] Change startSketch();
/// At the first corner, it closes the polygon.
[[nodiscard]] Change extendSketch(const ExactPoint& place);
[[nodiscard]] Change shortenSketch();
[[nodiscard]] std::vector<ExactPoint> cornersOfSketch(const QString& sketch);

} // namespace grasp::ui
