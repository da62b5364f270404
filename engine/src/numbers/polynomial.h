#pragma once

#include "numbers/packed_integers.h"

#include <functional>
#include <span>
#include <vector>

namespace grasp {

/// Polynomials over the integers in named variables, ordered by total degree.
/// A variable named like `sqrt(6)` is that root, and no polynomial holds a higher power of it than the first.
/// The radicands must be coprime and no squares. Then the ring has no zero divisors, and each element has one form.
class PolynomialRing {
public:
    struct Root {
        std::size_t index;
        Integer square;
    };

    explicit PolynomialRing(std::vector<std::string> variables);

    [[nodiscard]] const std::vector<std::string>& variables() const { return variables_; }
    [[nodiscard]] const std::vector<Root>& roots() const { return roots_; }
    [[nodiscard]] const fmpz_mpoly_ctx_struct* context() const { return context_.get(); }
    /// FLINT needs a variable, so a ring without any has one spare.
    [[nodiscard]] std::size_t slots() const { return std::max<std::size_t>(variables_.size(), 1); }

private:
    std::vector<std::string> variables_;
    std::vector<Root> roots_;
    Scoped<fmpz_mpoly_ctx_struct, fmpz_mpoly_ctx_init, fmpz_mpoly_ctx_clear> context_;
};

using Ring = std::shared_ptr<const PolynomialRing>;

[[nodiscard]] Ring makeRing(std::vector<std::string> variables);
/// With the variables of both, which must be sorted. It is `a` itself if `b` adds none.
[[nodiscard]] Ring joinRings(const Ring& a, const Ring& b);

/// Operands must share a ring. A product that would pass limits::polynomialBytes or the degree limit is refused first.
class Polynomial {
public:
    using Exponents = std::vector<ulong>;

    explicit Polynomial(Ring ring, const Integer& number = 0);
    Polynomial(const Polynomial& other);
    Polynomial(Polynomial&& other) noexcept;
    Polynomial& operator=(Polynomial other) noexcept;
    ~Polynomial();

    [[nodiscard]] static Polynomial variable(Ring ring, std::size_t index);
    /// A polynomial in the ring's first variable, from its constant coefficient up.
    [[nodiscard]] static Polynomial fromCoefficients(Ring ring, std::span<const Integer> coefficients);

    /// The monomials must all differ.
    [[nodiscard]] static Polynomial fromTerms(Ring ring, std::span<const Exponents> monomials,
                                              std::span<const Integer> coefficients);

    [[nodiscard]] const Ring& ring() const { return ring_; }
    [[nodiscard]] bool isZero() const { return value_.length == 0; }
    [[nodiscard]] bool isOne() const { return fmpz_mpoly_is_one(&value_, context()); }
    [[nodiscard]] bool isConstant() const { return fmpz_mpoly_is_fmpz(&value_, context()); }
    /// The sign of the leading coefficient.
    [[nodiscard]] int sign() const { return isZero() ? 0 : fmpz_sgn(value_.coeffs); }
    /// The total degree; -1 for zero.
    [[nodiscard]] slong degree() const { return fmpz_mpoly_total_degree_si(&value_, context()); }
    [[nodiscard]] std::size_t terms() const { return static_cast<std::size_t>(value_.length); }
    /// Terms run from the highest degree down.
    [[nodiscard]] Integer coefficient(std::size_t term) const { return integerFrom(value_.coeffs + term); }
    /// The value of a constant polynomial.
    [[nodiscard]] Integer constant() const { return isZero() ? Integer() : coefficient(0); }
    [[nodiscard]] Exponents exponents(std::size_t term) const;
    /// In the first variable, from the constant up. No other variable may occur.
    [[nodiscard]] std::vector<Integer> coefficients() const;
    /// Appends coefficients() without copying them first.
    void packCoefficients(PackedIntegers& packed) const;
    void visitResidues(nmod_t modulus, const std::function<void(std::span<const ulong> exponents, ulong)>& visit) const;
    /// The sum of the magnitudes of the coefficients.
    [[nodiscard]] Integer norm() const;
    [[nodiscard]] Integer content() const;
    [[nodiscard]] Rational at(std::span<const Rational> point) const;
    [[nodiscard]] ulong residueAt(std::span<const ulong> point, nmod_t modulus) const
    {
        return fmpz_mpoly_evaluate_all_nmod(&value_, point.data(), context(), modulus);
    }
    /// -1 for zero.
    [[nodiscard]] slong degreeIn(std::size_t index) const
    {
        return fmpz_mpoly_degree_si(&value_, static_cast<slong>(index), context());
    }
    [[nodiscard]] bool holdsVariable(std::size_t index) const { return degreeIn(index) > 0; }
    /// The polynomial in the other variables that goes with this power of one.
    [[nodiscard]] Polynomial coefficientOf(std::size_t index, std::size_t power) const;
    /// With the other sign of the root at this index.
    [[nodiscard]] Polynomial conjugate(std::size_t index) const;
    /// What to multiply by so that no root is left.
    [[nodiscard]] Polynomial rationaliser() const;
    /// About how much memory it takes.
    [[nodiscard]] double bytes() const { return static_cast<double>(terms()) * (16 + bitsPerTerm() / 8); }
    /// How many terms a polynomial of this total degree can have.
    [[nodiscard]] double termsUpTo(double degree) const;
    /// The same polynomial in a ring that has all the variables that occur in it.
    [[nodiscard]] Polynomial in(const Ring& ring) const;

    void addTerm(const Integer& coefficient, const Exponents& exponents);
    Polynomial& operator+=(const Polynomial& other);
    Polynomial& operator-=(const Polynomial& other);
    [[nodiscard]] Polynomial operator-() const { return *this * Integer(-1); }
    [[nodiscard]] Polynomial operator*(const Polynomial& other) const;
    [[nodiscard]] Polynomial operator*(const Integer& factor) const;
    /// The division must be exact.
    [[nodiscard]] Polynomial operator/(const Polynomial& divisor) const;
    friend Polynomial operator+(Polynomial a, const Polynomial& b) { return std::move(a += b); }
    friend Polynomial operator-(Polynomial a, const Polynomial& b) { return std::move(a -= b); }
    [[nodiscard]] bool operator==(const Polynomial& other) const;

    // These take a root for one more variable. What they find is true, but they can miss a factor that holds a root.

    [[nodiscard]] bool isDivisibleBy(const Polynomial& divisor) const;
    /// With a positive leading coefficient.
    friend Polynomial gcd(const Polynomial& a, const Polynomial& b);
    friend Polynomial lcm(const Polynomial& a, const Polynomial& b);
    friend Polynomial pow(const Polynomial& base, std::size_t exponent);

    struct Factors;
    /// Factors with positive leading coefficients, the lowest degree first. They are always square-free and coprime.
    /// Only one of more than 400 terms or of a degree above 400 may fail to be irreducible.
    [[nodiscard]] Factors factors() const;

private:
    [[nodiscard]] const fmpz_mpoly_ctx_struct* context() const { return ring_->context(); }
    [[nodiscard]] double bitsPerTerm() const;
    void replaceSquaresOfRoots();
    [[nodiscard]] std::optional<Polynomial> plainQuotient(const Polynomial& divisor) const;
    using Split = decltype(&fmpz_mpoly_factor);
    [[nodiscard]] Factors splitBy(Split split) const;

    Ring ring_;
    fmpz_mpoly_struct value_{};
};

struct Polynomial::Factors {
    Integer constant;
    std::vector<std::pair<Polynomial, std::size_t>> powers;
};

} // namespace grasp
