// With bases R and N of the row space and the null space, and C and L of the column space and the left null space,
// the {1}-inverses are A† + R·Z₁·L* + N·Z₂·C* + N·Z₃·L*. The third equation says Z₁ = 0, and the fourth Z₂ = 0.
// The second fixes the last term as (N·Z₂·C*)·A·(R·Z₁·L*).

#include "core/text.h"
#include "linalg/matrix/matrix_access.h"

#include <grasp/core/limits.h>
#include <grasp/linalg/arithmetic.h>
#include <grasp/linalg/families.h>
#include <grasp/linalg/inverse.h>
#include <grasp/linalg/subspaces.h>

#include <algorithm>

namespace grasp {
namespace {

class ParameterSource {
public:
    explicit ParameterSource(const std::vector<std::string>& taken)
    {
        const auto isTaken = [&](const std::string& name) { return name.starts_with(stem_); };
        while (std::ranges::any_of(taken, isTaken)) {
            stem_ = stem_ == "z" ? "w" : stem_ + "w";
        }
    }

    /// left · Z · right*, for a Z of new parameters. Nothing if either space is zero.
    std::optional<Matrix> between(const std::optional<Matrix>& left, const std::optional<Matrix>& right,
                                  const JobControl& control)
    {
        if (!left || !right) {
            return std::nullopt;
        }
        const std::size_t first = names_.size();
        const std::size_t count = left->columns() * right->columns();
        requireWithin(static_cast<double>(first + count), limits::familyParameters, "the family", "parameter");
        for (std::size_t k = 1; k <= count; ++k) {
            names_.push_back(stem_ + std::to_string(first + k));
        }
        std::vector<std::string> sorted = names_;
        std::ranges::sort(sorted);
        const Ring ring = makeRing(std::move(sorted));
        const auto parameter = [&](std::size_t r, std::size_t c) {
            return RationalFunction::named(ring, names_[first + r * right->columns() + c]);
        };
        const Matrix z =
            matrixOfEntries(Grid<RationalFunction>::generate(left->columns(), right->columns(), parameter));
        return product(product(*left, z, control), right->adjoint(), control);
    }

    [[nodiscard]] const std::vector<std::string>& names() const { return names_; }

private:
    std::string stem_ = "z";
    std::vector<std::string> names_;
};

bool meetsEquations(const Matrix& a, const Matrix& x, PenroseSet equations, const JobControl& control)
{
    const Matrix ax = product(a, x, control);
    const Matrix xa = product(x, a, control);
    return product(ax, a, control) == a && (!equations.second || product(xa, x, control) == x) &&
           (!equations.third || ax == ax.adjoint()) && (!equations.fourth || xa == xa.adjoint());
}

} // namespace

std::optional<PenroseSet> PenroseSet::read(std::string_view text)
{
    if (text.starts_with('{') && text.ends_with('}')) {
        text = text.substr(1, text.size() - 2);
    }
    std::array<bool, 4> listed{};
    for (const std::string_view part : split(text, ',')) {
        const std::string_view number = trimmed(part);
        if (number.size() != 1 || number[0] < '1' || number[0] > '4' || std::exchange(listed[number[0] - '1'], true)) {
            return std::nullopt;
        }
    }
    return listed[0] ? std::optional(PenroseSet{listed[1], listed[2], listed[3]}) : std::nullopt;
}

std::string PenroseSet::toString() const
{
    return std::string("1") + (second ? ",2" : "") + (third ? ",3" : "") + (fourth ? ",4" : "");
}

InverseFamily familyOfInverses(const Matrix& matrix, PenroseSet equations, const JobControl& control)
{
    const Subspaces spaces = subspacesOf(matrix, control.part(0, 0.2));
    ParameterSource source(matrix.variables());
    const auto first = equations.third ? std::nullopt : source.between(spaces.row, spaces.leftNull, control);
    const auto second = equations.fourth ? std::nullopt : source.between(spaces.null, spaces.column, control);
    std::optional<Matrix> third;
    if (!equations.second) {
        third = source.between(spaces.null, spaces.leftNull, control);
    } else if (first && second) {
        third = product(product(*second, matrix, control), *first, control);
    }
    Matrix x = invert(matrix, {.control = control.part(0.2, 0.5)}).matrix;
    for (const std::optional<Matrix>& term : {first, second, third}) {
        x = term ? x + *term : x;
    }
    if (!meetsEquations(matrix, x, equations, control.part(0.5, 1))) {
        throw std::logic_error("a family of inverses failed its proof");
    }
    return {x, source.names(), spaces.rank};
}

} // namespace grasp
