#pragma once

#include "expression/rational/generators.h"

namespace grasp {

/// Rewrites numerators and their common denominator, which comes last, from generators to what a textbook prints:
/// sin(q1+q2) or cos(t)^2 in place of tangents, and exp(2*t) in place of a power. The quotients stay the same, and
/// gain the points where a tangent is infinite. The names of the new ring meet equations, so it only serves to write.
[[nodiscard]] std::vector<Polynomial> inTextbookForm(std::vector<Polynomial> parts);

/// The same for one quotient in lowest terms. A root goes back into the denominator if that lowers its degree.
[[nodiscard]] RationalFunction inTextbookForm(RationalFunction function);

/// For each tangent in the ring, the cosine that vanishes where it is infinite, in a ring of its own.
[[nodiscard]] std::vector<Polynomial> polesOfTangents(const Ring& ring);

} // namespace grasp
