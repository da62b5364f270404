#pragma once

#include "workspace/matrix_input.h"

#include <grasp/polygon/flip_graph.h>
#include <grasp/polygon/geometry.h>

#include <QRectF>

#include <mutex>

namespace grasp::ui {

/// A value that the first thread to need it works out for all.
template <typename Value>
class Once {
public:
    /// If `make` throws, as on being cancelled, the next caller tries again.
    template <typename Make>
    std::shared_ptr<const Value> get(Make make) const
    {
        std::unique_lock lock(mutex_);
        if (!value_) {
            lock.unlock();
            auto made = std::make_shared<const Value>(make());
            lock.lock();
            value_ = value_ ? value_ : std::move(made);
        }
        return value_;
    }

private:
    mutable std::mutex mutex_;
    mutable std::shared_ptr<const Value> value_;
};

/// All that stays the same while the user draws diagonals and browses triangulations.
struct Polygon {
    /// As files store it: a row of two exact numbers for each corner. Absent for a regular polygon.
    SharedCells outline;
    Outline shape;
    std::vector<Point> corners;

    Once<TriangulationStatistics> statistics;
    Once<FlipGraph> flipGraph;

    Polygon(SharedCells cells, int vertices);

    [[nodiscard]] int vertices() const { return shape.vertices(); }
    /// Null for a regular polygon, whose counts need no geometry.
    [[nodiscard]] const Outline* irregular() const { return outline ? &shape : nullptr; }
    /// Counting takes cubic time, so a large outline is only counted on request.
    [[nodiscard]] bool isQuickToCount() const;
    [[nodiscard]] bool canBeCounted() const;
    [[nodiscard]] const Catalogue& catalogue(const JobControl& control) const;

private:
    Once<Catalogue> catalogue_;
};

/// `vertices` only counts without an outline. `known` is returned if it is that polygon.
[[nodiscard]] std::shared_ptr<const Polygon> polygonOf(const SharedCells& outline, int vertices,
                                                       const std::shared_ptr<const Polygon>& known);

[[nodiscard]] std::vector<ExactPoint> storedCorners(const SharedCells& cells);
[[nodiscard]] Cells outlineCells(std::span<const ExactPoint> corners);
/// Those of a regular polygon are rounded to millionths.
[[nodiscard]] std::vector<ExactPoint> editableCorners(const Polygon& polygon);

/// A round distance that goes into the frame about twenty times.
[[nodiscard]] Rational gridStep(const QRectF& frame);
/// On the grid, or else on one that is a hundred times finer.
[[nodiscard]] ExactPoint exactPlace(QPointF place, const QRectF& frame, bool snaps);

} // namespace grasp::ui
