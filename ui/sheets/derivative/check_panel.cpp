#include "jobs/job_runner.h"
#include "scene/parts/compose.h"
#include "scene/parts/math.h"
#include "scene/parts/text.h"
#include "scene/typeset/expression_layout.h"
#include "scene/typeset/strings.h"
#include "sheets/derivative/derivative.h"

#include <grasp/calculus/equality.h>
#include <grasp/calculus/evaluate.h>
#include <grasp/expression/writing.h>

namespace grasp::ui {

namespace {

QString valueAt(const Expression& expression, const Bindings& point, const JobControl& control)
{
    const ProvenValue value = evaluate(expression, bindingsFor(expression, point), 6, control);
    return (value.exact ? QString() : tr("about ")) + readableNumber(value.decimal.toString());
}

QString differenceInWords(const Expression& right, const Expression& given, const Bindings& point,
                          const JobControl& control)
{
    QStringList places;
    for (const auto& [name, value] : point) {
        places += toQt(name) + " = " + readableNumber(toInfix(value));
    }
    const QString values = tr("yours is %1, and the derivative is %2.")
                               .arg(valueAt(given, point, control), valueAt(right, point, control));
    return places.isEmpty() ? tr("Not equal: %1").arg(values)
                            : tr("Not equal. At %1 %2").arg(places.join(", "), values);
}

Scene bothCurves(const std::string& variable, const Expression& right, const Expression& given, Bindings point,
                 const PlotChoices& choices, const JobControl& control)
{
    const auto own = point.extract(variable);
    FunctionPlot content{{{tr("derivative"), substitute(right, point)}, {tr("yours"), substitute(given, point)}},
                         variable};
    if (own) {
        const double x = Curve(own.mapped(), variable)(0.0);
        content.domain = {x - 2, x + 0.75};
        content.extras.guides = {x};
        for (std::size_t k = 0; k < 2; ++k) {
            const double y = Curve(content.functions[k].expression, variable)(x);
            content.extras.series.push_back({{}, Samples{{x}, {y}}, k, Plot::Stroke::Marker});
        }
    }
    return functionPlot(content, choices, tr("Both curves"), control);
}

Scene verdictScene(const Expression& given, const QString& verdict, Colour ink)
{
    return scene::column({scene::math(asWritten(given)).scaled(0.8, 1.2),
                          scene::paragraph({{.text = verdict, .colour = ink}}, Qt::AlignHCenter)});
}

} // namespace

Frames checkPanel(const Shared<Derivation>& derivation, const QString& answer, const PlotChoices& choices,
                  const JobControl& control)
{
    if (answer.trimmed().isEmpty()) {
        return scene::onScreenOnly(scene::remark(tr("Type your own result above, in any form.")));
    }
    const ReadOptions options{Notation::Infix, derivation->reading.names, derivation->rules.arities()};
    const Expression given = readField("your answer", [&] { return read(answer.toStdString(), options).expression; });
    const Expression right = restrictedToDomainOf(derivation->function(), derivation->simplified);
    Equality equality = decideEquality(derivation->simplified, given, control);
    if (equality.verdict != Equality::Verdict::Equal) {
        // An answer need only be right where the function has a value.
        equality = decideEquality(right, given, control);
    }
    switch (equality.verdict) {
    case Equality::Verdict::Equal:
        return verdictScene(given, tr("Equal. This is proved wherever both are defined."), colour::good).scaled(1, 1.7);
    case Equality::Verdict::Undecided:
        return verdictScene(given, tr("Grasp cannot tell. It found no proof, and no point where they differ."),
                            colour::muted);
    case Equality::Verdict::Different: break;
    }
    const Scene verdict =
        verdictScene(given, differenceInWords(derivation->simplified, given, equality.point, control), colour::bad);
    return scene::column(
        {verdict, {bothCurves(derivation->variables[0], right, given, equality.point, choices, control), 1}});
}

} // namespace grasp::ui
