#pragma once

#include "sheets/sheet.h"

namespace grasp::ui {

/// A function's derivative, how it came about, and its graph.
[[nodiscard]] SheetKind derivativeSheetKind();

} // namespace grasp::ui
