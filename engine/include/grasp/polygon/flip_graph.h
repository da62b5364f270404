#pragma once

#include <grasp/core/job_control.h>
#include <grasp/polygon/catalogue.h>

namespace grasp {

/// The graph of the associahedron. Node k is the triangulation with the index k + 1.
class FlipGraph {
public:
    explicit FlipGraph(int vertices, const JobControl& control = {});
    /// The part of it that a catalogue holds, numbered as there.
    FlipGraph(const Catalogue& catalogue, const JobControl& control);

    [[nodiscard]] std::size_t size() const { return nodes_.size(); }
    [[nodiscard]] const Triangulation& node(std::size_t k) const { return nodes_[k]; }
    [[nodiscard]] std::span<const std::size_t> neighbours(std::size_t k) const { return neighbours_[k]; }

    [[nodiscard]] std::vector<int> distancesFrom(std::size_t k) const;
    /// Both ends included.
    [[nodiscard]] std::vector<std::size_t> shortestPath(std::size_t from, std::size_t to) const;
    [[nodiscard]] int diameter() const;

    /// Places that follow the flip distances and lie at least about 1 apart, in a shape `aspect` times as wide as high.
    [[nodiscard]] std::vector<Point> layout(double aspect, const JobControl& control = {}) const;

    /// Tamari's order: each rotation to the left leads to a later layer. Within a layer, neighbours stand near.
    [[nodiscard]] std::vector<std::vector<std::size_t>> layers() const;

private:
    void joinNodes(const JobControl& control);

    std::vector<Triangulation> nodes_;
    std::vector<std::vector<std::size_t>> neighbours_;
};

} // namespace grasp
