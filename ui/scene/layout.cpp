#include "scene/layout.h"

#include <algorithm>
#include <ranges>

namespace grasp::ui {

namespace {

constexpr qreal slack = 0.01;

/// The last height up to `y` at which this block lets a page end.
qreal lastCutAbove(const PlacedBlock& placed, qreal y)
{
    constexpr qreal reachOfHeading = 24;
    const QRectF bounds = placed.bounds();
    const qreal bottom = bounds.bottom() + (placed.block->keepsWithNext ? reachOfHeading * placed.scale : 0);
    if (y <= bounds.top() + slack || y >= bottom - slack) {
        return y;
    }
    const std::vector<qreal>& cuts = placed.block->cuts;
    const auto after = std::ranges::upper_bound(cuts, (y - bounds.top() + slack) / placed.scale);
    return after == cuts.begin() ? bounds.top() : std::min(y, bounds.top() + placed.scale * after[-1]);
}

/// The last height up to `y` at which all of them do.
qreal lastCommonCut(const std::vector<PlacedBlock>& blocks, qreal y, qreal top)
{
    qreal before = 0;
    do {
        before = y;
        for (const PlacedBlock& placed : blocks) {
            y = lastCutAbove(placed, y);
        }
    } while (y < before - slack && y > top);
    return y;
}

} // namespace

const std::shared_ptr<const Traits>& noTraits()
{
    static const auto none = std::make_shared<const Traits>();
    return none;
}

Layout Layout::of(Block block)
{
    Layout layout{block.size};
    layout.blocks.push_back({std::make_shared<const Block>(std::move(block)), noTraits()});
    return layout;
}

std::optional<Index> PlacedBlock::partAt(QPointF point) const
{
    return block->partAt ? block->partAt(toBlock(point)) : std::nullopt;
}

QRectF PlacedBlock::boxOf(Index part) const
{
    return block->boxOf ? transform().mapRect(block->boxOf(part)) : QRectF();
}

void PlacedBlock::draw(Canvas& canvas, const QTransform& view, const QRectF& visible, qreal progress) const
{
    if (visible.intersects(bounds().adjusted(slack, slack, -slack, -slack))) {
        canvas.enter({transform() * view, transform().inverted().mapRect(visible), traits->highlight, progress});
        block->draw(canvas);
    }
}

void Layout::place(const Layout& other, QPointF origin, qreal scale)
{
    for (const PlacedBlock& placed : other.blocks) {
        blocks.push_back({placed.block, placed.traits, origin + scale * placed.origin, scale * placed.scale});
    }
}

Layout Layout::scaled(qreal factor) const
{
    Layout result{factor * size};
    result.place(*this, {}, factor);
    return result;
}

void Layout::draw(Canvas& canvas, const QTransform& view, const QRectF& visible) const
{
    for (const PlacedBlock& placed : blocks) {
        placed.draw(canvas, view, visible);
    }
}

const PlacedBlock* Layout::blockAt(QPointF point) const
{
    for (const PlacedBlock& placed : blocks | std::views::reverse) {
        if (placed.bounds().contains(point)) {
            return &placed;
        }
    }
    return nullptr;
}

const PlacedBlock* Layout::blockNamed(const QString& name) const
{
    const auto found = std::ranges::find(blocks, name, [](const PlacedBlock& placed) { return placed.traits->name; });
    return found == blocks.end() ? nullptr : &*found;
}

QRectF Layout::headingAt(qreal top) const
{
    for (const PlacedBlock& placed : blocks) {
        QRectF heading = placed.bounds();
        heading.setHeight(placed.scale * placed.block->headingHeight);
        if (!heading.isEmpty() && heading.bottom() <= top && top < placed.bounds().bottom() - slack) {
            return heading;
        }
    }
    return {};
}

std::vector<QRectF> Layout::pages(qreal height) const
{
    std::vector<QRectF> stretches;
    qreal top = 0;
    do {
        const auto forced = std::ranges::find_if(blocks, [top](const PlacedBlock& placed) {
            return placed.block->startsPage && placed.origin.y() > top + slack;
        });
        qreal bottom = forced == blocks.end() ? size.height() : forced->origin.y();
        const qreal room = std::max(height - headingAt(top).height(), height / 2);
        if (bottom > top + room) {
            const qreal cut = lastCommonCut(blocks, top + room, top);
            // Without one, something is taller than a page.
            bottom = cut > top + slack ? cut : top + room;
        }
        stretches.emplace_back(0, top, size.width(), bottom - top);
        top = bottom;
    } while (top < size.height());
    return stretches;
}

} // namespace grasp::ui
