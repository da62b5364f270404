#include "linalg/inverse/residue_proof.h"

#include "linalg/modular/residue_polynomials.h"
#include "linalg/modular/simplex_grid.h"
#include <grasp/core/parallel.h>

#include <algorithm>
#include <atomic>

namespace grasp {
namespace {

std::vector<MatrixLetter> sortedLetters(const MatrixWord& word)
{
    std::vector<MatrixLetter> letters(word.size());
    std::ranges::transform(word, letters.begin(), &MatrixFactor::letter);
    std::ranges::sort(letters);
    return letters;
}

bool multiplesAgree(const ResidueMatrix& left, ulong leftFactor, const ResidueMatrix& right, ulong rightFactor)
{
    if (leftFactor == 1) {
        return rightFactor == 1 ? left == right : left == right * rightFactor;
    }
    return left * leftFactor == right * rightFactor;
}

class ResidueProof {
public:
    ResidueProof(std::span<const MatrixEquation> equations, const Alphabet& alphabet)
        : alphabet_(alphabet), plan_(alphabet), refuted_(equations.size())
    {
        for (const auto& [letter, matrix] : alphabet) {
            numeratorSizes_[letter] = sizeOf(matrix->top);
            if (ringOf(matrix->top)->slots() == 1) {
                packed_.try_emplace(letter, matrix->top, PolynomialMatrix(1, 1, matrix->bottom));
            }
        }
        for (const MatrixEquation& equation : equations) {
            addClaim(equation);
        }
    }

    std::vector<bool> run(const JobControl& given)
    {
        const JobControl control = withThreadsThatFit(given, wordsPerThread());
        std::vector<nmod_t> primes(std::ranges::max(claims_, {}, &Claim::primes).primes);
        std::ranges::generate(primes, [sequence = PrimeSequence()]() mutable { return sequence.next(); });
        // The last primes are shared out by points as well, so that all threads have work to the end.
        const SimplexGrid grid(ringOf(alphabet_.begin()->second->top)->slots(), mostPoints() - 1);
        const std::size_t shares = std::min<std::size_t>(control.threadCount(), mostPoints());
        const std::size_t whole = primes.size() - std::min<std::size_t>(primes.size(), control.threadCount());
        parallelFor(whole + (primes.size() - whole) * shares, control, [&](std::size_t task) {
            if (task < whole) {
                tryPrime(task, primes[task], grid, {0, 1}, control);
            } else {
                const std::size_t index = whole + (task - whole) / shares;
                tryPrime(index, primes[index], grid, {(task - whole) % shares, shares}, control);
            }
        });
        std::vector<bool> verdicts;
        verdicts.reserve(refuted_.size());
        for (const std::atomic<bool>& refuted : refuted_) {
            verdicts.push_back(!refuted);
        }
        return verdicts;
    }

private:
    /// A product of numerators, times the denominators that only the other side has.
    struct ClearedSide {
        std::size_t step = 0;
        std::vector<MatrixLetter> denominators{};
        std::size_t degree = 0;
        std::size_t bits = 0;
    };

    struct Claim {
        ClearedSide left;
        ClearedSide right;
        std::size_t points = 0;
        std::size_t primes = 0;
    };

    struct ReducedLetter {
        ResiduePolynomials numerators;
        ResiduePolynomials denominator;
    };
    /// Along one line of the grid.
    using ReducedAlphabet = std::map<MatrixLetter, ReducedLetter>;

    struct LetterValue {
        ResidueMatrix numerators;
        ulong denominator;
    };
    /// At one point.
    using LetterValues = std::map<MatrixLetter, LetterValue>;

    /// Every `stride`-th line, or of a single line every `stride`-th point.
    struct Share {
        std::size_t first = 0;
        std::size_t stride = 1;
    };

    ClearedSide cleared(const MatrixWord& word, const MatrixWord& otherSide)
    {
        ClearedSide side{plan_.add(word)};
        std::size_t rowBits = 0;
        std::size_t columnBits = 0;
        for (const MatrixFactor& factor : word) {
            const MatrixSize& size = numeratorSizes_.at(factor.letter);
            side.degree += size.degree;
            rowBits += factor.transposed ? size.columnBits : size.rowBits;
            columnBits += factor.transposed ? size.rowBits : size.columnBits;
        }
        side.bits = std::min(rowBits, columnBits);
        std::ranges::set_difference(sortedLetters(otherSide), sortedLetters(word),
                                    std::back_inserter(side.denominators));
        for (const MatrixLetter letter : side.denominators) {
            const Polynomial& denominator = alphabet_.at(letter)->bottom;
            side.degree += static_cast<std::size_t>(denominator.degree());
            side.bits += denominator.norm().bits();
        }
        return side;
    }

    void addClaim(const MatrixEquation& equation)
    {
        Claim claim;
        claim.right = cleared(equation.right, equation.left);
        claim.left = cleared(equation.left, equation.right);
        const std::size_t differenceBits = std::max(claim.left.bits, claim.right.bits) + 1;
        claim.points = std::max(claim.left.degree, claim.right.degree) + 1;
        claim.primes = differenceBits / primeBits + 1;
        claims_.push_back(std::move(claim));
    }

    [[nodiscard]] std::size_t mostPoints() const { return std::ranges::max(claims_, {}, &Claim::points).points; }

