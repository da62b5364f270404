#include "widgets/function_plot.h"

#include "typeset/strings.h"
#include "widgets/layouts.h"

#include <grasp/expression/display.h>

#include <QSlider>

#include <cmath>
#include <set>

namespace grasp::ui {

namespace {

constexpr int sliderSteps = 10;

struct Sampled {
    std::vector<PlotView::Series> series;
    Interval domain;
    Interval range;
};

Sampled sampleAll(const FunctionPlot::Content& content, const Curve::Parameters& parameters,
                  std::optional<Interval> domain, const JobControl& control)
{
    constexpr Index mostElements = 30'000;
    constexpr std::size_t points = 900;
    Sampled sampled;
    std::vector<double> values;
    for (const auto& [name, expression] : content.functions) {
        control.poll();
        if (expression.size() > mostElements) {
            throw Error(ErrorKind::Limit, "the function is too long to plot");
        }
        const Curve curve(expression, content.variable, parameters);
        domain = domain ? domain : suggestedDomain(curve);
        const Samples& samples =
            sampled.series.emplace_back(name, sample(curve, *domain, points), sampled.series.size()).samples;
        values.insert(values.end(), samples.y.begin(), samples.y.end());
    }
    sampled.domain = *domain;
    sampled.range = suggestedRange(values);
    return sampled;
}

QString shortNumber(double value)
{
    return readableNumber(QString::number(value, 'g', 4).remove('+').toStdString());
}

QString spokenName(const std::string& name)
{
    const NameParts parts = partsOf(name);
    return parts.letter > 0x7F ? QString::fromUcs4(&parts.letter, 1) + toQt(parts.subscript) : toQt(name);
}

} // namespace

FunctionPlot::FunctionPlot(const QString& accessibleName)
    : view_(new PlotView(accessibleName)),
      remark_(paragraph({}, "muted")),
      sliders_(new QGridLayout),
      runner_(new JobRunner(this))
{
    setLayout(column({{view_, 1}, remark_, sliders_}));
    remark_->hide();
    connect(view_, &PlotView::domainChanged, this, [this] { resample(false); });
    connect(view_, &PlotView::resetRequested, this, [this] { resample(true); });
    connect(view_, &PlotView::pointed, this, [this](double x) {
        touchPoint_ = x;
        showTangent();
    });
    connect(runner_, &JobRunner::failed, this, [this](const Error& error) {
        tangentCurves_.clear();
        view_->setSeries({});
        view_->setOverlay({});
        remark_->setText(tr("No plot. %1").arg(asSentence(error.what())));
        remark_->show();
    });
}

void FunctionPlot::setContent(Content content)
{
    if (content == content_) {
        return;
    }
    content_ = std::move(content);
    std::set<std::string> names;
    for (const Function& function : content_.functions) {
        const std::vector<std::string> variables = function.expression.variables();
        names.insert(variables.begin(), variables.end());
    }
    names.erase(content_.variable);
    if (!std::ranges::equal(names, names_)) {
        names_.assign(names.begin(), names.end());
        rebuildSliders();
    }
    touchPoint_.reset();
    resample(true);
}

void FunctionPlot::setParameters(const QJsonObject& values)
{
    if (values != values_) {
        values_ = values;
        rebuildSliders();
        resample(false);
    }
}

Curve::Parameters FunctionPlot::parameters() const
{
    Curve::Parameters result;
    for (const std::string& name : names_) {
        result[name] = values_[toQt(name)].toDouble(1);
    }
    return result;
}

void FunctionPlot::rebuildSliders()
{
    constexpr int mostSliders = 9;
    constexpr int perRow = 3;
    while (const std::unique_ptr<QLayoutItem> item{sliders_->takeAt(0)}) {
        delete item->widget();
    }
    for (int k = 0; k < std::min(static_cast<int>(names_.size()), mostSliders); ++k) {
        const QString key = toQt(names_[k]);
        const auto caption = [name = spokenName(names_[k])](double value) { return name + " = " + shortNumber(value); };
        QLabel* label = plainLabel(caption(values_[key].toDouble(1)));
        label->setMinimumWidth(Theme::current().pixels(64));
        auto* slider = new QSlider(Qt::Horizontal);
        slider->setAccessibleName(key);
        slider->setRange(-5 * sliderSteps, 5 * sliderSteps);
        slider->setValue(qRound(std::clamp(values_[key].toDouble(1), -5.0, 5.0) * sliderSteps));
        connect(slider, &QSlider::valueChanged, this, [this, key, label, caption](int position) {
            const double value = static_cast<double>(position) / sliderSteps;
            label->setText(caption(value));
            values_[key] = value;
            resample(false);
            emit parametersChanged(values_);
        });
        sliders_->addWidget(panel(row({label, {slider, 1}})), k / perRow, k % perRow);
    }
}

void FunctionPlot::resample(bool refit)
{
    if (content_.functions.empty()) {
        return;
    }
    fitted_ = fitted_ && !refit;
    runner_->run([content = content_, values = parameters(),
                  domain = fitted_ ? std::optional(view_->domain()) : content_.domain](
                     const JobControl& control) { return sampleAll(content, values, domain, control); },
                 [this](Sampled sampled) {
                     if (!std::exchange(fitted_, true)) {
                         view_->setRanges(sampled.domain, sampled.range);
                     }
                     view_->setSeries(std::move(sampled.series));
                     remark_->setVisible(content_.slope.has_value());
                     tangentCurves_.clear();
                     if (content_.slope) {
                         tangentCurves_ = {Curve(content_.functions[0].expression, content_.variable, parameters()),
                                           Curve(*content_.slope, content_.variable, parameters())};
                         showTangent();
                     }
                 });
}

void FunctionPlot::showTangent()
{
    if (tangentCurves_.empty()) {
        return;
    }
    const auto [from, to] = view_->domain();
    const double x = touchPoint_.value_or(std::lerp(from, to, 0.6));
    const double y = tangentCurves_[0](x);
    const double slope = tangentCurves_[1](x);
    const QString place = spokenName(content_.variable) + " = " + shortNumber(x);
    if (std::isnan(y + slope)) {
        view_->setOverlay({});
        remark_->setText(tr("There is no tangent at %1.").arg(place));
        return;
    }
    view_->setOverlay({{{}, {{from, to}, {y + slope * (from - x), y + slope * (to - x)}}, 2, PlotView::Stroke::Dashed},
                       {{}, {{x}, {y}}, 2, PlotView::Stroke::Marker}});
    remark_->setText(
        tr("The tangent at %1, where the value is %2, has slope %3.").arg(place, shortNumber(y), shortNumber(slope)));
}

} // namespace grasp::ui
