#include "linalg/modular/residue_matrix.h"

#include "linalg/modular/residue_product.h"
#include "linalg/modular/substitution.h"

#include <grasp/core/limits.h>

#include <algorithm>

namespace grasp {

JobControl withThreadsThatFit(JobControl control, std::size_t residuesEach)
{
    const std::size_t fitting = limits::matrixBytes / (sizeof(ulong) * residuesEach);
    control.threads = static_cast<unsigned>(std::clamp<std::size_t>(fitting, 1, control.threadCount()));
    return control;
}

ResidueMatrix::ResidueMatrix(std::size_t rows, std::size_t columns, nmod_t modulus)
{
    nmod_mat_init(&value_, static_cast<slong>(rows), static_cast<slong>(columns), modulus.n);
}

ResidueMatrix ResidueMatrix::identity(std::size_t order, nmod_t modulus)
{
    ResidueMatrix result(order, order, modulus);
    nmod_mat_one(&result.value_);
    return result;
}

ResidueMatrix ResidueMatrix::at(const PolynomialMatrix& matrix, std::span<const ulong> point, nmod_t modulus)
{
    ResidueMatrix result(matrix.rows(), matrix.columns(), modulus);
    for (std::size_t r = 0; r < matrix.rows(); ++r) {
        std::ranges::transform(matrix.row(r), result.row(r).begin(),
                               [&](const Polynomial& p) { return p.residueAt(point, modulus); });
    }
    return result;
}

ResidueMatrix ResidueMatrix::atRandomPoint(const PolynomialMatrix& matrix, Draws& draws)
{
    const nmod_t prime = draws.prime();
    return at(matrix, draws.residues(ringOf(matrix)->slots(), prime), prime);
}

ResidueMatrix ResidueMatrix::operator*(const ResidueMatrix& other) const
{
    const bool fillsVectors = rows() >= 4 && columns() >= 8 && other.columns() >= 6;
    return fillsVectors && hasVectorProduct() ? vectorProduct(*this, other) : scalarProduct(*this, other);
}

ResidueMatrix ResidueMatrix::operator*(ulong factor) const
{
    ResidueMatrix product(rows(), columns(), modulus());
    nmod_mat_scalar_mul(&product.value_, &value_, factor);
    return product;
}

ResidueMatrix ResidueMatrix::transposed() const
{
    ResidueMatrix result(columns(), rows(), modulus());
    nmod_mat_transpose(&result.value_, &value_);
    return result;
}

ResidueMatrix ResidueMatrix::power(std::size_t exponent) const
{
    ResidueMatrix result(rows(), columns(), modulus());
    nmod_mat_pow(&result.value_, &value_, exponent);
    return result;
}

ResidueMatrix ResidueMatrix::select(const Indices& rows, const Indices& columns) const
{
    ResidueMatrix result(rows.size(), columns.size(), modulus());
    for (std::size_t r = 0; r < rows.size(); ++r) {
        std::ranges::transform(columns, result.row(r).begin(),
                               [source = row(rows[r])](std::size_t c) { return source[c]; });
    }
    return result;
}

ulong ResidueMatrix::traceOfProduct(const ResidueMatrix& other) const
{
    const ResidueMatrix right = other.transposed();
    ulong sum = 0;
    for (std::size_t r = 0; r < rows(); ++r) {
        sum = nmod_add(sum, dotProduct(row(r), right.row(r).data(), modulus()), modulus());
    }
    return sum;
}

ulong ResidueMatrix::determinant() const
{
    return nmod_mat_det(&value_);
}

Indices ResidueMatrix::independentRows() const
{
    ResidueMatrix factors = *this;
    std::vector<slong> order(rows());
    const slong rank = nmod_mat_lu(order.data(), &factors.value_, 0);
    Indices independent(order.begin(), order.begin() + rank);
    std::ranges::sort(independent);
    return independent;
}

std::optional<ResidueMatrix::Solved> ResidueMatrix::solve(const ResidueMatrix& right) const
{
    ResidueMatrix factors = *this;
    std::vector<slong> order(rows());
    if (nmod_mat_lu(order.data(), &factors.value_, 1) < value_.r) {
        return std::nullopt;
    }
    Solved solved{right.select({order.begin(), order.end()}, firstIndices(right.columns())), 1};
    substitute(factors, Triangle::Lower, solved.solution);
    substitute(factors, Triangle::Upper, solved.solution);
    for (std::size_t k = 0; k < rows(); ++k) {
        solved.determinant = nmod_mul(solved.determinant, factors.row(k)[k], modulus());
        while (order[k] != static_cast<slong>(k)) {
            std::swap(order[k], order[order[k]]);
            solved.determinant = nmod_neg(solved.determinant, modulus());
        }
    }
    return solved;
}

} // namespace grasp
