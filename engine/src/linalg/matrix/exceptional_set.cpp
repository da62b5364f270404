#include "linalg/matrix/exceptional_set.h"

#include "core/text.h"
#include "precision/root_isolation.h"

#include <grasp/expression/writing.h>

#include <algorithm>

namespace grasp {
namespace {

std::vector<std::string> symbolsIn(const Polynomial& polynomial)
{
    std::vector<std::string> held;
    const std::vector<std::string>& names = polynomial.ring()->variables();
    for (std::size_t k = 0; k < names.size(); ++k) {
        if (polynomial.holdsVariable(k)) {
            held.push_back(names[k]);
        }
    }
    return held;
}

bool varies(const Polynomial& polynomial)
{
    return std::ranges::any_of(symbolsIn(polynomial),
                               [](const std::string& name) { return !variablesIn(name).empty(); });
}

/// Whether a symbol can have a value.
bool isInRange(const std::string& symbol, const RealRoot& value)
{
    if (symbol.starts_with("sin(") || symbol.starts_with("cos(")) {
        return std::is_gteq(value <=> Rational(-1)) && std::is_lteq(value <=> Rational(1));
    }
    return !symbol.starts_with("exp(") || std::is_gt(value <=> Rational(0));
}

/// What can still be said of a set that may be too large.
Failure inDoubt(Failure failure)
{
    switch (failure) {
    case Failure::Undefined: return Failure::FormulaMayFail;
    case Failure::RankDrops: return Failure::RankMayDrop;
    case Failure::IndexDrops: return Failure::IndexMayChange;
    case Failure::Solvable:
    case Failure::EquationHolds: return Failure::VerdictMayChange;
    default: return failure;
    }
}

/// A positive term plus even powers with positive coefficients. Roots and exponentials count as positive numbers.
bool isPlainlyPositive(const Polynomial& polynomial)
{
    const std::vector<std::string>& names = polynomial.ring()->variables();
    const auto odd = [](ulong exponent) { return exponent % 2 == 1; };
    bool positive = false;
    for (std::size_t term = 0; term < polynomial.terms(); ++term) {
        Polynomial::Exponents exponents = polynomial.exponents(term);
        for (std::size_t k = 0; k < names.size(); ++k) {
            exponents[k] = names[k].starts_with("exp(") || names[k].starts_with("sqrt(") ? 0 : exponents[k];
        }
        if (polynomial.coefficient(term).sign() < 0 || std::ranges::any_of(exponents, odd)) {
            return false;
        }
        positive = positive || std::ranges::max(exponents) == 0;
    }
    return positive;
}

/// Its real zeros are those that the polynomials share. Nothing if it would be very long.
std::optional<Polynomial> sumOfSquares(std::span<const Polynomial> polynomials, const JobControl& control)
{
    constexpr std::size_t mostProducts = 20'000;
    std::vector<Polynomial> squared;
    std::size_t products = 0;
    for (const Polynomial& each : polynomials) {
        control.poll();
        Polynomial primitive = each / Polynomial(each.ring(), each.content() * each.sign());
        if (std::ranges::find(squared, primitive) == squared.end()) {
            products += primitive.terms() * primitive.terms() + squared.size();
            squared.push_back(std::move(primitive));
        }
        if (products > mostProducts) {
            return std::nullopt;
        }
    }
    Polynomial sum(polynomials[0].ring());
    for (const Polynomial& each : squared) {
        sum += each * each;
    }
    return sum;
}

bool isDenominator(Failure failure)
{
    return failure == Failure::Undefined || failure == Failure::UndefinedAsTyped || failure == Failure::Pole;
}

struct FailureMeaning {
    Exceptions::Claim claim;
    std::string words;
};

FailureMeaning meaningOf(Failure failure)
{
    using enum Exceptions::Claim;
    switch (failure) {
    case Failure::Undefined: return {Entries, "an entry is undefined"};
    case Failure::UndefinedAsTyped: return {Entries, "an entry is undefined as typed"};
    case Failure::Pole: return {Formula, "the formula has a pole"};
    case Failure::RankDrops: return {Rank, "the rank drops"};
    case Failure::IndexDrops: return {DrazinIndex, "the index drops"};
    case Failure::Solvable: return {Verdict, "an exact solution exists"};
    case Failure::EquationHolds: return {Verdict, "one more equation holds"};
    case Failure::RankMayDrop: return {Rank, "the rank may drop"};
    case Failure::IndexMayChange: return {DrazinIndex, "the index may change"};
    case Failure::VerdictMayChange: return {Verdict, "the verdict may change"};
    case Failure::FormulaMayFail: return {Formula, "the formula may fail"};
    case Failure::BasisMayFail: return {NullSpace, "the basis of the null space may fail"};
    }
    throw std::logic_error("a failure has no meaning");
}

/// A square-free factor that is coprime to all the others.
struct ExceptionalFactor {
    Polynomial polynomial;
    std::size_t multiplicity = 1;
    std::vector<Failure> failures{};
    /// Known if it holds just one symbol.
    std::optional<std::vector<RealRoot>> roots{};

