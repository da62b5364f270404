#pragma once

#include <grasp/linalg/matrix.h>
#include <grasp/precision/expansion.h>

namespace grasp {

// Lukić's methods, for a square regular matrix of real numbers and one right side. Anything else throws a domain error.

enum class EliminationMethod : std::uint8_t {
    Bareiss,      ///< Fraction-free, with exact divisions by the last pivot.
    DivisionFree, ///< Cross-multiplication, with rows rescaled by powers of two.
    Modular       ///< Residues, joined by mixed-radix conversion up to Hadamard's bound.
};

/// Cramer's rule: x_i = numerators[i] / determinant. For DivisionFree, all are some common multiple of these.
struct CramerSolution {
    Matrix x;
    Rational determinant;
    std::vector<Rational> numerators;
    std::vector<MatrixStep> steps{};
};

/// Only Bareiss records steps.
[[nodiscard]] CramerSolution solveExactly(const Matrix& matrix, const Matrix& rightSide, EliminationMethod method,
                                          std::size_t maxSteps = 0, const JobControl& control = {});

/// What the entries' denominators have that the base lacks, such as the 3 of 1/3. No expansion holds such a fraction.
[[nodiscard]] Integer factorForExpansions(const Matrix& matrix, const Matrix& rightSide, const FloatSystem& system);

/// D, then each D_i, by Bareiss's elimination on expansions. All are multiplied by factorForExpansions().
[[nodiscard]] std::vector<Expansion> cramerOnExpansions(const Matrix& matrix, const Matrix& rightSide,
                                                        const FloatSystem& system, const JobControl& control = {});

/// Gaussian elimination with partial pivoting, rounding the input and each operation.
[[nodiscard]] std::vector<MachineNumber> solveRounded(const Matrix& matrix, const Matrix& rightSide,
                                                      const Machine& machine, const JobControl& control = {});

struct IterativeSolution {
    std::vector<MachineNumber> x;
    std::size_t iterations = 0;
    /// ‖B‖, the largest sum of magnitudes in a row.
    Rational norm;
    /// No component is further than this from the solution.
    Rational errorBound;
};

/// x ← Bx + c from Jacobi's splitting, with exact dot products and the equations in the best order.
/// If ‖B‖ is not below 1, convergence cannot be promised, and a domain error says so.
[[nodiscard]] IterativeSolution solveByIteration(const Matrix& matrix, const Matrix& rightSide, const Machine& machine,
                                                 const JobControl& control = {});

} // namespace grasp
