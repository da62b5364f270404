#pragma once

#include <grasp/linalg/eigenvalues.h>

namespace grasp {

// These take a matrix without variables. A number is given in closed form if its eigenvalue has degree 1 or 2, and
// otherwise as decimals, each within one unit of the last digit of its real or its imaginary part, whichever is larger.

struct DecompositionOptions {
    std::size_t digits = 17;
    /// If not, all numbers are decimals.
    bool closedForms = true;
    JobControl control{};
};

struct Eigenspace {
    Eigenvalue value;
    /// Its columns are a basis.
    Grid<Expression> vectors;
};

/// In the order of eigenvalues(). For a complex matrix that is not Hermitian, all must have closed forms.
[[nodiscard]] std::vector<Eigenspace> eigenspaces(const Matrix& matrix, const DecompositionOptions& options = {});

/// A = U·diag(values)·V*, with as many orthonormal columns in U and V as the rank.
struct SingularValueDecomposition {
    Grid<Expression> u;
    /// Positive, the largest first, and each as often as it occurs.
    std::vector<Expression> values;
    Grid<Expression> v;
    /// Whether no number is rounded.
    bool exact = true;
};

[[nodiscard]] SingularValueDecomposition singularValues(const Matrix& matrix, const DecompositionOptions& options = {});

} // namespace grasp
