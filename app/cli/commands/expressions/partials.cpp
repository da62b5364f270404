#include "commands.h"
#include "expression_options.h"

#include <grasp/linalg/matrix_text.h>

#include <set>

namespace grasp::cli {
namespace {

enum class Shape : std::uint8_t { Gradient, Jacobian, Hessian };

std::vector<std::string> variablesOf(std::span<const Expression> functions)
{
    std::set<std::string> all;
    for (const Expression& function : functions) {
        const std::vector<std::string> names = function.variables();
        all.insert(names.begin(), names.end());
    }
    return {all.begin(), all.end()};
}

void sayWhichAreAbsent(std::span<const Expression> functions, std::span<const std::string> variables)
{
    const std::vector<std::string> all = variablesOf(functions);
    for (const std::string& name : variables) {
        const auto holdsIt = [&](const Expression& function) {
            return std::ranges::binary_search(all, variableIn(function, name));
        };
        if (std::ranges::none_of(functions, holdsIt)) {
            say("warning: " + name + " does not occur, so every derivative by it is 0");
        }
    }
}

template <Shape Wanted>
struct Partials {
    ExpressionOptions options;
    DifferentiationOptions how;
    MatrixFormat to = MatrixFormat::Csv;
    std::vector<std::string> more;

    void declare(Command& command)
    {
        using enum MatrixFormat;
        options.declareInput(command);
        if (Wanted == Shape::Jacobian) {
            command.list("MORE", "", "Further functions, one for each further row",
                         [this](const std::string& text) { more.push_back(text); });
        }
        how.declare(command, "those in a leading f(x,y) =, or else all of them in alphabetical order");
        command.choice<MatrixFormat>(
            "--to", "How to write the matrix; by default csv", to,
            {{"text", Text}, {"csv", Csv}, {"latex", Latex}, {"matlab", Matlab}, {"python", Python}});
    }

    Status run()
    {
        how.load(options.style.arities);
        return options.answerAll([this](const Source& source) {
            const Reading first = options.readAsTyped(source, true);
            std::vector functions{carriedOut(first, source, how.engine)};
            for (const std::string& text : more) {
                functions.push_back(Source{text}.read([&] { return options.read({text}); }));
            }
            unifySubscripts(functions);
            const std::vector<std::string> variables =
                how.variables(first.parameters.empty() ? variablesOf(functions) : first.parameters);
            if (Wanted != Shape::Jacobian) {
                sayWarnings(source, derivativeWarnings(first, variables), first.names);
            } else {
                sayWhichAreAbsent(functions, variables);
            }
            const Grid<Expression> matrix = Wanted == Shape::Hessian ? hessian(functions[0], variables, how.engine)
                                                                     : jacobian(functions, variables, how.engine);
            if (!options.json) {
                return write(matrix, to);
            }
            Json rows;
            for (std::size_t k = 0; k < matrix.values().size(); ++k) {
                rows[k / matrix.columns()].push_back(toInfix(matrix.values()[k]));
            }
            return toText({{"result", Wanted == Shape::Gradient ? rows[0] : rows}, {"variables", variables}});
        });
    }
};

} // namespace

void addPartials(Command& root)
{
    install<Partials<Shape::Gradient>>(
        root.add("gradient", "The first partial derivatives, in one row", {"gradient 'x^2*y+z'"}));
    install<Partials<Shape::Jacobian>>(root.add("jacobian", "The gradients of several functions, one a row",
                                                {"jacobian 'r*cos(t)' 'r*sin(t)' --by r,t --to text"}));
    install<Partials<Shape::Hessian>>(
        root.add("hessian", "The matrix of second partial derivatives", {"hessian 'x^2*y^3' --to latex"}));
}

} // namespace grasp::cli
