#include "commands.h"
#include "expression_options.h"
#include "precision_options.h"

#include <grasp/precision/error_analysis.h>
#include <grasp/precision/machine_polynomial.h>

namespace grasp::cli {

namespace {

MachinePolynomial inSystem(const Expression& expression, const Machine& machine)
{
    MachinePolynomial polynomial(expression, machine);
    if (polynomial.wasRounded()) {
        say("note: coefficients were rounded to the system");
    }
    return polynomial;
}

struct Poly {
    enum class Method : std::uint8_t { Exact, Horner, Plain };

    ExpressionOptions options;
    SystemOptions system;
    Bindings at;
    Method method = Method::Exact;
    bool expansion = false;

    void declare(Command& command)
    {
        options.declareInput(command);
        options.declareValues(command, at);
        system.declare(command);
        command
            .choice<Method>("--method", "exact rounds once; horner and plain round each operation", method,
                            {{"exact", Method::Exact}, {"horner", Method::Horner}, {"plain", Method::Plain}})
            .flag("--expansion", "Write the exact value, one term a line", expansion);
    }

    [[nodiscard]] Status run() const
    {
        if (expansion && method != Method::Exact) {
            throw Error(ErrorKind::Syntax, "--expansion goes with the exact method");
        }
        const Machine machine = system.machine();
        return options.answerAll([&](const Source& source) {
            const Expression expression = options.read(source);
            const MachinePolynomial polynomial = inSystem(expression, machine);
            const std::vector<std::string> names = expression.variables();
            const MachineNumber x = names.empty()
                                        ? MachineNumber()
                                        : evaluateIn(machine, ExpressionBuilder().variable(names[0]).finish(), at);
            if (method != Method::Exact) {
                return options.result(system.written(machine, method == Method::Horner ? polynomial.hornerValue(x)
                                                                                       : polynomial.plainValue(x)));
            }
            const Expansion value = polynomial.exactValue(x);
            return expansion ? expansionText(value, options.json)
                             : options.result(system.written(machine, value.rounded(machine)));
        });
    }
};

struct Roots {
    ExpressionOptions options;
    SystemOptions system;
    std::optional<std::size_t> digits;

    void declare(Command& command)
    {
        options.declareInput(command);
        command.number("--digits", "Significant digits, all proven; by default 17", digits, 1);
        system.declare(command, false);
    }

    [[nodiscard]] Status run() const
    {
        if (digits && system.system) {
            throw Error(ErrorKind::Syntax, "give only one of --digits and --system");
        }
        const std::string text = options.argument == "-" ? readText("-") : options.argument;
        const Source source{text};
        const Json roots = source.read(
            [&] { return system.system ? enclosed(options.read(source)) : inDigits(options.read(source)); });
        if (options.json) {
            printLine(toText({{"roots", roots}}));
            return Status::Done;
        }
        for (const Json& root : roots) {
            std::string line;
            for (const Json& field : root) {
                line += (line.empty() ? "" : " ") + (field.is_string() ? field.get<std::string>() : toText(field));
            }
            printLine(line);
        }
        if (roots.empty()) {
            say("there are no real roots");
        }
        return Status::Done;
    }

    [[nodiscard]] Json inDigits(const Expression& polynomial) const
    {
        Json roots = Json::array();
        for (const RealRoot& root : realRoots(polynomial)) {
            roots.push_back(
                {{"value", root.decimal(digits.value_or(17)).toString()}, {"multiplicity", root.multiplicity()}});
        }
        return roots;
    }

    [[nodiscard]] Json enclosed(const Expression& polynomial) const
    {
        const Machine machine = system.machine();
        Json roots = Json::array();
        for (const auto& [nearest, lower, upper, multiplicity] : inSystem(polynomial, machine).roots()) {
            roots.push_back({{"nearest", system.written(machine, nearest)},
                             {"lower", system.written(machine, lower)},
                             {"upper", system.written(machine, upper)},
                             {"multiplicity", multiplicity}});
        }
        return roots;
    }
};

} // namespace

void addPoly(Command& root)
{
    install<Poly>(root.add("poly", "A polynomial's value in a floating-point system",
                           {"poly '(x-1)^7' --at x=1.01 --system single --method horner"}));
    install<Roots>(root.add("roots", "The real roots of a polynomial, with multiplicities",
                            {"roots 'x^3-2x' --digits 30", "roots 'x^2-2' --system single"}));
}

} // namespace grasp::cli
