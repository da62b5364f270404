#include "core/text.h"
#include "linalg/spectrum/characteristic_polynomial.h"
#include "linalg/spectrum/factored_spectrum.h"
#include "numbers/ball.h"

#include <grasp/core/limits.h>
#include <grasp/linalg/eigenvalues.h>

#include <algorithm>

namespace grasp {

namespace {

using WholePolynomial = Scoped<fmpz_poly_struct, fmpz_poly_init, fmpz_poly_clear>;

void assign(WholePolynomial& target, const Polynomial& source)
{
    slong power = 0;
    for (const Integer& coefficient : source.coefficients()) {
        fmpz_poly_set_coeff_fmpz(target.get(), power, raw(coefficient));
        ++power;
    }
}

/// How many derivatives of P + iQ might vanish in the ball: never less than the multiplicity of a root there.
std::size_t multiplicityAtMost(const RationalFunction& polynomial, const acb_struct* root, slong precision)
{
    std::array<WholePolynomial, 2> parts;
    assign(parts[0], polynomial.real);
    assign(parts[1], polynomial.imaginary);
    for (std::size_t order = 0;; ++order) {
        std::array<ComplexBall, 2> values;
        for (std::size_t k = 0; k < 2; ++k) {
            arb_fmpz_poly_evaluate_acb(values[k].get(), parts[k].get(), root, precision);
            fmpz_poly_derivative(parts[k].get(), parts[k].get());
        }
        acb_mul_onei(values[1].get(), values[1].get());
        acb_add(values[0].get(), values[0].get(), values[1].get(), precision);
        if (!acb_contains_zero(values[0].get())) {
            return order;
        }
    }
}

/// (−b ± k√d)/2a, with squares taken out of the root and i in place of √−1.
Expression quadraticRoot(const std::vector<Integer>& p, bool plus)
{
    const Integer discriminant = p[1] * p[1] - p[2] * p[0] * 4;
    Integer radicand = abs(discriminant);
    Rational scale(1, p[2] * 2);
    for (std::int64_t divisor = 2; divisor < 1000; ++divisor) {
        const Integer square = divisor * divisor;
        while (radicand / square * square == radicand) {
            radicand /= square;
            scale = scale * divisor;
        }
    }
    const Rational centre(-p[1], p[2] * 2);
    ExpressionBuilder builder;
    const Index before = centre.isZero() ? 0 : builder.rational(centre).pending();
    const auto joinFactor = [&] {
        if (builder.pending() > before + 1) {
            builder.apply(Op::Multiply);
        }
    };
    if (!scale.numerator().isOne()) {
        builder.rational(scale.numerator());
    }
    if (!radicand.isOne()) {
        builder.rational(radicand).apply(Op::Sqrt);
        joinFactor();
    }
    if (discriminant.sign() < 0) {
        builder.variable("i");
        joinFactor();
    }
    if (!scale.isInteger()) {
        builder.rational(scale.denominator()).apply(Op::Divide);
    }
    if (before > 0) {
        builder.apply(plus ? Op::Add : Op::Subtract);
    }
    return before == 0 && !plus ? builder.apply(Op::Negate).finish() : builder.finish();
}

class FactorRoots {
public:
    FactorRoots(const RationalFunction& polynomial, const Polynomial& factor, std::size_t exponent, std::size_t digits)
        : polynomial_(polynomial),
          coefficients_(factor.coefficients()),
          exponent_(exponent),
          digits_(digits),
          roots_(coefficients_.size() - 1)
    {
        assign(factor_, factor);
    }

    /// Nothing if this precision does not settle them all.
    std::optional<std::vector<Eigenvalue>> at(slong precision, bool faithful)
    {
        static_assert(sizeof(ComplexBall) == sizeof(acb_struct));
        arb_fmpz_poly_complex_roots(roots_[0].get(), factor_.get(), 0, precision);
        std::vector<Eigenvalue> found;
        for (std::size_t k = 0; k < roots_.size(); ++k) {
            const acb_struct* root = roots_[k].get();
            const auto real = liesOnImaginaryAxis(k) ? Decimal() : digitsOf(acb_realref(root), faithful);
            const auto imaginary = digitsOf(acb_imagref(root), faithful);
            const auto multiplicity = multiplicityOf(root, precision);
            if (!real || !imaginary || !multiplicity) {
                return std::nullopt;
            }
            if (*multiplicity > 0) {
                found.push_back(withExactForm({*real, *imaginary, *multiplicity},
                                              acb_is_real(root) ? k == 1 : arb_is_positive(acb_imagref(root)) != 0));
            }
        }
        return found;
    }

private:
    [[nodiscard]] std::optional<Decimal> digitsOf(const arb_struct* part, bool faithful) const
    {
        Ball ball;
        arb_set(ball.get(), part);
        return ball.rounded(digits_, faithful);
    }

