#pragma once

#include "linalg/modular/residue_matrix.h"

namespace grasp {

/// The two factors that elimination leaves in one matrix. The lower has ones on its diagonal.
enum class Triangle : std::uint8_t { Lower, Upper };

/// Multiplies `unknowns` from the left by the inverse of one factor, which must be regular.
void substitute(const ResidueMatrix& factors, Triangle triangle, ResidueMatrix& unknowns);

} // namespace grasp
