#pragma once

#include <grasp/linalg/exceptions.h>

namespace grasp {

struct RowReduction {
    /// The reduced row echelon form.
    Matrix matrix;
    /// The columns that hold a leading one.
    std::vector<std::size_t> pivots;
    std::vector<MatrixStep> steps{};
    bool stepsComplete = true;
};

/// Steps are those of Gauss and Jordan, and are recorded up to `maxSteps`.
[[nodiscard]] RowReduction reduceRows(const Matrix& matrix, std::size_t maxSteps = 0, const JobControl& control = {});

/// Where the reduced form, and so the bases below, may not hold.
[[nodiscard]] Exceptions exceptionsOfReduction(const Matrix& matrix, const JobControl& control = {});

/// Each is a matrix whose columns are a basis, or nothing for the zero space.
struct Subspaces {
    std::size_t rank = 0;
    /// The range of A, by its pivot columns, and that of A*, by the rows of the reduced form.
    std::optional<Matrix> column;
    std::optional<Matrix> row;
    /// Of A and of A*, with one vector for each free unknown.
    std::optional<Matrix> null;
    std::optional<Matrix> leftNull;
};

[[nodiscard]] Subspaces subspacesOf(const Matrix& matrix, const JobControl& control = {});
[[nodiscard]] std::optional<Matrix> nullSpaceOf(const Matrix& matrix, const JobControl& control = {});

/// A = core + nilpotent, where the core has an index of at most 1 and both products of the two are zero.
struct CoreNilpotent {
    /// Of A^0, A^1 and so on, up to the first that repeats.
    std::vector<std::size_t> ranks;
    Matrix drazin;
    Matrix core;
    Matrix nilpotent;

    [[nodiscard]] std::size_t index() const { return ranks.size() - 2; }
};

[[nodiscard]] CoreNilpotent splitCore(const Matrix& square, const JobControl& control = {});

} // namespace grasp
