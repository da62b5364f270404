#pragma once

#include "sheets/sheet.h"
#include "widgets/bar_chart.h"

#include <grasp/polygon/catalogue.h>

#include <QTimer>

#include <mutex>

namespace grasp::ui {

/// Visits every triangulation on the worker threads, and fills a bar chart as they go.
class StatisticsTab : public QWidget {
    Q_OBJECT

public:
    explicit StatisticsTab(Sheet& sheet);

    /// A short run starts at once, and a long one on request. `identity` tells whether the polygon is a new one.
    void setCatalogue(const Catalogue& catalogue, const QJsonValue& identity);
    /// Stops a run for a polygon that is no longer on show.
    void forgetUnless(const QJsonValue& identity);
    [[nodiscard]] BarChart* chart() const { return chart_; }
    [[nodiscard]] QString summary() const { return summary_->text(); }

private:
    /// What the workers have found so far.
    struct Tally {
        std::mutex mutex;
        TriangulationStatistics statistics;
    };

    void begin();
    void showProgress();
    void showChart();
    void end(const QString& sentence);

    QLabel* summary_;
    ChoiceButton* measure_;
    QPushButton* button_;
    BarChart* chart_;
    JobRunner* runner_;
    QTimer timer_;
    Catalogue catalogue_;
    QJsonValue identity_;
    std::shared_ptr<Tally> tally_;
    TriangulationStatistics shown_;
};

} // namespace grasp::ui
