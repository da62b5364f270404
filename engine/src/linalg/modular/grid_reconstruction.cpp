#include "linalg/modular/reconstruction.h"
#include "linalg/modular/residue_polynomials.h"

#include "linalg/modular/chinese_remainders.h"
#include "linalg/modular/simplex_grid.h"

#include <grasp/core/limits.h>
#include <grasp/core/parallel.h>

#include <algorithm>
#include <atomic>
#include <numeric>

namespace grasp {
namespace {

/// The order at which the differences of a random mixture vanish along a random line.
std::optional<std::size_t> totalDegreeOf(const PolynomialMatrix& a, const SampledFunction& function, Draws& draws,
                                         const JobControl& control)
{
    const nmod_t prime = draws.prime();
    std::vector<ulong> point = draws.residues(ringOf(a)->slots(), prime);
    const std::vector<ulong> direction = draws.residues(point.size(), prime);
    const std::vector<ulong> weights = draws.residues(function.count, prime);
    std::vector<ulong> values(function.count);
    std::vector<ulong> differences;
    while (differences.size() <= function.degree + 1 && function.sample(ResidueMatrix::at(a, point, prime), values)) {
        control.poll();
        ulong difference = flintDotProduct(values.data(), weights.data(), std::ssize(values), prime);
        for (ulong& earlier : differences) {
            difference = nmod_sub(difference, std::exchange(earlier, difference), prime);
        }
        if (difference == 0 && !differences.empty()) {
            return differences.size() - 1;
        }
        differences.push_back(difference);
        _nmod_vec_add(point.data(), point.data(), direction.data(), std::ssize(point), prime);
    }
    return std::nullopt;
}

/// The polynomials are dealt out in blocks, which threads interpolate and join by themselves.
class GridReconstruction {
public:
    GridReconstruction(const PolynomialMatrix& a, const SampledFunction& function, std::size_t degree,
                       const JobControl& control)
        : a_(a),
          function_(function),
          grid_(ringOf(a)->slots(), degree),
          fibres_(grid_.fibres()),
          control_{.stop = control.stop, .threads = control.threads}
    {
        for (std::size_t first = 0; first < function.count; first += blockWidth) {
            blocks_.emplace_back(std::min(blockWidth, function.count - first) * grid_.size());
        }
    }

    /// False if a point was unusable.
    bool addPrime(nmod_t prime, std::span<const ulong> origin)
    {
        const std::optional<ResidueMatrix> samples = sampled(prime, origin);
        if (!samples) {
            return false;
        }
        parallelFor(blocks_.size(), control_, [&](std::size_t block) {
            Indices columns(blocks_[block].size() / grid_.size());
            std::iota(columns.begin(), columns.end(), block * blockWidth);
            ResidueMatrix rows = samples->select(firstIndices(grid_.size()), columns);
            interpolateOnGrid(rows, fibres_, origin);
            const ResidueMatrix coefficients = rows.transposed();
            std::vector<ulong> residues;
            for (std::size_t k = 0; k < coefficients.rows(); ++k) {
                residues.insert(residues.end(), coefficients.row(k).begin(), coefficients.row(k).end());
            }
            blocks_[block].add(residues, prime);
        });
        return true;
    }

    [[nodiscard]] std::size_t bitsKnown() const { return blocks_[0].modulus().bits(); }

    [[nodiscard]] bool hasSettled() const
    {
        return std::ranges::all_of(blocks_,
                                   [](const ChineseRemainders& block) { return block.hasSettled(settlingBits); });
    }

    [[nodiscard]] std::vector<Polynomial> polynomials() const
    {
        const std::vector<Polynomial::Exponents> monomials = grid_.points();
        std::vector<Polynomial> all(function_.count, Polynomial(ringOf(a_)));
        parallelFor(all.size(), control_, [&](std::size_t k) {
            std::vector<Integer> coefficients(grid_.size());
            for (std::size_t term = 0; term < grid_.size(); ++term) {
                coefficients[term] = blocks_[k / blockWidth].value(k % blockWidth * grid_.size() + term);
            }
            all[k] = Polynomial::fromTerms(ringOf(a_), monomials, coefficients);
        });
        return all;
    }

    static constexpr std::size_t settlingBits = 16;

private:
    static constexpr std::size_t blockWidth = 16;

    /// One row for each point.
    [[nodiscard]] std::optional<ResidueMatrix> sampled(nmod_t prime, std::span<const ulong> origin) const
    {
        const ResidueTerms terms(a_, prime);
        ResidueMatrix samples(grid_.size(), function_.count, prime);
        std::atomic<bool> usable = true;
        parallelFor(grid_.lines().size(), control_, [&](std::size_t k) {
            const SimplexGrid::Line& line = grid_.lines()[k];
            std::vector<ulong> start = line.start;
            std::ranges::transform(start, origin, start.begin(), std::plus());
            const ResiduePolynomials along = terms.along(start);
            for (std::size_t step = 0; step < line.length && usable; ++step) {
                control_.poll();
                if (!function_.sample(along.at(start[0] + step), samples.row(line.place + step))) {
                    usable = false;
                }
            }
        });
        return usable ? std::optional(std::move(samples)) : std::nullopt;
    }

    const PolynomialMatrix& a_;
    const SampledFunction& function_;
    SimplexGrid grid_;
    SimplexGrid::Fibres fibres_;
    JobControl control_;
    std::vector<ChineseRemainders> blocks_;
};

} // namespace

std::optional<std::vector<Polynomial>> reconstructOnGrid(const PolynomialMatrix& a, const SampledFunction& function,
                                                         Draws& draws, const JobControl& control)
{
    constexpr double bytesForACoefficient = 48;
    const std::optional<std::size_t> degree = totalDegreeOf(a, function, draws, control);
    const double coefficients =
        a(0, 0).termsUpTo(static_cast<double>(degree.value_or(0))) * static_cast<double>(function.count);
    const auto fits = [&](std::size_t bits) {
        return coefficients * (bytesForACoefficient + static_cast<double>(bits) / 8) <= limits::matrixBytes;
    };
    if (!degree || !fits(0)) {
        return std::nullopt;
    }
    GridReconstruction reconstruction(a, function, *degree, control);
    PrimeSequence primes = draws.primes();
    while (!reconstruction.hasSettled()) {
        const nmod_t prime = primes.next();
        std::vector<ulong> origin = draws.residues(ringOf(a)->slots(), prime);
        std::ranges::for_each(origin, [](ulong& coordinate) { coordinate /= 2; });
        const bool pastBound = reconstruction.bitsKnown() > function.bits + GridReconstruction::settlingBits + 1;
        if (pastBound || !fits(reconstruction.bitsKnown()) || !reconstruction.addPrime(prime, origin)) {
            return std::nullopt;
        }
    }
    return reconstruction.polynomials();
}

} // namespace grasp
