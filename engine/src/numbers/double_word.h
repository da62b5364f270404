#pragma once

#include "numbers/flint.h"

namespace grasp {

/// Holds a sum of products of words, so that it is reduced only once.
__extension__ using DoubleWord = unsigned __int128;

[[nodiscard]] inline ulong reduced(DoubleWord number, nmod_t modulus)
{
    auto high = static_cast<ulong>(number >> 64U);
    if (high >= modulus.n) {
        NMOD_RED(high, high, modulus);
    }
    ulong residue = 0;
    NMOD_RED2(residue, high, static_cast<ulong>(number), modulus);
    return residue;
}

} // namespace grasp
