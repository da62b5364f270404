#pragma once

#include "sheets/sheet.h"
#include "widgets/drawing_view.h"

#include <grasp/calculus/rules.h>

namespace grasp::ui {

/// The rules, each typeset and as a prefix template.
class RuleTable : public DrawingView {
    Q_OBJECT

public:
    RuleTable();

    void setRules(const RuleSet& rules);

protected:
    QSizeF layOut(QSizeF room) override;
    void draw(QPainter& painter, const Theme& theme, const QRectF& visible) const override;

private:
    struct Row {
        QString name;
        Formula equation;
        QString prefix;
    };

    std::vector<Row> rows_;
    qreal equationWidth_ = 0;
    qreal width_ = 0;
};

/// The table beside an editor for the user's own rules, which the sheet keeps.
class RulesTab : public QWidget {
    Q_OBJECT

public:
    explicit RulesTab(Sheet& sheet);

    void refresh();
    [[nodiscard]] RuleTable* table() const { return table_; }

private:
    RuleTable* table_;
    ExpressionEditor* editor_;
    Notice* notice_;
    JobRunner* runner_;
    std::optional<std::string> requested_;
};

} // namespace grasp::ui
