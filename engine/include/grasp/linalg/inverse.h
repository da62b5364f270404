#pragma once

#include <grasp/linalg/exceptions.h>
#include <grasp/linalg/matrix.h>
#include <grasp/precision/roots.h>

namespace grasp {

enum class InverseKind : std::uint8_t { MoorePenrose, Weighted, Drazin, Group, Ordinary };

enum class InverseMethod : std::uint8_t {
    Auto,          ///< Evaluation and interpolation modulo primes, for few variables.
    Faddeev,       ///< Leverrier–Faddeev, with Decell's or Greville's formula.
    Interpolation, ///< Krtolica's Algorithm 4.1, made exact. At most one variable.
    Factorization, ///< Independent rows and columns, or Cline's repeated factorization.
    Greville       ///< A column at a time. For the Moore–Penrose inverse only.
};

struct InverseOptions {
    InverseKind kind = InverseKind::MoorePenrose;
    InverseMethod method = InverseMethod::Auto;
    /// M and N of the weighted inverse: numeric, Hermitian and positive definite. A missing one is the identity.
    std::optional<Matrix> rowWeights{};
    std::optional<Matrix> columnWeights{};
    /// Steps are recorded up to this count. `Auto` has none.
    std::size_t maxSteps = 0;
    JobControl control{};
    /// Interpolation uses these first, and adds more if they are too few.
    std::vector<Rational> points{};
};

/// One defining equation, decided exactly.
struct EquationCheck {
    /// Products of A, X, M, N and I, such as `AXA`, `A^3X` and `(AX)^*`.
    std::string left;
    std::string right;
    bool holds = false;
};

struct Inverse {
    Matrix matrix;
    /// The rank of A, as a matrix of rational functions.
    std::size_t rank = 0;
    /// For the Drazin and group inverses.
    std::optional<std::size_t> index{};
    /// All of them hold: no inverse is returned unproved.
    std::vector<EquationCheck> checks{};
    std::vector<MatrixStep> steps{};
    bool stepsComplete = true;
    /// Those that interpolation used.
    std::vector<Rational> points{};
};

/// What follows A in the inverse's name, as in MatrixStep: `^†`, `^D`, `^#`.
[[nodiscard]] std::string markOf(InverseKind kind);

/// An inverse that does not exist throws a domain error that says why.
[[nodiscard]] Inverse invert(const Matrix& matrix, const InverseOptions& options = {});

struct CandidateCheck {
    std::vector<EquationCheck> checks;
    /// What the candidate is: "the Moore–Penrose inverse", "a {1,2}-inverse", "no generalized inverse".
    std::string verdict;
    /// Where the checks or the verdict do not hold.
    Exceptions exceptions{};

    [[nodiscard]] bool allHold() const;
};

[[nodiscard]] CandidateCheck checkCandidate(const Matrix& matrix, const Matrix& candidate,
                                            const InverseOptions& options = {});

/// The two sides of an equation from a check, multiplied out.
[[nodiscard]] std::pair<Matrix, Matrix> sidesOf(const EquationCheck& equation, const Matrix& matrix,
                                                const Matrix& candidate, const InverseOptions& options = {});

/// Where the formula, the rank or the index that invert() gave for this matrix does not hold.
[[nodiscard]] Exceptions exceptionsOfInverse(const Matrix& matrix, const Inverse& inverse,
                                             const JobControl& control = {});

/// Where the formula alone fails: its real poles, and those of the matrix.
[[nodiscard]] Exceptions exceptionsOf(const Matrix& matrix, const Matrix& inverse, const JobControl& control = {});

} // namespace grasp
