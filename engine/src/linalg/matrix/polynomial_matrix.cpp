#include "linalg/matrix/polynomial_matrix.h"

#include "core/text.h"
#include <grasp/core/parallel.h>

#include <grasp/core/limits.h>

#include <algorithm>
#include <atomic>
#include <numeric>

namespace grasp {
namespace {

void requireRoomForEntries(std::size_t rows, std::size_t columns)
{
    requireWithin(static_cast<double>(rows * columns * sizeof(Polynomial)), limits::matrixBytes, "a matrix on the way",
                  "byte");
}

/// Fills the product row by row, on all threads if that pays. `entry` makes one entry.
template <typename Entry>
PolynomialMatrix productBy(const PolynomialMatrix& a, const PolynomialMatrix& b, const JobControl& control, Entry entry)
{
    requireRoomForEntries(a.rows(), b.columns());
    PolynomialMatrix product(a.rows(), b.columns(), Polynomial(ringOf(a)));
    std::atomic<double> bytes = 0;
    constexpr std::size_t worthThreads = 2000;
    const bool small = a.rows() * a.columns() * b.columns() < worthThreads;
    parallelFor(a.rows(), {.stop = control.stop, .threads = small ? 1 : control.threads}, [&](std::size_t r) {
        for (std::size_t c = 0; c < b.columns(); ++c) {
            product(r, c) = entry(r, c);
            bytes += product(r, c).bytes();
            requireWithin(bytes, limits::matrixBytes, "a matrix on the way", "byte");
        }
    });
    return product;
}

/// The long sums of a slender matrix are many times faster without a polynomial for each product.
PolynomialMatrix productOfNumbers(const PolynomialMatrix& a, const PolynomialMatrix& b, const JobControl& control)
{
    const auto number = [](const Polynomial& entry) { return entry.constant(); };
    const Grid<Integer> rows = a.map(number);
    const Grid<Integer> columns = b.map(number).transposed();
    return productBy(a, b, control, [&](std::size_t r, std::size_t c) {
        Integer sum;
        for (std::size_t k = 0; k < rows.columns(); ++k) {
            control.poll();
            fmpz_addmul(raw(sum), raw(rows(r, k)), raw(columns(c, k)));
        }
        requireWithin(static_cast<double>(sum.bits()), limits::numberBits, "a number on the way", "bit");
        return Polynomial(ringOf(a), sum);
    });
}

/// The greatest divisor that `common` shares with all entries.
Polynomial narrowedToEntries(Polynomial common, const PolynomialMatrix& matrix, const JobControl& control)
{
    for (const Polynomial& entry : matrix.values()) {
        if (common.isOne()) {
            break;
        }
        control.poll();
        // After the first few entries the divisor rarely shrinks, and a trial division is far cheaper than a gcd.
        if (!entry.isDivisibleBy(common)) {
            common = gcd(common, entry);
        }
    }
    return common;
}

} // namespace

Indices firstIndices(std::size_t count)
{
    Indices indices(count);
    std::iota(indices.begin(), indices.end(), 0);
    return indices;
}

PolynomialMatrix identityMatrix(const Ring& ring, std::size_t order)
{
    requireRoomForEntries(order, order);
    return PolynomialMatrix::generate(order, order,
                                      [&](std::size_t r, std::size_t c) { return Polynomial(ring, r == c ? 1 : 0); });
}

PolynomialMatrix multiply(const PolynomialMatrix& a, const PolynomialMatrix& b, const JobControl& control)
{
    if (ringOf(a)->variables().empty()) {
        return productOfNumbers(a, b, control);
    }
    return productBy(a, b, control, [&](std::size_t r, std::size_t c) {
        Polynomial sum(ringOf(a));
        for (std::size_t k = 0; k < a.columns(); ++k) {
            if (!a(r, k).isZero() && !b(k, c).isZero()) {
                control.poll();
                sum += a(r, k) * b(k, c);
            }
        }
        return sum;
    });
}

PolynomialMatrix power(const PolynomialMatrix& matrix, std::size_t exponent, const JobControl& control)
{
    PolynomialMatrix result = identityMatrix(ringOf(matrix), matrix.rows());
    for (std::size_t k = 0; k < exponent; ++k) {
        result = multiply(result, matrix, control);
    }
    return result;
}

PolynomialMatrix scaled(PolynomialMatrix matrix, const Polynomial& factor)
{
    if (!factor.isOne()) {
        for (Polynomial& entry : matrix.values()) {
            entry = entry * factor;
        }
    }
    return matrix;
}

PolynomialMatrix sideBySide(const PolynomialMatrix& left, const PolynomialMatrix& right)
{
    return PolynomialMatrix::generate(left.rows(), left.columns() + right.columns(), [&](std::size_t r, std::size_t c) {
        return c < left.columns() ? left(r, c) : right(r, c - left.columns());
    });
}

Polynomial trace(const PolynomialMatrix& matrix)
{
    Polynomial sum(ringOf(matrix));
    for (std::size_t k = 0; k < matrix.rows(); ++k) {
        sum += matrix(k, k);
    }
    return sum;
}

Polynomial commonDivisor(const PolynomialMatrix& matrix, const JobControl& control)
{
    return narrowedToEntries(Polynomial(ringOf(matrix)), matrix, control);
}

bool isZero(const PolynomialMatrix& matrix)
{
    return std::ranges::all_of(matrix.values(), &Polynomial::isZero);
}

std::size_t degreeOf(const PolynomialMatrix& matrix)
{
    slong highest = 0;
    for (const Polynomial& entry : matrix.values()) {
        highest = std::max(highest, entry.degree());
    }
    return static_cast<std::size_t>(highest);
}

MatrixSize sizeOf(const PolynomialMatrix& matrix)
{
    std::vector<Integer> rowSums(matrix.rows());
    std::vector<Integer> columnSums(matrix.columns());
    for (std::size_t r = 0; r < matrix.rows(); ++r) {
        for (std::size_t c = 0; c < matrix.columns(); ++c) {
            const Integer norm = matrix(r, c).norm();
            rowSums[r] += norm;
            columnSums[c] += norm;
        }
    }
    return {degreeOf(matrix), std::ranges::max_element(rowSums)->bits(), std::ranges::max_element(columnSums)->bits()};
}

bool isSlender(const PolynomialMatrix& matrix)
{
    constexpr std::size_t harmlessSide = 64;
    constexpr std::size_t harmlessRatio = 4;
    const std::size_t shorter = std::min(matrix.rows(), matrix.columns());
    return std::max(matrix.rows(), matrix.columns()) > std::max(harmlessSide, harmlessRatio * shorter);
}

PolynomialMatrix smallerGram(const PolynomialMatrix& a, const JobControl& control)
{
    return a.rows() > a.columns() ? multiply(a.transposed(), a, control) : multiply(a, a.transposed(), control);
}

std::size_t hadamardBits(const PolynomialMatrix& matrix)
{
    std::size_t bits = 2;
    for (std::size_t r = 0; r < matrix.rows(); ++r) {
        Integer squares;
        for (const Polynomial& entry : matrix.row(r)) {
            squares += entry.norm() * entry.norm();
        }
        bits += (squares.bits() + 1) / 2;
    }
    return bits;
}

RationalMatrix RationalMatrix::reduced(PolynomialMatrix top, Polynomial bottom, const JobControl& control)
{
    if (!bottom.ring()->roots().empty()) {
        const Polynomial factor = bottom.rationaliser();
        top = scaled(std::move(top), factor);
        bottom = bottom * factor;
    }
    const Polynomial common = narrowedToEntries(bottom * Integer(bottom.sign()), top, control) * Integer(bottom.sign());
    if (!common.isOne()) {
        for (Polynomial& entry : top.values()) {
            control.poll();
            entry = entry / common;
        }
        bottom = bottom / common;
    }
    return {std::move(top), std::move(bottom)};
}

RationalMatrix RationalMatrix::whole(PolynomialMatrix top)
{
    Polynomial one(ringOf(top), 1);
    return {std::move(top), std::move(one)};
}

RationalMatrix multiply(const RationalMatrix& a, const RationalMatrix& b, const JobControl& control)
{
    return RationalMatrix::reduced(multiply(a.top, b.top, control), a.bottom * b.bottom, control);
}

RationalMatrix subtract(const RationalMatrix& a, const RationalMatrix& b, const JobControl& control)
{
    auto top = PolynomialMatrix::generate(a.top.rows(), a.top.columns(), [&](std::size_t r, std::size_t c) {
        control.poll();
        return a.top(r, c) * b.bottom - b.top(r, c) * a.bottom;
    });
    return RationalMatrix::reduced(std::move(top), a.bottom * b.bottom, control);
}

} // namespace grasp