    [[nodiscard]] bool mayVanish() const { return roots ? !roots->empty() : !isPlainlyPositive(polynomial); }

    [[nodiscard]] std::string consequence() const
    {
        const bool both = failures == std::vector{Failure::RankDrops, Failure::IndexDrops};
        return both ? "the rank and the index drop" : meaningOf(failures.front()).words;
    }

    [[nodiscard]] std::vector<Exceptions::Claim> claims() const
    {
        std::vector<Exceptions::Claim> failing;
        for (const Failure failure : failures) {
            const Exceptions::Claim claim = meaningOf(failure).claim;
            if (claim == Exceptions::Claim::Entries) {
                return {claim};
            }
            if (std::ranges::find(failing, claim) == failing.end()) {
                failing.push_back(claim);
            }
        }
        return failing;
    }
};

void appendFactors(std::vector<ExceptionalFactor>& factors, const Polynomial& polynomial,
                   const std::vector<Failure>& failures)
{
    if (polynomial.isConstant()) {
        return;
    }
    for (auto& [factor, exponent] : polynomial.factors().powers) {
        factors.push_back({std::move(factor), exponent, failures});
    }
}

/// Marks the factors that divide `rest`, and adds those that are new.
void markFactors(std::vector<ExceptionalFactor>& factors, Polynomial rest, Failure failure, const JobControl& control)
{
    const std::size_t known = factors.size();
    for (std::size_t k = 0; k < known && !rest.isConstant(); ++k) {
        control.poll();
        Polynomial shared = gcd(factors[k].polynomial, rest);
        if (shared.isConstant()) {
            continue;
        }
        // A very large factor need not be irreducible.
        if (shared != factors[k].polynomial) {
            factors.push_back({factors[k].polynomial / shared, factors[k].multiplicity, factors[k].failures});
            factors[k].polynomial = shared;
        }
        factors[k].failures.push_back(failure);
        while (!shared.isConstant()) {
            rest = rest / shared;
            shared = gcd(shared, rest);
        }
    }
    appendFactors(factors, rest, {failure});
}

std::vector<ExceptionalFactor> factorsOfLoci(std::span<const ExceptionalSet::Locus> loci, const Ring& ring,
                                             const JobControl& control)
{
    Polynomial denominator(ring, 1);
    for (const auto& [zeros, failure] : loci) {
        if (failure == Failure::Undefined || failure == Failure::Pole) {
            denominator = lcm(denominator, zeros.in(ring));
        }
    }
    std::vector<ExceptionalFactor> factors;
    appendFactors(factors, denominator, {});
    for (const auto& [zeros, failure] : loci) {
        markFactors(factors, zeros.in(ring), failure, control);
    }
    std::erase_if(factors, [](const ExceptionalFactor& factor) { return !varies(factor.polynomial); });
    for (ExceptionalFactor& factor : factors) {
        if (const std::vector<std::string> symbols = symbolsIn(factor.polynomial); symbols.size() == 1) {
            const Polynomial alone = factor.polynomial.in(makeRing(symbols));
            factor.roots = isolateRealRoots({1, {{alone, factor.multiplicity}}}, control);
            std::erase_if(*factor.roots, [&](const RealRoot& root) { return !isInRange(symbols[0], root); });
        }
    }
    return factors;
}

/// The real roots of the wanted factors in the ring's only variable. Nothing for any other ring.
template <typename Wanted>
std::optional<std::vector<RealRoot>> rootsAmong(std::span<const ExceptionalFactor> factors, const Ring& ring,
                                                const JobControl& control, Wanted wanted)
{
    if (ring->variables().size() != 1 || variablesIn(ring) != ring->variables()) {
        return std::nullopt;
    }
    std::vector<RealRoot> roots;
    for (const ExceptionalFactor& factor : factors) {
        if (factor.roots && wanted(factor) && symbolsIn(factor.polynomial) == ring->variables()) {
            roots.insert(roots.end(), factor.roots->begin(), factor.roots->end());
        }
    }
    sortApart(roots, control);
    return roots;
}

std::string rootInWords(const RealRoot& root)
{
    constexpr std::size_t longestFraction = 12;
    constexpr std::size_t digitsShown = 6;
    const auto fraction = root.fraction();
    const bool exact = fraction && fraction->toString().size() <= longestFraction;
    std::string text = exact ? fraction->toString() : root.decimal(digitsShown).toString();
    if (text.starts_with('-')) {
        text.replace(0, 1, "−");
    }
    return exact ? text : "≈ " + text;
}

/// "−1 and 1 (the rank drops)", "where s*t-1 = 0 (the rank drops)".
std::string placesInWords(const std::string& consequence, std::span<const ExceptionalFactor> factors, const Ring& ring,
                          const JobControl& control)
{
    const auto wanted = [&](const ExceptionalFactor& factor) { return factor.consequence() == consequence; };
    if (const auto roots = rootsAmong(factors, ring, control, wanted)) {
        std::vector<std::string> values(roots->size());
        std::ranges::transform(*roots, values.begin(), rootInWords);
        return listed(values) + " (" + consequence + ")";
    }
    constexpr std::size_t longestShown = 60;
    std::string equations;
    for (const ExceptionalFactor& factor : factors) {
        if (wanted(factor) && equations.size() <= longestShown) {
            equations += (equations.empty() ? "" : " or ") + toInfix(toExpression(factor.polynomial)) + " = 0";
        }
    }
    return "where " + (equations.size() <= longestShown ? equations + " (" + consequence + ")" : consequence);
}

} // namespace

ExceptionalSet::ExceptionalSet(std::span<const Matrix> question, JobControl control) : control_(std::move(control))
{
    for (const Matrix& matrix : question) {
        addVariablesOf(matrix);
        addPoles(matrix, Failure::Undefined);
    }
    for (const Matrix& matrix : question) {
        for (const CancelledDivisor& each : MatrixAccess::cancelled(matrix)) {
            addLocus(each.divisor, Failure::UndefinedAsTyped);
        }
    }
}

void ExceptionalSet::addVariablesOf(const Matrix& matrix)
{
    shown_ = joinRings(shown_, ringOf(matrix));
    ring_ = joinRings(ring_, shown_);
}

bool ExceptionalSet::hasVariables() const
{
    return !variablesIn(ring_).empty();
}

void ExceptionalSet::addLocus(const Polynomial& zeros, Failure failure)
{
    if (varies(zeros)) {
        ring_ = joinRings(ring_, makeRing(symbolsIn(zeros)));
        loci_.push_back({zeros, failure});
    }
}

void ExceptionalSet::addZeros(const Polynomial& polynomial, Failure failure)
{
    if (polynomial.isZero()) {
        return;
    }
    addLocus(inTextbookForm(std::vector{polynomial}).front(), failure);
    for (const Polynomial& cosine : polesOfTangents(polynomial.ring())) {
        addLocus(cosine, inDoubt(failure));
    }
}

void ExceptionalSet::addPoles(const Matrix& matrix, Failure failure)
{
    // A denominator without roots also vanishes where a conjugate of the matrix has a pole.
    const bool exact = ringOf(matrix)->roots().empty();
    const Polynomial& bottom = MatrixAccess::written(matrix).bottom;
    addLocus(bottom, exact ? failure : inDoubt(failure));
    for (const Polynomial& cosine : polesOfTangents(bottom.ring())) {
        addLocus(cosine, exact ? failure : inDoubt(failure));
    }
}

void ExceptionalSet::addCommonZeros(const PolynomialMatrix& matrix, Failure failure, Failure doubt)
{
    if (!hasVariables()) {
        return;
    }
    const Polynomial common = commonDivisor(matrix, control_);
    addZeros(common, failure);
    // In one variable, polynomials with no common factor have no common zero. In more they can, as s and t do.
    if (common.isZero() || ringOf(matrix)->variables().size() <= 1) {
        return;
    }
    std::vector<Polynomial> cofactors;
    for (const Polynomial& entry : matrix.values()) {
        control_.poll();
        if (!entry.isZero()) {
            cofactors.push_back(entry / common);
        }
    }
    if (!std::ranges::all_of(cofactors, varies)) {
        return;
    }
    if (const auto sum = sumOfSquares(cofactors, control_)) {
        addZeros(*sum, failure);
    } else {
        addZeros(std::ranges::min(cofactors, {}, &Polynomial::terms), doubt);
    }
}

void ExceptionalSet::seekWithinLimits(const std::function<void()>& search)
{
    try {
        search();
    } catch (const Error& error) {
        if (error.kind() != ErrorKind::Limit) {
            throw;
        }
        markIncomplete();
    }
}

Exceptions ExceptionalSet::describe() const
{
    Exceptions result;
    if (!hasVariables()) {
        return result;
    }
    std::vector<ExceptionalFactor> factors = factorsOfLoci(loci_, ring_, control_);
    const auto inDenominator = [](const ExceptionalFactor& factor) {
        return std::ranges::any_of(factor.failures, isDenominator);
    };
    for (const ExceptionalFactor& factor : factors) {
        if (inDenominator(factor)) {
            result.factors.push_back(toExpression(factor.polynomial));
        }
    }
    std::erase_if(factors, [](const ExceptionalFactor& factor) { return !factor.mayVanish(); });
    result.poles = rootsAmong(factors, shown_, control_, inDenominator);
    result.values = rootsAmong(factors, ring_, control_, [](const ExceptionalFactor&) { return true; });
    result.complete = complete_;

    std::vector<std::string> consequences;
    std::string places;
    for (const ExceptionalFactor& factor : factors) {
        const std::string consequence = factor.consequence();
        result.conditions.push_back({toExpression(factor.polynomial), consequence, factor.claims()});
        if (std::ranges::find(consequences, consequence) == consequences.end()) {
            consequences.push_back(consequence);
            places += (places.empty() ? " except " : " and ") + placesInWords(consequence, factors, ring_, control_);
        }
    }
    const std::vector<std::string> variables = variablesIn(ring_);
    if (!complete_) {
        result.sentence = "for all but special values of " + listed(variables) + ", which are too costly to find";
    } else if (places.empty() && variables.size() == 1) {
        result.sentence = "for every real " + variables[0];
    } else {
        result.sentence = "for all real " + listed(variables) + places;
    }
    return result;
}

Exceptions exceptionsOfEntries(std::span<const Matrix> matrices, const JobControl& control)
{
    return ExceptionalSet(matrices, control).describe();
}

} // namespace grasp
