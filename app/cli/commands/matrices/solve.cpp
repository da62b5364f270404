#include "commands.h"
#include "matrix_options.h"
#include "precision_options.h"

#include <grasp/linalg/linear_systems.h>
#include <grasp/linalg/solve.h>

namespace grasp::cli {

namespace {

struct SolvabilityWords {
    std::string count;
    std::string sentence;
};

SolvabilityWords wordsFor(const Solution& solution)
{
    switch (solution.solvability) {
    case Solvability::Unique: return {"one", "this is the only solution"};
    case Solvability::None: return {"none", "no solution exists; this is the shortest vector with the least residual"};
    case Solvability::Many: break;
    }
    const std::string nullSpace = solution.nullSpace
                                      ? "--json gives the null space"
                                      : "the null space has dimension " + std::to_string(solution.nullity);
    return {"many", "this is the shortest of many solutions; " + nullSpace};
}

struct Solve {
    enum class Method : std::uint8_t { Bareiss, DivisionFree, Modular, Iteration, Auto };

    MatrixOptions options;
    SystemOptions system;
    KindOptions weights;
    std::string rightSide;
    Method method = Method::Auto;
    bool steps = false;
    bool expansion = false;

    void declare(Command& command)
    {
        using enum Method;
        options.declareInput(command);
        command.argument("RHS", "The right side, in any form that MATRIX takes", rightSide)
            .choice<Method>("--method", "All but auto need a regular matrix of real numbers", method,
                            {{"auto", Auto},
                             {"bareiss", Bareiss},
                             {"division-free", DivisionFree},
                             {"modular", Modular},
                             {"iteration", Iteration}})
            .flag("--steps", "With bareiss, show each pivot", steps)
            .flag("--expansion",
                  "With bareiss, work on expansions in the system, and write D and each Di as their terms", expansion);
        options.declareOutput(command);
        system.declare(command);
        weights.declareWeights(command);
    }

    [[nodiscard]] Status run() const
    {
        if ((steps || expansion) && method != Method::Bareiss) {
            throw Error(ErrorKind::Syntax, "--steps and --expansion go with --method bareiss");
        }
        if ((system.system || system.rounding) && !expansion && method != Method::Iteration) {
            throw Error(
                ErrorKind::Syntax,
                "--system and --rounding go with --method iteration or --expansion; the other methods are exact");
        }
        if ((weights.rowWeights || weights.columnWeights) && method != Method::Auto) {
            throw Error(ErrorKind::Syntax, "weights go with --method auto; a regular system needs none");
        }
        const Matrix matrix = options.read();
        const Matrix b = options.read(rightSide);
        switch (method) {
        case Method::Auto: leastSquares(matrix, b); break;
        case Method::Iteration: iterate(matrix, b); break;
        case Method::DivisionFree: eliminate(matrix, b, EliminationMethod::DivisionFree); break;
        case Method::Modular: eliminate(matrix, b, EliminationMethod::Modular); break;
        case Method::Bareiss:
            if (expansion) {
                onExpansions(matrix, b);
            } else {
                eliminate(matrix, b, EliminationMethod::Bareiss);
            }
            break;
        }
        return Status::Done;
    }

    void show(const Matrix& x, const Json& others, const std::string& sentence, const Exceptions& exceptions) const
    {
        if (options.json) {
            Json json{{"result", options.toJson(x)}};
            json.update(others);
            json["exceptions"] = toJson(exceptions);
            printLine(toText(json));
        } else {
            options.printMatrix(x);
            say(exceptions.sentence.empty() ? sentence : exceptions.sentence + ", " + sentence);
        }
    }

