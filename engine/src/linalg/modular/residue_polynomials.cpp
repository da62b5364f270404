#include "linalg/modular/residue_polynomials.h"

#include "linalg/modular/residue_product.h"
#include "linalg/modular/simplex_grid.h"

#include <algorithm>
#include <numeric>
#include <unordered_map>

namespace grasp {
namespace {

void fillWithPowers(std::span<ulong> powers, ulong point, nmod_t modulus)
{
    powers[0] = 1;
    for (std::size_t k = 1; k < powers.size(); ++k) {
        powers[k] = nmod_mul(powers[k - 1], point, modulus);
    }
}

} // namespace

PackedPolynomials::PackedPolynomials(const PolynomialMatrix& matrix) : shape_(matrix.rows(), matrix.columns(), {})
{
    shape_.starts_.reserve(matrix.values().size() + 1);
    for (const Polynomial& entry : matrix.values()) {
        entry.packCoefficients(coefficients_);
        shape_.longest_ = std::max(shape_.longest_, coefficients_.size() - shape_.starts_.back());
        shape_.starts_.push_back(coefficients_.size());
    }
}

ResiduePolynomials PackedPolynomials::modulo(nmod_t prime) const
{
    ResiduePolynomials image = shape_;
    image.modulus_ = prime;
    image.residues_ = coefficients_.residues(prime);
    return image;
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
    std::vector<ulong> powers(longest_);
    fillWithPowers(powers, point, modulus_);
    ResidueMatrix result(rows_, columns_, modulus_);
    std::size_t k = 0;
    for (std::size_t r = 0; r < rows_; ++r) {
        for (ulong& value : result.row(r)) {
            const std::span<const ulong> entry = coefficientsOf(k);
            value = entry.size() == 1 ? entry[0] : dotProduct(entry, powers.data(), modulus_);
            ++k;
        }
    }
    return result;
}

std::vector<ResidueMatrix> ResiduePolynomials::at(std::span<const ulong> points) const
{
    const std::size_t entries = rows_ * columns_;
    const bool isDense = 3 * residues_.size() >= longest_ * entries;
    std::vector<ResidueMatrix> values;
    values.reserve(points.size());
    if (!isDense || points.size() < 4 || longest_ < 8) {
        std::ranges::transform(points, std::back_inserter(values), [this](ulong point) { return at(point); });
        return values;
    }
    ResidueMatrix powers(points.size(), longest_, modulus_);
    for (std::size_t k = 0; k < points.size(); ++k) {
        fillWithPowers(powers.row(k), points[k], modulus_);
    }
    const ResidueMatrix flat = powers * byPowers();
    for (std::size_t k = 0; k < points.size(); ++k) {
        ResidueMatrix& value = values.emplace_back(rows_, columns_, modulus_);
        for (std::size_t r = 0; r < rows_; ++r) {
            std::ranges::copy(flat.row(k).subspan(r * columns_, columns_), value.row(r).begin());
        }
    }
    return values;
}

ResidueMatrix ResiduePolynomials::byPowers() const
{
    ResidueMatrix table(longest_, rows_ * columns_, modulus_);
    for (std::size_t power = 0; power < longest_; ++power) {
        const std::span<ulong> row = table.row(power);
        for (std::size_t k = 0; k < row.size(); ++k) {
            const std::span<const ulong> entry = coefficientsOf(k);
            row[k] = power < entry.size() ? entry[power] : 0;
        }
    }
    return table;
}

} // namespace grasp
