#include "commands.h"
#include "expression_options.h"
#include "precision_options.h"

#include <grasp/calculus/evaluate.h>
#include <grasp/precision/error_analysis.h>

namespace grasp::cli {
namespace {

struct Eval {
    ExpressionOptions options;
    SystemOptions system;
    Bindings at;
    std::optional<std::size_t> digits;
    bool exact = false;
    bool steps = false;

    void declare(Command& command)
    {
        options.declareInput(command);
        options.declareValues(command, at);
        command.number("--digits", "Significant digits, all proven; by default 17", digits, 1)
            .flag("--exact", "Give a fraction, or else a simplified closed form", exact)
            .flag("--steps", "Show the stack of values after each element; prefix is read from the right", steps);
        system.declare(command);
    }

    [[nodiscard]] Status run() const
    {
        const bool inSystem = system.system || system.rounding || system.allDigits;
        if (std::ranges::count(std::array{exact, digits.has_value(), inSystem}, true) > 1) {
            throw Error(ErrorKind::Syntax, "give only one of --digits, --exact and --system");
        }
        if (steps && (inSystem || options.json)) {
            throw Error(ErrorKind::Syntax,
                        "--steps goes with neither --system nor --json; the command digits shows a system’s steps");
        }
        const Machine machine = system.machine();
        return options.answerAll([&](const Source& source) {
            const Expression expression = options.read(source);
            if (steps) {
                printStack(expression);
            }
            if (inSystem) {
                return inMachine(machine, expression);
            }
            return exact ? options.result(toInfix(evaluateExactly(expression, at)), {{"exact", true}})
                         : inDigits(expression);
        });
    }

    void printStack(const Expression& expression) const
    {
        std::vector<std::string> stack;
        std::vector<std::vector<std::string>> rows{{"element", "stack"}};
        for (const StackedValue& step : evaluateOnStack(expression, at, options.from == Notation::Prefix)) {
            stack.resize(stack.size() - expression.arity(step.element));
            stack.push_back((step.exact ? "" : "~") + step.text);
            std::string line;
            for (const std::string& value : stack) {
                line += (line.empty() ? "" : " ") + value;
            }
            rows.push_back({std::string(expression.text(step.element)), line});
        }
        printLine(aligned(rows));
    }

    [[nodiscard]] std::string inMachine(const Machine& machine, const Expression& expression) const
    {
        const MachineNumber value = evaluateIn(machine, expression, at);
        try {
            requireDefined(expression, at);
        } catch (const Error& error) {
            say(std::string("warning: this is only what the system computes; without rounding, ") + error.what());
        }
        return options.result(system.written(machine, value));
    }

    [[nodiscard]] std::string inDigits(const Expression& expression) const
    {
        const ProvenValue value = evaluate(expression, at, digits.value_or(17));
        Json others{{"exact", value.exact}};
        if (value.zeroWithin) {
            say("note: the value cannot be told from zero; its magnitude is below " + value.zeroWithin->toString());
            others["zero_within"] = value.zeroWithin->toString();
        }
        return options.result(value.decimal.toString(), others);
    }
};

} // namespace

void addEval(Command& root)
{
    install<Eval>(root.add("eval", "Evaluate an expression, exactly or to proven digits",
                           {"eval 'exp(pi*sqrt(163))' --digits 40", "eval 'x/(x+y)' --at x=1.5,y=2 --exact"}));
}

} // namespace grasp::cli
