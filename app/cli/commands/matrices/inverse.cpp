#include "commands.h"
#include "matrix_options.h"

#include <grasp/expression/writing.h>
#include <grasp/linalg/interpolation.h>
#include <grasp/linalg/subspaces.h>

namespace grasp::cli {
namespace {

struct Invert {
    MatrixOptions options;
    KindOptions kind;
    InverseMethod method = InverseMethod::Auto;
    std::optional<std::string> points;
    bool steps = false;

    void declare(Command& command)
    {
        using enum InverseMethod;
        options.declareInput(command);
        options.declareOutput(command);
        kind.declare(command);
        command
            .choice<InverseMethod>("--method", "The algorithm; all give the same result", method,
                                   {{"auto", Auto},
                                    {"faddeev", Faddeev},
                                    {"interpolation", Interpolation},
                                    {"factorization", Factorization},
                                    {"greville", Greville}})
            .text("--points", "1,2,5", "With interpolation, the points to use first", points)
            .flag("--steps", "Show the working; with the method auto, that of faddeev", steps);
    }

    [[nodiscard]] Status run() const
    {
        const Matrix matrix = options.read();
        InverseOptions how = kind.resolve(options);
        if (kind.family) {
            return showFamily(matrix, how.control);
        }
        if (points && method != InverseMethod::Interpolation) {
            throw Error(ErrorKind::Syntax, "--points goes with --method interpolation");
        }
        if (points) {
            how.points = Source{*points, "--points"}.read([&] { return readPoints(*points); });
        }
        how.method = steps && method == InverseMethod::Auto ? InverseMethod::Faddeev : method;
        how.maxSteps = steps ? SIZE_MAX : 0;
        const Inverse inverse = invert(matrix, how);
        const Exceptions exceptions = exceptionsOfInverse(matrix, inverse, how.control);
        if (points && inverse.points != how.points) {
            std::string used;
            for (const Rational& point : inverse.points) {
                used += (used.empty() ? "" : ", ") + point.toString();
            }
            say("note: the points given do not determine the inverse, so these were used: " + used);
        }
        if (options.json) {
            printLine(toText(asJson(inverse, exceptions)));
            return Status::Done;
        }
        printSteps(inverse.steps);
        options.printMatrix(inverse.matrix);
        if (options.to == MatrixFormat::Text || !exceptions.factors.empty() || !exceptions.conditions.empty()) {
            const std::string index = inverse.index ? ", index " + std::to_string(*inverse.index) : "";
            const std::string where = exceptions.sentence.empty() ? "" : ", " + exceptions.sentence;
            say("rank " + std::to_string(inverse.rank) + index + "; proved exactly" + where);
        }
        return Status::Done;
    }

    [[nodiscard]] Status showFamily(const Matrix& matrix, const JobControl& control) const
    {
        if (steps || points || method != InverseMethod::Auto) {
            throw Error(ErrorKind::Syntax, "a family of inverses has no --method, --points or --steps");
        }
        const InverseFamily family = familyOfInverses(matrix, *kind.family, control);
        const Exceptions exceptions = exceptionsOfReduction(matrix, control);
        if (options.json) {
            printLine(toText({{"result", options.toJson(family.matrix)},
                              {"rank", family.rank},
                              {"parameters", family.parameters},
                              {"exceptions", toJson(exceptions)}}));
            return Status::Done;
        }
        options.printMatrix(family.matrix);
        say("rank " + std::to_string(family.rank) + "; free parameters: " + std::to_string(family.parameters.size()) +
            "; with all 0 it is the Moore–Penrose inverse");
        sayExceptions(exceptions);
        return Status::Done;
    }

    [[nodiscard]] Json asJson(const Inverse& inverse, const Exceptions& exceptions) const
    {
        Json json{{"result", options.toJson(inverse.matrix)}, {"rank", inverse.rank}};
        if (inverse.index) {
            json["index"] = *inverse.index;
        }
        json["denominator"] = toInfix(inverse.matrix.denominator());
        for (std::size_t r = 0; r < inverse.matrix.rows(); ++r) {
            for (std::size_t c = 0; c < inverse.matrix.columns(); ++c) {
                json["numerators"][r][c] = toInfix(inverse.matrix.numerator(r, c));
            }
        }
        json["poles"] = Json::array();
        for (const RealRoot& pole : exceptions.poles.value_or(std::vector<RealRoot>())) {
            json["poles"].push_back(pole.fraction() ? pole.fraction()->toString()
                                                    : pole.decimal(options.digits.value_or(17)).toString());
        }
        json["pole_factors"] = Json::array();
        for (const Expression& factor : exceptions.factors) {
            json["pole_factors"].push_back(toInfix(factor));
        }
        json["checks"] = toJson(inverse.checks);
        json["exceptions"] = toJson(exceptions);
        if (method == InverseMethod::Interpolation) {
            json["points"] = Json::array();
            std::ranges::transform(inverse.points, std::back_inserter(json["points"]), &Rational::toString);
            for (const Matrix& coefficient : coefficientMatrices(inverse.matrix).value_or(std::vector<Matrix>())) {
                json["coefficients"].push_back(options.toJson(coefficient));
            }
        }
        if (steps) {
            json["steps"] = toJson(inverse.steps, options);
        }
        return json;
    }
};

} // namespace

void addInverse(Command& root)
{
    install<Invert>(root.add("inverse", "An exact generalized inverse, proved against its defining equations",
                             {"inverse '[1 s; s 1; 1 1]'", "inverse gallery:index-two --kind drazin --steps",
                              "inverse '[1 2; 2 4]' --kind 1,3", "inverse data.csv --digits 6 --to csv"}));
}

} // namespace grasp::cli
