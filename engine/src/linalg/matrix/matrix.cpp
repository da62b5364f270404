#include "core/text.h"
#include "linalg/matrix/matrix_access.h"

#include <grasp/calculus/evaluate.h>
#include <grasp/core/limits.h>
#include <grasp/expression/reading.h>
#include <grasp/expression/writing.h>
#include <grasp/linalg/arithmetic.h>

#include <algorithm>

namespace grasp {
namespace {

PolynomialMatrix asBlocks(const PolynomialMatrix& real)
{
    return PolynomialMatrix::generate(2 * real.rows(), 2 * real.columns(), [&](std::size_t r, std::size_t c) {
        return r % 2 == c % 2 ? real(r / 2, c / 2) : Polynomial(ringOf(real));
    });
}

bool hasImaginaryPart(const PolynomialMatrix& blocks)
{
    for (std::size_t r = 1; r < blocks.rows(); r += 2) {
        for (std::size_t c = 0; c < blocks.columns(); c += 2) {
            if (!blocks(r, c).isZero()) {
                return true;
            }
        }
    }
    return false;
}

PolynomialMatrix conjugated(const PolynomialMatrix& blocks)
{
    return PolynomialMatrix::generate(blocks.rows(), blocks.columns(), [&](std::size_t r, std::size_t c) {
        return r % 2 == c % 2 ? blocks(r, c) : -blocks(r, c);
    });
}

/// Drops the variables that cancelled, so that the ring says which ones the matrix has.
void shrinkRing(RationalMatrix& matrix)
{
    const Ring ring = ringOf(matrix.top);
    std::vector<std::string> used;
    for (std::size_t k = 0; k < ring->variables().size(); ++k) {
        const auto holds = [k](const Polynomial& entry) { return entry.holdsVariable(k); };
        if (holds(matrix.bottom) || std::ranges::any_of(matrix.top.values(), holds)) {
            used.push_back(ring->variables()[k]);
        }
    }
    if (used != ring->variables()) {
        const Ring smaller = makeRing(std::move(used));
        matrix = {matrix.top.map([&](const Polynomial& entry) { return entry.in(smaller); }),
                  matrix.bottom.in(smaller)};
    }
}

std::vector<CancelledDivisor> mirrored(std::vector<CancelledDivisor> divisors)
{
    for (CancelledDivisor& each : divisors) {
        std::swap(each.cell.row, each.cell.column);
    }
    return divisors;
}

RationalFunction entryOf(const RationalMatrix& matrix, bool blocks, std::size_t row, std::size_t column)
{
    const auto& [top, bottom] = matrix;
    return blocks ? RationalFunction{top(2 * row, 2 * column), top(2 * row + 1, 2 * column), bottom}
                  : RationalFunction{top(row, column), Polynomial(bottom.ring()), bottom};
}

RationalFunction writtenEntry(const Matrix& matrix, std::size_t row, std::size_t column)
{
    RationalFunction function = MatrixAccess::entry(matrix, row, column);
    function.reduce();
    return inTextbookForm(std::move(function));
}

/// For a ring whose generators are finer than the matrix's, such as tan(t/4) for tan(t/2).
RationalMatrix readAgainIn(const RationalMatrix& matrix, const Ring& ring)
{
    const RationalFunction factor = valueIn(ring, toExpression(matrix.bottom)).reciprocal();
    const Matrix anew = matrixOfEntries(matrix.top.map([&](const Polynomial& entry) {
        RationalFunction value = valueIn(ring, toExpression(entry)) * factor;
        value.reduce();
        return value;
    }));
    return MatrixAccess::real(anew);
}

Ring commonRing(std::span<const Matrix> matrices)
{
    Ring ring = ringOf(matrices[0]);
    for (const Matrix& matrix : matrices) {
        ring = joinRings(ring, ringOf(matrix));
    }
    if (!hasFunctions(ring)) {
        return ring;
    }
    RingPlan plan;
    plan.add(ring);
    return plan.finish();
}

} // namespace

Matrix MatrixAccess::make(RationalMatrix real, bool complex, std::vector<CancelledDivisor> cancelled)
{
    const PolynomialMatrix& top = real.top;
    const bool imaginary = complex && hasImaginaryPart(top);
    if (complex && !imaginary) {
        real.top = PolynomialMatrix::generate(top.rows() / 2, top.columns() / 2,
                                              [&](std::size_t r, std::size_t c) { return top(2 * r, 2 * c); });
    }
    shrinkRing(real);
    return Matrix(std::make_shared<const Matrix::Data>(std::move(real), imaginary, std::move(cancelled)));
}

const RationalMatrix& MatrixAccess::written(const Matrix& matrix)
{
    const Matrix::Data& data = *matrix.data_;
    if (!hasFunctions(ringOf(matrix))) {
        return data.real;
    }
    std::call_once(data.writing, [&] {
        const PolynomialMatrix& top = data.real.top;
        std::vector<Polynomial> parts(top.values().begin(), top.values().end());
        parts.push_back(data.real.bottom);
        parts = inTextbookForm(std::move(parts));
        const auto part = [&](std::size_t r, std::size_t c) { return parts[r * top.columns() + c]; };
        data.written = {PolynomialMatrix::generate(top.rows(), top.columns(), part), parts.back()};
    });
    return *data.written;
}

RationalFunction MatrixAccess::entry(const Matrix& matrix, std::size_t row, std::size_t column)
{
    return entryOf(real(matrix), matrix.isComplex(), row, column);
}

RationalMatrix realForm(const Matrix& matrix, const Ring& ring, bool blocks)
{
    std::optional<RationalMatrix> refined;
    if (!std::ranges::includes(ring->variables(), ringOf(matrix)->variables())) {
        refined = readAgainIn(MatrixAccess::real(matrix), ring);
    }
    const RationalMatrix& real = refined ? *refined : MatrixAccess::real(matrix);
    PolynomialMatrix top = real.top.map([&](const Polynomial& entry) { return entry.in(ring); });
    return {blocks && !matrix.isComplex() ? asBlocks(top) : std::move(top), real.bottom.in(ring)};
}

CommonForm::CommonForm(std::span<const Matrix> sources) : complex(std::ranges::any_of(sources, &Matrix::isComplex))
{
    const Ring ring = sources.size() == 1 ? ringOf(sources[0]) : commonRing(sources);
    for (const Matrix& source : sources) {
        matrices.push_back(realForm(source, ring, complex));
    }
}

PolynomialMatrix withUnitAsVariable(const Matrix& matrix, std::vector<std::string> names)
{
    names.emplace_back("i");
    const Ring ring = makeRing(std::move(names));
    const Polynomial unit = Polynomial::variable(ring, ring->variables().size() - 1);
    return PolynomialMatrix::generate(matrix.rows(), matrix.columns(), [&](std::size_t r, std::size_t c) {
        const RationalFunction entry = MatrixAccess::entry(matrix, r, c);
        return entry.real.in(ring) + entry.imaginary.in(ring)*unit;
    });
}

RationalFunction withUnitApplied(const Polynomial& polynomial, const Ring& ring)
{
    const std::size_t unit = polynomial.ring()->variables().size() - 1;
    RationalFunction value = RationalFunction::constant(ring, 0);
    for (slong power = 0; power <= polynomial.degreeIn(unit); ++power) {
        const Polynomial part = polynomial.coefficientOf(unit, power).in(ring);
        (power % 2 == 0 ? value.real : value.imaginary) += power % 4 < 2 ? part : -part;
    }
    return value;
}

Expression roundedConstant(const Expression& constant, std::size_t digits)
{
    const auto with = [&](std::string_view unit) { return substitute(constant, {{"i", parse(unit)}}); };
    const Decimal real = evaluate(with("0"), {}, digits).decimal;
    if (constant.variables().empty()) {
        return parse(real.toString());
    }
    const Expression rise = ExpressionBuilder().append(with("1")).append(with("0")).apply(Op::Subtract).finish();
    return parse(toString(real, evaluate(rise, {}, digits).decimal));
}

std::string shapeOf(const Matrix& matrix)
{
    return std::to_string(matrix.rows()) + " × " + std::to_string(matrix.columns());
}

Matrix asRightSide(const Matrix& matrix, const Matrix& rightSide)
{
    if (rightSide.rows() == matrix.rows()) {
        return rightSide;
    }
    if (rightSide.rows() == 1 && rightSide.columns() == matrix.rows()) {
        return rightSide.transposed();
    }
    throw Error(ErrorKind::Domain,
                "the matrix is " + shapeOf(matrix) + ", so a " + shapeOf(rightSide) + " right side does not fit it");
}

void requireSquare(const Matrix& matrix, std::string_view purpose)
{
    if (matrix.rows() != matrix.columns()) {
        throw Error(ErrorKind::Domain,
                    std::string(purpose) + " needs a square matrix, but this one is " + shapeOf(matrix));
    }
}

void requireMatrixSize(std::size_t rows, std::size_t columns)
{
    if (rows == 0 || columns == 0) {
        throw Error(ErrorKind::Syntax, "the matrix has no entries");
    }
    // Elimination takes entries × shorter side steps, so these two bound the work as well as the bytes.
    requireWithin(static_cast<double>(std::min(rows, columns)), limits::matrixSide, "the shorter side of the matrix",
                  rows < columns ? "row" : "column");
    requireWithin(static_cast<double>(rows) * static_cast<double>(columns), limits::tableCells, "the matrix", "cell");
}

std::size_t Matrix::rows() const
{
    return data_->real.top.rows() / (data_->complex ? 2 : 1);
}

std::size_t Matrix::columns() const
{
    return data_->real.top.columns() / (data_->complex ? 2 : 1);
}

std::vector<std::string> Matrix::variables() const
{
    return variablesIn(ringOf(*this));
}

bool Matrix::isNumeric() const
{
    return data_->real.bottom.ring()->variables().empty();
}

bool Matrix::isComplex() const
{
    return data_->complex;
}

bool Matrix::isZero() const
{
    return grasp::isZero(data_->real.top);
}

std::size_t Matrix::terms() const
{
    std::size_t count = 0;
    const auto& [top, bottom] = MatrixAccess::written(*this);
    for (const Polynomial& entry : top.values()) {
        count += entry.terms();
    }
    return count / (data_->complex ? 2 : 1) + bottom.terms();
}

Expression Matrix::entry(std::size_t row, std::size_t column) const
{
    return toExpression(writtenEntry(*this, row, column));
}

Expression Matrix::denominator() const
{
    Polynomial::Factors factors = MatrixAccess::written(*this).bottom.factors();
    if (hasFunctions(ringOf(*this))) {
        // As in l1*l2*sin(q2).
        std::ranges::sort(factors.powers, {}, [](const auto& power) {
            const std::string text = toInfix(toExpression(power.first));
            return std::tuple(power.first.terms(), text.find('(') != std::string::npos, text);
        });
    }
    return toExpression(factors);
}

Expression Matrix::numerator(std::size_t row, std::size_t column) const
{
    RationalFunction function = entryOf(MatrixAccess::written(*this), isComplex(), row, column);
    function.denominator = Polynomial(function.real.ring(), 1);
    return toExpression(function);
}

Expression Matrix::roundedEntry(std::size_t row, std::size_t column, std::size_t digits) const
{
    const RationalFunction function = writtenEntry(*this, row, column);
    if (hasFunctions(ringOf(*this))) {
        const Expression exact = toExpression(function);
        if (std::ranges::all_of(exact.variables(), isImaginaryUnit)) {
            return roundedConstant(exact, digits);
        }
    }
    return toRoundedExpression(function, digits);
}

std::optional<Rational> Matrix::fraction(std::size_t row, std::size_t column) const
{
    RationalFunction function = MatrixAccess::entry(*this, row, column);
    function.reduce();
    return function.fraction();
}

Matrix Matrix::adjoint() const
{
    return MatrixAccess::make(data_->real.transposed(), data_->complex, mirrored(data_->cancelled));
}

Matrix Matrix::transposed() const
{
    PolynomialMatrix top = data_->real.top.transposed();
    if (data_->complex) {
        top = conjugated(top);
    }
    return MatrixAccess::make({std::move(top), data_->real.bottom}, data_->complex, mirrored(data_->cancelled));
}

Matrix Matrix::operator*(const Matrix& other) const
{
    return product(*this, other, {});
}

Matrix Matrix::operator-(const Matrix& other) const
{
    if (rows() != other.rows() || columns() != other.columns()) {
        throw Error(ErrorKind::Domain,
                    "a " + shapeOf(other) + " matrix cannot be subtracted from a " + shapeOf(*this) + " one");
    }
    const CommonForm common(std::array{*this, other});
    return MatrixAccess::make(subtract(common.matrices[0], common.matrices[1], {}), common.complex);
}

bool Matrix::operator==(const Matrix& other) const
{
    const CommonForm common(std::array{*this, other});
    return common.matrices[0] == common.matrices[1];
}

} // namespace grasp
