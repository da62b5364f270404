#pragma once

namespace grasp::cli {

/// Keeps freed memory for reuse and asks for huge pages, as page faults can take half of a short run.
/// It changes the whole process, so the engine leaves it to programs. Where the system declines, nothing is lost.
void prepareHeap();

} // namespace grasp::cli
