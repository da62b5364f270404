#include "linalg/inverse/proof.h"
#include "linalg/inverse/question.h"
#include "linalg/matrix/elimination.h"
#include "linalg/modular/exact_rank.h"
#include "linalg/modular/residue_matrix.h"

#include <algorithm>

namespace grasp {
namespace {

void logPreparation(const InverseQuestion& question, const InverseProblem& problem, MatrixStepLog& log,
                    const JobControl& control)
{
    if (question.isComplex()) {
        log.add([&] {
            return MatrixStep{
                "Real form",
                "each entry p + iq becomes the block [p −q; q p], and the inverse is read back the same way",
                {shown("A", question.a())}};
        });
    }
    if (problem.guide != InverseProblem::Guide::Power) {
        return;
    }
    log.add([&] {
        MatrixStep step{"Ranks of the powers", "the index is the power at which the rank stops falling"};
        const Indices ranks = ranksOfPowers(problem.a, control);
        for (std::size_t k = 0; k < ranks.size(); ++k) {
            const auto number = static_cast<std::int64_t>(question.rankFromRealForm(ranks[k]));
            step.shown.push_back(shown("rank A^{" + std::to_string(k) + "}", Polynomial(ringOf(problem.a), number)));
        }
        return step;
    });
}

/// Whether the inverse is likely to hold a good part of all monomials of its degree. It does once there are far more
/// entries that vary than variables.
bool suitsGrid(const PolynomialMatrix& a)
{
    constexpr std::size_t mostVariables = 5;
    const std::size_t variables = ringOf(a)->variables().size();
    const auto varying = static_cast<std::size_t>(std::ranges::count(a.values(), false, &Polynomial::isConstant));
    const std::size_t shorter = std::min(a.rows(), a.columns());
    return hasResidues(a) && variables <= mostVariables && shorter > 2 && varying >= 2 * variables &&
           degreeOf(a) <= 2 * shorter;
}

std::optional<InverseCandidate> invertFastest(const InverseProblem& problem, Draws& draws, const JobControl& control)
{
    const PolynomialMatrix& a = problem.a;
    if (hasResidues(a) && ringOf(a)->variables().size() <= 1) {
        return invertByResidues(problem, draws, control);
    }
    if (suitsGrid(a)) {
        if (auto found = invertByResidues(problem, draws, control)) {
            return found;
        }
    }
    // Faddeev's denominator is the smallest that can be foreseen, but a regular matrix need not be squared first.
    if (hasResidues(a) && a.rows() == a.columns() && ResidueMatrix::atRandomPoint(a, draws).rank() == a.rows()) {
        return InverseCandidate{solveRegular(a, identityMatrix(ringOf(a), a.rows()), control)};
    }
    MatrixStepLog silent;
    return invertByFaddeev(problem, silent, control).candidate;
}

/// With draws, the result may be wrong or missing. Without, nothing is left to chance.
std::optional<InverseCandidate> runMethod(const InverseQuestion& question, const InverseOptions& options,
                                          std::optional<Draws> draws, MatrixStepLog& log, const JobControl& control)
{
    const InverseProblem problem = question.problem(control);
    logPreparation(question, problem, log, control);
    switch (options.method) {
    case InverseMethod::Auto:
        return draws ? invertFastest(problem, *draws, control) : invertByFactorization(problem, log, control);
    case InverseMethod::Interpolation: return invertByInterpolation(problem, options.points, draws, log, control);
    case InverseMethod::Greville: return invertByColumns(problem, log, control);
    case InverseMethod::Faddeev: return invertByFaddeev(problem, log, control).candidate;
    case InverseMethod::Factorization: return invertByFactorization(problem, log, control);
    }
    throw std::logic_error("a method of inversion is unknown");
}

/// AX is a projector, so its trace is its rank: a small whole number, which any one residue gives away.
std::size_t rankOfProjector(const RationalMatrix& a, const RationalMatrix& x)
{
    Draws draws(1);
    while (true) {
        const nmod_t prime = draws.prime();
        const std::vector<ulong> point = draws.residues(ringOf(a.top)->slots(), prime);
        const ulong divisor = nmod_mul(a.bottom.residueAt(point, prime), x.bottom.residueAt(point, prime), prime);
        if (divisor != 0) {
            const ulong sum =
                ResidueMatrix::at(a.top, point, prime).traceOfProduct(ResidueMatrix::at(x.top, point, prime));
            return nmod_div(sum, divisor, prime);
        }
    }
}

bool existsAtIndex(InverseKind kind, std::size_t index)
{
    return kind == InverseKind::Drazin || index <= (kind == InverseKind::Group ? 1U : 0U);
}

[[noreturn]] void refuseKind(InverseKind kind, std::size_t index, std::size_t rank, std::size_t order)
{
    if (kind == InverseKind::Group) {
        throw Error(ErrorKind::Domain, "the index is " + std::to_string(index) +
                                           ", and a group inverse needs at most 1; the Drazin inverse exists");
    }
    throw Error(ErrorKind::Domain, "the matrix is singular, with rank " + std::to_string(rank) + " of " +
                                       std::to_string(order) + "; the Moore–Penrose inverse exists");
}

/// The defining equations, if all hold and no lower index would do.
std::optional<std::vector<EquationCheck>> prove(InverseKind kind, std::size_t index, const Alphabet& alphabet,
                                                const JobControl& control)
{
    std::vector<MatrixEquation> equations = definingEquations(kind, index);
    const std::size_t defining = equations.size();
    if (index > 0) {
        equations.push_back(indexEquation(index - 1));
    }
    std::vector<EquationCheck> checks = decide(equations, alphabet, control);
    const bool indexIsLeast = index == 0 || !checks.back().holds;
    checks.resize(defining);
    if (!indexIsLeast || !std::ranges::all_of(checks, &EquationCheck::holds)) {
        return std::nullopt;
    }
    return checks;
}

/// Nothing if the draws were unlucky.
std::optional<Inverse> attemptInverse(const InverseQuestion& question, const InverseOptions& options,
                                      const std::optional<Draws>& draws)
{
    constexpr double methodShare = 0.6;
    const JobControl& control = options.control;
    const RationalMatrix& a = question.a();
    Inverse inverse;
    MatrixStepLog log(inverse.steps, options.method == InverseMethod::Auto ? 0 : options.maxSteps);
    auto found = runMethod(question, options, draws, log, control.part(0, methodShare));
    if (!found || found->x.bottom.isZero()) {
        return std::nullopt;
    }
    control.report(methodShare);
    const std::size_t index = found->index;
    RationalMatrix x =
        RationalMatrix::reduced(scaled(std::move(found->x.top), a.bottom), std::move(found->x.bottom), control);

    // An inverse that cannot exist is proved as Drazin's, which shows the index that rules it out.
    const bool exists = existsAtIndex(options.kind, index);
    auto checks =
        prove(exists ? options.kind : InverseKind::Drazin, index, question.alphabet(x), control.part(methodShare, 1));
    if (!checks) {
        return std::nullopt;
    }
    inverse.rank =
        question.rankFromRealForm(index > 1 || !hasResidues(a.top) ? exactRank(a.top, control) : rankOfProjector(a, x));
    if (!exists) {
        refuseKind(options.kind, index, inverse.rank, question.rankFromRealForm(a.top.rows()));
    }
    if (options.kind == InverseKind::Drazin || options.kind == InverseKind::Group) {
        inverse.index = index;
    }
    inverse.checks = std::move(*checks);
    inverse.matrix = MatrixAccess::make(std::move(x), question.isComplex());
    inverse.points = std::move(found->points);
    if (question.isComplex() || options.method == InverseMethod::Greville) {
        log.add([&] {
            return MatrixStep{"The inverse",
                              question.isComplex() ? "the blocks are read back as complex entries"
                                                   : "the last X is the inverse of all the columns",
                              {{"A" + markOf(options.kind), inverse.matrix}}};
        });
    } else if (log.isComplete() && !inverse.steps.empty() && !inverse.steps.back().shown.empty()) {
        std::string& name = inverse.steps.back().shown.back().name;
        name = "A" + markOf(options.kind) + (name == "X" ? "" : "=" + name);
    }
    inverse.stepsComplete = log.isComplete();
    return inverse;
}

} // namespace

Inverse invert(const Matrix& matrix, const InverseOptions& options)
{
    const InverseQuestion question(matrix, std::nullopt, options);
    for (std::uint64_t seed = 1; seed <= Draws::attempts; ++seed) {
        if (auto inverse = attemptInverse(question, options, Draws(seed))) {
            return std::move(*inverse);
        }
    }
    if (auto inverse = attemptInverse(question, options, std::nullopt)) {
        return std::move(*inverse);
    }
    throw std::logic_error("no result passed its proof");
}

} // namespace grasp
