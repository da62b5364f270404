#include "scene/parts/compose.h"

#include "scene/excerpts.h"
#include "scene/parts/text.h"

#include <numeric>

namespace grasp::ui::scene {

namespace {

/// Whether what is too wide would be lost.
bool isBounded(const Room& room)
{
    return room.surface == Surface::Page || room.surface == Surface::Stage;
}

/// The items of a row or a column, of which one is the other transposed.
class Sequence {
public:
    Sequence(std::vector<Item> items, Qt::Orientation orientation, qreal gap)
        : items_(std::move(items)), across_(orientation == Qt::Horizontal), gap_(gap)
    {
        std::erase_if(items_, [](const Item& item) { return item.scene.isEmpty() && item.share == 0; });
    }

    [[nodiscard]] Layout layOut(const Room& room) const
    {
        const std::vector<Cell> cells = measure(room);
        if (across_ && isBounded(room) && std::ranges::any_of(cells, &Cell::cramped)) {
            const Sequence stacked(items_, Qt::Vertical, gap_);
            return stacked.arrange(stacked.measure(room), room);
        }
        return arrange(cells, room);
    }

    [[nodiscard]] QString joined(QString (Scene::*spelling)() const, const QString& separator) const
    {
        QStringList parts;
        for (const Item& item : items_) {
            parts += (item.scene.*spelling)();
        }
        parts.removeAll(QString());
        return parts.join(separator);
    }

    [[nodiscard]] std::vector<std::shared_ptr<const Scene>> namedScenes() const
    {
        std::vector<std::shared_ptr<const Scene>> all;
        for (const Item& item : items_) {
            std::ranges::move(item.scene.namedScenes(), std::back_inserter(all));
        }
        return all;
    }

private:
    struct Cell {
        Layout layout;
        /// Along the sequence, and at least the layout's.
        qreal length = 0;
        /// Whether it needs more than its share.
        bool cramped = false;
    };

    [[nodiscard]] qreal lengthOf(QSizeF size) const { return across_ ? size.width() : size.height(); }
    [[nodiscard]] qreal gaps() const { return gap_ * std::max(static_cast<qreal>(items_.size()) - 1, 0.0); }

    [[nodiscard]] Cell measure(const Item& item, Room room, std::optional<qreal> length) const
    {
        if (across_) {
            room.width = length.value_or(room.width);
        } else {
            room.height = length;
        }
        Layout layout = item.scene.layOut(room);
        if (!across_ && isBounded(room) && layout.size.width() > room.width + 0.5) {
            layout = room.leastType > 0 ? elided(layout, {room.width, qInf()})
                                        : layout.scaled(room.width / layout.size.width());
        }
        const qreal needed = lengthOf(layout.size);
        const qreal given = room.surface == Surface::Picture ? 0 : length.value_or(0);
        return {std::move(layout), std::max(needed, given), length && needed > *length + 1};
    }

    [[nodiscard]] std::vector<Cell> measure(const Room& room) const
    {
        const std::optional<qreal> total = across_ ? room.width : room.height;
        std::vector<Cell> cells(items_.size());
        qreal spare = total.value_or(0) - gaps();
        int shares = 0;
        for (std::size_t k = 0; k < items_.size(); ++k) {
            if (items_[k].share == 0 || !total) {
                cells[k] = measure(items_[k], room, std::nullopt);
                spare -= cells[k].length;
            } else {
                shares += items_[k].share;
            }
        }
        for (std::size_t k = 0; k < items_.size() && shares > 0; ++k) {
            if (items_[k].share > 0) {
                cells[k] = measure(items_[k], room, std::max(spare, 0.0) * items_[k].share / shares);
            }
        }
        if (total) {
            giveWay(cells, *total - gaps());
        }
        return cells;
    }

    /// Where one item needs more than its share, the others give up what they do not use.
    void giveWay(std::vector<Cell>& cells, qreal total) const
    {
        qreal excess = -total;
        qreal unused = 0;
        for (const Cell& cell : cells) {
            excess += cell.length;
            unused += cell.length - lengthOf(cell.layout.size);
        }
        if (excess > 0 && unused > 0) {
            for (Cell& cell : cells) {
                cell.length -= std::min(excess / unused, 1.0) * (cell.length - lengthOf(cell.layout.size));
            }
        }
    }

    [[nodiscard]] Layout arrange(const std::vector<Cell>& cells, const Room& room) const
    {
        const qreal bound = across_ ? room.height.value_or(0) : room.width;
        const qreal given = room.surface == Surface::Picture ? 0 : bound;
        qreal breadth = given;
        for (const Cell& cell : cells) {
            breadth = std::max(breadth, lengthOf(cell.layout.size.transposed()));
        }
        // One item that must scroll does not push the others out of view.
        const qreal frame = given > 0 ? given : breadth;
        Layout layout;
        qreal start = 0;
        for (std::size_t k = 0; k < cells.size(); ++k) {
            const QRectF area =
                across_ ? QRectF(start, 0, cells[k].length, frame) : QRectF(0, start, frame, cells[k].length);
            layout.place(cells[k].layout, alignedIn(area, cells[k].layout.size, items_[k].scene.alignment()));
            start += cells[k].length > 0 ? cells[k].length + gap_ : 0;
        }
        const qreal length = std::max(start - gap_, 0.0);
        layout.size = across_ ? QSizeF(length, breadth) : QSizeF(breadth, length);
        return layout;
    }

