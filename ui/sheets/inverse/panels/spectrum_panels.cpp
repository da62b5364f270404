// Singular values and eigenvalues.

#include "scene/parts/compose.h"
#include "scene/parts/math.h"
#include "scene/parts/text.h"
#include "scene/typeset/expression_layout.h"
#include "scene/typeset/strings.h"
#include "sheets/inverse/panels/panels.h"

#include <grasp/calculus/simplify.h>
#include <grasp/expression/reading.h>
#include <grasp/expression/writing.h>
#include <grasp/linalg/decompositions.h>

namespace grasp::ui {

namespace {

constexpr std::size_t digitsInMatrices = 4;

bool areShort(std::span<const Expression> entries)
{
    constexpr Index longest = 9;
    return std::ranges::all_of(entries, [](const Expression& entry) { return entry.size() <= longest; });
}

/// What `work` makes of the matrix, or if its roots and sines rule that out, of its rounded entries.
template <typename Work>
auto exactlyOrRounded(const Matrix& matrix, QStringList& remarks, Work work)
{
    try {
        return work(matrix);
    } catch (const Error& error) {
        if (error.kind() != ErrorKind::Domain || matrix.isNumeric()) {
            throw;
        }
    }
    remarks += tr("The entries were first rounded to 8 digits.");
    return work(roundedMatrix(matrix));
}

Formula eigenvalueFormula(const Eigenspace& space, std::size_t number)
{
    const Eigenvalue& value = space.value;
    Formula line = Formula::label(QString("λ_{%1}").arg(number));
    if (value.exact) {
        line += Formula::label(u"=") + printed(*value.exact);
    }
    const bool plain = value.exact && toInfix(*value.exact).find_first_of("/q") == std::string::npos;
    if (!plain) {
        line += Formula::label(u"≈") + printed(parse(value.toString()));
    }
    if (value.multiplicity > 1) {
        line += Formula::space(0.5) + Formula::text(tr("(%1 times)").arg(value.multiplicity)).scaled(0.8);
    }
    if (space.vectors.columns() > 0) {
        line += Formula::text(u":") + Formula::space(0.4) + printedMatrix(space.vectors);
    }
    return line.unbroken();
}

/// Small matrices get their vectors too.
std::vector<Eigenspace> spectrumToShow(const Matrix& square, const JobControl& control)
{
    constexpr std::size_t largestWithVectors = 8;
    if (square.rows() <= largestWithVectors &&
        (!square.isComplex() || square.rows() <= 2 || square == square.adjoint())) {
        try {
            return eigenspaces(square, {.digits = 6, .control = control});
        } catch (const Error& error) {
            control.poll();
        }
    }
    std::vector<Eigenspace> spaces;
    for (Eigenvalue& value : eigenvalues(square, 15, control)) {
        spaces.push_back({std::move(value), {}});
    }
    return spaces;
}

Grid<Expression> diagonalGrid(const std::vector<Expression>& values)
{
    return Grid<Expression>::generate(values.size(), values.size(),
                                      [&](std::size_t r, std::size_t c) { return r == c ? values[r] : Expression(); });
}

float numberIn(const Expression& constant)
{
    return static_cast<float>(std::clamp(Curve(constant, "x")(0), -1e15, 1e15));
}

/// The unit circle and its image. With more than three rows, the image is drawn in its own plane.
Scene ellipseScene(const SingularValueDecomposition& svd)
{
    Space circle{.viewpoint = {.reach = 1.4F}, .ellipse = {{{1, 0, 0}, {0, 1, 0}}}};
    Space image{.dimensions = svd.u.rows() == 3 ? 3U : 2U, .viewpoint = {.reach = 1.3F * numberIn(svd.values[0])}};
    std::array<QVector3D, 2> axes;
    for (std::size_t k = 0; k < svd.values.size(); ++k) {
        circle.arrows.push_back({{numberIn(svd.v(0, k)), numberIn(svd.v(1, k)), 0}, QString("v_%1").arg(k + 1), k + 1});
        for (std::size_t r = 0; r < std::min<std::size_t>(svd.u.rows(), 3); ++r) {
            axes[k][static_cast<int>(r)] = svd.u.rows() > 3 ? static_cast<float>(r == k) : numberIn(svd.u(r, k));
        }
        axes[k] *= numberIn(svd.values[k]);
        image.arrows.push_back({axes[k], QString("σ_%1u_%1").arg(k + 1), k + 1});
    }
    image.ellipse = {axes[0], axes[1]};
    return scene::row({{spaceScene(circle), 4}, scene::math(Formula::label(u"↦")), {spaceScene(image), 5}})
        .named(tr("Circle and ellipse"));
}

SingularValueDecomposition decompositionToShow(const Matrix& matrix, const JobControl& control)
{
    SingularValueDecomposition svd = singularValues(matrix, {digitsInMatrices, true, control});
    if (svd.exact && areShort(svd.u.values()) && areShort(svd.v.values())) {
        return svd;
    }
    return singularValues(matrix, {digitsInMatrices, false, control});
}

/// `name` = left · diag(values) · right*.
Scene productOfThree(const QString& name, bool exact, const Grid<Expression>& left,
                     const std::vector<Expression>& values, const Grid<Expression>& right)
{
    const Formula factors = printedMatrix(left) + Formula::gap(0) + printedMatrix(diagonalGrid(values)).tag(0) +
                            Formula::gap(0) + printedMatrix(right).addSuperscript(Formula::label(u"*"));
    const Formula whole = Formula::label(name + (exact ? u'=' : u'≈')).unbroken() + factors;
    // Three factors read best on one line, so they shrink before they break.
    constexpr qreal widestLine = 800;
    return scene::math(whole.width() < widestLine ? whole.unbroken() : whole,
                       [](int tag) { return tag == 0 ? colour::accent : colour::text; })
        .scaled(0.6, 1.3)
        .named(tr("Decomposition"));
}

} // namespace

Frames singularValuesPanel(const Shared<Inversion>& inversion, const VariableValues& values, const JobControl& control)
{
    requireFewEntries(inversion->matrix);
    const Matrix a = inversion->matrixAt(values);
    const Scene sliders = variableSliders(*inversion, values);
    if (a.isZero()) {
        return scene::column(
            {{scene::remark(tr("The matrix is zero, so it has no singular value above 0.")), 1}, sliders});
    }
    QStringList remarks;
    const SingularValueDecomposition svd =
        exactlyOrRounded(a, remarks, [&](const Matrix& numbers) { return decompositionToShow(numbers, control); });
    std::vector<Expression> reciprocals;
    for (const Expression& value : svd.values) {
        const Expression quotient = ExpressionBuilder().number("1").append(value).apply(Op::Divide).finish();
        reciprocals.push_back(svd.exact ? simplify(quotient, control) : quotient);
    }
    std::vector<Frame> frames;
    const auto add = [&](const Scene& shown, const QString& title, const QString& sentence) {
        frames.push_back({scene::column({{shown, 1}, sliders}), title, (QStringList(sentence) + remarks).join(' ')});
    };
    add(productOfThree("A=UΣV^*", svd.exact, svd.u, svd.values, svd.v), tr("The decomposition"),
        tr("U and V have orthonormal columns, and the singular values stand in Σ."));
    if (a.columns() == 2 && !a.isComplex()) {
        add(ellipseScene(svd), tr("Circle and ellipse"),
            tr("A maps the unit circle onto an ellipse, whose half axes are the singular values."));
    }
    add(productOfThree("A^†=VΣ^{−1}U^*", svd.exact, svd.v, reciprocals, svd.u), tr("The inverse"),
        tr("U and V change places, and each singular value above 0 gives way to its reciprocal."));
    return {frames.size(), [frames](std::size_t index, const JobControl&) { return frames[index]; }};
}

Frames eigenvaluesPanel(const Shared<Inversion>& inversion, const VariableValues& values, const JobControl& control)
{
    constexpr std::size_t mostShown = 60;
    const Matrix& given = inversion->matrix;
    const bool square = given.rows() == given.columns();
    const auto squared = [square](const Matrix& matrix) { return square ? matrix : matrix.adjoint() * matrix; };
    const bool taken = std::ranges::binary_search(given.variables(), "lambda");
    const Formula subject = Formula::label(QString(taken ? "det(μI−" : "det(λI−") + (square ? "A)=" : "A^*A)="));
    const Formula polynomial =
        subject.unbroken() + printed(characteristicPolynomial(squared(given), taken ? "mu" : "lambda", control));

    QStringList remarks;
    if (!square) {
        remarks += tr("A is not square, so these are those of A*A: the squares of its singular values.");
    }
    if (const Exceptions undefined = exceptionsOfEntries({&given, 1}, control); !undefined.conditions.empty()) {
        remarks += tr("The polynomial holds %1.").arg(readableFormula(toQt(undefined.sentence)));
    }
    const std::vector<Eigenspace> all =
        exactlyOrRounded(inversion->matrixAt(values), remarks,
                         [&](const Matrix& numbers) { return spectrumToShow(squared(numbers), control); });
    std::vector<Formula> lines;
    for (std::size_t k = 0; k < std::min(all.size(), mostShown); ++k) {
        lines.push_back(eigenvalueFormula(all[k], k + 1));
    }
    if (all[0].vectors.columns() > 0) {
        remarks += tr("The columns after each value are a basis of its eigenvectors.");
    }
    remarks += tr("Every digit is proven.");
    if (all.size() > mostShown) {
        remarks += tr("Only the first %1 are shown.").arg(mostShown);
    }
    const Scene shown = scene::mathLines({scene::math(polynomial), scene::math(inRow(lines))}).scaled(0.7, 1.3);
    return scene::column(
        {{shown.named(tr("Eigenvalues")), 1}, variableSliders(*inversion, values), scene::remark(remarks.join(' '))});
}

} // namespace grasp::ui
