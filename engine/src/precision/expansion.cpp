#include "core/text.h"
#include "precision/distillation.h"

#include <grasp/core/limits.h>
#include <grasp/precision/expansion.h>

#include <algorithm>
#include <bit>

namespace grasp {

bool distilOnce(const Machine& machine, std::vector<MachineNumber>& terms)
{
    bool changed = false;
    std::size_t kept = 0;
    MachineNumber sum;
    for (std::size_t k = 0; k < terms.size(); ++k) {
        auto [rounded, error] = machine.twoSum(sum, terms[k]);
        changed = changed || rounded != terms[k] || rounded.isZero();
        sum = std::move(rounded);
        if (!error.isZero()) {
            terms[kept] = std::move(error);
            ++kept;
        }
    }
    terms.resize(kept);
    if (!sum.isZero()) {
        terms.push_back(std::move(sum));
    }
    return changed;
}

bool sweepForwards(const Machine& machine, std::vector<MachineNumber>& terms)
{
    std::vector<MachineNumber> swept;
    MachineNumber carried;
    for (const MachineNumber& term : terms) {
        auto [rounded, error] = machine.twoSum(carried, term);
        if (error.isZero()) {
            carried = std::move(rounded);
        } else {
            swept.push_back(std::move(rounded));
            carried = std::move(error);
        }
    }
    if (!carried.isZero()) {
        swept.push_back(std::move(carried));
    }
    std::swap(terms, swept);
    return terms != swept;
}

bool areSeparate(const Machine& machine, std::span<const MachineNumber> terms)
{
    return std::ranges::adjacent_find(terms, [&](const MachineNumber& small, const MachineNumber& large) {
               return small.exponent + machine.system().digits > large.exponent;
           }) == terms.end();
}

MachineNumber roundSeparate(const Machine& target, std::span<const MachineNumber> terms, std::int64_t termDigits)
{
    const std::int64_t farBelow = target.system().digits + termDigits + 4;
    Integer mantissa;
    std::int64_t exponent = terms.empty() ? 0 : terms[0].exponent;
    for (const MachineNumber& term : terms) {
        // After a wide gap, the rest can only tip the rounding by its sign.
        const bool tiny = exponent - term.exponent > farBelow;
        const std::int64_t gap = tiny ? farBelow : exponent - term.exponent;
        mantissa = mantissa * pow(Integer(target.system().base), gap) + (tiny ? term.mantissa.sign() : term.mantissa);
        exponent -= gap;
        if (tiny) {
            break;
        }
    }
    return target.round(mantissa, exponent);
}

Expansion::Expansion(const FloatSystem& system, std::vector<MachineNumber> terms, const JobControl& control)
    : machine_(system.unbounded()), terms_(std::move(terms))
{
    if (!std::ranges::all_of(terms_, &MachineNumber::isFinite)) {
        throw Error(ErrorKind::Domain, "an infinity or NaN has no expansion");
    }
    std::ranges::stable_sort(terms_, {}, &MachineNumber::exponent);
    while (distilOnce(machine_, terms_)) {
        control.poll();
    }
    requireWithin(static_cast<double>(terms_.size()), limits::expansionTerms, "the expansion", "term");
    std::ranges::reverse(terms_);
}

Expansion Expansion::of(const FloatSystem& system, const Integer& mantissa, std::int64_t exponent)
{
    const Machine machine(system.unbounded());
    std::vector<MachineNumber> terms;
    Integer rest = mantissa;
    while (!rest.isZero()) {
        const MachineNumber& term = terms.emplace_back(machine.round(rest, exponent));
        rest =
            term.exponent <= exponent ? 0 : rest - term.mantissa * pow(Integer(system.base), term.exponent - exponent);
    }
    return Expansion(system, std::move(terms));
}

Rational Expansion::value() const
{
    Rational sum;
    for (const MachineNumber& term : terms_) {
        sum = sum + machine_.valueOf(term);
    }
    return sum;
}

Expansion Expansion::operator-() const
{
    Expansion negated = *this;
    std::ranges::transform(terms_, negated.terms_.begin(), std::negate());
    return negated;
}

Expansion Expansion::operator+(const Expansion& other) const
{
    std::vector<MachineNumber> all = terms_;
    all.insert(all.end(), other.terms_.begin(), other.terms_.end());
    return Expansion(machine_.system(), std::move(all));
}

Expansion Expansion::operator*(const MachineNumber& factor) const
{
    return *this * Expansion(machine_.system(), {factor});
}

Expansion Expansion::operator*(const Expansion& other) const
{
    requireWithin(static_cast<double>(terms_.size() * other.terms_.size()), 10 * limits::expansionTerms,
                  "a product of expansions", "term");
    std::vector<MachineNumber> all;
    for (const MachineNumber& a : terms_) {
        for (const MachineNumber& b : other.terms_) {
            auto [rounded, error] = machine_.twoProduct(a, b);
            all.push_back(std::move(rounded));
            all.push_back(std::move(error));
        }
    }
    return Expansion(machine_.system(), std::move(all));
}

Expansion Expansion::reciprocal(std::size_t count) const
{
    const FloatSystem& system = machine_.system();
    Expansion estimate = of(system, 1).dividedBy(*this, 1);
    // Each round doubles the correct digits; the spare ones are for systems so short that the first guess is poor.
    for (auto rounds = std::bit_width(count) + 3; rounds > 0; --rounds) {
        estimate = (estimate * (of(system, 2) - *this * estimate)).cutTo(count + 1);
    }
    return estimate.cutTo(count);
}

Expansion Expansion::dividedBy(const Expansion& divisor, std::size_t count) const
{
    if (divisor.terms_.empty()) {
        throw Error(ErrorKind::Domain, "division by zero");
    }
    constexpr int mostCorrections = 6;
    std::vector<MachineNumber> quotient;
    Expansion rest = *this;
    while (rest.sign() != 0 && quotient.size() < count) {
        // The leading terms only estimate the next digit. It has to be the nearest, or an exact quotient would not end.
        MachineNumber digit = machine_.divide(rest.terms_[0], divisor.terms_[0]);
        Expansion next = rest - divisor * digit;
        for (int round = 0; round < mostCorrections && next.sign() != 0; ++round) {
            const MachineNumber better = machine_.add(digit, machine_.divide(next.terms_[0], divisor.terms_[0]));
            if (std::exchange(digit, better) == better) {
                break;
            }
            next = rest - divisor * digit;
        }
        quotient.push_back(std::move(digit));
        rest = std::move(next);
    }
    return Expansion(machine_.system(), std::move(quotient));
}

Expansion Expansion::cutTo(std::size_t count, const Rounding& rounding) const
{
    if (terms_.size() <= count || count == 0) {
        return count == 0 ? Expansion(machine_.system()) : *this;
    }
    // Towards and away from zero refer to the whole, whose sign the rest need not have.
    Rounding ofRest = rounding;
    if (rounding.mode == Rounding::Mode::TowardsZero || rounding.mode == Rounding::Mode::AwayFromZero) {
        ofRest.mode =
            (rounding.mode == Rounding::Mode::AwayFromZero) == (sign() > 0) ? Rounding::Mode::Up : Rounding::Mode::Down;
    }
    std::vector<MachineNumber> kept(terms_.begin(), terms_.begin() + static_cast<std::ptrdiff_t>(count));
    kept.back() = roundSeparate(Machine(machine_.system(), ofRest), std::span(terms_).subspan(count - 1),
                                machine_.system().digits);
    return Expansion(machine_.system(), std::move(kept));
}

MachineNumber Expansion::rounded(const Machine& target) const
{
    return roundSeparate(target, terms_, machine_.system().digits);
}

} // namespace grasp
