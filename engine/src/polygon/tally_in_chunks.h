#pragma once

#include <grasp/core/parallel.h>

#include <grasp/polygon/enumeration.h>

#include <algorithm>
#include <mutex>

namespace grasp {

/// Adds up `tally(offset, size)` over `count` triangulations in parallel. The observer is called by one thread at a
/// time.
template <typename Tally>
[[nodiscard]] TriangulationStatistics tallyInChunks(std::uint64_t count, std::uint64_t chunk, const JobControl& control,
                                                    const StatisticsObserver& observer, const Tally& tally)
{
    TriangulationStatistics total;
    std::mutex mutex;
    parallelFor((count + chunk - 1) / chunk, control, [&](std::size_t k) {
        const TriangulationStatistics part = tally(k * chunk, std::min(chunk, count - k * chunk));
        const std::scoped_lock lock(mutex);
        total += part;
        if (observer) {
            observer(total);
        }
    });
    return total;
}

} // namespace grasp