    void leastSquares(const Matrix& matrix, const Matrix& b) const
    {
        const InverseOptions how = weights.resolve(options);
        const Solution solution = solveWeighted(matrix, b, {how.rowWeights, how.columnWeights}, how.control);
        const SolvabilityWords words = wordsFor(solution);
        Json others{{"solutions", words.count}};
        if (options.json) {
            others["residual"] = options.toJson(solution.residual);
            others["null_space"] = solution.nullSpace ? options.toJson(*solution.nullSpace) : Json();
            others["nullity"] = solution.nullity;
        }
        show(solution.x, others, words.sentence, solution.exceptions);
    }

    void eliminate(const Matrix& matrix, const Matrix& b, EliminationMethod how) const
    {
        const CramerSolution solution = solveExactly(matrix, b, how, steps ? SIZE_MAX : 0, options.control());
        Json others{{"solutions", "one"}};
        if (method != Method::DivisionFree) {
            others["determinant"] = solution.determinant.toString();
            others["numerators"] = Json::array();
            std::ranges::transform(solution.numerators, std::back_inserter(others["numerators"]), &Rational::toString);
        }
        if (steps && options.json) {
            others["steps"] = toJson(solution.steps, options);
        } else if (steps) {
            printSteps(solution.steps);
        }
        show(solution.x, others, "this is the only solution", exceptionsOfEntries(std::array{matrix, b}));
    }

    void onExpansions(const Matrix& matrix, const Matrix& b) const
    {
        std::size_t k = 0;
        for (const Expansion& determinant :
             cramerOnExpansions(matrix, b, system.machine().system(), options.control())) {
            std::string terms = expansionText(determinant, options.json);
            std::ranges::replace(terms, '\n', ' ');
            printLine((options.json ? "" : "D" + (k == 0 ? "" : std::to_string(k)) + " ") + terms);
            ++k;
        }
        if (const Integer factor = factorForExpansions(matrix, b, system.machine().system()); factor != 1) {
            say("note: all are multiplied by " + factor.toString() +
                ", since no expansion holds the entries’ fractions");
        }
        sayExceptions(exceptionsOfEntries(std::array{matrix, b}));
    }

    void iterate(const Matrix& matrix, const Matrix& b) const
    {
        constexpr std::int64_t spareDigits = 5;
        const bool byDigits = options.digits && !system.system;
        const Machine machine =
            byDigits
                ? Machine({10,
                           static_cast<std::int64_t>(std::min<std::size_t>(*options.digits, INT32_MAX)) + spareDigits,
                           std::nullopt, false})
                : system.machine();
        const IterativeSolution solution = solveByIteration(matrix, b, machine, options.control());
        Grid<std::string> cells(solution.x.size(), 1);
        Rational printingError;
        for (std::size_t k = 0; k < solution.x.size(); ++k) {
            const Rational value = machine.valueOf(solution.x[k]);
            cells(k, 0) =
                options.digits ? toDecimal(value, *options.digits).toString() : system.written(machine, solution.x[k]);
            printingError = std::max(printingError, abs(*Rational::parse(cells(k, 0)) - value));
        }
        const Machine upwards({10, 2, std::nullopt, false}, {Rounding::Mode::Up});
        const std::string bound = upwards.shortest(upwards.round(solution.errorBound + printingError));
        Solve decimal = *this;
        decimal.options.digits =
            options.digits.value_or(std::ranges::max(cells.values(), {}, &std::string::size).size());
        decimal.show(Matrix::fromCells(cells),
                     {{"solutions", "one"}, {"iterations", solution.iterations}, {"error_bound", bound}},
                     "there is one solution; after " + std::to_string(solution.iterations) +
                         " iterations no component is off by more than " + bound,
                     exceptionsOfEntries(std::array{matrix, b}));
    }
};

} // namespace

void addSolve(Command& root)
{
    install<Solve>(root.add("solve", "The minimum-norm least-squares solution of Ax = b",
                            {"solve '[1 1; 1 1]' '[0; 2]'", "solve '[2 1; 1 3]' '[1; 2]' --method bareiss --steps",
                             "solve '[4 1; 1 3]' '[1; 2]' --method iteration --digits 30"}));
}

} // namespace grasp::cli
