#include "polygon/outline_triangulations.h"

#include <grasp/core/error.h>
#include <grasp/polygon/catalogue.h>
#include <grasp/polygon/counting.h>
#include <grasp/polygon/geometry.h>

namespace grasp {

Catalogue::Catalogue(int vertices) : corners_(regularPolygon(vertices)), count_(triangulationCount(vertices)) {}

Catalogue::Catalogue(Outline outline, const JobControl& control) : Catalogue(std::move(outline), Dissection(), control)
{
}

Catalogue::Catalogue(Outline outline, const Dissection& kept, const JobControl& control)
    : drawn_(std::make_shared<OutlineTriangulations>(std::move(outline), kept, control)),
      corners_(drawn_->outline().approximateCorners()),
      count_(drawn_->count()),
      complete_(count_ == triangulationCount(vertices()))
{
}

bool Catalogue::holds(const Triangulation& triangulation) const
{
    return drawn_ ? drawn_->holds(triangulation) : triangulation.vertices() == vertices();
}

Triangulation Catalogue::at(const Integer& index, const JobControl& control) const
{
    return complete_ ? triangulationAt(vertices(), index) : drawn_->at(index, control);
}

Integer Catalogue::indexOf(const Triangulation& triangulation, const JobControl& control) const
{
    if (triangulation.vertices() != vertices()) {
        throw Error(ErrorKind::Domain, "this triangulation has " + std::to_string(triangulation.vertices()) +
                                           " vertices, not " + std::to_string(vertices()));
    }
    return complete_ ? grasp::indexOf(triangulation) : drawn_->indexOf(triangulation, control);
}

Triangulation Catalogue::shortest(const JobControl& control) const
{
    if (!drawn_) {
        return Outline::regular(vertices()).shortest(control);
    }
    std::vector<Diagonal> diagonals = drawn_->kept().diagonals();
    for (const Face& face : Dissection(vertices(), diagonals).faces()) {
        for (const auto [a, b] : drawn_->outline().part(face).shortest(control).diagonals()) {
            diagonals.push_back({face[a - 1], face[b - 1]});
        }
    }
    return Triangulation::fromDiagonals(vertices(), std::move(diagonals));
}

void Catalogue::forEach(const IndexRange& range, const std::function<void(const Triangulation&)>& visit,
                        const JobControl& control) const
{
    if (!complete_) {
        drawn_->forEach(range, visit, control);
        return;
    }
    const auto visitWord = [&](std::string_view word) { visit(Triangulation::fromWord(word)); };
    forEachTriangulation(vertices(), range, EnumerationMethod::Words, visitWord, control);
}

TriangulationStatistics Catalogue::statistics(const IndexRange& range, const JobControl& control,
                                              const StatisticsObserver& observer) const
{
    return complete_ ? statisticsOf(vertices(), range, control, observer)
                     : drawn_->statistics(range, control, observer);
}

void requireInside(const Outline& outline, const Dissection& dissection)
{
    for (const Diagonal diagonal : dissection.diagonals()) {
        if (const std::optional<std::string> obstacle = outline.obstacleTo(diagonal)) {
            throw Error(ErrorKind::Domain, toString(diagonal) + " is no diagonal: " + *obstacle);
        }
    }
}

Integer completionsOf(const Dissection& dissection, const Outline* outline, const JobControl& control)
{
    Integer product = 1;
    for (const Face& face : dissection.faces()) {
        if (face.size() > 3) {
            product *= outline ? Catalogue(outline->part(face), control).count()
                               : triangulationCount(static_cast<int>(face.size()));
        }
    }
    return product;
}

} // namespace grasp
