#include "core/text.h"

#include <grasp/core/limits.h>
#include <grasp/polygon/counting.h>
#include <grasp/polygon/enumeration.h>
#include <grasp/polygon/flip_graph.h>

#include <algorithm>
#include <cmath>

namespace grasp {
namespace {

/// One round of stress majorization: each node moves to where its distances to all others would be best kept.
void relax(std::vector<Point>& places, const std::vector<std::vector<int>>& distances, double unit)
{
    for (std::size_t i = 0; i < places.size(); ++i) {
        Point sum;
        double weights = 0;
        for (std::size_t j = 0; j < places.size(); ++j) {
            if (j != i) {
                const Point away{places[i].x - places[j].x, places[i].y - places[j].y};
                const double stretch =
                    unit * distances[i][j] / std::max(std::sqrt(away.x * away.x + away.y * away.y), 1e-6);
                const double weight = 1.0 / (distances[i][j] * distances[i][j]);
                sum = {sum.x + weight * (places[j].x + stretch * away.x),
                       sum.y + weight * (places[j].y + stretch * away.y)};
                weights += weight;
            }
        }
        places[i] = {sum.x / weights, sum.y / weights};
    }
}

void pushApart(std::vector<Point>& places)
{
    for (std::size_t i = 0; i < places.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            const Point away{places[i].x - places[j].x, places[i].y - places[j].y};
            if (const double square = away.x * away.x + away.y * away.y; square < 1) {
                const double push = (1 / std::max(std::sqrt(square), 1e-6) - 1) / 2;
                places[i] = {places[i].x + push * away.x, places[i].y + push * away.y};
                places[j] = {places[j].x - push * away.x, places[j].y - push * away.y};
            }
        }
    }
}

} // namespace

FlipGraph::FlipGraph(int vertices, const JobControl& control)
{
    const Integer count = triangulationCount(vertices);
    requireWithin(vertices, limits::flipGraphVertices, "the polygon of a whole flip graph", "corner");
    forEachTriangulation(vertices, {1, count}, EnumerationMethod::Words,
                         [this](std::string_view word) { nodes_.push_back(Triangulation::fromWord(word)); });
    joinNodes(control);
}

FlipGraph::FlipGraph(const Catalogue& catalogue, const JobControl& control)
{
    const Integer most = triangulationCount(limits::flipGraphVertices);
    requireWithin(Rational(catalogue.count()).toDouble(), *most.toInt64(), "a whole flip graph", "node");
    catalogue.forEach({1, catalogue.count()}, [this](const Triangulation& each) { nodes_.push_back(each); });
    joinNodes(control);
}

void FlipGraph::joinNodes(const JobControl& control)
{
    for (const Triangulation& node : nodes_) {
        control.report(static_cast<double>(neighbours_.size()) / static_cast<double>(size()));
        std::vector<std::size_t>& adjacent = neighbours_.emplace_back();
        for (const Diagonal diagonal : node.diagonals()) {
            const Triangulation flipped = node.flipped(diagonal);
            const auto found = std::ranges::lower_bound(nodes_, flipped.word(), std::greater(), &Triangulation::word);
            if (found != nodes_.end() && *found == flipped) {
                adjacent.push_back(found - nodes_.begin());
            }
        }
    }
}

std::vector<int> FlipGraph::distancesFrom(std::size_t k) const
{
    std::vector<int> distances(size(), -1);
    distances[k] = 0;
    std::vector<std::size_t> queue{k};
    for (std::size_t next = 0; next < queue.size(); ++next) {
        for (const std::size_t neighbour : neighbours_[queue[next]]) {
            if (distances[neighbour] < 0) {
                distances[neighbour] = distances[queue[next]] + 1;
                queue.push_back(neighbour);
            }
        }
    }
    return distances;
}

std::vector<std::size_t> FlipGraph::shortestPath(std::size_t from, std::size_t to) const
{
    const std::vector<int> distances = distancesFrom(to);
    std::vector<std::size_t> path{from};
    while (path.back() != to) {
        path.push_back(std::ranges::min(neighbours_[path.back()], {}, [&](std::size_t k) { return distances[k]; }));
    }
    return path;
}

int FlipGraph::diameter() const
{
    int longest = 0;
    for (std::size_t k = 0; k < size(); ++k) {
        longest = std::max(longest, std::ranges::max(distancesFrom(k)));
    }
    return longest;
}

std::vector<std::vector<std::size_t>> FlipGraph::layers() const
{
    // Such a rotation moves a + forwards in the word, so it always leads to a higher index.
    std::vector<std::size_t> depths(size());
    std::vector<std::vector<std::size_t>> layers;
    for (std::size_t k = 0; k < size(); ++k) {
        for (const std::size_t other : neighbours_[k]) {
            depths[k] = std::max(depths[k], other < k ? depths[other] + 1 : 0);
        }
        layers.resize(std::max(layers.size(), depths[k] + 1));
        layers[depths[k]].push_back(k);
    }
    constexpr int rounds = 12;
    std::vector<double> places(size());
    const auto pull = [&](std::size_t k) {
        double sum = 0;
        for (const std::size_t other : neighbours_[k]) {
            sum += places[other];
        }
        return sum / static_cast<double>(std::max<std::size_t>(neighbours_[k].size(), 1));
    };
    for (int round = 0; round < rounds; ++round) {
        for (std::vector<std::size_t>& layer : layers) {
            if (round > 0) {
                std::ranges::stable_sort(layer, {}, pull);
            }
            for (std::size_t k = 0; k < layer.size(); ++k) {
                places[layer[k]] = static_cast<double>(k) - static_cast<double>(layer.size() - 1) / 2;
            }
        }
    }
    return layers;
}

std::vector<Point> FlipGraph::layout(double aspect, const JobControl& control) const
{
    constexpr std::size_t mostNodesPlaced = 1500;
    constexpr int rounds = 120;
    requireWithin(static_cast<double>(size()), mostNodesPlaced, "the drawing of a flip graph", "node");
    std::vector<Point> places(size());
    if (size() == 1) {
        return places;
    }
    std::vector<std::vector<int>> distances;
    for (std::size_t k = 0; k < size(); ++k) {
        distances.push_back(distancesFrom(k));
        // Starting from the sum of the diagonals' midpoints lets the polygon's symmetry show in the result.
        const std::vector<Point> corners = regularPolygon(nodes_[k].vertices());
        places[k] = {1e-3 * std::sin(k), 1e-3 * std::cos(k)};
        for (const auto [a, b] : nodes_[k].diagonals()) {
            places[k] = {places[k].x + corners[a - 1].x + corners[b - 1].x,
                         places[k].y + corners[a - 1].y + corners[b - 1].y};
        }
    }
    const double unit = std::max(1.2, 0.27 * std::sqrt(size()) * 5 / nodes_[0].vertices());
    for (int round = 0; round < rounds; ++round) {
        control.poll();
        relax(places, distances, unit);
    }
    for (Point& place : places) {
        place = {place.x * std::sqrt(aspect), place.y / std::sqrt(aspect)};
    }
    for (int round = 0; round < rounds; ++round) {
        control.poll();
        pushApart(places);
    }
    return places;
}

} // namespace grasp
