#include "linalg/modular/reconstruction.h"

#include "core/text.h"
#include "linalg/modular/chinese_remainders.h"
#include "linalg/modular/residue_polynomials.h"
#include "numbers/double_word.h"

#include <grasp/core/limits.h>
#include <grasp/core/parallel.h>

#include <algorithm>
#include <atomic>
#include <bit>
#include <mutex>
#include <random>

namespace grasp {
namespace {

/// The values of all the polynomials at some points, modulo one prime.
struct ResidueSamples {
    nmod_t prime;
    /// The points follow this random one, so they are distinct, and a root of anything only by chance.
    ulong start;
    std::vector<ulong> points{};
    std::vector<std::vector<ulong>> values{};
};

/// Row k holds the coefficients of x^k, by Lagrange's formula as one product of matrices.
ResidueMatrix interpolateResidues(const ResidueSamples& samples, std::size_t length)
{
    const nmod_t prime = samples.prime;
    const auto n = static_cast<slong>(length);
    std::vector<ulong> all(length + 1);
    _nmod_poly_product_roots_nmod_vec(all.data(), samples.points.data(), n, prime);
    ResidueMatrix basis(length, length, prime);
    ResidueMatrix values(length, samples.values[0].size(), prime);
    for (std::size_t k = 0; k < length; ++k) {
        ulong* row = basis.row(k).data();
        _nmod_poly_div_root(row, all.data(), n + 1, samples.points[k], prime);
        _nmod_vec_scalar_mul_nmod(row, row, n,
                                  nmod_inv(_nmod_poly_evaluate_nmod(row, n, samples.points[k], prime), prime), prime);
        std::ranges::copy(samples.values[k], values.row(k).begin());
    }
    return basis.transposed() * values;
}

/// Random whole weights, the same for each prime. A mixture of all polynomials stands in for them when testing whether
/// they have settled.
class MixingWeights {
public:
    static constexpr std::size_t bits = 31;

    explicit MixingWeights(std::uint64_t seed) : generator_(seed) {}

    /// Uses up one weight for each residue.
    ulong mix(std::span<const ulong> residues, nmod_t prime)
    {
        DoubleWord sum = 0;
        for (const ulong residue : residues) {
            sum += DoubleWord{residue} * generator_();
        }
        return reduced(sum, prime);
    }

private:
    std::minstd_rand generator_;
};

/// Whether a limit is passed depends on the result alone. The threads only take what memory is left for them.
class Reconstruction {
public:
    Reconstruction(const PolynomialMatrix& a, const SampledFunction& sampled, Draws& draws, const JobControl& control)
        : a_(a),
          sampled_(sampled),
          draws_(draws),
          primes_(draws.primes()),
          weightSeed_(draws.word()),
          control_{.stop = control.stop, .threads = control.threads}
    {
    }

    bool run()
    {
        if (sampled_.degree > 0 && !findLength()) {
            return false;
        }
        const JobControl workers = withThreadsThatFit(control_, copiesAtWork * sampled_.count * length_);
        parallelFor(workers.threadCount(), workers, [&](std::size_t) { sampleUntilSettled(); });
        return witness_.hasSettled(settlingBits);
    }

    [[nodiscard]] std::vector<Polynomial> polynomials(const Ring& ring) const
    {
        constexpr std::size_t coefficientsInBatch = 512;
        const std::size_t batch = coefficientsInBatch / length_ + 1;
        std::vector<Polynomial> result(sampled_.count, Polynomial(ring));
        parallelFor((result.size() + batch - 1) / batch, control_, [&](std::size_t task) {
            const std::size_t first = task * batch;
            const std::size_t count = std::min(batch, result.size() - first);
            const std::vector<Integer> joined = join(first, count).values();
            for (std::size_t k = 0; k < count; ++k) {
                const auto coefficients = std::span(joined).subspan(k * length_, length_);
                result[first + k] = Polynomial::fromCoefficients(ring, coefficients);
            }
        });
        return result;
    }

private:
    /// The samples, their copy as a matrix, and the coefficients.
    static constexpr std::size_t copiesAtWork = 3;
    static constexpr std::size_t settlingBits = 24;

    /// The coefficients of some polynomials, one after another.
    [[nodiscard]] ChineseRemainders join(std::size_t first, std::size_t count) const
    {
        ChineseRemainders joined(count * length_);
        std::vector<ulong> residues(count * length_);
        for (const ResidueMatrix& image : images_) {
            control_.poll();
            for (std::size_t power = 0; power < length_; ++power) {
                const auto row = image.row(power).subspan(first, count);
                for (std::size_t k = 0; k < count; ++k) {
                    residues[k * length_ + power] = row[k];
                }
            }
            joined.add(residues, image.modulus());
        }
        return joined;
    }

