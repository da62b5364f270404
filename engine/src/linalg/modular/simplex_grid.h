#pragma once

#include "linalg/modular/residue_matrix.h"

namespace grasp {

/// The points whose coordinates are whole, not negative, and add up to at most a degree. They are also the exponents of
/// the monomials of that degree, and a polynomial of that degree is fixed by its values on them, however they are
/// shifted.
class SimplexGrid {
public:
    /// The points that differ only in their first coordinate, which runs from 0.
    struct Line {
        /// The first point, and its place among all.
        std::vector<ulong> start;
        std::size_t place = 0;
        std::size_t length = 0;
    };

    /// Only lines are stored, so it is cheap in one variable.
    SimplexGrid(std::size_t variables, std::size_t degree);

    [[nodiscard]] const std::vector<Line>& lines() const { return lines_; }
    [[nodiscard]] std::size_t size() const { return lines_.back().place + lines_.back().length; }
    /// One for each point, in their order.
    [[nodiscard]] std::vector<std::vector<ulong>> points() const;

    /// For each axis, the runs of places whose points differ only along it.
    using Fibres = std::vector<std::vector<Indices>>;
    [[nodiscard]] Fibres fibres() const;

private:
    std::vector<Line> lines_;
};

/// Row k holds the values of some polynomials at `origin` + point k, and then their coefficients of monomial k.
void interpolateOnGrid(ResidueMatrix& rows, const SimplexGrid::Fibres& fibres, std::span<const ulong> origin);

} // namespace grasp
