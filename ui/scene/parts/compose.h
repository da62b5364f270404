#pragma once

#include "scene/frames.h"

namespace grasp::ui::scene {

/// A scene with its share of the spare room. Without a share it takes what it needs. The default one is a spring.
struct Item {
    Item() = default;
    Item(Scene content, int weight = 0) : scene(std::move(content)), share(weight) {}

    Scene scene;
    int share = 1;
};

/// Side by side. On a page or the stage, what would be cramped goes one below the other.
[[nodiscard]] Scene row(std::vector<Item> items, qreal gap = 8);
[[nodiscard]] Scene column(std::vector<Item> items, qreal gap = 6);
/// Under a small heading.
[[nodiscard]] Scene titled(const QString& title, Scene content);
/// Muted names on the left, and what they name on the right.
[[nodiscard]] Scene form(const std::vector<std::pair<QString, Scene>>& rows, qreal gap = 3);

/// On screen and on stage it keeps this height whatever it holds, so that its neighbours stay put.
[[nodiscard]] Scene withHeight(qreal height, const Scene& content);
[[nodiscard]] Scene withWidth(qreal width, const Scene& content);
/// The whole scene, except on a page or a stage that is too small for it. There it is the first of the shorter versions
/// that fits, or else the last. `shorter` makes them, for 0, 1, 2 and so on up to `versions`.
[[nodiscard]] Scene orShorter(const Scene& whole, int versions, std::function<Scene(int)> shorter);
/// Lines one below the other, as on a blackboard: on stage the first ones are wiped until the last one fits.
[[nodiscard]] Scene board(const std::vector<Scene>& lines, qreal gap);
/// One page with all the lines, which the stage writes on a board one at a time. `below` follows them.
[[nodiscard]] Frames lineByLine(const std::vector<Scene>& lines, const Scene& below = {});
[[nodiscard]] Scene pageBreak();
/// For what makes no sense on paper, such as a control.
[[nodiscard]] Scene whereMouseWorks(const Scene& content);
/// For what makes no sense on paper or on stage, such as a hint about the mouse.
[[nodiscard]] Scene onScreenOnly(const Scene& content);

} // namespace grasp::ui::scene
