// From the question to the result.

#include "jobs/job_runner.h"
#include "scene/typeset/strings.h"
#include "sheets/inverse/inverse.h"
#include "sheets/inverse/panels/panels.h"

#include <grasp/expression/writing.h>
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

} // namespace

InverseOptions optionsOf(const InverseQuestion& question)
{
    InverseOptions options{question.kind, question.method};
    options.rowWeights = weightsFrom(question.rowWeights, question.names, "the weights M");
    options.columnWeights = weightsFrom(question.columnWeights, question.names, "the weights N");
    options.points = readField("the points", [&] { return readPoints(question.nodes.toStdString()); });
    return options;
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

Matrix roundedMatrix(const Matrix& constant)
{
    const auto entry = [&](std::size_t r, std::size_t c) { return constant.roundedEntry(r, c, 8); };
    return Matrix(Grid<Expression>::generate(constant.rows(), constant.columns(), entry));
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
