#include "commands.h"
#include "matrix_options.h"

#include <grasp/expression/writing.h>
#include <grasp/linalg/solve.h>

namespace grasp::cli {
namespace {

struct ShowMatrix {
    MatrixOptions options;

    void declare(Command& command)
    {
        options.declareInput(command);
        options.declareOutput(command);
    }

    [[nodiscard]] Status run() const
    {
        const Matrix matrix = options.read();
        const Exceptions exceptions = exceptionsOfEntries({&matrix, 1}, options.control());
        if (options.json) {
            printLine(toText({{"result", options.toJson(matrix)},
                              {"variables", matrix.variables()},
                              {"exceptions", toJson(exceptions)}}));
        } else {
            options.printMatrix(matrix);
            sayExceptions(exceptions);
        }
        return Status::Done;
    }
};

struct Rank {
    MatrixOptions options;

    void declare(Command& command) { options.declareInput(command); }

    [[nodiscard]] Status run() const
    {
        const Matrix matrix = options.read();
        const std::size_t value = rank(matrix, options.control());
        printProperty(value, exceptionsOfRank(matrix, options.control()), options.json);
        return Status::Done;
    }
};

struct Determinant {
    MatrixOptions options;

    void declare(Command& command) { options.declareInput(command); }

    [[nodiscard]] Status run() const
    {
        const Matrix matrix = options.read();
        const std::string value = toInfix(determinant(matrix, options.control()));
        printProperty(value, exceptionsOfEntries({&matrix, 1}, options.control()), options.json);
        return Status::Done;
    }
};

} // namespace

void addMatrix(Command& root)
{
    install<ShowMatrix>(root.add("matrix", "Write a matrix as it was read, in any format",
                                 {"matrix data.csv --to latex", "matrix gallery:zielke-f"}));
    install<Rank>(root.add("rank", "The exact rank", {"rank '[1 s; s 1]' --at s=1"}));
    install<Determinant>(root.add("det", "The exact determinant", {"det gallery:hilbert:4"}));
}

} // namespace grasp::cli
