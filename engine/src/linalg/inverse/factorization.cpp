#include "core/text.h"
#include "linalg/inverse/inverse_methods.h"
#include "linalg/matrix/elimination.h"

#include <algorithm>

namespace grasp {
namespace {

RationalMatrix byIndependentLines(const InverseProblem& problem, MatrixStepLog& log, const JobControl& control)
{
    const PolynomialMatrix& a = problem.a;
    Echelon echelon = eliminate(a, Sweep::Down, control.part(0, 0.3));
    if (echelon.rank() == 0) {
        log.add([] { return MatrixStep{"Rank 0", "the matrix is zero, and so is its inverse"}; });
        return problem.zeroInverse();
    }
    std::ranges::sort(echelon.rows);
    const PolynomialMatrix c = a.select(firstIndices(a.rows()), echelon.columns);
    const PolynomialMatrix r = a.select(echelon.rows, firstIndices(a.columns()));
    log.add([&] {
        return MatrixStep{"Rank " + std::to_string(echelon.rank()),
                          "elimination finds " + counted(echelon.rank(), "independent column") +
                              " C and as many independent rows R",
                          {shown("C", problem.asTyped(c, 1)), shown("R", problem.asTyped(r, 1))}};
    });
    const PolynomialMatrix left = problem.adjointOfRows(r, control);
    const PolynomialMatrix right = problem.adjointOfColumns(c, control);
    const std::string leftName = problem.isWeighted() ? "N^{−1}R^*" : "R^*";
    const std::string rightName = problem.isWeighted() ? "C^*M" : "C^*";
    const PolynomialMatrix core = multiply(multiply(right, a, control), left, control);
    log.add([&] {
        return MatrixStep{"The core",
                          "this product is square and regular",
                          {shown("K=" + rightName + "A" + leftName, problem.asTyped(core, 3, 1))}};
    });
    const RationalMatrix solved = solveRegular(core, right, control.part(0.3, 1));
    RationalMatrix x{multiply(left, solved.top, control), solved.bottom};
    log.add([&] {
        return MatrixStep{
            "The formula",
            "the core is inverted by fraction-free elimination",
            {shown(leftName + "K^{−1}" + rightName, RationalMatrix{scaled(x.top, problem.scale), x.bottom})}};
    });
    return x;
}

/// Cline: factor A = B₁C₁, then C₁B₁ = B₂C₂, and so on until the swapped product is regular or zero.
InverseCandidate byRepeatedFactorization(const InverseProblem& problem, MatrixStepLog& log, const JobControl& control)
{
    const PolynomialMatrix& a = problem.a;
    RationalMatrix core{a, problem.scale};
    RationalMatrix left = RationalMatrix::whole(identityMatrix(ringOf(a), a.rows()));
    RationalMatrix right = left;
    std::size_t k = 0;
    for (;; ++k) {
        const Echelon echelon = eliminate(core.top, Sweep::Both, control);
        const Indices all = firstIndices(core.top.rows());
        if (echelon.rank() == all.size()) {
            break;
        }
        if (echelon.rank() == 0) {
            log.add([] { return MatrixStep{"Nilpotent", "the product has become zero, so the inverse is zero"}; });
            return {problem.zeroInverse(), k + 1};
        }
        const RationalMatrix b{core.top.select(all, echelon.columns), core.bottom};
        const auto c =
            RationalMatrix::reduced(echelon.matrix.select(firstIndices(echelon.rank()), all), echelon.pivot, control);
        left = multiply(left, b, control);
        right = multiply(c, right, control);
        core = multiply(c, b, control);
        log.add([&] {
            const std::string nameOfB = subscripted("B", k + 1);
            const std::string nameOfC = subscripted("C", k + 1);
            return MatrixStep{"Factorization " + std::to_string(k + 1),
                              "the singular matrix is split into factors of full rank, which are then swapped",
                              {shown(nameOfB, b), shown(nameOfC, c), shown(nameOfC + nameOfB, core)}};
        });
    }
    const RationalMatrix inverse =
        solveRegular(core.top, scaled(identityMatrix(ringOf(a), core.top.rows()), core.bottom), control);
    for (std::size_t times = 0; times <= k; ++times) {
        left = multiply(left, inverse, control);
    }
    RationalMatrix x = multiply(left, right, control);
    log.add([&] {
        return MatrixStep{"Cline’s formula",
                          "the last product is regular; its power −" + std::to_string(k + 1) +
                              " goes between all the Bs and all the Cs",
                          {shown("X", x)}};
    });
    return {problem.unscaled(std::move(x)), k};
}

} // namespace

InverseCandidate invertByFactorization(const InverseProblem& problem, MatrixStepLog& log, const JobControl& control)
{
    return problem.guide == InverseProblem::Guide::Power ? byRepeatedFactorization(problem, log, control)
                                                         : InverseCandidate{byIndependentLines(problem, log, control)};
}

} // namespace grasp
