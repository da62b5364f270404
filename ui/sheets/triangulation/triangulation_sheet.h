#pragma once

#include "sheets/sheet.h"

namespace grasp::ui {

/// Draws, flips, browses and enumerates the triangulations of a polygon.
[[nodiscard]] SheetKind triangulationSheetKind();

} // namespace grasp::ui
