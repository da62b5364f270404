#include "sheets/inverse/inverse.h"

#include "jobs/job_runner.h"
#include "scene/typeset/strings.h"
#include "sheets/inverse/panels/panels.h"
#include "sheets/names_mode.h"

#include <grasp/expression/writing.h>
#include <grasp/linalg/calculator.h>
#include <grasp/linalg/interpolation.h>
#include <grasp/linalg/matrix_text.h>

namespace grasp::ui {

namespace {

std::optional<Matrix> weightsFrom(const QString& text, Names names, const char* field)
{
    if (text.trimmed().isEmpty()) {
        return std::nullopt;
    }
    return readField(field, [&] { return Matrix::fromCells(readMatrixCells(text.toStdString(), {}, names).cells); });
}

Shared<EntryGrid> gridOf(const Matrix& matrix, MatrixStyle style)
{
    auto grid = std::make_shared<EntryGrid>();
    grid->rows = matrix.rows();
    grid->columns = matrix.columns();
    grid->entry = [matrix, style](Cell cell) { return toQt(toInfix(entryIn(style, matrix, cell))); };
    grid->chosen = [columns = matrix.columns()](Cell cell) { return chooseEntry(cell.row * columns + cell.column); };
    return grid;
}

/// Where the square matrix has no inverse of the kind asked for, it gets the nearest kind.
void invertOrOffer(Inversion& inversion, const JobControl& control)
{
    const Matrix& a = inversion.matrix;
    const InverseKind asked = inversion.options.kind;
    try {
        inversion.inverse = invert(a, inversion.optionsWith(control));
    } catch (const Error& error) {
        const bool mayBeMissing = asked == InverseKind::Group || asked == InverseKind::Ordinary;
        if (error.kind() != ErrorKind::Domain || !mayBeMissing || a.rows() != a.columns()) {
            throw;
        }
        inversion.options.kind = asked == InverseKind::Group ? InverseKind::Drazin : InverseKind::MoorePenrose;
        inversion.inverse = invert(a, inversion.optionsWith(control));
        if (inversion.inverse.rank == a.rows()) {
            throw;
        }
        inversion.missing = asked;
    }
}

bool looksLikePoints(const Cells& cells)
{
    constexpr std::size_t mostLookedAt = 100;
    const auto first = std::span(cells.values()).first(std::min(cells.values().size(), mostLookedAt));
    const auto isNumber = [](const std::string& cell) { return Rational::parse(cell).has_value(); };
    return cells.columns() == 2 && cells.rows() > 3 && cells(0, 0) != cells(cells.rows() - 1, 0) &&
           std::ranges::all_of(first, isNumber);
}

Shared<Inversion> invertAsked(const InverseQuestion& question, const JobControl& control)
{
    auto inversion = std::make_shared<Inversion>();
    const Table table = question.matrix.spelled(question.names);
    inversion->matrix = Matrix::fromCells(table.cells, {}, control);
    if (!question.fit && looksLikePoints(table.cells)) {
        inversion->offer = {tr("Fit a line to these points"), assign(&InverseState::tab, QString("fit"))};
    }
    if (question.fit) {
        const MatrixInput given{table.cells, {}, question.matrix.headings};
        inversion->fitted = {given, inversion->matrix, fitPolynomial(inversion->matrix, *question.fit, control)};
        inversion->matrix = inversion->fitted->fit.a;
    }
    inversion->note = asSentences(table.notes);
    inversion->names = question.names;
    inversion->options = optionsOf(question);
    const Matrix& a = inversion->matrix;
    invertOrOffer(*inversion, control);
    inversion->exceptions = exceptionsOfInverse(a, inversion->inverse, control);
    inversion->exactEntries = gridOf(inversion->inverse.matrix, MatrixStyle::Entries);
    inversion->roundedEntries = gridOf(inversion->inverse.matrix, MatrixStyle::Decimals);
    inversion->numerators = gridOf(inversion->inverse.matrix, MatrixStyle::CommonDenominator);
    inversion->status = tr("Exact · %1 × %2 · ").arg(a.rows()).arg(a.columns()) +
                        countOf(a.variables().size(), tr("variable"), tr("variables")) +
                        (a.isComplex() ? tr(" · complex") : QString());
    return inversion;
}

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

std::vector<CopyForm> inverseCopies(const InverseState& state, const Shared<Inversion>& inversion)
{
    const Choices<MatrixFormat> formats{
        {MatrixFormat::Text, "txt", tr("Text")},    {MatrixFormat::Csv, "csv", tr("CSV")},
        {MatrixFormat::Latex, "txt", tr("LaTeX")},  {MatrixFormat::Matlab, "txt", tr("MATLAB")},
        {MatrixFormat::Python, "txt", tr("SymPy")}, {MatrixFormat::MatrixMarket, "mtx", tr("Matrix Market")}};
    const auto digits = state.style == MatrixStyle::Decimals ? std::optional<std::size_t>(17) : std::nullopt;
    std::vector<CopyForm> forms;
    for (const Choice<MatrixFormat>& each : formats) {
        const auto text = [inversion, format = each.value, digits](const JobControl& control) {
            return write(inversion->inverse.matrix, format, digits, control);
        };
        forms.push_back({each.name, text, each.key});
    }
    return forms;
}

/// Lines for a Matrices sheet that define A and its inverse X.
QString asLines(const Inversion& inversion)
{
    const std::map<InverseKind, QString> functions{{InverseKind::MoorePenrose, "pinv(A)"},
                                                   {InverseKind::Drazin, "drazin(A)"},
                                                   {InverseKind::Group, "group(A)"},
                                                   {InverseKind::Ordinary, "inv(A)"}};
    const auto found = functions.find(inversion.options.kind);
    const QString inverse = found == functions.end() ? toQt(asFormula(inversion.inverse.matrix)) : found->second;
    return "A = " + toQt(asFormula(inversion.matrix)) + "\nX = " + inverse + '\n';
}

/// The state of a sheet that solves the system whose rows these are.
QJsonObject asSystem(const QJsonArray& rows, const QString& names)
{
    QJsonArray a;
    QJsonArray b;
    for (const auto& each : rows) {
        QJsonArray row = each.toArray();
        b.append(QJsonArray{row.takeAt(row.size() - 1)});
        a.append(row);
    }
    return {{"cells", a}, {"b", b}, {"names", names}, {"tab", "solve"}};
}

std::vector<Destination> inverseDestinations(const InverseState& state, const Inversion& inversion)
{
    const Matrix& x = inversion.inverse.matrix;
    const std::optional<QJsonArray> entries = cellsIfFew(x);
    const std::optional<QJsonArray> given = cellsIfFew(inversion.matrix);
    if (!entries || !given) {
        return {};
    }
    if (inversion.fitted) {
        return {{tr("Matrices, as A and X"), "matrices", {{"input", asLines(inversion)}}}};
    }
    const QString names = choiceOf(namesChoices(), inversion.names).key;
    std::vector<Destination> all{
        {tr("Inverse, as the Matrix"), "inverse", {{"cells", *entries}, {"names", names}}},
        {tr("Matrices, as A and X"), "matrices", {{"input", asLines(inversion)}}},
        {tr("Precision, the Denominator as a Polynomial"),
         "precision",
         {{"tab", "polynomial"}, {"polynomial", toQt(toInfix(x.denominator()))}, {"names", names}}},
        {tr("Precision, as a Linear System"), "precision", {{"tab", "system"}, {"cells", *given}}}};
    if (inversion.matrix.columns() > 1) {
        all.push_back(
            {tr("Inverse, with the Last Column as b"), "inverse", asSystem(cellsToJson(*state.matrix.cells), names)});
    }
    return all;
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

InverseQuestion InverseState::question() const
{
    if (isFitting()) {
        return {.matrix = pointsInUse(), .rowWeights = {}, .columnWeights = {}, .fit = degree};
    }
    const bool weighted = kind == InverseKind::Weighted;
    return {matrix,
            names,
            kind,
            method,
            weighted ? rowWeights : QString(),
            weighted ? columnWeights : QString(),
            method == InverseMethod::Interpolation ? nodes : QString()};
}

AnswerMarks InverseState::marks() const
{
    return {tab.isEmpty() || tab == "vary" ? std::optional(entry) : std::nullopt,
            tab == "equations" ? std::optional(equation) : std::nullopt};
}

std::pair<QString, MatrixInput> InverseState::givenBesides() const
{
    if (tab == "candidate") {
        return {"X", candidate};
    }
    return {"b", tab == "solve" || tab == "geometry" ? rightSide : MatrixInput()};
}

InverseOptions optionsOf(const InverseQuestion& question)
{
    InverseOptions options{question.kind, question.method};
    options.rowWeights = weightsFrom(question.rowWeights, question.names, "the weights M");
    options.columnWeights = weightsFrom(question.columnWeights, question.names, "the weights N");
    options.points = readField("the points", [&] { return readPoints(question.nodes.toStdString()); });
    return options;
}

MatrixInput InverseState::firstPoints() const
{
    if (looksLikePoints(*matrix.cells)) {
        return {matrix.cells, {}, matrix.headings};
    }
    return {readMatrixCells("[0 6; 1 0; 2 0]").cells};
}

MatrixInput InverseState::rightSideInUse() const
{
    if (!isFitting()) {
        return rightSide;
    }
    const SharedCells given = pointsInUse().cells;
    const auto ordinate = [&](std::size_t r, std::size_t) { return (*given)(r, given->columns() - 1); };
    return {Cells::generate(given->rows(), 1, ordinate)};
}

void InverseState::setRightSide(const Cells& column)
{
    if (!isFitting()) {
        rightSide = {column};
        return;
    }
    points = pointsInUse();
    Cells moved = *points.cells;
    for (std::size_t r = 0; r < std::min(moved.rows(), column.rows()); ++r) {
        moved(r, moved.columns() - 1) = column(r, 0);
    }
    points.cells = moved;
}

Matrix roundedMatrix(const Matrix& constant)
{
    const auto entry = [&](std::size_t r, std::size_t c) { return constant.roundedEntry(r, c, 8); };
    return Matrix(Grid<Expression>::generate(constant.rows(), constant.columns(), entry));
}

Change chooseEntry(std::size_t position)
{
    return [position](InverseState& state) {
        state.entry = static_cast<int>(position);
        state.tab = "vary";
        state.forgetPlotView();
    };
}

InverseOptions Inversion::optionsWith(const JobControl& control) const
{
    InverseOptions result = options;
    result.control = control;
    return result;
}

QString Inversion::mark() const
{
    return toQt(markOf(options.kind));
}

Rational Inversion::valueFor(const QString& at) const
{
    constexpr qsizetype longestRead = 200;
    if (const auto chosen = at.size() > longestRead || at.contains('e', Qt::CaseInsensitive)
                                ? std::nullopt
                                : Rational::parse(at.toStdString())) {
        return *chosen;
    }
    for (const RealRoot& pole : exceptions.poles.value_or(std::vector<RealRoot>())) {
        if (const auto fraction = pole.fraction()) {
            return *fraction;
        }
    }
    return 0;
}

Bindings Inversion::pointAt(const Rational& value) const
{
    return {{matrix.variables()[0], ExpressionBuilder().rational(value).finish()}};
}

Matrix Inversion::matrixAt(const VariableValues& values) const
{
    return matrix.at(varies() ? pointAt(valueFor(values.at)) : slidersFor(values).bindings());
}

} // namespace grasp::ui
