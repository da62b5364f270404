#include "scene/live/plot.h"

#include "scene/theme.h"
#include "scene/typeset/strings.h"
#include "views/controls/layouts.h"
#include "views/live_view.h"

#include <qcustomplot.h>

namespace grasp::ui {

namespace {

class ExactTicker : public QCPAxisTicker {
protected:
    QVector<QString> createLabelVector(const QVector<double>& ticks, const QLocale& /*locale*/, QChar /*format*/,
                                       int /*precision*/) override
    {
        const double step = ticks.size() > 1 ? ticks[1] - ticks[0] : 1;
        QVector<QString> labels;
        for (const double tick : ticks) {
            labels += tickLabel(tick, step);
        }
        return labels;
    }
};

void styleAxis(QCPAxis* axis, const Theme& theme)
{
    axis->setBasePen(Qt::NoPen);
    axis->setTickPen(Qt::NoPen);
    axis->setSubTickPen(Qt::NoPen);
    axis->setTickLabelFont(textFont(theme.pixels(12)).toQt());
    axis->setTickLabelColor(theme.muted);
    axis->grid()->setPen(QPen(theme.resolve(colour::rule), 1));
    axis->grid()->setZeroLinePen(QPen(theme.faint, 1));
}

/// Values far outside the view are pulled in, as the rasteriser dislikes huge coordinates.
QVector<double> clamped(const std::vector<double>& values, const QCPRange& range)
{
    QVector<double> result;
    for (const double y : values) {
        result += std::isnan(y) ? y : std::clamp(y, range.lower - 50 * range.size(), range.upper + 50 * range.size());
    }
    return result;
}

void addGraph(QCustomPlot* plot, const Plot::Series& series, const Theme& theme)
{
    using enum Plot::Stroke;
    QCPGraph* graph = plot->addGraph();
    const QColor ink = theme.ink(series.ink);
    graph->setData(QVector<double>(series.samples.x.begin(), series.samples.x.end()),
                   clamped(series.samples.y, plot->yAxis->range()), true);
    graph->setAdaptiveSampling(false);
    graph->setName(series.name);
    graph->setPen(QPen(ink, theme.scale * (series.stroke == Solid ? 2.2 : 1.3),
                       series.stroke == Dashed ? Qt::DashLine : Qt::SolidLine));
    if (series.stroke == Hole) {
        graph->setLineStyle(QCPGraph::lsNone);
        graph->setScatterStyle(
            QCPScatterStyle(QCPScatterStyle::ssCircle, QPen(ink, 2 * theme.scale), theme.card, 9 * theme.scale));
    } else if (series.stroke == Dots || series.stroke == Marker) {
        graph->setLineStyle(QCPGraph::lsNone);
        graph->setScatterStyle(
            QCPScatterStyle(QCPScatterStyle::ssCircle, ink, ink, theme.scale * (series.stroke == Dots ? 2.5 : 9)));
    }
    if (!series.name.isEmpty()) {
        graph->addToLegend();
    }
}

class PlotView : public LiveViewOf<Plot> {
public:
    PlotView()
    {
        setToolTip(grasp::ui::tr(
            "Drag or use the arrow keys to pan. The wheel, + and − zoom. A double click or Home resets."));
        setFocusPolicy(Qt::StrongFocus);
        setLayout(row({plot_}));
        plot_->setFocusPolicy(Qt::NoFocus);
        plot_->setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);
        plot_->setAutoAddPlottableToLegend(false);
        plot_->setPlottingHint(QCP::phCacheLabels, false);
        plot_->axisRect()->setMinimumMargins({4, 8, 14, 4});
        for (QCPAxis* axis : {plot_->xAxis, plot_->yAxis}) {
            axis->setTicker(QSharedPointer<ExactTicker>::create());
            connect(axis, qOverload<const QCPRange&>(&QCPAxis::rangeChanged), this, [this] {
                const QCPRange x = plot_->xAxis->range();
                const QCPRange y = plot_->yAxis->range();
                reportWindow(PlotWindow{{x.lower, x.upper}, {y.lower, y.upper}});
            });
        }
        connect(plot_, &QCustomPlot::mouseDoubleClick, this, [this] { reportWindow(std::nullopt); });
        connect(plot_, &QCustomPlot::mouseMove, this,
                [this](QMouseEvent* event) { reportPointer(plot_->xAxis->pixelToCoord(event->position().x())); });
    }

protected:
    void refresh() override
    {
        const Theme& theme = Theme::current();
        const auto [domain, range] = content()->window;
        // What is shown must not come back as something that the user did.
        const QSignalBlocker blocker(this);
        plot_->xAxis->setRange(domain.from, domain.to);
        plot_->yAxis->setRange(range.from, range.to);
        plot_->clearGraphs();
        plot_->clearItems();
        plot_->setBackground(theme.card);
        styleAxis(plot_->xAxis, theme);
        styleAxis(plot_->yAxis, theme);
        for (const double x : content()->guides) {
            auto* line = new QCPItemStraightLine(plot_);
            line->point1->setCoords(x, range.from);
            line->point2->setCoords(x, range.to);
            line->setPen(QPen(theme.ink(1), 1.2, Qt::DashLine));
        }
        for (const Plot::Series& series : content()->series) {
            addGraph(plot_, series, theme);
        }
        plot_->axisRect()->insetLayout()->setInsetAlignment(0, content()->legendCorner());
        plot_->legend->setVisible(plot_->legend->itemCount() > 0);
        plot_->legend->setBrush(theme.resolve(colour::card.washed(0.88F)));
        plot_->legend->setBorderPen(QPen(theme.border));
        plot_->legend->setFont(textFont(theme.pixels(13)).toQt());
        plot_->legend->setTextColor(theme.text);
        plot_->replot(QCustomPlot::rpQueuedReplot);
    }

    void resizeEvent(QResizeEvent* /*event*/) override
    {
        plot_->xAxis->ticker()->setTickCount(std::clamp(width() / Theme::current().pixels(100), 2, 5));
    }

    void changeEvent(QEvent* event) override
    {
        if (event->type() == QEvent::StyleChange && content()) {
            refresh();
        }
    }

    void keyPressEvent(QKeyEvent* event) override
    {
        switch (event->key()) {
        case Qt::Key_Left: pan(plot_->xAxis, -0.1); break;
        case Qt::Key_Right: pan(plot_->xAxis, 0.1); break;
        case Qt::Key_Down: pan(plot_->yAxis, -0.1); break;
        case Qt::Key_Up: pan(plot_->yAxis, 0.1); break;
        case Qt::Key_Plus: zoom(0.8); break;
        case Qt::Key_Minus: zoom(1.25); break;
        case Qt::Key_Home: reportWindow(std::nullopt); break;
        default: event->ignore();
        }
    }

private:
    void pan(QCPAxis* axis, double share)
    {
        axis->moveRange(share * axis->range().size());
        reportPointer(plot_->xAxis->range().center());
    }

    void zoom(double factor)
    {
        plot_->xAxis->scaleRange(factor);
        plot_->yAxis->scaleRange(factor);
    }

    void reportWindow(std::optional<PlotWindow> window)
    {
        if (content()->moved) {
            emit changeRequested(content()->moved(window));
        }
    }

    void reportPointer(double place)
    {
        if (content()->pointed) {
            emit changeRequested(content()->pointed(place));
        }
    }

    QCustomPlot* plot_ = new QCustomPlot;
};

} // namespace

LiveView* makeViewFor(const Plot& /*content*/)
{
    return new PlotView;
}

} // namespace grasp::ui
