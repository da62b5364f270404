#include "workspace/matrix_input.h"

#include <grasp/core/limits.h>
#include <grasp/expression/writing.h>
#include <grasp/linalg/arithmetic.h>
#include <grasp/linalg/matrix_text.h>

#include <ranges>

namespace grasp::ui {

Cells cellsFromJson(const QJsonValue& rows)
{
    constexpr std::size_t mostCells = 4 * limits::matrixSide * limits::matrixSide;
    const QJsonArray list = rows.toArray();
    if (!rows.isArray() || !std::ranges::all_of(list, [](const QJsonValue& row) { return row.isArray(); })) {
        refuseValue(QObject::tr("a list of rows"));
    }
    qsizetype width = 1;
    for (const auto& row : list) {
        width = std::max(width, row.toArray().size());
    }
    if (static_cast<std::size_t>(list.size()) * width > mostCells) {
        refuseValue(QObject::tr("a matrix of fewer cells"));
    }
    Cells cells(std::max<qsizetype>(list.size(), 1), width);
    for (qsizetype r = 0; r < list.size(); ++r) {
        const QJsonArray row = list.at(r).toArray();
        for (qsizetype c = 0; c < row.size(); ++c) {
            cells(r, c) = row.at(c).isNull() ? std::string() : textIn(row.at(c)).toStdString();
        }
    }
    return cells;
}

QJsonArray cellsToJson(const Cells& cells)
{
    QJsonArray rows;
    for (std::size_t r = 0; r < cells.rows(); ++r) {
        QJsonArray row;
        std::ranges::transform(cells.row(r), std::back_inserter(row), QString::fromStdString);
        rows.push_back(row);
    }
    return rows;
}

const Cells& SharedCells::operator*() const
{
    static const Cells none(1, 1);
    return cells_ ? *cells_ : none;
}

Codec<SharedCells> codec::cells()
{
    return {cellsFromJson,
            [](const SharedCells& value) { return value ? QJsonValue(cellsToJson(*value)) : QJsonValue(); }};
}

bool MatrixInput::hasRunOfLetters() const
{
    constexpr std::size_t mostLookedAt = 400;
    const auto bothLetters = [](unsigned char a, unsigned char b) {
        return QChar::isLetter(char32_t{a}) && QChar::isLetter(char32_t{b});
    };
    return std::ranges::any_of(cells->values() | std::views::take(mostLookedAt), [&](const std::string& text) {
        return std::ranges::adjacent_find(text, bothLetters) != text.end();
    });
}

Table MatrixInput::spelled(Names names) const
{
    return unread ? readMatrixCells(unread->toStdString(), {}, names) : readTypedCells(*cells, names);
}

Matrix MatrixInput::read(Names names, const JobControl& control) const
{
    return Matrix::fromCells(spelled(names).cells, {}, control);
}

QJsonArray cellsToJson(const Grid<Expression>& entries)
{
    return cellsToJson(entries.map([](const Expression& entry) { return toInfix(entry); }));
}

std::optional<QJsonArray> cellsIfFew(const Matrix& matrix)
{
    constexpr std::size_t mostTerms = 2000;
    if (matrix.rows() * matrix.columns() > mostTerms || matrix.terms() > mostTerms) {
        return std::nullopt;
    }
    return cellsToJson(entriesOf(matrix));
}

Cells exampleRightSide(std::size_t rows)
{
    return Cells::generate(rows, 1, [](std::size_t r, std::size_t) { return std::to_string(r * r + 1); });
}

} // namespace grasp::ui
