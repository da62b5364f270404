#include "sheets/expression/element_card.h"

#include "typeset/strings.h"
#include "widgets/theme.h"

namespace grasp::ui {

namespace {

constexpr Index mostOperandsListed = 6;

QString shortened(std::string_view text, std::size_t length)
{
    return toQt(text.substr(0, length)) + (text.size() > length ? "…" : "");
}

QString onTint(const QString& html, std::size_t series)
{
    return QString("<span style=\"background:%1\">&nbsp;%2&nbsp;</span>")
        .arg(Theme::current().tint(series).name(), html);
}

QString factRow(const QString& name, const QString& html)
{
    return QString("<tr><td style=\"color:%1; padding:2px 14px 2px 0; white-space:pre\">%2</td><td style=\"padding:2px "
                   "0\">%3</td></tr>")
        .arg(Theme::current().muted.name(), name, html);
}

} // namespace

ElementCard::ElementCard() : title_(paragraph({}, "large")), facts_(paragraph()), reason_(paragraph())
{
    title_->setAccessibleName(tr("Selected element"));
    facts_->setTextFormat(Qt::RichText);
    setLayout(row({scrolling(column({title_, facts_, reason_, {}}))}));
}

void ElementCard::explain(const Analysis& analysis, Index element)
{
    title_->setText(tr("%1  at index %2").arg(shortened(analysis.expression().text(element), 20)).arg(element));
    facts_->setText(factsOf(analysis, element));
    reason_->setText(parenthesesOf(analysis, element));
}

QString ElementCard::operandName(Index position, Index arity)
{
    if (arity > 2) {
        return tr("Operand %1").arg(position + 1);
    }
    const QString ordinal = position == 0 ? tr("First operand") : tr("Second operand");
    return arity == 1 ? tr("Operand") : ordinal;
}

QString ElementCard::factsOf(const Analysis& analysis, Index element)
{
    const Expression& expression = analysis.expression();
    const Writing& postfix = analysis.writings[static_cast<std::size_t>(Notation::Postfix)];
    const std::vector<Index> heads = expression.operandHeads(element);
    QString sum = heads.empty() ? tr("0, as for every operand")
                                : QString("%1 = %2").arg(expression.grasp(element)).arg(heads.size());
    QString operands;
    for (Index k = 0; k < std::min<std::size_t>(heads.size(), mostOperandsListed); ++k) {
        const Span span = postfix.map.extents[heads[k]];
        const QString text =
            shortened(std::string_view(postfix.text).substr(span.begin, span.size()), 22).toHtmlEscaped();
        sum += " + " + onTint(QString::number(expression.grasp(heads[k])), k);
        operands += factRow(operandName(k, expression.arity(element)),
                            onTint("<span style=\"font-family:'JetBrains Mono',monospace\">" + text + "</span>", k) +
                                "&nbsp; " + tr("head&nbsp;%1").arg(heads[k]));
    }
    return "<table cellspacing=0>" + factRow(tr("Grasp"), sum + (heads.size() > mostOperandsListed ? " + …" : "")) +
           factRow(
               tr("Left bound"),
               QString("%1 = %2 − %3").arg(expression.leftBound(element)).arg(element).arg(expression.grasp(element))) +
           operands + "</table>";
}

QString ElementCard::parenthesesOf(const Analysis& analysis, Index element)
{
    const Expression& expression = analysis.expression();
    const auto judged = [&](const QString& subject, Index operand) {
        const BracketReason reason = analysis.reasons[operand];
        return (keepsParentheses(reason) ? tr("%1 keeps its parentheses: %2.") : tr("%1 needs no parentheses: %2."))
            .arg(subject, toQt(describe(reason, expression.op(analysis.parents[operand]), expression.op(operand))));
    };
    const Op op = expression.op(element);
    if (isBinary(op)) {
        return judged(tr("The first operand"), expression.firstOperand(element)) + ' ' +
               judged(tr("The second"), element - 1);
    }
    return op == Op::Negate ? judged(tr("The operand"), element - 1) : judged(tr("This element"), element);
}

} // namespace grasp::ui
