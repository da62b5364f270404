#include "expression_options.h"

namespace grasp::cli {
namespace {

void addBindings(const std::string& values, std::optional<Names> names, Bindings& bindings)
{
    const auto readValues = [&] { return names ? readBindingsAs(values, *names) : readBindings(values); };
    for (auto& [name, value] : Source{values, "--at"}.read(readValues)) {
        bindings.insert_or_assign(name, std::move(value));
    }
}

} // namespace

void ExpressionOptions::declareInput(Command& command)
{
    command.argument("EXPR", "An expression, or - to read one from each line of standard input", argument)
        .choice<Notation>("--from", "The notation of EXPR", from,
                          {{"infix", Notation::Infix}, {"postfix", Notation::Postfix}, {"prefix", Notation::Prefix}})
        .choice<Names>("--names", "Whether xy is one name or x*y; by default words, but letters in LaTeX", names,
                       {{"words", Names::Words}, {"letters", Names::Letters}})
        .list("--arity", "NAME=N", "Declare an unknown function; may be repeated",
              [this](const std::string& declaration) {
                  const std::size_t equals = declaration.find('=');
                  const auto name = variableName(declaration.substr(0, equals));
                  if (equals == std::string::npos || !name) {
                      Command::refuseValue("--arity", declaration,
                                           "an unknown function’s name and its arity, as in fun=3");
                  }
                  const std::size_t arity = Command::wholeNumber("an arity", declaration.substr(equals + 1), 1);
                  style.arities[*name] = static_cast<Index>(std::min<std::size_t>(arity, UINT32_MAX));
              });
    declare(command, true);
}

void ExpressionOptions::declareOutput(Command& command)
{
    using enum OutputForm;
    command.choice<OutputForm>("--to", "How to write the result", to,
                               {{"infix", Infix},
                                {"postfix", Postfix},
                                {"prefix", Prefix},
                                {"latex", Latex},
                                {"mathml", MathMl},
                                {"dot", Dot}});
}

void ExpressionOptions::declareValues(Command& command, Bindings& bindings) const
{
    command.list("--at", "x=1.5,y=2", "Values for the variables",
                 [this, &bindings](const std::string& values) { addBindings(values, names, bindings); });
}

Reading ExpressionOptions::readAsTyped(const Source& source, bool differentiates) const
{
    Reading reading = grasp::read(source.text, ReadOptions{from, names, style.arities, differentiates});
    sayWarnings(source, reading.warnings, reading.names);
    return reading;
}

Expression ExpressionOptions::read(const Source& source) const
{
    Reading reading = readAsTyped(source, true);
    return reading.derivativeBy.empty() ? std::move(reading.expression) : carriedOut(reading, source);
}

std::string ExpressionOptions::write(const Expression& expression) const
{
    switch (to) {
    case OutputForm::Infix:
        if (names == Names::Letters && needsWords(expression, style.arities)) {
            say("note: the result has a name of several letters, so it reads back only with --names words");
        }
        return style.arities.empty() ? toInfix(expression, style.parentheses)
                                     : grasp::write(expression, Notation::Infix, style).text;
    case OutputForm::Latex: return toLatex(expression, style.parentheses);
    case OutputForm::MathMl: return toMathMl(expression, style.parentheses);
    case OutputForm::Dot: return toDot(expression);
    default:
        return grasp::write(expression, to == OutputForm::Prefix ? Notation::Prefix : Notation::Postfix, style).text;
    }
}

std::string ExpressionOptions::result(std::string text, const Json& others) const
{
    if (!json) {
        return text;
    }
    Json object{{"result", std::move(text)}};
    if (others.is_object()) {
        object.update(others);
    }
    return toText(object);
}

void DifferentiationOptions::declare(Command& command, const std::string& byDefault)
{
    using enum DerivativeMethod;
    command.text("--by", "x[,y...]", "The variables; by default " + byDefault, by)
        .choice<DerivativeMethod>(
            "--method", "The algorithm; only auto simplifies", engine.method,
            {{"auto", Auto}, {"postfix", Postfix}, {"template", Template}, {"hanson", Hanson}, {"molnar", Molnar}})
        .text("--rules", "FILE", "Derivatives of your own functions, one a line: sinc(a) = (cos(a)/a-sin(a)/a^2)*A",
              rulesPath);
}

void DifferentiationOptions::load(Arities& arities)
{
    if (rulesPath) {
        const std::string text = readText(*rulesPath);
        engine.rules = Source{text, *rulesPath}.read([&] { return RuleSet::read(text); });
        arities.merge(engine.rules.arities());
    }
}

std::vector<std::string> DifferentiationOptions::variables(std::vector<std::string> otherwise) const
{
    if (!by) {
        return otherwise.empty() ? std::vector<std::string>{"x"} : std::move(otherwise);
    }
    return Source{*by, "--by"}.read([&] { return readVariables(*by); });
}

void sayWarnings(const Source& source, const std::vector<Warning>& warnings, Names names)
{
    const std::string offer =
        names == Names::Words ? " (--names letters makes letters multiply)" : " (--names words keeps a name whole)";
    for (const Warning& warning : warnings) {
        say("warning: " + source.located(warning.sentence + (warning.offersOtherNames ? offer : ""), warning.place));
    }
}

Expression carriedOut(const Reading& reading, const Source& source, const DerivativeOptions& options)
{
    if (reading.derivativeBy.empty()) {
        return reading.expression;
    }
    sayWarnings(source, derivativeWarnings(reading, reading.derivativeBy), reading.names);
    return differentiate(reading.expression, reading.derivativeBy, 1, options).result;
}

void declareAt(Command& command, Bindings& bindings)
{
    command.list("--at", "x=1.5,y=2", "Values for the variables",
                 [&bindings](const std::string& values) { addBindings(values, std::nullopt, bindings); });
}

} // namespace grasp::cli
