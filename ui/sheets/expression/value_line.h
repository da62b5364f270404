#pragma once

#include "sheets/sheet.h"

namespace grasp::ui {

/// A field for the variables' values, and beside it the expression's value, exact or to proven digits.
class ValueLine : public QWidget {
    Q_OBJECT

public:
    explicit ValueLine(Sheet& sheet);

    void evaluate(const std::shared_ptr<const Expression>& expression);
    /// Empty while there is no value.
    [[nodiscard]] QString summary() const;

private:
    void showValue(const QString& text, bool defined);

    QLineEdit* values_;
    QLabel* value_;
    JobRunner* runner_;
    std::pair<std::shared_ptr<const Expression>, QString> requested_;
    bool defined_ = false;
};

} // namespace grasp::ui
