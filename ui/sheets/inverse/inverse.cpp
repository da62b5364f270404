#include "sheets/inverse/inverse.h"

#include "jobs/job_runner.h"
#include "scene/typeset/strings.h"
#include "sheets/names_mode.h"

#include <grasp/expression/writing.h>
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

Shared<EntryGrid> entriesOf(const Matrix& matrix, bool rounded)
{
    auto grid = std::make_shared<EntryGrid>();
    grid->rows = matrix.rows();
    grid->columns = matrix.columns();
    grid->entry = [matrix, rounded](Cell cell) {
        return toQt(
            toInfix(rounded ? matrix.roundedEntry(cell.row, cell.column, 6) : matrix.entry(cell.row, cell.column)));
    };
    grid->chosen = [columns = matrix.columns()](Cell cell) { return chooseEntry(cell.row * columns + cell.column); };
    return grid;
}

Shared<Inversion> invertAsked(const InverseQuestion& question, const JobControl& control)
{
    auto inversion = std::make_shared<Inversion>();
    const Table table = question.matrix.spelled(question.names);
    inversion->matrix = Matrix::fromCells(table.cells, {}, control);
    inversion->note = asSentences(table.notes);
    inversion->names = question.names;
    inversion->options = optionsOf(question);
    const Matrix& a = inversion->matrix;
    inversion->inverse = invert(a, inversion->optionsWith(control));
    inversion->exceptions = exceptionsOfInverse(a, inversion->inverse, control);
    inversion->exactEntries = entriesOf(inversion->inverse.matrix, false);
    inversion->roundedEntries = entriesOf(inversion->inverse.matrix, true);
    inversion->status = tr("Exact · %1 × %2 · ").arg(a.rows()).arg(a.columns()) +
                        countOf(a.variables().size(), tr("variable"), tr("variables")) +
                        (a.isComplex() ? tr(" · complex") : QString());
    return inversion;
}

void forgetOtherMatrix(InverseState& state, const Inversion* earlier, const Inversion& inversion)
{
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

std::vector<Destination> inverseDestinations(const InverseState& state, const Inversion& inversion)
{
    constexpr std::size_t mostTerms = 2000;
    const Matrix& x = inversion.inverse.matrix;
    if (x.terms() > mostTerms || x.rows() * x.columns() > mostTerms) {
        return {};
    }
    const Cells entries =
        Cells::generate(x.rows(), x.columns(), [&](std::size_t r, std::size_t c) { return toInfix(x.entry(r, c)); });
    const QString names = choiceOf(namesChoices(), inversion.names).key;
    return {{tr("Inverse, as the Matrix"), "inverse", {{"cells", cellsToJson(entries)}, {"names", names}}},
            {tr("Precision, the Denominator as a Polynomial"),
             "precision",
             {{"tab", "polynomial"}, {"polynomial", toQt(toInfix(x.denominator()))}, {"names", names}}},
            {tr("Precision, as a Linear System"),
             "precision",
             {{"tab", "system"}, {"cells", cellsToJson(*state.matrix.cells)}}}};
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
    const auto varies = [](const State&, const Inversion& inversion) { return inversion.varies(); };
    const QJsonObject first{{"cells", cellsToJson(readMatrixCells("[1 2; 2 4; 0 s]").cells)}, {"names", "letters"}};
    KindOf<State, Inversion> kind({.key = "inverse",
                                   .name = tr("Inverse"),
                                   .symbol = "A^†",
                                   .firstState = first,
                                   .table = inverseTable(),
                                   .mainPanel = "inverse",
                                   .staging = {"input"},
                                   .makeEditor = makeInverseEditor});
    kind.computedBy(invertAsked, &State::question);
    kind.settledBy(forgetOtherMatrix);
    kind.addPanel({"input", tr("Input"), Input, Paper}, givenMatricesPanel, &State::question, &State::givenBesides);
    kind.addPanel({"inverse", tr("Inverse"), Answer, Fixed}, inversePanel, theResult, &State::style, &State::marks);
    kind.addPanel({"vary", tr("Vary"), Extra, Tab, varies}, varyPanel, theResult, &State::at, &State::entry,
                  &State::plot);

    kind.startGroup(tr("How it is found"));
    kind.addPanel({"steps", tr("Steps"), Steps}, inverseStepsPanel, theResult);

    kind.startGroup(tr("What defines it"));
    kind.addPanel({"equations", tr("Equations"), Extra}, equationsPanel, theResult, &State::equation);
    kind.addPanel({"candidate", tr("Check a candidate"), Extra}, candidatePanel, theResult, &State::candidate);

    kind.startGroup(tr("What A does"));
    kind.addPanel({"eigenvalues", tr("Eigenvalues"), Extra}, eigenvaluesPanel, theResult, &State::at);

    kind.startGroup(tr("What it solves"));
    kind.addPanel({"solve", tr("Solve Ax = b"), Extra}, solvePanel, theResult, &State::rightSide);
    kind.addPanel({"geometry", tr("Geometry"), Extra}, geometryPanel, theResult, &State::rightSide, &State::at,
                  &State::rightSidesView, &State::solutionsView);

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
            {Factorization, "factorization", tr("Factorization")}};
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
    const bool weighted = kind == InverseKind::Weighted;
    return {matrix, names, kind, method, weighted ? rowWeights : QString(), weighted ? columnWeights : QString()};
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
    return options;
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
    switch (options.kind) {
    case InverseKind::Weighted: return "^†_{M,N}";
    case InverseKind::Drazin: return "^D";
    case InverseKind::Group: return "^#";
    case InverseKind::Ordinary: return "^{−1}";
    case InverseKind::MoorePenrose: break;
    }
    return "^†";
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

Matrix Inversion::matrixAt(const QString& at) const
{
    return varies() ? matrix.at(pointAt(valueFor(at))) : matrix;
}

} // namespace grasp::ui
