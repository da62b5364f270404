// The value at a point, and the plot.

#include "scene/parts/text.h"
#include "scene/typeset/strings.h"
#include "sheets/expression/expression.h"

#include <grasp/calculus/evaluate.h>

namespace grasp::ui {

namespace {

QString describeValue(const ProvenValue& value)
{
    constexpr std::size_t longestFraction = 24;
    if (value.zeroWithin) {
        return tr("cannot be told from 0; it is within %1").arg(readableNumber(value.zeroWithin->toString()));
    }
    const QString decimal = (value.exact ? "= " : "≈ ") + readableNumber(value.decimal.toString());
    const std::string fraction = value.fraction && !value.exact ? value.fraction->toString() : "";
    return fraction.empty() || fraction.size() > longestFraction ? decimal
                                                                 : "= " + readableNumber(fraction) + ' ' + decimal;
}

bool hasValue(const Expression& expression, const Bindings& values, const JobControl& control)
{
    const Bindings own = bindingsFor(expression, values);
    try {
        // A variable that has cancelled out needs no value.
        if (own.size() == expression.variables().size()) {
            requireDefined(expression, own, control);
        }
        return true;
    } catch (const Error& error) {
        control.poll();
        return error.kind() != ErrorKind::Domain;
    }
}

} // namespace

Frames valuePanel(const Shared<Analysis>& analysis, const QString& values, const DerivedLines& lines,
                  const JobControl& control)
{
    constexpr std::size_t digits = 15;
    const Expression& expression = analysis->expression();
    const Bindings given = readBindingsAs(values.toStdString(), analysis->reading.names);
    QString value = tr("is undefined in the derivation’s first line");
    try {
        if (lines.empty() || hasValue(originOf(expression, lines), given, control)) {
            value = describeValue(evaluate(expression, bindingsFor(expression, given), digits, control));
        }
    } catch (const Error& error) {
        const QString reason = toQt(error.what());
        const qsizetype verdict = reason.lastIndexOf("is undefined: ");
        if (verdict < 0) {
            throw;
        }
        // There is no room to quote the part as well.
        const Scene whole = scene::sentence(asSentence(error.what()));
        return Frame{.scene = scene::sentence(reason.mid(verdict)).scaled(0.8, 1).with({.tip = reason}),
                     .brief = whole};
    }
    const QString subject = values.isEmpty() ? tr("The value") : tr("The value at %1").arg(values);
    return Frame{.scene = scene::sentence(value).scaled(0.8, 1), .brief = scene::sentence(subject + ":  " + value)};
}

/// The value of the plot's own variable is where the trace starts, and those of the others are put in.
Frames graphPanel(const Shared<Analysis>& analysis, const QString& values, std::optional<int> selected,
                  const DerivedLines& lines, PlotChoices choices, const JobControl& control)
{
    const Expression& expression = analysis->expression();
    const std::vector<std::string> names = analysis->expression().variables();
    const std::string usual = names.empty() || std::ranges::binary_search(names, "x") ? "x" : names.back();
    const std::vector<std::string>& named = analysis->reading.parameters;
    FunctionPlot content{.functions = {}, .variable = named.empty() ? usual : named.front(), .traced = true};
    Bindings bindings = bindingsFor(expression, readBindingsAs(values.toStdString(), analysis->reading.names));
    if (const auto own = bindings.extract(content.variable); own && !choices.pointer) {
        choices.pointer = Curve(own.mapped(), content.variable)(0.0);
    }
    const Expression origin = originOf(expression, lines);
    const bool restricted = origin != expression && origin.variables() == names;
    content.functions.push_back(
        {{}, substitute(restricted ? restrictedToDomainOf(origin, expression) : expression, bindings)});
    if (const Index head = Pointing{selected}.selectedIn(expression); head != expression.head()) {
        content.functions[0].name = tr("expression");
        content.functions.push_back({tr("selected part"), substitute(expression.subexpression(head), bindings)});
    }
    return functionPlot(content, choices, tr("Plot"), control);
}

} // namespace grasp::ui
