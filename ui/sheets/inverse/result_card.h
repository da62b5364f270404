#pragma once

#include "sheets/inverse/entry_model.h"
#include "sheets/inverse/inversion.h"
#include "sheets/sheet.h"
#include "widgets/formula_view.h"

#include <QStackedWidget>
#include <QTableView>

namespace grasp::ui {

/// The inverse, typeset or in a scrolling table, over its proved equations.
class ResultCard : public QWidget {
    Q_OBJECT

public:
    explicit ResultCard(Sheet& sheet);

    void present(const std::shared_ptr<const Inversion>& inversion, MatrixStyle style);
    /// The entry and the equation that the open tab is about.
    void mark(std::optional<Index> entry, std::optional<Index> equation);

    [[nodiscard]] FormulaView* formula() const { return formula_; }
    /// The matrix, then its inverse.
    [[nodiscard]] std::vector<HandoutBlock> handout() const;

signals:
    void entryChosen(int position);
    void equationChosen(int position);

private:
    FormulaView* formula_;
    QTableView* table_;
    EntryModel* entries_;
    QStackedWidget* pages_;
    FormulaView* checks_;
    QLabel* proof_;
    JobRunner* runner_;
    std::pair<std::shared_ptr<const Inversion>, MatrixStyle> requested_;
    PreparedMatrix input_;
};

} // namespace grasp::ui
