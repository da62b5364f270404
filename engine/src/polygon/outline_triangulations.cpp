#include "polygon/outline_triangulations.h"

#include "core/text.h"
#include "polygon/checks.h"
#include "polygon/tally_in_chunks.h"

#include <grasp/core/limits.h>

#include <algorithm>
#include <memory>

namespace grasp {

/// A word being written, which knows at each letter how many admitted words continue with b and how many with +.
class OutlineTriangulations::Walk {
public:
    Walk(const OutlineTriangulations& owner, const JobControl& control) : owner_(owner), control_(control)
    {
        states_.push_back({levelOn(nullptr, 1), 2});
    }

    [[nodiscard]] bool isComplete() const { return std::ssize(word_) == 2 * owner_.outline_.vertices() - 3; }
    [[nodiscard]] const std::string& word() const { return word_; }
    [[nodiscard]] Integer withSide() const
    {
        return states_.back().level->completions[states_.back().end] - withSign();
    }

    void write(char letter)
    {
        const auto [level, end] = states_.back();
        states_.push_back(letter == '+' ? State{level->below, end} : State{levelOn(level, end), end + 1});
        word_ += letter;
    }

    /// Completes the word as the `index`-th of those that continue it.
    void descend(Integer index)
    {
        while (!isComplete()) {
            const Integer sides = withSide();
            const bool sign = index > sides;
            index -= sign ? sides : 0;
            write(sign ? '+' : 'b');
        }
    }

    /// The next word must exist.
    void advance()
    {
        char letter = '+';
        while (letter == '+' || withSign().isZero()) {
            letter = word_.back();
            word_.pop_back();
            states_.pop_back();
        }
        write('+');
        descend(1);
    }

private:
    /// The part on top of the stack starts at `start`. `completions[k]` counts the words if it now ends at k.
    struct Level {
        std::shared_ptr<const Level> below;
        int start;
        std::vector<Integer> completions;
    };

    struct State {
        std::shared_ptr<const Level> level;
        int end;
    };

    [[nodiscard]] Integer joinedDown(const Level& level, int end) const
    {
        return level.below && owner_.outline_.turnsInwards({level.below->start, level.start, end})
                   ? level.below->completions[end]
                   : 0;
    }

    [[nodiscard]] Integer withSign() const { return joinedDown(*states_.back().level, states_.back().end); }

    [[nodiscard]] std::shared_ptr<const Level> levelOn(std::shared_ptr<const Level> below, int start) const
    {
        control_.poll();
        const int n = owner_.outline_.vertices();
        Level level{std::move(below), start, std::vector<Integer>(n + 1)};
        for (int end = n; end > start; --end) {
            if (owner_.inside_(start, end).isZero()) {
                continue;
            }
            Integer ways = start == 1 && end == n ? 1 : joinedDown(level, end);
            for (int further = end + 1; further <= n; ++further) {
                const Integer& part = owner_.inside_(end, further);
                if (!part.isZero() && !level.completions[further].isZero() &&
                    owner_.outline_.turnsInwards({start, end, further})) {
                    ways += part * level.completions[further];
                }
            }
            level.completions[end] = std::move(ways);
        }
        return std::make_shared<const Level>(std::move(level));
    }

    const OutlineTriangulations& owner_;
    const JobControl& control_;
    std::vector<State> states_;
    std::string word_ = "b";
};

OutlineTriangulations::OutlineTriangulations(Outline outline, Dissection kept, const JobControl& control)
    : outline_(std::move(outline)), kept_(std::move(kept))
{
    requireWithin(outline_.vertices(), limits::outlineVertices, "an outline whose triangulations are counted",
                  "corner");
    inside_ = Grid<Integer>(outline_.vertices() + 1, outline_.vertices() + 1);
    for (int a = outline_.vertices() - 1; a >= 1; --a) {
        control.poll();
        inside_(a, a + 1) = 1;
        for (int c = a + 2; c <= outline_.vertices(); ++c) {
            // A triangulation that crosses none of the kept diagonals has them all.
            if (kept_.crossedBy({a, c})) {
                continue;
            }
            for (int b = a + 1; b < c; ++b) {
                if (!inside_(a, b).isZero() && !inside_(b, c).isZero() && outline_.turnsInwards({a, b, c})) {
                    inside_(a, c) += inside_(a, b) * inside_(b, c);
                }
            }
        }
    }
}

bool OutlineTriangulations::holds(const Triangulation& triangulation) const
{
    return outline_.admits(triangulation) && std::ranges::includes(triangulation.diagonals(), kept_.diagonals());
}

Triangulation OutlineTriangulations::at(const Integer& index, const JobControl& control) const
{
    requireIndex(index, count());
    Walk walk(*this, control);
    walk.descend(index);
    return Triangulation::fromWord(walk.word());
}

Integer OutlineTriangulations::indexOf(const Triangulation& triangulation, const JobControl& control) const
{
    if (!outline_.admits(triangulation)) {
        throw Error(ErrorKind::Domain, "this triangulation does not fit inside the outline");
    }
    if (!holds(triangulation)) {
        throw Error(ErrorKind::Domain, "this triangulation lacks one of the diagonals " + toString(kept_.diagonals()));
    }
    Walk walk(*this, control);
    Integer index = 1;
    for (const char letter : std::string_view(triangulation.word()).substr(1)) {
        index += letter == '+' ? walk.withSide() : 0;
        walk.write(letter);
    }
    return index;
}

void OutlineTriangulations::forEach(const IndexRange& range, const std::function<void(const Triangulation&)>& visit,
                                    const JobControl& control) const
{
    const std::uint64_t total = requireRange(range, count());
    Walk walk(*this, control);
    walk.descend(range.first);
    visit(Triangulation::fromWord(walk.word()));
    for (std::uint64_t k = 1; k < total; ++k) {
        control.report(static_cast<double>(k) / static_cast<double>(total));
        walk.advance();
        visit(Triangulation::fromWord(walk.word()));
    }
}

TriangulationStatistics OutlineTriangulations::statistics(const IndexRange& range, const JobControl& control,
                                                          const StatisticsObserver& observer) const
{
    const auto tally = [&](std::uint64_t offset, std::uint64_t size) {
        const Integer first = range.first + static_cast<std::int64_t>(offset);
        TriangulationStatistics part;
        forEach({first, first + static_cast<std::int64_t>(size - 1)},
                [&](const Triangulation& found) { part.add(found); }, {.stop = control.stop});
        return part;
    };
    return tallyInChunks(requireRange(range, count()), 20'000, control, observer, tally);
}

} // namespace grasp
