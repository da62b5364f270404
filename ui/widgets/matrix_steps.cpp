#include "widgets/matrix_steps.h"

#include "widgets/layouts.h"

namespace grasp::ui {

MatrixSteps::MatrixSteps() : view_(new FormulaView(tr("Working"))), stepper_(new Stepper)
{
    setLayout(column({{view_, 1}, stepper_}));
    connect(stepper_, &Stepper::stepChanged, this, [this](std::size_t index) {
        const PreparedStep& step = steps_[index];
        step.shown.empty() ? view_->setPlaceholder(step.sentence) : view_->setFormula(step.typeset());
        stepper_->setSentence(step.title, step.sentence);
    });
}

void MatrixSteps::setSteps(std::vector<PreparedStep> steps)
{
    steps_ = std::move(steps);
    stepper_->setCount(steps_.size());
}

void MatrixSteps::setRemark(const QString& remark)
{
    setSteps({});
    view_->setPlaceholder(remark);
}

} // namespace grasp::ui
