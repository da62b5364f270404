#include "linalg/inverse/inverse_methods.h"
#include "linalg/modular/reconstruction.h"
#include "linalg/modular/residue_polynomials.h"

#include <algorithm>

namespace grasp {
namespace {

/// With C and R made of independent columns and rows of the guide G, and W where they cross, X = C (RAC)⁻¹ R.
/// The number d = det(RAC)/det(W) is the product of the nonzero eigenvalues of GA. Both d and d·X are integer
/// polynomials, whichever lines were chosen, so their residues can be interpolated and joined.
class ResidueInverter {
public:
    /// The lines are chosen at `sample`, a residue of A.
    ResidueInverter(const InverseProblem& problem, const ResidueMatrix& sample, const JobControl& control)
        : problem_(problem), structure_(structureAt(sample, problem.guide, control))
    {
        const ResidueMatrix guide = guideFor(sample);
        rows_ = guide.independentRows();
        columns_ = guide.transposed().independentRows();
    }

    [[nodiscard]] const GenericStructure& structure() const { return structure_; }

    /// Writes d·X, row by row, and then d.
    [[nodiscard]] bool sample(const ResidueMatrix& a, std::span<ulong> values) const
    {
        const auto solved = invert(a);
        if (!solved) {
            return false;
        }
        const ResidueMatrix& numerators = solved->solution;
        for (std::size_t r = 0; r < numerators.rows(); ++r) {
            std::ranges::copy(numerators.row(r), &values[r * numerators.columns()]);
        }
        values.back() = solved->determinant;
        return true;
    }

private:
    [[nodiscard]] ResidueMatrix guideFor(const ResidueMatrix& a) const
    {
        if (problem_.guide == InverseProblem::Guide::Power) {
            return a.power(structure_.index);
        }
        const std::array<ulong, 1> anywhere{};
        ResidueMatrix guide = a.transposed();
        if (problem_.inverseColumnWeights) {
            guide = ResidueMatrix::at(*problem_.inverseColumnWeights, anywhere, a.modulus()) * guide;
        }
        if (problem_.rowWeights) {
            guide = guide * ResidueMatrix::at(*problem_.rowWeights, anywhere, a.modulus());
        }
        return guide;
    }

    /// d·X and d.
    [[nodiscard]] std::optional<ResidueMatrix::Solved> invert(const ResidueMatrix& a) const
    {
        if (rows_.size() == a.rows() && rows_.size() == a.columns()) {
            const auto inverse = a.solve(ResidueMatrix::identity(a.rows(), a.modulus()));
            if (!inverse) {
                return std::nullopt;
            }
            return ResidueMatrix::Solved{inverse->solution * inverse->determinant, inverse->determinant};
        }
        const ResidueMatrix guide = guideFor(a);
        const ResidueMatrix c = guide.select(firstIndices(guide.rows()), columns_);
        const ResidueMatrix r = guide.select(rows_, firstIndices(guide.columns()));
        const ulong crossing = guide.select(rows_, columns_).determinant();
        const auto solved = (r * a * c).solve(r);
        if (!solved || crossing == 0) {
            return std::nullopt;
        }
        const ulong d = nmod_div(solved->determinant, crossing, a.modulus());
        return ResidueMatrix::Solved{c * (solved->solution * d), d};
    }

    const InverseProblem& problem_;
    GenericStructure structure_;
    Indices rows_;
    Indices columns_;
};

/// A bound on the coefficients of d and d·X. With r for the rank, d is a sum of at most 2^n minors of GA of order r,
/// and d·X is a sum of r such sums, each times a power of GA and G.
std::size_t bitsOfInverse(const InverseProblem& problem, const GenericStructure& structure)
{
    const MatrixSize size = sizeOf(problem.a);
    std::size_t guideBits =
        problem.guide == InverseProblem::Guide::Power ? structure.index * size.rowBits : size.columnBits;
    for (const auto* weights : {&problem.rowWeights, &problem.inverseColumnWeights}) {
        guideBits += *weights ? sizeOf(**weights).rowBits : 0;
    }
    const std::size_t order = std::min(problem.a.rows(), problem.a.columns());
    return structure.rank * (guideBits + size.rowBits + 1) + order;
}

} // namespace

std::optional<InverseCandidate> invertByResidues(const InverseProblem& problem, Draws& draws, const JobControl& control)
{
    const PolynomialMatrix& a = problem.a;
    const ResidueInverter inverter(problem, ResidueMatrix::atRandomPoint(a, draws), control);
    const GenericStructure& structure = inverter.structure();
    if (structure.rank == 0) {
        return InverseCandidate{problem.zeroInverse(), structure.index};
    }
    const SampledFunction function{.count = a.values().size() + 1,
                                   .degree = degreeOfInverse(problem, structure),
                                   .bits = bitsOfInverse(problem, structure),
                                   .sample = std::bind_front(&ResidueInverter::sample, &inverter)};
    auto polynomials = ringOf(a)->slots() == 1 ? reconstructOnLine(a, function, draws, control)
                                               : reconstructOnGrid(a, function, draws, control);
    if (!polynomials || polynomials->back().isZero()) {
        return std::nullopt;
    }
    auto numerators = PolynomialMatrix::generate(a.columns(), a.rows(), [&](std::size_t r, std::size_t c) {
        return std::move((*polynomials)[r * a.rows() + c]);
    });
    RationalMatrix x{std::move(numerators), std::move(polynomials->back())};
    return InverseCandidate{std::move(x), structure.index};
}

} // namespace grasp
