#include "widgets/plot_view.h"

#include "typeset/strings.h"
#include "widgets/layouts.h"
#include "widgets/theme.h"

#include <qcustomplot.h>

namespace grasp::ui {

namespace {

/// Shows as many digits as the zoom needs, and a true minus sign.
class ExactTicker : public QCPAxisTicker {
protected:
    QVector<QString> createLabelVector(const QVector<double>& ticks, const QLocale& /*locale*/, QChar /*format*/,
                                       int /*precision*/) override
    {
        const double step = ticks.size() > 1 ? ticks[1] - ticks[0] : 1;
        QVector<QString> labels;
        for (const double tick : ticks) {
            const int digits =
                std::clamp(static_cast<int>(std::log10(std::max(std::abs(tick) / step, 1.0))) + 3, 5, 16);
            labels += readableNumber(QString::number(std::abs(tick) < step / 1e6 ? 0 : tick, 'g', digits)
                                         .replace("e+", "e")
                                         .replace("e0", "e")
                                         .replace("e-0", "e-")
                                         .toStdString());
        }
        return labels;
    }
};

void styleAxis(QCPAxis* axis, const Theme& theme)
{
    axis->setBasePen(Qt::NoPen);
    axis->setTickPen(Qt::NoPen);
    axis->setSubTickPen(Qt::NoPen);
    axis->setTickLabelFont(textFont(theme.pixels(12)));
    axis->setTickLabelColor(theme.muted);
    axis->grid()->setPen(QPen(theme.fill.darker(theme.dark ? 95 : 102), 1));
    axis->grid()->setZeroLinePen(QPen(theme.faint, 1));
}

/// Values far outside the view are pulled in, as vector formats and the rasteriser both dislike huge coordinates.
QVector<double> clamped(const std::vector<double>& values, const QCPRange& range)
{
    QVector<double> result;
    for (const double y : values) {
        result += std::isnan(y) ? y : std::clamp(y, range.lower - 50 * range.size(), range.upper + 50 * range.size());
    }
    return result;
}

void addGraph(QCustomPlot* plot, const PlotView::Series& series, const Theme& theme)
{
    using enum PlotView::Stroke;
    QCPGraph* graph = plot->addGraph();
    const QColor ink = theme.ink(series.ink);
    graph->setData(QVector<double>(series.samples.x.begin(), series.samples.x.end()),
                   clamped(series.samples.y, plot->yAxis->range()), true);
    graph->setAdaptiveSampling(false);
    graph->setName(series.name);
    graph->setPen(QPen(ink, theme.scale * (series.stroke == Solid ? 2.2 : 1.3),
                       series.stroke == Dashed ? Qt::DashLine : Qt::SolidLine));
    if (series.stroke == Dots || series.stroke == Marker) {
        graph->setLineStyle(QCPGraph::lsNone);
        graph->setScatterStyle(
            QCPScatterStyle(QCPScatterStyle::ssCircle, ink, ink, theme.scale * (series.stroke == Dots ? 2.5 : 9)));
    }
    if (!series.name.isEmpty()) {
        graph->addToLegend();
    }
}

} // namespace

PlotView::PlotView(const QString& accessibleName) : plot_(new QCustomPlot)
{
    setAccessibleName(accessibleName);
    setToolTip(tr("Drag or use the arrow keys to pan. The wheel, + and − zoom. A double click or Home resets."));
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setLayout(row({plot_}));
    plot_->setFocusPolicy(Qt::NoFocus);
    plot_->setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);
    plot_->setAutoAddPlottableToLegend(false);
    plot_->setPlottingHint(QCP::phCacheLabels, false);
    plot_->axisRect()->setMinimumMargins({4, 8, 14, 4});
    plot_->axisRect()->insetLayout()->setInsetAlignment(0, Qt::AlignTop | Qt::AlignLeft);
    for (QCPAxis* axis : {plot_->xAxis, plot_->yAxis}) {
        axis->setTicker(QSharedPointer<ExactTicker>::create());
    }
    connect(plot_->xAxis, qOverload<const QCPRange&>(&QCPAxis::rangeChanged), this, &PlotView::domainChanged);
    connect(plot_, &QCustomPlot::mouseDoubleClick, this, &PlotView::resetRequested);
    connect(plot_, &QCustomPlot::mouseMove, this,
            [this](QMouseEvent* event) { emit pointed(plot_->xAxis->pixelToCoord(event->position().x())); });
    rebuild(Theme::current());
}

