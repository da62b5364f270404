// How the inverse is found.

#include "scene/parts/compose.h"
#include "scene/parts/math.h"
#include "scene/parts/text.h"
#include "scene/typeset/strings.h"
#include "sheets/inverse/panels/panels.h"

#include <grasp/linalg/arithmetic.h>
#include <grasp/linalg/interpolation.h>
#include <grasp/linalg/subspaces.h>

namespace grasp::ui {

namespace {

constexpr std::size_t mostMatrixSteps = 200;

/// X = X₀ + X₁s + …, with each matrix.
Scene coefficientsScene(const std::vector<Matrix>& coefficients, const QString& variable)
{
    QString sum = "X=X_0";
    std::vector<std::pair<QString, Matrix>> named{{"X_0", coefficients[0]}};
    for (std::size_t k = 1; k < coefficients.size(); ++k) {
        named.emplace_back(QString("X_{%1}").arg(k), coefficients[k]);
        sum += '+' + named.back().first + variable + (k > 1 ? QString("^{%1}").arg(k) : QString());
    }
    return scene::column({scene::math(Formula::label(sum)), {scene::matrices(std::move(named)), 1}});
}

} // namespace

void requireFewEntries(const Matrix& matrix)
{
    constexpr std::size_t mostEntries = 256;
    if (matrix.rows() * matrix.columns() > mostEntries) {
        throw Error(ErrorKind::Limit,
                    tr("this is shown for matrices of up to %1 entries").arg(mostEntries).toStdString());
    }
}

Frames inverseStepsPanel(const Shared<Inversion>& inversion, const JobControl& control)
{
    requireFewEntries(inversion->matrix);
    InverseOptions options = inversion->optionsWith(control);
    // The fastest method has no steps to show.
    options.method = options.method == InverseMethod::Auto ? InverseMethod::Faddeev : options.method;
    options.maxSteps = mostMatrixSteps;
    return scene::matrixSteps(invert(inversion->matrix, options).steps);
}

Frames reductionPanel(const Shared<Inversion>& inversion, const JobControl& control)
{
    requireFewEntries(inversion->matrix);
    RowReduction reduction = reduceRows(inversion->matrix, mostMatrixSteps, control);
    const QString sentence = tr("the number of pivots is the rank, %1.").arg(reduction.pivots.size()) +
                             scopeSentence(exceptionsOfReduction(inversion->matrix, control));
    reduction.steps.push_back(
        {tr("Reduced form").toStdString(), sentence.chopped(1).toStdString(), {{"R", reduction.matrix}}});
    return scene::matrixSteps(std::move(reduction.steps), MatrixStyle::Entries);
}

Frames publishedInterpolationPanel(const Shared<Inversion>& inversion, const JobControl& control)
{
    constexpr std::size_t mostPoints = 8;
    const Matrix& a = inversion->matrix;
    requireFewEntries(a);
    InverseOptions options = inversion->optionsWith(control);
    if (options.points.empty()) {
        options.points = {1, 2};
    }
    options.points.resize(std::min(options.points.size(), mostPoints));
    const Matrix x = interpolateAsPublished(a, options);
    const CandidateCheck found = checkCandidate(a, x, options);

    QStringList points;
    for (const Rational& point : options.points) {
        points += readableNumber(point.toString());
    }
    const QString variable = spokenName(a.variables()[0]);
    const QString verdict =
        found.allHold() ? tr("The inverse is a polynomial of this degree, so the result is right.")
                        : tr("The inverse is no polynomial of this degree, so between the points the result is wrong.");
    const QString method =
        tr("The thesis interpolates the inverse itself, here from %1 = %2.").arg(variable, points.join(", "));
    return scene::column({{coefficientsScene(coefficientMatrices(x).value(), variable).named(tr("Interpolant")), 1},
                          scene::withHeight(34, checksOf(found.checks).scaled(0.6, 0.95)),
                          scene::sentence(method + ' ' + verdict, Qt::AlignHCenter)});
}

} // namespace grasp::ui
