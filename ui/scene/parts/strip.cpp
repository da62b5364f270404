#include "scene/parts/strip.h"

#include "scene/typeset/strings.h"

#include <QObject>

#include <ranges>

namespace grasp::ui::scene {

namespace {

constexpr Font cellFont = codeFont(17);
constexpr qreal cellHeight = 34;
constexpr qreal cellGap = 5;
constexpr qreal captionHeight = 19;
constexpr qreal captionWidth = 48;
constexpr qreal ellipsisWidth = 22;
constexpr std::size_t mostCellsPrinted = 400;

QString cellText(const QString& text)
{
    constexpr qsizetype longest = 24;
    return text.size() > longest ? text.left(longest - 1) + u'…' : text;
}

/// The cells in one long row, and perhaps the grasps under them.
struct Cells {
    std::vector<StripItem> items;
    /// Where each cell starts, and where the last ends.
    std::vector<qreal> starts{0};
    std::shared_ptr<const Expression> grasps{};
    /// For each element, how far below the cells its bracket hangs.
    std::vector<Index> levels{};
    qreal levelStep = 0;

    void measure(qreal leastWidth)
    {
        for (StripItem& item : items) {
            item.text = cellText(item.text);
            const qreal width = codeAdvance(cellFont.pixels) * static_cast<qreal>(item.text.size()) + 14;
            starts.push_back(starts.back() + std::max(leastWidth, width) + cellGap);
        }
    }

    [[nodiscard]] Index count() const { return static_cast<Index>(items.size()); }
    /// The end of the longest run from `first` that fits, which has one cell at least.
    [[nodiscard]] Index endFrom(Index first, qreal width) const
    {
        const auto end =
            static_cast<Index>(std::ranges::upper_bound(starts, starts[first] + width) - starts.begin() - 1);
        return std::min(std::max(end, first + 1), count());
    }

    [[nodiscard]] QString text() const
    {
        QStringList words;
        for (const StripItem& item : items | std::views::take(mostCellsPrinted)) {
            words += item.text;
        }
        return words.join(' ');
    }
};

/// The cells broken into rows.
class CellRows {
public:
    /// `bounds` has the first cell of each row, and then the end of the last.
    CellRows(std::shared_ptr<const Cells> cells, std::vector<Index> bounds)
        : cells_(std::move(cells)), bounds_(std::move(bounds))
    {
        left_ = bounds_.front() > 0 ? ellipsisWidth : 1;
        if (cells_->grasps) {
            left_ = captionWidth;
            pitch_ += 2 * captionHeight + cells_->levelStep * cells_->levels.back() + 4;
        }
    }

    [[nodiscard]] QSizeF size() const
    {
        qreal width = 0;
        for (std::size_t row = 0; row + 1 < bounds_.size(); ++row) {
            width = std::max(width, cells_->starts[bounds_[row + 1]] - cells_->starts[bounds_[row]]);
        }
        const qreal ending = bounds_.back() < cells_->count() ? ellipsisWidth : 0;
        return {left_ + width + ending, pitch_ * static_cast<qreal>(bounds_.size() - 1) - cellGap + 2};
    }

    [[nodiscard]] std::vector<qreal> cuts() const
    {
        std::vector<qreal> heights;
        for (std::size_t row = 1; row + 1 < bounds_.size(); ++row) {
            heights.push_back(pitch_ * static_cast<qreal>(row) - 1);
        }
        return heights;
    }

    [[nodiscard]] QRectF boxOf(Index cell) const
    {
        if (cell < bounds_.front() || cell >= bounds_.back()) {
            return {};
        }
        const auto row = std::ranges::upper_bound(bounds_, cell) - bounds_.begin() - 1;
        const std::vector<qreal>& starts = cells_->starts;
        return {left_ + starts[cell] - starts[bounds_[row]],
                (cells_->grasps ? captionHeight : 1) + pitch_ * static_cast<qreal>(row),
                starts[cell + 1] - starts[cell] - cellGap, cellHeight};
    }

