#include "linalg/modular/exact_rank.h"

#include "linalg/matrix/elimination.h"
#include "linalg/modular/residue_matrix.h"

#include <algorithm>

namespace grasp {

std::size_t exactRank(const PolynomialMatrix& matrix, const JobControl& control)
{
    // A residue can only lose rank, so a full one settles it.
    const std::size_t full = std::min(matrix.rows(), matrix.columns());
    Draws draws(1);
    if (hasResidues(matrix) && ResidueMatrix::atRandomPoint(matrix, draws).rank() == full) {
        return full;
    }
    return eliminate(isSlender(matrix) ? smallerGram(matrix, control) : matrix, Sweep::Down, control).rank();
}

} // namespace grasp
