#include "scene/parts/buttons.h"

#include "scene/parts/figure.h"

namespace grasp::ui::scene {

namespace {

Block buttonsBlock(const std::shared_ptr<const std::vector<Button>>& all, bool areTools, qreal width)
{
    constexpr qreal height = 27;
    constexpr qreal gap = 4;
    std::vector<QRectF> boxes;
    QPointF next(1, 1);
    QRectF bounds;
    for (const Button& button : *all) {
        const qreal length = Font().widthOf(button.name) + 15;
        if (next.x() + length > width && !boxes.empty()) {
            next = {1, next.y() + height + gap};
        }
        boxes.emplace_back(next, QSizeF(length, height));
        bounds |= boxes.back();
        next.rx() += length + gap;
    }
    const auto draw = [all, boxes](Canvas& canvas) {
        for (std::size_t k = 0; k < boxes.size(); ++k) {
            canvas.cell(boxes[k], 6, (*all)[k].name, Font(), (*all)[k].chosen ? Tint::head() : Tint{colour::card});
        }
    };
    Block block{bounds.size() + QSizeF(2, 2), draw};
    // A row in which one is chosen also says what is shown.
    block.isTool = areTools || std::ranges::none_of(*all, &Button::chosen);
    block.boxOf = [boxes](Index part) { return part < boxes.size() ? boxes[part] : QRectF(); };
    block.partAt = std::bind_front(partAmong, static_cast<Index>(boxes.size()), block.boxOf);
    return block;
}

Scene rowOfButtons(std::vector<Button> content, bool areTools)
{
    if (content.empty()) {
        return {};
    }
    const auto all = std::make_shared<const std::vector<Button>>(std::move(content));
    const auto layOut = [all, areTools](const Room& room) {
        return room.hasMouse() ? Layout::of(buttonsBlock(all, areTools, room.width)) : Layout();
    };
    Gestures gestures{.click = [all](Index part, Qt::KeyboardModifiers) { return (*all)[part].change; }};
    gestures.key = [all](QKeyCombination pressed) {
        const int number = pressed.key() - Qt::Key_1;
        return number >= 0 && number < 9 && std::cmp_less(number, all->size()) ? (*all)[number].change : Change();
    };
    const auto nothing = [] { return QString(); };
    return Scene(Scene::Content{layOut, nothing, nothing}).with(gestures);
}

} // namespace

Scene buttons(std::vector<Button> content)
{
    return rowOfButtons(std::move(content), false);
}

Scene tools(std::vector<Button> content)
{
    return rowOfButtons(std::move(content), true);
}

} // namespace grasp::ui::scene
