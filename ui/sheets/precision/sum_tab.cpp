#include "jobs/files.h"
#include "sheets/precision/exponent_bars.h"
#include "sheets/precision/precision_tab.h"
#include "widgets/expression_editor.h"
#include "widgets/stepper.h"

#include <grasp/core/decoding.h>
#include <grasp/precision/number_list.h>
#include <grasp/precision/summation.h>

#include <QCoreApplication>
#include <QFileDialog>

#include <sstream>

namespace grasp::ui {

namespace {

/// Each method's sum with its wrong digits marked, and the passes that lead to the expansion.
class SumTab : public PrecisionTab {
    Q_DECLARE_TR_FUNCTIONS(SumTab)

public:
    SumTab(Sheet& sheet, JobRunner* runner) : sheet_(sheet), runner_(runner)
    {
        sheet.bind(editor_, "numbers");
        editor_->disableCompletion();
        editor_->setPlaceholderText(tr("One number a line"));
        setFocusProxy(editor_);
        QPushButton* open = pushButton(tr("Open…"), tr("Read a list of numbers from a file"));
        results_ = panel(column({{table_, 4}, {bars_, 5}, stepper_}));
        setLayout(row({{column({headingLabel(tr("The terms")), {editor_, 1}, open}), 1}, {results_, 4}}));
        layout()->setSpacing(16);
        connect(open, &QPushButton::clicked, this, [this] {
            if (const QString path = QFileDialog::getOpenFileName(this, tr("Open Numbers")); !path.isEmpty()) {
                runner_->run(
                    [path](const JobControl&) { return toQt(decodeText(readWholeFile(path).toStdString()).text); },
                    [this](const QString& text) { sheet_.document().edit({{"numbers", text}}); });
            }
        });
        connect(stepper_, &Stepper::stepChanged, this, [this](std::size_t index) { showPass(index); });
    }

    [[nodiscard]] QStringList keys() const override { return {"numbers"}; }
    [[nodiscard]] QWidget* results() const override { return results_; }
    [[nodiscard]] TextTable* table() const override { return table_; }
    [[nodiscard]] std::vector<NamedPicture> pictures() override
    {
        return {pictureOf(tr("Terms"), bars_), pictureOf(tr("Sums"), table_)};
    }

    [[nodiscard]] std::vector<HandoutBlock> handout() override
    {
        std::vector<HandoutBlock> blocks{
            {.heading = tr("The terms"), .code = toQt(sheet_.text("numbers")).left(3000).simplified()},
            {.heading = tr("Sums"), .picture = table_->picture()}};
        for (std::size_t k = 0; k < std::min<std::size_t>(sums_.passes.size(), 8); ++k) {
            showPass(k);
            blocks.push_back({.heading = k == 0 ? tr("Steps") : QString(),
                              .text = titleOf(k),
                              .code = bars_->accessibleDescription()});
        }
        blocks.push_back({.picture = bars_->picture()});
        return blocks;
    }

    void compute(const Machine& machine) override
    {
        runner_->run([machine, text = sheet_.text("numbers")](
                         const JobControl& control) { return sumsOf(machine, text, control); },
                     [this](Sums sums) {
                         sums_ = std::move(sums);
                         table_->setRows({tr("method"), tr("sum"), {}}, sums_.rows);
                         stepper_->setCount(sums_.passes.size());
                         emit presented(sums_.notes);
                     });
    }

private:
    struct Sums {
        std::vector<TextTable::Row> rows;
        /// The terms as given, and then after each pass.
        std::vector<std::vector<ExponentBars::Bar>> passes;
        std::int64_t base = 2;
        QString notes;
    };

    static Sums sumsOf(const Machine& machine, const std::string& text, const JobControl& control)
    {
        constexpr std::size_t mostShown = 4000;
        const auto methods = std::to_array<std::pair<SumMethod, QString>>({{SumMethod::Plain, tr("Plain loop")},
                                                                           {SumMethod::Kahan, tr("Kahan")},
                                                                           {SumMethod::Bohlender, tr("Bohlender")},
                                                                           {SumMethod::Distil, tr("Distillation")},
                                                                           {SumMethod::Auto, tr("Accumulators")}});
        std::vector<Summation> sums;
        std::ranges::transform(methods, std::back_inserter(sums),
                               [&](const auto& method) { return Summation(machine, method.first, control); });
        std::istringstream stream(text);
        NumberList list(stream);
        std::vector<MachineNumber> first;
        while (const auto number = list.next(machine)) {
            control.poll();
            std::ranges::for_each(sums, [&](Summation& sum) { sum.add(*number); });
            if (first.size() < mostShown) {
                first.push_back(*number);
            }
        }
        Sums found{
            {}, {ExponentBars::barsOf(machine.system(), first)}, machine.system().base, asSentences(list.notes())};
        const Rational exact = sums.back().expansion().value();
        for (std::size_t k = 0; k < methods.size(); ++k) {
            const auto [value, verdict] = judged(machine, sums[k].result([&](std::span<const MachineNumber> terms) {
                if (methods[k].first == SumMethod::Distil) {
                    found.passes.push_back(
                        ExponentBars::barsOf(machine.system(), std::vector(terms.rbegin(), terms.rend())));
                }
            }),
                                                 exact);
            found.rows.push_back({{methods[k].second, TextTable::Entry::Style::Name}, value, verdict});
        }
        found.rows.push_back({{tr("Exact"), TextTable::Entry::Style::Name}, {trueValueText(machine, exact)}, {}});
        return found;
    }

    [[nodiscard]] static QString titleOf(std::size_t index)
    {
        return index == 0 ? tr("The terms") : tr("Pass %1").arg(index);
    }

    void showPass(std::size_t index)
    {
        std::int64_t high = INT64_MIN;
        std::int64_t low = INT64_MAX;
        for (const std::vector<ExponentBars::Bar>& pass : sums_.passes) {
            for (const ExponentBars::Bar& bar : pass) {
                high = std::max(high, bar.high);
                low = std::min(low, bar.low);
            }
        }
        bars_->setBars(sums_.passes[index], sums_.base, high < low ? 0 : high, high < low ? 0 : low);
        const QString later =
            index + 1 == sums_.passes.size()
                ? tr("Nothing changes any more. This is the expansion, and its terms add up exactly.")
                : tr("Exact two-sums move the bulk into one term, and keep every rounding error as another.");
        stepper_->setSentence(titleOf(index),
                              index == 0 ? tr("Each bar runs from a term’s first digit to its last.") : later);
    }

    Sheet& sheet_;
    JobRunner* runner_;
    ExpressionEditor* editor_ = new ExpressionEditor(tr("Terms of the sum"), ExpressionEditor::Shape::Page);
    TextTable* table_ = new TextTable(tr("Sums by method"));
    ExponentBars* bars_ = new ExponentBars;
    Stepper* stepper_ = new Stepper;
    QWidget* results_ = nullptr;
    Sums sums_;
};

} // namespace

PrecisionTab* makeSumTab(Sheet& sheet, JobRunner* runner)
{
    return new SumTab(sheet, runner);
}

} // namespace grasp::ui
