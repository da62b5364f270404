#pragma once

#include <grasp/polygon/dissection.h>
#include <grasp/polygon/enumeration.h>
#include <grasp/polygon/outline.h>

#include <memory>

namespace grasp {

class OutlineTriangulations;

/// The numbered triangulations of a regular polygon, or those that fit inside an outline, in the same order.
/// Copies are cheap and safe to share between threads.
class Catalogue {
public:
    explicit Catalogue(int vertices = 3);
    explicit Catalogue(Outline outline, const JobControl& control = {});
    /// Only those that have all the diagonals of `kept`.
    Catalogue(Outline outline, const Dissection& kept, const JobControl& control);

    [[nodiscard]] int vertices() const { return static_cast<int>(corners_.size()); }
    [[nodiscard]] const std::vector<Point>& corners() const { return corners_; }
    [[nodiscard]] const Integer& count() const { return count_; }
    /// Whether every triangulation fits, as in any convex polygon.
    [[nodiscard]] bool isComplete() const { return complete_; }
    [[nodiscard]] bool holds(const Triangulation& triangulation) const;

    // An index out of range, or a triangulation that it does not hold, throws a domain error.
    [[nodiscard]] Triangulation at(const Integer& index, const JobControl& control = {}) const;
    [[nodiscard]] Integer indexOf(const Triangulation& triangulation, const JobControl& control = {}) const;
    [[nodiscard]] Triangulation shortest(const JobControl& control = {}) const;

    void forEach(const IndexRange& range, const std::function<void(const Triangulation&)>& visit,
                 const JobControl& control = {}) const;
    [[nodiscard]] TriangulationStatistics statistics(const IndexRange& range, const JobControl& control = {},
                                                     const StatisticsObserver& observer = {}) const;

private:
    std::shared_ptr<const OutlineTriangulations> drawn_;
    std::vector<Point> corners_;
    Integer count_;
    bool complete_ = true;
};

} // namespace grasp