    std::vector<Item> items_;
    bool across_;
    qreal gap_;
};

Scene sceneOf(Sequence items, const QString& separator)
{
    const auto sequence = std::make_shared<const Sequence>(std::move(items));
    return Scene(Scene::Content{[sequence](const Room& room) { return sequence->layOut(room); },
                                [sequence, separator] { return sequence->joined(&Scene::toText, separator); },
                                [sequence] { return sequence->joined(&Scene::toLatex, "\n"); },
                                sequence->namedScenes()});
}

/// The same content, laid out another way.
Scene rehoused(const Scene& content, std::function<Layout(const Room&)> layOut)
{
    const Scene::Content housing{std::move(layOut), [content] { return content.toText(); },
                                 [content] { return content.toLatex(); }, content.namedScenes()};
    return Scene(housing).aligned(content.alignment());
}

Layout padded(const Layout& content, QSizeF least, Qt::Alignment alignment)
{
    Layout layout{content.size.expandedTo(least)};
    layout.place(content, alignedIn({{}, layout.size}, content.size, alignment));
    return layout;
}

} // namespace

Scene row(std::vector<Item> items, qreal gap)
{
    return sceneOf(Sequence(std::move(items), Qt::Horizontal, gap), "  ");
}

Scene column(std::vector<Item> items, qreal gap)
{
    return sceneOf(Sequence(std::move(items), Qt::Vertical, gap), "\n");
}

Scene titled(const QString& title, Scene content)
{
    return column({heading(title), {std::move(content), 1}});
}

Scene form(const std::vector<std::pair<QString, Scene>>& rows, qreal gap)
{
    qreal nameWidth = 0;
    for (const auto& [name, content] : rows) {
        nameWidth = std::max(nameWidth, Font().widthOf(name) + 1);
    }
    std::vector<Item> lines;
    lines.reserve(rows.size());
    for (const auto& [name, content] : rows) {
        lines.emplace_back(
            row({withWidth(nameWidth, remark(name).aligned(Qt::AlignLeft)), {content, 1}}, 14).aligned(Qt::AlignLeft));
    }
    return column(std::move(lines), gap);
}

Scene withHeight(qreal height, const Scene& content)
{
    return rehoused(content, [height, content](Room room) {
        if (room.surface == Surface::Page || room.surface == Surface::Picture) {
            return content.layOut(room);
        }
        room.height = height;
        return padded(content.layOut(room), {0, height}, content.alignment());
    });
}

Scene withWidth(qreal width, const Scene& content)
{
    return rehoused(content, [width, content](Room room) {
        room.width = width;
        return padded(content.layOut(room), {width, 0}, content.alignment());
    });
}

Scene orShorter(const Scene& whole, int versions, std::function<Scene(int)> shorter)
{
    return rehoused(whole, [whole, versions, shorter = std::move(shorter)](const Room& room) {
        Room unlimited = room;
        unlimited.tallest = qInf();
        Layout layout = whole.layOut(unlimited);
        const auto fits = [&] {
            const bool splits = layout.blocks.size() != 1 || !layout.blocks[0].block->cuts.empty();
            const bool mayRunOn = room.height || room.surface == Surface::Page;
            return layout.size.width() <= room.width + 0.5 &&
                   (layout.size.height() <= room.tallest + 0.5 || (splits && mayRunOn));
        };
        for (int version = 0; version < versions && isBounded(room) && !fits(); ++version) {
            layout = shorter(version).layOut(unlimited);
        }
        return layout;
    });
}

Scene board(const std::vector<Scene>& lines, qreal gap)
{
    const auto from = [lines, gap](std::size_t first) {
        return column({lines.begin() + static_cast<std::ptrdiff_t>(first), lines.end()}, gap);
    };
    const auto layOut = [from, lines, gap](Room room) {
        const std::optional<qreal> height = std::exchange(room.height, std::nullopt);
        if (room.surface != Surface::Stage || !height) {
            return from(0).layOut(room);
        }
        std::size_t first = lines.size();
        for (qreal used = -gap; first > 0; --first) {
            used += gap + column({lines[first - 1]}).layOut(room).size.height();
            if (used > *height && first < lines.size()) {
                break;
            }
        }
        return from(first).layOut(room);
    };
    return rehoused(from(0), layOut).aligned(Qt::AlignTop | Qt::AlignLeft);
}

Scene pageBreak()
{
    const auto layOut = [](const Room&) {
        return Block{.size = {1, 1}, .draw = [](Canvas&) {}, .keepsWithNext = true, .startsPage = true};
    };
    return {layOut, [] { return QString(); }, [] { return QString("\\clearpage\n"); }};
}

Frames lineByLine(const std::vector<Scene>& lines, const Scene& below)
{
    constexpr qreal gap = 8;
    static constexpr qreal stageScale = 1.15;
    const auto upTo = [lines](std::size_t index, const JobControl&) {
        const Scene begun = board({lines.begin(), lines.begin() + static_cast<std::ptrdiff_t>(index) + 1}, gap);
        return Frame{.scene = begun.scaled(stageScale, stageScale), .brief = lines[index], .standsAlone = true};
    };
    Frames page = column({board(lines, gap), below}, gap).scaled(1, 1.3).aligned(Qt::AlignTop | Qt::AlignLeft);
    page.onStage = std::make_shared<const Frames>(lines.size(), upTo);
    return page;
}

Scene whereMouseWorks(const Scene& content)
{
    const auto layOut = [content](const Room& room) { return room.hasMouse() ? content.layOut(room) : Layout(); };
    const auto nothing = [] { return QString(); };
    return Scene(Scene::Content{layOut, nothing, nothing}).aligned(content.alignment());
}

Scene onScreenOnly(const Scene& content)
{
    const auto layOut = [content](const Room& room) {
        return room.surface == Surface::Screen ? content.layOut(room) : Layout();
    };
    return Scene(Scene::Content{layOut, [content] { return content.toText(); }, [] { return QString(); }})
        .aligned(content.alignment());
}

} // namespace grasp::ui::scene
