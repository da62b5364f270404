#include "sheets/precision/exponent_bars.h"

#include "typeset/formula.h"
#include "typeset/strings.h"

#include <QPainter>

namespace grasp::ui {

namespace {

constexpr qreal axisHeight = 30;

QString barCaption(const ExponentBars::Bar& bar)
{
    return bar.copies == 1 ? bar.value : QString("%1 × %2").arg(bar.copies).arg(bar.value);
}

} // namespace

std::vector<ExponentBars::Bar> ExponentBars::barsOf(const FloatSystem& system, std::span<const MachineNumber> terms)
{
    constexpr std::size_t mostBars = 60;
    const Machine machine(system.unbounded());
    std::vector<Bar> bars;
    for (std::size_t k = 0; k < terms.size() && bars.size() < mostBars; ++k) {
        const MachineNumber& term = terms[k];
        if (!term.isFinite() || term.isZero()) {
            continue;
        }
        if (k > 0 && term == terms[k - 1]) {
            ++bars.back().copies;
            continue;
        }
        std::int64_t low = term.exponent;
        for (Integer rest = term.mantissa; rest / system.base * system.base == rest; rest /= system.base) {
            ++low;
        }
        bars.push_back({term.exponent + system.digits - 1, low, term.negative, toQt(machine.shortest(term)).left(30)});
    }
    return bars;
}

ExponentBars::ExponentBars() : DrawingView(tr("Terms along the exponent axis"))
{
    setScaleRange(0.85, 1);
}

void ExponentBars::setBars(std::vector<Bar> bars, std::int64_t base, std::int64_t high, std::int64_t low)
{
    bars_ = std::move(bars);
    std::tie(base_, high_, low_) = std::tie(base, high, low);
    QStringList captions;
    std::ranges::transform(bars_, std::back_inserter(captions), barCaption);
    setAccessibleDescription(captions.join(' '));
    setPlaceholder(bars_.empty() ? tr("No terms are left: the sum is zero.") : QString());
}

QSizeF ExponentBars::layOut(QSizeF room)
{
    const auto rows = static_cast<qreal>(std::max<std::size_t>(bars_.size(), 1));
    rowHeight_ = std::clamp((room.height() - axisHeight) / rows, 17.0, 46.0);
    return size_ = {room.width(), rowHeight_ * rows + axisHeight};
}

void ExponentBars::draw(QPainter& painter, const Theme& theme, const QRectF& /*visible*/) const
{
    constexpr qreal left = 215;
    const qreal unit = (size_.width() - left - 20) / static_cast<qreal>(high_ - low_ + 1);
    const auto xOf = [&](std::int64_t power) { return left + unit * static_cast<qreal>(high_ - power); };
    std::int64_t step = 1;
    for (int k = 0; unit * static_cast<qreal>(step) < 46; ++k) {
        step = k % 3 == 1 ? step * 5 / 2 : step * 2;
    }
    for (std::int64_t power = high_ - (high_ % step + step) % step; power >= low_; power -= step) {
        const qreal x = xOf(power) + unit / 2;
        painter.setPen(theme.fill.darker(theme.dark ? 90 : 104));
        painter.drawLine(QLineF(x, 0, x, size_.height() - axisHeight + 4));
        const Formula caption =
            Formula::label(QString("%1^{%2}").arg(base_).arg(power).replace('-', u'−')).scaled(0.75);
        caption.paintAt(painter, {x - caption.width() / 2, size_.height() - caption.height() - 4}, theme.muted);
    }
    painter.setFont(codeFont(13));
    qreal top = 0;
    for (const Bar& bar : bars_) {
        painter.setPen(theme.text);
        painter.drawText(QRectF(0, top, left - 12, rowHeight_), Qt::AlignRight | Qt::AlignVCenter, barCaption(bar));
        painter.setPen(theme.ink(bar.negative ? 1 : 0));
        painter.setBrush(theme.tint(bar.negative ? 1 : 0));
        painter.drawRoundedRect(QRectF(xOf(bar.high), top + 0.18 * rowHeight_,
                                       std::max(xOf(bar.low - 1) - xOf(bar.high), 2.0), 0.64 * rowHeight_),
                                3, 3);
        top += rowHeight_;
    }
}

} // namespace grasp::ui
