#include "sheets/precision/precision_tab.h"
#include "widgets/expression_editor.h"
#include "widgets/plot_view.h"

#include <grasp/precision/error_analysis.h>
#include <grasp/precision/machine_polynomial.h>

#include <QCoreApplication>

#include <cmath>

namespace grasp::ui {

namespace {

/// Horner's noise against the exact curve, with the roots and their enclosures.
class PolynomialTab : public PrecisionTab {
    Q_DECLARE_TR_FUNCTIONS(PolynomialTab)

public:
    PolynomialTab(Sheet& sheet, JobRunner* runner) : sheet_(sheet), runner_(runner), sampler_(sheet.newRunner())
    {
        sheet.bind(editor_, "polynomial");
        sheet.bind(at_, "x");
        sheet.bindView(noise_, "noise", true);
        setFocusProxy(editor_);
        at_->setMaximumWidth(150);
        roots_->setToolTip(tr("Click a root to zoom in on the machine numbers around it"));
        QPushButton* all = pushButton(tr("All roots"), tr("Zoom out to all the roots"));
        results_ = panel(row(
            {{column({{plot_, 1}, row({noise_, all, {}})}), 11},
             {column({{values_, 2}, headingLabel(tr("Real roots, between neighbouring machine numbers")), {roots_, 3}}),
              10}}));
        setLayout(column({row({{editor_, 1}, mutedLabel(tr("at")), at_}), {results_, 1}}));

        connect(runner, &JobRunner::failed, editor_, &ExpressionEditor::showError);
        connect(plot_, &PlotView::domainChanged, this, [this] { sample(plot_->domain()); });
        connect(plot_, &PlotView::resetRequested, this, [this] { sample(firstDomain(false)); });
        connect(all, &QPushButton::clicked, this, [this] { sample(firstDomain(true)); });
        connect(noise_, &QPushButton::clicked, this, [this] { sample(plot_->domain()); });
        connect(roots_, &ElementView::clicked, this, [this](Index k) {
            const Machine& machine = study_->machine;
            const MachineNumber& nearest = study_->roots[k].nearest;
            const double unit = nearest.isZero() ? 1e-3 : machine.valueOf({1, nearest.exponent}).toDouble();
            roots_->setHighlight(Highlight::ofElement(k), false);
            sample({machine.toDouble(nearest) - 8 * unit, machine.toDouble(nearest) + 8 * unit});
        });
    }

    [[nodiscard]] QStringList keys() const override { return {"polynomial", "x"}; }
    [[nodiscard]] QWidget* results() const override { return results_; }
    [[nodiscard]] TextTable* table() const override { return roots_; }
    [[nodiscard]] std::vector<NamedPicture> pictures() override
    {
        return {pictureOf(tr("Plot"), plot_), pictureOf(tr("Roots"), roots_), pictureOf(tr("Values"), values_)};
    }

    [[nodiscard]] std::vector<HandoutBlock> handout() override
    {
        return {{.heading = tr("The polynomial"), .code = toQt(sheet_.text("polynomial")), .picture = plot_->picture()},
                {.heading = tr("Its value"), .picture = values_->picture()},
                {.heading = tr("Its real roots"), .code = roots_->toText()}};
    }

    void compute(const Machine& machine) override
    {
        runner_->run([machine, text = sheet_.text("polynomial"),
                      at = sheet_.text("x")](const JobControl& control) { return studyOf(machine, text, at, control); },
                     [this](std::shared_ptr<const Study> study) {
                         const bool same = study_ && study_->expression == study->expression;
                         study_ = std::move(study);
                         values_->setRows({study_->place, {}, {}}, study_->values);
                         showRoots();
                         sample(same ? plot_->domain() : firstDomain(false));
                         emit presented(study_->polynomial.wasRounded() ? tr("Coefficients were rounded to the system.")
                                                                        : QString());
                     });
    }

private:
    struct Study {
        Machine machine;
        Expression expression;
        MachinePolynomial polynomial;
        std::vector<RootEnclosure> roots{};
        QString place{};
        std::vector<TextTable::Row> values{};
    };

    static std::shared_ptr<const Study> studyOf(const Machine& machine, const std::string& text, const std::string& at,
                                                const JobControl& control)
    {
        using Style = TextTable::Entry::Style;
        const Expression expression = parse(text);
        Study study{machine, expression, MachinePolynomial(expression, machine)};
        study.roots = study.polynomial.roots(control);
        const MachineNumber x = readField(
            "the argument", [&] { return evaluateIn(machine, parse("x"), {{"x", parse(at.empty() ? "1" : at)}}); });
        const Expansion exact = study.polynomial.exactValue(x, control);
        study.place = tr("at %1").arg(toQt(machine.shortest(x)));
        for (const auto& [name, value] : {std::pair(tr("Powers"), study.polynomial.plainValue(x)),
                                          std::pair(tr("Horner"), study.polynomial.hornerValue(x)),
                                          std::pair(tr("Expansion"), exact.rounded(machine))}) {
            const auto [number, verdict] = judged(machine, value, exact.value());
            study.values.push_back({{name, Style::Name}, number, verdict});
        }
        return std::make_shared<const Study>(std::move(study));
    }

