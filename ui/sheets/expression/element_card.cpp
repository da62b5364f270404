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

} // namespace

ElementCard::ElementCard()
    : title_(paragraph({}, "large")), facts_(new FactList(tr("Grasp and operands"))), reason_(paragraph())
{
    title_->setAccessibleName(tr("Selected element"));

    setLayout(column({title_, {facts_, 100}, reason_, {}}));
}

void ElementCard::explain(const Analysis& analysis, Index element)
{
    title_->setText(tr("%1  at index %2").arg(shortened(analysis.expression().text(element), 20)).arg(element));
    facts_->setFacts(factsOf(analysis, element));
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

std::vector<FactList::Fact> ElementCard::factsOf(const Analysis& analysis, Index element)
{
    const Expression& expression = analysis.expression();
    const Writing& postfix = analysis.writings[static_cast<std::size_t>(Notation::Postfix)];
    const std::vector<Index> heads = expression.operandHeads(element);
    const Index grasp = expression.grasp(element);
    std::vector<FactList::Fact> facts{
        {tr("Grasp"),
         {{heads.empty() ? tr("0, as for every operand") : QString("%1 = %2").arg(grasp).arg(heads.size())}}},
        {tr("Left bound"), {{QString("%1 = %2 − %3").arg(element - grasp).arg(element).arg(grasp)}}}};
    for (Index k = 0; k < std::min<std::size_t>(heads.size(), mostOperandsListed); ++k) {
        const Span span = postfix.map.extents[heads[k]];
        const QString text = shortened(std::string_view(postfix.text).substr(span.begin, span.size()), 18);
        facts[0].words.insert(facts[0].words.end(), {{" + "}, {QString::number(expression.grasp(heads[k])), k}});
        facts.push_back(
            {operandName(k, expression.arity(element)), {{text, k, true}, {"  " + tr("head %1").arg(heads[k])}}});
    }
    if (heads.size() > mostOperandsListed) {
        facts[0].words.push_back({" + …"});
    }
    return facts;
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
