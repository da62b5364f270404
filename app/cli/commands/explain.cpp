#include "commands.h"
#include "expression_options.h"

namespace grasp::cli {
namespace {

std::string elementsAsJson(const Expression& expression)
{
    std::string text = R"({"elements":[)";
    for (Index i = 0; i < expression.size(); ++i) {
        text.append(i == 0 ? "" : ",")
            .append(toText({{"index", i},
                            {"text", expression.text(i)},
                            {"arity", expression.arity(i)},
                            {"grasp", expression.grasp(i)},
                            {"left_bound", expression.leftBound(i)},
                            {"heads", expression.operandHeads(i)}}));
    }
    return text + "]}";
}

std::string elementsAsTable(const Expression& expression)
{
    const auto padded = [](std::string cell, std::size_t width) {
        return cell.append(width - std::min(cell.size(), width - 1), ' ');
    };
    std::string text = "index   text      arity  grasp   left bound  heads";
    for (Index i = 0; i < expression.size(); ++i) {
        text += "\n" + padded(std::to_string(i), 8) + padded(std::string(expression.text(i)), 10) +
                padded(std::to_string(expression.arity(i)), 7) + padded(std::to_string(expression.grasp(i)), 8) +
                padded(std::to_string(expression.leftBound(i)), 12);
        for (const Index head : expression.operandHeads(i)) {
            text += std::to_string(head) + " ";
        }
        text.resize(text.find_last_not_of(' ') + 1);
    }
    return text;
}

struct Explain {
    ExpressionOptions options;

    void declare(Command& command) { options.declareInput(command); }

    [[nodiscard]] Status run() const
    {
        return answerEach(options.argument, [this](const Source& source) {
            return (options.json ? elementsAsJson : elementsAsTable)(options.read(source));
        });
    }
};

} // namespace

void addExplain(Command& root)
{
    install<Explain>(root.add("explain", "List the postfix array with grasps, left bounds and operand heads",
                              {"explain '(x*z-y)/(y+z)'", "explain 'x y z + *' --from postfix --json"}));
}

} // namespace grasp::cli
