#pragma once

#include "sheets/pairs/pair_answer.h"
#include "sheets/sheet.h"
#include "widgets/cell_strip.h"
#include "widgets/stepper.h"
#include "widgets/tree_view.h"

namespace grasp::ui {

/// A word letter by letter, with its argument and its result as trees whose leaves keep their colours.
class TreesTab : public QWidget {
    Q_OBJECT

public:
    TreesTab();

    void setAnswer(std::shared_ptr<const PairAnswer> answer);
    [[nodiscard]] std::array<TreeView*, 2> trees() const { return {before_, after_}; }
    [[nodiscard]] std::vector<HandoutBlock> handout() const;

private:
    void showStep(std::size_t index);
    void showTree(TreeView* view, const Expression& term) const;

    CellStrip* letters_;
    QLabel* beforeCaption_;
    QLabel* afterCaption_;
    TreeView* before_;
    TreeView* after_;
    Stepper* stepper_;
    std::shared_ptr<const PairAnswer> answer_;
    std::vector<std::string> leaves_;
};

/// Pairs as ⟨ , ⟩.
[[nodiscard]] QString nodeLabel(const Expression& term, Index i);

} // namespace grasp::ui
