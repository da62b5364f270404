#include "sheets/matrix_editor.h"
#include "sheets/precision/precision_tab.h"
#include "widgets/bar_chart.h"
#include "widgets/matrix_steps.h"

#include <grasp/linalg/linear_systems.h>

#include <QCoreApplication>

namespace grasp::ui {

namespace {

/// Rounded Gaussian elimination against the exact solution, and Bareiss's steps.
class SystemTab : public PrecisionTab {
    Q_DECLARE_TR_FUNCTIONS(SystemTab)

public:
    SystemTab(Sheet& sheet, JobRunner* runner)
        : runner_(runner),
          matrix_(new MatrixEditor(sheet, "cells", tr("Matrix of the system"))),
          rightSide_(new MatrixEditor(sheet, "b", tr("Right side")))
    {
        sheet.bindView(view_, "systemView");
        sheet.follow([this] { pages_->setCurrentIndex(static_cast<int>(view_->index())); });
        setFocusProxy(matrix_);
        pages_->addWidget(panel(row(
            {{column({headingLabel(tr("Correct decimal digits of each unknown")), {chart_, 1}}), 1}, {table_, 1}})));
        pages_->addWidget(steps_);
        QWidget* inputs =
            panel(row({{column({row({headingLabel("A"), {}, matrix_->makeOpenButton()}), {matrix_, 1}}), 3},
                       {column({row({headingLabel("b"), {}, view_}), {rightSide_, 1}}), 1}}));
        setLayout(row({split(Qt::Vertical, {{inputs, 43}, {pages_, 57}})}));
        connect(runner, &JobRunner::failed, this, [this](const Error& error) { matrix_->showError(error); });
    }

    [[nodiscard]] QStringList keys() const override { return matrix_->keys() + rightSide_->keys(); }
    [[nodiscard]] QWidget* results() const override { return pages_; }
    [[nodiscard]] TextTable* table() const override { return table_; }
    [[nodiscard]] std::vector<NamedPicture> pictures() override
    {
        return {pictureOf(tr("Correct Digits"), chart_), pictureOf(tr("Solutions"), table_),
                pictureOf(tr("Step"), steps_->view())};
    }

    [[nodiscard]] std::vector<HandoutBlock> handout() override
    {
        std::vector<HandoutBlock> blocks{{.heading = tr("Correct decimal digits"), .picture = chart_->picture()},
                                         {.heading = tr("Solutions"), .code = table_->toText()}};
        std::ranges::move(handoutOf(steps_->steps()), std::back_inserter(blocks));
        return blocks;
    }

    void compute(const Machine& machine) override
    {
        runner_->run(
            [machine, readMatrix = matrix_->reader(),
             readRight = rightSide_->readerOr(exampleRightSide(matrix_->rows()))](const JobControl& control) {
                const Matrix a = readMatrix(control);
                return studyOf(machine, a, readField("the right side", [&] { return readRight(control); }), control);
            },
            [this](Study study) {
                matrix_->showError({});
                chart_->setData(study.unknowns, {study.digits, study.bestDigits});
                table_->setRows({{}, tr("rounded elimination"), tr("exact")}, std::move(study.rows));
                steps_->setSteps(std::move(study.steps));
                emit presented(matrix_->notes());
            });
    }

private:
    struct Study {
        QStringList unknowns;
        BarChart::Series digits;
        BarChart::Series bestDigits;
        std::vector<TextTable::Row> rows;
        std::vector<PreparedStep> steps;
    };

    static Study studyOf(const Machine& machine, const Matrix& a, const Matrix& b, const JobControl& control)
    {
        constexpr std::size_t mostRowsStepped = 20;
        const bool stepped = a.rows() <= mostRowsStepped;
        const CramerSolution exact = solveExactly(
            a, b, stepped ? EliminationMethod::Bareiss : EliminationMethod::Modular, 2 * mostRowsStepped, control);
        const std::vector<MachineNumber> rounded = solveRounded(a, b, machine, control);
        Study study{{},
                    BarChart::Series{tr("rounded elimination"), {}},
                    BarChart::Series{tr("exact elimination, rounded once"), {}},
                    {},
                    PreparedStep::of(exact.steps, control)};
        for (std::size_t k = 0; k < rounded.size(); ++k) {
            const Rational truth = exact.numerators[k] / exact.determinant;
            study.unknowns += QString::number(k + 1);
            study.digits.values.push_back(static_cast<double>(correctDecimals(machine, rounded[k], truth)));
            study.bestDigits.values.push_back(
                static_cast<double>(correctDecimals(machine, machine.round(truth), truth)));
            study.rows.push_back({{study.unknowns.back(), TextTable::Entry::Style::Name},
                                  judged(machine, rounded[k], truth)[0],
                                  {trueValueText(machine, truth)}});
        }
        if (!stepped) {
            study.steps.push_back(
                {tr("Bareiss"), tr("Steps are shown for up to %1 unknowns.").arg(mostRowsStepped), {}});
        }
        return study;
    }

    JobRunner* runner_;
    MatrixEditor* matrix_;
    MatrixEditor* rightSide_;
    ChoiceButton* view_ =
        new ChoiceButton(tr("What to show"), {{"digits", tr("Correct digits")}, {"steps", tr("Bareiss’s steps")}});
    QStackedWidget* pages_ = new QStackedWidget;
    BarChart* chart_ = new BarChart(tr("Correct digits"));
    TextTable* table_ = new TextTable(tr("Solutions"));
    MatrixSteps* steps_ = new MatrixSteps;
};

} // namespace

PrecisionTab* makeSystemTab(Sheet& sheet, JobRunner* runner)
{
    return new SystemTab(sheet, runner);
}

} // namespace grasp::ui
