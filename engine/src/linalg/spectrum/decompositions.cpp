// Let f be the irreducible polynomial of an eigenvalue λ of A, and g(x) = f(x)/(x − λ). For each v with f(A)v = 0, the
// vector g(A)v is an eigenvector. It is a polynomial in λ with exact coefficients, so its zeros are known exactly.
// If each v is orthogonal to all that A makes of those before, the eigenvectors are independent, and for a Hermitian
// matrix orthogonal.

#include "core/text.h"
#include "linalg/spectrum/factored_spectrum.h"
#include "numbers/ball.h"

#include <grasp/calculus/simplify.h>
#include <grasp/expression/reading.h>
#include <grasp/linalg/arithmetic.h>
#include <grasp/linalg/decompositions.h>
#include <grasp/linalg/subspaces.h>

#include <algorithm>

namespace grasp {
namespace {

using Column = std::vector<Expression>;

Matrix shiftedBy(const Matrix& square, const Expression& value)
{
    return square - kronecker(scalarOf(value), identityOf(square.rows()));
}

/// A basis of the null space of `conditions`, each vector orthogonal to the `span` of those before.
std::vector<Matrix> orthogonalNullVectors(Matrix conditions, std::size_t most,
                                          const std::function<Matrix(const Matrix&)>& span, const JobControl& control)
{
    std::vector<Matrix> spans;
    while (spans.size() < most) {
        const std::optional<Matrix> basis = nullSpaceOf(conditions, control);
        if (!basis) {
            break;
        }
        spans.push_back(span(columnOf(*basis, 0)));
        conditions = stacked(std::array{conditions, spans.back().adjoint()});
    }
    return spans;
}

/// For each eigenvector, a matrix whose columns are its coefficients, from the constant up.
std::vector<Matrix> eigenvectorPolynomials(const Matrix& square, const FactoredEigenvalue& eigenvalue,
                                           const JobControl& control)
{
    const std::vector<Integer>& f = eigenvalue.factor;
    // Horner's rule for f(A)·start passes through the coefficients of g(A)·start, from the highest down.
    const auto horner = [&](const Matrix& start) {
        std::vector<Matrix> partial{kronecker(scalarOf(f.back()), start)};
        for (std::size_t k = f.size() - 1; k > 0; --k) {
            partial.push_back(product(square, partial.back(), control) + kronecker(scalarOf(f[k - 1]), start));
        }
        return partial;
    };
    const auto coefficients = [&](const Matrix& vector) {
        std::vector<Matrix> partial = horner(vector);
        partial.pop_back();
        std::ranges::reverse(partial);
        return sideBySide(partial);
    };
    return orthogonalNullVectors(horner(identityOf(square.rows())).back(), eigenvalue.value.multiplicity, coefficients,
                                 control);
}

/// Thrown where the working precision does not settle a digit.
struct TooCoarse {};

/// Evaluates vectors of polynomials at an eigenvalue that is known to many more digits than are wanted.
class RootEvaluator {
public:
    RootEvaluator(const Eigenvalue& root, std::size_t knownDigits, std::size_t digits)
        : precision_(static_cast<slong>(knownDigits) * 4 + 32), digits_(digits)
    {
        arb_set(acb_realref(root_.get()), ballAround(root.real, knownDigits).get());
        arb_set(acb_imagref(root_.get()), ballAround(root.imaginary, knownDigits).get());
    }

    [[nodiscard]] Expression squareRoot() const
    {
        ComplexBall value;
        acb_sqrt(value.get(), root_.get(), precision_);
        return decimalOf(value);
    }

    /// Divided by its length, or else by its first entry that is not zero.
    [[nodiscard]] Column normalised(const Matrix& coefficients, bool byLength) const
    {
        std::vector<ComplexBall> entries(coefficients.rows());
        ComplexBall divisor;
        Ball squares;
        for (std::size_t r = 0; r < entries.size(); ++r) {
            evaluate(entries[r], coefficients, r);
            for (const arb_struct* part : {acb_realref(entries[r].get()), acb_imagref(entries[r].get())}) {
                arb_addmul(squares.get(), part, part, precision_);
            }
        }
        const auto first =
            std::ranges::find_if_not(entries, [](const ComplexBall& each) { return acb_is_zero(each.get()); });
        if (byLength) {
            arb_sqrt(acb_realref(divisor.get()), squares.get(), precision_);
        } else {
            acb_set(divisor.get(), first->get());
        }
        Column column;
        for (ComplexBall& entry : entries) {
            acb_div(entry.get(), entry.get(), divisor.get(), precision_);
            column.push_back(!byLength && &entry == &*first ? parse("1") : decimalOf(entry));
        }
        return column;
    }

private:
    [[nodiscard]] Ball ballAround(const Decimal& value, std::size_t knownDigits) const
    {
        Ball ball(Rational::parseDecimal(value.toString()).value(), precision_);
        if (!value.digits.empty()) {
            const Rational unit = pow(Rational(10), value.exponent + 1 - static_cast<std::int64_t>(knownDigits));
            arb_add_error(ball.get(), Ball(unit, precision_).get());
        }
        return ball;
    }

