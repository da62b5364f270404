#pragma once

#include "sheets/derivative/derivation.h"
#include "sheets/sheet_outputs.h"
#include "widgets/cell_strip.h"
#include "widgets/formula_view.h"
#include "widgets/layouts.h"
#include "widgets/stepper.h"

namespace grasp::ui {

/// Each rule or cycle of a derivative, with the part in question lit and the method's working strings.
class DerivativeSteps : public QWidget {
    Q_OBJECT

public:
    DerivativeSteps();

    void setDerivation(std::shared_ptr<const Derivation> derivation);
    [[nodiscard]] std::vector<HandoutBlock> handout() const;
    [[nodiscard]] FormulaView* ruleView() const { return rule_; }

private:
    void showStep(std::size_t index);

    FormulaView* input_;
    FormulaView* rule_;
    QLabel* inputCaption_;
    CellStrip* inputStrip_;
    QLabel* outputCaption_;
    CellStrip* outputStrip_;
    Stepper* stepper_;
    std::shared_ptr<const Derivation> derivation_;
};

} // namespace grasp::ui