    [[nodiscard]] std::optional<Index> partAt(QPointF point) const
    {
        const auto row = static_cast<std::size_t>(std::max(point.y(), 0.0) / pitch_);
        if (row + 1 >= bounds_.size() || point.x() < left_) {
            return std::nullopt;
        }
        const Index cell = cellAt(row, point.x());
        return cell < bounds_[row + 1] ? std::optional(cell) : std::nullopt;
    }

    void draw(Canvas& canvas) const
    {
        const QRectF& visible = canvas.visible();
        for (auto row = static_cast<std::size_t>(std::max(visible.top(), 0.0) / pitch_);
             row + 1 < bounds_.size() && pitch_ * static_cast<qreal>(row) < visible.bottom(); ++row) {
            const Index first = cellAt(row, visible.left());
            const Index end = std::min(cellAt(row, visible.right()) + 1, bounds_[row + 1]);
            for (Index i = first; i < end; ++i) {
                canvas.cell(boxOf(i), 6, cells_->items[i].text, cellFont, tintOf(canvas, i));
            }
            if (cells_->grasps) {
                drawGrasps(canvas, row, first, end);
            }
        }
        if (bounds_.front() > 0) {
            canvas.text(QRectF(0, 1, ellipsisWidth, cellHeight), Qt::AlignHCenter, "…", cellFont, colour::muted);
        }
        if (bounds_.back() < cells_->count()) {
            const QRectF last = boxOf(bounds_.back() - 1);
            canvas.text(QRectF(last.topRight(), QSizeF(ellipsisWidth + cellGap, cellHeight)), Qt::AlignHCenter, "…",
                        cellFont, colour::muted);
        }
    }

private:
    [[nodiscard]] Index cellAt(std::size_t row, qreal x) const
    {
        const std::vector<qreal>& starts = cells_->starts;
        return static_cast<Index>(std::ranges::upper_bound(starts, starts[bounds_[row]] + std::max(x - left_, 0.0)) -
                                  starts.begin() - 1);
    }

    [[nodiscard]] Tint tintOf(const Canvas& canvas, Index cell) const
    {
        const Tint lit = canvas.highlight().tintOf(cell);
        return lit == Tint() ? cells_->items[cell].tint : lit;
    }

    void drawGrasps(Canvas& canvas, std::size_t row, Index first, Index end) const
    {
        const QRectF above(0, pitch_ * static_cast<qreal>(row), captionWidth, captionHeight);
        const QRectF below = above.translated(0, captionHeight + cellHeight + 1);
        canvas.text(above, Qt::AlignLeft, QObject::tr("index"), codeFont(12), colour::muted);
        canvas.text(below, Qt::AlignLeft, QObject::tr("grasp"), codeFont(12), colour::muted);
        for (Index i = first; i < end; ++i) {
            const qreal shift = boxOf(i).center().x() - captionWidth / 2;
            const Index grasp = cells_->grasps->grasp(i);
            canvas.text(above.translated(shift, 0), Qt::AlignHCenter, QString::number(i), codeFont(12), colour::muted);
            canvas.text(below.translated(shift, 0), Qt::AlignHCenter, QString::number(grasp), codeFont(13),
                        grasp == 0 ? colour::faint : colour::text);
            // In a deep expression the brackets would merge, so only the selected one is drawn.
            if (cells_->levelStep >= 4) {
                drawBracket(canvas, row, i, below.bottom());
            }
        }
        if (const auto head = canvas.highlight().head(); head && *head >= bounds_[row] && *head < bounds_[row + 1]) {
            drawBracket(canvas, row, *head, below.bottom());
        }
    }

    void drawBracket(Canvas& canvas, std::size_t row, Index head, qreal top) const
    {
        if (cells_->levels[head] == 0) {
            return;
        }
        const Tint tint = tintOf(canvas, head);
        const Index bound = cells_->grasps->leftBound(head);
        const qreal left = std::max(boxOf(std::max(bound, bounds_[row])).left() + 3, canvas.visible().left() - 9);
        const qreal right = std::min(boxOf(head).center().x(), canvas.visible().right() + 9);
        const qreal y = top + std::max(cells_->levelStep * cells_->levels[head], 5.0);
        // One that began in an earlier row has no hook.
        const qreal hook = bound < bounds_[row] ? 0 : 5;
        canvas.polyline(QList<QPointF>{{left, y - hook}, {left, y}, {right, y}, {right, top}},
                        {tint.line, tint == Tint::head() ? 2.4 : 1.3});
    }

