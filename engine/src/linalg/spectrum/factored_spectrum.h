#pragma once

#include "linalg/matrix/matrix_access.h"

#include <grasp/linalg/eigenvalues.h>

namespace grasp {

struct FactoredEigenvalue {
    Eigenvalue value;
    /// The coefficients of its irreducible polynomial, from the constant up.
    std::vector<Integer> factor;
};

/// As eigenvalues() gives them.
[[nodiscard]] std::vector<FactoredEigenvalue> factoredEigenvalues(const Matrix& matrix, std::size_t digits,
                                                                  const JobControl& control);

} // namespace grasp
