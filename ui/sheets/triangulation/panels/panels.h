#pragma once

#include "sheets/triangulation/triangulation.h"

namespace grasp::ui {

inline constexpr int mostVerticesDerived = 200;
inline constexpr int mostVerticesPictured = 40;

/// Whether its statistics are counted without being asked for, and whether they can be counted at all.
[[nodiscard]] bool isQuickToVisit(const Catalogue& catalogue);
[[nodiscard]] bool canVisit(const Catalogue& catalogue);

[[nodiscard]] Frames polygonPanel(const Shared<ChosenTriangulation>& chosen, const PolygonLook& look,
                                  const Handling& handling, std::optional<Index> pointed,
                                  std::optional<std::size_t> growth);
[[nodiscard]] Frames finishPanel(const Shared<ChosenTriangulation>& chosen, const JobControl& control);

// The same object in other forms.

/// For a scene whose parts are the letters of the word: pointing at one lights it in every form.
[[nodiscard]] Scene linkedToPolygon(const Scene& form, std::optional<Index> pointed);
[[nodiscard]] Frames formsPanel(const Shared<ChosenTriangulation>& chosen, std::optional<Index> pointed,
                                const QString& tab);
[[nodiscard]] Frames dualTreePanel(const Shared<ChosenTriangulation>& chosen, std::optional<Index> pointed,
                                   std::optional<std::pair<Diagonal, Diagonal>> flipped);
[[nodiscard]] Frames dyckPanel(const Shared<ChosenTriangulation>& chosen, std::optional<Index> pointed);
[[nodiscard]] Frames friezePanel(const Shared<ChosenTriangulation>& chosen, std::optional<Index> pointed);
[[nodiscard]] Frames constructionPanel(const Shared<ChosenTriangulation>& chosen, std::optional<std::size_t> step);

// Counting.

[[nodiscard]] Frames statisticsPanel(const Shared<Polygon>& polygon, const Catalogue* counted, Measure measure,
                                     bool visitsAll, const Work<Frames>& work);
[[nodiscard]] Frames recurrencePanel(const Shared<Polygon>& polygon, VertexLabels labels, const JobControl& control);
[[nodiscard]] Frames classesPanel(const Shared<Polygon>& polygon, Symmetry symmetry, const JobControl& control);
[[nodiscard]] Frames flipsPanel(const Shared<ChosenTriangulation>& chosen, const QString& target, QPointF turn,
                                const JobControl& control);
[[nodiscard]] Frames pageOfAllPanel(const Shared<Polygon>& polygon, const JobControl& control);

// Geometry.

[[nodiscard]] Frames earsPanel(const Shared<ChosenTriangulation>& chosen, VertexLabels labels,
                               const JobControl& control);
[[nodiscard]] Frames delaunayPanel(const Shared<ChosenTriangulation>& chosen, VertexLabels labels,
                                   const JobControl& control);
[[nodiscard]] Frames guardsPanel(const Shared<ChosenTriangulation>& chosen, VertexLabels labels);

} // namespace grasp::ui
