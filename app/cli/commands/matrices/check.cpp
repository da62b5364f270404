#include "commands.h"
#include "matrix_options.h"

namespace grasp::cli {
namespace {

struct Check {
    MatrixOptions options;
    KindOptions kind;
    std::string candidate;

    void declare(Command& command)
    {
        options.declareInput(command);
        command.argument("CANDIDATE", "The supposed inverse, in any form that MATRIX takes", candidate);
        kind.declare(command);
    }

    [[nodiscard]] Status run() const
    {
        const Matrix matrix = options.read();
        const CandidateCheck result = checkCandidate(matrix, options.read(candidate), kind.resolve(options));
        if (options.json) {
            printLine(toText({{"checks", toJson(result.checks)},
                              {"verdict", result.verdict},
                              {"exceptions", toJson(result.exceptions)}}));
        } else {
            for (const EquationCheck& check : result.checks) {
                printLine((check.holds ? "holds  " : "fails  ") + check.left + " = " + check.right);
            }
            printLine("X is " + result.verdict);
            sayExceptions(result.exceptions);
        }
        const auto holds = [&](std::size_t equation) { return result.checks[equation - 1].holds; };
        const std::optional<PenroseSet>& wanted = kind.family;
        const bool isOfKind = wanted ? holds(1) && (!wanted->second || holds(2)) && (!wanted->third || holds(3)) &&
                                           (!wanted->fourth || holds(4))
                                     : result.allHold();
        return isOfKind ? Status::Done : Status::False;
    }
};

} // namespace

void addCheck(Command& root)
{
    install<Check>(root.add("check", "Say which defining equations a candidate inverse satisfies",
                            {"check '[1 1; 1 1]' '[1 0; 0 0]'"}));
}

} // namespace grasp::cli
