#include "commands.h"
#include "matrix_options.h"

#include <grasp/linalg/solve.h>

namespace grasp::cli {
namespace {

struct Solve {
    MatrixOptions options;
    std::string rightSide;

    void declare(Command& command)
    {
        options.declareInput(command);
        command.argument("RHS", "The right side, in any form that MATRIX takes", rightSide);
        options.declareOutput(command);
    }

    [[nodiscard]] Status run() const
    {
        const Matrix matrix = options.read();
        const Solution solution = solve(matrix, options.read(rightSide), options.control());
        const auto kind = static_cast<std::size_t>(solution.solvability);
        if (options.json) {
            printLine(toText({{"result", options.toJson(solution.x)},
                              {"solutions", std::array{"one", "many", "none"}[kind]},
                              {"residual", options.toJson(solution.residual)},
                              {"null_space", solution.nullSpace ? options.toJson(*solution.nullSpace) : Json()}}));
            return Status::Done;
        }
        printLine(options.write(solution.x));
        say(std::array{"this is the only solution",
                       "this is the shortest of many solutions; --json gives the null space",
                       "no solution exists; this is the shortest vector with the least residual"}[kind]);
        return Status::Done;
    }
};

} // namespace

void addSolve(Command& root)
{
    install<Solve>(
        root.add("solve", "The minimum-norm least-squares solution of Ax = b", {"solve '[1 1; 1 1]' '[0; 2]'"}));
}

} // namespace grasp::cli
