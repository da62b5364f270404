#pragma once

#include "sheets/expression/analysis.h"
#include "sheets/expression/fact_list.h"
#include "widgets/layouts.h"

namespace grasp::ui {

/// Explains one element: its grasp, its left bound, its operands and their parentheses.
class ElementCard : public QWidget {
    Q_OBJECT

public:
    ElementCard();

    void explain(const Analysis& analysis, Index element);

private:
    [[nodiscard]] static std::vector<FactList::Fact> factsOf(const Analysis& analysis, Index element);
    [[nodiscard]] static QString parenthesesOf(const Analysis& analysis, Index element);
    [[nodiscard]] static QString operandName(Index position, Index arity);

    QLabel* title_;
    FactList* facts_;
    QLabel* reason_;
};

} // namespace grasp::ui
