#pragma once

#include "expression/rational/rational_function.h"

namespace grasp {

/// Thrown where the case at hand has no point at which both expressions are defined.
struct NowhereDefined {};

/// Quotients of polynomials in generators, each of which stands for a real function of those before it.
///
/// Every relation that is used holds at each point where the expressions are defined, and no denominator vanishes
/// there. So a numerator that reduces to zero is a proof, whether or not the generators are independent.
class Tower {
public:
    using Quotient = RationalFunction;

    enum class Kind : std::uint8_t {
        Variable,
        Pi,
        Root,        ///< arguments[0]^unit, of a polynomial that is not negative, where 1/unit is whole.
        Logarithm,   ///< ln |arguments[0]|, of a polynomial.
        Exponential, ///< exp(unit · arguments[0]).
        Sine,        ///< Of unit · arguments[0] / 2. It only occurs with the next, in quotients of degree 0.
        Cosine,
        Power, ///< arguments[0]^arguments[1], of a base of any sign.
        Call   ///< Any other function, by its name.
    };

    struct Slot {
        Kind kind;
        std::string name{};
        std::vector<Quotient> arguments{};
        Rational unit = 1;
    };

    /// Thrown where a generator is too coarse, as exp(x) is for exp(x/2). The work then starts again with a finer one.
    struct TooCoarse {
        std::size_t slot;
        Integer divisor;
    };

    static constexpr std::size_t mostSlots = 47;

    /// `divisors` says for each slot how much finer than first needed its unit must be.
    explicit Tower(std::span<const Integer> divisors);

    [[nodiscard]] const Ring& ring() const { return ring_; }
    [[nodiscard]] const std::vector<Slot>& slots() const { return slots_; }
    [[nodiscard]] Quotient number(const Rational& value) const { return Quotient::constant(ring_, value); }
    [[nodiscard]] Quotient whole(Polynomial polynomial) const;
    [[nodiscard]] Quotient generator(std::size_t slot) const { return whole(Polynomial::variable(ring_, slot)); }
    /// The slot, if the polynomial is just one generator.
    [[nodiscard]] std::optional<std::size_t> slotOf(const Polynomial& polynomial) const;
    [[nodiscard]] std::vector<std::size_t> slotsIn(const Polynomial& polynomial) const;

    /// Finds it, or else makes it.
    std::size_t slotFor(const Slot& wanted);
    /// The same for a generator with a unit: its slot, and the power of it that is wanted.
    /// The argument may be any multiple of the generator's.
    std::pair<std::size_t, Integer> powerFor(Kind kind, const Quotient& argument, const Rational& multiple);

    /// With the powers of roots reduced, and in lowest terms.
    [[nodiscard]] Quotient normal(Quotient value) const;
    [[nodiscard]] Polynomial normal(Polynomial polynomial) const;
    /// a/b, if that is a number.
    [[nodiscard]] std::optional<Rational> ratio(const Quotient& a, const Quotient& b) const;
    /// As a sum of multiples of simple quotients.
    [[nodiscard]] std::vector<std::pair<Rational, Quotient>> termsOf(const Quotient& value) const;

private:
    std::size_t append(Slot slot);

    Ring ring_;
    std::span<const Integer> divisors_;
    std::vector<Slot> slots_;
};

} // namespace grasp
