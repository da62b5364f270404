#pragma once

#include "sheets/sheet.h"

namespace grasp::ui {

/// A matrix's generalized inverse, proved, with its working and its uses.
[[nodiscard]] SheetKind inverseSheetKind();

} // namespace grasp::ui
