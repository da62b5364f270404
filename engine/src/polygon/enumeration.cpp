#include "polygon/checks.h"
#include "polygon/decomposition_cursor.h"
#include <grasp/core/parallel.h>

#include <grasp/polygon/counting.h>
#include <grasp/polygon/walk.h>

#include <algorithm>

namespace grasp {

void forEachTriangulation(int vertices, const IndexRange& range, EnumerationMethod method,
                          const std::function<void(std::string_view)>& visit, const JobControl& control)
{
    if (method == EnumerationMethod::Words) {
        TriangulationWalk(vertices, range, control).forEachWord(visit);
        return;
    }
    const std::uint64_t count = requireRange(range, triangulationCount(vertices));
    DecompositionCursor cursor(vertices, range.first);
    visit(cursor.word());
    for (std::uint64_t k = 1; k < count; ++k) {
        cursor.advance();
        visit(cursor.word());
        if (k % 1024 == 0) {
            control.report(static_cast<double>(k) / static_cast<double>(count));
        }
    }
}

void listTriangulations(int vertices, const IndexRange& range, EnumerationMethod method,
                        const std::function<void(std::string_view, std::string&)>& format,
                        const std::function<void(std::string_view)>& output, const JobControl& control)
{
    const auto count = static_cast<std::int64_t>(requireRange(range, triangulationCount(vertices)));
    const std::int64_t chunk = 200'000 / vertices;
    std::vector<std::string> buffers(4 * std::size_t{control.threadCount()});
    const JobControl silent{.stop = control.stop, .threads = control.threads};
    for (std::int64_t done = 0; done < count; done += chunk * std::ssize(buffers)) {
        const auto chunksLeft = static_cast<std::size_t>((count - done + chunk - 1) / chunk);
        const std::size_t chunks = std::min(chunksLeft, buffers.size());
        parallelFor(chunks, silent, [&](std::size_t k) {
            const Integer first = range.first + done + chunk * static_cast<std::int64_t>(k);
            std::string buffer = std::move(buffers[k]);
            buffer.clear();
            forEachTriangulation(
                vertices, {first, std::min(first + (chunk - 1), range.last)}, method,
                [&](std::string_view word) { format(word, buffer); }, silent);
            buffers[k] = std::move(buffer);
        });
        std::ranges::for_each(std::span(buffers).first(chunks), output);
        control.report(static_cast<double>(done) / static_cast<double>(count));
    }
}

} // namespace grasp
