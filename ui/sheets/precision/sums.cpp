// Each method's sum with its wrong digits marked, and the passes that lead to the expansion.

#include "scene/parts/table.h"
#include "scene/typeset/strings.h"
#include "sheets/precision/exponent_bars.h"
#include "sheets/precision/judging.h"
#include "sheets/precision/precision.h"

#include <grasp/precision/error_analysis.h>
#include <grasp/precision/number_list.h>
#include <grasp/precision/summation.h>

#include <sstream>

namespace grasp::ui {

struct SumStudy {
    Scene table;
    /// The terms as given, and then after each pass.
    std::vector<std::vector<ExponentBar>> passes;
    ExponentAxis axis;
};

namespace {

ExponentAxis axisFor(const std::vector<std::vector<ExponentBar>>& passes, std::int64_t base)
{
    ExponentAxis axis{base, INT64_MIN, INT64_MAX};
    for (const std::vector<ExponentBar>& pass : passes) {
        for (const ExponentBar& bar : pass) {
            axis.high = std::max(axis.high, bar.high);
            axis.low = std::min(axis.low, bar.low);
        }
    }
    return axis;
}

Frame passFrame(const SumStudy& study, std::size_t index)
{
    const std::vector<ExponentBar>& bars = study.passes[index];
    const Scene shown = bars.empty() ? scene::remark(tr("No terms are left: the sum is zero."))
                                     : exponentBars(bars, study.axis).named(tr("Terms"));
    if (index == 0) {
        return {shown, tr("The terms"), tr("Each bar runs from a term’s first digit to its last.")};
    }
    const QString title = tr("Pass %1").arg(index);
    if (index + 1 == study.passes.size()) {
        return {shown, title, tr("Nothing changes any more. This is the expansion, and its terms add up exactly.")};
    }
    return {
        shown,
        title,
        tr("Exact two-sums go from the first term to the last. Each leaves its sum behind and carries its error on."),
        {},
        scene::source(shown.toText())};
}

} // namespace

void studySums(const Machine& machine, const PrecisionQuestion& question, PrecisionResult& result,
               const JobControl& control)
{
    constexpr std::size_t mostShown = 4000;
    using enum SumMethod;
    std::vector<std::pair<SumMethod, QString>> methods{{Plain, tr("Plain loop")},
                                                       {Kahan, tr("Kahan")},
                                                       {Bohlender, tr("Bohlender")},
                                                       {Distil, tr("Distillation")},
                                                       {Auto, tr("Accumulators")}};
    if (question.count > 0) {
        methods.emplace(methods.begin() + 1, Plain, tr("Plain, guarded by %1").arg(question.count));
    }
    std::vector<Summation> sums;
    std::ranges::transform(methods, std::back_inserter(sums),
                           [&](const auto& method) { return Summation(machine, method.first, control); });
    if (question.count > 0) {
        sums[1].useGuardDigits(question.count);
    }
    std::int64_t count = 0;
    std::istringstream stream(question.text.toStdString());
    NumberList list(stream);
    std::vector<MachineNumber> first;
    while (const auto number = list.next(machine)) {
        control.poll();
        ++count;
        for (Summation& sum : sums) {
            sum.add(*number);
        }
        if (first.size() < mostShown) {
            first.push_back(*number);
        }
    }

    auto study = std::make_shared<SumStudy>();
    study->passes.push_back(barsOf(machine.system(), first));
    const Rational exact = sums.back().expansion().value();
    std::vector<std::vector<scene::Phrase>> rows;
    for (std::size_t k = 0; k < methods.size(); ++k) {
        const MachineNumber sum = sums[k].result([&](std::span<const MachineNumber> terms) {
            if (methods[k].first == Distil) {
                study->passes.push_back(barsOf(machine.system(), std::vector(terms.rbegin(), terms.rend())));
            }
        });
        const auto [number, verdict] = judged(machine, sum, exact);
        rows.push_back({nameCell(methods[k].second), number, verdict});
    }
    rows.push_back({nameCell(tr("Exact")), codeCell(trueValueText(machine, exact))});
    study->table = scene::table({tr("method"), tr("sum"), {}}, std::move(rows));
    study->axis = axisFor(study->passes, machine.system().base);
    result.status += tr(" · %1 terms need %2 guard digits").arg(count).arg(guardDigits(count, machine.system().base));
    result.sums = study;
    result.table = study->table;
    result.note = asSentences(list.notes());
}

Frames sumsPanel(const Shared<SumStudy>& study)
{
    return study ? study->table : Scene();
}

Frames passesPanel(const Shared<SumStudy>& study)
{
    if (!study) {
        return {};
    }
    return {study->passes.size(), [study](std::size_t index, const JobControl&) { return passFrame(*study, index); }};
}

} // namespace grasp::ui
