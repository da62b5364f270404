#pragma once

#include "scene/scene.h"

namespace grasp::ui::scene {

/// Overrides for a node's text, for its colour where it is not highlighted, and for a note beside it.
struct TreeStyle {
    std::function<QString(Index)> label{};
    std::function<Tint(Index)> tint{};
    std::function<QString(Index)> note{};
    /// A folded node stands for all that it grasps.
    std::function<bool(Index)> folded{};
};

/// An expression's tree, with its head at the top. Its parts are the elements. The style is only used during the call.
[[nodiscard]] Scene tree(const Expression& expression, const TreeStyle& style = {});

} // namespace grasp::ui::scene