    [[nodiscard]] std::size_t wordsPerThread() const
    {
        std::size_t words = plan_.entries();
        for (const auto& [letter, matrix] : alphabet_) {
            words += matrix->top.values().size() * (numeratorSizes_.at(letter).degree + 2);
        }
        return words;
    }

    void tryPrime(std::size_t index, nmod_t prime, const SimplexGrid& grid, Share share, const JobControl& control)
    {
        if (openClaims(index, 0).empty()) {
            return;
        }
        if (!packed_.empty()) {
            tryLine(index, reducedModulo(prime), 0, share, control);
            return;
        }
        std::map<MatrixLetter, std::pair<ResidueTerms, ResidueTerms>> terms;
        for (const auto& [letter, matrix] : alphabet_) {
            terms.try_emplace(letter, ResidueTerms(matrix->top, prime), ResidueTerms({1, 1, matrix->bottom}, prime));
        }
        for (std::size_t k = share.first; k < grid.lines().size(); k += share.stride) {
            const SimplexGrid::Line& line = grid.lines()[k];
            const std::size_t height = mostPoints() - line.length;
            if (openClaims(index, height).empty()) {
                continue;
            }
            ReducedAlphabet reduced;
            for (const auto& [letter, both] : terms) {
                reduced.emplace(letter, ReducedLetter{both.first.along(line.start), both.second.along(line.start)});
            }
            tryLine(index, reduced, height, {}, control);
        }
    }

    /// `height` is the sum of the line's other coordinates.
    void tryLine(std::size_t index, const ReducedAlphabet& reduced, std::size_t height, Share share,
                 const JobControl& control)
    {
        ulong next = share.first;
        while (!openClaims(index, height + next).empty()) {
            std::vector<ulong> points;
            while (points.size() < pointsInBatch() && !openClaims(index, height + next).empty()) {
                points.push_back(std::exchange(next, next + share.stride));
            }
            std::vector<LetterValues> values(points.size());
            for (const auto& [letter, matrix] : reduced) {
                std::vector<ResidueMatrix> numerators = matrix.numerators.at(points);
                for (std::size_t k = 0; k < points.size(); ++k) {
                    const ulong denominator = matrix.denominator.at(points[k]).row(0)[0];
                    values[k].emplace(letter, LetterValue{std::move(numerators[k]), denominator});
                }
            }
            for (std::size_t k = 0; k < points.size(); ++k) {
                tryPoint(openClaims(index, height + points[k]), std::move(values[k]), control);
            }
        }
    }

    /// As many as make evaluation cheap, unless their values would take much memory.
    [[nodiscard]] std::size_t pointsInBatch() const
    {
        constexpr std::size_t mostResidues = std::size_t{1} << 20U;
        return std::clamp<std::size_t>(mostResidues / plan_.entries(), 1, 78);
    }

    /// Those not yet refuted that need the prime with this index, at a point with this sum of coordinates.
    [[nodiscard]] Indices openClaims(std::size_t index, ulong point) const
    {
        Indices open;
        for (std::size_t k = 0; k < claims_.size(); ++k) {
            if (index < claims_[k].primes && point < claims_[k].points && !refuted_[k]) {
                open.push_back(k);
            }
        }
        return open;
    }

    [[nodiscard]] ReducedAlphabet reducedModulo(nmod_t prime) const
    {
        ReducedAlphabet reduced;
        for (const auto& [letter, both] : packed_) {
            reduced.emplace(letter, ReducedLetter{both.first.modulo(prime), both.second.modulo(prime)});
        }
        return reduced;
    }

    void tryPoint(const Indices& open, LetterValues values, const JobControl& control)
    {
        Indices wanted;
        for (const std::size_t k : open) {
            wanted.push_back(claims_[k].left.step);
            wanted.push_back(claims_[k].right.step);
        }
        const auto products = plan_.evaluate<ResidueMatrix>(
            wanted, [&](MatrixLetter letter) { return std::move(values.at(letter).numerators); },
            [&](const ResidueMatrix& a, const ResidueMatrix& b) {
                control.poll();
                return a * b;
            });
        const auto factorOf = [&](const ClearedSide& side) {
            ulong factor = 1;
            for (const MatrixLetter letter : side.denominators) {
                factor = nmod_mul(factor, values.at(letter).denominator, products[side.step]->modulus());
            }
            return factor;
        };
        for (const std::size_t k : open) {
            const Claim& claim = claims_[k];
            if (!multiplesAgree(*products[claim.left.step], factorOf(claim.left), *products[claim.right.step],
                                factorOf(claim.right))) {
                refuted_[k] = true;
            }
        }
    }

    const Alphabet& alphabet_;
    ProductPlan plan_;
    std::map<MatrixLetter, MatrixSize> numeratorSizes_;
    /// Numerators and denominator, in one variable only.
    std::map<MatrixLetter, std::pair<PackedPolynomials, PackedPolynomials>> packed_;
    std::vector<Claim> claims_;
    std::vector<std::atomic<bool>> refuted_;
};

} // namespace

std::vector<bool> holdByResidues(std::span<const MatrixEquation> equations, const Alphabet& alphabet,
                                 const JobControl& control)
{
    return ResidueProof(equations, alphabet).run(control);
}

} // namespace grasp
