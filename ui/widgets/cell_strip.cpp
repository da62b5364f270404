#include "widgets/cell_strip.h"

#include "typeset/strings.h"

#include <QPainter>

#include <ranges>

namespace grasp::ui {

namespace {

constexpr int cellPixels = 17;
constexpr qreal cellHeight = 34;
constexpr qreal cellGap = 5;
constexpr qreal captionHeight = 19;
constexpr qreal captionWidth = 48;
constexpr qreal bracketRoom = 52;
constexpr qsizetype longestCellText = 24;

} // namespace

CellStrip::CellStrip(const QString& accessibleName) : ElementView(accessibleName)
{
    setScaleRange(0.7, 1);
}

void CellStrip::setItems(std::vector<Item> items)
{
    items_ = std::move(items);
    expression_.reset();
    grasps_ = false;
    measure(static_cast<Index>(items_.size()));
}

void CellStrip::setExpression(const std::shared_ptr<const Expression>& expression, bool withGrasps)
{
    items_.clear();
    expression_ = expression;
    grasps_ = withGrasps;
    levels_.assign(withGrasps ? expression->size() : 0, 0);
    for (Index i = 0; i < levels_.size(); ++i) {
        for (Index end = i; end > expression->leftBound(i); end = expression->leftBound(end - 1)) {
            levels_[i] = std::max(levels_[i], levels_[end - 1] + 1);
        }
    }
    levelStep_ = withGrasps ? std::min(13.0, bracketRoom / std::max<Index>(levels_.back(), 1)) : 0;
    measure(expression->size());
}

void CellStrip::measure(Index count)
{
    constexpr Index mostDescribed = 200;
    QStringList description;
    starts_.assign(1, grasps_ ? captionWidth : 1);
    const qreal least = grasps_ ? std::max(50.0, 8.0 * static_cast<qreal>(QString::number(count).size()) + 8) : 29;
    for (Index i = 0; i < count; ++i) {
        const auto length = expression_ ? static_cast<qsizetype>(expression_->text(i).size()) : items_[i].text.size();
        starts_.push_back(
            starts_.back() + cellGap +
            std::max(least, codeAdvance(cellPixels) * static_cast<qreal>(std::min(length, longestCellText)) + 14));
        if (i < mostDescribed) {
            description += textOf(i);
        }
    }
    setAccessibleDescription(description.join(' '));
    rows_.assign(1, 0);
    refit();
}

QString CellStrip::textOf(Index element) const
{
    const QString text =
        expression_ ? toQt(expression_->text(element).substr(0, longestCellText + 1)) : items_[element].text;
    return text.size() > longestCellText ? text.left(longestCellText - 1) + u'…' : text;
}

Tint CellStrip::tintOf(Index element) const
{
    const Tint lit = highlight().tintOf(element);
    return lit == Tint() && !expression_ ? items_[element].tint : lit;
}

QSizeF CellStrip::layOut(QSizeF room)
{
    rows_.assign(1, 0);
    qreal width = wrapping_ ? 0 : starts_.back();
    for (Index i = 0; wrapping_ && i + 1 < starts_.size(); ++i) {
        if (starts_[i + 1] - starts_[rows_.back()] > room.width() && i > rows_.back()) {
            rows_.push_back(i);
        }
        width = std::max(width, starts_[i + 1] - starts_[rows_.back()]);
    }
    const qreal extra = grasps_ ? 2 * captionHeight + levelStep_ * levels_.back() + 4 : 0;
    return {width, static_cast<qreal>(rows_.size()) * (cellHeight + cellGap) - cellGap + 2 + extra};
}

QRectF CellStrip::boxOf(Index element) const
{
    if (element + std::size_t{1} >= starts_.size()) {
        return {};
    }
    const auto row = std::ranges::upper_bound(rows_, element) - rows_.begin() - 1;
    return {starts_[element] - starts_[rows_[row]] + starts_[0],
            (grasps_ ? captionHeight : 1) + static_cast<qreal>(row) * (cellHeight + cellGap),
            starts_[element + 1] - starts_[element] - cellGap, cellHeight};
}

std::optional<Index> CellStrip::elementAt(QPointF point) const
{
    const auto row = grasps_ ? 0 : static_cast<std::size_t>(std::max(point.y(), 0.0) / (cellHeight + cellGap));
    if (row >= rows_.size() || point.y() < 0 || point.x() < starts_[0]) {
        return std::nullopt;
    }
    const auto element = static_cast<Index>(
        std::ranges::upper_bound(starts_, point.x() + starts_[rows_[row]] - starts_[0]) - starts_.begin() - 1);
    return element < (row + 1 < rows_.size() ? rows_[row + 1] : starts_.size() - 1) ? std::optional(element)
                                                                                    : std::nullopt;
}

void CellStrip::draw(QPainter& painter, const Theme& theme, const QRectF& visible) const
{
    const auto count = static_cast<Index>(starts_.size() - 1);
    const auto firstWhere = [&](auto isPast) {
        return *std::ranges::partition_point(std::views::iota(Index{0}, count),
                                             [&](Index i) { return !isPast(boxOf(i)); });
    };
    const Index first = firstWhere(
        [&](const QRectF& box) { return wrapping_ ? box.bottom() > visible.top() : box.right() > visible.left(); });
    const Index end = firstWhere(
        [&](const QRectF& box) { return wrapping_ ? box.top() > visible.bottom() : box.left() > visible.right(); });
    painter.setFont(codeFont(cellPixels));
    for (Index i = first; i < end; ++i) {
        drawCell(painter, theme, boxOf(i), 6, textOf(i), tintOf(i));
    }
    if (grasps_) {
        drawGrasps(painter, theme, first, end, visible);
    }
}

void CellStrip::drawGrasps(QPainter& painter, const Theme& theme, Index first, Index end, const QRectF& visible) const
{
    const qreal graspTop = captionHeight + cellHeight + 1;
    painter.setFont(codeFont(11));
    painter.setPen(theme.muted);
    painter.drawText(QRectF(0, 0, captionWidth, captionHeight), Qt::AlignVCenter, tr("index"));
    painter.drawText(QRectF(0, graspTop, captionWidth, captionHeight), Qt::AlignVCenter, tr("grasp"));
    for (Index i = first; i < end; ++i) {
        const QRectF box = boxOf(i);
        painter.setFont(codeFont(11));
        painter.setPen(theme.muted);
        painter.drawText(QRectF(box.left(), 0, box.width(), captionHeight), Qt::AlignCenter, QString::number(i));
        painter.setFont(codeFont(13));
        painter.setPen(expression_->grasp(i) == 0 ? theme.faint : theme.text);
        painter.drawText(QRectF(box.left(), graspTop, box.width(), captionHeight), Qt::AlignCenter,
                         QString::number(expression_->grasp(i)));
    }
    const auto drawBracket = [&](Index i) {
        if (i >= levels_.size() || levels_[i] == 0) {
            return;
        }
        const Tint tint = tintOf(i);
        const qreal left = std::max(boxOf(expression_->leftBound(i)).left() + 3, visible.left() - 9);
        const qreal right = std::min(boxOf(i).center().x(), visible.right() + 9);
        const qreal y = graspTop + captionHeight + std::max(levelStep_ * levels_[i], 5.0);
        painter.setPen(QPen(tint.line(theme), tint.role == Tint::Role::Head ? 2.4 : 1.3, Qt::SolidLine, Qt::FlatCap,
                            Qt::RoundJoin));
        painter.drawPolyline(QPolygonF{{{left, y - 5}, {left, y}, {right, y}, {right, graspTop + captionHeight}}});
    };
    // In a deep expression the brackets would merge, so only the selected one is drawn.
    for (Index i = first; i < end && levelStep_ >= 4; ++i) {
        drawBracket(i);
    }
    if (const auto head = highlight().head()) {
        drawBracket(*head);
    }
}

} // namespace grasp::ui
