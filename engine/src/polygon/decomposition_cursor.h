#pragma once

#include <grasp/numbers/integer.h>

#include <vector>

namespace grasp {

/// Steps through the multi-level decompositions like an odometer, whose wheels are the splits from the top down.
class DecompositionCursor {
public:
    /// `index` counts from 1 in this order.
    DecompositionCursor(int vertices, const Integer& index);

    [[nodiscard]] const std::string& word() const { return word_; }
    /// The next decomposition must exist.
    void advance();

private:
    /// A part of odd length that starts at `start` in the word. Its grasp, length − 1, is first + second.
    struct Split {
        int start;
        int length;
        int first;
    };

    /// Grows the polygon a triangle at a time, keeping the first `kept` splits and asking `choose` for the others.
    template <typename Choose>
    void grow(std::size_t kept, Choose choose);

    std::vector<Split> splits_;
    std::vector<Split> open_;
    std::string word_;
};

} // namespace grasp
