#include "sheets/derivative/derivative.h"

#include "jobs/job_runner.h"
#include "scene/typeset/strings.h"
#include "sheets/expression_forms.h"
#include "sheets/names_mode.h"

#include <grasp/calculus/simplify.h>
#include <grasp/expression/bindings.h>
#include <grasp/expression/writing.h>

namespace grasp::ui {

namespace {

std::vector<std::string> variablesFor(const Reading& reading, const QString& typed)
{
    if (typed.trimmed().isEmpty()) {
        return defaultVariables(reading);
    }
    std::vector<std::string> variables = readField("the variable", [&] { return readVariables(typed.toStdString()); });
    for (std::string& name : variables) {
        name = variableIn(reading.expression, name);
    }
    return variables;
}

/// Only an error in the function itself keeps its span.
Shared<Derivation> derive(const QString& input, Names names, const QString& variable, int order,
                          DerivativeMethod method, const QString& rules, const JobControl& control)
{
    constexpr std::size_t mostSteps = 400;
    auto result = std::make_shared<Derivation>();
    result->rules = readField("your rules", [&] { return RuleSet::read(rules.toStdString()); });
    result->reading = read(input.toStdString(), ReadOptions{Notation::Infix, names, result->rules.arities(), true});
    result->variables = variablesFor(result->reading, variable);
    result->order = static_cast<std::size_t>(order);
    result->method = method;
    result->derivative = differentiate(result->function(), result->variables, result->order,
                                       {method, result->rules, mostSteps, control});
    const Expression& own = result->derivative.result;
    result->simplified = method == DerivativeMethod::Auto ? own : simplifyAsTyped(own, result->function(), control);
    result->simplifiedInfix = toInfix(result->simplified);

    std::vector<Warning> warnings = derivativeWarnings(result->reading, result->variables);
    std::ranges::copy(result->reading.warnings, std::back_inserter(warnings));
    addWarnings(*result, std::move(warnings), result->reading.names,
                [](Names other) { return assign(&DerivativeState::names, other); });
    result->status =
        tr("%1 method · %2")
            .arg(choiceOf(derivativeMethodChoices(), method).name, countOf(own.size(), tr("element"), tr("elements")));
    if (const std::optional<std::size_t> cycles = result->derivative.cycles) {
        result->status += " · " + countOf(*cycles, tr("cycle"), tr("cycles"));
    }
    return result;
}

void forgetOtherFunction(DerivativeState& state, const Derivation* earlier, const Derivation& derivation)
{
    if (earlier && earlier->simplified != derivation.simplified) {
        state.forgetPlotView();
    }
}

std::vector<CopyForm> derivativeCopies(const DerivativeState& /*state*/, const Shared<Derivation>& derivation)
{
    return copyFormsOf({derivation, &derivation->simplified});
}

std::vector<Destination> derivativeDestinations(const DerivativeState& state, const Derivation& derivation)
{
    const QString infix = toQt(derivation.simplifiedInfix);
    const QString names = namesKeyFor(derivation.simplified);
    std::vector<Destination> all{
        {tr("Expression"), "expression", {{"input", infix}, {"names", names}}},
        {tr("Derivative"), "derivative", {{"input", infix}, {"names", names}, {"rules", state.rules}}},
        {tr("Precision, as a Polynomial"),
         "precision",
         {{"tab", "polynomial"}, {"polynomial", infix}, {"names", names}}}};
    std::ranges::copy(partialsDestinations(derivation, state.functions), std::back_inserter(all));
    return all;
}

StateTable derivativeTable()
{
    using State = DerivativeState;
    TableOf<State> table;
    table.input("input", &State::input);
    table.input("names", &State::names, codec::oneOf(namesChoices()));
    table.input("variable", &State::variable);
    table.input("order", &State::order, codec::wholeNumber(1, highestOrder));
    table.input("method", &State::method, codec::oneOf(derivativeMethodChoices()));
    table.input("rules", &State::rules);
    table.input("answer", &State::answer);
    table.input("functions", &State::functions);
    table.view("raw", &State::raw, codec::flag());
    table.view("sliders", plotSliders, codec::sliders());
    return table.finish();
}

SheetKind makeDerivativeKind()
{
    using State = DerivativeState;
    using enum Panel::Role;
    using enum Panel::Place;
    const auto showsRaw = [](const State& state, const Derivation&) { return state.raw; };
    const auto hasCycles = [](const State&, const Derivation& of) {
        return of.derivative.cycles && of.order * of.variables.size() == 1;
    };
    KindOf<State, Derivation> kind({.key = "derivative",
                                    .name = tr("Derivative"),
                                    .purpose = tr("Differentiate step by step, and check an answer"),
                                    .symbol = "∂",
                                    .firstState = {{"input", "x^2 sin(x)"}, {"names", "letters"}},
                                    .table = derivativeTable(),
                                    .mainPanel = "derivative",
                                    .staging = {"question"},
                                    .makeEditor = makeDerivativeEditor});
    kind.computedBy(derive, &State::input, &State::names, &State::variable, &State::order, &State::method,
                    &State::rules);
    kind.settledBy(forgetOtherFunction);
    kind.addPanel({"question", tr("Question"), Input, Paper}, questionPanel, theResult);
    kind.addPanel({"input", tr("Input"), Input, Paper}, askedPanel, &State::input, &State::rules);
    kind.addPanel({"derivative", tr("Derivative"), Answer, Fixed}, derivativePanel, theResult, &State::raw);
    kind.addPanel({"raw", tr("Raw form"), Answer, Fixed, showsRaw}, rawPanel, theResult);
    kind.addPanel({"steps", tr("Steps"), Steps}, derivativeStepsPanel, theResult);
    kind.addPanel({"molnar", tr("As Molnár writes it"), Extra, Tab, hasCycles}, molnarPanel, theResult);
    kind.addPanel({"plot", tr("Plot"), Extra}, tangentPanel, theResult, &State::plot);
    kind.addPanel({"check", tr("Check my answer"), Extra}, checkPanel, theResult, &State::answer, &State::plot);
    kind.addPanel({"partials", tr("Partials"), Extra}, partialsPanel, theResult, &State::functions);
    kind.addPanel({"compare", tr("Compare"), Extra}, comparePanel, theResult);
    kind.addPanel({"rules", tr("Rules"), Extra}, rulesPanel, &State::rules);
    kind.copiedBy(derivativeCopies);
    kind.sentBy(derivativeDestinations);
    return kind.finish();
}

} // namespace

const SheetKind& derivativeKind()
{
    static const SheetKind kind = makeDerivativeKind();
    return kind;
}

Choices<DerivativeMethod> derivativeMethodChoices()
{
    using enum DerivativeMethod;
    return {{Auto, "auto", tr("Automatic")},
            {Postfix, "postfix", tr("Postfix")},
            {Template, "template", tr("Template")},
            {Hanson, "hanson", tr("Hanson")},
            {Molnar, "molnar", tr("Molnár")}};
}

} // namespace grasp::ui
