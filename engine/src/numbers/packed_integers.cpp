#include "numbers/packed_integers.h"

#include "numbers/double_word.h"

#include <algorithm>
#include <array>

namespace grasp {

void PackedIntegers::add(const fmpz* integer)
{
    const slong length = fmpz_size(integer);
    if (COEFF_IS_MPZ(*integer)) {
        const ulong* words = mpz_limbs_read(COEFF_TO_PTR(*integer));
        words_.insert(words_.end(), words, words + length);
    } else if (length > 0) {
        words_.push_back(std::abs(*integer));
    }
    lengths_.push_back(static_cast<int>(length) * fmpz_sgn(integer));
    longest_ = std::max<std::size_t>(longest_, length);
}

std::vector<ulong> PackedIntegers::residues(nmod_t modulus) const
{
    // So many products of a word and a residue fit in a double word.
    constexpr std::size_t mostAdded = 128;
    std::vector<ulong> placeValues{1};
    while (placeValues.size() < std::min(longest_, mostAdded)) {
        placeValues.push_back(reduced(DoubleWord{placeValues.back()} << 64U, modulus));
    }
    std::vector<ulong> all(size());
    const ulong* words = words_.data();
    for (std::size_t k = 0; k < all.size(); ++k) {
        const std::size_t length = std::abs(lengths_[k]);
        DoubleWord sum = length > mostAdded ? mpn_mod_1(words, static_cast<slong>(length), modulus.n) : 0;
        for (std::size_t place = 0; place < length && length <= mostAdded; ++place) {
            sum += DoubleWord{words[place]} * placeValues[place];
        }
        const ulong residue = sum < modulus.n ? static_cast<ulong>(sum) : reduced(sum, modulus);
        const std::array withSigns{residue, nmod_neg(residue, modulus)};
        all[k] = withSigns[lengths_[k] < 0];
        words += length;
    }
    return all;
}

} // namespace grasp
