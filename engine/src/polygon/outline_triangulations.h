#pragma once

#include <grasp/polygon/dissection.h>
#include <grasp/polygon/enumeration.h>
#include <grasp/polygon/outline.h>

namespace grasp {

/// Counts and numbers the triangulations that an outline admits and that keep some diagonals, in the order that a
/// convex polygon's have.
class OutlineTriangulations {
public:
    OutlineTriangulations(Outline outline, Dissection kept, const JobControl& control);

    [[nodiscard]] const Outline& outline() const { return outline_; }
    [[nodiscard]] const Dissection& kept() const { return kept_; }
    [[nodiscard]] bool holds(const Triangulation& triangulation) const;
    [[nodiscard]] const Integer& count() const { return inside_(1, outline_.vertices()); }
    [[nodiscard]] Triangulation at(const Integer& index, const JobControl& control = {}) const;
    /// A triangulation that the outline does not admit throws a domain error.
    [[nodiscard]] Integer indexOf(const Triangulation& triangulation, const JobControl& control = {}) const;

    void forEach(const IndexRange& range, const std::function<void(const Triangulation&)>& visit,
                 const JobControl& control = {}) const;
    [[nodiscard]] TriangulationStatistics statistics(const IndexRange& range, const JobControl& control = {},
                                                     const StatisticsObserver& observer = {}) const;

private:
    class Walk;

    Outline outline_;
    Dissection kept_;
    /// For i < k, the triangulations of the part from corner i to corner k.
    Grid<Integer> inside_;
};

} // namespace grasp
