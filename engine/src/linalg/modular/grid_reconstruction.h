#pragma once

#include "linalg/modular/residue_matrix.h"

namespace grasp {

/// Integer polynomials that can be worked out from the residue of a matrix, at any point.
struct SampledFunction {
    std::size_t count = 0;
    /// Bounds on their total degree and on the bits of their coefficients.
    std::size_t degree = 0;
    std::size_t bits = 0;
    /// Writes their values. False if the point is unusable.
    std::function<bool(const ResidueMatrix& a, std::span<ulong> values)> sample;
};

/// Recovers them in several variables, from their values on a simplex grid modulo primes. Their degree is taken from a
/// random line, and primes are added until the coefficients have settled. That is almost surely right, but no proof.
/// Nothing comes back if a point is unusable, or the grid would take too much memory.
[[nodiscard]] std::optional<std::vector<Polynomial>>
reconstructOnGrid(const PolynomialMatrix& a, const SampledFunction& function, Draws& draws, const JobControl& control);

} // namespace grasp
