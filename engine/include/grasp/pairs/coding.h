#pragma once

#include <grasp/pairs/terms.h>

namespace grasp {

// Pairs of natural numbers as numbers: <x,y> = 2^x·(2y+1) − 1. Anything else throws a domain error.

[[nodiscard]] Integer encodePair(const Integer& first, const Integer& second);
[[nodiscard]] std::pair<Integer, Integer> decodePair(const Integer& code);

/// The value of a term under that coding: a number, or an expression in its variables.
/// L and R recognise the pattern 2^x*(2*y+1)-1 around any expressions.
[[nodiscard]] Expression codeOf(const Expression& term, const PairFunctions& functions = {});

struct DecodedTree {
    /// Pairs, with numbers as leaves.
    Expression term;
    /// The code of each element.
    std::vector<Integer> codes;
};

/// Decodes the parts in turn, until they are 0 or lie `depth` deep.
[[nodiscard]] DecodedTree decodeTree(const Integer& code, std::size_t depth);

} // namespace grasp
