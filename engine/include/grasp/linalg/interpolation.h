#pragma once

#include <grasp/linalg/inverse.h>

namespace grasp {

/// Reads `1, 2, -1/2`. A syntax error's span lies in `text`.
[[nodiscard]] std::vector<Rational> readPoints(std::string_view text);

/// Krtolica's Algorithm 4.1 as the thesis has it: the polynomials through the inverses at `options.points`.
/// That is the inverse only if it is a polynomial of a low enough degree, which checkCandidate() can tell.
[[nodiscard]] Matrix interpolateAsPublished(const Matrix& matrix, const InverseOptions& options);

/// For a polynomial in one variable, the matrix that goes with each power, from the constant up.
[[nodiscard]] std::optional<std::vector<Matrix>> coefficientMatrices(const Matrix& matrix);

} // namespace grasp
