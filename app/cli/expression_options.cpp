#include "expression_options.h"

namespace grasp::cli {

void ExpressionOptions::declareInput(Command& command)
{
    command.argument("EXPR", "An expression, or - to read one from each line of standard input", argument)
        .choice<Notation>("--from", "The notation of EXPR", from,
                          {{"infix", Notation::Infix}, {"postfix", Notation::Postfix}, {"prefix", Notation::Prefix}})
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
    declare(command);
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

Expression ExpressionOptions::read(const Source& source) const
{
    Reading reading = grasp::read(source.text, from, style.arities);
    for (const Warning& warning : reading.warnings) {
        say("warning: " + source.located(warning.sentence, warning.place));
    }
    return std::move(reading.expression);
}

std::string ExpressionOptions::write(const Expression& expression) const
{
    switch (to) {
    case OutputForm::Infix:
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

void declareAt(Command& command, Bindings& bindings)
{
    command.list("--at", "x=1.5,y=2", "Values for the variables", [&bindings](const std::string& values) {
        for (auto& [name, value] : Source{values, "--at"}.read([&] { return readBindings(values); })) {
            bindings.insert_or_assign(name, std::move(value));
        }
    });
}

} // namespace grasp::cli
