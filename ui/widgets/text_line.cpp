#include "widgets/text_line.h"

#include <QPainter>

#include <ranges>

namespace grasp::ui {

namespace {

constexpr int linePixels = 15;
constexpr int textLineHeight = 24;
constexpr qreal lineInset = 2;

} // namespace

TextLine::TextLine(const QString& accessibleName) : ElementView(accessibleName)
{
    setLineHeight(textLineHeight);
    setScaleRange(0.8, 1);
    setAlignment(Qt::AlignLeft);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
}

void TextLine::setText(std::string_view text, TextMap map)
{
    constexpr std::size_t longestDescribed = 2000;
    text_ = toQt(text).replace('\n', ' ');
    map_ = std::move(map);
    offsets_ = OffsetMap(text);
    setAccessibleDescription(text_.left(longestDescribed));
    refit();
}

QSizeF TextLine::layOut(QSizeF /*room*/)
{
    return {codeAdvance(linePixels) * static_cast<qreal>(text_.size()) + 2 * lineInset, textLineHeight - 1};
}

QRectF TextLine::boxAround(Span span) const
{
    const auto [begin, end] = offsets_.range(span);
    return {lineInset + codeAdvance(linePixels) * begin, 1, codeAdvance(linePixels) * (end - begin),
            textLineHeight - 3};
}

void TextLine::draw(QPainter& painter, const Theme& theme, const QRectF& visible) const
{
    TextRange headRange;
    painter.setPen(Qt::NoPen);
    for (const auto& [first, last, tint] : highlight().runs | std::views::reverse) {
        if (last < map_.tokens.size()) {
            const bool head = tint.role == Tint::Role::Head;
            const Span span = (head ? map_.tokens : map_.extents)[last];
            headRange = head ? offsets_.range(span) : headRange;
            painter.setBrush(tint.fill(theme));
            painter.drawRoundedRect(boxAround(span) & visible.adjusted(-9, -9, 9, 9), 3, 3);
        }
    }
    const qreal advance = codeAdvance(linePixels);
    const int first = std::max(static_cast<int>(visible.left() / advance), 0);
    const int end = static_cast<int>(std::min(visible.right() / advance, static_cast<qreal>(text_.size())));
    painter.setFont(codeFont(linePixels));
    for (int k = first; k < end; ++k) {
        const bool cut = (k == first && k > 0) || (k + 1 == end && end < text_.size());
        painter.setPen(k >= headRange.begin && k < headRange.end ? theme.onAccent : theme.text);
        painter.drawText(QRectF(lineInset + advance * k, 0, advance, textLineHeight - 1),
                         Qt::AlignCenter | Qt::TextDontClip, cut ? QStringLiteral("…") : text_.mid(k, 1));
    }
}

std::optional<Index> TextLine::elementAt(QPointF point) const
{
    const int position = static_cast<int>((point.x() - lineInset) / codeAdvance(linePixels));
    return position < 0 || position >= text_.size() ? std::nullopt : map_.elementAt(offsets_.offset(position));
}

QRectF TextLine::boxOf(Index element) const
{
    return element < map_.tokens.size() ? boxAround(map_.tokens[element]) : QRectF();
}

} // namespace grasp::ui
