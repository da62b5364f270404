#pragma once

#include "scene/scene.h"

namespace grasp::ui::scene {

struct Button {
    QString name;
    Change change;
    bool chosen = false;
};

/// A row of buttons, which are its parts. Unlike widgets they work on stage too. Paper leaves them out.
/// The digits 1 to 9 press them.
[[nodiscard]] Scene buttons(std::vector<Button> content);
/// Buttons that choose what the mouse does. A file of slides leaves them out too.
[[nodiscard]] Scene tools(std::vector<Button> content);

} // namespace grasp::ui::scene