    void evaluate(ComplexBall& value, const Matrix& coefficients, std::size_t row) const
    {
        for (std::size_t k = coefficients.columns(); k > 0; --k) {
            const auto [real, imaginary, bottom] = MatrixAccess::entry(coefficients, row, k - 1);
            acb_mul(value.get(), value.get(), root_.get(), precision_);
            for (const auto& [part, top] : {std::pair(acb_realref(value.get()), real.constant()),
                                            std::pair(acb_imagref(value.get()), imaginary.constant())}) {
                arb_add(part, part, Ball({top, bottom.constant()}, precision_).get(), precision_);
            }
        }
    }

    /// A part that cannot be told from zero counts as zero once it is below the other's last digit.
    [[nodiscard]] Expression decimalOf(const ComplexBall& value) const
    {
        std::array<Ball, 2> parts;
        arb_set(parts[0].get(), acb_realref(value.get()));
        arb_set(parts[1].get(), acb_imagref(value.get()));
        if (!parts[0].isFinite() || !parts[1].isFinite()) {
            throw TooCoarse();
        }
        std::array digits{parts[0].rounded(digits_, true), parts[1].rounded(digits_, true)};
        for (std::size_t k = 0; k < 2; ++k) {
            const std::optional<Decimal>& other = digits[1 - k];
            if (!digits[k] && other && !other->digits.empty() && arb_contains_zero(parts[k].get()) &&
                parts[k].magnitudeBound().exponent + static_cast<std::int64_t>(digits_) < other->exponent) {
                digits[k] = Decimal();
            }
        }
        if (!digits[0] || !digits[1]) {
            throw TooCoarse();
        }
        return parse(toString(*digits[0], *digits[1]));
    }

