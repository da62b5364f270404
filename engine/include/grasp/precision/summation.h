#pragma once

#include <grasp/precision/expansion.h>

#include <memory>
#include <span>

namespace grasp {

enum class SumMethod : std::uint8_t {
    Auto,      ///< A table of integer accumulators, one an exponent.
    Plain,     ///< Left to right, rounding each time. Not exact.
    Kahan,     ///< Compensated. Not exact.
    Bohlender, ///< Passes of exact two-sums, until a bound on the rest settles the rounding.
    Distil,    ///< Lukić's second algorithm: passes that carry the error on, until no term changes its neighbour.
    Separate   ///< His first: such passes until no two terms overlap.
};

/// Sees the nonzero terms after each pass. The last is the leading one.
using PassObserver = std::function<void(std::span<const MachineNumber> terms)>;

/// A sum or a dot product that is fed piece by piece, in bounded memory. The exact methods give the correctly rounded
/// result whatever overflows on the way, and treat infinities, NaN and the sign of zero as IEEE 754 does.
class Summation {
public:
    explicit Summation(const Machine& machine, SumMethod method = SumMethod::Auto, JobControl control = {});
    Summation(Summation&& other) noexcept;
    Summation& operator=(Summation&& other) noexcept;
    ~Summation();

    /// Before any term: lets a method that is not exact keep so many more digits until the end.
    void useGuardDigits(std::int64_t count);

    void add(const MachineNumber& term);
    void addProduct(const MachineNumber& a, const MachineNumber& b);
    // The same for many doubles at once, and far faster where the system is IEEE's double and the method is Auto.
    void add(std::span<const double> terms);
    void addProducts(std::span<const double> a, std::span<const double> b);

    [[nodiscard]] MachineNumber result(const PassObserver& observe = {});
    /// The exact sum. An inexact method, an infinity or NaN throws a domain error.
    [[nodiscard]] Expansion expansion();

private:
    class State;
    std::unique_ptr<State> state_;
};

/// Correctly rounded, to nearest.
[[nodiscard]] double exactSum(std::span<const double> terms);
/// Lists of different lengths throw a domain error.
[[nodiscard]] double exactDot(std::span<const double> a, std::span<const double> b);

} // namespace grasp
