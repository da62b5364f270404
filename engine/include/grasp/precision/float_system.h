#pragma once

#include <grasp/numbers/rational.h>

namespace grasp {

/// The numbers ±0.d₁…d_l · base^e, with l = digits and e in the range, if there is one.
struct FloatSystem {
    struct Range {
        std::int64_t least;
        std::int64_t most;

        bool operator==(const Range&) const = default;
    };

    std::int64_t base = 2;
    std::int64_t digits = 53;
    std::optional<Range> exponents = Range{-1021, 1024};
    /// Whether numbers below the range lose digits gradually, as in IEEE 754.
    bool subnormals = true;

    /// `half`, `single`, `double` or `BASE,DIGITS[,EMIN,EMAX]`. The default system is IEEE's double.
    [[nodiscard]] static FloatSystem parse(std::string_view text);

    /// The same digits with any exponent.
    [[nodiscard]] FloatSystem unbounded() const { return {base, digits, std::nullopt, false}; }
    bool operator==(const FloatSystem&) const = default;
};

struct Rounding {
    enum class Mode : std::uint8_t {
        Nearest, ///< Ties to even.
        NearestAway,
        Down,
        Up,
        TowardsZero,
        AwayFromZero,
        Mu ///< The magnitude goes up once the dropped part reaches mu/base of a unit.
    };

    Mode mode = Mode::Nearest;
    std::int64_t mu = 0;

    /// `nearest`, `nearest-away`, `down`, `up`, `zero`, `away` or `mu=K`, where K is from 1 to the base less 1.
    [[nodiscard]] static Rounding parse(std::string_view text, const FloatSystem& system);
};

/// mantissa · base^exponent in some system, or an infinity, or NaN.
struct MachineNumber {
    enum class Kind : std::uint8_t { Finite, Infinite, NotANumber };

    /// Zero, or exactly as many digits as the system has.
    Integer mantissa{};
    std::int64_t exponent = 0;
    /// Zeros and infinities have a sign too.
    bool negative = false;
    Kind kind = Kind::Finite;

    [[nodiscard]] bool isFinite() const { return kind == Kind::Finite; }
    [[nodiscard]] bool isZero() const { return isFinite() && mantissa.isZero(); }
    [[nodiscard]] MachineNumber operator-() const { return {-mantissa, exponent, !negative, kind}; }
    bool operator==(const MachineNumber&) const = default;
};

/// A rounded result and its error, which together are exact.
struct ExactPair {
    MachineNumber rounded;
    MachineNumber error;
};

/// The arithmetic of one system with one rounding. Infinities, NaN and the sign of zero follow IEEE 754.
class Machine {
public:
    explicit Machine(const FloatSystem& system = {}, const Rounding& rounding = {});

    [[nodiscard]] const FloatSystem& system() const { return system_; }
    [[nodiscard]] const Rounding& rounding() const { return rounding_; }
    [[nodiscard]] Machine with(Rounding::Mode mode) const { return Machine(system_, {mode}); }

    [[nodiscard]] MachineNumber round(const Rational& value) const;
    /// Of mantissa · base^exponent, for any exponent.
    [[nodiscard]] MachineNumber round(const Integer& mantissa, std::int64_t exponent) const;
    /// A decimal, a fraction, `inf` or `nan`, rounded to nearest as inputs are; or nothing if the text is none of them.
    [[nodiscard]] std::optional<MachineNumber> read(std::string_view text) const;
    [[nodiscard]] MachineNumber fromDouble(double value) const;
    [[nodiscard]] double toDouble(const MachineNumber& number) const;

    /// An infinity or NaN throws a domain error.
    [[nodiscard]] Rational valueOf(const MachineNumber& number) const;
    /// The shortest decimal that reads back to the same number.
    [[nodiscard]] std::string shortest(const MachineNumber& number) const;
    /// Every digit of the decimal, or a fraction if that does not end.
    [[nodiscard]] std::string inFull(const MachineNumber& number) const;
    /// The e of 0.d₁d₂… · base^e, for a value other than 0.
    [[nodiscard]] std::int64_t exponentOf(const Rational& value) const;
    /// How many leading digits of the base an error of this size leaves right in the value: from 0 to all of them.
    [[nodiscard]] std::int64_t correctDigits(const Rational& value, const Rational& error) const;

    [[nodiscard]] MachineNumber add(const MachineNumber& a, const MachineNumber& b) const;
    [[nodiscard]] MachineNumber subtract(const MachineNumber& a, const MachineNumber& b) const { return add(a, -b); }
    [[nodiscard]] MachineNumber multiply(const MachineNumber& a, const MachineNumber& b) const;
    [[nodiscard]] MachineNumber divide(const MachineNumber& a, const MachineNumber& b) const;

    // These two take finite numbers, and always round to nearest with any exponent: only then is the error a machine
    // number. With 53 binary digits they run on the hardware's doubles.
    [[nodiscard]] ExactPair twoSum(const MachineNumber& a, const MachineNumber& b) const;
    [[nodiscard]] ExactPair twoProduct(const MachineNumber& a, const MachineNumber& b) const;

private:
    /// Rounds numerator/denominator · base^exponent. The denominator is positive.
    [[nodiscard]] MachineNumber roundQuotient(const Integer& numerator, const Integer& denominator,
                                              std::int64_t exponent, bool wideAndNearest) const;
    [[nodiscard]] MachineNumber normalised(Integer mantissa, std::int64_t exponent, bool negative) const;
    [[nodiscard]] MachineNumber overflowed(bool negative) const;
    [[nodiscard]] Integer basePower(std::int64_t exponent) const { return pow(Integer(system_.base), exponent); }
    [[nodiscard]] std::int64_t digitsIn(const Integer& value) const;
    [[nodiscard]] ExactPair split(const Integer& mantissa, std::int64_t exponent) const;

    FloatSystem system_;
    Rounding rounding_;
};

} // namespace grasp
