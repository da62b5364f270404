#include "sheets/inverse/result_card.h"

#include <QHeaderView>

namespace grasp::ui {

ResultCard::ResultCard(Sheet& sheet)
    : formula_(new FormulaView(tr("Inverse"))),
      table_(new QTableView),
      entries_(new EntryModel(this)),
      pages_(new QStackedWidget),
      checks_(new FormulaView(tr("Defining equations"))),
      proof_(paragraph({}, "muted")),
      runner_(sheet.newRunner(true))
{
    formula_->setScaleRange(0.65, 1.45);
    table_->setObjectName("compact");
    table_->setAccessibleName(tr("Entries of the inverse"));
    table_->setModel(entries_);
    table_->setWordWrap(false);
    table_->setTabKeyNavigation(false);
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    table_->horizontalHeader()->setDefaultSectionSize(190);
    table_->verticalHeader()->setDefaultSectionSize(24);
    pages_->addWidget(formula_);
    pages_->addWidget(table_);
    checks_->setLineHeight(34);
    checks_->setScaleRange(0.6, 0.95);
    checks_->setColouring([](int, const Theme& theme) { return theme.good; });
    checks_->setToolTip(tr("Click an equation to see both sides multiplied out"));
    proof_->setAlignment(Qt::AlignCenter);
    proof_->setAccessibleName(tr("Proof"));
    setLayout(column({{pages_, 1}, checks_, proof_}));

    formula_->setFocusPolicy(Qt::StrongFocus);
    connect(formula_, &ElementView::clicked, this, [this](Index entry) { emit entryChosen(static_cast<int>(entry)); });
    connect(formula_, &ElementView::navigated, this, [this](int key) {
        emit entryChosen(std::max(static_cast<int>(formula_->highlight().head().value_or(0)) +
                                      (key == Qt::Key_Left || key == Qt::Key_Up ? -1 : 1),
                                  0));
    });
    connect(table_, &QTableView::clicked, this, [this](const QModelIndex& cell) {
        emit entryChosen(cell.row() * entries_->columnCount({}) + cell.column());
    });
    connect(checks_, &ElementView::clicked, this,
            [this](Index equation) { emit equationChosen(static_cast<int>(equation)); });
}

void ResultCard::present(const std::shared_ptr<const Inversion>& inversion, MatrixStyle style)
{
    if (std::exchange(requested_, {inversion, style}) == std::pair(inversion, style)) {
        return;
    }
    runner_->run(
        [=](const JobControl&) {
            return std::pair(PreparedMatrix::of(inversion->matrix, MatrixStyle::Entries),
                             PreparedMatrix::of(inversion->inverse.matrix, style));
        },
        [=, this](const std::pair<PreparedMatrix, PreparedMatrix>& prepared) {
            const auto& [input, inverse] = prepared;
            const bool decimals = style == MatrixStyle::Decimals;
            input_ = input;
            formula_->setFormula(Formula::label('A' + inversion->mark() + (decimals ? u'≈' : u'=')).unbroken() +
                                     inverse.typeset(),
                                 inverse.description());
            entries_->setMatrix(inverse.fits() ? Matrix() : inversion->inverse.matrix, decimals);
            pages_->setCurrentIndex(inverse.fits() ? 0 : 1);
            checks_->setFormula(typesetChecks(inversion->inverse.checks));
            proof_->setText(inversion->proofSentence() +
                            (inverse.fits() ? QString() : tr(" Copy as and Export give every entry in full.")));
        });
}

void ResultCard::mark(std::optional<Index> entry, std::optional<Index> equation)
{
    formula_->setHighlight(Highlight::ofElement(entry), false);
    checks_->setHighlight(Highlight::ofElement(equation), false);
}

std::vector<HandoutBlock> ResultCard::handout() const
{
    std::vector<Formula> formulas = formula_->lines();
    std::ranges::copy(checks_->lines(), std::back_inserter(formulas));
    return {{.heading = tr("Input"), .formulas = {Formula::label(u"A=").unbroken() + input_.typeset()}},
            {.heading = tr("Inverse"), .text = requested_.first->proofSentence(), .formulas = formulas}};
}

} // namespace grasp::ui
