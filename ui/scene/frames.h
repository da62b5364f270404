#pragma once

#include "scene/scene.h"

#include <grasp/core/error.h>

namespace grasp::ui {

/// A scene and the sentence that goes with it.
struct Frame {
    Scene scene{};
    /// The rule or the name of a step.
    QString title{};
    QString sentence{};
    /// What else follows when the user steps to it.
    Change onReached{};
    /// What a list of all the steps shows for it, if that is less than the scene.
    std::optional<Scene> brief{};
    /// It shows the input itself, so the stage need not.
    bool standsAlone = false;
};

/// What a panel shows: one frame, or steps that are each made only when someone looks at them.
struct Frames {
    Frames() = default;
    Frames(Scene scene) : Frames(Frame{std::move(scene)}) {}
    Frames(Frame frame) : count(1), at([frame = std::move(frame)](std::size_t, const JobControl&) { return frame; }) {}
    /// `make` runs on a worker, and must own what it uses.
    Frames(std::size_t steps, std::function<Frame(std::size_t, const JobControl&)> make)
        : count(steps), at(std::move(make)), areSteps(true)
    {
    }

    std::size_t count = 0;
    std::function<Frame(std::size_t index, const JobControl&)> at;
    bool areSteps = false;
    /// The step to show, where the state decides that.
    std::optional<std::size_t> current;
    /// What the stage plays instead, such as the lines of a page in turn.
    std::shared_ptr<const Frames> onStage;
};

} // namespace grasp::ui
