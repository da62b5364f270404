#include "commands.h"
#include "expression_options.h"
#include "precision_options.h"

#include <grasp/numbers/decimal.h>
#include <grasp/precision/error_analysis.h>

namespace grasp::cli {

namespace {

struct Digits {
    ExpressionOptions options;
    SystemOptions system;
    Bindings at;
    std::optional<std::size_t> wanted;

    void declare(Command& command)
    {
        options.declareInput(command);
        options.declareValues(command, at);
        system.declare(command);
        command.number("--want", "Also find the working precision that guarantees this many digits of the base", wanted,
                       1);
    }

    [[nodiscard]] Status run() const
    {
        const Machine machine = system.machine();
        return options.answerAll([&](const Source& source) {
            const Expression expression = options.read(source);
            const std::vector<ElementAccuracy> elements = analyseErrors(machine, expression, at);
            Json json{{"result", system.written(machine, elements.back().computed)},
                      {"true_value", toDecimal(elements.back().reference, 17).toString()},
                      {"elements", Json::array()}};
            for (Index i = 0; i < expression.size(); ++i) {
                const ElementAccuracy& each = elements[i];
                json["elements"].push_back({{"index", i},
                                            {"text", expression.text(i)},
                                            {"predicted", each.predicted},
                                            {"guaranteed", each.guaranteed},
                                            {"actual", each.actual},
                                            {"lost", each.lost},
                                            {"computed", system.written(machine, each.computed)}});
            }
            if (wanted) {
                const auto needed =
                    workingDigitsFor(static_cast<std::int64_t>(*wanted), machine.system().base, expression, at);
                json["working_digits"] = needed ? Json(*needed) : Json();
            }
            return options.json ? toText(json) : asTable(json, machine.system());
        });
    }

    [[nodiscard]] std::string asTable(const Json& json, const FloatSystem& numbers) const
    {
        const auto plain = [](const Json& value) {
            return value.is_string() ? value.get<std::string>() : toText(value);
        };
        std::vector<std::vector<std::string>> rows{
            {"index", "text", "predicted", "guaranteed", "actual", "lost", "computed"}};
        for (const Json& element : json["elements"]) {
            std::ranges::transform(element, std::back_inserter(rows.emplace_back()), plain);
        }
        std::string text = "correct digits, of " + std::to_string(numbers.digits) + " in base " +
                           std::to_string(numbers.base) + "\n" + aligned(rows) + "\ncomputed " + plain(json["result"]) +
                           "; true value " + plain(json["true_value"]);
        if (wanted) {
            const Json& needed = json["working_digits"];
            text += "\n" + std::to_string(*wanted) + " digits are guaranteed with " +
                    (needed.is_null() ? "no working precision that was tried" : plain(needed) + " working digits");
        }
        return text;
    }
};

} // namespace

void addDigits(Command& root)
{
    install<Digits>(root.add("digits", "The digits that each operation keeps: predicted, guaranteed and actual",
                             {"digits '(1-cos(x))/x^2' --at x=1e-4 --system single",
                              "digits 'sqrt(x+1)-sqrt(x)' --at x=1e6 --system 10,8 --want 8"}));
}

} // namespace grasp::cli
