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
    std::vector<std::vector<std::string>> rows{{"index", "text", "arity", "grasp", "left bound", "heads"}};
    for (Index i = 0; i < expression.size(); ++i) {
        std::string heads;
        for (const Index head : expression.operandHeads(i)) {
            heads += std::to_string(head) + " ";
        }
        rows.push_back({std::to_string(i), std::string(expression.text(i)), std::to_string(expression.arity(i)),
                        std::to_string(expression.grasp(i)), std::to_string(expression.leftBound(i)), heads});
    }
    return aligned(rows);
}

struct Explain {
    ExpressionOptions options;

    void declare(Command& command) { options.declareInput(command); }

    [[nodiscard]] Status run() const
    {
        return options.answerAll([this](const Source& source) {
            return (options.json ? elementsAsJson : elementsAsTable)(options.readAsTyped(source, false).expression);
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
