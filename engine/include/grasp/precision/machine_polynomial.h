#pragma once

#include <grasp/precision/expansion.h>
#include <grasp/precision/roots.h>

namespace grasp {

struct RootEnclosure {
    MachineNumber nearest;
    /// Neighbours, or both the root itself.
    MachineNumber lower;
    MachineNumber upper;
    std::size_t multiplicity = 1;
};

/// A polynomial whose coefficients are machine numbers.
class MachinePolynomial {
public:
    /// The coefficients are rounded to nearest. Anything but a polynomial in one variable throws a domain error.
    MachinePolynomial(const Expression& polynomial, const Machine& machine);

    /// Whether rounding changed a coefficient.
    [[nodiscard]] bool wasRounded() const { return rounded_; }
    [[nodiscard]] std::size_t degree() const { return coefficients_.size() - 1; }

    /// Horner's rule on expansions.
    [[nodiscard]] Expansion exactValue(const MachineNumber& x, const JobControl& control = {}) const;
    /// Horner's rule, rounding each operation.
    [[nodiscard]] MachineNumber hornerValue(const MachineNumber& x) const;
    /// Power by power, rounding each operation.
    [[nodiscard]] MachineNumber plainValue(const MachineNumber& x) const;

    /// The distinct real roots, ascending, each enclosed by bisection on exact signs.
    [[nodiscard]] std::vector<RootEnclosure> roots(const JobControl& control = {}) const;

private:
    Machine machine_;
    /// From the constant up.
    std::vector<MachineNumber> coefficients_;
    bool rounded_ = false;
};

} // namespace grasp
