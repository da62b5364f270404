#pragma once

#include "widgets/picture.h"
#include "widgets/theme.h"

#include <grasp/calculus/curve.h>

#include <QWidget>

class QCustomPlot;

namespace grasp::ui {

/// Curves on two axes, with pan and zoom. Only this class's source sees QCustomPlot.
class PlotView : public QWidget {
    Q_OBJECT

public:
    enum class Stroke : std::uint8_t { Solid, Thin, Dashed, Dots, Marker };

    struct Series {
        /// For the legend. Without one it is not listed.
        QString name;
        Samples samples;
        std::size_t ink = 0;
        Stroke stroke = Stroke::Solid;
    };

    explicit PlotView(const QString& accessibleName);

    void setSeries(std::vector<Series> series);
    /// Drawn over the series, and cheap to change as the pointer moves.
    void setOverlay(std::vector<Series> overlay);
    /// Dashed vertical lines.
    void setGuides(std::vector<double> positions);
    /// Does not emit domainChanged().
    void setRanges(Interval domain, Interval range);

    [[nodiscard]] const std::vector<Series>& series() const { return series_; }
    [[nodiscard]] Interval domain() const;
    /// It must not outlive the view.
    [[nodiscard]] Picture picture();
    [[nodiscard]] QSize minimumSizeHint() const override { return {80, 60}; }

signals:
    /// The user has panned or zoomed.
    void domainChanged();
    void pointed(double x);
    void resetRequested();

protected:
    void changeEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void rebuild(const Theme& theme);

    QCustomPlot* plot_;
    std::vector<Series> series_;
    std::vector<Series> overlay_;
    std::vector<double> guides_;
};

} // namespace grasp::ui
