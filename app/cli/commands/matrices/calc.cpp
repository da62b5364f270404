#include "commands.h"
#include "matrix_options.h"

#include <grasp/expression/reading.h>
#include <grasp/expression/writing.h>
#include <grasp/linalg/calculator.h>

namespace grasp::cli {
namespace {

struct Calc {
    MatrixOptions options;
    std::vector<std::string> definitions;

    void declare(Command& command)
    {
        command
            .argument("FORMULA", "A formula, a comparison LEFT == RIGHT, or - to read lines from standard input",
                      options.argument)
            .list("--let", "NAME=MATRIX", "Name a file, a literal or gallery:NAME; may be repeated",
                  [this](const std::string& definition) { definitions.push_back(definition); });
        options.declareReading(command);
        options.declareOutput(command);
    }

    [[nodiscard]] NamedMatrices namedMatrices() const
    {
        MatrixOptions withoutValues = options;
        withoutValues.at.clear();
        NamedMatrices named;
        for (const std::string& definition : definitions) {
            const std::size_t equals = definition.find('=');
            const auto name = variableName(definition.substr(0, equals));
            if (equals == std::string::npos || !name) {
                Command::refuseValue("--let", definition, "a name and a matrix, as in 'A=[1 2; 3 4]'");
            }
            named.insert_or_assign(*name, withoutValues.read(definition.substr(equals + 1)));
        }
        return named;
    }

    [[nodiscard]] Status run() const
    {
        const std::string text = options.argument == "-" ? readText("-") : options.argument;
        Calculation calculation = calculate(text, namedMatrices(), options.at, options.control());
        std::erase_if(calculation.lines, [](const CalculatedLine& line) { return !line.value && !line.error; });
        if (calculation.lines.empty()) {
            throw Error(ErrorKind::Syntax, "there is no formula");
        }
        Status status = Status::Done;
        for (const CalculatedLine& line : calculation.lines) {
            if (line.error) {
                const std::string message = Source{text}.located(line.error->what(), line.error->place());
                status = std::max(status, report(Error(line.error->kind(), message)));
            } else if (line.name.empty() || &line == &calculation.lines.back()) {
                status = std::max(status, show(line));
            }
        }
        return status;
    }

    [[nodiscard]] Status show(const CalculatedLine& line) const
    {
        if (line.isSizeless && !line.comparison) {
            return report(Error(ErrorKind::Domain, "the size of I cannot be told here; write eye(n)"));
        }
        const Matrix& value = line.comparison ? line.comparison->difference : *line.value;
        const bool differs = line.comparison && !value.isZero();
        const bool scalar = value.rows() == 1 && value.columns() == 1;
        if (options.json) {
            Json json{{"result", options.toJson(value)}, {"exceptions", toJson(line.exceptions)}};
            if (line.comparison) {
                json["equal"] = !differs;
            }
            printLine(toText(json));
            return differs ? Status::False : Status::Done;
        }
        if (scalar && options.to == MatrixFormat::Text) {
            printLine(options.toJson(value)[0][0].get<std::string>());
        } else {
            options.printMatrix(value);
        }
        if (line.comparison) {
            say(differs ? "the sides differ; this is the left less the right" : "the sides are equal; proved exactly");
        }
        sayExceptions(line.exceptions);
        return differs ? Status::False : Status::Done;
    }
};

} // namespace

void addCalc(Command& root)
{
    install<Calc>(root.add("calc", "Compute or compare formulas over matrices",
                           {"calc 'A*pinv(A)' --let 'A=[1 2; 2 4]'",
                            "calc 'limit(inv(A^T*A+t*I)*A^T, t, 0) == pinv(A)' --let 'A=[1 1; 0 0]'"}));
}

} // namespace grasp::cli
