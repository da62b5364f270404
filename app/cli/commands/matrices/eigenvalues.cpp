#include "commands.h"
#include "matrix_options.h"
#include "precision_options.h"

#include <grasp/expression/reading.h>
#include <grasp/expression/writing.h>
#include <grasp/linalg/decompositions.h>

namespace grasp::cli {

namespace {

Json rowsOf(const Grid<Expression>& entries)
{
    Json rows = Json::array();
    for (std::size_t r = 0; r < entries.rows(); ++r) {
        rows.push_back(Json::array());
        for (const Expression& entry : entries.row(r)) {
            rows.back().push_back(toInfix(entry));
        }
    }
    return rows;
}

struct Charpoly {
    MatrixOptions options;
    std::optional<std::string> variable;

    void declare(Command& command)
    {
        options.declareInput(command);
        command.text("--variable", "NAME", "The polynomial's variable; by default t", variable);
    }

    [[nodiscard]] Status run() const
    {
        const auto name = variableName(variable.value_or("t"));
        if (!name) {
            Command::refuseValue("--variable", *variable, "a variable’s name");
        }
        const Matrix matrix = options.read();
        const std::string polynomial = toInfix(characteristicPolynomial(matrix, *name, options.control()));
        printProperty(polynomial, exceptionsOfEntries({&matrix, 1}, options.control()), options.json);
        return Status::Done;
    }
};

struct Eigenvalues {
    MatrixOptions options;
    std::optional<std::size_t> digits;
    bool vectors = false;

    void declare(Command& command)
    {
        options.declareInput(command);
        command.number("--digits", "Significant digits, all proven; by default 17", digits, 1)
            .flag("--vectors",
                  "Add a basis of each eigenspace: in closed form where it has one, unless --digits is given", vectors);
    }

    [[nodiscard]] std::vector<Eigenspace> spacesOf(const Matrix& matrix) const
    {
        if (vectors) {
            return eigenspaces(matrix, {digits.value_or(17), !digits, options.control()});
        }
        std::vector<Eigenspace> spaces;
        for (Eigenvalue& value : eigenvalues(matrix, digits.value_or(17), options.control())) {
            spaces.push_back({std::move(value), {}});
        }
        return spaces;
    }

    [[nodiscard]] Status run() const
    {
        const Matrix matrix = options.read();
        const std::vector<Eigenspace> spaces = spacesOf(matrix);
        const Exceptions exceptions = exceptionsOfEntries({&matrix, 1}, options.control());
        if (!options.json) {
            for (const auto& [value, basis] : spaces) {
                printLine(value.toString() + " " + std::to_string(value.multiplicity));
                if (vectors) {
                    printLine(write(basis, MatrixFormat::Text));
                }
            }
            sayExceptions(exceptions);
            return Status::Done;
        }
        Json list = Json::array();
        for (const auto& [value, basis] : spaces) {
            list.push_back({{"real", value.real.toString()},
                            {"imaginary", value.imaginary.toString()},
                            {"multiplicity", value.multiplicity},
                            {"exact", value.exact ? Json(toInfix(*value.exact)) : Json()}});
            if (vectors) {
                list.back()["vectors"] = rowsOf(basis.transposed());
            }
        }
        printLine(toText({{"eigenvalues", list}, {"exceptions", toJson(exceptions)}}));
        return Status::Done;
    }
};

struct Svd {
    MatrixOptions options;

    void declare(Command& command)
    {
        options.declareInput(command);
        command.number("--digits", "Write all numbers as decimals; by default only those without a closed form, to 17",
                       options.digits, 1);
    }

    [[nodiscard]] Status run() const
    {
        const auto [u, values, v, exact] =
            singularValues(options.read(), {options.digits.value_or(17), !options.digits, options.control()});
        const auto row = Grid<Expression>::generate(1, values.size(),
                                                    [&all = values](std::size_t, std::size_t k) { return all[k]; });
        if (options.json) {
            printLine(
                toText({{"u", rowsOf(u)}, {"singular_values", rowsOf(row)[0]}, {"v", rowsOf(v)}, {"exact", exact}}));
        } else if (values.empty()) {
            say("the matrix is zero, so it has no singular value above 0");
        } else {
            printLine("U =\n" + write(u, MatrixFormat::Text));
            printLine("Singular values =\n" + write(row, MatrixFormat::Text));
            printLine("V =\n" + write(v, MatrixFormat::Text));
        }
        return Status::Done;
    }
};

} // namespace

void addEigenvalues(Command& root)
{
    install<Charpoly>(
        root.add("charpoly", "The characteristic polynomial, by Krylov's method", {"charpoly '[1 2; 3 4]'"}));
    install<Eigenvalues>(root.add("eigenvalues", "Proven eigenvalues, each with its multiplicity",
                                  {"eigenvalues '[0 1; -2 1]' --digits 30", "eigenvalues '[2 1; 1 2]' --vectors"}));
    install<Svd>(root.add("svd", "The compact singular value decomposition", {"svd '[3 0; 4 5]'"}));
}

} // namespace grasp::cli