void PlotView::rebuild(const Theme& theme)
{
    plot_->clearGraphs();
    plot_->clearItems();
    plot_->setBackground(theme.card);
    styleAxis(plot_->xAxis, theme);
    styleAxis(plot_->yAxis, theme);
    for (const double x : guides_) {
        auto* line = new QCPItemStraightLine(plot_);
        line->point1->setCoords(x, plot_->yAxis->range().lower);
        line->point2->setCoords(x, plot_->yAxis->range().upper);
        line->setPen(QPen(theme.ink(1), 1.2, Qt::DashLine));
    }
    for (const auto* group : {&series_, &overlay_}) {
        std::ranges::for_each(*group, [&](const Series& each) { addGraph(plot_, each, theme); });
    }
    QColor backing = theme.card;
    backing.setAlpha(225);
    plot_->legend->setVisible(plot_->legend->itemCount() > 0);
    plot_->legend->setBrush(backing);
    plot_->legend->setBorderPen(QPen(theme.border));
    plot_->legend->setFont(textFont(theme.pixels(13)));
    plot_->legend->setTextColor(theme.text);
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

void PlotView::setSeries(std::vector<Series> series)
{
    series_ = std::move(series);
    rebuild(Theme::current());
}

void PlotView::setOverlay(std::vector<Series> overlay)
{
    overlay_ = std::move(overlay);
    rebuild(Theme::current());
}

void PlotView::setGuides(std::vector<double> positions)
{
    guides_ = std::move(positions);
    rebuild(Theme::current());
}

void PlotView::setRanges(Interval domain, Interval range)
{
    const QSignalBlocker blocker(this);
    plot_->xAxis->setRange(domain.from, domain.to);
    plot_->yAxis->setRange(range.from, range.to);
    rebuild(Theme::current());
}

Interval PlotView::domain() const
{
    return {plot_->xAxis->range().lower, plot_->xAxis->range().upper};
}

Picture PlotView::picture()
{
    const QSize size(720, 420);
    return {size, [this, size](QPainter& painter) {
                rebuild(Theme::make(false));
                // QCustomPlot needs its own kind of painter, so it paints into a recording first.
                QPicture recording;
                QCPPainter recorder(&recording);
                recorder.setModes(QCPPainter::pmVectorized | QCPPainter::pmNoCaching | QCPPainter::pmNonCosmetic);
                plot_->toPainter(&recorder, size.width(), size.height());
                recorder.end();
                painter.scale(1.0 * recording.logicalDpiX() / painter.device()->logicalDpiX(),
                              1.0 * recording.logicalDpiY() / painter.device()->logicalDpiY());
                painter.drawPicture(0, 0, recording);
                rebuild(Theme::current());
            }};
}

void PlotView::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::StyleChange) {
        rebuild(Theme::current());
    }
}

void PlotView::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    if (key >= Qt::Key_Left && key <= Qt::Key_Down) {
        QCPAxis* axis = key == Qt::Key_Left || key == Qt::Key_Right ? plot_->xAxis : plot_->yAxis;
        axis->moveRange(axis->range().size() * (key == Qt::Key_Left || key == Qt::Key_Down ? -0.1 : 0.1));
    } else if (key == Qt::Key_Plus || key == Qt::Key_Minus) {
        plot_->xAxis->scaleRange(key == Qt::Key_Plus ? 0.8 : 1.25);
        plot_->yAxis->scaleRange(key == Qt::Key_Plus ? 0.8 : 1.25);
    } else {
        key == Qt::Key_Home ? emit resetRequested() : event -> ignore();
        return;
    }
    emit pointed(plot_->xAxis->range().center());
    rebuild(Theme::current());
}

} // namespace grasp::ui
