#pragma once

#include "linalg/inverse/product_plan.h"

namespace grasp {

/// Decides equations in few variables, far sooner than by multiplying out. With its denominators cleared, an equation
/// says that a matrix of integer polynomials is zero. Norms bound their degree and coefficients, and a polynomial that
/// vanishes on the simplex grid of its degree, modulo primes whose product exceeds its coefficients, is zero. So any
/// primes will do, and none is unlucky.
[[nodiscard]] std::vector<bool> holdByResidues(std::span<const MatrixEquation> equations, const Alphabet& alphabet,
                                               const JobControl& control);

} // namespace grasp
