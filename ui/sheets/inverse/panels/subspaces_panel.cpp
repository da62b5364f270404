#include "scene/parts/compose.h"
#include "scene/parts/figure.h"
#include "scene/parts/math.h"
#include "scene/parts/text.h"
#include "scene/typeset/strings.h"
#include "sheets/inverse/panels/panels.h"

#include <grasp/linalg/arithmetic.h>
#include <grasp/linalg/subspaces.h>

namespace grasp::ui {

namespace {

/// A subspace, drawn as a box that meets its orthogonal complement in a corner.
void drawSubspace(Canvas& canvas, QPointF origin, QPointF towards, const QString& name, std::size_t dimension,
                  std::size_t ink)
{
    const QPointF centre = origin + towards / 2;
    if (dimension > 0) {
        canvas.box(QRectF(origin, origin + towards).normalized(), 0, colour::tint(ink), {colour::ink(ink), 1.4});
    }
    canvas.centredFormula(centre - QPointF(0, 10), Formula::label(name).scaled(0.9), colour::ink(ink));
    canvas.text(QRectF(centre + QPointF(0, 14), QSizeF(0, 0)), Qt::AlignHCenter,
                dimension > 0 ? tr("dim %1").arg(dimension) : tr("only 0"), Font(), colour::text);
}

void drawMap(Canvas& canvas, QLineF line, const QString& name, qreal nameOffset, Colour ink)
{
    drawArrow(canvas, line, {ink, 1.8});
    canvas.centredFormula(line.center() + QPointF(0, nameOffset), Formula::label(name).scaled(0.9), ink);
}

Scene subspacesPicture(std::size_t rows, std::size_t columns, std::size_t rank)
{
    const auto draw = [=](Canvas& canvas) {
        const QPointF left(92, 112);
        const QPointF right(328, 112);
        drawSubspace(canvas, left, {84, -100}, "R(A^*)", rank, 0);
        drawSubspace(canvas, left, {-84, 84}, "N(A)", columns - rank, 2);
        drawSubspace(canvas, right, {-84, -100}, "R(A)", rank, 0);
        drawSubspace(canvas, right, {84, 84}, "N(A^*)", rows - rank, 1);
        drawMap(canvas, {182, 48, 238, 48}, "A", -14, colour::text);
        drawMap(canvas, {238, 72, 182, 72}, "A^†", 17, colour::text);
        if (columns > rank) {
            drawMap(canvas, {left + QPointF(6, 70), right + QPointF(-9, 5)}, "", 0, colour::ink(2));
            canvas.centredFormula({150, 186}, Formula::label(u"A").scaled(0.9), colour::ink(2));
        }
        if (rows > rank) {
            drawMap(canvas, {right + QPointF(-6, 70), left + QPointF(9, 5)}, "", 0, colour::ink(1));
            canvas.centredFormula({270, 186}, Formula::label(u"A^†").scaled(0.9), colour::ink(1));
        }
        for (const auto& [origin, side] : {std::pair(left, -1), std::pair(right, 1)}) {
            canvas.circle(origin, 3.5, colour::text);
            canvas.centredFormula(origin + QPointF(11 * side, -12), Formula::label(u"0").scaled(0.85), colour::text);
        }
    };
    const QString description =
        tr("A maps the row space one to one onto the column space, and A† maps it back. Both have dimension %1.");
    return scene::figure({{420, 204}, draw}, description.arg(rank)).scaled(0.7, 1.5).named(tr("Four subspaces"));
}

/// The name is tagged with its ink.
Formula basisFormula(const QString& name, int ink, const std::optional<Matrix>& basis)
{
    const Formula space = Formula::label(name).tag(ink) + Formula::label(u"=");
    if (!basis) {
        return (space + Formula::text(u"{0}")).unbroken();
    }
    return (space + Formula::text(tr("span")) + Formula::space(0.15) + printedMatrix(entriesOf(*basis))).unbroken();
}

Frame basesFrame(const Subspaces& spaces, const QString& scope)
{
    Grid<Formula> bases(2, 2);
    bases(0, 0) = basisFormula("R(A^*)", 0, spaces.row);
    bases(0, 1) = basisFormula("R(A)", 0, spaces.column);
    bases(1, 0) = basisFormula("N(A)", 2, spaces.null);
    bases(1, 1) = basisFormula("N(A^*)", 1, spaces.leftNull);
    const auto inkOf = [](int tag) { return tag < 0 ? colour::text : colour::ink(tag); };
    return {scene::math(Formula::table(bases, 2, 0.5, true), inkOf).scaled(0.55, 1.2).named(tr("Bases")), tr("Bases"),
            tr("Row reduction gives them. The two spaces on each side are orthogonal complements.") + scope};
}

} // namespace

Frames subspacesPanel(const Shared<Inversion>& inversion, const JobControl& control)
{
    const Matrix& a = inversion->matrix;
    requireFewEntries(a);
    const Subspaces spaces = subspacesOf(a, control);
    return {
        4, [a, spaces](std::size_t index, const JobControl& own) -> Frame {
            if (index == 0) {
                return {
                    subspacesPicture(a.rows(), a.columns(), spaces.rank), tr("Four subspaces"),
                    tr("A maps the row space onto the column space, and A† maps it back. Each sends the rest to 0.")};
            }
            if (index == 1) {
                return basesFrame(spaces, scopeSentence(exceptionsOfReduction(a, own)));
            }
            const Matrix x = invert(a, {.control = own}).matrix;
            const bool ofColumns = index == 2;
            const Matrix projector = ofColumns ? product(a, x, own) : product(x, a, own);
            const QString name = ofColumns ? "AA^†" : "A^†A";
            return {scene::matrices({{name, projector}, {"I−" + name, identityOf(projector.rows()) - projector}}),
                    tr("Projectors"),
                    ofColumns ? tr("AA† projects onto the column space, and I − AA† onto the left null space.")
                              : tr("A†A projects onto the row space, and I − A†A onto the null space.")};
        }};
}

Frames powersPanel(const Shared<Inversion>& inversion, const JobControl& control)
{
    const Matrix& a = inversion->matrix;
    requireFewEntries(a);
    const CoreNilpotent split = splitCore(a, control);
    const std::size_t powers = split.ranks.size() - 1;
    const auto powerFrame = [a, split](std::size_t k, const JobControl& own) -> Frame {
        std::vector<Formula> ranks;
        for (std::size_t j = 0; j <= k; ++j) {
            ranks.push_back(Formula::label(QString("rank A^{%1}=%2").arg(j).arg(split.ranks[j])).unbroken());
        }
        const bool settled = split.ranks[k] == split.ranks[k - 1];
        return {scene::column({{scene::matrices({{QString("A^{%1}").arg(k), power(a, k, own)}}), 1},
                               scene::withHeight(40, scene::math(inRow(ranks)).scaled(0.6, 1.1))}),
                tr("Power %1").arg(k),
                settled ? tr("The rank has stopped falling, so the index is %1.").arg(k - 1)
                        : tr("The rank falls from %1 to %2.").arg(split.ranks[k - 1]).arg(split.ranks[k])};
    };
    return {powers + 2, [=](std::size_t index, const JobControl& own) -> Frame {
                if (index < powers) {
                    return powerFrame(index + 1, own);
                }
                if (index == powers) {
                    return {scene::matrices({{"C=A^2A^D", split.core}, {"N=A−C", split.nilpotent}}),
                            tr("Core and nilpotent part"),
                            split.index() > 1
                                ? tr("A = C + N, where CN = NC = 0, and N to the power %1 is zero.").arg(split.index())
                                : tr("The index is at most 1, so A is all core.")};
                }
                return {scene::matrices({{"A^D=C^#", split.drazin}}), tr("The Drazin inverse"),
                        tr("It inverts the core on its range, and ignores the nilpotent part.")};
            }};
}

} // namespace grasp::ui
