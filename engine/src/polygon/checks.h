#pragma once

#include <grasp/polygon/enumeration.h>

namespace grasp {

/// For a polygon whose triangulations are numbered, and for one that is only drawn.
void requireVertices(std::int64_t vertices);
void requireDrawnVertices(std::int64_t vertices);
void requireIndex(const Integer& index, const Integer& count);
/// Returns the number of triangulations in the range.
std::uint64_t requireRange(const IndexRange& range, const Integer& count);

} // namespace grasp
