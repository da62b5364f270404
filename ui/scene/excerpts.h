#pragma once

#include "scene/layout.h"

namespace grasp::ui {

// Ways to show a layout that is too large for its room without making it any smaller. Gestures are lost.

/// One of the stretches from Layout::pages(), under its heading.
[[nodiscard]] Layout excerptOf(const Layout& layout, const QRectF& stretch);
/// With its middle left out, across or down or both, so that it is no larger than `bounds`.
[[nodiscard]] Layout elided(const Layout& layout, QSizeF bounds);

} // namespace grasp::ui
