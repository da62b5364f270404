#pragma once

#include <grasp/polygon/triangulation.h>

namespace grasp {

// Triangulations of a convex polygon are numbered from 1, starting at b…b+…+ and going down lexicographically.
// A vertex count below 3 or an index out of range throws a domain error.

enum class Symmetry : std::uint8_t {
    None,
    Rotation,
    Reflection ///< Rotations included.
};

[[nodiscard]] Integer triangulationCount(int vertices, Symmetry upTo = Symmetry::None);
[[nodiscard]] Triangulation triangulationAt(int vertices, const Integer& index);
[[nodiscard]] Integer indexOf(const Triangulation& triangulation);

/// Uniform from 1 to `count`. A seed gives the same index on every machine.
[[nodiscard]] Integer randomIndex(const Integer& count, std::uint64_t seed);

} // namespace grasp
