// The only code that needs more than the first x86-64 had. It is chosen at run time.
//
// AVX2 multiplies numbers of 32 bits, so each residue is split into halves of 28. By Karatsuba's identity, three
// products of matrices then suffice: of the low halves, of the high halves, and of their sums.

#include "linalg/modular/residue_product.h"

#ifdef __x86_64__

#include "numbers/double_word.h"

#include <grasp/core/error.h>

#include <algorithm>
#include <array>
#include <cstring>

#include <immintrin.h>

namespace grasp {
namespace {

constexpr unsigned halfBits = (primeBits + 1) / 2;
constexpr ulong halfMask = (ulong{1} << halfBits) - 1;
/// The mixed products of so many pairs of residues add up to less than 2^64.
constexpr std::size_t deepestTile = std::size_t{1} << (63 - 2 * halfBits);
/// The sums of a tile fill twelve of the sixteen registers.
constexpr std::size_t tileRows = 6;
constexpr std::size_t tileColumns = 8;

using Lanes [[gnu::vector_size(32)]] = ulong;
using Tile = std::array<std::array<ulong, tileColumns>, tileRows>;

/// A band of rows of the left factor, or of columns of the right, in the order that it is read. It is padded with
/// zeros.
template <typename Word, std::size_t Width>
struct alignas(sizeof(Lanes)) SplitBand {
    using Halves = std::array<std::array<Word, Width>, deepestTile>;

    Halves low;
    Halves high;
    Halves sum;

    void set(std::size_t step, std::size_t place, ulong residue)
    {
        low[step][place] = static_cast<Word>(residue & halfMask);
        high[step][place] = static_cast<Word>(residue >> halfBits);
        sum[step][place] = low[step][place] + high[step][place];
    }
};

using RowBand = SplitBand<std::uint32_t, tileRows>;
using ColumnBand = SplitBand<ulong, tileColumns>;

/// Some columns of the left factor, with the same rows of the right.
struct DepthRange {
    std::size_t first;
    std::size_t count;
};

void splitRows(const ResidueMatrix& left, std::size_t top, DepthRange depth, RowBand& band)
{
    for (std::size_t r = 0; r < tileRows; ++r) {
        const ulong* row = top + r < left.rows() ? &left.row(top + r)[depth.first] : nullptr;
        for (std::size_t k = 0; k < depth.count; ++k) {
            band.set(k, r, row ? row[k] : 0);
        }
    }
}

[[gnu::target("avx2")]] void splitColumns(const ResidueMatrix& right, std::size_t first, DepthRange depth,
                                          ColumnBand& band)
{
    const std::size_t width = std::min(tileColumns, right.columns() - first);
    for (std::size_t k = 0; k < depth.count; ++k) {
        const ulong* source = &right.row(depth.first + k)[first];
        std::array<ulong, tileColumns> residues{};
        if (width == tileColumns) {
            std::memcpy(residues.data(), source, sizeof(residues));
        } else {
            std::copy_n(source, width, residues.begin());
        }
        for (std::size_t c = 0; c < tileColumns; ++c) {
            band.set(k, c, residues[c]);
        }
    }
}

[[gnu::target("avx2")]] Tile multiplyHalves(const RowBand::Halves& rows, const ColumnBand::Halves& columns,
                                            std::size_t depth)
{
    struct RowSums {
        Lanes left;
        Lanes right;
    };
    std::array<RowSums, tileRows> sums{};
    for (std::size_t k = 0; k < depth; ++k) {
        const auto* both = reinterpret_cast<const __m256i*>(columns[k].data());
#pragma GCC unroll 6
        for (std::size_t r = 0; r < tileRows; ++r) {
            const __m256i factor = _mm256_set1_epi32(static_cast<int>(rows[k][r]));
            sums[r].left += reinterpret_cast<Lanes>(_mm256_mul_epu32(factor, both[0]));
            sums[r].right += reinterpret_cast<Lanes>(_mm256_mul_epu32(factor, both[1]));
        }
    }
    Tile tile;
#pragma GCC unroll 6
    for (std::size_t r = 0; r < tileRows; ++r) {
        _mm256_storeu_si256(reinterpret_cast<__m256i*>(tile[r].data()), reinterpret_cast<__m256i>(sums[r].left));
        _mm256_storeu_si256(reinterpret_cast<__m256i*>(&tile[r][4]), reinterpret_cast<__m256i>(sums[r].right));
    }
    return tile;
}

/// Barrett's reduction of low + mixed·2^28 + high·2^56, which must be below 2^119.
class TileReducer {
public:
    explicit TileReducer(ulong prime)
        : prime_(prime), reciprocal_(static_cast<ulong>((DoubleWord{1} << (2 * halfBits + 62)) / prime))
    {
    }

