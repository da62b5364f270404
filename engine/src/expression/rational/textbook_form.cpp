// With u = tan(x), S = sin(x) and C = cos(x), all parts are multiplied by C^d, where d is their highest degree in u.
// That turns u^k into S^k C^(d−k), which has several spellings. The shortest is taken.

#include "expression/rational/textbook_form.h"

#include <grasp/expression/writing.h>

#include <algorithm>

namespace grasp {
namespace {

/// A generator with its place in the ring, and the highest degree of any part in it.
struct PlacedGenerator {
    Generator generator;
    std::size_t index;
    std::size_t degree;

    [[nodiscard]] Combination times(const Rational& factor) const
    {
        return {{generator.monomial, generator.unit * factor}};
    }
};

using NamedPowers = std::map<std::string, ulong>;
/// A polynomial whose ring is not known yet.
using NamedSum = std::map<NamedPowers, Integer>;

std::string functionOf(Op op, const Combination& argument)
{
    return std::string(info(op).name) + "(" + toInfix(toExpression(argument)) + ")";
}

/// Writes the parts in one of the spellings.
class Respelling {
public:
    explicit Respelling(std::vector<Polynomial> parts) : parts_(std::move(parts)), ring_(parts_[0].ring())
    {
        for (std::size_t k = 0; k < ring_->variables().size(); ++k) {
            slong degree = 0;
            for (const Polynomial& part : parts_) {
                degree = std::max(degree, part.degreeIn(k));
            }
            const std::optional<Generator> generator = Generator::named(ring_->variables()[k]);
            if (generator && degree > 0 && isFunctionName(ring_->variables()[k])) {
                (generator->op == Op::Tan ? tangents_ : exponentials_)
                    .push_back({*generator, k, static_cast<std::size_t>(degree)});
            }
        }
    }

    [[nodiscard]] std::vector<std::vector<NamedSum>> candidates() const
    {
        constexpr std::size_t highestPower = 24;
        std::vector<std::vector<NamedSum>> all{spelledBy(&Respelling::inMultipleAngles)};
        if (std::ranges::all_of(tangents_, [](const PlacedGenerator& each) { return each.degree <= highestPower; })) {
            all.push_back(spelledBy(&Respelling::inPowers));
        }
        // Where a tangent is infinite, it may only stay if some quotient is infinite too.
        const auto isPole = [&](const PlacedGenerator& each) {
            return std::cmp_less(parts_.back().degreeIn(each.index), each.degree);
        };
        if (std::ranges::all_of(tangents_, isPole)) {
            all.push_back(spelledBy(&Respelling::inTangents));
        }
        return all;
    }

private:
    [[nodiscard]] std::vector<NamedSum> spelledBy(NamedSum (Respelling::*spell)(const Polynomial&) const) const
    {
        std::vector<NamedSum> sums(parts_.size());
        std::ranges::transform(parts_, sums.begin(), std::bind_front(spell, this));
        return sums;
    }

    /// All of a term but its tangents.
    [[nodiscard]] NamedPowers otherFactors(Polynomial::Exponents exponents) const
    {
        for (const PlacedGenerator& each : tangents_) {
            exponents[each.index] = 0;
        }
        NamedPowers powers;
        Combination growth;
        for (const PlacedGenerator& each : exponentials_) {
            if (const ulong power = std::exchange(exponents[each.index], 0); power > 0) {
                growth.merge(each.times(static_cast<std::int64_t>(power)));
            }
        }
        if (!growth.empty()) {
            powers[functionOf(Op::Exp, growth)] = 1;
        }
        for (std::size_t k = 0; k < ring_->variables().size(); ++k) {
            if (exponents[k] > 0) {
                powers[ring_->variables()[k]] = exponents[k];
            }
        }
        return powers;
    }

    [[nodiscard]] NamedSum inTangents(const Polynomial& part) const
    {
        NamedSum sum;
        for (std::size_t term = 0; term < part.terms(); ++term) {
            const Polynomial::Exponents exponents = part.exponents(term);
            NamedPowers powers = otherFactors(exponents);
            for (const PlacedGenerator& each : tangents_) {
                powers[each.generator.name()] = exponents[each.index];
            }
            sum[powers] += part.coefficient(term);
        }
        return sum;
    }

