// What the members of the state add up to.

#include "sheets/inverse/inverse.h"
#include "sheets/inverse/panels/panels.h"

#include <grasp/linalg/matrix_text.h>

namespace grasp::ui {

bool looksLikePoints(const Cells& cells)
{
    constexpr std::size_t mostLookedAt = 100;
    const auto first = std::span(cells.values()).first(std::min(cells.values().size(), mostLookedAt));
    const auto isNumber = [](const std::string& cell) { return Rational::parse(cell).has_value(); };
    return cells.columns() == 2 && cells.rows() > 3 && cells(0, 0) != cells(cells.rows() - 1, 0) &&
           std::ranges::all_of(first, isNumber);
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

Change chooseEntry(std::size_t position)
{
    return [position](InverseState& state) {
        state.entry = static_cast<int>(position);
        state.tab = "vary";
        state.forgetPlotView();
    };
}

} // namespace grasp::ui
