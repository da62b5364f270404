// Shamos and Hoey's sweep. If any sides of an outline meet, then two that meet are neighbours on the sweeping line
// before it passes the first such point. Corners are passed by x and then by y, as if the line leant a little.

#include <grasp/polygon/outline.h>

#include <algorithm>
#include <numeric>
#include <set>

namespace grasp {

class Outline::Sweep {
public:
    explicit Sweep(const Outline& outline) : outline_(outline), order_(outline.vertices()), rank_(order_.size())
    {
        std::iota(order_.begin(), order_.end(), 0);
        std::ranges::sort(order_, {}, [&](int corner) -> const auto& { return outline.scaled_[corner]; });
        for (std::size_t k = 0; k < order_.size(); ++k) {
            rank_[order_[k]] = k;
        }
    }

    bool findsSidesApart()
    {
        const int n = outline_.vertices();
        for (const int corner : order_) {
            const std::array neighbours{(corner + n - 1) % n, (corner + 1) % n};
            for (const int other : neighbours) {
                if (rank_[other] < rank_[corner] && !leave({other, corner})) {
                    return false;
                }
            }
            for (const int other : neighbours) {
                if (rank_[other] > rank_[corner] && !enter({corner, other})) {
                    return false;
                }
            }
        }
        return true;
    }

private:
    /// The sweep passes its first corner first.
    struct Segment {
        int first;
        int last;
    };

    struct LiesBelow {
        const Sweep* sweep;

        bool operator()(Segment a, Segment b) const
        {
            const Outline& outline = sweep->outline_;
            if (sweep->rank_[a.first] > sweep->rank_[b.first]) {
                return outline.turn(b.first, b.last, a.first) < 0;
            }
            return outline.turn(a.first, a.last, a.first == b.first ? b.last : b.first) > 0;
        }
    };

    [[nodiscard]] bool touches(Segment side, Segment other) const
    {
        return outline_.liesBetween(side.first, other.first, side.last) ||
               outline_.liesBetween(side.first, other.last, side.last);
    }

    [[nodiscard]] bool separates(Segment side, Segment other) const
    {
        return outline_.turn(side.first, side.last, other.first) * outline_.turn(side.first, side.last, other.last) < 0;
    }

    /// Whether the side at `upper` keeps clear of the one below it, if there are both.
    [[nodiscard]] bool isClearBelow(std::set<Segment, LiesBelow>::const_iterator upper) const
    {
        if (upper == crossed_.begin() || upper == crossed_.end()) {
            return true;
        }
        const Segment lower = *std::prev(upper);
        return !touches(lower, *upper) && !touches(*upper, lower) &&
               !(separates(lower, *upper) && separates(*upper, lower));
    }

    bool enter(Segment side)
    {
        const auto [place, isNew] = crossed_.insert(side);
        return isNew && isClearBelow(place) && isClearBelow(std::next(place));
    }

    bool leave(Segment side)
    {
        const auto place = crossed_.find(side);
        return place != crossed_.end() && isClearBelow(crossed_.erase(place));
    }

    const Outline& outline_;
    std::vector<int> order_;
    std::vector<std::size_t> rank_;
    /// The sides that the line crosses, from below.
    std::set<Segment, LiesBelow> crossed_{LiesBelow{this}};
};

bool Outline::hasSidesApart() const
{
    return Sweep(*this).findsSidesApart();
}

} // namespace grasp