    /// With w = exp(2ix), 2^d S^k C^(d−k) is (−i)^k (w − 1)^k (w + 1)^(d−k) / w^(d/2). This leaves out the first and
    /// the last factor, and w takes the place of u.
    [[nodiscard]] Polynomial onUnitCircle(Polynomial part) const
    {
        const Polynomial one(ring_, 1);
        for (const PlacedGenerator& each : tangents_) {
            const Polynomial w = Polynomial::variable(ring_, each.index);
            Polynomial sum(ring_);
            Polynomial rising = one;
            for (std::size_t k = 0; k <= each.degree; ++k) {
                sum = sum * (w + one) + part.coefficientOf(each.index, k) * rising;
                rising = rising * (w - one);
            }
            part = std::move(sum);
        }
        return part;
    }

    /// The terms whose degree in the tangents has this parity, each times the sign in (−i)^degree.
    [[nodiscard]] Polynomial termsOfParity(const Polynomial& part, ulong parity) const
    {
        Polynomial chosen(ring_);
        for (std::size_t term = 0; term < part.terms(); ++term) {
            const Polynomial::Exponents exponents = part.exponents(term);
            ulong degree = 0;
            for (const PlacedGenerator& each : tangents_) {
                degree += exponents[each.index];
            }
            if (degree % 2 == parity) {
                chosen.addTerm(part.coefficient(term) * (degree % 4 < 2 ? 1 : -1), exponents);
            }
        }
        return chosen;
    }

    /// Even terms give cosines, and odd ones sines.
    [[nodiscard]] NamedSum inMultipleAngles(const Polynomial& part) const
    {
        NamedSum sum;
        for (const Op op : {Op::Cos, Op::Sin}) {
            const Polynomial waves = onUnitCircle(termsOfParity(part, op == Op::Sin ? 1 : 0));
            for (std::size_t term = 0; term < waves.terms(); ++term) {
                const Polynomial::Exponents exponents = waves.exponents(term);
                Combination angle;
                for (const PlacedGenerator& each : tangents_) {
                    if (2 * exponents[each.index] != each.degree) {
                        angle.merge(each.times(2 * static_cast<std::int64_t>(exponents[each.index]) -
                                               static_cast<std::int64_t>(each.degree)));
                    }
                }
                // The opposite angle has the same term, so one of the two counts twice.
                if (angle.empty()) {
                    sum[otherFactors(exponents)] += waves.coefficient(term);
                } else if (angle.begin()->second.sign() > 0) {
                    NamedPowers powers = otherFactors(exponents);
                    powers[functionOf(op, angle)] = 1;
                    sum[powers] += waves.coefficient(term) * 2;
                }
            }
        }
        return sum;
    }

    /// For an even degree, in powers of c = cos 2x and s = sin 2x, by 2S² = 1 − c, 2C² = 1 + c and 2SC = s.
    /// The exponent of u then stands for c^(exponent / 2), times s if it is odd.
    [[nodiscard]] Polynomial inDoubleAngle(const Polynomial& part, const PlacedGenerator& tangent) const
    {
        const Polynomial one(ring_, 1);
        const Polynomial s = Polynomial::variable(ring_, tangent.index);
        const Polynomial c = s * s;
        Polynomial sum(ring_);
        for (std::size_t k = 0; k <= tangent.degree; ++k) {
            const Polynomial even = pow(one - c, k / 2) * pow(one + c, (tangent.degree - k) / 2);
            sum += part.coefficientOf(tangent.index, k) * (k % 2 == 1 ? even * s : even);
        }
        return sum;
    }

    [[nodiscard]] NamedSum inPowers(const Polynomial& given) const
    {
        Polynomial part = given;
        std::map<std::size_t, ulong> sinesDrawnOut;
        for (const PlacedGenerator& each : tangents_) {
            if (each.degree % 2 == 1) {
                continue;
            }
            part = inDoubleAngle(part, each);
            const Polynomial sineSquared = Polynomial(ring_, 1) - pow(Polynomial::variable(ring_, each.index), 4);
            while (!part.isZero() && part.isDivisibleBy(sineSquared)) {
                part = part / sineSquared;
                sinesDrawnOut[each.index] += 2;
            }
        }
        NamedSum sum;
        for (std::size_t term = 0; term < part.terms(); ++term) {
            const Polynomial::Exponents exponents = part.exponents(term);
            NamedPowers powers = otherFactors(exponents);
            for (const PlacedGenerator& each : tangents_) {
                const ulong k = exponents[each.index];
                const bool doubled = each.degree % 2 == 0;
                const Combination angle = each.times(doubled ? 2 : 1);
                powers[functionOf(Op::Sin, angle)] = doubled ? k % 2 + sinesDrawnOut[each.index] : k;
                powers[functionOf(Op::Cos, angle)] = doubled ? k / 2 : each.degree - k;
            }
            sum[powers] += part.coefficient(term);
        }
        return sum;
    }

