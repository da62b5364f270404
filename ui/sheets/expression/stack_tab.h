#pragma once

#include "sheets/expression/analysis.h"
#include "sheets/sheet.h"
#include "widgets/cell_strip.h"
#include "widgets/stepper.h"
#include "widgets/text_line.h"

#include <grasp/expression/stack_trace.h>

namespace grasp::ui {

/// The two stack algorithms, step by step.
class StackTab : public QWidget {
    Q_OBJECT

public:
    explicit StackTab(Sheet& sheet);

    /// Does nothing if it already shows this.
    void trace(const std::shared_ptr<const Analysis>& analysis);
    [[nodiscard]] HandoutBlock handout() const;

signals:
    /// The element that the user's step has just dealt with.
    void reached(grasp::Index element);

private:
    void showStep(std::size_t index);

    ChoiceButton* direction_;
    TextLine* input_;
    CellStrip* stack_;
    TextLine* output_;
    Stepper* stepper_;
    JobRunner* runner_;
    std::pair<std::shared_ptr<const Analysis>, bool> requested_;
    std::shared_ptr<const Analysis> analysis_;
    bool toPostfix_ = true;
    bool loading_ = false;
    StackTrace trace_;
};

} // namespace grasp::ui
