#include "sheets/derivative/derivation.h"

#include "jobs/job_runner.h"
#include "typeset/expression_layout.h"

#include <grasp/calculus/simplify.h>
#include <grasp/expression/bindings.h>
#include <grasp/expression/writing.h>

#include <ranges>

namespace grasp::ui {

std::shared_ptr<const Derivation> Derivation::of(const DerivativeQuestion& question, const JobControl& control)
{
    constexpr std::size_t mostSteps = 400;
    auto result = std::make_shared<Derivation>();
    result->options = {question.method, readField("your rules", [&] { return RuleSet::read(question.rules); })};
    result->reading = read(question.function, Notation::Infix, result->options.rules.arities());
    result->variables = question.variables.find_first_not_of(' ') == std::string::npos
                            ? std::vector{defaultVariable(result->function())}
                            : readField("the variable", [&] { return readVariables(question.variables); });
    result->order = question.order;
    result->derivative = differentiate(result->function(), result->variables, question.order,
                                       {question.method, result->options.rules, mostSteps, control});
    const Expression& own = result->derivative.result;
    result->simplified = question.method == DerivativeMethod::Auto ? own : simplify(own, control);
    result->simplifiedInfix = toInfix(result->simplified);
    return result;
}

Derivative Derivation::by(DerivativeMethod method, const JobControl& control) const
{
    return differentiate(function(), variables, order, {method, options.rules, 0, control});
}

Formula Derivation::operatorSymbol() const
{
    const bool partial = variables.size() > 1 || function().variables().size() > 1;
    const Formula d = partial ? Formula::label(u"∂") : Formula::text(u"d");
    const auto raised = [](Formula base, std::size_t power) {
        return power == 1 ? base : base.addSuperscript(Formula::text(QString::number(power)));
    };
    Formula below;
    for (const std::string& variable : variables | std::views::reverse) {
        below += Formula::space(below.isEmpty() ? 0 : 0.15) + d + raised(typesetName(variable), order);
    }
    return Formula::fraction(raised(d, order * variables.size()), below);
}

Formula primedEquation(const Formula& part, const Formula& derivative)
{
    return Formula::fenced(part).addPrimes(1) + Formula::label(u"=") + derivative;
}

QString methodName(DerivativeMethod method)
{
    return std::array{QObject::tr("Automatic"), QObject::tr("Postfix"), QObject::tr("Template"), QObject::tr("Hanson"),
                      QObject::tr("Molnár")}[static_cast<std::size_t>(method)];
}

} // namespace grasp::ui
