#pragma once

#include "sheets/sheet.h"

namespace grasp::ui {

/// An expression in three notations, as a postfix array with grasps, and as a tree.
[[nodiscard]] SheetKind expressionSheetKind();

} // namespace grasp::ui
