#include "scene/live/plot.h"

#include "scene/typeset/strings.h"

#include <QObject>

#include <cmath>

namespace grasp::ui {

namespace {

constexpr Font tickFont = textFont(usualPixels);

struct Tick {
    double value;
    QString label;
};

/// About five round numbers.
std::vector<Tick> ticksIn(Interval interval)
{
    const double rough = interval.width() / 5;
    const double power = std::pow(10.0, std::floor(std::log10(rough)));
    const double step =
        power * std::ranges::min({1.0, 2.0, 5.0, 10.0}, {}, [&](double k) { return std::abs(k * power - rough); });
    const double first = std::ceil(interval.from / step);
    std::vector<Tick> ticks;
    for (int k = 0; k < 12 && (first + k) * step <= interval.to; ++k) {
        ticks.push_back({(first + k) * step, tickLabel((first + k) * step, step)});
    }
    return ticks;
}

/// A plot wherever no widget shows it.
class PlotDrawing {
public:
    PlotDrawing(const Plot& plot, QSizeF size)
        : plot_(plot), columns_(ticksIn(plot.window.domain)), rows_(ticksIn(plot.window.range))
    {
        qreal labelWidth = 0;
        for (const Tick& tick : rows_) {
            labelWidth = std::max(labelWidth, tickFont.widthOf(tick.label));
        }
        area_ = QRectF({}, size).adjusted(labelWidth + 8, 8, -14, -24);
    }

    void draw(Canvas& canvas) const
    {
        drawGrid(canvas);
        for (const double guide : plot_.guides) {
            if (const qreal x = place(guide, 0).x(); x >= area_.left() && x <= area_.right()) {
                canvas.line({x, area_.top()}, {x, area_.bottom()}, {colour::ink(1), 1.2, Pen::Dash::Dashed});
            }
        }
        for (const Plot::Series& series : plot_.series) {
            if (series.stroke == Plot::Stroke::Solid || series.stroke == Plot::Stroke::Dashed) {
                drawCurve(canvas, series);
            } else {
                drawPoints(canvas, series);
            }
        }
        drawLegend(canvas);
    }

    /// Where no widget takes the mouse, dragging moves the plot's pointer if it has one, and otherwise pans.
    [[nodiscard]] Drag dragFrom(QPointF start) const
    {
        const QSizeF unit(plot_.window.domain.width() / area_.width(), plot_.window.range.width() / area_.height());
        if (plot_.pointed) {
            return [pointed = plot_.pointed, from = plot_.window.domain.from, left = area_.left(),
                    unit](QPointF point, bool) { return pointed(from + (point.x() - left) * unit.width()); };
        }
        if (!plot_.moved) {
            return {};
        }
        return [moved = plot_.moved, window = plot_.window, start, unit](QPointF point, bool) {
            const double x = (start.x() - point.x()) * unit.width();
            const double y = (point.y() - start.y()) * unit.height();
            return moved(PlotWindow{{window.domain.from + x, window.domain.to + x},
                                    {window.range.from + y, window.range.to + y}});
        };
    }

    [[nodiscard]] QTransform transform() const
    {
        const auto [domain, range] = plot_.window;
        return QTransform::fromTranslate(area_.left(), area_.bottom())
            .scale(area_.width() / domain.width(), -area_.height() / range.width())
            .translate(-domain.from, -range.from);
    }

private:
    [[nodiscard]] QPointF place(double x, double y) const
    {
        const auto [domain, range] = plot_.window;
        // Values far outside the view are pulled in, as huge coordinates lose all their precision.
        const double height = std::clamp((y - range.from) / range.width(), -1e4, 1e4);
        return {area_.left() + area_.width() * (x - domain.from) / domain.width(),
                area_.bottom() - area_.height() * height};
    }