    std::shared_ptr<const Cells> cells_;
    std::vector<Index> bounds_;
    qreal left_ = 0;
    qreal pitch_ = cellHeight + cellGap;
};

std::vector<Index> wrappedBounds(const Cells& cells, const Room& room)
{
    const qreal width = room.width - (cells.grasps ? captionWidth : 1) - ellipsisWidth;
    std::vector<Index> bounds{0};
    while (bounds.back() < cells.count() && (room.surface == Surface::Screen || bounds.back() < mostCellsPrinted)) {
        bounds.push_back(cells.endFrom(bounds.back(), width));
    }
    return bounds;
}

std::vector<Index> elidedBounds(const Cells& cells, qreal width, Index kept)
{
    if (cells.starts.back() + 1 <= width) {
        return {0, cells.count()};
    }
    width -= 2 * ellipsisWidth;
    const qreal wanted = std::min(cells.starts[std::min(kept, cells.count())] - width / 2, cells.starts.back() - width);
    const auto first = std::min(
        static_cast<Index>(std::ranges::lower_bound(cells.starts, wanted) - cells.starts.begin()), cells.count() - 1);
    return {first, cells.endFrom(first, width)};
}

/// `boundsOnScreen` gives the rows for a room on screen.
Scene stripScene(Cells measured, std::function<std::vector<Index>(const Cells&, const Room&)> boundsOnScreen)
{
    if (measured.items.empty()) {
        return {};
    }
    const auto cells = std::make_shared<const Cells>(std::move(measured));
    const auto layOut = [cells, boundsOnScreen = std::move(boundsOnScreen)](const Room& room) {
        // A strip that has to wrap is not enlarged.
        const bool asOnScreen = room.surface == Surface::Screen || (cells->grasps && room.scale > 1);
        const auto rows = std::make_shared<const CellRows>(cells, asOnScreen ? boundsOnScreen(*cells, room)
                                                                             : wrappedBounds(*cells, room));
        Block block{rows->size(), std::bind_front(&CellRows::draw, rows)};
        block.partAt = std::bind_front(&CellRows::partAt, rows);
        block.boxOf = std::bind_front(&CellRows::boxOf, rows);
        block.cuts = rows->cuts();
        return block;
    };
    return Scene(layOut, std::bind_front(&Cells::text, cells)).scaled(0.7, 1);
}

} // namespace

Scene strip(std::vector<StripItem> items, Overflow overflow, Index kept)
{
    Cells cells{std::move(items)};
    cells.measure(29);
    return stripScene(std::move(cells), [overflow, kept](const Cells& all, const Room& room) -> std::vector<Index> {
        if (overflow == Overflow::Wrap) {
            return wrappedBounds(all, room);
        }
        // It shrinks before it leaves anything out.
        return room.scale > 0.71 && room.height ? std::vector<Index>{0, all.count()}
                                                : elidedBounds(all, room.width, kept);
    });
}

std::vector<StripItem> itemsOf(const Expression& expression)
{
    std::vector<StripItem> items(expression.size());
    for (Index i = 0; i < expression.size(); ++i) {
        items[i].text = toQt(expression.text(i).substr(0, 100));
    }
    return items;
}

Scene graspStrip(std::shared_ptr<const Expression> expression)
{
    constexpr qreal bracketRoom = 52;
    Cells cells{itemsOf(*expression)};
    cells.measure(std::max(50.0, 8.0 * static_cast<qreal>(QString::number(expression->size()).size()) + 8));
    cells.levels.assign(expression->size(), 0);
    for (Index i = 0; i < expression->size(); ++i) {
        for (const Index operand : expression->operandHeads(i)) {
            cells.levels[i] = std::max(cells.levels[i], cells.levels[operand] + 1);
        }
    }
    cells.levelStep = std::min(13.0, bracketRoom / std::max<Index>(cells.levels.back(), 1));
    cells.grasps = std::move(expression);
    return stripScene(std::move(cells),
                      [](const Cells& all, const Room&) { return std::vector<Index>{0, all.count()}; });
}

} // namespace grasp::ui::scene
