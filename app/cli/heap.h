#pragma once

namespace grasp::cli {

/// Keeps freed memory for reuse and asks for huge pages, as page faults can take half of a short run.
/// Under a cap on memory it is frugal instead.
/// It changes the whole process, so the engine leaves it to programs. Where the system declines, nothing is lost.
void prepareHeap();

/// How many threads a cap on memory leaves room for. Each holds a stack, used or not.
[[nodiscard]] unsigned affordableThreads();

/// Whether someone is watching standard error. Where the system cannot say, nobody is.
[[nodiscard]] bool errorsGoToTerminal();

} // namespace grasp::cli
