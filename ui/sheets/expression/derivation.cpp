#include "sheets/expression/derivation.h"

#include "scene/parts/buttons.h"
#include "scene/parts/compose.h"
#include "scene/parts/math.h"
#include "scene/parts/text.h"
#include "scene/typeset/expression_layout.h"
#include "scene/typeset/latex.h"
#include "scene/typeset/strings.h"
#include "sheets/expression/expression.h"

#include <QJsonArray>

namespace grasp::ui {

namespace {

Formula conditionsOf(const DerivedLines& lines, std::size_t index, const JobControl& control)
{
    const DerivedLine& line = lines[index];
    if (index == 0 || line.reason.isEmpty() || !line.equalsPrevious) {
        return {};
    }
    return conditionsFormula(changeOfDomain(lines[index - 1].expression(), line.expression(), control));
}

/// With exact parentheses, or regrouping would not be seen.
Formula derivedFormula(const DerivedLine& line)
{
    const Formula relation = line.equalsPrevious ? Formula::label(u"=") : Formula::infix(U'→', 0.3);
    return (line.reason.isEmpty() ? Formula() : relation) + asWritten(line.expression(), Parentheses::Exact);
}

Scene derivedScene(const DerivedLines& lines, std::size_t index, const JobControl& control)
{
    const DerivedLine& line = lines[index];
    const Expression expression = line.expression();
    const Index head = std::min(static_cast<Index>(line.part), expression.head());
    const bool marked = !line.reason.isEmpty() && head != expression.head();
    const auto colouring = [marked, head, first = expression.leftBound(head)](int tag) {
        return marked && std::cmp_greater_equal(tag, first) && std::cmp_less_equal(tag, head) ? colour::ink(0)
                                                                                              : colour::text;
    };
    const Scene formula = scene::math(derivedFormula(line), colouring);
    const Scene conditions = scene::math(conditionsOf(lines, index, control), [](int) { return colour::bad; });
    const Scene margin = scene::column(
        {scene::remark(line.reason, Qt::AlignLeft), conditions.scaled(0.7, 0.8).aligned(Qt::AlignLeft)}, 0);
    return scene::row({{formula.scaled(0.8, 1).aligned(Qt::AlignLeft | Qt::AlignVCenter), 2},
                       {margin.aligned(Qt::AlignLeft | Qt::AlignVCenter), 1}},
                      14);
}

Change takeBackLine()
{
    return [](ExpressionState& state) {
        if (state.derivation.size() < 2) {
            return;
        }
        state.derivation.pop_back();
        const Expression earlier = state.derivation.back().expression();
        state.setInput(earlier);
        if (state.derivation.back().reason.isEmpty()) {
            state.derivation.pop_back();
        }
    };
}

/// With the subject's last term on the other side, where that is a number: x ≠ 1 for x − 1 ≠ 0.
Formula conditionFormula(const Expression& subject, const Formula& relation)
{
    const Index head = subject.head();
    const Op op = subject.op(head);
    if ((op != Op::Add && op != Op::Subtract) || subject.op(head - 1) != Op::Number) {
        return printed(subject) + relation + Formula::label(u"0");
    }
    const Rational bound = op == Op::Add ? -subject.number(head - 1) : subject.number(head - 1);
    return printed(subject.subexpression(subject.firstOperand(head))) + relation +
           printed(ExpressionBuilder().rational(bound).finish());
}

Scene derivationButtons(const DerivedLines& lines)
{
    std::vector<scene::Button> offered{{tr("Back"), takeBackLine()},
                                       {tr("Clear"), assign(&ExpressionState::derivation, {})}};
    if (lines.back().reason == "Regroup") {
        offered.push_back({tr("Show the flip"), [](ExpressionState& state) { state.tab = "polygon"; }});
    }
    // Keeping the buttons in view keeps the newest line there.
    return scene::onScreenOnly(scene::buttons(std::move(offered)).focusedOn(0).aligned(Qt::AlignLeft));
}

DerivedLine derivedLineFrom(const QJsonValue& stored)
{
    const QJsonObject members = codec::object().read(stored);
    DerivedLine line{textIn(members["formula"]), members["reason"].toString(), members["equal"].toBool(true),
                     std::max(members["part"].toInt(), 0)};
    try {
        static_cast<void>(line.expression());
    } catch (const Error&) {
        refuseValue(tr("a list of lines, each with a formula that can be read"));
    }
    return line;
}

} // namespace

QString DerivedLine::formulaOf(const Expression& expression)
{
    return toQt(toInfix(expression, Parentheses::Exact));
}

Expression DerivedLine::expression() const
{
    return read(formula.toStdString(), ReadOptions{Notation::Infix, Names::Words}).expression;
}

Codec<DerivedLines> derivationCodec()
{
    const auto read = [](const QJsonValue& stored) {
        if (!stored.isArray()) {
            refuseValue(tr("a list of lines"));
        }
        DerivedLines lines;
        for (const QJsonValueConstRef line : stored.toArray()) {
            lines.push_back(derivedLineFrom(line));
        }
        return lines;
    };
    const auto write = [](const DerivedLines& lines) {
        QJsonArray all;
        for (const DerivedLine& line : lines) {
            all += QJsonObject{{"formula", line.formula},
                               {"reason", line.reason},
                               {"equal", line.equalsPrevious},
                               {"part", line.part}};
        }
        return QJsonValue(all);
    };
    return {read, write};
}

bool endsIn(const DerivedLines& lines, const Expression& expression)
{
    return !lines.empty() && lines.back().formula == DerivedLine::formulaOf(expression);
}

Expression originOf(const Expression& expression, const DerivedLines& lines)
{
    if (!endsIn(lines, expression)) {
        return expression;
    }
    const auto startsAfresh = [](const DerivedLine& line) { return line.reason.isEmpty() || !line.equalsPrevious; };
    const auto first = std::find_if(lines.rbegin(), lines.rend() - 1, startsAfresh);
    return first->expression();
}

Formula conditionsFormula(const std::vector<Condition>& conditions)
{
    Formula all;
    for (const auto& [subject, relation] : conditions) {
        const QString sign = relation == Condition::Relation::Positive ? ">" : "≥";
        all += Formula::text(all.isEmpty() ? tr("for") : ",") + Formula::gap(0.3);
        all +=
            conditionFormula(subject, Formula::label(relation == Condition::Relation::NotZero ? "≠" : sign)).unbroken();
    }
    return all;
}

std::string derivationLatex(const DerivedLines& lines, const JobControl& control)
{
    QStringList rows;
    for (std::size_t k = 0; k < lines.size(); ++k) {
        QString row = '&' + derivedFormula(lines[k]).latex();
        if (!lines[k].reason.isEmpty()) {
            row += " && \\text{" + textLatex(lines[k].reason) + '}';
        }
        if (const Formula conditions = conditionsOf(lines, k, control); !conditions.isEmpty()) {
            row += "\\ " + conditions.latex();
        }
        rows += row;
    }
    return ("\\begin{aligned}\n" + rows.join(" \\\\\n") + "\n\\end{aligned}").toStdString();
}

Frames derivationPanel(const DerivedLines& lines, const JobControl& control)
{
    if (lines.empty()) {
        return Scene();
    }
    std::vector<Scene> scenes;
    scenes.reserve(lines.size());
    for (std::size_t k = 0; k < lines.size(); ++k) {
        scenes.push_back(derivedScene(lines, k, control));
    }
    return scene::lineByLine(scenes, derivationButtons(lines));
}

} // namespace grasp::ui
