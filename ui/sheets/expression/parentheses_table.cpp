#include "sheets/expression/parentheses_table.h"

#include "typeset/strings.h"

#include <QPainter>

namespace grasp::ui {

namespace {

constexpr std::array tableOps{Op::Add, Op::Subtract, Op::Multiply, Op::Divide, Op::Power, Op::Negate, Op::Variable};
constexpr QSizeF caseSize(42, 29);
constexpr qreal headWidth = 48;
constexpr qreal sideGap = 20;
constexpr qreal titleHeight = 44;

QString opCaption(Op op)
{
    return op == Op::Variable ? ParenthesesTable::tr("else") : toQt(info(op).name);
}

} // namespace

ParenthesesTable::ParenthesesTable() : DrawingView(tr("Parenthesis table"))
{
    setScaleRange(0.6, 1.2);
}

void ParenthesesTable::light(const Analysis& analysis, Index element)
{
    const Expression& expression = analysis.expression();
    const auto isOperator = [](Op op) { return isBinary(op) || op == Op::Negate; };
    const Index head = isOperator(expression.op(element)) ? element : analysis.parents[element];
    style_ = analysis.style;
    lit_.clear();
    for (const Index operand : isOperator(expression.op(head)) ? expression.operandHeads(head) : std::vector<Index>()) {
        if (head == element || operand == element) {
            const Op op = expression.op(operand);
            lit_.push_back({expression.op(head), operand + 1 == head ? Side::Second : Side::First,
                            isOperator(op) ? op : Op::Variable});
        }
    }
    refit();
}

QSizeF ParenthesesTable::layOut(QSizeF /*room*/)
{
    return {headWidth + 2 * tableOps.size() * caseSize.width() + sideGap,
            titleHeight + (tableOps.size() - 1) * caseSize.height()};
}

void ParenthesesTable::draw(QPainter& painter, const Theme& theme, const QRectF& /*visible*/) const
{
    painter.setPen(theme.muted);
    painter.setFont(textFont(12));
    painter.drawText(QRectF(0, titleHeight / 2, headWidth, titleHeight / 2), Qt::AlignCenter, tr("head"));
    painter.setPen(theme.text);
    painter.setFont(codeFont(14));
    for (std::size_t r = 0; r + 1 < tableOps.size(); ++r) {
        painter.drawText(
            QRectF(0, titleHeight + static_cast<qreal>(r) * caseSize.height(), headWidth, caseSize.height()),
            Qt::AlignCenter, opCaption(tableOps[r]));
    }
    drawSide(painter, theme, Side::First);
    drawSide(painter, theme, Side::Second);
}

void ParenthesesTable::drawSide(QPainter& painter, const Theme& theme, Side side) const
{
    const qreal width = tableOps.size() * caseSize.width();
    const qreal left = headWidth + (side == Side::First ? 0 : width + sideGap);
    painter.setPen(theme.muted);
    painter.setFont(textFont(12));
    painter.drawText(QRectF(left, 0, width, titleHeight / 2), Qt::AlignCenter,
                     side == Side::First ? tr("head of the first operand") : tr("head of the last operand"));
    painter.setFont(codeFont(14));
    for (std::size_t c = 0; c < tableOps.size(); ++c) {
        const qreal x = left + static_cast<qreal>(c) * caseSize.width();
        painter.setPen(theme.text);
        painter.drawText(QRectF(x, titleHeight / 2, caseSize.width(), titleHeight / 2), Qt::AlignCenter,
                         opCaption(tableOps[c]));
        // A sign has only one operand.
        for (std::size_t r = 0; r + (side == Side::First ? 2 : 1) < tableOps.size(); ++r) {
            const Case here{tableOps[r], side, tableOps[c]};
            const bool kept = keepsParentheses(bracketReason(here.head, side, here.operand, style_));
            const auto lit = std::ranges::find(lit_, here);
            const QRectF box = QRectF({x, titleHeight + static_cast<qreal>(r) * caseSize.height()}, caseSize)
                                   .adjusted(1.5, 1.5, -1.5, -1.5);
            const Tint unlit{kept ? Tint::Role::Plain : Tint::Role::Faded};
            const Tint tint = lit != lit_.end() ? Tint::of(lit - lit_.begin()) : unlit;
            drawCell(painter, theme, box, 5, kept ? "( )" : "·", tint);
            if (lit != lit_.end()) {
                painter.setPen(QPen(tint.line(theme), 2));
                painter.setBrush(Qt::NoBrush);
                painter.drawRoundedRect(box, 5, 5);
            }
        }
    }
}

} // namespace grasp::ui
