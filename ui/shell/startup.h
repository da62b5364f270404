#pragma once

namespace grasp::ui {

/// The whole of the `grasp` program. Returns its exit status.
[[nodiscard]] int runWorkbench(int argc, char** argv);

} // namespace grasp::ui
