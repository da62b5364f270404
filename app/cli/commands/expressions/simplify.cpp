#include "commands.h"
#include "expression_options.h"

#include <grasp/calculus/rewriting.h>
#include <grasp/calculus/simplify.h>

namespace grasp::cli {
namespace {

struct Simplify {
    ExpressionOptions options;
    bool multiplyOut = false;

    void declare(Command& command)
    {
        options.declareInput(command);
        options.declareOutput(command);
        command.flag("--expand", "Multiply out products and powers of sums", multiplyOut);
    }

    [[nodiscard]] Status run() const
    {
        return options.answerAll([this](const Source& source) {
            return options.result(options.write((multiplyOut ? expand : simplify)(options.read(source), {})));
        });
    }
};

struct Factorise {
    ExpressionOptions options;

    void declare(Command& command)
    {
        options.declareInput(command);
        options.declareOutput(command);
    }

    [[nodiscard]] Status run() const
    {
        return options.answerAll(
            [this](const Source& source) { return options.result(options.write(factor(options.read(source)))); });
    }
};

struct Substitute {
    ExpressionOptions options;
    Bindings at;

    void declare(Command& command)
    {
        options.declareInput(command);
        options.declareOutput(command);
        options.declareValues(command, at);
    }

    [[nodiscard]] Status run() const
    {
        return options.answerAll([this](const Source& source) {
            const Expression expression = options.read(source);
            return options.result(options.write(substitute(expression, bindingsFor(expression, at))));
        });
    }
};

} // namespace

void addSimplify(Command& root)
{
    install<Simplify>(root.add("simplify", "Simplify an expression without changing its value",
                               {"simplify '(x^2-1)/(x-1)+sqrt(8)'", "simplify '(a+b)^3' --expand --to latex"}));
    install<Factorise>(
        root.add("factor", "Factor over the rationals; a function counts as a variable", {"factor 'x^3*y-8*y'"}));
    install<Substitute>(root.add("substitute", "Replace variables, all at once and with no simplifying",
                                 {"substitute 'x^2-y*x' --at x=t+1,y=2"}));
}

} // namespace grasp::cli
