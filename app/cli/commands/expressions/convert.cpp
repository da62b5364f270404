#include "commands.h"
#include "expression_options.h"

#include <grasp/expression/stack_trace.h>

#include <set>

namespace grasp::cli {
namespace {

struct Convert {
    ExpressionOptions options;
    bool expand = false;
    bool steps = false;

    void declare(Command& command)
    {
        using enum Parentheses;
        options.declareInput(command);
        options.declareOutput(command);
        command
            .choice<Parentheses>("--parens",
                                 "Keep those that the value needs, also those that keep the grouping, or all",
                                 options.style.parentheses, {{"minimal", Minimal}, {"exact", Exact}, {"full", Full}})
            .flag("--expand-powers", "Turn positive whole powers into repeated multiplication", expand)
            .flag("--steps", "Show the stack algorithms at work", steps);
    }

    Status run()
    {
        return options.answerAll([this](const Source& source) {
            Expression expression = options.readAsTyped(source, false).expression;
            if (expand) {
                expression = expandPowers(expression);
            }
            if (!steps) {
                return options.result(options.write(expression));
            }
            Json list = Json::array();
            if (options.from == Notation::Infix) {
                addSteps(traceInfixToPostfix(source.text, options.style.arities, options.names), list);
            }
            if (options.to == OutputForm::Infix) {
                addSteps(tracePostfixToInfix(expression, options.style.parentheses), list);
            }
            return options.result(options.write(expression), {{"steps", list}});
        });
    }

    void addSteps(const StackTrace& trace, Json& list) const
    {
        constexpr std::size_t entriesShown = 12;
        std::set<std::string> explained;
        for (std::size_t k = 0; k < trace.steps.size(); ++k) {
            const StackStep& step = trace.steps[k];
            std::vector<std::string> stack = trace.stackAfter(k, entriesShown);
            std::ranges::reverse(stack);
            if (options.json) {
                list.push_back({{"rule", step.rule},
                                {"meaning", meaningOfStep(step.rule)},
                                {"sentence", step.sentence},
                                {"stack", stack},
                                {"height", trace.heightAfter(k)}});
                continue;
            }
            if (explained.insert(step.rule).second) {
                say("step " + step.rule + " is Krtolica and Stanimirović’s " + std::string(meaningOfStep(step.rule)));
            }
            print(step.rule + "\t" + step.sentence + "\t[" + (trace.heightAfter(k) > entriesShown ? " …" : ""));
            std::ranges::for_each(stack, [](const std::string& entry) { print(" " + entry); });
            printLine(" ]");
        }
    }
};

} // namespace

void addConvert(Command& root)
{
    install<Convert>(root.add(
        "convert", "Rewrite an expression in another notation",
        {"convert '2x(x+1)' --to postfix", "convert 'a b c + -' --from postfix", "convert '((a*b)+c)' --steps"}));
}

} // namespace grasp::cli
