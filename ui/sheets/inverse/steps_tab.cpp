#include "sheets/inverse/inverse_tab.h"
#include "widgets/matrix_steps.h"

#include <QCoreApplication>

namespace grasp::ui {

namespace {

/// The working of the chosen method, or of Leverrier–Faddeev where the fastest was chosen.
class StepsTab : public InverseTab {
    Q_DECLARE_TR_FUNCTIONS(StepsTab)

public:
    explicit StepsTab(Sheet& sheet) : InverseTab(sheet, {})
    {
        setLayout(row({steps_}));
        connect(runner(), &JobRunner::failed, this,
                [this](const Error& error) { steps_->setRemark(asSentence(error.what())); });
    }

    [[nodiscard]] std::vector<NamedPicture> pictures() override { return {pictureOf(tr("Step"), steps_->view())}; }
    [[nodiscard]] std::vector<HandoutBlock> handout() override { return handoutOf(steps_->steps()); }

protected:
    void compute() override
    {
        constexpr std::size_t mostEntries = 256;
        constexpr std::size_t mostSteps = 200;
        if (inversion()->matrix.rows() * inversion()->matrix.columns() > mostEntries) {
            runner()->drop();
            steps_->setRemark(tr("Steps are shown for matrices of up to %1 entries.").arg(mostEntries));
            return;
        }
        runner()->run(
            [inverted = inversion()](const JobControl& control) {
                InverseOptions options = inverted->optionsWith(control);
                options.method = options.method == InverseMethod::Auto ? InverseMethod::Faddeev : options.method;
                options.maxSteps = mostSteps;
                return PreparedStep::of(invert(inverted->matrix, options).steps, control);
            },
            [this](std::vector<PreparedStep> steps) { steps_->setSteps(std::move(steps)); });
    }

private:
    MatrixSteps* steps_ = new MatrixSteps;
};

} // namespace

InverseTab* makeStepsTab(Sheet& sheet)
{
    return new StepsTab(sheet);
}

} // namespace grasp::ui
