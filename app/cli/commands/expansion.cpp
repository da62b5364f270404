#include "commands.h"
#include "expression_options.h"
#include "precision_options.h"

#include <grasp/precision/error_analysis.h>
#include <grasp/precision/expansion_arithmetic.h>

namespace grasp::cli {

namespace {

/// On standard error where standard output is JSON.
void showWorking(const std::vector<std::vector<std::string>>& rows, bool json)
{
    if (json) {
        say(aligned(rows));
    } else {
        printLine(aligned(rows));
    }
}

struct OnExpansions {
    ExpressionOptions options;
    SystemOptions system;
    Bindings at;
    std::optional<std::size_t> terms;
    bool steps = false;

    void declare(Command& command)
    {
        options.declareInput(command);
        options.declareValues(command, at);
        system.declare(command);
        command.number("--terms", "Cut the result to this many terms; --rounding says which way", terms, 1)
            .flag("--steps", "Show the terms after each operation", steps);
    }

    [[nodiscard]] Status run() const
    {
        const Machine machine = system.machine();
        return options.answerAll([&](const Source& source) {
            const Expression expression = options.read(source);
            const std::vector<ExpandedElement> elements = evaluateOnExpansions(machine, expression, at, terms);
            if (steps) {
                showElements(expression, elements);
            }
            if (!elements.back().exact) {
                say("note: this is not exact, since a quotient does not end or terms were cut off");
            }
            return expansionText(elements.back().value, options.json);
        });
    }

    void showElements(const Expression& expression, const std::vector<ExpandedElement>& elements) const
    {
        std::vector<std::vector<std::string>> rows{{"element", "by", "terms"}};
        for (Index i = 0; i < elements.size(); ++i) {
            std::string line = expansionText(elements[i].value, false);
            std::ranges::replace(line, '\n', ' ');
            rows.push_back({std::string(i < expression.size() ? expression.text(i) : ""),
                            std::string(describe(elements[i].method)), line});
        }
        showWorking(rows, options.json);
    }
};

struct OnIntervals {
    ExpressionOptions options;
    SystemOptions system;
    std::string at;
    bool steps = false;

    void declare(Command& command)
    {
        options.declareInput(command);
        command.list("--at", "x=1:2,y=0.5", "An interval or a value for each variable",
                     [this](const std::string& more) { at += (at.empty() ? "" : ",") + more; });
        system.declare(command, false);
        command.flag("--steps", "Show the interval of each element", steps);
    }

    [[nodiscard]] Status run() const
    {
        const Machine machine = system.machine();
        const Ranges ranges = readRanges(at, options.names.value_or(Names::Words));
        return options.answerAll([&](const Source& source) {
            const Expression expression = options.read(source);
            std::vector<std::vector<std::string>> rows{{"element", "lower", "upper"}};
            for (const auto& [lower, upper] : intervalsOf(machine.system(), expression, ranges)) {
                rows.push_back({std::string(expression.text(static_cast<Index>(rows.size() - 1))),
                                system.written(machine, lower), system.written(machine, upper)});
            }
            if (steps) {
                showWorking(rows, options.json);
            }
            const std::vector<std::string>& last = rows.back();
            return options.json ? toText({{"lower", last[1]}, {"upper", last[2]}}) : last[1] + " " + last[2];
        });
    }
};

} // namespace

void addExpansion(Command& root)
{
    install<OnExpansions>(
        root.add("expansion", "Exact + - * / on sums of machine numbers, one term a line",
                 {"expansion '(2^30+1)^2' --system single", "expansion 1/3 --terms 3 --rounding up"}));
    install<OnIntervals>(root.add("interval", "Bounds on an expression, by interval arithmetic rounded outwards",
                                  {"interval 'x*(1-x)' --at x=0:1", "interval 1/x --at x=3 --system 10,3"}));
}

} // namespace grasp::cli
