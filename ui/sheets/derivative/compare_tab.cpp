#include "sheets/derivative/compare_tab.h"

namespace grasp::ui {

namespace {

struct Comparison {
    QStringList methods;
    BarChart::Series lengths;
    QStringList cyclicMethods;
    BarChart::Series cycles;
};

Comparison compareMethods(const Derivation& derivation, const JobControl& control)
{
    using enum DerivativeMethod;
    Comparison comparison;
    const auto add = [](BarChart::Series& series, std::optional<std::size_t> value) {
        series.values.push_back(static_cast<double>(value.value_or(0)));
        series.captions += value ? groupedDigits(*value) : CompareTab::tr("too long");
    };
    for (const DerivativeMethod method : {Auto, Postfix, Template, Hanson, Molnar}) {
        std::optional<Derivative> derivative;
        try {
            derivative = derivation.by(method, control);
        } catch (const Error& error) {
            if (error.kind() != ErrorKind::Limit) {
                throw;
            }
        }
        comparison.methods += methodName(method);
        add(comparison.lengths, derivative ? std::optional<std::size_t>(derivative->result.size()) : std::nullopt);
        if (method >= Hanson) {
            comparison.cyclicMethods += methodName(method);
            add(comparison.cycles, derivative ? derivative->cycles : std::nullopt);
        }
    }
    return comparison;
}

} // namespace

CompareTab::CompareTab(Sheet& sheet)
    : lengths_(new BarChart(tr("Length by method"))),
      cycles_(new BarChart(tr("Cycles by method"), 1)),
      runner_(sheet.newRunner())
{
    QBoxLayout* charts = row({{column({headingLabel(tr("Elements in the result")), {lengths_, 1}}), 5},
                              {column({headingLabel(tr("Cycles")), {cycles_, 1}}), 2}});
    charts->setSpacing(56);
    setLayout(charts);
}

void CompareTab::compare(const std::shared_ptr<const Derivation>& derivation)
{
    if (std::exchange(requested_, derivation) != derivation) {
        runner_->run([derivation](const JobControl& control) { return compareMethods(*derivation, control); },
                     [this](const Comparison& comparison) {
                         lengths_->setData(comparison.methods, {comparison.lengths});
                         cycles_->setData(comparison.cyclicMethods, {comparison.cycles});
                     });
    }
}

} // namespace grasp::ui
