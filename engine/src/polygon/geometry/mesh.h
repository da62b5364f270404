#pragma once

#include <grasp/polygon/triangulation.h>

#include <algorithm>

namespace grasp {

/// A triangulation by the neighbours of each vertex. They stand in the order in which the outline passes them, so two
/// that follow each other make a triangle with the vertex.
class Mesh {
public:
    explicit Mesh(const Triangulation& triangulation) : vertices_(triangulation.vertices()), around_(vertices_ + 1)
    {
        for (int v = 1; v <= vertices_; ++v) {
            around_[v] = {1, vertices_ - 1};
        }
        for (const auto [a, b] : triangulation.diagonals()) {
            around_[a].push_back(offset(a, b));
            around_[b].push_back(offset(b, a));
        }
        for (std::vector<int>& offsets : around_) {
            std::ranges::sort(offsets);
        }
    }

    [[nodiscard]] std::vector<int> neighbours(int vertex) const
    {
        std::vector<int> all = around_[vertex];
        std::ranges::transform(all, all.begin(), [&](int steps) { return moved(vertex, steps); });
        return all;
    }

    [[nodiscard]] bool joins(int a, int b) const { return std::ranges::binary_search(around_[a], offset(a, b)); }
    [[nodiscard]] bool isSide(int a, int b) const { return offset(a, b) == 1 || offset(b, a) == 1; }

    /// The third corner of the triangle on the edge that lies among the vertices on the way from `from` to `to`.
    [[nodiscard]] int apex(int from, int to) const
    {
        return moved(from, std::ranges::lower_bound(around_[from], offset(from, to))[-1]);
    }

    void replace(Diagonal old, Diagonal other)
    {
        for (const auto& [from, to] : {old, Diagonal{old.b, old.a}}) {
            around_[from].erase(std::ranges::lower_bound(around_[from], offset(from, to)));
        }
        for (const auto& [from, to] : {other, Diagonal{other.b, other.a}}) {
            around_[from].insert(std::ranges::lower_bound(around_[from], offset(from, to)), offset(from, to));
        }
    }

    [[nodiscard]] Triangulation triangulation() const
    {
        std::vector<Diagonal> diagonals;
        for (int a = 1; a <= vertices_; ++a) {
            for (const int steps : around_[a]) {
                if (a + steps <= vertices_ && !isSide(a, a + steps)) {
                    diagonals.push_back({a, a + steps});
                }
            }
        }
        return Triangulation::fromDiagonals(vertices_, std::move(diagonals));
    }

private:
    [[nodiscard]] int offset(int from, int to) const { return to > from ? to - from : to - from + vertices_; }
    [[nodiscard]] int moved(int from, int steps) const { return (from + steps - 1) % vertices_ + 1; }

    int vertices_;
    /// Each neighbour as the number of sides on the way to it.
    std::vector<std::vector<int>> around_;
};

} // namespace grasp
