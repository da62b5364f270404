#include "scene/parts/compose.h"
#include "scene/parts/math.h"
#include "scene/parts/text.h"
#include "scene/typeset/strings.h"
#include "sheets/inverse/panels/panels.h"

#include <grasp/linalg/arithmetic.h>
#include <grasp/numbers/decimal.h>

namespace grasp::ui {

namespace {

std::vector<QVector3D> columnsOf(const Matrix& matrix)
{
    std::vector<QVector3D> columns(matrix.columns());
    const Matrix numbers = matrix.isNumeric() ? matrix : roundedMatrix(matrix);
    for (std::size_t r = 0; r < matrix.rows(); ++r) {
        for (std::size_t c = 0; c < matrix.columns(); ++c) {
            columns[c][static_cast<int>(r)] =
                static_cast<float>(std::clamp(numbers.fraction(r, c)->toDouble(), -1e15, 1e15));
        }
    }
    return columns;
}

/// The tip is rounded to tenths.
Change moveRightSide(std::size_t dimensions, const QVector3D& tip, SpaceViewpoint viewpoint)
{
    const Cells cells = Cells::generate(dimensions, 1, [&](std::size_t r, std::size_t) {
        return toDecimal(Rational(qRound64(10.0 * tip[static_cast<int>(r)]), 10), 20).toString();
    });
    return Change([cells, viewpoint](InverseState& state) {
               state.setRightSide(cells);
               state.rightSidesView = viewpoint;
           })
        .merging();
}

} // namespace

Frames geometryPanel(const Shared<Inversion>& inversion, const MatrixInput& rightSide, const VariableValues& values,
                     SpaceViewpoint rightSidesView, SpaceViewpoint solutionsView, const JobControl& control)
{
    const Matrix a = inversion->matrixAt(values);
    const Cells& cells = *rightSide.cells;
    const bool fits = cells.rows() == a.rows() && cells.columns() == 1 && !cells(0, 0).empty();
    const Matrix b = fits ? rightSide.read(inversion->names, control) : Matrix::fromCells(exampleRightSide(a.rows()));
    if (!b.isNumeric() || b.isComplex()) {
        throw Error(ErrorKind::Domain, "the geometry needs a right side of real numbers");
    }
    const Weights weights = inversion->weights();
    const Solution solution = solveWeighted(a, b, weights, control);
    if (solution.x.isComplex()) {
        throw Error(ErrorKind::Domain, "the geometry needs real weights");
    }
    const QVector3D x = columnsOf(solution.x)[0];

    Space rightSides{.dimensions = a.rows(), .viewpoint = rightSidesView};
    rightSides.flats.push_back({{}, columnsOf(a), 0});
    rightSides.arrows.push_back({columnsOf(a * solution.x)[0], "Ax", 0});
    rightSides.arrows.push_back({columnsOf(b)[0], "b", 1});
    rightSides.turned = [](SpaceViewpoint viewpoint) { return assign(&InverseState::rightSidesView, viewpoint); };
    rightSides.dragged = std::bind_front(moveRightSide, a.rows());

    Space solutions{.dimensions = a.columns(), .viewpoint = solutionsView};
    // The shortest solutions fill the range of the inverse, which weights turn away from the row space.
    const Matrix shortest = solveWeighted(a, identityOf(a.rows()), weights, control).x;
    solutions.flats.push_back({{}, columnsOf(shortest), 0});
    solutions.flats.push_back({x, solution.nullSpace ? columnsOf(*solution.nullSpace) : std::vector<QVector3D>(), 2});
    solutions.arrows.push_back({x, "x", 2});
    solutions.turned = [](SpaceViewpoint viewpoint) { return assign(&InverseState::solutionsView, viewpoint); };

    const QString title = weights.columns ? tr("The shortest solutions by N, and all x with the least residual")
                                          : tr("The row space, and all x with the least residual");
    const Scene numbers = scene::mathLines({scene::math(equated("b", b, MatrixStyle::Decimals)),
                                            scene::math(equated("x", solution.x, MatrixStyle::Decimals))})
                              .scaled(0.6, 0.9);
    const Scene spaces = scene::row({{scene::titled(tr("The range of A, and a movable b"),
                                                    spaceScene(rightSides).named(tr("Range and projection"))),
                                      5},
                                     {scene::titled(title, spaceScene(solutions).named(tr("Solutions"))), 4},
                                     {numbers, 4}});
    return Frame{.scene = scene::column({{spaces, 1}, variableSliders(*inversion, values)}), .standsAlone = true};
}

} // namespace grasp::ui
