#include "commands.h"
#include "expression_options.h"

#include <grasp/calculus/evaluate.h>

namespace grasp::cli {
namespace {

std::string stripText(const DerivativeStep& step)
{
    std::string text;
    for (const StripCell& cell : step.strip) {
        text.append(text.empty() ? "" : " ").append(cell.text);
    }
    return text;
}

/// For reading, with d/dx(u) where a derivative is pending.
std::string workedText(const Expression& line)
{
    return write(line, Notation::Infix, {.marksCalls = false}).text;
}

/// The line's rule, and what its letters stand for.
std::string statementOf(const WorkedLine& line)
{
    std::string text = "(" + toInfix(line.rule->pattern) + ")' = " + toInfix(line.rule->body);
    for (const WorkedLine::Name& name : line.names) {
        text.append(&name == line.names.data() ? ", with " : " and ");
        text.append(name.letter).append(" = ").append(toInfix(name.meaning));
    }
    return text;
}

struct Derive {
    ExpressionOptions options;
    DifferentiationOptions how;
    Bindings at;
    std::size_t order = 1;
    bool steps = false;
    bool asMolnarWrites = false;

    void declare(Command& command)
    {
        options.declareInput(command);
        options.declareOutput(command);
        how.declare(command,
                    "the one in a leading d/dt or f(t) =, the only one, or else x. Several give a mixed derivative");
        command.number("--order", "How many times to differentiate", order, 0)
            .flag("--steps", "Show each rule or cycle", steps)
            .flag("--molnar-notation", "With hanson or molnar, show the cycles as Molnár’s paper does", asMolnarWrites);
        options.declareValues(command, at);
    }

    Status run()
    {
        constexpr std::size_t mostSteps = 10'000;
        how.load(options.style.arities);
        how.engine.maxSteps = steps ? mostSteps : 0;
        const std::vector<std::string> given = how.variables({});
        return options.answerAll([&](const Source& source) {
            const Reading reading = options.readAsTyped(source, true);
            const Expression& function = reading.expression;
            const std::vector<std::string> variables = how.by ? given : defaultVariables(reading);
            if (asMolnarWrites) {
                printMolnarsCycles(function, variables);
            }
            if (!reading.derivativeBy.empty() && variables != reading.derivativeBy) {
                say("note: --by takes the place of the derivative that the expression starts with");
            }
            if (order > 0) {
                sayWarnings(source, derivativeWarnings(reading, variables), reading.names);
            }
            const Derivative derivative = differentiate(function, variables, order, how.engine);
            const Expression result = at.empty() ? derivative.result : valueAtPoint(function, variables, derivative);
            Json others;
            if (options.json && derivative.cycles) {
                others["cycles"] = *derivative.cycles;
            }
            for (const DerivativeStep& step : derivative.steps) {
                if (options.json) {
                    addStep(step, others["steps"]);
                } else {
                    printStep(step);
                }
            }
            if (!derivative.stepsComplete) {
                say("note: later steps are too many or too long to show");
            }
            return options.result(options.write(result), others);
        });
    }

    [[nodiscard]] Expression valueAtPoint(const Expression& function, std::span<const std::string> variables,
                                          const Derivative& derivative) const
    {
        if (order > 0) {
            requireSmooth(function, variables, at);
        } else {
            requireDefined(function, at);
        }
        return evaluateExactly(derivative.result, at);
    }

    void printMolnarsCycles(const Expression& function, const std::vector<std::string>& variables) const
    {
        const DerivativeMethod method = how.engine.method;
        const bool inCycles = method == DerivativeMethod::Hanson || method == DerivativeMethod::Molnar;
        if (!inCycles || order * variables.size() != 1 || options.json) {
            throw Error(ErrorKind::Syntax,
                        "--molnar-notation goes with a first derivative by hanson or molnar, as text");
        }
        std::size_t cycle = 0;
        for (const std::string& line : cyclesAsMolnarWrites(function, variables[0], method)) {
            printLine(std::to_string(cycle) + ". " + line);
            ++cycle;
        }
    }

    static void addStep(const DerivativeStep& step, Json& list)
    {
        Json entry{{"title", step.title}, {"sentence", step.sentence}};
        if (step.part) {
            entry.update({{"part", toInfix(*step.part)}, {"derivative", toInfix(*step.derivative)}});
        }
        if (step.worked) {
            entry["line"] = workedText(step.worked->after);
        }
        if (step.worked && step.worked->rule) {
            entry["rule"] = statementOf(*step.worked);
        }
        if (!step.strip.empty()) {
            entry["strip"] = stripText(step);
        }
        list.push_back(entry);
    }

    static void printStep(const DerivativeStep& step)
    {
        printLine(step.title + ": " + step.sentence);
        if (step.worked) {
            if (step.worked->rule) {
                printLine("  " + statementOf(*step.worked));
            }
            printLine("  " + workedText(step.worked->before) + " = " + workedText(step.worked->after));
        } else if (step.part) {
            printLine("  (" + toInfix(*step.part) + ")' = " + toInfix(*step.derivative));
        }
        if (!step.strip.empty()) {
            printLine("  " + stripText(step));
        }
    }
};

} // namespace

void addDerive(Command& root)
{
    install<Derive>(
        root.add("derive", "Differentiate an expression",
                 {"derive 'x*sin(x)' --order 2", "derive 'f(x,y)^2' --by x,y", "derive 'ln(x)' --at x=2",
                  "derive 'd/dt (at^2+bt)' --names letters", "derive 'z^2+sin(3*z)^2' --method molnar --steps"}));
}

} // namespace grasp::cli
