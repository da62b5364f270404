#include "widgets/bar_chart.h"

#include "typeset/strings.h"
#include "widgets/layouts.h"

#include <QBarCategoryAxis>
#include <QBarSeries>
#include <QBarSet>
#include <QChartView>
#include <QGraphicsLayout>
#include <QValueAxis>

namespace grasp::ui {

namespace {

constexpr qreal groupWidth = 0.72;

QString captionOf(const BarChart::Series& series, std::size_t k)
{
    return series.captions.isEmpty() ? groupedDigits(static_cast<std::size_t>(series.values[k]))
                                     : series.captions[static_cast<qsizetype>(k)];
}

} // namespace

/// Qt Charts rounds its own bar labels to six digits, so the captions are painted here.
class BarChart::View : public QChartView {
public:
    explicit View(const BarChart& owner) : owner_(owner)
    {
        setRenderHint(QPainter::Antialiasing);
        setFrameShape(NoFrame);
        setFocusPolicy(Qt::NoFocus);
        setMinimumSize(1, 1);
        chart()->setBackgroundVisible(false);
        chart()->setMargins({});
        chart()->layout()->setContentsMargins(0, 0, 0, 0);
        chart()->legend()->setAlignment(Qt::AlignBottom);
    }

    void setTheme(const Theme& theme)
    {
        theme_ = theme;
        setBackgroundBrush(theme.card);
    }

    void drawCaptions(QPainter& painter) const
    {
        const qreal group =
            chart()->plotArea().width() / static_cast<qreal>(std::max<qsizetype>(owner_.categories_.size(), 1));
        const qreal bar = groupWidth * group / static_cast<qreal>(std::max<std::size_t>(owner_.series_.size(), 1));
        const qreal room = owner_.series_.size() == 1 ? group : bar;
        painter.setPen(theme_.text);
        for (std::size_t s = 0; s < owner_.series_.size(); ++s) {
            const Series& series = owner_.series_[s];
            for (std::size_t k = 0; k < series.values.size(); ++k) {
                const QString caption = captionOf(series, k);
                const qreal natural = QFontMetricsF(textFont(100)).horizontalAdvance(caption) / 100;
                const int pixels = std::min(theme_.pixels(13), static_cast<int>((room - 2) / std::max(natural, 0.1)));
                const QPointF top = chart()->mapToPosition({static_cast<qreal>(k), series.values[k]});
                const qreal x = top.x() + bar * (static_cast<qreal>(s) + 0.5) - groupWidth * group / 2;
                if (pixels >= 8) {
                    painter.setFont(textFont(pixels));
                    painter.drawText(QRectF(x - 100, top.y() - 42, 200, 40), Qt::AlignHCenter | Qt::AlignBottom,
                                     caption);
                }
            }
        }
    }

protected:
    void drawForeground(QPainter* painter, const QRectF& /*area*/) override { drawCaptions(*painter); }

private:
    const BarChart& owner_;
    Theme theme_;
};

BarChart::BarChart(const QString& accessibleName, std::size_t firstInk) : firstInk_(firstInk)
{
    setAccessibleName(accessibleName);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void BarChart::setData(QStringList categories, std::vector<Series> series)
{
    categories_ = std::move(categories);
    series_ = std::move(series);
    QStringList description;
    for (const Series& each : series_) {
        for (std::size_t k = 0; k < each.values.size(); ++k) {
            description += categories_[static_cast<qsizetype>(k)] + ": " + captionOf(each, k);
        }
    }
    setAccessibleDescription(description.join("; "));
    if (isVisible()) {
        rebuild(Theme::current());
    }
}

void BarChart::rebuild(const Theme& theme)
{
    if (!view_) {
        view_ = new View(*this);
        setLayout(row({view_}));
    }
    QChart* chart = view_->chart();
    view_->setTheme(theme);
    chart->removeAllSeries();
    for (QAbstractAxis* axis : chart->axes()) {
        chart->removeAxis(axis);
        delete axis;
    }
    auto* bars = new QBarSeries;
    bars->setBarWidth(groupWidth);
    double highest = 1;
    for (const Series& each : series_) {
        auto* set = new QBarSet(each.name.toHtmlEscaped());
        set->append(QList<qreal>(each.values.begin(), each.values.end()));
        set->setBrush(theme.ink(firstInk_ + static_cast<std::size_t>(bars->count())));
        set->setPen(Qt::NoPen);
        bars->append(set);
        highest = std::max(highest, each.values.empty() ? 0 : std::ranges::max(each.values));
    }
    chart->addSeries(bars);
    auto* names = new QBarCategoryAxis;
    names->append(categories_);
    names->setLabelsFont(textFont(theme.pixels(categories_.size() > 16 ? 10 : 12)));
    names->setLabelsColor(theme.muted);
    names->setLinePenColor(theme.faint);
    names->setGridLineVisible(false);
    names->setTruncateLabels(false);
    auto* heights = new QValueAxis;
    heights->setVisible(false);
    chart->addAxis(names, Qt::AlignBottom);
    chart->addAxis(heights, Qt::AlignLeft);
    bars->attachAxis(names);
    bars->attachAxis(heights);
    heights->setRange(0, 1.17 * highest);
    chart->legend()->setVisible(series_.size() > 1);
    chart->legend()->setFont(textFont(theme.pixels(13)));
    chart->legend()->setLabelColor(theme.text);
    view_->viewport()->update();
}

Picture BarChart::picture()
{
    const QSize size(640, 360);
    return {size, [this, size](QPainter& painter) {
                rebuild(Theme::make(false));
                const QRectF onScreen = view_->chart()->geometry();
                view_->chart()->setGeometry(QRectF({}, size));
                view_->chart()->layout()->activate();
                view_->scene()->render(&painter, QRectF({}, size), QRectF({}, size));
                view_->drawCaptions(painter);
                view_->chart()->setGeometry(onScreen);
                rebuild(Theme::current());
            }};
}

void BarChart::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::StyleChange && isVisible()) {
        rebuild(Theme::current());
    }
}

void BarChart::showEvent(QShowEvent* /*event*/)
{
    rebuild(Theme::current());
}

} // namespace grasp::ui
