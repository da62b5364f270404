#include "linalg/matrix/matrix_access.h"

#include <grasp/linalg/arithmetic.h>
#include <grasp/linalg/solve.h>

namespace grasp {

PolynomialFit fitPolynomial(const Matrix& points, std::size_t degree, const JobControl& control)
{
    if (points.columns() != 2 || !points.isNumeric() || points.isComplex()) {
        throw Error(ErrorKind::Domain, "the points must be real numbers in two columns, one for x and one for y");
    }
    requireMatrixSize(points.rows(), degree + 1);
    const auto powerOfX = [&](std::size_t r, std::size_t c) {
        control.poll();
        const Rational power = c == 0 ? 1 : pow(points.fraction(r, 0).value(), static_cast<std::int64_t>(c));
        return RationalFunction::constant(ringOf(points), power);
    };
    const Matrix a = matrixOfEntries(Grid<RationalFunction>::generate(points.rows(), degree + 1, powerOfX), control);
    const Matrix b = columnOf(points, 1);
    Solution solution = solve(a, b, control);

    ExpressionBuilder polynomial;
    for (std::size_t k = 0; k <= degree; ++k) {
        const Rational coefficient = solution.x.fraction(k, 0).value();
        if (coefficient.isZero()) {
            continue;
        }
        const bool leading = polynomial.pending() == 0;
        polynomial.rational(leading ? coefficient : abs(coefficient));
        if (k > 0) {
            polynomial.variable("t");
            if (k > 1) {
                polynomial.number(std::to_string(k)).apply(Op::Power);
            }
            polynomial.apply(Op::Multiply);
        }
        if (!leading) {
            polynomial.apply(coefficient.sign() < 0 ? Op::Subtract : Op::Add);
        }
    }
    const Rational squares = product(solution.residual.adjoint(), solution.residual, control).fraction(0, 0).value();
    return {a, b, std::move(solution), polynomial.pending() > 0 ? polynomial.finish() : Expression(), squares};
}

} // namespace grasp