    ComplexBall root_;
    slong precision_;
    std::size_t digits_;
};

/// Calls `attempt` with the eigenvalues to more and more digits, until they are enough.
template <typename Attempt>
auto atRisingPrecision(const Matrix& square, const DecompositionOptions& options, Attempt attempt)
{
    for (std::size_t known = options.digits + 20;; known *= 2) {
        try {
            return attempt(factoredEigenvalues(square, known, options.control), known);
        } catch (const TooCoarse&) {
            options.control.poll();
        }
    }
}

void requireFractions(const Matrix& matrix)
{
    if (!matrix.isNumeric()) {
        throw Error(ErrorKind::Domain, "for a matrix with roots or constants, vectors are found only in closed form, "
                                       "and an eigenvalue here has none");
    }
}

Grid<Expression> gridOfColumns(std::size_t rows, const std::vector<Column>& columns)
{
    return Grid<Expression>::generate(rows, columns.size(),
                                      [&](std::size_t r, std::size_t c) { return columns[c][r]; });
}

Expression finished(const Expression& closedForm, const DecompositionOptions& options)
{
    return options.closedForms ? closedForm : roundedConstant(closedForm, options.digits);
}

Expression rootOf(const Expression& square)
{
    return ExpressionBuilder().append(square).apply(Op::Sqrt).finish();
}

Column unitVector(const Matrix& vector, const DecompositionOptions& options)
{
    const Matrix whole = vector * scalarOf(vector.denominator());
    const Expression length = rootOf((whole.adjoint() * whole).entry(0, 0));
    Column column;
    for (std::size_t r = 0; r < whole.rows(); ++r) {
        const Expression quotient =
            ExpressionBuilder().append(whole.entry(r, 0)).append(length).apply(Op::Divide).finish();
        column.push_back(finished(simplify(quotient, options.control), options));
    }
    return column;
}

Eigenvalue roundedTo(Eigenvalue value, std::size_t digits)
{
    for (Decimal* part : {&value.real, &value.imaginary}) {
        *part = toDecimal(Rational::parseDecimal(part->toString()).value(), digits);
    }
    return value;
}

Grid<Expression> eigenvectorsOf(const Matrix& square, const FactoredEigenvalue& eigenvalue, std::size_t known,
                                const DecompositionOptions& options)
{
    if (eigenvalue.value.exact) {
        const Matrix basis = nullSpaceOf(shiftedBy(square, *eigenvalue.value.exact), options.control).value();
        return entriesOf(basis).map([&](const Expression& entry) { return finished(entry, options); });
    }
    requireFractions(square);
    if (square.isComplex() && square != square.adjoint()) {
        throw Error(ErrorKind::Domain, "for a complex matrix that is not Hermitian, eigenvectors are found only in "
                                       "closed form, and an eigenvalue here has none");
    }
    const RootEvaluator evaluator(eigenvalue.value, known, options.digits);
    std::vector<Column> columns;
    for (const Matrix& coefficients : eigenvectorPolynomials(square, eigenvalue, options.control)) {
        columns.push_back(evaluator.normalised(coefficients, false));
    }
    return gridOfColumns(square.rows(), columns);
}

/// For a matrix that is not wider than tall, so that A*A is the smaller square.
SingularValueDecomposition decomposeTall(const Matrix& a, const DecompositionOptions& options)
{
    const JobControl& control = options.control;
    const Matrix gram = product(a.adjoint(), a, control);
    std::map<std::vector<Integer>, std::vector<Matrix>> polynomials;
    return atRisingPrecision(gram, options, [&](std::vector<FactoredEigenvalue> spectrum, std::size_t known) {
        std::erase_if(spectrum, [](const FactoredEigenvalue& each) { return each.value.real.digits.empty(); });
        std::ranges::reverse(spectrum);
        SingularValueDecomposition result{.u = {}, .values = {}, .v = {}, .exact = options.closedForms};
        std::vector<Column> u;
        std::vector<Column> v;
        for (const FactoredEigenvalue& eigenvalue : spectrum) {
            if (const std::optional<Expression>& exact = eigenvalue.value.exact) {
                for (const Matrix& vector : orthogonalNullVectors(
                         shiftedBy(gram, *exact), eigenvalue.value.multiplicity, std::identity(), control)) {
                    result.values.push_back(finished(simplify(rootOf(*exact), control), options));
                    v.push_back(unitVector(vector, options));
                    u.push_back(unitVector(product(a, vector, control), options));
                }
                continue;
            }
            requireFractions(a);
            result.exact = false;
            if (!polynomials.contains(eigenvalue.factor)) {
                polynomials[eigenvalue.factor] = eigenvectorPolynomials(gram, eigenvalue, control);
            }
            const RootEvaluator evaluator(eigenvalue.value, known, options.digits);
            for (const Matrix& coefficients : polynomials[eigenvalue.factor]) {
                result.values.push_back(evaluator.squareRoot());
                v.push_back(evaluator.normalised(coefficients, true));
                u.push_back(evaluator.normalised(product(a, coefficients, control), true));
            }
        }
        result.u = gridOfColumns(a.rows(), u);
        result.v = gridOfColumns(a.columns(), v);
        return result;
    });
}

} // namespace

std::vector<Eigenspace> eigenspaces(const Matrix& matrix, const DecompositionOptions& options)
{
    return atRisingPrecision(matrix, options, [&](const std::vector<FactoredEigenvalue>& spectrum, std::size_t known) {
        std::vector<Eigenspace> spaces;
        spaces.reserve(spectrum.size());
        for (const FactoredEigenvalue& each : spectrum) {
            spaces.push_back({roundedTo(each.value, options.digits), eigenvectorsOf(matrix, each, known, options)});
        }
        return spaces;
    });
}

SingularValueDecomposition singularValues(const Matrix& matrix, const DecompositionOptions& options)
{
    if (!matrix.variables().empty()) {
        throw Error(ErrorKind::Domain, "singular values are found for a matrix of numbers; give its variables values");
    }
    if (matrix.rows() >= matrix.columns()) {
        return decomposeTall(matrix, options);
    }
    SingularValueDecomposition result = decomposeTall(matrix.adjoint(), options);
    std::swap(result.u, result.v);
    return result;
}

} // namespace grasp
