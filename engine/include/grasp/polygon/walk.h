#pragma once

#include <grasp/polygon/enumeration.h>

#include <array>
#include <cstring>

namespace grasp {

/// The fastest way through a range of triangulations, in the order of their indices and in constant memory.
/// Words come in runs that differ only in their last letters. Those endings are tabulated once, so that within a run
/// the next word is a copy with no decision to make. A walk is used up by one call.
class TriangulationWalk {
public:
    TriangulationWalk(int vertices, const IndexRange& range, JobControl control = {});

    /// Calls `visit(std::string_view word)`.
    template <typename Visit>
    void forEachWord(Visit visit) &&
    {
        walk([&](const Ending&, std::string_view word) { visit(word); });
    }

    /// Calls `visit(std::string_view word, std::span<const Triangle> triangles)`, the triangles being those of
    /// Triangulation::triangles().
    template <typename Visit>
    void forEachWithTriangles(Visit visit) &&
    {
        walk([&](const Ending& ending, std::string_view word) {
            const std::uint8_t* corner = ending.corners.data();
            for (Triangle& triangle : openTriangles_) {
                triangle = {openCorners_[corner[0]], openCorners_[corner[1]], openCorners_[corner[2]]};
                corner += 3;
            }
            visit(word, std::span<const Triangle>(triangles_));
        });
    }

private:
    static constexpr std::size_t endingLetters = 12;

    /// One way to triangulate the polygon that the start of a word leaves open.
    struct Ending {
        std::array<char, endingLetters> letters;
        /// Three for each triangle, counted round that polygon.
        std::array<std::uint8_t, 3 * endingLetters> corners;
    };

    template <typename Step>
    void walk(Step step)
    {
        const std::string_view word = std::string_view(buffer_).substr(0, wordLength_);
        char* const tail = &buffer_[startLength_];
        for (std::span<const Ending> run = nextRun(); !run.empty(); run = nextRun()) {
            for (const Ending& ending : run) {
                std::memcpy(tail, ending.letters.data(), endingLetters);
                step(ending, word);
            }
        }
    }

    void tabulateEndings();
    /// Empty at the end of the range.
    [[nodiscard]] std::span<const Ending> nextRun();
    /// Works out what the start of the word settles, and returns the height of the stack that it leaves.
    std::size_t readStart();

    JobControl control_;
    std::uint64_t count_;
    std::uint64_t done_ = 0;
    /// The word, and room after it for a whole ending.
    std::string buffer_;
    std::size_t wordLength_;
    std::size_t startLength_;
    /// By the height of the stack before them.
    std::array<std::vector<Ending>, endingLetters + 2> endings_;
    std::vector<Triangle> triangles_;
    std::span<Triangle> openTriangles_;
    std::vector<int> openCorners_;
};

} // namespace grasp
