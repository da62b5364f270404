#include "jobs/job_runner.h"
#include "scene/parts/compose.h"
#include "scene/parts/math.h"
#include "scene/parts/text.h"
#include "scene/typeset/expression_layout.h"
#include "scene/typeset/strings.h"
#include "sheets/derivative/derivative.h"

#include <set>

namespace grasp::ui {

namespace {

struct Partials {
    std::vector<std::string> variables;
    /// With one function, its row is the gradient.
    Grid<Expression> jacobian;
    Grid<Expression> hessian;
};

Partials partialsOf(const Derivation& derivation, const QString& others, const JobControl& control)
{
    constexpr std::size_t mostVariables = 8;
    constexpr Index mostElements = 300;
    const ReadOptions how{Notation::Infix, derivation.reading.names, derivation.rules.arities()};
    std::vector<Expression> functions{derivation.function()};
    for (const QString& text : others.split(';')) {
        if (!text.trimmed().isEmpty()) {
            functions.push_back(
                readField("the further functions", [&] { return read(text.toStdString(), how).expression; }));
        }
    }
    std::set<std::string> names{derivation.variables.begin(), derivation.variables.end()};
    Index elements = 0;
    for (const Expression& function : functions) {
        std::ranges::copy(function.variables(), std::inserter(names, names.end()));
        elements += function.size();
    }
    const bool chosen = std::set(derivation.variables.begin(), derivation.variables.end()).size() > 1;
    const std::vector<std::string> variables = chosen ? derivation.variables : std::vector(names.begin(), names.end());
    if (variables.size() > mostVariables || elements > mostElements) {
        throw Error(ErrorKind::Limit, "these matrices are shown for up to 8 variables and 300 elements");
    }
    const DerivativeOptions options{.rules = derivation.rules, .control = control};
    return {variables, jacobian(functions, variables, options), hessian(functions[0], variables, options)};
}

Scene partialsMatrix(const QString& title, const QString& name, const Grid<Expression>& entries)
{
    const Scene matrix = scene::math(Formula::label(name + '=') + printedMatrix(entries));
    return scene::titled(title, matrix.scaled(0.7, 1.2).aligned(Qt::AlignLeft).named(title));
}

} // namespace

Frames partialsPanel(const Shared<Derivation>& derivation, const QString& others, const JobControl& control)
{
    const Partials partials = partialsOf(*derivation, others, control);
    Formula variables;
    for (const std::string& name : partials.variables) {
        variables += (variables.isEmpty() ? Formula() : Formula::text(u",") + Formula::gap(0.3)) + typesetName(name);
    }
    const bool single = partials.jacobian.rows() == 1;
    const Scene order =
        scene::paragraph({scene::Run::muted(tr("The columns are by ")), scene::Run::math(variables.scaled(0.8))});
    return scene::column(
               {order, partialsMatrix(single ? tr("Gradient") : tr("Jacobian"), single ? "∇f" : "J", partials.jacobian),
                partialsMatrix(single ? tr("Hessian") : tr("Hessian of the first function"), "H", partials.hessian)},
               12)
        .aligned(Qt::AlignTop | Qt::AlignLeft);
}

std::vector<Destination> partialsDestinations(const Derivation& derivation, const QString& others)
{
    const auto toInverse = [](const QString& name, const Grid<Expression>& entries) {
        return Destination{name, "inverse", {{"cells", cellsToJson(entries)}, {"names", "words"}}};
    };
    try {
        const Partials partials = partialsOf(derivation, others, {});
        const bool single = partials.jacobian.rows() == 1;
        return {toInverse(single ? tr("Inverse, of the gradient") : tr("Inverse, of the Jacobian"), partials.jacobian),
                toInverse(tr("Inverse, of the Hessian"), partials.hessian)};
    } catch (const Error&) {
        return {};
    }
}

} // namespace grasp::ui
