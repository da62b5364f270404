#include "linalg/modular/residue_matrix.h"

#include "linalg/modular/simplex_grid.h"

#include <grasp/core/limits.h>

#include <algorithm>
#include <array>
#include <numeric>
#include <unordered_map>

namespace grasp {

namespace {

__extension__ using WideResidue = unsigned __int128;

/// So many products of two residues fit in 128 bits.
constexpr std::size_t mostProductsAdded = std::size_t{1} << (126 - 2 * primeBits);

ulong reducedSum(WideResidue sum, nmod_t modulus)
{
    const auto high = static_cast<ulong>(sum >> 64U);
    ulong residue = 0;
    NMOD_RED2(residue, high < modulus.n ? high : high % modulus.n, static_cast<ulong>(sum), modulus);
    return residue;
}

ulong dotProduct(std::span<const ulong> a, const ulong* b, nmod_t modulus)
{
    if (a.size() > mostProductsAdded) {
        return flintDotProduct(a.data(), b, std::ssize(a), modulus);
    }
    // Two sums, so that neither waits for the other's carry.
    WideResidue even = a.size() % 2 == 0 ? 0 : WideResidue{a.back()} * b[a.size() - 1];
    WideResidue odd = 0;
    for (std::size_t k = 1; k < a.size(); k += 2) {
        even += WideResidue{a[k - 1]} * b[k - 1];
        odd += WideResidue{a[k]} * b[k];
    }
    return reducedSum(even + odd, modulus);
}

} // namespace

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
    ResidueMatrix product(rows(), other.columns(), modulus());
    if (columns() > mostProductsAdded || std::min({rows(), columns(), other.columns()}) < 2) {
        nmod_mat_mul(&product.value_, &value_, &other.value_);
        return product;
    }
    // Blocks of 2 × 2 load each residue once for two products. With an odd count, the last block overlaps.
    const ResidueMatrix right = other.transposed();
    for (std::size_t top = 0; top < rows(); top += 2) {
        const std::size_t r = std::min(top, rows() - 2);
        const std::array a{row(r).data(), row(r + 1).data()};
        const std::array out{product.row(r).data(), product.row(r + 1).data()};
        for (std::size_t left = 0; left < right.rows(); left += 2) {
            const std::size_t c = std::min(left, right.rows() - 2);
            const std::array b{right.row(c).data(), right.row(c + 1).data()};
            std::array<WideResidue, 4> sums{};
            for (std::size_t k = 0; k < columns(); ++k) {
                sums[0] += WideResidue{a[0][k]} * b[0][k];
                sums[1] += WideResidue{a[0][k]} * b[1][k];
                sums[2] += WideResidue{a[1][k]} * b[0][k];
                sums[3] += WideResidue{a[1][k]} * b[1][k];
            }
            out[0][c] = reducedSum(sums[0], modulus());
            out[0][c + 1] = reducedSum(sums[1], modulus());
            out[1][c] = reducedSum(sums[2], modulus());
            out[1][c + 1] = reducedSum(sums[3], modulus());
        }
    }
    return product;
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
    nmod_mat_solve_tril(&solved.solution.value_, &factors.value_, &solved.solution.value_, 1);
    nmod_mat_solve_triu(&solved.solution.value_, &factors.value_, &solved.solution.value_, 0);
    for (std::size_t k = 0; k < rows(); ++k) {
        solved.determinant = nmod_mul(solved.determinant, factors.row(k)[k], modulus());
        while (order[k] != static_cast<slong>(k)) {
            std::swap(order[k], order[order[k]]);
            solved.determinant = nmod_neg(solved.determinant, modulus());
        }
    }
    return solved;
}

ResiduePolynomials::ResiduePolynomials(const PolynomialMatrix& matrix, nmod_t modulus)
    : rows_(matrix.rows()), columns_(matrix.columns()), modulus_(modulus)
{
    starts_.reserve(matrix.values().size() + 1);
    for (const Polynomial& entry : matrix.values()) {
        entry.appendResidues(modulus, residues_);
        longest_ = std::max(longest_, residues_.size() - starts_.back());
        starts_.push_back(residues_.size());
    }
}

ResidueTerms::ResidueTerms(const PolynomialMatrix& matrix, nmod_t modulus)
    : shape_(matrix.rows(), matrix.columns(), modulus)
{
    const std::size_t degree = degreeOf(matrix);
    monomials_ = SimplexGrid(ringOf(matrix)->slots() - 1, degree).points();
    std::ranges::stable_sort(
        monomials_, {}, [](const Polynomial::Exponents& powers) { return std::reduce(powers.begin(), powers.end()); });
    const auto keyOf = [degree](std::span<const ulong> powers) {
        return std::accumulate(powers.begin(), powers.end(), ulong{0},
                               [degree](ulong key, ulong power) { return key * (degree + 1) + power; });
    };
    std::unordered_map<ulong, std::size_t> places;
    for (const Polynomial::Exponents& powers : monomials_) {
        places.emplace(keyOf(powers), places.size());
    }
    for (const Polynomial& entry : matrix.values()) {
        std::vector<std::vector<ulong>> runs(static_cast<std::size_t>(entry.degreeIn(0) + 1));
        entry.visitResidues(modulus, [&](std::span<const ulong> powers, ulong residue) {
            const std::size_t place = places.at(keyOf(powers.subspan(1)));
            std::vector<ulong>& run = runs[powers[0]];
            run.resize(std::max(run.size(), place + 1));
            run[place] = residue;
        });
        for (const std::vector<ulong>& run : runs) {
            residues_.insert(residues_.end(), run.begin(), run.end());
            starts_.push_back(residues_.size());
        }
        shape_.starts_.push_back(starts_.size() - 1);
        shape_.longest_ = std::max(shape_.longest_, runs.size());
    }
}

ResiduePolynomials ResidueTerms::along(std::span<const ulong> point) const
{
    const nmod_t modulus = shape_.modulus_;
    std::vector<ulong> values(monomials_.size(), 1);
    for (std::size_t k = 0; k < values.size(); ++k) {
        for (std::size_t axis = 1; axis < point.size(); ++axis) {
            values[k] = nmod_mul(values[k], nmod_pow_ui(point[axis], monomials_[k][axis - 1], modulus), modulus);
        }
    }
    ResiduePolynomials line = shape_;
    for (std::size_t k = 1; k < starts_.size(); ++k) {
        const auto run = std::span(residues_).subspan(starts_[k - 1], starts_[k] - starts_[k - 1]);
        line.residues_.push_back(dotProduct(run, values.data(), modulus));
    }
    return line;
}

ResidueMatrix ResiduePolynomials::at(ulong point) const
{
    std::vector<ulong> powers(longest_, 1);
    for (std::size_t k = 1; k < longest_; ++k) {
        powers[k] = nmod_mul(powers[k - 1], point, modulus_);
    }
    ResidueMatrix result(rows_, columns_, modulus_);
    std::size_t k = 0;
    for (std::size_t r = 0; r < rows_; ++r) {
        for (ulong& value : result.row(r)) {
            const auto entry = std::span(residues_).subspan(starts_[k], starts_[k + 1] - starts_[k]);
            value = dotProduct(entry, powers.data(), modulus_);
            ++k;
        }
    }
    return result;
}

} // namespace grasp
