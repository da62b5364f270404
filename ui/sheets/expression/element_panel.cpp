#include "scene/parts/compose.h"
#include "scene/parts/table.h"
#include "scene/typeset/strings.h"
#include "sheets/expression/expression.h"

namespace grasp::ui {

namespace {

using scene::Phrase;
using scene::Run;

QString shortened(std::string_view text, std::size_t length)
{
    return toQt(text.substr(0, length)) + (text.size() > length ? "…" : "");
}

QString operandName(std::size_t position, std::size_t arity)
{
    if (arity > 2) {
        return tr("Operand %1").arg(position + 1);
    }
    const QString ordinal = position == 0 ? tr("First operand") : tr("Second operand");
    return arity == 1 ? tr("Operand") : ordinal;
}

Scene factsOf(const Analysis& analysis, Index element)
{
    constexpr std::size_t mostListed = 6;
    const Expression& expression = analysis.expression();
    const std::vector<Index> heads = expression.operandHeads(element);
    const Index grasp = expression.grasp(element);
    Phrase sum{Run{heads.empty() ? tr("0, as for every operand") : QString("%1 = %2").arg(grasp).arg(heads.size())}};
    std::vector<std::vector<Phrase>> facts(2);
    for (std::size_t k = 0; k < std::min(heads.size(), mostListed); ++k) {
        const Span span = analysis.postfix.map.extents[heads[k]];
        const QString operand = shortened(std::string_view(analysis.postfix.text).substr(span.begin, span.size()), 18);
        sum.push_back({" + "});
        sum.push_back({.text = QString::number(expression.grasp(heads[k])), .background = colour::tint(k)});
        const Run chip{operand, codeFont(usualPixels), colour::text, colour::tint(k)};
        facts.push_back(
            {Phrase{Run::muted(operandName(k, heads.size()))}, Phrase{chip, Run{"  " + tr("head %1").arg(heads[k])}}});
    }
    if (heads.size() > mostListed) {
        sum.push_back({" + …"});
    }
    facts[0] = {Phrase{Run::muted(tr("Grasp"))}, sum};
    facts[1] = {Phrase{Run::muted(tr("Left bound"))},
                Phrase{Run{QString("%1 = %2 − %3").arg(element - grasp).arg(element).arg(grasp)}}};
    return scene::table({}, std::move(facts), {.rowHeight = 22, .columnGap = 14, .ruled = false});
}

QString parenthesesOf(const Analysis& analysis, Index element)
{
    const Expression& expression = analysis.expression();
    const auto judged = [&](const QString& subject, Index operand) {
        const BracketReason reason = analysis.reasons[operand];
        return (keepsParentheses(reason) ? tr("%1 keeps its parentheses: %2.") : tr("%1 needs no parentheses: %2."))
            .arg(subject, toQt(describe(reason, expression.op(analysis.parents[operand]), expression.op(operand))));
    };
    const Op op = expression.op(element);
    if (isBinary(op)) {
        const std::optional<int> rule =
            analysis.style == Parentheses::Minimal ? thesisRuleAt(expression, element) : std::nullopt;
        return judged(tr("The first operand"), expression.firstOperand(element)) + ' ' +
               judged(tr("The second"), element - 1) +
               (rule ? tr(" This is Krtolica’s Rule 2.%1.").arg(*rule) : QString());
    }
    return op == Op::Negate ? judged(tr("The operand"), element - 1) : judged(tr("This element"), element);
}

} // namespace

Frames elementPanel(const Shared<Analysis>& analysis, Pointing pointing)
{
    const Index element = pointing.litIn(analysis->expression());
    const QString title = tr("%1  at index %2").arg(shortened(analysis->expression().text(element), 20)).arg(element);
    return scene::column({scene::largeText(title), factsOf(*analysis, element),
                          scene::sentence(parenthesesOf(*analysis, element))})
        .scaled(0.8, 1.05)
        .aligned(Qt::AlignTop);
}

} // namespace grasp::ui
