#pragma once

// Roots, sines and exponentials become variables of a ring, called generators, whose names are their own infix.
//
// - A root of a fraction is a product of roots such as `sqrt(2)`, whose squares the ring knows.
// - Sines and cosines of the multiples of an angle are rational functions of one tangent, such as `tan(t/2)`.
// - Exponentials are powers of one, such as `exp(t/3)`.
//
// Tangents and exponentials of different monomials meet no polynomial equation, with each other or with the variables.
// So they are as free as variables, and ranks, lowest terms and equality need nothing new.

#include "expression/rational/rational_function.h"

#include <map>

namespace grasp {

/// The coefficients of a polynomial, by the infix of each monomial. That of the constant is "1".
using Combination = std::map<std::string, Rational>;

[[nodiscard]] Expression toExpression(const Combination& combination);

/// The tangent or the exponential of `unit` times a monomial.
struct Generator {
    Op op = Op::Tan;
    std::string monomial;
    Rational unit;

    /// Nothing for a variable, a root, or any other function.
    [[nodiscard]] static std::optional<Generator> named(const std::string& name);
    [[nodiscard]] std::string name() const;
};

/// Finds the smallest ring that holds some expressions.
class RingPlan {
public:
    /// A part whose relations are not known, such as ln(2), throws a domain error that names it.
    void add(const Expression& expression);
    void add(const Ring& ring);
    [[nodiscard]] Ring finish() const;

private:
    void addElement(const Expression& expression, Index i);
    void addGenerator(const Generator& generator);
    void addRootsOf(const Rational& radicand);
    void addAngle(const Combination& angle, const Rational& share);
    void addName(const std::string& name);

    std::vector<std::string> names_;
    std::map<std::pair<Op, std::string>, Rational> units_;
};

/// The value in a ring that was planned for the expression. `onReciprocal` is as in RationalReading.
[[nodiscard]] RationalFunction valueIn(const Ring& ring, const Expression& expression,
                                       const std::function<void(const RationalFunction&)>& onReciprocal = {});

/// The real variables in a name of a ring: none in pi or sqrt(2), and t in tan(t/2).
[[nodiscard]] std::vector<std::string> variablesIn(const std::string& name);
/// Sorted, each once.
[[nodiscard]] std::vector<std::string> variablesIn(const Ring& ring);
[[nodiscard]] bool hasFunctions(const Ring& ring);

} // namespace grasp
