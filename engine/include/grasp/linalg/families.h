#pragma once

#include <grasp/linalg/matrix.h>

namespace grasp {

/// Which of Penrose's equations the members of a family meet, besides the first.
struct PenroseSet {
    bool second = false;
    bool third = false;
    bool fourth = false;

    /// Reads `1,3` or `{1,3}`. Nothing unless it lists the first equation, and each at most once.
    [[nodiscard]] static std::optional<PenroseSet> read(std::string_view text);
    /// `1,3`.
    [[nodiscard]] std::string toString() const;
    bool operator==(const PenroseSet&) const = default;
};

/// All inverses that meet some of the equations.
struct InverseFamily {
    /// Each choice of the parameters gives another member, and zeros give the Moore–Penrose inverse.
    /// For a complex matrix the parameters range over the complex numbers.
    Matrix matrix;
    /// As few as can be: z1, z2 and so on, or with another letter if the matrix has those.
    std::vector<std::string> parameters;
    std::size_t rank = 0;
};

/// The equations are proved for all values of the parameters.
[[nodiscard]] InverseFamily familyOfInverses(const Matrix& matrix, PenroseSet equations,
                                             const JobControl& control = {});

} // namespace grasp
