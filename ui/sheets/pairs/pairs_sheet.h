#pragma once

#include "sheets/sheet.h"

namespace grasp::ui {

/// Pair functions: normal forms, equations between words, and the coding of pairs as numbers.
[[nodiscard]] SheetKind pairsSheetKind();

} // namespace grasp::ui
