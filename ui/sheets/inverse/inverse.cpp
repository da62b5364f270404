#include "sheets/inverse/inverse.h"

#include "scene/typeset/strings.h"
#include "sheets/inverse/panels/panels.h"
#include "sheets/names_mode.h"

#include <grasp/linalg/matrix_text.h>

namespace grasp::ui {

namespace {

void settleInverse(InverseState& state, const Inversion* earlier, const Inversion& inversion)
{
    if (earlier) {
        state.fitsPoints = state.isFitting();
    }
    if (earlier && earlier->inverse.matrix != inversion.inverse.matrix) {
        state.forgetPlotView();
        state.rightSidesView = {};
        state.solutionsView = {};
    }
}

StateTable inverseTable()
{
    using State = InverseState;
    TableOf<State> table;
    table.matrix("cells", &State::matrix, &State::matrixAsText);
    table.input("names", &State::names, codec::oneOf(namesChoices()));
    table.input("inverse", &State::kind, codec::oneOf(inverseKindChoices()));
    table.input("method", &State::method, codec::oneOf(inverseMethodChoices()));
    table.input("rowWeights", &State::rowWeights);
    table.input("columnWeights", &State::columnWeights);
    table.matrix("b", &State::rightSide, &State::rightSideAsText);
    table.matrix("candidate", &State::candidate, &State::candidateAsText);
    table.input("nodes", &State::nodes);
    table.matrix("points", &State::points, &State::pointsAsText);
    table.input("headings", [](auto& state) -> auto& { return state.matrix.headings; }, codec::texts());
    table.input("axes", [](auto& state) -> auto& { return state.points.headings; }, codec::texts());
    table.view("fitted", &State::fitsPoints, codec::flag());
    table.input("degree", &State::degree, codec::wholeNumber(0, highestFitDegree));
    table.view("sliders", plotSliders, codec::sliders());
    table.view("style", &State::style, codec::oneOf(matrixStyleChoices()));
    table.view("at", &State::at, codec::text());
    table.view("entry", &State::entry, codec::wholeNumber(0));
    table.view("equation", &State::equation, codec::wholeNumber(0));
    table.view("family", &State::family, codec::text());
    table.view("parameters", &State::parameters, codec::sliders());
    return table.finish();
}

SheetKind makeInverseKind()
{
    using State = InverseState;
    using enum Panel::Role;
    using enum Panel::Place;
    const auto varies = [](const State&, const Inversion& of) { return !of.matrix.variables().empty(); };
    const auto isSquare = [](const State&, const Inversion& of) { return of.matrix.rows() == of.matrix.columns(); };
    const auto isPenrose = [](const State&, const Inversion& of) {
        return of.options.kind == InverseKind::MoorePenrose;
    };
    const auto isInterpolated = [](const State&, const Inversion& of) {
        return of.options.method == InverseMethod::Interpolation && of.varies();
    };
    const auto canBeDrawn = [](const State&, const Inversion& of) {
        return std::max(of.matrix.rows(), of.matrix.columns()) <= 3 && !of.matrix.isComplex();
    };
    const QJsonObject first{{"cells", cellsToJson(readMatrixCells("[1 2; 2 4; 0 s]").cells)}, {"names", "letters"}};
    KindOf<State, Inversion> kind({.key = "inverse",
                                   .name = tr("Inverse"),
                                   .purpose = tr("Generalized inverses, least squares and fitted curves"),
                                   .symbol = "A^†",
                                   .firstState = first,
                                   .table = inverseTable(),
                                   .mainPanel = "inverse",
                                   .staging = {"input"},
                                   .makeEditor = makeInverseEditor});
    kind.computedBy(invertAsked, &State::question);
    kind.settledBy(settleInverse);
    kind.addPanel({"input", tr("Input"), Input, Paper}, givenMatricesPanel, &State::question, &State::givenBesides);
    kind.addPanel({"inverse", tr("Inverse"), Answer, Fixed}, inversePanel, theResult, &State::style, &State::marks);
    kind.addPanel({"vary", tr("Vary"), Extra, Tab, varies}, varyPanel, theResult, &State::variableValues, &State::entry,
                  &State::plot);

    kind.startGroup(tr("How it is found"));
    kind.addPanel({"steps", tr("Steps"), Steps}, inverseStepsPanel, theResult);
    kind.addPanel({"reduction", tr("Row reduction"), Extra}, reductionPanel, theResult);
    kind.addPanel({"published", tr("As in the thesis"), Extra, Tab, isInterpolated}, publishedInterpolationPanel,
                  theResult);

    kind.startGroup(tr("What defines it"));
    kind.addPanel({"equations", tr("Equations"), Extra}, equationsPanel, theResult, &State::equation);
    kind.addPanel({"families", tr("Families"), Extra, Tab, isPenrose}, familyPanel, theResult, &State::family,
                  &State::parameters);
    kind.addPanel({"candidate", tr("Check a candidate"), Extra}, candidatePanel, theResult, &State::candidate);

    kind.startGroup(tr("What A does"));
    kind.addPanel({"subspaces", tr("Subspaces"), Extra}, subspacesPanel, theResult);
    kind.addPanel({"svd", tr("Singular values"), Extra}, singularValuesPanel, theResult, &State::variableValues);
    kind.addPanel({"eigenvalues", tr("Eigenvalues"), Extra}, eigenvaluesPanel, theResult, &State::variableValues);
    kind.addPanel({"powers", tr("Powers"), Extra, Tab, isSquare}, powersPanel, theResult);

    kind.startGroup(tr("What it solves"));
    kind.addPanel({"solve", tr("Solve Ax = b"), Extra}, solvePanel, theResult, &State::rightSideInUse);
    kind.addPanel({"geometry", tr("Geometry"), Extra, Tab, canBeDrawn}, geometryPanel, theResult,
                  &State::rightSideInUse, &State::variableValues, &State::rightSidesView, &State::solutionsView);
    kind.addPanel({"fit", tr("Fit points"), Extra}, fitPanel, theResult, &State::heldWindow);

    kind.copiedBy(inverseCopies);
    kind.sentBy(inverseDestinations);
    return kind.finish();
}

} // namespace

const SheetKind& inverseKind()
{
    static const SheetKind kind = makeInverseKind();
    return kind;
}

Choices<InverseKind> inverseKindChoices()
{
    using enum InverseKind;
    return {{MoorePenrose, "mp", tr("Moore–Penrose")},
            {Weighted, "weighted", tr("Weighted")},
            {Drazin, "drazin", tr("Drazin")},
            {Group, "group", tr("Group")},
            {Ordinary, "ordinary", tr("Ordinary")}};
}

Choices<InverseMethod> inverseMethodChoices()
{
    using enum InverseMethod;
    return {{Auto, "auto", tr("Fastest method")},
            {Faddeev, "faddeev", tr("Leverrier–Faddeev")},
            {Interpolation, "interpolation", tr("Interpolation")},
            {Factorization, "factorization", tr("Factorization")},
            {Greville, "greville", tr("Greville")}};
}

Choices<MatrixStyle> matrixStyleChoices()
{
    using enum MatrixStyle;
    return {{CommonDenominator, "common", tr("One denominator")},
            {Entries, "entries", tr("Entry by entry")},
            {Decimals, "decimals", tr("Decimals")}};
}

} // namespace grasp::ui
