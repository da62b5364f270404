#include "sheets/pairs/trees_tab.h"

#include "typeset/expression_layout.h"

#include <set>

namespace grasp::ui {

QString nodeLabel(const Expression& term, Index i)
{
    return isPair(term, i) ? "⟨,⟩" : toQt(term.text(i).substr(0, 14));
}

TreesTab::TreesTab()
    : letters_(new CellStrip(tr("Letters"))),
      beforeCaption_(headingLabel()),
      afterCaption_(headingLabel()),
      before_(new TreeView(tr("Argument"))),
      after_(new TreeView(tr("Result"))),
      stepper_(new Stepper)
{
    before_->setScaleRange(0.55, 1.7);
    after_->setScaleRange(0.55, 1.7);
    letters_->setLineHeight(44);
    for (QLabel* caption : {beforeCaption_, afterCaption_}) {
        caption->setAlignment(Qt::AlignCenter);
    }
    setLayout(
        column({letters_,
                {row({{column({beforeCaption_, {before_, 1}}), 1}, {column({afterCaption_, {after_, 1}}), 1}}), 1},
                stepper_}));
    connect(stepper_, &Stepper::stepChanged, this, &TreesTab::showStep);
}

void TreesTab::setAnswer(std::shared_ptr<const PairAnswer> answer)
{
    answer_ = std::move(answer);
    const std::vector<PairStep>& steps = answer_->rearrangement;
    std::set<std::string> names;
    std::vector<CellStrip::Item> items;
    for (const PairStep& step : steps) {
        const std::vector<std::string> variables = step.argument.variables();
        names.insert(variables.begin(), variables.end());
        items.insert(items.begin(), {QString(step.letter)});
    }
    leaves_.assign(names.begin(), names.end());
    letters_->setItems(std::move(items));
    beforeCaption_->clear();
    afterCaption_->clear();
    before_->setPlaceholder(tr("The term applies no function, so there are no steps."));
    after_->setPlaceholder(" ");
    // The last step shows the whole term at once.
    stepper_->setCount(steps.empty() ? 0 : steps.size() + (steps.size() > 1 ? 1 : 0));
}

void TreesTab::showTree(TreeView* view, const Expression& term) const
{
    const auto tree = std::make_shared<const Expression>(term);
    view->setTree(tree, {[tree](Index i) { return nodeLabel(*tree, i); },
                         [tree, leaves = leaves_](Index i) {
                             return tree->op(i) == Op::Variable
                                        ? Tint::of(std::ranges::find(leaves, tree->text(i)) - leaves.begin())
                                        : Tint();
                         }});
    view->setPlaceholder({});
}

void TreesTab::showStep(std::size_t index)
{
    const std::vector<PairStep>& steps = answer_->rearrangement;
    const bool overall = index == steps.size();
    const PairStep& step = overall ? steps.back() : steps[index];
    const auto last = static_cast<Index>(steps.size() - 1);
    showTree(before_, overall ? steps.front().argument : step.argument);
    showTree(after_, step.result);
    beforeCaption_->setText(overall || index == 0 ? tr("The argument") : tr("Before %1").arg(step.letter));
    afterCaption_->setText(overall ? tr("The result") : tr("After %1").arg(step.letter));
    letters_->setHighlight(overall ? Highlight{{{0, last, {Tint::Role::Lit}}}}
                                   : Highlight::ofElement(last - static_cast<Index>(index)));
    if (overall) {
        stepper_->setSentence(tr("Altogether"),
                              tr("Each leaf keeps its letter and its colour, so you can see where it went."));
        return;
    }
    QString work = countOf(step.projections, tr("projection by L or R"), tr("projections by L or R"));
    if (step.contractions > 0) {
        work = tr("%1 and %2")
                   .arg(work, countOf(step.contractions, tr("contraction of ⟨L x, R x⟩ to x"),
                                      tr("contractions of ⟨L x, R x⟩ to x")));
    }
    stepper_->setSentence(QString(step.letter), tr("Letters apply from the right. This one takes %1.").arg(work));
}

std::vector<HandoutBlock> TreesTab::handout() const
{
    std::vector<HandoutBlock> blocks;
    for (const PairStep& step : answer_->rearrangement) {
        blocks.push_back({.heading = blocks.empty() ? tr("Steps") : QString(),
                          .formulas = {Formula::label(QString(step.letter)) + Formula::fenced(printed(step.argument)) +
                                       Formula::label(u"=") + printed(step.result)}});
    }
    return blocks;
}

} // namespace grasp::ui
