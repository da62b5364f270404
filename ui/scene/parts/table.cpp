#include "scene/parts/table.h"

#include <algorithm>

namespace grasp::ui::scene {

namespace {

class MeasuredTable {
public:
    MeasuredTable(const QStringList& headings, std::vector<std::vector<Phrase>> rows, const TableStyle& style)
        : rows_(std::move(rows)), style_(style), firstRow_(headings.isEmpty() ? 0 : 1)
    {
        if (!headings.isEmpty()) {
            std::vector<Phrase>& top = *rows_.emplace(rows_.begin());
            for (const QString& words : headings) {
                top.push_back({Run{words, textFont(12), colour::muted}});
            }
        }
        std::vector<qreal> widths;
        for (std::vector<Phrase>& cells : rows_) {
            widths.resize(std::max(widths.size(), cells.size()));
            measureRow(cells, widths);
        }
        starts_.push_back(style.ruled ? 5 : 0);
        for (const qreal width : widths) {
            starts_.push_back(starts_.back() + width + style.columnGap);
        }
        width_ = starts_.back() - style.columnGap + starts_.front();
    }

    [[nodiscard]] QSizeF size() const { return {width_, tops_.back()}; }
    [[nodiscard]] qreal headingHeight() const { return tops_[firstRow_]; }
    /// The headings stay with the first row.
    [[nodiscard]] std::vector<qreal> cuts() const
    {
        return {tops_.begin() + std::min<std::ptrdiff_t>(firstRow_ + 1, std::ssize(tops_)), tops_.end()};
    }

    [[nodiscard]] QRectF boxOf(Index part) const
    {
        const std::size_t line = part + firstRow_;
        return line < rows_.size() ? QRectF(0, tops_[line], width_, tops_[line + 1] - tops_[line]) : QRectF();
    }

    [[nodiscard]] std::optional<Index> partAt(QPointF point) const
    {
        const std::size_t line = lineAt(point.y());
        return line >= firstRow_ && line < rows_.size() ? std::optional(static_cast<Index>(line - firstRow_))
                                                        : std::nullopt;
    }

    void draw(Canvas& canvas) const
    {
        for (std::size_t line = lineAt(canvas.visible().top());
             line < rows_.size() && tops_[line] < canvas.visible().bottom(); ++line) {
            if (line >= firstRow_ && canvas.highlight().head() == line - firstRow_) {
                canvas.box(boxOf(static_cast<Index>(line - firstRow_)), 0, colour::accentTint);
            }
            if (style_.ruled && line > 0) {
                canvas.box({0, tops_[line], width_, 1}, 0, colour::rule);
            }
            for (std::size_t c = 0; c < rows_[line].size(); ++c) {
                qreal x = starts_[c];
                for (const Run& run : rows_[line][c]) {
                    run.draw(canvas, {x, baselines_[line]});
                    x += run.width();
                }
            }
        }
    }

    /// In aligned columns.
    [[nodiscard]] QString text() const
    {
        QStringList lines(std::ssize(rows_));
        for (std::size_t c = 0; c + 1 < starts_.size(); ++c) {
            const qsizetype start = c == 0 ? 0 : std::ranges::max(lines, {}, &QString::size).size() + 2;
            for (qsizetype r = 0; r < lines.size(); ++r) {
                if (c < rows_[r].size()) {
                    lines[r] = lines[r].leftJustified(start) + textOf(rows_[r][c]);
                }
            }
        }
        return lines.join('\n');
    }

    [[nodiscard]] QString latex() const
    {
        // A tabular cannot run over a page, so a long one is written in pieces.
        constexpr std::size_t rowsInPiece = 25;
        const QString opening = "\\begin{center}\\begin{tabular}{" + QString(std::ssize(starts_) - 1, u'l') + "}\n";
        const QString closing = "\\end{tabular}\\end{center}\n";
        QString text = opening;
        for (std::size_t line = 0; line < rows_.size(); ++line) {
            QStringList cells;
            std::ranges::transform(rows_[line], std::back_inserter(cells), latexOf);
            if (line > 0 && line % rowsInPiece == 0) {
                text += closing + opening;
            }
            text += cells.join(" & ") + (line < firstRow_ ? " \\\\ \\hline\n" : " \\\\\n");
        }
        return text + closing;
    }

private:
    void measureRow(std::vector<Phrase>& cells, std::vector<qreal>& widths)
    {
        constexpr qsizetype longestEntry = 90;
        constexpr qreal padding = 4;
        qreal ascent = style_.rowHeight / 2 + Font().drop();
        qreal descent = style_.rowHeight - ascent;
        for (std::size_t c = 0; c < cells.size(); ++c) {
            qreal width = 0;
            for (Run& run : cells[c]) {
                if (run.text.size() > longestEntry) {
                    run.text = run.text.left(longestEntry - 1) + u'…';
                }
                if (run.formula) {
                    ascent = std::max(ascent, run.ascent() + padding);
                    descent = std::max(descent, run.descent() + padding);
                }
                width += run.width();
            }
            widths[c] = std::max(widths[c], width);
        }
        baselines_.push_back(tops_.back() + ascent);
        tops_.push_back(tops_.back() + ascent + descent);
    }

    [[nodiscard]] std::size_t lineAt(qreal y) const
    {
        return std::ranges::upper_bound(tops_, std::max(y, 0.0)) - tops_.begin() - 1;
    }

    /// The headings, if any, and then the rows.
    std::vector<std::vector<Phrase>> rows_;
    TableStyle style_;
    Index firstRow_;
    /// Where each line and each column starts, and where the last ends.
    std::vector<qreal> tops_{0};
    std::vector<qreal> starts_;
    std::vector<qreal> baselines_;
    qreal width_ = 0;
};

} // namespace

Scene table(const QStringList& headings, std::vector<std::vector<Phrase>> rows, const TableStyle& style)
{
    const auto measured = std::make_shared<const MeasuredTable>(headings, std::move(rows), style);
    const auto layOut = [measured](const Room&) {
        Block block{measured->size(), std::bind_front(&MeasuredTable::draw, measured)};
        block.partAt = std::bind_front(&MeasuredTable::partAt, measured);
        block.boxOf = std::bind_front(&MeasuredTable::boxOf, measured);
        block.cuts = measured->cuts();
        block.headingHeight = measured->headingHeight();
        return block;
    };
    return Scene(layOut, std::bind_front(&MeasuredTable::text, measured),
                 std::bind_front(&MeasuredTable::latex, measured))
        .scaled(0.8, 1.35)
        .aligned(Qt::AlignLeft | Qt::AlignTop);
}

} // namespace grasp::ui::scene
