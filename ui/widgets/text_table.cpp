#include "widgets/text_table.h"

#include <QFontMetricsF>
#include <QPainter>

namespace grasp::ui {

namespace {

constexpr int tablePixels = 15;
constexpr qreal tableRowHeight = 27;
constexpr qreal tableInset = 5;
constexpr qsizetype longestEntry = 90;

} // namespace

TextTable::TextTable(const QString& accessibleName) : ElementView(accessibleName)
{
    setScaleRange(0.8, 1.35);
    setAlignment(Qt::AlignLeft | Qt::AlignTop);
}

void TextTable::setRows(QStringList headings, std::vector<Row> rows)
{
    constexpr std::size_t mostMeasured = 300;
    constexpr qreal gap = 20;
    headings_ = std::move(headings);
    rows_ = std::move(rows);
    const QFontMetricsF names(textFont(tablePixels - 1));
    starts_.assign(1, tableInset);
    for (qsizetype c = 0; c < headings_.size(); ++c) {
        qreal width = QFontMetricsF(textFont(12)).horizontalAdvance(headings_[c]);
        for (std::size_t r = 0; r < rows_.size(); ++r) {
            QString& text = rows_[r][c].text;
            text = text.size() > longestEntry ? text.left(longestEntry - 1) + u'…' : text;
            const bool measured = rows_[r][c].style != Entry::Style::Code && r < mostMeasured;
            width = std::max(width, measured ? names.horizontalAdvance(text)
                                             : codeAdvance(tablePixels) * static_cast<qreal>(text.size()));
        }
        starts_.push_back(starts_.back() + width + gap);
    }
    starts_.back() -= gap - tableInset;
    setAccessibleDescription(rows_.size() > mostMeasured ? QString() : toText());
    setPlaceholder({});
}

QString TextTable::toText() const
{
    QStringList lines(static_cast<qsizetype>(rows_.size()) + 1);
    for (qsizetype c = 0; c < headings_.size(); ++c) {
        const qsizetype start = c == 0 ? 0 : std::ranges::max(lines, {}, &QString::size).size() + 2;
        for (qsizetype r = 0; r < lines.size(); ++r) {
            lines[r] = lines[r].leftJustified(start) + (r == 0 ? headings_[c] : rows_[r - 1][c].text);
        }
    }
    return lines.join('\n');
}

QSizeF TextTable::layOut(QSizeF /*room*/)
{
    return {starts_.back(), tableRowHeight * static_cast<qreal>(rows_.size() + 1)};
}

QRectF TextTable::boxOf(Index element) const
{
    return {0, tableRowHeight * (element + 1), starts_.back(), tableRowHeight};
}

std::optional<Index> TextTable::elementAt(QPointF point) const
{
    const qreal row = point.y() / tableRowHeight - 1;
    return row >= 0 && row < static_cast<qreal>(rows_.size()) ? std::optional(static_cast<Index>(row)) : std::nullopt;
}

void TextTable::draw(QPainter& painter, const Theme& theme, const QRectF& visible) const
{
    const auto cell = [this](qsizetype column, qreal top) {
        return QRectF(starts_[column], top, starts_[column + 1] - starts_[column] + 20, tableRowHeight);
    };
    painter.setFont(textFont(12));
    painter.setPen(theme.muted);
    for (qsizetype c = 0; c < headings_.size(); ++c) {
        painter.drawText(cell(c, 0), Qt::AlignVCenter, headings_[c]);
    }
    for (auto r = static_cast<Index>(std::max(visible.top() / tableRowHeight - 1, 0.0));
         r < rows_.size() && boxOf(r).top() < visible.bottom(); ++r) {
        const QRectF line = boxOf(r);
        painter.fillRect(QRectF(line.topLeft(), QSizeF(line.width(), 1)), theme.fill);
        if (highlight().head() == r) {
            painter.fillRect(line, theme.accentTint);
        }
        for (qsizetype c = 0; c < headings_.size(); ++c) {
            const auto& [text, style, wrong] = rows_[r][c];
            if (const qreal advance = codeAdvance(tablePixels); wrong.end > wrong.begin) {
                const QRectF marked(starts_[c] + advance * wrong.begin, line.top() + 3,
                                    advance * (wrong.end - wrong.begin), tableRowHeight - 6);
                painter.fillRect(marked, theme.badTint);
                painter.fillRect(QRectF(marked.bottomLeft() - QPointF(0, 2), marked.bottomRight()), theme.bad);
            }
            painter.setFont(style == Entry::Style::Code ? codeFont(tablePixels) : textFont(tablePixels - 1));
            painter.setPen(std::array{theme.text, theme.muted, theme.good, theme.bad}[static_cast<std::size_t>(style)]);
            painter.drawText(cell(c, line.top()), Qt::AlignVCenter | Qt::TextSingleLine, text);
        }
    }
}

} // namespace grasp::ui
