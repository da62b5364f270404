#pragma once

#include "core/text.h"
#include "linalg/matrix/polynomial_matrix.h"
#include <grasp/core/parallel.h>

#include <grasp/core/limits.h>

#include <algorithm>
#include <optional>

namespace grasp {

enum class Sweep : std::uint8_t {
    Down,
    Both ///< Gauss–Jordan. By Bareiss's rule, the result is the reduced echelon form times the last pivot.
};

template <typename Entry>
struct EchelonOf {
    Grid<Entry> matrix;
    /// Independent rows of the input, in the order of their pivots, and independent columns.
    Indices rows;
    Indices columns;
    /// The last pivot. By Bareiss's rule, it is the minor on those rows and columns.
    Entry pivot;
    /// The sign of the row exchanges.
    int sign = 1;

    [[nodiscard]] std::size_t rank() const { return columns.size(); }
};

/// What differs between eliminations on polynomials, integers and expansions.
template <typename Entry>
struct EliminationRules {
    Entry one;
    /// Keeps a cross-multiplied row small. Bareiss's rule divides it by the pivot before, which leaves minors of the
    /// input. Several threads call it at once.
    std::function<void(std::span<Entry> row, const Entry& pivotBefore)> shrink;
    /// The pivot is the first of the shortest entries that are not zero.
    std::function<std::size_t(const Entry&)> length = [](const Entry&) { return std::size_t{1}; };
    /// Held against limits::matrixBytes, as if all entries still to come were as large as the pivot.
    std::function<double(const Entry&)> bytes = [](const Entry&) { return 0.0; };
    /// Sees the state after each pivot.
    std::function<void(const EchelonOf<Entry>&)> observe{};
};

template <typename Entry>
[[nodiscard]] std::optional<std::size_t> pivotRow(const Grid<Entry>& a, std::size_t top, std::size_t column,
                                                  const EliminationRules<Entry>& rules)
{
    std::optional<std::size_t> best;
    for (std::size_t r = top; r < a.rows(); ++r) {
        if (a(r, column).sign() != 0 && (!best || rules.length(a(r, column)) < rules.length(a(*best, column)))) {
            best = r;
        }
    }
    return best;
}

/// Fraction-free elimination: each other row becomes row · pivot − factor · pivot row, and is then shrunk.
template <typename Entry>
[[nodiscard]] EchelonOf<Entry> crossEliminate(Grid<Entry> matrix, Sweep sweep, const EliminationRules<Entry>& rules,
                                              const JobControl& control)
{
    constexpr std::size_t rowsWorthThreads = 12;
    Indices origins = firstIndices(matrix.rows());
    EchelonOf<Entry> state{std::move(matrix), {}, {}, rules.one};
    Grid<Entry>& a = state.matrix;
    const JobControl quiet{.stop = control.stop, .threads = a.rows() < rowsWorthThreads ? 1 : control.threads};
    for (std::size_t column = 0; column < a.columns() && state.rank() < a.rows(); ++column) {
        const std::size_t top = state.rank();
        const auto found = pivotRow(a, top, column, rules);
        if (!found) {
            continue;
        }
        if (*found != top) {
            std::ranges::swap_ranges(a.row(top), a.row(*found));
            std::swap(origins[top], origins[*found]);
            state.sign = -state.sign;
        }
        const Entry pivot = a(top, column);
        requireWithin(rules.bytes(pivot) * static_cast<double>((a.rows() - top) * (a.columns() - column)),
                      limits::matrixBytes, "a matrix on the way", "byte");
        parallelFor(a.rows(), quiet, [&](std::size_t r) {
            if (r == top || (r < top && sweep == Sweep::Down)) {
                return;
            }
            const Entry factor = a(r, column);
            const std::size_t first = r < top ? 0 : column;
            for (std::size_t c = first; c < a.columns(); ++c) {
                control.poll();
                a(r, c) = a(r, c) * pivot - factor * a(top, c);
            }
            rules.shrink(a.row(r).subspan(first), state.pivot);
        });
        state.pivot = pivot;
        state.rows.push_back(origins[top]);
        state.columns.push_back(column);
        control.report(static_cast<double>(state.rank()) / static_cast<double>(std::min(a.rows(), a.columns())));
        if (rules.observe) {
            rules.observe(state);
        }
    }
    return state;
}

} // namespace grasp
