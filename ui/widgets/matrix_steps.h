#pragma once

#include "typeset/matrix_layout.h"
#include "widgets/formula_view.h"
#include "widgets/stepper.h"

namespace grasp::ui {

/// A stepper over the working of a matrix method.
class MatrixSteps : public QWidget {
    Q_OBJECT

public:
    MatrixSteps();

    void setSteps(std::vector<PreparedStep> steps);
    void setRemark(const QString& remark);

    [[nodiscard]] const std::vector<PreparedStep>& steps() const { return steps_; }
    [[nodiscard]] FormulaView* view() const { return view_; }

private:
    FormulaView* view_;
    Stepper* stepper_;
    std::vector<PreparedStep> steps_;
};

} // namespace grasp::ui
