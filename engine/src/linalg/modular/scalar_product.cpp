#include "linalg/modular/residue_product.h"
#include "numbers/double_word.h"

#include <algorithm>
#include <array>

namespace grasp {
namespace {

/// So many products of two residues fit in a double word.
constexpr std::size_t mostProductsAdded = std::size_t{1} << (126 - 2 * primeBits);

} // namespace

ulong dotProduct(std::span<const ulong> a, const ulong* b, nmod_t modulus)
{
    if (a.size() > mostProductsAdded) {
        return flintDotProduct(a.data(), b, std::ssize(a), modulus);
    }
    // Two sums, so that neither waits for the other's carry.
    DoubleWord even = a.size() % 2 == 0 ? 0 : DoubleWord{a.back()} * b[a.size() - 1];
    DoubleWord odd = 0;
    for (std::size_t k = 1; k < a.size(); k += 2) {
        even += DoubleWord{a[k - 1]} * b[k - 1];
        odd += DoubleWord{a[k]} * b[k];
    }
    return reduced(even + odd, modulus);
}

ResidueMatrix scalarProduct(const ResidueMatrix& left, const ResidueMatrix& right)
{
    const nmod_t modulus = left.modulus();
    const std::size_t depth = left.columns();
    const ResidueMatrix columns = right.transposed();
    ResidueMatrix product(left.rows(), right.columns(), modulus);
    if (depth == 0) {
        return product;
    }
    if (depth > mostProductsAdded || std::min(left.rows(), right.columns()) < 2) {
        for (std::size_t r = 0; r < left.rows(); ++r) {
            for (std::size_t c = 0; c < right.columns(); ++c) {
                product.row(r)[c] = dotProduct(left.row(r), columns.row(c).data(), modulus);
            }
        }
        return product;
    }
    // Blocks of 2 × 2 load each residue once for two products. With an odd count, the last block overlaps.
    for (std::size_t top = 0; top < left.rows(); top += 2) {
        const std::size_t r = std::min(top, left.rows() - 2);
        const std::array a{left.row(r).data(), left.row(r + 1).data()};
        const std::array out{product.row(r).data(), product.row(r + 1).data()};
        for (std::size_t first = 0; first < columns.rows(); first += 2) {
            const std::size_t c = std::min(first, columns.rows() - 2);
            const std::array b{columns.row(c).data(), columns.row(c + 1).data()};
            std::array<DoubleWord, 4> sums{};
            for (std::size_t k = 0; k < depth; ++k) {
                sums[0] += DoubleWord{a[0][k]} * b[0][k];
                sums[1] += DoubleWord{a[0][k]} * b[1][k];
                sums[2] += DoubleWord{a[1][k]} * b[0][k];
                sums[3] += DoubleWord{a[1][k]} * b[1][k];
            }
            out[0][c] = reduced(sums[0], modulus);
            out[0][c + 1] = reduced(sums[1], modulus);
            out[1][c] = reduced(sums[2], modulus);
            out[1][c + 1] = reduced(sums[3], modulus);
        }
    }
    return product;
}

} // namespace grasp
