#include "commands.h"
#include "expression_options.h"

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
        return answerEach(options.argument, [this](const Source& source) {
            return options.result(options.write((multiplyOut ? expand : simplify)(options.read(source), {})));
        });
    }
};

} // namespace

void addSimplify(Command& root)
{
    install<Simplify>(root.add("simplify", "Simplify an expression without changing its value",
                               {"simplify '(x^2-1)/(x-1)+sqrt(8)'", "simplify '(a+b)^3' --expand --to latex"}));
}

} // namespace grasp::cli
