#pragma once

#include <span>

namespace grasp {

/// Changes a word into the next, which must exist, and returns the first position that changed.
inline std::size_t advanceWord(std::span<char> word)
{
    // The last b that can become a + is the one whose suffix holds at least two more + than b.
    std::size_t position = word.size();
    std::size_t sides = 0;
    for (std::size_t signs = 0; word[--position] == '+' || signs < sides + 2;) {
        ++(word[position] == '+' ? signs : sides);
    }
    word[position] = '+';
    for (std::size_t k = position + 1; k < word.size(); ++k) {
        word[k] = k <= position + sides + 1 ? 'b' : '+';
    }
    return position;
}

} // namespace grasp
