#pragma once

#include "numbers/flint.h"

#include <vector>

namespace grasp {

/// Integers that are to be taken modulo many primes. Their words lie side by side, so each pass reads memory in order.
class PackedIntegers {
public:
    void add(const fmpz* integer);

    [[nodiscard]] std::size_t size() const { return lengths_.size(); }
    /// The modulus must be below 2^57.
    [[nodiscard]] std::vector<ulong> residues(nmod_t modulus) const;

private:
    /// Of the magnitudes, the lowest first.
    std::vector<ulong> words_;
    /// How many each integer has, with the integer's sign.
    std::vector<int> lengths_;
    std::size_t longest_ = 0;
};

} // namespace grasp
