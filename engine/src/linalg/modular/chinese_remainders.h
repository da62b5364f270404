#pragma once

#include "numbers/flint.h"

#include <span>
#include <vector>

namespace grasp {

/// The integers of least magnitude that have given residues, by mixed-radix conversion: each prime adds one digit.
class ChineseRemainders {
public:
    explicit ChineseRemainders(std::size_t count) : count_(count) {}

    /// One residue for each integer. The prime must be odd, below 2^56, and differ from all before.
    void add(std::span<const ulong> residues, nmod_t prime);

    [[nodiscard]] std::size_t size() const { return count_; }
    [[nodiscard]] Integer value(std::size_t index) const;
    [[nodiscard]] std::vector<Integer> values() const;
    /// The product of the primes. An integer below half of it in magnitude has been found.
    [[nodiscard]] const Integer& modulus() const { return modulus_; }
    /// Whether all values are shorter than the modulus by about so many bits, which must be fewer than the last
    /// prime's. Until the primes suffice some value looks random, and is hardly ever that short.
    [[nodiscard]] bool hasSettled(unsigned spareBits) const;

private:
    std::size_t count_;
    std::vector<ulong> primes_;
    /// For each prime, a digit of each integer's least residue that is not negative.
    std::vector<std::vector<ulong>> digits_;
    Integer modulus_ = 1;
    Integer half_;
};

} // namespace grasp