    void drawGrid(Canvas& canvas) const
    {
        const auto penFor = [](const Tick& tick) { return Pen{tick.label == "0" ? colour::faint : colour::rule}; };
        qreal freeFrom = 0;
        for (const Tick& tick : columns_) {
            const qreal x = place(tick.value, 0).x();
            const qreal half = tickFont.widthOf(tick.label) / 2;
            canvas.line({x, area_.top()}, {x, area_.bottom()}, penFor(tick));
            if (x - half >= freeFrom && x + half <= area_.right() + 14) {
                canvas.text(QRectF(x, area_.bottom() + 4, 0, 18), Qt::AlignHCenter, tick.label, tickFont,
                            colour::muted);
                freeFrom = x + half + 8;
            }
        }
        for (const Tick& tick : rows_) {
            const qreal y = place(0, tick.value).y();
            canvas.line({area_.left(), y}, {area_.right(), y}, penFor(tick));
            canvas.text(QRectF(0, y, area_.left() - 6, 0), Qt::AlignRight, tick.label, tickFont, colour::muted);
        }
    }

    /// The part of a line that lies between the top and the bottom.
    [[nodiscard]] std::optional<QLineF> clipped(const QLineF& line) const
    {
        if (std::max(line.y1(), line.y2()) < area_.top() || std::min(line.y1(), line.y2()) > area_.bottom() ||
            std::isnan(line.dy())) {
            return std::nullopt;
        }
        const auto inside = [&](QPointF end) {
            const qreal y = std::clamp(end.y(), area_.top(), area_.bottom());
            return y == end.y() ? end : line.pointAt((y - line.y1()) / line.dy());
        };
        return QLineF(inside(line.p1()), inside(line.p2()));
    }

    void drawCurve(Canvas& canvas, const Plot::Series& series) const
    {
        const bool solid = series.stroke == Plot::Stroke::Solid;
        const Pen pen{colour::ink(series.ink), solid ? 2.2 : 1.3, solid ? Pen::Dash::Solid : Pen::Dash::Dashed};
        const auto& [xs, ys] = series.samples;
        QPolygonF stretch;
        for (std::size_t k = 1; k < xs.size(); ++k) {
            const std::optional<QLineF> piece = clipped({place(xs[k - 1], ys[k - 1]), place(xs[k], ys[k])});
            if (!piece) {
                continue;
            }
            if (stretch.isEmpty() || stretch.back() != piece->p1()) {
                canvas.polyline(stretch, pen);
                stretch = QList{piece->p1()};
            }
            stretch += piece->p2();
        }
        canvas.polyline(stretch, pen);
    }

    void drawPoints(Canvas& canvas, const Plot::Series& series) const
    {
        for (std::size_t k = 0; k < series.samples.x.size(); ++k) {
            const QPointF point = place(series.samples.x[k], series.samples.y[k]);
            if (std::isnan(point.y()) || !area_.contains(point)) {
                continue;
            }
            if (series.stroke == Plot::Stroke::Hole) {
                canvas.circle(point, 5, colour::card, {colour::ink(series.ink), 2});
            } else {
                canvas.circle(point, series.stroke == Plot::Stroke::Dots ? 1.6 : 5, colour::ink(series.ink));
            }
        }
    }

    void drawLegend(Canvas& canvas) const
    {
        constexpr qreal lineHeight = 21;
        QSizeF size(0, 0);
        for (const Plot::Series& series : plot_.series) {
            size.setWidth(std::max(size.width(), tickFont.widthOf(series.name) + 42));
            size.rheight() += series.name.isEmpty() ? 0 : lineHeight;
        }
        QRectF line(alignedIn(area_.adjusted(8, 6, -8, -6), size, plot_.legendCorner()),
                    QSizeF(size.width(), lineHeight));
        for (const Plot::Series& series : plot_.series) {
            if (series.name.isEmpty()) {
                continue;
            }
            const qreal y = line.center().y();
            const bool dotted = series.stroke != Plot::Stroke::Solid;
            canvas.box(line, 0, colour::card.washed(0.88F));
            canvas.line({line.left() + 5, y}, {line.left() + 29, y},
                        {colour::ink(series.ink), 2.2, dotted ? Pen::Dash::Dotted : Pen::Dash::Solid});
            canvas.text(line.adjusted(36, 0, 0, 0), Qt::AlignLeft, series.name, tickFont, colour::text);
            line.translate(0, line.height());
        }
    }

