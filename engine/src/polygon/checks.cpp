#include "polygon/checks.h"

#include "core/text.h"

#include <grasp/core/limits.h>

namespace grasp {

void requireVertices(std::int64_t vertices)
{
    requireWithin(static_cast<double>(vertices), limits::polygonVertices, "the polygon", "corner");
    requireDrawnVertices(vertices);
}

void requireDrawnVertices(std::int64_t vertices)
{
    if (vertices < 3) {
        throw Error(ErrorKind::Domain, "a polygon has at least 3 vertices");
    }
    requireWithin(static_cast<double>(vertices), limits::drawnVertices, "the polygon", "corner");
}

void requireIndex(const Integer& index, const Integer& count)
{
    if (index < 1 || index > count) {
        throw Error(ErrorKind::Domain, "the index must be from 1 to " + count.toString());
    }
}

std::uint64_t requireRange(const IndexRange& range, const Integer& count)
{
    requireIndex(range.first, count);
    requireIndex(range.last, count);
    if (range.last < range.first) {
        throw Error(ErrorKind::Domain, "the range ends before it begins");
    }
    if (range.size() > static_cast<std::int64_t>(limits::visitedTriangulations)) {
        throw Error(ErrorKind::Limit,
                    "the run passes the limit of " + counted(limits::visitedTriangulations, "triangulation"));
    }
    return static_cast<std::uint64_t>(*range.size().toInt64());
}

} // namespace grasp
