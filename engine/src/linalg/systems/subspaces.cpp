#include "linalg/inverse/inverse_methods.h"
#include "linalg/matrix/elimination.h"
#include "linalg/matrix/exceptional_set.h"

#include <grasp/linalg/arithmetic.h>
#include <grasp/linalg/inverse.h>
#include <grasp/linalg/subspaces.h>

#include <algorithm>

namespace grasp {
namespace {

/// The reduced form of the real form is the real form of the reduced one.
RowReduction reducedAtOnce(const Matrix& matrix, const JobControl& control)
{
    Echelon echelon = eliminate(MatrixAccess::real(matrix).top, Sweep::Both, control);
    RowReduction reduction{
        MatrixAccess::make(RationalMatrix::reduced(std::move(echelon.matrix), echelon.pivot, control),
                           matrix.isComplex()),
        {}};
    const std::size_t side = matrix.isComplex() ? 2 : 1;
    for (std::size_t k = 0; k < echelon.rank(); k += side) {
        reduction.pivots.push_back(echelon.columns[k] / side);
    }
    return reduction;
}

/// Gauss–Jordan elimination as it is done by hand.
class HandReduction {
public:
    HandReduction(const Matrix& matrix, MatrixStepLog& log) : log_(log)
    {
        for (std::size_t r = 0; r < matrix.rows(); ++r) {
            rows_.push_back(blockOf(matrix, {r, 0}, 1, matrix.columns()));
        }
        note("Start", "the rows of A are combined until each pivot is a 1 that is alone in its column");
    }

    void pivotAt(Cell pivot)
    {
        const std::string row = "row " + std::to_string(pivot.row + 1);
        const std::string column = "column " + std::to_string(pivot.column + 1);
        const auto holdsPivot = [&](const Matrix& each) { return !columnOf(each, pivot.column).isZero(); };
        const auto top = rows_.begin() + static_cast<std::ptrdiff_t>(pivot.row);
        if (const auto found = std::find_if(top, rows_.end(), holdsPivot); found != top) {
            std::iter_swap(top, found);
            note("Exchange rows", row + " has a 0 in " + column + ", so it changes places with row " +
                                      std::to_string(found - rows_.begin() + 1));
        }
        if (const Matrix value = columnOf(*top, pivot.column); value != identityOf(1)) {
            *top = reciprocalOf(value) * *top;
            note("Scale " + row, row + " is divided by its pivot p", {{"p", value, true}});
        }
        std::vector<MatrixStep::Shown> multiples;
        for (std::size_t r = 0; r < rows_.size(); ++r) {
            if (r != pivot.row && holdsPivot(rows_[r])) {
                multiples.push_back({subscripted("m", r + 1), columnOf(rows_[r], pivot.column), true});
                rows_[r] = rows_[r] - multiples.back().value * *top;
            }
        }
        if (!multiples.empty()) {
            note("Clear " + column, "from each other row, its multiple m of " + row + " is subtracted", multiples);
        }
    }

private:
    void note(const std::string& title, const std::string& sentence, std::vector<MatrixStep::Shown> numbers = {})
    {
        log_.add([&] {
            numbers.push_back({"R", stacked(rows_)});
            return MatrixStep{title, sentence, std::move(numbers)};
        });
    }

    MatrixStepLog& log_;
    std::vector<Matrix> rows_;
};

/// Each column is multiplied by its own denominator, as a textbook would.
Matrix withWholeColumns(const Matrix& matrix)
{
    std::vector<Matrix> columns;
    for (std::size_t c = 0; c < matrix.columns(); ++c) {
        const Matrix column = columnOf(matrix, c);
        columns.push_back(column * scalarOf(column.denominator()));
    }
    return sideBySide(columns);
}

std::optional<Matrix> nullSpaceFrom(const RowReduction& reduction)
{
    const Matrix& reduced = reduction.matrix;
    Indices free;
    std::ranges::set_difference(firstIndices(reduced.columns()), reduction.pivots, std::back_inserter(free));
    if (free.empty()) {
        return std::nullopt;
    }
    requireMatrixSize(reduced.columns(), free.size());
    Grid<RationalFunction> basis(reduced.columns(), free.size(), RationalFunction::constant(ringOf(reduced), 0));
    for (std::size_t k = 0; k < free.size(); ++k) {
        basis(free[k], k) = RationalFunction::constant(ringOf(reduced), 1);
        for (std::size_t r = 0; r < reduction.pivots.size(); ++r) {
            RationalFunction& entry = basis(reduction.pivots[r], k);
            entry = -MatrixAccess::entry(reduced, r, free[k]);
            entry.reduce();
        }
    }
    return withWholeColumns(matrixOfEntries(basis));
}

} // namespace

RowReduction reduceRows(const Matrix& matrix, std::size_t maxSteps, const JobControl& control)
{
    RowReduction reduction = reducedAtOnce(matrix, control);
    if (maxSteps == 0) {
        return reduction;
    }
    MatrixStepLog log(reduction.steps, maxSteps);
    HandReduction byHand(matrix, log);
    for (std::size_t k = 0; k < reduction.pivots.size() && log.isComplete(); ++k) {
        control.poll();
        byHand.pivotAt({k, reduction.pivots[k]});
    }
    reduction.stepsComplete = log.isComplete();
    return reduction;
}

Exceptions exceptionsOfReduction(const Matrix& matrix, const JobControl& control)
{
    ExceptionalSet set({&matrix, 1}, control);
    if (!matrix.variables().empty()) {
        set.seekWithinLimits([&] {
            set.addPoles(invert(matrix, {.control = control}).matrix, Failure::RankDrops);
            set.addPoles(reducedAtOnce(matrix, control).matrix, Failure::FormulaMayFail);
            set.addPoles(reducedAtOnce(matrix.adjoint(), control).matrix, Failure::FormulaMayFail);
        });
    }
    return set.describe();
}

std::optional<Matrix> nullSpaceOf(const Matrix& matrix, const JobControl& control)
{
    return nullSpaceFrom(reducedAtOnce(matrix, control));
}

Subspaces subspacesOf(const Matrix& matrix, const JobControl& control)
{
    const RowReduction reduction = reducedAtOnce(matrix, control.part(0, 0.5));
    Subspaces spaces{
        reduction.pivots.size(), {}, {}, nullSpaceFrom(reduction), nullSpaceOf(matrix.adjoint(), control.part(0.5, 1))};
    if (spaces.rank > 0) {
        std::vector<Matrix> columns(spaces.rank);
        std::ranges::transform(reduction.pivots, columns.begin(), std::bind_front(columnOf, matrix));
        spaces.column = sideBySide(columns);
        spaces.row = withWholeColumns(blockOf(reduction.matrix, {}, spaces.rank, matrix.columns()).adjoint());
    }
    return spaces;
}

CoreNilpotent splitCore(const Matrix& square, const JobControl& control)
{
    const Matrix drazin = invert(square, {.kind = InverseKind::Drazin, .control = control}).matrix;
    const Matrix core = product(product(square, drazin, control), square, control);
    Indices ranks = ranksOfPowers(MatrixAccess::real(square).top, control);
    for (std::size_t& each : ranks) {
        each /= square.isComplex() ? 2 : 1;
    }
    return {std::move(ranks), drazin, core, square - core};
}

} // namespace grasp
