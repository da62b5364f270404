// An expression on expansions and on intervals, one operation a line.

#include "jobs/job_runner.h"
#include "scene/parts/compose.h"
#include "scene/parts/math.h"
#include "scene/typeset/expression_layout.h"
#include "scene/typeset/strings.h"
#include "sheets/precision/judging.h"
#include "sheets/precision/precision.h"

#include <grasp/precision/error_analysis.h>
#include <grasp/precision/expansion_arithmetic.h>

namespace grasp::ui {

struct WorkedArithmetic {
    std::vector<Scene> lines;
    QString legend;
};

namespace {

constexpr Index mostLinesWorked = 60;

/// Of a long expression only the last operations are listed, and never a number that stands for itself.
bool isListed(const Expression& expression, Index i)
{
    const bool number = expression.op(expression.op(i) == Op::Negate ? i - 1 : i) == Op::Number;
    return i + mostLinesWorked > expression.head() && (!number || i == expression.head());
}

Scene operationLine(const Formula& part, const QString& how, const QString& value)
{
    const Scene title = scene::paragraph({scene::Run::math(part.scaled(0.85)), scene::Run::muted("   " + how)});
    return scene::column({title, scene::paragraph({scene::Run::code(QString(value).replace('-', u'−'))})}, 1);
}

QString termsInWords(const Expansion& expansion)
{
    constexpr std::size_t mostListed = 24;
    QStringList terms;
    for (const MachineNumber& term :
         std::span(expansion.terms()).first(std::min(expansion.terms().size(), mostListed))) {
        terms += machineText(expansion.machine(), term);
    }
    return terms.isEmpty()
               ? "0"
               : terms.join(" + ").replace("+ -", "- ") + (expansion.terms().size() > mostListed ? " + …" : "");
}

} // namespace

void studyExpansions(const Machine& machine, const PrecisionQuestion& question, PrecisionResult& result,
                     const JobControl& control)
{
    const Expression expression = expressionIn(question, result);
    const Bindings values =
        readField("the values", [&] { return readBindingsAs(question.at.toStdString(), question.names); });
    const std::vector<ExpandedElement> elements =
        evaluateOnExpansions(machine, expression, values, question.count, control);
    auto worked = std::make_shared<WorkedArithmetic>();
    for (Index i = 0; i < elements.size(); ++i) {
        const auto& [value, method, exact] = elements[i];
        const Index head = std::min(i, expression.head());
        const QString how = toQt(describe(method)) + ": " + countOf(value.terms().size(), tr("term"), tr("terms"));
        if (isListed(expression, head)) {
            worked->lines.push_back(operationLine(asWritten(expression.subexpression(head)),
                                                  exact ? how : how + tr(", not exact"), termsInWords(value)));
        }
    }
    worked->legend = tr("An expansion is a sum of machine numbers that is left unadded. Distilling it moves digits "
                        "between the terms, without any error, until no two overlap.");
    result.expansions = worked;
    result.table = scene::source(termsInWords(elements.back().value));
}

void studyIntervals(const Machine& machine, const PrecisionQuestion& question, PrecisionResult& result,
                    const JobControl& control)
{
    const Expression expression = expressionIn(question, result);
    const Ranges ranges =
        readField("the intervals", [&] { return readRanges(question.at.toStdString(), question.names); });
    const std::vector<MachineInterval> intervals = intervalsOf(machine.system(), expression, ranges, control);
    const auto inWords = [&](Index i) {
        return '[' + machineText(machine, intervals[i].lower) + ", " + machineText(machine, intervals[i].upper) + ']';
    };
    auto worked = std::make_shared<WorkedArithmetic>();
    QStringList named;
    for (Index i = 0; i < expression.size(); ++i) {
        const QString name = expression.arity(i) == 0 ? toQt(expression.text(i)) : QString();
        if (isListed(expression, i) && (name.isEmpty() || !named.contains(name))) {
            worked->lines.push_back(operationLine(asWritten(expression.subexpression(i)), tr("lies in"), inWords(i)));
        }
        named += name;
    }
    worked->legend =
        tr("Each operation rounds its lower end down and its upper end up, so every true value lies inside.");
    result.intervals = worked;
    result.table = scene::source(inWords(expression.head()));
}

Frames arithmeticPanel(const Shared<WorkedArithmetic>& worked)
{
    return worked ? scene::lineByLine(worked->lines, scene::remark(worked->legend, Qt::AlignLeft)) : Frames();
}

} // namespace grasp::ui
