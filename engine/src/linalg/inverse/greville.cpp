#include "linalg/inverse/inverse_methods.h"

#include <grasp/linalg/arithmetic.h>

namespace grasp {

InverseCandidate invertByColumns(const InverseProblem& problem, MatrixStepLog& log, const JobControl& control)
{
    if (problem.guide != InverseProblem::Guide::Adjoint || problem.isWeighted()) {
        throw Error(ErrorKind::Domain, "Greville’s method gives the Moore–Penrose inverse only");
    }
    const auto inverseOfColumn = [](const Matrix& column) {
        return column.isZero() ? column.adjoint() : reciprocalOf(column.adjoint() * column) * column.adjoint();
    };
    const Matrix a = MatrixAccess::make(RationalMatrix::reduced(problem.a, problem.scale, control));
    Matrix x = inverseOfColumn(columnOf(a, 0));
    log.add([&] {
        return MatrixStep{"Column 1",
                          "the inverse of one column a is a*/(a*a), or zero if a is zero",
                          {{"a_1", columnOf(a, 0)}, {"X_1", x}}};
    });
    for (std::size_t k = 1; k < a.columns(); ++k) {
        control.report(static_cast<double>(k) / static_cast<double>(a.columns()));
        const Matrix column = columnOf(a, k);
        const Matrix d = product(x, column, control);
        const Matrix c = column - product(blockOf(a, {}, a.rows(), k), d, control);
        const Matrix b = c.isZero() ? reciprocalOf(identityOf(1) + d.adjoint() * d) * product(d.adjoint(), x, control)
                                    : inverseOfColumn(c);
        x = stacked(std::array{x - product(d, b, control), b});
        log.add([&] {
            const std::string reason = c.isZero()
                                           ? "the new column a depends on those before, so b = d*X/(1 + d*d)"
                                           : "c is the part of the new column a outside those before, and b = c†";
            return MatrixStep{"Column " + std::to_string(k + 1),
                              reason + "; then X − db gets b as its last row",
                              {{"d=" + subscripted("X", k) + subscripted("a", k + 1), d},
                               {"c=" + subscripted("a", k + 1) + "−" + subscripted("A", k) + "d", c},
                               {"b", b},
                               {subscripted("X", k + 1), x}}};
        });
    }
    return {problem.unscaled(realForm(x, ringOf(problem.a), false))};
}

} // namespace grasp