    /// If a root's mirror image is a root too, and can be no other one, the two are the same.
    [[nodiscard]] bool liesOnImaginaryAxis(std::size_t index) const
    {
        ComplexBall mirror;
        acb_conj(mirror.get(), roots_[index].get());
        acb_neg(mirror.get(), mirror.get());
        for (std::size_t k = 0; k < roots_.size(); ++k) {
            if ((acb_overlaps(mirror.get(), roots_[k].get()) != 0) != (k == index)) {
                return false;
            }
        }
        // The mirror image is a root of f(−x), and so of f if it is a root of their common factor.
        WholePolynomial common;
        fmpz_poly_set(common.get(), factor_.get());
        for (slong power = 1; power < fmpz_poly_length(common.get()); power += 2) {
            fmpz_neg(fmpz_poly_get_coeff_ptr(common.get(), power), fmpz_poly_get_coeff_ptr(common.get(), power));
        }
        fmpz_poly_gcd(common.get(), common.get(), factor_.get());
        fmpz_poly_div(common.get(), factor_.get(), common.get());
        arb_fmpz_poly_evaluate_acb(mirror.get(), common.get(), roots_[index].get(), acb_bits(roots_[index].get()) + 64);
        return !acb_contains_zero(mirror.get());
    }

    /// For a complex matrix the factor divides the norm P² + Q², whose multiplicity a root shares with its conjugate.
    [[nodiscard]] std::optional<std::size_t> multiplicityOf(const acb_struct* root, slong precision) const
    {
        if (polynomial_.imaginary.isZero()) {
            return exponent_;
        }
        ComplexBall conjugate;
        acb_conj(conjugate.get(), root);
        const std::size_t own = multiplicityAtMost(polynomial_, root, precision);
        return own + multiplicityAtMost(polynomial_, conjugate.get(), precision) == exponent_ ? std::optional(own)
                                                                                              : std::nullopt;
    }

    [[nodiscard]] Eigenvalue withExactForm(Eigenvalue value, bool plus) const
    {
        if (coefficients_.size() == 2) {
            const Rational root(-coefficients_[0], coefficients_[1]);
            value.real = toDecimal(root, digits_);
            value.exact = ExpressionBuilder().rational(root).finish();
        } else if (coefficients_.size() == 3) {
            value.exact = quadraticRoot(coefficients_, plus);
            const Rational centre(-coefficients_[1], coefficients_[2] * 2);
            const Rational square = Rational(coefficients_[0], coefficients_[2]) - centre * centre;
            value.real = square.sign() > 0 ? toDecimal(centre, digits_) : value.real;
            if (const auto height = square.sign() > 0 ? exactRoot(square, 2) : std::nullopt) {
                value.imaginary = toDecimal(plus ? *height : -*height, digits_);
            }
        }
        return value;
    }

    const RationalFunction& polynomial_;
    std::vector<Integer> coefficients_;
    WholePolynomial factor_;
    std::size_t exponent_;
    std::size_t digits_;
    std::vector<ComplexBall> roots_;
};

} // namespace

std::string Eigenvalue::toString() const
{
    return grasp::toString(real, imaginary);
}

std::vector<Eigenvalue> eigenvalues(const Matrix& matrix, std::size_t digits, const JobControl& control)
{
    std::vector<Eigenvalue> values;
    std::ranges::transform(factoredEigenvalues(matrix, digits, control), std::back_inserter(values),
                           &FactoredEigenvalue::value);
    return values;
}

std::vector<FactoredEigenvalue> factoredEigenvalues(const Matrix& matrix, std::size_t digits, const JobControl& control)
{
    requireWithin(static_cast<double>(digits), limits::digits, "the precision", "digit");
    if (!matrix.variables().empty()) {
        throw Error(ErrorKind::Domain, "eigenvalues are found for a matrix of numbers; give its variables values");
    }
    const RationalFunction polynomial = characteristicFunction(matrix, "t", control);
    for (std::size_t k = 1; k < polynomial.real.ring()->variables().size(); ++k) {
        if (polynomial.real.holdsVariable(k) || polynomial.imaginary.holdsVariable(k)) {
            throw Error(ErrorKind::Domain, "eigenvalues are found where the characteristic polynomial has fractions "
                                           "for its coefficients, and this one has roots or constants");
        }
    }
    const Polynomial whole = polynomial.imaginary.isZero()
                                 ? polynomial.real
                                 : polynomial.real * polynomial.real + polynomial.imaginary * polynomial.imaginary;
    std::vector<FactoredEigenvalue> all;
    for (const auto& [factor, exponent] : whole.factors().powers) {
        FactorRoots roots(polynomial, factor, exponent, std::max<std::size_t>(digits, 1));
        std::optional<std::vector<Eigenvalue>> found;
        slong precision = static_cast<slong>(digits) * 4 + 64;
        for (int round = 0; !found; ++round) {
            control.poll();
            found = roots.at(precision, round >= 2);
            precision *= 2;
        }
        for (Eigenvalue& each : *found) {
            all.push_back({std::move(each), factor.coefficients()});
        }
    }
    const auto value = [](const Decimal& part) { return *Rational::parseDecimal(part.toString()); };
    std::ranges::stable_sort(all, {}, [&](const FactoredEigenvalue& each) {
        return std::pair(value(each.value.real), value(each.value.imaginary));
    });
    return all;
}

} // namespace grasp
