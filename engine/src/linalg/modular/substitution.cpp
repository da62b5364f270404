#include "linalg/modular/substitution.h"

#include "numbers/double_word.h"

#include <algorithm>

namespace grasp {
namespace {

/// With one inversion for all of them.
std::vector<ulong> reciprocalsOfDiagonal(const ResidueMatrix& matrix)
{
    const nmod_t prime = matrix.modulus();
    std::vector<ulong> reciprocals(matrix.rows());
    ulong product = 1;
    for (std::size_t k = 0; k < matrix.rows(); ++k) {
        reciprocals[k] = product;
        product = nmod_mul(product, matrix.row(k)[k], prime);
    }
    ulong reciprocal = nmod_inv(product, prime);
    for (std::size_t k = matrix.rows(); k > 0; --k) {
        reciprocals[k - 1] = nmod_mul(reciprocals[k - 1], reciprocal, prime);
        reciprocal = nmod_mul(reciprocal, matrix.row(k - 1)[k - 1], prime);
    }
    return reciprocals;
}

struct WeightedRow {
    ulong weight;
    const ulong* row;
};

void writeCombination(std::span<const WeightedRow> terms, nmod_t prime, std::span<ulong> target)
{
    for (std::size_t c = 0; c < target.size(); c += 2) {
        const std::size_t next = std::min(c + 1, target.size() - 1);
        DoubleWord first = 0;
        DoubleWord second = 0;
        for (const auto& [weight, row] : terms) {
            first += DoubleWord{weight} * row[c];
            second += DoubleWord{weight} * row[next];
        }
        target[c] = reduced(first, prime);
        target[next] = reduced(second, prime);
    }
}

} // namespace

void substitute(const ResidueMatrix& factors, Triangle triangle, ResidueMatrix& unknowns)
{
    // What a band of rows takes from earlier bands is one product of matrices, which is the quick operation.
    constexpr std::size_t bandRows = 18;
    const nmod_t prime = factors.modulus();
    const std::vector<ulong> scales =
        triangle == Triangle::Upper ? reciprocalsOfDiagonal(factors) : std::vector<ulong>(factors.rows(), 1);
    Indices order = firstIndices(factors.rows());
    if (triangle == Triangle::Upper) {
        std::ranges::reverse(order);
    }
    Indices solved;
    std::vector<WeightedRow> terms;
    while (solved.size() < order.size()) {
        const auto rest = std::span(order).subspan(solved.size());
        const Indices band(rest.begin(), rest.begin() + std::min<std::ptrdiff_t>(bandRows, std::ssize(rest)));
        std::optional<ResidueMatrix> known;
        if (!solved.empty()) {
            known = factors.select(band, solved) * unknowns.select(solved, firstIndices(unknowns.columns()));
        }
        for (std::size_t k = 0; k < band.size(); ++k) {
            const std::size_t r = band[k];
            const ulong minusScale = nmod_neg(scales[r], prime);
            terms.assign({{scales[r], unknowns.row(r).data()}});
            if (known) {
                terms.push_back({minusScale, known->row(k).data()});
            }
            for (const std::size_t earlier : std::span(band).first(k)) {
                terms.push_back({nmod_mul(minusScale, factors.row(r)[earlier], prime), unknowns.row(earlier).data()});
            }
            writeCombination(terms, prime, unknowns.row(r));
        }
        solved.insert(solved.end(), band.begin(), band.end());
    }
}

} // namespace grasp
