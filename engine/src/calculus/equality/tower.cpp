#include "calculus/equality/tower.h"

#include "core/text.h"

#include <algorithm>
#include <ranges>

namespace grasp {
namespace {

const Ring& ringOfSlots()
{
    static const Ring ring = [] {
        std::vector<std::string> names(Tower::mostSlots);
        for (std::size_t k = 0; k < names.size(); ++k) {
            names[k] = "g" + std::to_string(k);
        }
        return makeRing(std::move(names));
    }();
    return ring;
}

Polynomial monomialOf(const Ring& ring, const Polynomial::Exponents& exponents)
{
    Polynomial monomial(ring);
    monomial.addTerm(1, exponents);
    return monomial;
}

} // namespace

Tower::Tower(std::span<const Integer> divisors) : ring_(ringOfSlots()), divisors_(divisors)
{
    // References to slots stay valid.
    slots_.reserve(mostSlots);
}

Tower::Quotient Tower::whole(Polynomial polynomial) const
{
    return {std::move(polynomial), Polynomial(ring_), Polynomial(ring_, 1)};
}

std::optional<std::size_t> Tower::slotOf(const Polynomial& polynomial) const
{
    if (polynomial.terms() != 1 || polynomial.degree() != 1 || !polynomial.coefficient(0).isOne()) {
        return std::nullopt;
    }
    return slotsIn(polynomial).front();
}

std::vector<std::size_t> Tower::slotsIn(const Polynomial& polynomial) const
{
    std::vector<std::size_t> held;
    for (std::size_t k = 0; k < slots_.size(); ++k) {
        if (polynomial.holdsVariable(k)) {
            held.push_back(k);
        }
    }
    return held;
}

std::size_t Tower::append(Slot slot)
{
    requireWithin(static_cast<double>(slots_.size() + 1), mostSlots, "the proof", "generator");
    slots_.push_back(std::move(slot));
    return slots_.size() - 1;
}

std::size_t Tower::slotFor(const Slot& wanted)
{
    const auto isSame = [this](const Quotient& a, const Quotient& b) { return normal(a + -b).real.isZero(); };
    const auto found = std::ranges::find_if(slots_, [&](const Slot& slot) {
        return slot.kind == wanted.kind && slot.name == wanted.name &&
               std::ranges::equal(slot.arguments, wanted.arguments, isSame);
    });
    return found == slots_.end() ? append(wanted) : static_cast<std::size_t>(found - slots_.begin());
}

std::pair<std::size_t, Integer> Tower::powerFor(Kind kind, const Quotient& argument, const Rational& multiple)
{
    constexpr std::size_t highestPower = 400;
    const auto powerOf = [&](std::size_t slot, const Rational& wanted) {
        const Rational times = wanted / slots_[slot].unit;
        if (!times.isInteger()) {
            throw TooCoarse{slot, times.denominator()};
        }
        requireWithin(abs(times).toDouble(), highestPower, "the proof", "power");
        return std::pair(slot, times.numerator());
    };
    for (std::size_t k = 0; k < slots_.size(); ++k) {
        const auto factor = slots_[k].kind == kind ? ratio(argument, slots_[k].arguments[0]) : std::nullopt;
        if (factor && (kind != Kind::Root || factor->isOne())) {
            return powerOf(k, multiple * *factor);
        }
    }
    const Rational unit = kind == Kind::Root ? gcd(abs(multiple), 1) : abs(multiple);
    const std::size_t slot = append({kind, {}, {argument}, unit / divisors_[std::min(slots_.size(), mostSlots - 1)]});
    if (kind == Kind::Sine) {
        append({Kind::Cosine});
    }
    return powerOf(slot, multiple);
}

Polynomial Tower::normal(Polynomial polynomial) const
{
    for (std::size_t k = slots_.size(); k-- > 0;) {
        if (slots_[k].kind != Kind::Root) {
            continue;
        }
        const slong order = slots_[k].unit.denominator().toInt64().value();
        const slong degree = polynomial.degreeIn(k);
        if (degree < order) {
            continue;
        }
        Polynomial sum(ring_);
        for (slong power = 0; power <= degree; ++power) {
            if (const Polynomial part = polynomial.coefficientOf(k, power); !part.isZero()) {
                sum += part * pow(slots_[k].arguments[0].real, power / order) *
                       pow(Polynomial::variable(ring_, k), power % order);
            }
        }
        polynomial = std::move(sum);
    }
    return polynomial;
}

Tower::Quotient Tower::normal(Quotient value) const
{
    constexpr std::size_t mostTerms = 20'000;
    value = {normal(std::move(value.real)), normal(std::move(value.imaginary)), normal(std::move(value.denominator))};
    if (value.denominator.isZero()) {
        throw NowhereDefined();
    }
    requireWithin(static_cast<double>(value.real.terms() + value.denominator.terms()), mostTerms, "the proof", "term");
    value.reduce();
    return value;
}

std::optional<Rational> Tower::ratio(const Quotient& a, const Quotient& b) const
{
    const Polynomial top = normal(a.real * b.denominator);
    const Polynomial bottom = normal(b.real * a.denominator);
    if (top.isZero() || bottom.isZero() || top * bottom.coefficient(0) != bottom * top.coefficient(0)) {
        return std::nullopt;
    }
    return Rational(top.coefficient(0), bottom.coefficient(0));
}

std::vector<std::pair<Rational, Tower::Quotient>> Tower::termsOf(const Quotient& value) const
{
    constexpr std::size_t mostTerms = 60;
    const Polynomial& bottom = value.denominator;
    const Polynomial::Exponents leading = bottom.exponents(0);
    std::vector<std::pair<Rational, Quotient>> terms;
    Polynomial rest = value.real;
    Rational scale = 1;
    // Long division, so that x/(x + 1) and 1 − 1/(x + 1) have the same terms.
    while (!rest.isZero()) {
        requireWithin(static_cast<double>(terms.size()), mostTerms, "the proof", "term");
        Polynomial::Exponents exponents = rest.exponents(0);
        const Integer coefficient = rest.coefficient(0);
        if (std::ranges::equal(exponents, leading, std::greater_equal())) {
            std::ranges::transform(exponents, leading, exponents.begin(), std::minus());
            const Polynomial monomial = monomialOf(ring_, exponents);
            scale = scale / bottom.coefficient(0);
            terms.emplace_back(scale * coefficient, whole(monomial));
            rest = rest * bottom.coefficient(0) - monomial * bottom * coefficient;
        } else {
            const Polynomial monomial = monomialOf(ring_, exponents);
            terms.emplace_back(scale * coefficient, normal(Quotient{monomial, Polynomial(ring_), bottom}));
            rest -= monomial * coefficient;
        }
    }
    return terms;
}

} // namespace grasp
