#include "linalg/modular/simplex_grid.h"

#include <map>

namespace grasp {
namespace {

/// Turns the values at evenly spaced points into the coefficients of Newton's form.
void takeDifferences(ResidueMatrix& rows, const Indices& fibre, std::span<const ulong> inverseFactorials)
{
    const auto width = static_cast<slong>(rows.columns());
    for (std::size_t order = 1; order < fibre.size(); ++order) {
        for (std::size_t k = fibre.size() - 1; k >= order; --k) {
            ulong* row = rows.row(fibre[k]).data();
            _nmod_vec_sub(row, row, rows.row(fibre[k - 1]).data(), width, rows.modulus());
        }
    }
    for (std::size_t order = 2; order < fibre.size(); ++order) {
        ulong* row = rows.row(fibre[order]).data();
        _nmod_vec_scalar_mul_nmod(row, row, width, inverseFactorials[order], rows.modulus());
    }
}

/// Multiplies out Newton's form for the points from `origin` on, by Horner's rule.
void multiplyOutNewton(ResidueMatrix& rows, const Indices& fibre, ulong origin)
{
    const auto width = static_cast<slong>(rows.columns());
    for (std::size_t inner = fibre.size() - 1; inner > 0; --inner) {
        const ulong factor = nmod_neg(origin + inner - 1, rows.modulus());
        for (std::size_t k = inner; k < fibre.size(); ++k) {
            _nmod_vec_scalar_addmul_nmod(rows.row(fibre[k - 1]).data(), rows.row(fibre[k]).data(), width, factor,
                                         rows.modulus());
        }
    }
}

} // namespace

SimplexGrid::SimplexGrid(std::size_t variables, std::size_t degree)
    : lines_{{std::vector<ulong>(variables), 0, degree + 1}}
{
    for (std::size_t axis = 1; axis < variables; ++axis) {
        std::vector<Line> more;
        for (const Line& line : lines_) {
            for (std::size_t step = 0; step < line.length; ++step) {
                more.push_back({line.start, 0, line.length - step});
                more.back().start[axis] = step;
            }
        }
        lines_ = std::move(more);
    }
    for (std::size_t k = 1; k < lines_.size(); ++k) {
        lines_[k].place = lines_[k - 1].place + lines_[k - 1].length;
    }
}

std::vector<std::vector<ulong>> SimplexGrid::points() const
{
    std::vector<std::vector<ulong>> all;
    for (const Line& line : lines_) {
        for (std::size_t step = 0; step < line.length; ++step) {
            all.push_back(line.start);
            all.back()[0] = step;
        }
    }
    return all;
}

SimplexGrid::Fibres SimplexGrid::fibres() const
{
    const std::vector<std::vector<ulong>> all = points();
    Fibres fibres(all[0].size());
    for (std::size_t axis = 0; axis < fibres.size(); ++axis) {
        // The order of the points rises along every axis.
        std::map<std::vector<ulong>, Indices> runs;
        for (std::size_t place = 0; place < all.size(); ++place) {
            std::vector<ulong> foot = all[place];
            foot[axis] = 0;
            runs[foot].push_back(place);
        }
        for (auto& [foot, run] : runs) {
            fibres[axis].push_back(std::move(run));
        }
    }
    return fibres;
}

void interpolateOnGrid(ResidueMatrix& rows, const SimplexGrid::Fibres& fibres, std::span<const ulong> origin)
{
    std::vector<ulong> inverseFactorials(fibres[0][0].size(), 1);
    for (std::size_t k = 2; k < inverseFactorials.size(); ++k) {
        inverseFactorials[k] = nmod_div(inverseFactorials[k - 1], k, rows.modulus());
    }
    // All differences come first: on a simplex, a fibre holds too few values to be interpolated by itself.
    for (const std::vector<Indices>& along : fibres) {
        for (const Indices& fibre : along) {
            takeDifferences(rows, fibre, inverseFactorials);
        }
    }
    for (std::size_t axis = 0; axis < fibres.size(); ++axis) {
        for (const Indices& fibre : fibres[axis]) {
            multiplyOutNewton(rows, fibre, origin[axis]);
        }
    }
}

} // namespace grasp