    void showRoots()
    {
        const Machine& machine = study_->machine;
        std::vector<TextTable::Row> rows;
        std::vector<double> places;
        for (const auto& [nearest, lower, upper, multiplicity] : study_->roots) {
            const QString side = nearest == lower ? tr("lower") : tr("upper");
            rows.push_back({{toQt(machine.shortest(lower))},
                            {toQt(machine.shortest(upper))},
                            {lower == upper ? tr("exact") : side, TextTable::Entry::Style::Name},
                            {QString::number(multiplicity), TextTable::Entry::Style::Name}});
            places.insert(places.end(), {machine.toDouble(lower), machine.toDouble(upper)});
        }
        roots_->setRows({tr("lower"), tr("upper"), tr("nearer"), tr("times")}, std::move(rows));
        roots_->setHighlight({});
        roots_->setPlaceholder(study_->roots.empty() ? tr("There are no real roots.") : QString());
        std::erase_if(places, [](double place) { return !std::isfinite(place); });
        plot_->setGuides(places);
    }

    /// Around all the roots, or around the tightest cluster or the most repeated root, where the noise is.
    [[nodiscard]] Interval firstDomain(bool whole) const
    {
        std::vector<double> places;
        double repeated = NAN;
        for (const RootEnclosure& root : study_ ? study_->roots : std::vector<RootEnclosure>()) {
            if (const double place = study_->machine.toDouble(root.nearest); std::abs(place) < 1e100) {
                places.push_back(place);
                repeated = root.multiplicity > 2 ? place : repeated;
            }
        }
        if (places.empty()) {
            return {-2, 2};
        }
        Interval tight{places.front(), places.back()};
        const double spread = tight.width();
        for (std::size_t k = 1; k < places.size() && !whole; ++k) {
            const double gap = places[k] - places[k - 1];
            tight =
                gap < spread / 100 && 5 * gap < tight.width() ? Interval{places[k - 1] - gap, places[k] + gap} : tight;
        }
        if (!whole && !std::isnan(repeated)) {
            return {repeated - 0.1 * std::max(std::abs(repeated), 1.0),
                    repeated + 0.1 * std::max(std::abs(repeated), 1.0)};
        }
        const double margin = tight.width() > 0 ? tight.width() / 10 : std::max(std::abs(tight.from), 1.0);
        return {tight.from - margin, tight.to + margin};
    }

    /// Only machine numbers are arguments, so a close view shows them one by one.
    static std::vector<PlotView::Series> seriesOf(const Study& study, Interval domain, bool noise,
                                                  const JobControl& control)
    {
        constexpr int points = 700;
        constexpr std::size_t fewEnoughToCount = 80;
        std::vector<PlotView::Series> series{{tr("Horner’s rule"), {}, 1, PlotView::Stroke::Dots},
                                             {tr("exact"), {}, 0}};
        std::optional<MachineNumber> previous;
        for (int k = 0; k <= points; ++k) {
            const MachineNumber x =
                study.machine.fromDouble(std::lerp(domain.from, domain.to, static_cast<double>(k) / points));
            if (std::exchange(previous, x) != x && x.isFinite()) {
                const std::array values{study.machine.toDouble(study.polynomial.hornerValue(x)),
                                        study.polynomial.exactValue(x, control).value().toDouble()};
                for (std::size_t s = 0; s < series.size(); ++s) {
                    series[s].samples.x.push_back(study.machine.toDouble(x));
                    series[s].samples.y.push_back(std::isfinite(values[s]) ? values[s] : NAN);
                }
            }
        }
        if (series[0].samples.x.size() <= fewEnoughToCount) {
            series[0].stroke = PlotView::Stroke::Marker;
            series.push_back({{}, series[1].samples, 0, PlotView::Stroke::Marker});
        }
        series.erase(series.begin(), series.begin() + (noise ? 0 : 1));
        return series;
    }

    void sample(Interval domain)
    {
        if (!study_ || !(domain.width() > 0) || !std::isfinite(domain.width())) {
            return;
        }
        sampler_->run([study = study_, domain, noise = noise_->isChecked()](
                          const JobControl& control) { return seriesOf(*study, domain, noise, control); },
                      [this, domain](std::vector<PlotView::Series> series) {
                          plot_->setRanges(domain, suggestedRange(series[0].samples.y));
                          plot_->setSeries(std::move(series));
                      });
    }

    Sheet& sheet_;
    JobRunner* runner_;
    JobRunner* sampler_;
    ExpressionEditor* editor_ = new ExpressionEditor(tr("Polynomial"));
    QLineEdit* at_ = codeField(tr("Argument"), "1");
    QPushButton* noise_ = toggleButton(tr("Horner’s noise"), tr("Without it, the scale fits the exact curve"));
    PlotView* plot_ = new PlotView(tr("Plot of the polynomial"));
    TextTable* values_ = new TextTable(tr("Values by method"));
    TextTable* roots_ = new TextTable(tr("Roots"));
    QWidget* results_ = nullptr;
    std::shared_ptr<const Study> study_;
};

} // namespace

PrecisionTab* makePolynomialTab(Sheet& sheet, JobRunner* runner)
{
    return new PolynomialTab(sheet, runner);
}

} // namespace grasp::ui
