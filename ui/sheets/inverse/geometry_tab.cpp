#include "sheets/inverse/inverse_tab.h"
#include "sheets/inverse/space_view.h"
#include "sheets/matrix_editor.h"

#include <grasp/linalg/solve.h>

#include <QCoreApplication>

namespace grasp::ui {

namespace {

std::vector<QVector3D> columnsOf(const Matrix& matrix)
{
    std::vector<QVector3D> columns(matrix.columns());
    for (std::size_t k = 0; k < matrix.rows() * matrix.columns(); ++k) {
        const double value = matrix.fraction(k / matrix.columns(), k % matrix.columns())->toDouble();
        columns[k % matrix.columns()][static_cast<int>(k / matrix.columns())] =
            static_cast<float>(std::clamp(value, -1e15, 1e15));
    }
    return columns;
}

/// Drag b, and watch its projection on the range and the least-norm solution.
class GeometryTab : public InverseTab {
    Q_DECLARE_TR_FUNCTIONS(GeometryTab)

public:
    explicit GeometryTab(Sheet& sheet) : InverseTab(sheet, {"b", "at"})
    {
        values_->setScaleRange(0.6, 1);
        setLayout(
            row({{column({headingLabel(tr("Drag b. The range of A is shaded.")), {target_, 1}}), 4},
                 {column({headingLabel(tr("The row space, and all x with the least residual")), {source_, 1}}), 4},
                 {values_, 2}}));
        connect(runner(), &JobRunner::failed, this, [this](const Error& error) {
            target_->setPlaceholder(asSentence(error.what()));
            source_->setPlaceholder(" ");
            values_->setFormula({});
        });
        connect(target_, &SpaceView::dragged, this, [this](const QVector3D& tip) {
            const Cells b = Cells::generate(dimensions_, 1, [&](std::size_t r, std::size_t) {
                return toDecimal(Rational(qRound64(10.0 * tip[static_cast<int>(r)]), 10), 20).toString();
            });
            document().edit({{"b", cellsToJson(b)}, {"bText", QJsonValue()}}, SheetDocument::Merge::WithRecent);
        });
    }

    [[nodiscard]] std::vector<NamedPicture> pictures() override
    {
        return {pictureOf(tr("Range and Projection"), target_), pictureOf(tr("Solutions"), source_)};
    }

protected:
    void compute() override
    {
        runner()->run([inverted = inversion(), b = cellsFromJson(document().value("b")),
                       at = sliderValue(document(), *inversion())](
                          const JobControl& control) { return scenesFor(inverted->matrix, b, at, control); },
                      [this](const Scenes& scenes) {
                          dimensions_ = scenes.target.dimensions;
                          target_->setScene(scenes.target);
                          source_->setScene(scenes.source);
                          values_->setLines({Formula::label(scenes.remark),
                                             (Formula::label(u"b=") + scenes.b.typeset()).unbroken(),
                                             (Formula::label(u"x=") + scenes.x.typeset()).unbroken()},
                                            scenes.x.description());
                      });
    }

private:
    struct Scenes {
        SpaceView::Scene target;
        SpaceView::Scene source;
        PreparedMatrix b;
        PreparedMatrix x;
        QString remark;
    };

    static Scenes scenesFor(const Matrix& given, const Cells& cells, const Rational& at, const JobControl& control)
    {
        const std::vector<std::string> names = given.variables();
        const bool small = given.rows() <= 3 && given.columns() <= 3;
        const Matrix a =
            small && names.size() == 1 ? given.at({{names[0], ExpressionBuilder().rational(at).finish()}}) : given;
        if (!small || !a.isNumeric() || a.isComplex()) {
            throw Error(ErrorKind::Domain,
                        "the geometry is drawn for real matrices of up to 3 × 3, with at most one variable");
        }
        const bool fits = cells.rows() == a.rows() && cells.columns() == 1 && !cells(0, 0).empty();
        const Matrix b = Matrix::fromCells(fits ? cells : exampleRightSide(a.rows()));
        if (!b.isNumeric() || b.isComplex()) {
            throw Error(ErrorKind::Domain, "the geometry needs a right side of real numbers");
        }
        const Solution solution = solve(a, b, control);
        const QVector3D x = columnsOf(solution.x)[0];
        return {
            SpaceView::Scene{a.rows(),
                             {{{}, columnsOf(a), 0}},
                             {{columnsOf(a * solution.x)[0], "Ax", 0}, {columnsOf(b)[0], "b", 1}},
                             true},
            SpaceView::Scene{a.columns(),
                             {{{}, columnsOf(a.adjoint()), 0},
                              {x, solution.nullSpace ? columnsOf(*solution.nullSpace) : std::vector<QVector3D>(), 2}},
                             {{x, "x", 2}}},
            PreparedMatrix::of(b, MatrixStyle::Decimals), PreparedMatrix::of(solution.x),
            names.empty() ? QString() : toQt(names[0]) + '=' + readableNumber(at.toString())};
    }

    SpaceView* target_ = new SpaceView(tr("Space of right sides"));
    SpaceView* source_ = new SpaceView(tr("Space of solutions"));
    FormulaView* values_ = new FormulaView(tr("Values of b and x"));
    std::size_t dimensions_ = 0;
};

} // namespace

InverseTab* makeGeometryTab(Sheet& sheet)
{
    return new GeometryTab(sheet);
}

} // namespace grasp::ui
