#include "numbers/polynomial.h"

#include "core/text.h"

#include <grasp/core/limits.h>

#include <algorithm>
#include <cmath>

namespace grasp {
namespace {

/// The number of ways to take `count` things, with repeats, from `kinds`.
double multisets(double kinds, double count)
{
    double ways = 1;
    for (int k = 1; k < std::min(kinds, count + 1) && std::isfinite(ways); ++k) {
        ways *= (kinds + count - k) / k;
    }
    return ways;
}

void requirePolynomialFits(double degree, double terms, double bitsPerTerm)
{
    constexpr double overheadBytes = 16;
    requireWithin(degree, limits::polynomialDegree, "the degree of a polynomial on the way", "power");
    requireWithin(terms * (bitsPerTerm / 8 + overheadBytes), limits::polynomialBytes, "a polynomial on the way",
                  "byte");
}

/// Factoring cannot be interrupted, so a very large polynomial is only freed of repeated factors.
bool isQuickToFactor(const Polynomial& polynomial)
{
    constexpr std::size_t mostTerms = 400;
    constexpr slong highestDegree = 400;
    return polynomial.terms() <= mostTerms && polynomial.degree() <= highestDegree;
}

} // namespace

PolynomialRing::PolynomialRing(std::vector<std::string> variables)
    : variables_(std::move(variables)), context_(static_cast<slong>(slots()), ORD_DEGLEX)
{
    constexpr std::string_view opening = "sqrt(";
    for (std::size_t k = 0; k < variables_.size(); ++k) {
        const std::string_view name = variables_[k];
        if (!name.starts_with(opening)) {
            continue;
        }
        const Integer square = Integer::parse(name.substr(opening.size(), name.size() - opening.size() - 1)).value();
        if (std::ranges::any_of(roots_, [&](const Root& root) { return !gcd(root.square, square).isOne(); })) {
            throw Error(ErrorKind::Limit, "the number in " + inQuotes(name) + " is too large to be split into primes");
        }
        roots_.push_back({k, square});
    }
}

Ring makeRing(std::vector<std::string> variables)
{
    return std::make_shared<const PolynomialRing>(std::move(variables));
}

Ring joinRings(const Ring& a, const Ring& b)
{
    std::vector<std::string> names;
    std::ranges::set_union(a->variables(), b->variables(), std::back_inserter(names));
    return names == a->variables() ? a : makeRing(std::move(names));
}

Polynomial::Polynomial(Ring ring, const Integer& number) : ring_(std::move(ring))
{
    fmpz_mpoly_init(&value_, context());
    fmpz_mpoly_set_fmpz(&value_, raw(number), context());
}

Polynomial::Polynomial(const Polynomial& other) : Polynomial(other.ring_)
{
    fmpz_mpoly_set(&value_, &other.value_, context());
}

Polynomial::Polynomial(Polynomial&& other) noexcept : ring_(std::move(other.ring_)), value_(other.value_) {}

Polynomial& Polynomial::operator=(Polynomial other) noexcept
{
    std::swap(ring_, other.ring_);
    std::swap(value_, other.value_);
    return *this;
}

Polynomial::~Polynomial()
{
    if (ring_) {
        fmpz_mpoly_clear(&value_, context());
    }
}

Polynomial Polynomial::variable(Ring ring, std::size_t index)
{
    Polynomial result(std::move(ring));
    fmpz_mpoly_gen(&result.value_, static_cast<slong>(index), result.context());
    return result;
}

Polynomial Polynomial::fromCoefficients(Ring ring, std::span<const Integer> coefficients)
{
    Polynomial result(std::move(ring));
    Exponents exponents(result.ring_->slots());
    for (std::size_t pushed = 0; pushed < coefficients.size(); ++pushed) {
        const std::size_t k = coefficients.size() - 1 - pushed;
        if (!coefficients[k].isZero()) {
            exponents[0] = k;
            fmpz_mpoly_push_term_fmpz_ui(&result.value_, raw(coefficients[k]), exponents.data(), result.context());
        }
    }
    return result;
}

Polynomial Polynomial::fromTerms(Ring ring, std::span<const Exponents> monomials, std::span<const Integer> coefficients)
{
    Polynomial result(std::move(ring));
    for (std::size_t k = 0; k < coefficients.size(); ++k) {
        if (!coefficients[k].isZero()) {
            fmpz_mpoly_push_term_fmpz_ui(&result.value_, raw(coefficients[k]), monomials[k].data(), result.context());
        }
    }
    fmpz_mpoly_sort_terms(&result.value_, result.context());
    return result;
}

void Polynomial::visitResidues(nmod_t modulus, const std::function<void(std::span<const ulong>, ulong)>& visit) const
{
    Exponents powers(ring_->slots());
    for (slong term = 0; term < value_.length; ++term) {
        fmpz_mpoly_get_term_exp_ui(powers.data(), &value_, term, context());
        visit(powers, fmpz_get_nmod(value_.coeffs + term, modulus));
    }
}

Polynomial::Exponents Polynomial::exponents(std::size_t term) const
{
    Exponents result(ring_->slots());
    fmpz_mpoly_get_term_exp_ui(result.data(), &value_, static_cast<slong>(term), context());
    return result;
}

std::vector<Integer> Polynomial::coefficients() const
{
    std::vector<Integer> result(degree() + 1);
    for (slong term = 0; term < value_.length; ++term) {
        result[fmpz_mpoly_get_term_var_exp_ui(&value_, term, 0, context())] = coefficient(term);
    }
    return result;
}

Polynomial Polynomial::coefficientOf(std::size_t index, std::size_t power) const
{
    const auto variable = static_cast<slong>(index);
    const ulong exponent = power;
    Polynomial result(ring_);
    fmpz_mpoly_get_coeff_vars_ui(&result.value_, &value_, &variable, &exponent, 1, context());
    return result;
}

Polynomial Polynomial::conjugate(std::size_t index) const
{
    return coefficientOf(index, 0) * Integer(2) - *this;
}

Polynomial Polynomial::rationaliser() const
{
    Polynomial factor(ring_, 1);
    Polynomial product = *this;
    for (const PolynomialRing::Root& root : ring_->roots()) {
        if (product.holdsVariable(root.index)) {
            const bool isMultiple = product.coefficientOf(root.index, 0).isZero();
            const Polynomial other = isMultiple ? variable(ring_, root.index) : product.conjugate(root.index);
            factor = factor * other;
            product = product * other;
        }
    }
    return factor;
}

void Polynomial::replaceSquaresOfRoots()
{
    if (std::ranges::none_of(ring_->roots(), [&](const auto& root) { return degreeIn(root.index) > 1; })) {
        return;
    }
    Polynomial result(ring_);
    for (std::size_t term = 0; term < terms(); ++term) {
        Integer factor = coefficient(term);
        Exponents powers = exponents(term);
        for (const auto& [index, square] : ring_->roots()) {
            factor *= pow(square, static_cast<std::int64_t>(powers[index] / 2));
            powers[index] %= 2;
        }
        fmpz_mpoly_push_term_fmpz_ui(&result.value_, raw(factor), powers.data(), context());
    }
    fmpz_mpoly_sort_terms(&result.value_, context());
    fmpz_mpoly_combine_like_terms(&result.value_, context());
    *this = std::move(result);
}

void Polynomial::packCoefficients(PackedIntegers& packed) const
{
    const auto powerOf = [this](slong term) { return fmpz_mpoly_get_term_var_exp_ui(&value_, term, 0, context()); };
    const bool dense = !isZero() && terms() == powerOf(0) + 1;
    const std::size_t first = packed.size();
    for (slong term = value_.length - 1; term >= 0; --term) {
        while (!dense && packed.size() < first + powerOf(term)) {
            packed.add(raw(Integer()));
        }
        packed.add(value_.coeffs + term);
    }
}

Integer Polynomial::norm() const
{
    Integer sum;
    for (const fmpz& term : std::span(value_.coeffs, terms())) {
        (fmpz_sgn(&term) < 0 ? fmpz_sub : fmpz_add)(raw(sum), raw(sum), &term);
    }
    return sum;
}

Integer Polynomial::content() const
{
    Integer result;
    _fmpz_vec_content(raw(result), value_.coeffs, value_.length);
    return result;
}

Rational Polynomial::at(std::span<const Rational> point) const
{
    Rational sum;
    for (std::size_t term = 0; term < terms(); ++term) {
        Rational product = coefficient(term);
        const Exponents powers = exponents(term);
        for (std::size_t k = 0; k < point.size(); ++k) {
            product = product * pow(point[k], static_cast<std::int64_t>(powers[k]));
        }
        sum = sum + product;
    }
    return sum;
}

Polynomial Polynomial::in(const Ring& ring) const
{
    if (ring == ring_) {
        return *this;
    }
    if (isConstant()) {
        return Polynomial(ring, constant());
    }
    std::vector<slong> targets(ring_->slots(), -1);
    for (std::size_t k = 0; k < ring_->variables().size(); ++k) {
        const auto found = std::ranges::find(ring->variables(), ring_->variables()[k]);
        if (found != ring->variables().end()) {
            targets[k] = found - ring->variables().begin();
        } else if (holdsVariable(k)) {
            throw std::logic_error("a polynomial was moved to a ring that lacks one of its variables");
        }
    }
    Polynomial result(ring);
    fmpz_mpoly_compose_fmpz_mpoly_gen(&result.value_, &value_, targets.data(), context(), ring->context());
    return result;
}

void Polynomial::addTerm(const Integer& coefficient, const Exponents& exponents)
{
    Integer sum;
    fmpz_mpoly_get_coeff_fmpz_ui(raw(sum), &value_, exponents.data(), context());
    sum += coefficient;
    fmpz_mpoly_set_coeff_fmpz_ui(&value_, raw(sum), exponents.data(), context());
}

Polynomial& Polynomial::operator+=(const Polynomial& other)
{
    fmpz_mpoly_add(&value_, &value_, &other.value_, context());
    return *this;
}

Polynomial& Polynomial::operator-=(const Polynomial& other)
{
    fmpz_mpoly_sub(&value_, &value_, &other.value_, context());
    return *this;
}

double Polynomial::bitsPerTerm() const
{
    return std::abs(static_cast<double>(fmpz_mpoly_max_bits(&value_)));
}

double Polynomial::termsUpTo(double degree) const
{
    return multisets(static_cast<double>(ring_->variables().size() + 1), degree);
}

Polynomial Polynomial::operator*(const Polynomial& other) const
{
    Polynomial product(ring_);
    if (isZero() || other.isZero()) {
        return product;
    }
    const auto total = static_cast<double>(degree() + other.degree());
    const double bits = bitsPerTerm() + other.bitsPerTerm();
    requireWithin(bits, limits::numberBits, "a number on the way", "bit");
    requirePolynomialFits(total, std::min(static_cast<double>(terms() * other.terms()), termsUpTo(total)), bits);
    fmpz_mpoly_mul(&product.value_, &value_, &other.value_, context());
    product.replaceSquaresOfRoots();
    return product;
}

Polynomial Polynomial::operator*(const Integer& factor) const
{
    Polynomial product(ring_);
    fmpz_mpoly_scalar_mul_fmpz(&product.value_, &value_, raw(factor), context());
    return product;
}

Polynomial Polynomial::operator/(const Polynomial& divisor) const
{
    if (divisor.isOne()) {
        return *this;
    }
    std::optional<Polynomial> quotient = plainQuotient(divisor);
    if (!quotient) {
        const Polynomial factor = divisor.rationaliser();
        quotient = (*this * factor).plainQuotient(divisor * factor);
    }
    if (!quotient) {
        throw std::logic_error("a polynomial division was not exact");
    }
    return std::move(*quotient);
}

std::optional<Polynomial> Polynomial::plainQuotient(const Polynomial& divisor) const
{
    Polynomial quotient(ring_);
    if (divisor.isZero() || !fmpz_mpoly_divides(&quotient.value_, &value_, &divisor.value_, context())) {
        return std::nullopt;
    }
    return quotient;
}

bool Polynomial::isDivisibleBy(const Polynomial& divisor) const
{
    return isZero() || plainQuotient(divisor).has_value();
}

bool Polynomial::operator==(const Polynomial& other) const
{
    return fmpz_mpoly_equal(&value_, &other.value_, context());
}

Polynomial gcd(const Polynomial& a, const Polynomial& b)
{
    Polynomial divisor(a.ring_);
    if (!fmpz_mpoly_gcd(&divisor.value_, &a.value_, &b.value_, a.context())) {
        throw Error(ErrorKind::Limit, "the polynomials are too large to reduce");
    }
    return divisor;
}

Polynomial lcm(const Polynomial& a, const Polynomial& b)
{
    return a * (b / gcd(a, b));
}

Polynomial pow(const Polynomial& base, std::size_t exponent)
{
    if (base.isConstant()) {
        return Polynomial(base.ring_, pow(base.constant(), static_cast<std::int64_t>(exponent)));
    }
    const auto times = static_cast<double>(exponent);
    const double degree = static_cast<double>(base.degree()) * times;
    requirePolynomialFits(degree, 0, 0);
    requirePolynomialFits(degree, std::min(multisets(static_cast<double>(base.terms()), times), base.termsUpTo(degree)),
                          times * static_cast<double>(base.norm().bits()));
    Polynomial power(base.ring_);
    if (!fmpz_mpoly_pow_ui(&power.value_, &base.value_, exponent, base.context())) {
        throw Error(ErrorKind::Limit, "the power of a polynomial is too large to multiply out");
    }
    power.replaceSquaresOfRoots();
    return power;
}

Polynomial::Factors Polynomial::splitBy(Split split) const
{
    const auto clear = [this](fmpz_mpoly_factor_struct* list) { fmpz_mpoly_factor_clear(list, context()); };
    fmpz_mpoly_factor_struct list;
    fmpz_mpoly_factor_init(&list, context());
    const std::unique_ptr<fmpz_mpoly_factor_struct, decltype(clear)> owner(&list, clear);
    if (!split(&list, &value_, context())) {
        throw Error(ErrorKind::Limit, "a polynomial is too large to be split into factors");
    }
    fmpz_mpoly_factor_sort(&list, context());
    Factors result{integerFrom(list.constant), {}};
    for (slong k = 0; k < list.num; ++k) {
        Polynomial factor(ring_);
        fmpz_mpoly_swap(&factor.value_, list.poly + k, context());
        result.powers.emplace_back(std::move(factor), fmpz_get_ui(list.exp + k));
    }
    return result;
}

Polynomial::Factors Polynomial::factors() const
{
    Factors result;
    if (isQuickToFactor(*this)) {
        result = splitBy(fmpz_mpoly_factor);
    } else {
        const Factors squareFree = splitBy(fmpz_mpoly_factor_squarefree);
        result.constant = squareFree.constant;
        for (const auto& [part, exponent] : squareFree.powers) {
            const Factors finer = isQuickToFactor(part) ? part.splitBy(fmpz_mpoly_factor) : Factors{1, {{part, 1}}};
            result.constant *= pow(finer.constant, static_cast<std::int64_t>(exponent));
            for (const auto& [factor, times] : finer.powers) {
                result.powers.emplace_back(factor, times * exponent);
            }
        }
    }
    std::ranges::stable_sort(result.powers, {},
                             [](const auto& power) { return std::pair(power.first.degree(), power.first.terms()); });
    return result;
}

} // namespace grasp
