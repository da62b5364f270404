#include "commands.h"
#include "matrix_options.h"

#include <grasp/linalg/subspaces.h>

namespace grasp::cli {
namespace {

struct Rref {
    MatrixOptions options;
    bool steps = false;

    void declare(Command& command)
    {
        options.declareInput(command);
        options.declareOutput(command);
        command.flag("--steps", "Show each row operation", steps);
    }

    [[nodiscard]] Status run() const
    {
        const Matrix matrix = options.read();
        const RowReduction reduction = reduceRows(matrix, steps ? SIZE_MAX : 0, options.control());
        const Exceptions exceptions = exceptionsOfReduction(matrix, options.control());
        if (!options.json) {
            printSteps(reduction.steps);
            options.printMatrix(reduction.matrix);
            sayExceptions(exceptions);
            return Status::Done;
        }
        Json json{{"result", options.toJson(reduction.matrix)},
                  {"rank", reduction.pivots.size()},
                  {"pivots", Json::array()},
                  {"exceptions", toJson(exceptions)}};
        for (const std::size_t column : reduction.pivots) {
            json["pivots"].push_back(column + 1);
        }
        if (steps) {
            json["steps"] = toJson(reduction.steps, options);
        }
        printLine(toText(json));
        return Status::Done;
    }
};

struct FourSubspaces {
    MatrixOptions options;

    void declare(Command& command)
    {
        options.declareInput(command);
        options.declareOutput(command);
    }

    [[nodiscard]] Status run() const
    {
        struct Space {
            std::string key;
            std::string title;
            std::optional<Matrix> basis;
        };
        const Matrix matrix = options.read();
        const Subspaces found = subspacesOf(matrix, options.control());
        const Exceptions exceptions = exceptionsOfReduction(matrix, options.control());
        const std::array spaces{Space{"column", "Column space", found.column}, Space{"row", "Row space", found.row},
                                Space{"null", "Null space", found.null},
                                Space{"left_null", "Left null space", found.leftNull}};
        if (options.json) {
            Json json;
            for (const Space& space : spaces) {
                json[space.key] = space.basis ? options.toJson(space.basis->transposed()) : Json::array();
            }
            json["rank"] = found.rank;
            json["exceptions"] = toJson(exceptions);
            printLine(toText(json));
            return Status::Done;
        }
        for (const Space& space : spaces) {
            printLine(space.title + (space.basis ? ", spanned by the columns of" : ": only the zero vector"));
            if (space.basis) {
                options.printMatrix(*space.basis);
            }
        }
        sayExceptions(exceptions);
        return Status::Done;
    }
};

} // namespace

void addSubspaces(Command& root)
{
    install<Rref>(root.add("rref", "The reduced row echelon form", {"rref '[1 2 1; 2 4 3; 3 6 4]' --steps"}));
    install<FourSubspaces>(
        root.add("subspaces", "Bases of the column, row, null and left null spaces", {"subspaces '[1 2; 2 4; 0 0]'"}));
}

} // namespace grasp::cli
