#include "sheets/expression/fact_list.h"

#include <QPainter>

namespace grasp::ui {

namespace {

constexpr int factPixels = 14;
constexpr qreal factHeight = 22;
constexpr qreal largestFacts = 1.15;

QFont fontOf(const FactList::Word& word)
{
    return word.code ? codeFont(factPixels) : textFont(factPixels);
}

qreal widthOf(const FactList::Word& word)
{
    return QFontMetricsF(fontOf(word)).horizontalAdvance(word.text) + (word.series ? 8 : 0);
}

} // namespace

FactList::FactList(const QString& accessibleName) : DrawingView(accessibleName)
{
    setAlignment(Qt::AlignLeft | Qt::AlignTop);
    setScaleRange(0.8, largestFacts);
}

void FactList::setFacts(std::vector<Fact> facts)
{
    facts_ = std::move(facts);
    nameWidth_ = 0;
    qreal widest = 0;
    QString description;
    for (const auto& [name, words] : facts_) {
        nameWidth_ = std::max(nameWidth_, widthOf({name}) + 14);
        description += name + ": ";
        qreal width = 0;
        for (const Word& word : words) {
            width += widthOf(word);
            description += word.text;
        }
        widest = std::max(widest, width);
        description += '\n';
    }
    size_ = {nameWidth_ + widest, factHeight * static_cast<qreal>(facts_.size())};
    setMaximumHeight(Theme::current().pixels(largestFacts * size_.height()) + 6);
    setAccessibleDescription(description);
    refit();
}

void FactList::draw(QPainter& painter, const Theme& theme, const QRectF& /*visible*/) const
{
    qreal top = 0;
    for (const auto& [name, words] : facts_) {
        QRectF box(0, std::exchange(top, top + factHeight) + 1, nameWidth_, factHeight - 2);
        painter.setFont(textFont(factPixels));
        painter.setPen(theme.muted);
        painter.drawText(box, Qt::AlignVCenter, name);
        for (const Word& word : words) {
            box = {box.right(), box.top(), widthOf(word), box.height()};
            if (word.series) {
                painter.setPen(Qt::NoPen);
                painter.setBrush(theme.tint(*word.series));
                painter.drawRoundedRect(box, 3, 3);
            }
            painter.setFont(fontOf(word));
            painter.setPen(theme.text);
            painter.drawText(box.adjusted(word.series ? 4 : 0, 0, 0, 0), Qt::AlignVCenter | Qt::TextDontClip,
                             word.text);
        }
    }
}

} // namespace grasp::ui
