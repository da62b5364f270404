#include "calculus/equality/signs.h"

#include "precision/root_isolation.h"

#include <algorithm>
#include <set>

namespace grasp {
namespace {

/// As a polynomial of its own in one generator. Any other counts as 1.
Polynomial inOneSlot(const Polynomial& polynomial, std::size_t slot)
{
    std::vector<Integer> coefficients(polynomial.degreeIn(slot) + 1);
    for (std::size_t term = 0; term < polynomial.terms(); ++term) {
        coefficients[polynomial.exponents(term)[slot]] += polynomial.coefficient(term);
    }
    static const Ring ring = makeRing({"x"});
    return Polynomial::fromCoefficients(ring, coefficients);
}

/// A point in each stretch between the real roots of the polynomials.
std::vector<Rational> pointsBetweenRoots(const std::vector<Polynomial>& polynomials, const JobControl& control)
{
    Polynomial product(polynomials[0].ring(), 1);
    for (const Polynomial& each : polynomials) {
        product = product * each;
    }
    std::vector<RealRoot> roots = isolateRealRoots(product.factors(), control);
    if (roots.empty()) {
        return {0};
    }
    std::vector<Rational> points{roots.front().lower() - 1, roots.back().upper() + 1};
    for (std::size_t k = 1; k < roots.size(); ++k) {
        while (roots[k - 1].upper() >= roots[k].lower()) {
            control.poll();
            roots[k - 1].refine();
            roots[k].refine();
        }
        points.push_back((roots[k - 1].upper() + roots[k].lower()) / 2);
    }
    return points;
}

} // namespace

Signs::Signs(const Tower& tower, std::vector<int> choices, JobControl control)
    : tower_(tower), choices_(std::move(choices)), control_(std::move(control))
{
}

std::optional<int> Signs::known(const Polynomial& factor) const
{
    const auto found = std::ranges::find(known_, factor, &Known::factor);
    return found == known_.end() ? std::nullopt : std::optional(found->sign);
}

bool Signs::isNeverZero(std::size_t slot) const
{
    const Tower::Slot& generator = tower_.slots()[slot];
    const bool ofNumber = !generator.arguments.empty() && generator.arguments[0].real.isConstant();
    return generator.kind == Tower::Kind::Pi || generator.kind == Tower::Kind::Exponential ||
           (ofNumber && (generator.kind == Tower::Kind::Root || generator.kind == Tower::Kind::Logarithm));
}

std::optional<int> Signs::ofGenerator(std::size_t slot) const
{
    if (isNeverZero(slot) || tower_.slots()[slot].kind == Tower::Kind::Root) {
        return 1;
    }
    return known(Polynomial::variable(tower_.ring(), slot));
}

std::optional<int> Signs::byTerms(const Polynomial& factor) const
{
    std::set<int> signs;
    for (std::size_t term = 0; term < factor.terms(); ++term) {
        int sign = factor.coefficient(term).sign();
        const Polynomial::Exponents exponents = factor.exponents(term);
        for (std::size_t slot = 0; slot < tower_.slots().size(); ++slot) {
            sign *= exponents[slot] % 2 == 1 ? ofGenerator(slot).value_or(0) : 1;
        }
        signs.insert(sign);
    }
    return signs.size() == 1 && !signs.contains(0) ? std::optional(*signs.begin()) : std::nullopt;
}

/// A polynomial in one generator, or a form in the sine and the cosine of one angle, with no real zero.
bool Signs::isDefinite(const Polynomial& factor) const
{
    const std::vector<std::size_t> slots = tower_.slotsIn(factor);
    bool applies = slots.size() == 1;
    if (slots.size() == 2 && tower_.slots()[slots[0]].kind == Tower::Kind::Sine && slots[1] == slots[0] + 1) {
        const Polynomial::Exponents last = factor.exponents(factor.terms() - 1);
        const slong degree = factor.degree();
        applies = std::cmp_equal(last[slots[0]] + last[slots[1]], degree) && factor.degreeIn(slots[0]) == degree;
    }
    return applies && isolateRealRoots(inOneSlot(factor, slots[0]).factors(), control_).empty();
}

std::optional<int> Signs::byRealRoots(const Polynomial& factor) const
{
    if (isDefinite(factor)) {
        return factor.sign();
    }
    const std::vector<std::size_t> slots = tower_.slotsIn(factor);
    if (slots.size() != 1) {
        return std::nullopt;
    }
    // The last one is the factor. The others are not negative in this case.
    std::vector<Polynomial> polynomials;
    for (const Known& each : known_) {
        if (tower_.slotsIn(each.factor) == slots) {
            polynomials.push_back(inOneSlot(each.factor, slots[0]) * Integer(each.sign));
        }
    }
    if (ofGenerator(slots[0]) == 1) {
        polynomials.push_back(inOneSlot(Polynomial::variable(tower_.ring(), slots[0]), slots[0]));
    }
    polynomials.push_back(inOneSlot(factor, slots[0]));
    std::set<int> signs;
    for (const Rational& point : pointsBetweenRoots(polynomials, control_)) {
        const auto signThere = [&](const Polynomial& each) { return each.at({&point, 1}).sign(); };
        if (std::all_of(polynomials.begin(), polynomials.end() - 1,
                        [&](const Polynomial& each) { return signThere(each) > 0; })) {
            signs.insert(signThere(polynomials.back()));
        }
    }
    return signs.size() == 1 ? std::optional(*signs.begin()) : std::nullopt;
}

std::variant<int, Polynomial> Signs::ofProduct(const Polynomial& product) const
{
    const Polynomial::Factors factors = product.factors();
    int sign = factors.constant.sign();
    for (const auto& [factor, exponent] : factors.powers) {
        const std::optional<int> own = exponent % 2 == 0 ? 1 : known(factor);
        if (!own) {
            return factor;
        }
        sign *= *own;
    }
    return sign;
}

/// For A + B·√R, where A and B differ in sign, the sign of A² − B²R says which of them wins.
std::optional<std::variant<int, Polynomial>> Signs::byConjugate(const Polynomial& factor) const
{
    const std::size_t last = tower_.slotsIn(factor).back();
    const Tower::Slot& root = tower_.slots()[last];
    if (root.kind != Tower::Kind::Root || root.unit != Rational(1, 2)) {
        return std::nullopt;
    }
    const Polynomial a = factor.coefficientOf(last, 0);
    const Polynomial b = factor.coefficientOf(last, 1);
    const Polynomial norm = tower_.normal(a * a - b * b * root.arguments[0].real);
    if (a.isZero() || norm.isZero()) {
        return std::nullopt;
    }
    // The sum has the sign of whichever is the larger in magnitude.
    std::variant<int, Polynomial> larger = ofProduct(norm);
    if (std::holds_alternative<Polynomial>(larger)) {
        return larger;
    }
    // If they are equally large, the sum is zero or has the sign of both.
    return ofProduct(std::get<int>(larger) > 0 ? a : b);
}

void Signs::split(const Polynomial& factor)
{
    choices_.resize(std::max(choices_.size(), splits_ + 1), 1);
    known_.push_back({factor, choices_[splits_], splits_});
    ++splits_;
}

int Signs::ofFactor(const Polynomial& factor)
{
    if (factor.isConstant()) {
        return 1;
    }
    // What a factor waits for holds only earlier roots, so this ends.
    std::vector<Polynomial> waiting{factor};
    while (!waiting.empty()) {
        control_.poll();
        const Polynomial next = waiting.back();
        std::optional<int> sign = known(next);
        if (sign) {
            waiting.pop_back();
            continue;
        }
        sign = byTerms(next);
        const auto step = sign ? std::nullopt : byConjugate(next);
        if (step && std::holds_alternative<Polynomial>(*step)) {
            waiting.push_back(std::get<Polynomial>(*step));
        } else if (step) {
            known_.push_back({next, std::get<int>(*step)});
        } else if (sign = sign ? sign : byRealRoots(next); sign) {
            known_.push_back({next, *sign});
        } else {
            split(next);
        }
    }
    return known(factor).value();
}

int Signs::of(const Tower::Quotient& value)
{
    if (value.real.isZero()) {
        return 0;
    }
    int sign = 1;
    for (const Polynomial* part : {&value.real, &value.denominator}) {
        const Polynomial::Factors factors = part->factors();
        sign *= factors.constant.sign();
        for (const auto& [factor, exponent] : factors.powers) {
            sign *= exponent % 2 == 1 ? ofFactor(factor) : 1;
        }
    }
    return sign;
}

bool Signs::splitsOn(const Polynomial& factor, std::size_t firstSplit) const
{
    const auto found = std::ranges::find(known_, factor, &Known::factor);
    return found != known_.end() && found->split && *found->split >= firstSplit;
}

void Signs::requireNonzero(const Polynomial& polynomial)
{
    if (polynomial.isZero()) {
        throw NowhereDefined();
    }
    nonzero_.push_back(polynomial);
    // A root vanishes with its radicand.
    for (std::size_t slot = tower_.slots().size(); slot-- > 0;) {
        const Tower::Slot& root = tower_.slots()[slot];
        if (root.kind == Tower::Kind::Root && polynomial.isDivisibleBy(Polynomial::variable(tower_.ring(), slot))) {
            nonzero_.push_back(root.arguments[0].real);
        }
    }
}

bool Signs::isNonzero(const Polynomial& factor) const
{
    const std::optional<std::size_t> slot = tower_.slotOf(factor);
    const bool isRoot = slot && tower_.slots()[*slot].kind == Tower::Kind::Root;
    const Polynomial& subject = isRoot ? tower_.slots()[*slot].arguments[0].real : factor;
    const auto hasIt = [&](const Polynomial& each) {
        return each.isDivisibleBy(factor) || each.isDivisibleBy(subject);
    };
    if (subject.isConstant() || std::ranges::any_of(nonzero_, hasIt) || isDefinite(subject)) {
        return true;
    }
    // Terms of one sign cannot cancel, so one that never vanishes is enough.
    for (std::size_t term = 0; term < subject.terms() && byTerms(subject); ++term) {
        Polynomial monomial(tower_.ring());
        monomial.addTerm(1, subject.exponents(term));
        if (std::ranges::all_of(tower_.slotsIn(monomial), [this](std::size_t each) { return isNeverZero(each); })) {
            return true;
        }
    }
    return false;
}

} // namespace grasp