    const Plot& plot_;
    std::vector<Tick> columns_;
    std::vector<Tick> rows_;
    QRectF area_;
};

QString describePlot(const Plot& plot)
{
    const auto [domain, range] = plot.window;
    const auto number = [](double value, Interval within) { return tickLabel(value, within.width() / 5); };
    QStringList parts{QObject::tr("A plot from %1 to %2, with values from %3 to %4")
                          .arg(number(domain.from, domain), number(domain.to, domain), number(range.from, range),
                               number(range.to, range))};
    for (const Plot::Series& series : plot.series) {
        parts += series.name;
    }
    parts.removeAll(QString());
    return parts.join("; ");
}

} // namespace

Qt::Alignment Plot::legendCorner() const
{
    const auto pointsUnder = [this](Qt::Alignment corner) {
        const QRectF covered(corner.testFlag(Qt::AlignLeft) ? 0 : 0.6, corner.testFlag(Qt::AlignTop) ? 0.7 : 0, 0.4,
                             0.3);
        int count = 0;
        for (const Series& each : series) {
            for (std::size_t k = 0; k < each.samples.x.size() && !each.name.isEmpty(); ++k) {
                const double across = (each.samples.x[k] - window.domain.from) / window.domain.width();
                const double up = (each.samples.y[k] - window.range.from) / window.range.width();
                count += !std::isnan(up) && covered.contains(across, up) ? 1 : 0;
            }
        }
        return count;
    };
    return std::ranges::min({Qt::AlignTop | Qt::AlignLeft, Qt::AlignTop | Qt::AlignRight,
                             Qt::AlignBottom | Qt::AlignRight, Qt::AlignBottom | Qt::AlignLeft},
                            {}, pointsUnder);
}

QString tickLabel(double tick, double step)
{
    const int digits = std::clamp(static_cast<int>(std::log10(std::max(std::abs(tick) / step, 1.0))) + 3, 5, 16);
    QString text = QString::number(std::abs(tick) < step / 1e6 ? 0 : tick, 'g', digits);
    return readableNumber(text.replace("e+", "e").replace("e0", "e").replace("e-0", "e-").toStdString());
}

void drawPlot(Canvas& canvas, const Plot& plot, QSizeF size)
{
    PlotDrawing(plot, size).draw(canvas);
}

QTransform plotTransform(const Plot& plot, QSizeF size)
{
    return PlotDrawing(plot, size).transform();
}

Scene scene::plot(Plot content)
{
    for (Interval* interval : {&content.window.domain, &content.window.range}) {
        if (!std::isnormal(interval->width()) || interval->width() < 0) {
            *interval = {-1, 1};
        }
    }
    const auto shared = std::make_shared<const Plot>(std::move(content));
    const auto layOut = [shared](const Room& room) {
        const QSizeF usual = room.surface == Surface::Picture ? QSizeF(720, 420) : QSizeF(560, 260);
        const QSizeF size =
            room.filledOr(usual).expandedTo(room.surface == Surface::Screen ? QSizeF(80, 60) : QSizeF(200, 130));
        Block block{size, [shared, size](Canvas& canvas) { PlotDrawing(*shared, size).draw(canvas); }};
        block.dragFrom = [shared, size](QPointF start) { return PlotDrawing(*shared, size).dragFrom(start); };
        block.live = shared;
        return block;
    };
    return {layOut, [shared] { return describePlot(*shared); }};
}

} // namespace grasp::ui
