#pragma once

#include <algorithm>
#include <string>

namespace grasp {

/// Steps through the words in their order, changing only a short suffix on average.
class WordCursor {
public:
    explicit WordCursor(std::string word) : word_(std::move(word)) {}

    [[nodiscard]] const std::string& word() const { return word_; }

    /// Moves to the next word, which must exist, and returns the first position that changed.
    std::size_t advance()
    {
        // The last b that can become a + is the one whose suffix holds at least two more + than b.
        std::size_t position = word_.size();
        std::size_t sides = 0;
        for (std::size_t signs = 0; word_[--position] == '+' || signs < sides + 2;) {
            ++(word_[position] == '+' ? signs : sides);
        }
        word_[position] = '+';
        for (std::size_t k = position + 1; k < word_.size(); ++k) {
            word_[k] = k <= position + sides + 1 ? 'b' : '+';
        }
        return position;
    }

private:
    std::string word_;
};

} // namespace grasp
