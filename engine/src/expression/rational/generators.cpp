#include "expression/rational/generators.h"

#include "core/text.h"

#include <grasp/core/limits.h>
#include <grasp/expression/reading.h>
#include <grasp/expression/writing.h>

#include <algorithm>

namespace grasp {
namespace {

/// The argument of an exponential: exp(growth + i·angle). A sine has only the angle.
struct ComplexArgument {
    Combination growth{};
    Combination angle{};
};

[[noreturn]] void refuseElement(const Expression& expression, Index i)
{
    throw Error(ErrorKind::Domain,
                inQuotes(toInfix(expression.subexpression(i))) +
                    " cannot be an entry; entries may hold square roots of fractions, and sines, cosines, tangents and "
                    "exponentials of polynomials, with π in multiples of π/12");
}

/// Nothing if it is no quotient of polynomials.
std::optional<RationalFunction> plainValueOf(const Expression& expression, Index i)
{
    const Expression part = expression.subexpression(i);
    std::vector<std::string> names;
    collectIndeterminates(part, names);
    std::erase_if(names, isImaginaryUnit);
    const Ring ring = makeRing(std::move(names));
    bool plain = true;
    const auto other = [&](Index k) {
        plain = plain && part.op(k) == Op::E;
        return plain ? RationalFunction::named(ring, "e") : RationalFunction::constant(ring, 1);
    };
    try {
        RationalFunction value = toRationalFunction(part, ring, {.valueOf = other});
        return plain ? std::optional(std::move(value)) : std::nullopt;
    } catch (const Error&) {
        if (plain) {
            throw;
        }
        return std::nullopt;
    }
}

std::optional<Rational> fractionAt(const Expression& expression, Index i)
{
    const std::optional<RationalFunction> value = plainValueOf(expression, i);
    return value ? value->fraction() : std::nullopt;
}

Combination combinationOf(const Polynomial& top, const Integer& bottom)
{
    Combination combination;
    for (std::size_t term = 0; term < top.terms(); ++term) {
        Polynomial monomial(top.ring());
        monomial.addTerm(1, top.exponents(term));
        combination[toInfix(toExpression(monomial))] = Rational(top.coefficient(term), bottom);
    }
    return combination;
}

bool isCircular(Op op)
{
    return info(op).family == Family::Circular;
}

/// For a circular or hyperbolic function, an exponential, a power of e, or e itself.
ComplexArgument argumentOf(const Expression& expression, Index i)
{
    if (expression.op(i) == Op::E) {
        return {{{"1", 1}}};
    }
    const std::optional<RationalFunction> value = plainValueOf(expression, i - 1);
    if (!value || !value->denominator.isConstant()) {
        refuseElement(expression, i);
    }
    const Integer bottom = value->denominator.constant();
    const bool circular = isCircular(expression.op(i));
    ComplexArgument argument{combinationOf(circular ? value->imaginary : value->real, bottom),
                             combinationOf(circular ? value->real : value->imaginary, bottom)};
    const auto isFree = [](const auto& term) { return term.first == "1" || !parse(term.first).variables().empty(); };
    const auto isKnownAngle = [&](const auto& term) {
        return isFree(term) || (term.first == "pi" && (term.second * 12).isInteger());
    };
    const bool complexAngle = circular && !argument.growth.empty();
    if (complexAngle || !std::ranges::all_of(argument.growth, isFree) ||
        !std::ranges::all_of(argument.angle, isKnownAngle)) {
        refuseElement(expression, i);
    }
    return argument;
}

bool isExponential(const Expression& expression, Index i)
{
    const Op op = expression.op(i);
    const bool powerOfE = op == Op::Power && expression.op(expression.firstOperand(i)) == Op::E;
    return op == Op::E || op == Op::Exp || powerOfE || isCircular(op) || info(op).family == Family::Hyperbolic;
}

/// For sqrt(r) or r^(k/2), the fraction whose root it is.
Rational radicandOf(const Expression& expression, Index i)
{
    const bool isPower = expression.op(i) == Op::Power;
    if (!isPower && expression.op(i) != Op::Sqrt) {
        refuseElement(expression, i);
    }
    const std::optional<Rational> base = fractionAt(expression, expression.firstOperand(i));
    const std::optional<Rational> exponent = isPower ? fractionAt(expression, i - 1) : Rational(1, 2);
    if (!base || !exponent || exponent->denominator() != 2) {
        refuseElement(expression, i);
    }
    if (base->sign() < 0) {
        throw Error(ErrorKind::Domain,
                    inQuotes(toInfix(expression.subexpression(i))) + " is not real; write i for the root of −1");
    }
    return pow(*base, exponent->numerator());
}

/// √n = whole · √r₁ · √r₂ ⋯, where each r is a prime, or else has no small factor and is no square.
struct SplitRoot {
    Integer whole = 1;
    std::vector<Integer> radicands{};
};

SplitRoot splitRoot(const Integer& number)
{
    constexpr slong smallBits = 32;
    constexpr std::size_t mostBits = 8'192;
    requireWithin(static_cast<double>(number.bits()), mostBits, "a number under a root", "bit");
    Scoped<fmpz_factor_struct, fmpz_factor_init, fmpz_factor_clear> factors;
    fmpz_factor_smooth(factors.get(), raw(number), number.bits() > 512 ? smallBits / 2 : smallBits, 0);
    std::map<Integer, std::int64_t> powers;
    for (slong k = 0; k < factors.get()->num; ++k) {
        powers[integerFrom(factors.get()->p + k)] += static_cast<std::int64_t>(factors.get()->exp[k]);
    }
    SplitRoot root;
    for (const auto& [base, exponent] : powers) {
        if (const std::optional<Rational> exact = exactRoot(base, 2)) {
            root.whole *= pow(exact->numerator(), exponent);
            continue;
        }
        root.whole *= pow(base, exponent / 2);
        if (exponent % 2 == 1) {
            root.radicands.push_back(base);
        }
    }
    return root;
}

std::string rootName(const Integer& radicand)
{
    return "sqrt(" + radicand.toString() + ")";
}

RationalFunction rootIn(const Ring& ring, const Rational& radicand)
{
    if (radicand.isZero()) {
        return RationalFunction::constant(ring, 0);
    }
    const SplitRoot root = splitRoot(radicand.numerator() * radicand.denominator());
    RationalFunction value = RationalFunction::constant(ring, {root.whole, radicand.denominator()});
    for (const Integer& each : root.radicands) {
        value = value * RationalFunction::named(ring, rootName(each));
    }
    return value;
}

/// cos(kπ/12).
RationalFunction cosineOfTwelfths(const Ring& ring, const Integer& twelfths)
{
    const std::int64_t inTurn = (twelfths - twelfths / 24 * 24).toInt64().value();
    const std::int64_t inHalf = std::min(inTurn, 24 - inTurn);
    const std::int64_t k = std::min(inHalf, 12 - inHalf);
    // Its square is (1 + cos 2x)/2, but at 15° and 75° that is no fraction.
    const std::array<Rational, 7> squares{1, {3, 8}, {3, 4}, {1, 2}, {1, 4}, {3, 8}, 0};
    RationalFunction value = rootIn(ring, squares[k]);
    if (k == 1 || k == 5) {
        const RationalFunction rest = rootIn(ring, {1, 8});
        value = value + (k == 1 ? rest : -rest);
    }
    return inHalf > 6 ? -value : value;
}

/// The generator that a ring has for a monomial, and how often its argument goes into `coefficient` times that.
std::pair<RationalFunction, Integer> generatorIn(const Ring& ring, Op op, const std::string& monomial,
                                                 const Rational& coefficient)
{
    for (const std::string& name : ring->variables()) {
        if (const auto generator = Generator::named(name);
            generator && generator->op == op && generator->monomial == monomial) {
            const Rational times = coefficient / generator->unit;
            requireWithin(abs(times).toDouble(), limits::polynomialDegree, "a multiple of an angle or an exponent",
                          "part");
            return {RationalFunction::named(ring, name), times.numerator()};
        }
    }
    throw std::logic_error("a ring lacks a generator");
}

/// cos + i·sin of the angle. With u = tan(x), the point 1 + iu has the direction of x, and (1 + iu)²/(1 + u²) is
/// exp(2ix). With `directionOnly` the length is left as it comes.
RationalFunction pointAt(const Ring& ring, const Combination& angle, bool directionOnly)
{
    const RationalFunction one = RationalFunction::constant(ring, 1);
    const RationalFunction unit = RationalFunction::named(ring, "i");
    RationalFunction point = one;
    for (const auto& [monomial, coefficient] : angle) {
        if (monomial == "pi") {
            const Integer twelfths = (coefficient * 12).numerator();
            point = point * (cosineOfTwelfths(ring, twelfths) + unit * cosineOfTwelfths(ring, twelfths - 6));
            continue;
        }
        const auto [u, times] = generatorIn(ring, Op::Tan, monomial, coefficient);
        point = point * pow(one + unit * (times.sign() < 0 ? -u : u), abs(times));
        if (!directionOnly) {
            point = point * pow(one + u * u, -(abs(times) / 2));
        }
    }
    return point;
}

bool isTangent(Op op)
{
    return op == Op::Tan || op == Op::Cot;
}

/// A function of this kind as a quotient.
std::pair<RationalFunction, RationalFunction> exponentialIn(const Ring& ring, Op op, const ComplexArgument& argument)
{
    RationalFunction power = pointAt(ring, argument.angle, isTangent(op));
    for (const auto& [monomial, coefficient] : argument.growth) {
        const auto [base, times] = generatorIn(ring, Op::Exp, monomial, coefficient);
        power = power * pow(base, times);
    }
    const RationalFunction one = RationalFunction::constant(ring, 1);
    if (info(op).family == Family::None) {
        return {power, one};
    }
    RationalFunction even{power.real, Polynomial(ring), power.denominator};
    RationalFunction odd{power.imaginary, Polynomial(ring), power.denominator};
    if (!isCircular(op)) {
        const RationalFunction half = RationalFunction::constant(ring, {1, 2});
        even = (power + power.reciprocal()) * half;
        odd = (power + -power.reciprocal()) * half;
    }
    switch (op) {
    case Op::Sin:
    case Op::Sinh: return {odd, one};
    case Op::Cos:
    case Op::Cosh: return {even, one};
    case Op::Tan:
    case Op::Tanh: return {odd, even};
    case Op::Cot:
    case Op::Coth: return {even, odd};
    case Op::Sec:
    case Op::Sech: return {one, even};
    default: return {one, odd};
    }
}

bool isWholePower(const Expression& expression, Index i)
{
    const std::optional<Rational> exponent = fractionAt(expression, i - 1);
    return exponent && exponent->isInteger();
}

} // namespace

Expression toExpression(const Combination& combination)
{
    std::vector<std::pair<std::string, Rational>> terms(combination.begin(), combination.end());
    std::ranges::stable_partition(terms, [](const auto& term) { return term.first != "1"; });
    std::string text;
    for (const auto& [monomial, coefficient] : terms) {
        const std::string top = abs(coefficient.numerator()).toString();
        text += coefficient.sign() < 0 ? "-" : "+";
        if (monomial != "1" && top != "1") {
            text += top + "*";
        }
        text += monomial == "1" ? top : monomial;
        if (!coefficient.isInteger()) {
            text += "/" + coefficient.denominator().toString();
        }
    }
    return text.empty() ? Expression() : parse(text.substr(text[0] == '+' ? 1 : 0));
}

std::optional<Generator> Generator::named(const std::string& name)
{
    if (name != "e" && !name.starts_with("tan(") && !name.starts_with("exp(")) {
        return std::nullopt;
    }
    const Expression function = parse(name);
    const bool tangent = function.op(function.head()) == Op::Tan;
    const ComplexArgument argument = argumentOf(function, function.head());
    const auto& [monomial, unit] = *(tangent ? argument.angle : argument.growth).begin();
    return Generator{tangent ? Op::Tan : Op::Exp, monomial, unit};
}

std::string Generator::name() const
{
    if (op == Op::Exp && monomial == "1" && unit.isOne()) {
        return "e";
    }
    return std::string(info(op).name) + "(" + toInfix(toExpression(Combination{{monomial, unit}})) + ")";
}

void RingPlan::add(const Expression& expression)
{
    for (Index i = 0; i < expression.size(); ++i) {
        addElement(expression, i);
    }
}

void RingPlan::add(const Ring& ring)
{
    for (const std::string& name : ring->variables()) {
        if (const std::optional<Generator> generator = Generator::named(name)) {
            addGenerator(*generator);
        } else {
            addName(name);
        }
        // A generator is read through its argument.
        if (isFunctionName(name)) {
            add(parse(name));
        }
    }
}

Ring RingPlan::finish() const
{
    std::vector<std::string> names = names_;
    for (const auto& [key, unit] : units_) {
        names.push_back(Generator{key.first, key.second, unit}.name());
    }
    std::ranges::sort(names);
    return makeRing(std::move(names));
}

void RingPlan::addElement(const Expression& expression, Index i)
{
    const Op op = expression.op(i);
    if (op == Op::Pi || (op == Op::Variable && !isImaginaryUnit(expression.text(i)))) {
        addName(std::string(expression.text(i)));
    } else if (isExponential(expression, i)) {
        const ComplexArgument argument = argumentOf(expression, i);
        addAngle(argument.angle, isTangent(op) ? Rational(1) : Rational(1, 2));
        for (const auto& [monomial, coefficient] : argument.growth) {
            addGenerator({Op::Exp, monomial, coefficient});
        }
    } else if (isFunction(op) || (op == Op::Power && !isWholePower(expression, i))) {
        addRootsOf(radicandOf(expression, i));
    }
}

void RingPlan::addGenerator(const Generator& generator)
{
    Rational& unit = units_[{generator.op, generator.monomial}];
    unit = gcd(unit, abs(generator.unit));
}

void RingPlan::addRootsOf(const Rational& radicand)
{
    if (!radicand.isZero()) {
        for (const Integer& each : splitRoot(radicand.numerator() * radicand.denominator()).radicands) {
            addName(rootName(each));
        }
    }
}

void RingPlan::addAngle(const Combination& angle, const Rational& share)
{
    for (const auto& [monomial, coefficient] : angle) {
        if (monomial == "pi") {
            addRootsOf(6);
        } else {
            addGenerator({Op::Tan, monomial, coefficient * share});
        }
    }
}

void RingPlan::addName(const std::string& name)
{
    const auto place = std::ranges::lower_bound(names_, name);
    if (place == names_.end() || *place != name) {
        names_.insert(place, name);
    }
}

RationalFunction valueIn(const Ring& ring, const Expression& expression,
                         const std::function<void(const RationalFunction&)>& onReciprocal)
{
    const auto valueOf = [&](Index i) {
        if (!isExponential(expression, i)) {
            return rootIn(ring, radicandOf(expression, i));
        }
        const auto [top, bottom] = exponentialIn(ring, expression.op(i), argumentOf(expression, i));
        RationalFunction value = top * bottom.reciprocal();
        if (onReciprocal) {
            onReciprocal(value);
        }
        return value;
    };
    return toRationalFunction(expression, ring, {onReciprocal, valueOf});
}

std::vector<std::string> variablesIn(const std::string& name)
{
    if (isFunctionName(name)) {
        return parse(name).variables();
    }
    return name == "pi" || name == "e" ? std::vector<std::string>() : std::vector{name};
}

std::vector<std::string> variablesIn(const Ring& ring)
{
    std::vector<std::string> all;
    for (const std::string& name : ring->variables()) {
        std::ranges::move(variablesIn(name), std::back_inserter(all));
    }
    std::ranges::sort(all);
    all.erase(std::ranges::unique(all).begin(), all.end());
    return all;
}

bool hasFunctions(const Ring& ring)
{
    return std::ranges::any_of(ring->variables(), isFunctionName);
}

} // namespace grasp
