#include "scene/live/slider.h"

#include "scene/parts/compose.h"

namespace grasp::ui {

Scene scene::slider(Slider content)
{
    static constexpr qreal radius = 8;
    static constexpr qreal height = 22;
    const auto shared = std::make_shared<const Slider>(std::move(content));
    const auto layOut = [shared](const Room& room) {
        const QLineF track(radius, height / 2, room.width - radius, height / 2);
        const QPointF knob = track.pointAt(static_cast<qreal>(shared->position) / std::max(shared->positions - 1, 1));
        Block block{{room.width, height}, [track, knob](Canvas& canvas) {
                        canvas.line(track.p1(), track.p2(), {colour::edge, 4});
                        canvas.circle(knob, radius, colour::accent);
                    }};
        block.live = shared;
        block.dragFrom = [shared, track](QPointF) -> Drag {
            return [shared, track](QPointF point, bool /*released*/) {
                return shared->moved(
                    qRound(std::clamp((point.x() - track.x1()) / track.dx(), 0.0, 1.0) * (shared->positions - 1)));
            };
        };
        return block;
    };
    return whereMouseWorks(Scene(layOut, [] { return QString(); }));
}

} // namespace grasp::ui
