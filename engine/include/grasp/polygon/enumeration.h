#pragma once

#include <grasp/core/job_control.h>
#include <grasp/polygon/triangulation.h>

#include <map>

namespace grasp {

/// Both ends included, counted from 1.
struct IndexRange {
    Integer first = 1;
    Integer last = 1;

    [[nodiscard]] Integer size() const { return last - first + 1; }
};

enum class EnumerationMethod : std::uint8_t {
    Words,        ///< Krtolica's Algorithm 3.2, in the order of the indices.
    Decomposition ///< His Algorithm 3.1, by rising size of the first part. Ranges count in that order.
};

/// Visits each triangulation of the range in order, on this thread and in constant memory.
void forEachTriangulation(int vertices, const IndexRange& range, EnumerationMethod method,
                          const std::function<void(std::string_view word)>& visit, const JobControl& control = {});

/// The same on all threads. `format` appends a triangulation's text to a buffer, on any thread;
/// `output` receives the buffers in order, on this thread.
void listTriangulations(int vertices, const IndexRange& range, EnumerationMethod method,
                        const std::function<void(std::string_view word, std::string& buffer)>& format,
                        const std::function<void(std::string_view buffer)>& output, const JobControl& control = {});

struct TriangulationStatistics {
    std::uint64_t count = 0;
    std::map<int, std::uint64_t> byEars{};
    std::map<int, std::uint64_t> byMaxDegree{};

    void add(const Triangulation& triangulation);
    TriangulationStatistics& operator+=(const TriangulationStatistics& other);
    bool operator==(const TriangulationStatistics&) const = default;
};

using StatisticsObserver = std::function<void(const TriangulationStatistics& soFar)>;

/// Visits every triangulation of the range, on all threads. The observer is called by one worker at a time.
[[nodiscard]] TriangulationStatistics statisticsOf(int vertices, const IndexRange& range,
                                                   const JobControl& control = {},
                                                   const StatisticsObserver& observer = {});

} // namespace grasp
