#pragma once

#include "linalg/matrix/step_log.h"
#include "linalg/modular/residue_matrix.h"

namespace grasp {

/// Every inverse here is the X with XAX = X whose range and null space are those of a guide matrix G.
struct InverseProblem {
    enum class Guide : std::uint8_t {
        Adjoint, ///< G = A*, or with weights N⁻¹A*M.
        Power    ///< G = A^index. With index 0, X is the ordinary inverse.
    };

    /// A with its denominators cleared, and what it was multiplied by.
    PolynomialMatrix a;
    Polynomial scale;
    Guide guide = Guide::Adjoint;
    /// Whole multiples of M and N⁻¹. A missing one is the identity, which is never formed.
    std::optional<PolynomialMatrix> rowWeights{};
    std::optional<PolynomialMatrix> inverseColumnWeights{};
    /// The product of the two multiples.
    Rational weightScale = 1;

    [[nodiscard]] bool isWeighted() const { return rowWeights || inverseColumnWeights; }
    /// C*M.
    [[nodiscard]] PolynomialMatrix adjointOfColumns(const PolynomialMatrix& c, const JobControl& control) const;
    /// N⁻¹R*.
    [[nodiscard]] PolynomialMatrix adjointOfRows(const PolynomialMatrix& r, const JobControl& control) const;
    [[nodiscard]] PolynomialMatrix adjointGuide(const JobControl& control) const;
    [[nodiscard]] RationalMatrix zeroInverse() const;
    /// From the inverse of A to that of `a`.
    [[nodiscard]] RationalMatrix unscaled(RationalMatrix inverse) const
    {
        return {std::move(inverse.top), inverse.bottom * scale};
    }
    /// For a step: a product of so many factors `a`, and of both weights so many times, as it is for A itself.
    [[nodiscard]] RationalMatrix asTyped(const PolynomialMatrix& value, std::size_t factors,
                                         std::size_t weightings = 0) const;
};

/// The inverse of the problem's `a`, neither reduced nor proved.
struct InverseCandidate {
    RationalMatrix x;
    std::size_t index = 0;
    /// Those that interpolation used.
    std::vector<Rational> points{};
};

struct FaddeevOutcome {
    InverseCandidate candidate;
    /// The last j with a coefficient a_j other than 0, which is the rank of X.
    std::size_t last = 0;
};

[[nodiscard]] FaddeevOutcome invertByFaddeev(const InverseProblem& problem, MatrixStepLog& log,
                                             const JobControl& control);
[[nodiscard]] InverseCandidate invertByFactorization(const InverseProblem& problem, MatrixStepLog& log,
                                                     const JobControl& control);

[[nodiscard]] InverseCandidate invertByColumns(const InverseProblem& problem, MatrixStepLog& log,
                                               const JobControl& control);
/// For a matrix of numbers, modulo primes until the values stay well below their product. The result may be wrong.
[[nodiscard]] FaddeevOutcome invertByFaddeevModuloPrimes(const InverseProblem& problem, Draws& draws,
                                                         const JobControl& control);

/// The rank of X and the index, at all but special values of the variables.
struct GenericStructure {
    std::size_t rank = 0;
    std::size_t index = 0;
};

/// As one residue of A shows it. At a random point that is almost surely right.
[[nodiscard]] GenericStructure structureAt(const ResidueMatrix& a, InverseProblem::Guide guide,
                                           const JobControl& control);
[[nodiscard]] GenericStructure exactStructure(const InverseProblem& problem, const JobControl& control);
/// Those of A^0, A^1 and so on, up to the first that repeats.
[[nodiscard]] Indices ranksOfPowers(const PolynomialMatrix& a, const JobControl& control);
/// A bound on the degree of d and of d·X, where d is the product of the nonzero eigenvalues of GA.
[[nodiscard]] std::size_t degreeOfInverse(const InverseProblem& problem, const GenericStructure& structure);

/// The points given are used first. With draws it stops as soon as the interpolant fits one more point, and the result
/// may be missing or fail its proof. Without, it takes as many points as the degree can need.
[[nodiscard]] std::optional<InverseCandidate> invertByInterpolation(const InverseProblem& problem,
                                                                    std::span<const Rational> points,
                                                                    std::optional<Draws> draws, MatrixStepLog& log,
                                                                    const JobControl& control);
/// For a matrix without roots. With unlucky draws or too large a grid, the result is missing or fails its proof.
[[nodiscard]] std::optional<InverseCandidate> invertByResidues(const InverseProblem& problem, Draws& draws,
                                                               const JobControl& control);

} // namespace grasp
