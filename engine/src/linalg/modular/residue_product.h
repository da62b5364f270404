#pragma once

#include "linalg/modular/residue_matrix.h"

namespace grasp {

/// `b` is at least as long as `a`.
[[nodiscard]] ulong dotProduct(std::span<const ulong> a, const ulong* b, nmod_t modulus);

/// With products of whole words.
[[nodiscard]] ResidueMatrix scalarProduct(const ResidueMatrix& left, const ResidueMatrix& right);

/// Whether this processor has AVX2.
[[nodiscard]] bool hasVectorProduct();
/// With products of half residues, four to an instruction. Only for a processor that has it.
[[nodiscard]] ResidueMatrix vectorProduct(const ResidueMatrix& left, const ResidueMatrix& right);

} // namespace grasp
