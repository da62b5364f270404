#pragma once

#include "sheets/expression/analysis.h"
#include "widgets/drawing_view.h"

namespace grasp::ui {

/// Which operands need parentheses under which head, with the cases of one element lit.
class ParenthesesTable : public DrawingView {
    Q_OBJECT

public:
    struct Case {
        Op head;
        Side side;
        /// Any function or operand counts as Op::Variable.
        Op operand;

        bool operator==(const Case&) const = default;
    };

    ParenthesesTable();

    void light(const Analysis& analysis, Index element);

protected:
    QSizeF layOut(QSizeF room) override;
    void draw(QPainter& painter, const Theme& theme, const QRectF& visible) const override;

private:
    void drawSide(QPainter& painter, const Theme& theme, Side side) const;

    Parentheses style_ = Parentheses::Minimal;
    std::vector<Case> lit_;
};

} // namespace grasp::ui
