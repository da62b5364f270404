#pragma once

#include "sheets/sheet.h"

namespace grasp::ui {

/// Where floating point goes wrong, with the right answer beside it.
[[nodiscard]] SheetKind precisionSheetKind();

} // namespace grasp::ui
