// What is copied, and what is sent to other sheets.

#include "scene/typeset/strings.h"
#include "sheets/inverse/inverse.h"
#include "sheets/names_mode.h"

#include <grasp/expression/writing.h>
#include <grasp/linalg/calculator.h>
#include <grasp/linalg/matrix_text.h>

namespace grasp::ui {

namespace {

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

} // namespace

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

} // namespace grasp::ui
