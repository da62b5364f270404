#include "linalg/matrix/matrix_access.h"

#include <grasp/linalg/arithmetic.h>

#include <algorithm>
#include <numeric>

namespace grasp {
namespace {

std::size_t blockSide(bool complex)
{
    return complex ? 2 : 1;
}

Indices rangeOf(std::size_t first, std::size_t count)
{
    Indices indices(count);
    std::iota(indices.begin(), indices.end(), first);
    return indices;
}

} // namespace

Matrix scalarOf(const Expression& value)
{
    try {
        return Matrix(Grid<Expression>(1, 1, value));
    } catch (const Error& error) {
        // A scalar has no cell to name.
        const std::string sentence = error.what();
        throw Error(error.kind(), error.place().cell ? sentence.substr(sentence.find(": ") + 2) : sentence);
    }
}

Matrix scalarOf(const Rational& value)
{
    return matrixOfEntries({1, 1, RationalFunction::constant(makeRing({}), value)});
}

Matrix identityOf(std::size_t order)
{
    requireMatrixSize(order, order);
    return MatrixAccess::make(RationalMatrix::whole(identityMatrix(makeRing({}), order)));
}

Matrix zerosOf(std::size_t rows, std::size_t columns)
{
    requireMatrixSize(rows, columns);
    return MatrixAccess::make(RationalMatrix::whole({rows, columns, Polynomial(makeRing({}))}));
}

Matrix operator-(const Matrix& matrix)
{
    const auto& [top, bottom] = MatrixAccess::real(matrix);
    return MatrixAccess::make({top.map(std::negate()), bottom}, matrix.isComplex(), MatrixAccess::cancelled(matrix));
}

Matrix operator+(const Matrix& a, const Matrix& b)
{
    if (a.rows() != b.rows() || a.columns() != b.columns()) {
        throw Error(ErrorKind::Domain, "a " + shapeOf(b) + " matrix cannot be added to a " + shapeOf(a) + " one");
    }
    return a - -b;
}

Matrix product(const Matrix& a, const Matrix& b, const JobControl& control)
{
    if (a.columns() != b.rows()) {
        throw Error(ErrorKind::Domain, "a " + shapeOf(a) + " matrix cannot be multiplied by a " + shapeOf(b) + " one");
    }
    const CommonForm common(std::array{a, b});
    return MatrixAccess::make(multiply(common.matrices[0], common.matrices[1], control), common.complex);
}

Matrix kronecker(const Matrix& a, const Matrix& b, const JobControl& control)
{
    requireMatrixSize(a.rows() * b.rows(), a.columns() * b.columns());
    const CommonForm common(std::array{a, b});
    const RationalMatrix& left = common.matrices[0];
    const RationalMatrix& right = common.matrices[1];
    const std::size_t side = blockSide(common.complex);
    const std::size_t height = right.top.rows();
    const std::size_t width = right.top.columns();
    const auto entry = [&](std::size_t r, std::size_t c) {
        control.poll();
        Polynomial sum(ringOf(left.top));
        for (std::size_t k = 0; k < side; ++k) {
            sum += left.top(r / height * side + r % side, c / width * side + k) *
                   right.top(r % height - r % side + k, c % width);
        }
        return sum;
    };
    auto top = PolynomialMatrix::generate(a.rows() * height, a.columns() * width, entry);
    return MatrixAccess::make(RationalMatrix::reduced(std::move(top), left.bottom * right.bottom, control),
                              common.complex);
}

Matrix power(const Matrix& square, std::size_t exponent, const JobControl& control)
{
    requireSquare(square, "a power");
    Matrix result = identityOf(square.rows());
    Matrix doubled = square;
    for (; exponent > 0; exponent /= 2) {
        if (exponent % 2 == 1) {
            result = product(result, doubled, control);
        }
        if (exponent > 1) {
            doubled = product(doubled, doubled, control);
        }
    }
    return result;
}

Matrix traceOf(const Matrix& square)
{
    requireSquare(square, "the trace");
    RationalFunction sum = MatrixAccess::entry(square, 0, 0);
    for (std::size_t k = 1; k < square.rows(); ++k) {
        sum = std::move(sum) + MatrixAccess::entry(square, k, k);
    }
    sum.reduce();
    return matrixOfEntries({1, 1, sum});
}

Matrix reciprocalOf(const Matrix& scalar)
{
    RationalFunction reciprocal = MatrixAccess::entry(scalar, 0, 0).reciprocal();
    reciprocal.reduce();
    return matrixOfEntries({1, 1, reciprocal});
}

Matrix blockOf(const Matrix& matrix, Cell first, std::size_t rows, std::size_t columns)
{
    if (rows == 0 || columns == 0 || first.row + rows > matrix.rows() || first.column + columns > matrix.columns()) {
        throw Error(ErrorKind::Domain, "the block does not lie in the " + shapeOf(matrix) + " matrix");
    }
    const auto& [top, bottom] = MatrixAccess::real(matrix);
    const std::size_t side = blockSide(matrix.isComplex());
    auto block = top.select(rangeOf(side * first.row, side * rows), rangeOf(side * first.column, side * columns));
    return MatrixAccess::make(RationalMatrix::reduced(std::move(block), bottom), matrix.isComplex());
}

Matrix columnOf(const Matrix& matrix, std::size_t column)
{
    return blockOf(matrix, {0, column}, matrix.rows(), 1);
}

Matrix sideBySide(std::span<const Matrix> blocks)
{
    std::vector<Matrix> turned(blocks.size());
    for (std::size_t k = 0; k < blocks.size(); ++k) {
        if (blocks[k].rows() != blocks[0].rows()) {
            throw Error(ErrorKind::Domain,
                        "a " + shapeOf(blocks[k]) + " block cannot stand beside a " + shapeOf(blocks[0]) + " one");
        }
        turned[k] = blocks[k].adjoint();
    }
    return stacked(turned).adjoint();
}

Matrix stacked(std::span<const Matrix> blocks)
{
    std::size_t rows = 0;
    for (const Matrix& block : blocks) {
        if (block.columns() != blocks[0].columns()) {
            throw Error(ErrorKind::Domain,
                        "a " + shapeOf(block) + " block cannot stand below a " + shapeOf(blocks[0]) + " one");
        }
        rows += block.rows();
    }
    requireMatrixSize(rows, blocks.empty() ? 0 : blocks[0].columns());
    const CommonForm common(blocks);
    Polynomial bottom = common.matrices[0].bottom;
    for (const RationalMatrix& block : common.matrices) {
        bottom = lcm(bottom, block.bottom);
    }
    PolynomialMatrix top(rows * blockSide(common.complex), common.matrices[0].top.columns(), Polynomial(bottom.ring()));
    auto next = top.values().begin();
    for (const RationalMatrix& block : common.matrices) {
        PolynomialMatrix widened = scaled(block.top, bottom / block.bottom);
        next = std::ranges::move(widened.values(), next).out;
    }
    return MatrixAccess::make({std::move(top), std::move(bottom)}, common.complex);
}

Grid<Expression> entriesOf(const Matrix& matrix)
{
    return Grid<Expression>::generate(matrix.rows(), matrix.columns(), std::bind_front(&Matrix::entry, matrix));
}

} // namespace grasp