    void sampleUntilSettled()
    {
        const JobControl alone{.stop = control_.stop, .threads = 1};
        while (std::optional<ResidueSamples> samples = nextPrime()) {
            const bool gathered = samples->points.size() >= length_;
            if (gathered || gather(*samples, length_, alone)) {
                add(interpolateResidues(*samples, length_));
            } else {
                ++failures_;
            }
        }
    }

    ResidueSamples drawPrime()
    {
        const nmod_t prime = primes_.next();
        return {prime, draws_.word() % (prime.n / 2)};
    }

    /// Nothing once the result has settled, or plainly never will.
    std::optional<ResidueSamples> nextPrime()
    {
        constexpr std::size_t spareFailures = 8;
        const std::scoped_lock lock(mutex_);
        control_.poll();
        const std::size_t mixtureBits = sampled_.bits + MixingWeights::bits + std::bit_width(sampled_.count * length_);
        const bool pastBound = witness_.modulus().bits() > mixtureBits + settlingBits + 1;
        if (witness_.hasSettled(settlingBits) || pastBound || failures_ > spareFailures + images_.size()) {
            return std::nullopt;
        }
        requireRoom(length_ * (images_.size() + 1));
        return firstSamples_ ? std::exchange(firstSamples_, std::nullopt) : drawPrime();
    }

    void requireRoom(std::size_t wordsEach) const
    {
        requireWithin(static_cast<double>(sizeof(ulong) * sampled_.count * wordsEach), limits::matrixBytes,
                      "the result", "byte");
    }

    /// Samples further points until there are `wanted`.
    bool gather(ResidueSamples& samples, std::size_t wanted, const JobControl& control) const
    {
        const ResiduePolynomials a = a_.modulo(samples.prime);
        const std::size_t known = samples.points.size();
        samples.points.resize(wanted);
        samples.values.resize(wanted, std::vector<ulong>(sampled_.count));
        std::atomic<bool> usable = true;
        parallelFor(wanted - known, control, [&](std::size_t k) {
            samples.points[known + k] = samples.start + known + k;
            if (usable && !sampled_.sample(a.at(samples.points[known + k]), samples.values[known + k])) {
                usable = false;
            }
        });
        return usable;
    }

    /// The points are evenly spaced, so the degree shows as the order at which the differences vanish.
    bool findLength()
    {
        ResidueSamples samples = drawPrime();
        const JobControl workers = withThreadsThatFit(control_, copiesAtWork * sampled_.count);
        std::vector<ulong> differences;
        for (std::size_t k = 0; k <= sampled_.degree + 1; ++k) {
            requireRoom(copiesAtWork * k);
            const std::size_t more = std::max<std::size_t>(workers.threadCount(), k / 8);
            if (k == samples.points.size() && !gather(samples, k + more, workers)) {
                return false;
            }
            ulong difference = MixingWeights(weightSeed_).mix(samples.values[k], samples.prime);
            for (ulong& earlier : differences) {
                difference = nmod_sub(difference, std::exchange(earlier, difference), samples.prime);
            }
            if (difference == 0 && k > 0) {
                length_ = k;
                firstSamples_ = std::move(samples);
                return true;
            }
            requireWithin(static_cast<double>(k), limits::polynomialDegree, "the degree of the result", "power");
            differences.push_back(difference);
        }
        return false;
    }

    void add(ResidueMatrix image)
    {
        const nmod_t prime = image.modulus();
        MixingWeights weights(weightSeed_);
        ulong mixed = 0;
        for (std::size_t power = 0; power < length_; ++power) {
            mixed = nmod_add(mixed, weights.mix(image.row(power), prime), prime);
        }
        const std::scoped_lock lock(mutex_);
        witness_.add({&mixed, 1}, prime);
        images_.push_back(std::move(image));
    }

    PackedPolynomials a_;
    const SampledFunction& sampled_;
    Draws& draws_;
    PrimeSequence primes_;
    std::uint64_t weightSeed_;
    JobControl control_;
    std::size_t length_ = 1;
    std::atomic<std::size_t> failures_ = 0;
    /// Guards the draws, the primes and everything below while threads sample.
    std::mutex mutex_;
    /// Those that showed the length.
    std::optional<ResidueSamples> firstSamples_;
    std::vector<ResidueMatrix> images_;
    /// The mixture of all coefficients.
    ChineseRemainders witness_{1};
};

} // namespace

std::optional<std::vector<Polynomial>> reconstructOnLine(const PolynomialMatrix& a, const SampledFunction& function,
                                                         Draws& draws, const JobControl& control)
{
    Reconstruction reconstruction(a, function, draws, control);
    if (!reconstruction.run()) {
        return std::nullopt;
    }
    return reconstruction.polynomials(ringOf(a));
}

} // namespace grasp
