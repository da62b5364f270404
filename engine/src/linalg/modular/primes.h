#pragma once

#include "numbers/flint.h"

#include <random>
#include <vector>

namespace grasp {

/// Primes lie between 2^primeBits and twice that. So a residue splits into two halves that vector instructions can
/// multiply, with room to add up a row of products before reducing.
inline constexpr std::size_t primeBits = 55;

/// The primes in order, from `offset` above 2^primeBits.
class PrimeSequence {
public:
    explicit PrimeSequence(ulong offset = 0) : last_((ulong{1} << primeBits) + offset) {}

    nmod_t next();

private:
    ulong last_;
};

/// The source of every random choice. It is seeded, so runs repeat, and so some inputs are unlucky for each seed.
/// What is drawn may therefore only save time: its outcome is checked, and a method that draws nothing stands behind.
class Draws {
public:
    /// A method tries the seeds from 1 to this before it falls back.
    static constexpr std::uint64_t attempts = 3;

    explicit Draws(std::uint64_t seed) : generator_(seed) {}

    std::uint64_t word() { return generator_(); }
    PrimeSequence primes();
    nmod_t prime() { return primes().next(); }
    std::vector<ulong> residues(std::size_t count, nmod_t modulus);

private:
    std::mt19937_64 generator_;
};

} // namespace grasp
