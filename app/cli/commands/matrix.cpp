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
        if (options.json) {
            printLine(toText({{"result", options.toJson(matrix)}, {"variables", matrix.variables()}}));
        } else {
            options.printMatrix(matrix);
        }
        return Status::Done;
    }
};

template <auto Compute>
struct MatrixProperty {
    MatrixOptions options;

    void declare(Command& command) { options.declareInput(command); }

    [[nodiscard]] Status run() const
    {
        const Json value = Compute(options.read(), options.control());
        const std::string plain = value.is_string() ? value.get<std::string>() : toText(value);
        printLine(options.json ? toText({{"result", value}}) : plain);
        return Status::Done;
    }
};

std::string determinantText(const Matrix& matrix, const JobControl& control)
{
    return toInfix(determinant(matrix, control));
}

} // namespace

void addMatrix(Command& root)
{
    install<ShowMatrix>(root.add("matrix", "Write a matrix as it was read, in any format",
                                 {"matrix data.csv --to latex", "matrix gallery:zielke-f"}));
    install<MatrixProperty<rank>>(root.add("rank", "The exact rank", {"rank '[1 s; s 1]' --at s=1"}));
    install<MatrixProperty<determinantText>>(root.add("det", "The exact determinant", {"det gallery:hilbert:4"}));
}

} // namespace grasp::cli
