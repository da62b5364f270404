#pragma once

#include "calculus/equality/signs.h"

#include <grasp/expression/bindings.h>

namespace grasp {

/// The same value, written with sin, cos, exp, ln, abs, sign, asin, atan and cbrt for its only known functions.
[[nodiscard]] Expression inBasicFunctions(const Expression& expression);

/// One case of a proof that two expressions in basic functions are equal: one choice of signs.
class ProofCase {
public:
    enum class Outcome : std::uint8_t { Equal, Empty, Open };

    ProofCase(std::span<const Integer> divisors, std::vector<int> choices, const JobControl& control);
    ProofCase(const ProofCase&) = delete;
    ProofCase& operator=(const ProofCase&) = delete;

    /// It may throw Tower::TooCoarse. Unless it is Open, it holds apart from the boundaries.
    Outcome run(const Expression& left, const Expression& right);

    [[nodiscard]] const std::vector<int>& choices() const { return signs_.choices(); }
    /// Values of a variable at which the expressions must be compared by themselves.
    [[nodiscard]] const std::vector<Bindings>& boundaries() const { return boundaries_; }

private:
    using Quotient = Tower::Quotient;

    Quotient valueOf(const Expression& expression);
    Quotient apply(const Expression& expression, Index i, std::span<const Quotient> operands);
    Quotient reciprocal(const Quotient& value);
    Quotient raise(const Quotient& base, const Quotient& exponent);
    Quotient root(const Quotient& base, const Rational& exponent);
    Quotient generalPower(const Quotient& base, const Quotient& exponent);
    /// |value|^exponent.
    Quotient magnitude(const Quotient& value, const Rational& exponent);
    Quotient rootOfFactor(const Polynomial& factor, const Rational& exponent);
    Quotient powerOfGenerator(Tower::Kind kind, const Quotient& argument, const Rational& multiple);
    Quotient exponential(const Quotient& argument);
    Quotient logarithm(const Quotient& argument);
    /// cos + i·sin.
    Quotient rotation(const Quotient& angle);
    Quotient rotationBy(const Quotient& atom, const Rational& multiple);
    Quotient signum(const Quotient& value);
    Quotient oddCall(const std::string& name, const Quotient& argument);

    /// Its irreducible factors and primes, with negative exponents in the denominator.
    [[nodiscard]] std::vector<std::pair<Polynomial, Rational>> factorsOf(const Quotient& value) const;
    [[nodiscard]] bool isNonzero(const Quotient& value) const;
    /// False if the zeros of a factor cannot be given as the value of a variable.
    bool addBoundaries(const std::vector<Polynomial>& factors);

    Tower tower_;
    Signs signs_;
    JobControl control_;
    /// Powers with any exponent are only related to one another once all of them have been seen.
    bool secondPass_ = false;
    /// Set once a radicand is not positive in this case: the factors that must then vanish for it to have a root.
    std::optional<std::vector<Polynomial>> edge_;
    /// The factors at whose zeros a sign was taken for 1 or −1.
    std::vector<Polynomial> jumps_;
    std::vector<Bindings> boundaries_;
};

} // namespace grasp
