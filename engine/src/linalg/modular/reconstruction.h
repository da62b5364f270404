#pragma once

#include "linalg/modular/residue_matrix.h"

namespace grasp {

/// Some integer polynomials in the variables of a matrix, whose values follow from the matrix's value.
struct SampledFunction {
    std::size_t count = 0;
    /// Bounds on their total degree and on the bits of their coefficients. Samples that pass them rest on a wrong
    /// guess.
    std::size_t degree = 0;
    std::size_t bits = 0;
    /// Writes their values, modulo the matrix's prime. False if the point is unusable.
    std::function<bool(const ResidueMatrix&, std::span<ulong> values)> sample;
};

// Both recover the polynomials from their values modulo primes, on all threads. They stop as soon as degree and
// coefficients have settled. That is almost surely right, but no proof. Nothing comes back if the points keep being
// unusable, or the bounds are passed.

/// For a matrix in at most one variable.
[[nodiscard]] std::optional<std::vector<Polynomial>>
reconstructOnLine(const PolynomialMatrix& a, const SampledFunction& function, Draws& draws, const JobControl& control);
/// For several variables. It also gives nothing if the grid would take too much memory.
[[nodiscard]] std::optional<std::vector<Polynomial>>
reconstructOnGrid(const PolynomialMatrix& a, const SampledFunction& function, Draws& draws, const JobControl& control);

} // namespace grasp
