#pragma once

#include "sheets/sheet.h"
#include "widgets/text_table.h"

#include <grasp/pairs/relations.h>

namespace grasp::ui {

/// A list of equations with their verdicts: typed, loaded from a file, or found by the search.
class RelationsTab : public QWidget {
    Q_OBJECT

public:
    explicit RelationsTab(Sheet& sheet);

    void refresh();
    [[nodiscard]] TextTable* table() const { return table_; }
    [[nodiscard]] QString summary() const { return summary_->text(); }

private:
    void search();
    void present(std::vector<EquationVerdict> verdicts);

    Sheet& sheet_;
    ExpressionEditor* editor_;
    QLineEdit* letters_;
    NumberField* length_;
    TextTable* table_;
    QLabel* summary_;
    JobRunner* checker_;
    JobRunner* fetcher_;
    std::optional<std::pair<std::string, std::string>> requested_;
    std::vector<EquationVerdict> verdicts_;
};

} // namespace grasp::ui
