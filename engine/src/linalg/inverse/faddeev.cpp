#include "linalg/inverse/inverse_methods.h"
#include "linalg/modular/chinese_remainders.h"
#include "linalg/modular/residue_polynomials.h"

#include <algorithm>

namespace grasp {
namespace {

/// The matrix G that the recursion runs on, and the factor that turns its result into the inverse.
struct FaddeevStart {
    bool drazin;
    bool tall;
    PolynomialMatrix adjoint;
    PolynomialMatrix g;

    FaddeevStart(const InverseProblem& problem, const JobControl& control)
        : drazin(problem.guide == InverseProblem::Guide::Power),
          tall(problem.a.rows() > problem.a.columns()),
          adjoint(drazin ? problem.a : problem.adjointGuide(control)),
          g(drazin ? problem.a : multiply(tall ? adjoint : problem.a, tall ? problem.a : adjoint, control))
    {
    }
};

template <typename Number, typename Square>
struct Recursion {
    /// t, c_t and B_{t−1}.
    std::size_t last = 0;
    Number coefficient;
    Square before;
    /// The first j with B_j = 0, less t.
    std::size_t index = 0;
};

using ExactRecursion = Recursion<Polynomial, PolynomialMatrix>;

ExactRecursion leverrierFaddeev(const PolynomialMatrix& g, const JobControl& control,
                                const std::function<void(std::size_t, const Polynomial&, const PolynomialMatrix&)>& see)
{
    const Ring& ring = ringOf(g);
    PolynomialMatrix b = identityMatrix(ring, g.rows());
    ExactRecursion result{0, Polynomial(ring), b};
    std::size_t j = 0;
    while (!isZero(b)) {
        control.report(static_cast<double>(j) / static_cast<double>(g.rows()));
        ++j;
        PolynomialMatrix next = multiply(g, b, control);
        const Polynomial c = trace(next) / Polynomial(ring, -static_cast<std::int64_t>(j));
        for (std::size_t k = 0; k < next.rows(); ++k) {
            next(k, k) += c;
        }
        if (!c.isZero()) {
            result = {j, c, std::move(b)};
        }
        b = std::move(next);
        see(j, c, b);
    }
    result.index = j - result.last;
    return result;
}

Recursion<ulong, ResidueMatrix> leverrierFaddeev(const ResidueMatrix& g, const JobControl& control)
{
    const nmod_t prime = g.modulus();
    const ResidueMatrix zero(g.rows(), g.rows(), prime);
    ResidueMatrix b = ResidueMatrix::identity(g.rows(), prime);
    Recursion<ulong, ResidueMatrix> result{0, 0, b};
    std::size_t j = 0;
    while (b != zero) {
        control.poll();
        ++j;
        const ulong c = nmod_neg(nmod_div(g.traceOfProduct(b), j, prime), prime);
        ResidueMatrix next = g * b;
        for (std::size_t k = 0; k < next.rows(); ++k) {
            next.row(k)[k] = nmod_add(next.row(k)[k], c, prime);
        }
        if (c != 0) {
            result = {j, c, std::move(b)};
        }
        b = std::move(next);
    }
    result.index = j - result.last;
    return result;
}

/// Decell's formula, or Greville's.
FaddeevOutcome outcomeOf(const InverseProblem& problem, const FaddeevStart& start, const ExactRecursion& found,
                         const JobControl& control)
{
    const auto& [t, coefficient, before, index] = found;
    FaddeevOutcome outcome{{problem.zeroInverse(), start.drazin ? index : 0}, t};
    if (t > 0 && start.drazin) {
        outcome.candidate.x = {multiply(power(problem.a, index, control), power(before, index + 1, control), control),
                               pow(-coefficient, index + 1)};
    } else if (t > 0) {
        outcome.candidate.x = {start.tall ? multiply(before, start.adjoint, control)
                                          : multiply(start.adjoint, before, control),
                               -coefficient};
    }
    return outcome;
}

/// A letter for the coefficients that is no variable of the matrix.
std::string coefficientLetter(const Ring& ring)
{
    const std::vector<std::string> taken = variablesIn(ring);
    for (const std::string letter : {"c", "p", "k", "h", "w"}) {
        if (std::ranges::none_of(taken, [&](const std::string& name) { return name.starts_with(letter); })) {
            return letter;
        }
    }
    return "γ";
}

std::string closingFormula(const FaddeevStart& start, const ExactRecursion& found, const std::string& adjoint,
                           const std::string& letter)
{
    if (found.last == 0) {
        return "X";
    }
    const std::string b = subscripted("B", found.last - 1);
    const std::string over = "/" + subscripted(letter, found.last);
    if (start.drazin) {
        return "A^{" + std::to_string(found.index) + "}(−" + b + over + ")^{" + std::to_string(found.index + 1) + "}";
    }
    return "−" + (start.tall ? b + adjoint : adjoint + b) + over;
}

} // namespace

FaddeevOutcome invertByFaddeev(const InverseProblem& problem, MatrixStepLog& log, const JobControl& control)
{
    const FaddeevStart start(problem, control);
    const std::string letter = coefficientLetter(ringOf(problem.a));
    const std::string adjoint = problem.isWeighted() ? "W" : "A^*";
    const auto ofDegree = [&](const PolynomialMatrix& value, std::size_t j) {
        return problem.asTyped(value, start.drazin ? j : 2 * j, j);
    };
    log.add([&] {
        MatrixStep step{"Start", "from B₀ = I, each step takes " + letter + "ⱼ = −tr(GBⱼ₋₁)/j and Bⱼ = GBⱼ₋₁ + " +
                                     letter + "ⱼI, until Bⱼ is zero"};
        if (problem.isWeighted()) {
            step.shown.push_back(shown("W=N^{−1}A^*M", problem.asTyped(start.adjoint, 1, 1)));
        }
        const std::string product = start.tall ? adjoint + "A" : "A" + adjoint;
        step.shown.push_back(shown("G=" + (start.drazin ? "A" : product), ofDegree(start.g, 1)));
        return step;
    });
    const auto see = [&](std::size_t j, const Polynomial& c, const PolynomialMatrix& b) {
        log.add([&] {
            const std::string name = subscripted(letter, j);
            const std::string product = "G" + subscripted("B", j - 1);
            MatrixStep step{"Step " + std::to_string(j),
                            "the trace gives the next coefficient of the characteristic polynomial of G",
                            {shown(name + "=−tr(" + product + ")/" + std::to_string(j), ofDegree({1, 1, c}, j)),
                             shown(subscripted("B", j) + "=" + product + "+" + name + "I", ofDegree(b, j))}};
            step.shown[0].scalar = true;
            return step;
        });
    };
    const ExactRecursion found = leverrierFaddeev(start.g, control, see);
    FaddeevOutcome outcome = outcomeOf(problem, start, found, control);
    log.add([&] {
        const RationalMatrix& x = outcome.candidate.x;
        const std::string reason = found.last == 0 ? "every coefficient is 0, so the inverse is zero"
                                                   : "the last coefficient that is not 0 has the number " +
                                                         std::to_string(found.last) + ", which is the inverse’s rank";
        return MatrixStep{start.drazin ? "Greville’s formula" : "Decell’s formula",
                          reason,
                          {shown(closingFormula(start, found, adjoint, letter),
                                 RationalMatrix{scaled(x.top, problem.scale), x.bottom})}};
    });
    return outcome;
}

FaddeevOutcome invertByFaddeevModuloPrimes(const InverseProblem& problem, Draws& draws, const JobControl& control)
{
    constexpr std::size_t spareBits = 24;
    const FaddeevStart start(problem, control);
    const std::size_t order = start.g.rows();
    const Ring& ring = ringOf(start.g);
    ExactRecursion found{0, Polynomial(ring), start.g};
    ChineseRemainders joined(order * order + 1);
    // No coefficient has more bits than this, so an unlucky prime cannot keep the loop going.
    const std::size_t mostBits = order * (sizeOf(start.g).rowBits + 2) + 2 * spareBits;
    const PackedPolynomials packed(start.g);
    PrimeSequence primes = draws.primes();
    while (!joined.hasSettled(spareBits) && joined.modulus().bits() <= mostBits) {
        const nmod_t prime = primes.next();
        const auto residue = leverrierFaddeev(packed.modulo(prime).at(0), control);
        std::vector<ulong> residues;
        for (std::size_t r = 0; r < order; ++r) {
            std::ranges::copy(residue.before.row(r), std::back_inserter(residues));
        }
        residues.push_back(residue.coefficient);
        joined.add(residues, prime);
        found.last = residue.last;
        found.index = residue.index;
    }
    found.coefficient = Polynomial(ring, joined.value(order * order));
    found.before = PolynomialMatrix::generate(
        order, order, [&](std::size_t r, std::size_t c) { return Polynomial(ring, joined.value(r * order + c)); });
    return outcomeOf(problem, start, found, control);
}

} // namespace grasp
