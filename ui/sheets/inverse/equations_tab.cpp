#include "sheets/inverse/inverse_tab.h"
#include "widgets/stepper.h"

#include <QCoreApplication>

namespace grasp::ui {

namespace {

/// Both sides of one defining equation, multiplied out.
class EquationsTab : public InverseTab {
    Q_DECLARE_TR_FUNCTIONS(EquationsTab)

public:
    explicit EquationsTab(Sheet& sheet) : InverseTab(sheet, {"equation"})
    {
        setLayout(column({{sides_, 1}, stepper_}));
        reportIn(sides_);
        connect(stepper_, &Stepper::stepChanged, this,
                [this](std::size_t index) { document().setView("equation", static_cast<int>(index)); });
    }

    [[nodiscard]] std::vector<NamedPicture> pictures() override { return {pictureOf(tr("Both Sides"), sides_)}; }

protected:
    void compute() override
    {
        constexpr std::size_t mostTerms = 2000;
        const std::vector<EquationCheck>& checks = inversion()->inverse.checks;
        const std::size_t index = static_cast<std::size_t>(document().value("equation").toInt()) % checks.size();
        {
            const QSignalBlocker blocker(stepper_);
            stepper_->setCount(checks.size());
            stepper_->setStep(index);
        }
        stepper_->setSentence(tr("Equation %1").arg(index + 1),
                              tr("With X for the inverse, both sides are multiplied out and reduced."));
        runner()->run(
            [inverted = inversion(), check = checks[index]](const JobControl& control) {
                if (inverted->inverse.matrix.terms() > mostTerms) {
                    throw Error(ErrorKind::Limit, "the equation is proved, but its sides are too large to show");
                }
                const auto [left, right] =
                    sidesOf(check, inverted->matrix, inverted->inverse.matrix, inverted->optionsWith(control));
                return PreparedStep{
                    {},
                    {},
                    {{toQt(check.left), PreparedMatrix::of(left)}, {toQt(check.right), PreparedMatrix::of(right)}}};
            },
            [this](const PreparedStep& both) {
                sides_->setFormula(both.typeset(), both.shown[0].value.description());
            });
    }

private:
    FormulaView* sides_ = new FormulaView(tr("Both sides of the equation"));
    Stepper* stepper_ = new Stepper;
};

} // namespace

InverseTab* makeEquationsTab(Sheet& sheet)
{
    return new EquationsTab(sheet);
}

} // namespace grasp::ui
