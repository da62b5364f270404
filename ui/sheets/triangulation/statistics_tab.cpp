#include "sheets/triangulation/statistics_tab.h"

namespace grasp::ui {

namespace {

QString roughDuration(double seconds)
{
    const auto units = std::to_array<std::pair<double, QString>>({{31'557'600, StatisticsTab::tr("years")},
                                                                  {86'400, StatisticsTab::tr("days")},
                                                                  {3600, StatisticsTab::tr("hours")},
                                                                  {60, StatisticsTab::tr("minutes")}});
    for (const auto& [length, name] : units) {
        if (seconds > 2 * length) {
            return groupedDigits(static_cast<std::size_t>(seconds / length)) + ' ' + name;
        }
    }
    return StatisticsTab::tr("%1 s").arg(std::ceil(seconds));
}

} // namespace

StatisticsTab::StatisticsTab(Sheet& sheet)
    : summary_(paragraph({}, "muted")),
      measure_(
          new ChoiceButton(tr("What to count by"), {{"ears", tr("By ears")}, {"degree", tr("By largest degree")}})),
      button_(pushButton(tr("Visit all"), tr("Visit every triangulation and tally it"))),
      chart_(new BarChart(tr("Statistics"))),
      runner_(new JobRunner(this))
{
    sheet.bindView(measure_, "measure");
    summary_->setAccessibleName(tr("Progress of the enumeration"));
    setLayout(column({row({{summary_, 1}, button_, measure_}), {chart_, 1}}));
    timer_.setInterval(150);
    connect(&timer_, &QTimer::timeout, this, &StatisticsTab::showProgress);
    connect(measure_, &ChoiceButton::chosen, this, &StatisticsTab::showChart);
    connect(button_, &QPushButton::clicked, this, [this] { runner_->isBusy() ? runner_->cancel() : begin(); });
    connect(runner_, &JobRunner::failed, this, [this](const Error& error) {
        showProgress();
        end(error.kind() == ErrorKind::Cancelled
                ? tr("Cancelled after %1 of %2.").arg(groupedDigits(shown_.count), groupedDigits(catalogue_.count()))
                : asSentence(error.what()));
    });
}

void StatisticsTab::forgetUnless(const QJsonValue& identity)
{
    if (identity != identity_ && !identity_.isNull()) {
        runner_->drop();
        identity_ = QJsonValue();
        shown_ = {};
        end({});
    }
}

void StatisticsTab::setCatalogue(const Catalogue& catalogue, const QJsonValue& identity)
{
    if (std::exchange(identity_, identity) == identity) {
        return;
    }
    catalogue_ = catalogue;
    if (catalogue.count() <= (catalogue.isComplete() ? 50'000'000 : 50'000)) {
        begin();
    } else {
        end(tr("There are %1, so visiting them all takes a while.").arg(groupedDigits(catalogue.count())));
    }
}

void StatisticsTab::begin()
{
    tally_ = std::make_shared<Tally>();
    button_->setText(tr("Cancel"));
    timer_.start();
    runner_->run(
        [catalogue = catalogue_, tally = tally_](const JobControl& control) {
            return catalogue.statistics({1, catalogue.count()}, control, [&](const TriangulationStatistics& soFar) {
                const std::scoped_lock lock(tally->mutex);
                tally->statistics = soFar;
            });
        },
        [this](TriangulationStatistics all) {
            shown_ = std::move(all);
            end(shown_.count == 1 ? tr("The one triangulation, counted by visiting.")
                                  : tr("All %1 triangulations, counted by visiting.").arg(groupedDigits(shown_.count)));
            button_->hide();
        });
}

void StatisticsTab::end(const QString& sentence)
{
    timer_.stop();
    button_->setText(tr("Visit all"));
    button_->show();
    summary_->setText(sentence);
    showChart();
}

void StatisticsTab::showProgress()
{
    {
        const std::scoped_lock lock(tally_->mutex);
        shown_ = tally_->statistics;
    }
    const double rate = 1000 * static_cast<double>(shown_.count) /
                        static_cast<double>(std::max<qint64>(runner_->busyMilliseconds(), 1));
    const double left = Rational(catalogue_.count()).toDouble() - static_cast<double>(shown_.count);
    if (shown_.count > 0) {
        const QString speed =
            rate > 1e6 ? tr("%1 million").arg(rate / 1e6, 0, 'f', 0) : groupedDigits(static_cast<std::size_t>(rate));
        summary_->setText(tr("%1 visited, %2 a second, about %3 left.")
                              .arg(groupedDigits(shown_.count), speed, roughDuration(left / rate)));
    }
    showChart();
}

void StatisticsTab::showChart()
{
    const bool ears = measure_->index() == 0;
    const auto& histogram = ears ? shown_.byEars : shown_.byMaxDegree;
    QStringList categories;
    BarChart::Series series;
    for (const auto& [value, count] : histogram) {
        categories += ears && histogram.size() <= 8 ? countOf(value, tr("ear"), tr("ears")) : QString::number(value);
        series.values.push_back(static_cast<double>(count));
    }
    chart_->setData(categories, {series});
}

} // namespace grasp::ui
