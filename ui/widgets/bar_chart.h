#pragma once

#include "widgets/picture.h"
#include "widgets/theme.h"

#include <QWidget>

namespace grasp::ui {

/// Bars in groups, each with its value written above it. Only this class's source sees Qt Charts.
class BarChart : public QWidget {
    Q_OBJECT

public:
    struct Series {
        /// The legend shows if there are several.
        QString name;
        std::vector<double> values;
        /// Written above the bars where there is room. Without them, the values are.
        QStringList captions{};
    };

    /// `firstInk` sets a chart apart from its neighbour.
    explicit BarChart(const QString& accessibleName, std::size_t firstInk = 0);

    void setData(QStringList categories, std::vector<Series> series);
    /// It must not outlive the chart.
    [[nodiscard]] Picture picture();
    [[nodiscard]] QSize minimumSizeHint() const override { return {80, 60}; }

protected:
    void changeEvent(QEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    class View;

    void rebuild(const Theme& theme);

    /// Made when it is first needed, as Qt Charts is slow to start.
    View* view_ = nullptr;
    std::size_t firstInk_;
    QStringList categories_;
    std::vector<Series> series_;
};

} // namespace grasp::ui
