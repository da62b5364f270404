#include "core/text.h"
#include "linalg/matrix/cross_elimination.h"
#include "linalg/matrix/step_log.h"
#include "linalg/modular/chinese_remainders.h"
#include "linalg/modular/residue_polynomials.h"

#include <grasp/core/limits.h>
#include <grasp/linalg/linear_systems.h>

#include <algorithm>
#include <numeric>

namespace grasp {

namespace {

[[noreturn]] void refuseSingular()
{
    throw Error(
        ErrorKind::Domain,
        "the matrix is singular, which this method cannot handle; the automatic one gives the least-squares solution");
}

/// [A | b].
Grid<Rational> augmented(const Matrix& matrix, const Matrix& rightSide)
{
    requireSquare(matrix, "this method");
    const Matrix b = asRightSide(matrix, rightSide);
    if (!matrix.isNumeric() || !b.isNumeric() || matrix.isComplex() || b.isComplex() || b.columns() != 1) {
        throw Error(ErrorKind::Domain, "this method needs real numbers and one right side");
    }
    return Grid<Rational>::generate(matrix.rows(), matrix.rows() + 1, [&](std::size_t r, std::size_t c) {
        return *(c < matrix.rows() ? matrix.fraction(r, c) : b.fraction(r, 0));
    });
}

/// Each equation times its common denominator, and the product of those.
std::pair<Grid<Integer>, Integer> wholeSystem(const Grid<Rational>& system)
{
    Grid<Integer> whole(system.rows(), system.columns());
    Integer scale = 1;
    for (std::size_t r = 0; r < system.rows(); ++r) {
        Rational unit = 1;
        std::ranges::for_each(system.row(r), [&](const Rational& entry) { unit = gcd(unit, entry); });
        std::ranges::transform(system.row(r), whole.row(r).begin(),
                               [&](const Rational& entry) { return (entry / unit).numerator(); });
        scale *= unit.denominator();
    }
    return {std::move(whole), std::move(scale)};
}

/// The part of a positive number that is prime to the base, and the reciprocal of the other part.
std::pair<Integer, Expansion> partedByBase(const Integer& number, const FloatSystem& system)
{
    const auto places = static_cast<std::int64_t>(number.bits());
    const Rational shifted(pow(Integer(system.base), places), number);
    return {shifted.denominator(), Expansion::of(system, shifted.numerator(), -places)};
}

/// Gauss–Jordan on [A | b], for a regular A.
template <typename Number>
EchelonOf<Number> eliminateRegular(Grid<Number> system, EliminationRules<Number> rules, const JobControl& control)
{
    rules.observe = [observe = std::move(rules.observe)](const EchelonOf<Number>& state) {
        if (state.columns.back() + 1 != state.rank()) {
            refuseSingular();
        }
        if (observe) {
            observe(state);
        }
    };
    EchelonOf<Number> echelon = crossEliminate(std::move(system), Sweep::Both, rules, control);
    if (echelon.rank() < echelon.matrix.rows()) {
        refuseSingular();
    }
    return echelon;
}

/// D, then each D_i, of a system eliminated by Bareiss's rule.
template <typename Number>
std::vector<Number> cramerColumn(const EchelonOf<Number>& echelon)
{
    const Grid<Number>& a = echelon.matrix;
    std::vector<Number> determinants{echelon.pivot};
    for (std::size_t r = 0; r < a.rows(); ++r) {
        determinants.push_back(a(r, a.rows()));
    }
    if (echelon.sign < 0) {
        std::ranges::transform(determinants, determinants.begin(), std::negate());
    }
    return determinants;
}

PolynomialMatrix asPolynomials(const Grid<Integer>& numbers)
{
    return numbers.map([ring = makeRing({})](const Integer& entry) { return Polynomial(ring, entry); });
}

MatrixStep pivotStep(const EchelonOf<Integer>& state, bool exchanged)
{
    std::string sentence = exchanged ? "two rows are exchanged; " : "";
    sentence += "the other rows are cross-multiplied with this one";
    if (state.rank() > 1) {
        sentence += ", and divided exactly by the pivot before";
    }
    return {"Pivot " + std::to_string(state.rank()),
            sentence,
            {shown(subscripted("p", state.rank()), Polynomial(makeRing({}), state.pivot)),
             shown("(A|b)", asPolynomials(state.matrix))}};
}

std::vector<Integer> byBareiss(Grid<Integer> a, MatrixStepLog& log, const JobControl& control)
{
    log.add([&] {
        return MatrixStep{"Start",
                          "the right side stands as the last column, and each equation has whole coefficients",
                          {shown("(A|b)", asPolynomials(a))}};
    });
    const auto divide = [](std::span<Integer> row, const Integer& pivotBefore) {
        for (Integer& entry : row) {
            entry /= pivotBefore;
        }
    };
    int signBefore = 1;
    const auto observe = [&](const EchelonOf<Integer>& state) {
        log.add([&] { return pivotStep(state, state.sign != signBefore); });
        signBefore = state.sign;
    };
    return cramerColumn(eliminateRegular(std::move(a), {.one = 1, .shrink = divide, .observe = observe}, control));
}

void shedPowersOfTwo(std::span<Integer> row, const Integer& /*pivotBefore*/)
{
    std::optional<ulong> twos;
    for (const Integer& entry : row) {
        requireWithin(static_cast<double>(entry.bits()), limits::numberBits / 8,
                      "a number in elimination without division", "bit");
        if (!entry.isZero()) {
            twos = std::min<ulong>(twos.value_or(UWORD_MAX), fmpz_val2(raw(entry)));
        }
    }
    for (Integer& entry : row) {
        fmpz_fdiv_q_2exp(raw(entry), raw(entry), twos.value_or(0));
    }
}

/// Rows keep their size in check only by shedding powers of two, so their digits double with each pivot.
std::vector<Integer> withoutDivision(const Grid<Integer>& system, const JobControl& control)
{
    const Grid<Integer> a = eliminateRegular(system, {.one = 1, .shrink = shedPowersOfTwo}, control).matrix;
    std::vector<Rational> x;
    Rational unit = 1;
    for (std::size_t r = 0; r < a.rows(); ++r) {
        control.poll();
        x.emplace_back(a(r, a.rows()), a(r, r));
        unit = gcd(unit, x.back());
    }
    std::vector<Integer> multiples{unit.denominator()};
    std::ranges::transform(x, std::back_inserter(multiples),
                           [&](const Rational& each) { return (each / unit).numerator(); });
    return multiples;
}

std::vector<Integer> byResidues(const Grid<Integer>& a, const JobControl& control)
{
    const PolynomialMatrix system = asPolynomials(a);
    const std::size_t bits = hadamardBits(system);
    const Indices all = firstIndices(a.rows());
    ChineseRemainders determinants(a.rows() + 1);
    const PackedPolynomials packed(system);
    PrimeSequence primes;
    std::size_t wastedBits = 0;
    while (determinants.modulus().bits() <= bits) {
        control.report(static_cast<double>(determinants.modulus().bits()) / static_cast<double>(bits));
        const nmod_t prime = primes.next();
        const ResidueMatrix reduced = packed.modulo(prime).at(0);
        const auto solved = reduced.select(all, all).solve(reduced.select(all, {a.rows()}));
        if (!solved) {
            // More primes than its bound allows cannot all divide a determinant that is not zero.
            wastedBits += primeBits;
            if (wastedBits > bits) {
                refuseSingular();
            }
            continue;
        }
        std::vector<ulong> residues{solved->determinant};
        for (const std::size_t r : all) {
            residues.push_back(nmod_mul(solved->determinant, solved->solution.row(r)[0], prime));
        }
        determinants.add(residues, prime);
    }
    return determinants.values();
}

[[noreturn]] void refuseIteration()
{
    throw Error(ErrorKind::Domain, "the iteration cannot be promised to converge: in no order of the equations "
                                   "does the diagonal dominate, so ‖B‖ is not below 1");
}

/// [B | c], whose row k comes from the equation in which the unknown k weighs most.
Grid<Rational> jacobiSplitting(const Grid<Rational>& system)
{
    const std::size_t n = system.rows();
    Grid<Rational> step(n, n + 1);
    std::vector<bool> taken(n);
    for (std::size_t r = 0; r < n; ++r) {
        const std::size_t k = std::ranges::max(firstIndices(n), {}, [&](std::size_t c) { return abs(system(r, c)); });
        if (taken[k] || system(r, k).isZero()) {
            refuseIteration();
        }
        taken[k] = true;
        for (std::size_t c = 0; c < n; ++c) {
            step(k, c) = -system(r, c) / system(r, k);
        }
        step(k, k) = 0;
        step(k, n) = system(r, n) / system(r, k);
    }
    return step;
}

} // namespace

CramerSolution solveExactly(const Matrix& matrix, const Matrix& rightSide, EliminationMethod method,
                            std::size_t maxSteps, const JobControl& control)
{
    const auto [system, scale] = wholeSystem(augmented(matrix, rightSide));
    CramerSolution solution;
    MatrixStepLog log(solution.steps, maxSteps);
    std::vector<Integer> determinants;
    switch (method) {
    case EliminationMethod::Bareiss: determinants = byBareiss(system, log, control); break;
    case EliminationMethod::DivisionFree: determinants = withoutDivision(system, control); break;
    case EliminationMethod::Modular: determinants = byResidues(system, control); break;
    }
    const PolynomialMatrix top = asPolynomials(
        Grid<Integer>::generate(matrix.rows(), 1, [&](std::size_t r, std::size_t) { return determinants[r + 1]; }));
    const Polynomial bottom(ringOf(top), determinants[0]);
    solution.x = MatrixAccess::make(RationalMatrix::reduced(top, bottom, control));
    solution.determinant = {determinants[0], scale};
    for (const Integer& numerator : std::span(determinants).subspan(1)) {
        solution.numerators.emplace_back(numerator, scale);
    }
    if (method == EliminationMethod::Bareiss) {
        log.add([&] {
            return MatrixStep{"Cramer’s rule",
                              "the diagonal holds the determinant, and the last column that of each unknown",
                              {shown("D", bottom), shown("D_i", top), {"x", solution.x}}};
        });
    }
    return solution;
}

Integer factorForExpansions(const Matrix& matrix, const Matrix& rightSide, const FloatSystem& system)
{
    return partedByBase(wholeSystem(augmented(matrix, rightSide)).second, system).first;
}

std::vector<Expansion> cramerOnExpansions(const Matrix& matrix, const Matrix& rightSide, const FloatSystem& system,
                                          const JobControl& control)
{
    const auto [whole, scale] = wholeSystem(augmented(matrix, rightSide));
    Grid<Expansion> a = whole.map([&](const Integer& entry) { return Expansion::of(system, entry); });
    const auto divide = [](std::span<Expansion> row, const Expansion& pivot) {
        std::ranges::for_each(row, [&](Expansion& entry) { entry = entry.dividedBy(pivot, limits::expansionTerms); });
    };
    std::vector<Expansion> determinants =
        cramerColumn(eliminateRegular(std::move(a), {.one = Expansion::of(system, 1), .shrink = divide}, control));
    const Expansion unscaling = partedByBase(scale, system).second;
    for (Expansion& determinant : determinants) {
        determinant = determinant * unscaling;
    }
    return determinants;
}

std::vector<MachineNumber> solveRounded(const Matrix& matrix, const Matrix& rightSide, const Machine& machine,
                                        const JobControl& control)
{
    Grid<MachineNumber> a =
        augmented(matrix, rightSide).map([reader = machine.with(Rounding::Mode::Nearest)](const Rational& entry) {
            return reader.round(entry);
        });
    const std::size_t n = a.rows();
    for (std::size_t k = 0; k < n; ++k) {
        const Indices rows = firstIndices(n);
        const auto magnitude = [&](std::size_t r) {
            return std::tuple(!a(r, k).isZero(), a(r, k).exponent, abs(a(r, k).mantissa));
        };
        std::ranges::swap_ranges(a.row(k), a.row(std::ranges::max(std::span(rows).subspan(k), {}, magnitude)));
        for (std::size_t r = k + 1; r < n; ++r) {
            control.poll();
            const MachineNumber factor = machine.divide(a(r, k), a(k, k));
            for (std::size_t c = k + 1; c <= n; ++c) {
                a(r, c) = machine.subtract(a(r, c), machine.multiply(factor, a(k, c)));
            }
        }
    }
    std::vector<MachineNumber> x(n);
    for (std::size_t solved = 0; solved < n; ++solved) {
        const std::size_t r = n - 1 - solved;
        MachineNumber rest = a(r, n);
        for (std::size_t c = r + 1; c < n; ++c) {
            rest = machine.subtract(rest, machine.multiply(a(r, c), x[c]));
        }
        x[r] = machine.divide(rest, a(r, r));
    }
    return x;
}

IterativeSolution solveByIteration(const Matrix& matrix, const Matrix& rightSide, const Machine& machine,
                                   const JobControl& control)
{
    const Grid<Rational> system = augmented(matrix, rightSide);
    const std::size_t n = system.rows();
    const Grid<Rational> step = jacobiSplitting(system);
    IterativeSolution solution{std::vector<MachineNumber>(n), 0, 0, 0};
    for (std::size_t r = 0; r < n; ++r) {
        Rational sum;
        for (const Rational& entry : step.row(r).first(n)) {
            sum = sum + abs(entry);
        }
        solution.norm = std::max(solution.norm, sum);
    }
    if (solution.norm >= 1) {
        refuseIteration();
    }
    std::vector<Rational> x(n);
    bool improving = true;
    while (improving) {
        ++solution.iterations;
        requireWithin(static_cast<double>(solution.iterations), limits::iterations, "so slow a convergence",
                      "iteration");
        Rational change;
        Rational roundoff;
        std::vector<Rational> next(n);
        for (std::size_t r = 0; r < n; ++r) {
            control.poll();
            const Rational exact = std::inner_product(x.begin(), x.end(), step.row(r).begin(), step(r, n));
            solution.x[r] = machine.round(exact);
            next[r] = machine.valueOf(solution.x[r]);
            change = std::max(change, abs(next[r] - x[r]));
            roundoff = std::max(roundoff, abs(next[r] - exact));
        }
        x = std::move(next);
        const Rational bound = (solution.norm * change + roundoff) / (Rational(1) - solution.norm);
        improving = !change.isZero() && (solution.iterations == 1 || bound < solution.errorBound);
        solution.errorBound = bound;
    }
    return solution;
}

} // namespace grasp