    [[nodiscard]] ulong operator()(ulong low, ulong mixed, ulong high) const
    {
        const ulong upper = high + (mixed >> halfBits) + (low >> 2 * halfBits);
        const auto quotient = static_cast<ulong>(DoubleWord{upper} * reciprocal_ >> 62U);
        // The quotient falls short by less than 8, so the rest fits in a word.
        ulong rest = low + (mixed << halfBits) + (high << 2 * halfBits) - quotient * prime_;
        rest = std::min(rest, rest - 4 * prime_);
        rest = std::min(rest, rest - 2 * prime_);
        return std::min(rest, rest - prime_);
    }

private:
    ulong prime_;
    ulong reciprocal_;
};

void addTile(const RowBand& rows, const ColumnBand& columns, std::size_t depth, TileReducer reduce, Cell corner,
             ResidueMatrix& product)
{
    // The last of these may wrap around, but its difference from the others does not.
    const Tile low = multiplyHalves(rows.low, columns.low, depth);
    const Tile high = multiplyHalves(rows.high, columns.high, depth);
    const Tile sum = multiplyHalves(rows.sum, columns.sum, depth);
    const std::size_t height = std::min(tileRows, product.rows() - corner.row);
    const std::size_t width = std::min(tileColumns, product.columns() - corner.column);
    for (std::size_t r = 0; r < height; ++r) {
        ulong* out = &product.row(corner.row + r)[corner.column];
        for (std::size_t c = 0; c < width; ++c) {
            out[c] = reduce(low[r][c] + out[c], sum[r][c] - low[r][c] - high[r][c], high[r][c]);
        }
    }
}

} // namespace

bool hasVectorProduct()
{
    return __builtin_cpu_supports("avx2");
}

ResidueMatrix vectorProduct(const ResidueMatrix& left, const ResidueMatrix& right)
{
    // So many bands of rows stay in the processor's second cache.
    constexpr std::size_t mostBands = 32;
    ResidueMatrix product(left.rows(), right.columns(), left.modulus());
    const TileReducer reducer(left.modulus().n);
    const std::size_t bands = std::min(mostBands, (left.rows() + tileRows - 1) / tileRows);
    thread_local std::vector<RowBand> rows;
    rows.resize(std::max(rows.size(), bands));
    ColumnBand columns;
    for (std::size_t step = 0; step < left.columns(); step += deepestTile) {
        const DepthRange depth{step, std::min(deepestTile, left.columns() - step)};
        for (std::size_t top = 0; top < left.rows(); top += bands * tileRows) {
            const std::size_t bottom = std::min(left.rows(), top + bands * tileRows);
            for (std::size_t r = top; r < bottom; r += tileRows) {
                splitRows(left, r, depth, rows[(r - top) / tileRows]);
            }
            for (std::size_t c = 0; c < right.columns(); c += tileColumns) {
                splitColumns(right, c, depth, columns);
                for (std::size_t r = top; r < bottom; r += tileRows) {
                    addTile(rows[(r - top) / tileRows], columns, depth.count, reducer, {r, c}, product);
                }
            }
        }
    }
    return product;
}

} // namespace grasp

#else

namespace grasp {

bool hasVectorProduct()
{
    return false;
}

ResidueMatrix vectorProduct(const ResidueMatrix& left, const ResidueMatrix& right)
{
    return scalarProduct(left, right);
}

} // namespace grasp

#endif