    std::vector<Polynomial> parts_;
    Ring ring_;
    std::vector<PlacedGenerator> tangents_;
    std::vector<PlacedGenerator> exponentials_;
};

/// In one ring, without a common number, and with the last one leading with a plus.
std::vector<Polynomial> asPolynomials(const std::vector<NamedSum>& sums)
{
    std::map<std::string, std::size_t> places;
    Integer content;
    for (const NamedSum& sum : sums) {
        for (const auto& [powers, coefficient] : sum) {
            content = gcd(content, coefficient);
            for (const auto& [name, power] : powers) {
                if (power > 0) {
                    places[name] = 0;
                }
            }
        }
    }
    std::vector<std::string> names;
    for (auto& [name, place] : places) {
        place = names.size();
        names.push_back(name);
    }
    const Ring ring = makeRing(std::move(names));
    std::vector<Polynomial> parts(sums.size(), Polynomial(ring));
    for (std::size_t k = 0; k < sums.size(); ++k) {
        for (const auto& [powers, coefficient] : sums[k]) {
            Polynomial::Exponents exponents(ring->slots());
            for (const auto& [name, power] : powers) {
                exponents[power > 0 ? places.at(name) : 0] += power;
            }
            parts[k].addTerm(coefficient / content, exponents);
        }
    }
    if (parts.back().sign() < 0) {
        std::ranges::transform(parts, parts.begin(), std::negate());
    }
    return parts;
}

/// About how many signs it takes to write them.
std::size_t writtenLength(const std::vector<Polynomial>& parts)
{
    constexpr std::size_t perFactor = 3;
    std::size_t length = 0;
    for (const Polynomial& part : parts) {
        const std::vector<std::string>& names = part.ring()->variables();
        for (std::size_t term = 0; term < part.terms(); ++term) {
            length += 2 * perFactor + (abs(part.coefficient(term)).isOne() ? 0 : perFactor);
            const Polynomial::Exponents exponents = part.exponents(term);
            for (std::size_t k = 0; k < names.size(); ++k) {
                length += exponents[k] > 0 ? names[k].size() : 0;
            }
        }
    }
    return length;
}

/// (s + √2)/(s² − 2) is 1/(s − √2), which has a value at −√2 too.
void restoreRoots(RationalFunction& function)
{
    if (!function.imaginary.isZero() || function.denominator.isConstant()) {
        return;
    }
    for (const PolynomialRing::Root& root : function.real.ring()->roots()) {
        if (!function.real.holdsVariable(root.index)) {
            continue;
        }
        const Polynomial other = function.real.conjugate(root.index);
        const Polynomial norm = function.real * other;
        const Polynomial common = gcd(norm, function.denominator);
        if (common.degree() > other.degree()) {
            const Polynomial top = norm / common;
            const Polynomial bottom = function.denominator / common * other;
            const Polynomial shared = gcd(top, bottom) * Integer(bottom.sign());
            function.real = top / shared;
            function.denominator = bottom / shared;
        }
    }
}

} // namespace

std::vector<Polynomial> inTextbookForm(std::vector<Polynomial> parts)
{
    const Ring ring = parts[0].ring();
    if (std::cmp_equal(std::ranges::count_if(ring->variables(), isFunctionName), ring->roots().size())) {
        return parts;
    }
    std::vector<std::vector<Polynomial>> forms;
    std::ranges::transform(Respelling(std::move(parts)).candidates(), std::back_inserter(forms), asPolynomials);
    return std::move(*std::ranges::min_element(forms, {}, writtenLength));
}

RationalFunction inTextbookForm(RationalFunction function)
{
    if (!hasFunctions(function.real.ring())) {
        return function;
    }
    restoreRoots(function);
    std::vector<Polynomial> parts =
        inTextbookForm(std::vector{function.real, function.imaginary, function.denominator});
    return {std::move(parts[0]), std::move(parts[1]), std::move(parts[2])};
}

std::vector<Polynomial> polesOfTangents(const Ring& ring)
{
    std::vector<Polynomial> cosines;
    for (const std::string& name : ring->variables()) {
        if (name.starts_with("tan(")) {
            cosines.push_back(Polynomial::variable(makeRing({"cos" + name.substr(3)}), 0));
        }
    }
    return cosines;
}

} // namespace grasp
