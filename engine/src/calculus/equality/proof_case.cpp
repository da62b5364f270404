#include "calculus/equality/proof_case.h"

#include <grasp/expression/fold.h>
#include <grasp/expression/reading.h>

#include <algorithm>

namespace grasp {
namespace {

using Kind = Tower::Kind;

/// By trial division. What is left counts as one more prime, which can only cost a proof.
std::vector<std::pair<Integer, std::int64_t>> smallPrimesOf(Integer number)
{
    constexpr std::int64_t largestTried = 1000;
    std::vector<std::pair<Integer, std::int64_t>> primes;
    for (std::int64_t prime = 2; prime <= largestTried && number > 1; ++prime) {
        std::int64_t times = 0;
        for (; number / prime * prime == number; number /= prime) {
            ++times;
        }
        if (times > 0) {
            primes.emplace_back(prime, times);
        }
    }
    if (const std::optional<Rational> root = exactRoot(number, 2); number > 1) {
        primes.emplace_back(root ? root->numerator() : number, root ? 2 : 1);
    }
    return primes;
}

/// In a and b, and in basic functions.
std::string_view basicFormOf(Op op)
{
    switch (op) {
    case Op::Tan: return "sin(a)/cos(a)";
    case Op::Cot: return "cos(a)/sin(a)";
    case Op::Sec: return "1/cos(a)";
    case Op::Csc: return "1/sin(a)";
    case Op::Acos: return "pi/2-asin(a)";
    case Op::Acot: return "pi/2-atan(a)";
    case Op::Asec: return "pi/2-asin(1/a)";
    case Op::Acsc: return "asin(1/a)";
    case Op::Sinh: return "(exp(a)-exp(-a))/2";
    case Op::Cosh: return "(exp(a)+exp(-a))/2";
    case Op::Tanh: return "1-2/(exp(2*a)+1)";
    case Op::Coth: return "1+2/(exp(2*a)-1)";
    case Op::Sech: return "2/(exp(a)+exp(-a))";
    case Op::Csch: return "2/(exp(a)-exp(-a))";
    case Op::Asinh: return "ln(a+(a^2+1)^(1/2))";
    case Op::Acosh: return "ln(a+(a^2-1)^(1/2))";
    case Op::Atanh: return "ln(2/(1-a)-1)/2";
    case Op::Acoth: return "ln(1+2/(a-1))/2";
    case Op::Asech: return "ln(1/a+(1/a^2-1)^(1/2))";
    case Op::Acsch: return "ln(1/a+(1/a^2+1)^(1/2))";
    case Op::Log10: return "ln(a)/ln(10)";
    case Op::Log2: return "ln(a)/ln(2)";
    case Op::Log: return "ln(a)/ln(b)";
    case Op::Sqrt: return "a^(1/2)";
    case Op::E: return "exp(1)";
    default: return "";
    }
}

} // namespace

Expression inBasicFunctions(const Expression& expression)
{
    return foldPostfix<Expression>(expression, [&](Index i, std::span<const Expression> operands) {
        if (const std::string_view form = basicFormOf(expression.op(i)); !form.empty()) {
            return substitute(
                parse(form), operands.empty() ? Bindings() : Bindings{{"a", operands.front()}, {"b", operands.back()}});
        }
        ExpressionBuilder builder;
        for (const Expression& operand : operands) {
            builder.append(operand);
        }
        return builder.element(expression, i).finish();
    });
}

ProofCase::ProofCase(std::span<const Integer> divisors, std::vector<int> choices, const JobControl& control)
    : tower_(divisors), signs_(tower_, std::move(choices), control), control_(control)
{
}

ProofCase::Outcome ProofCase::run(const Expression& left, const Expression& right)
{
    const auto difference = [&] {
        const Quotient first = valueOf(left);
        return tower_.normal(first + -valueOf(right));
    };
    Outcome outcome = Outcome::Empty;
    try {
        Quotient rest = difference();
        const bool hasPowers = std::ranges::count(tower_.slots(), Kind::Power, &Tower::Slot::kind) > 0;
        if (!rest.real.isZero() && hasPowers) {
            secondPass_ = true;
            rest = difference();
        }
        if (!rest.real.isZero() && !(edge_ && addBoundaries(*edge_))) {
            return Outcome::Open;
        }
        outcome = edge_ ? Outcome::Empty : Outcome::Equal;
    } catch (const NowhereDefined&) {
        outcome = Outcome::Empty;
    }
    return addBoundaries(jumps_) ? outcome : Outcome::Open;
}

bool ProofCase::addBoundaries(const std::vector<Polynomial>& factors)
{
    for (Polynomial factor : factors) {
        if (signs_.isNonzero(factor)) {
            continue;
        }
        if (const auto slot = tower_.slotOf(factor); slot && tower_.slots()[*slot].kind == Kind::Root) {
            factor = tower_.slots()[*slot].arguments[0].real;
        }
        const std::vector<std::size_t> slots = tower_.slotsIn(factor);
        Bindings names;
        for (const std::size_t slot : slots) {
            if (tower_.slots()[slot].kind != Kind::Variable) {
                return false;
            }
            names[tower_.ring()->variables()[slot]] = ExpressionBuilder().variable(tower_.slots()[slot].name).finish();
        }
        const auto linear = std::ranges::find_if(slots, [&](std::size_t slot) {
            return factor.degreeIn(slot) == 1 && factor.coefficientOf(slot, 1).isConstant();
        });
        if (linear == slots.end()) {
            return false;
        }
        const Quotient value = tower_.normal(
            Quotient{-factor.coefficientOf(*linear, 0), Polynomial(tower_.ring()), factor.coefficientOf(*linear, 1)});
        boundaries_.push_back({{tower_.slots()[*linear].name, substitute(toExpression(value), names)}});
    }
    return true;
}

ProofCase::Quotient ProofCase::valueOf(const Expression& expression)
{
    return foldPostfix<Quotient>(expression, [&](Index i, std::span<const Quotient> operands) {
        control_.poll();
        return tower_.normal(apply(expression, i, operands));
    });
}

ProofCase::Quotient ProofCase::apply(const Expression& expression, Index i, std::span<const Quotient> operands)
{
    const std::string name(expression.text(i));
    const auto partOf = [this](const Quotient& point, const Polynomial& part) {
        return Quotient{part, Polynomial(tower_.ring()), point.denominator};
    };
    switch (expression.op(i)) {
    case Op::Number: return tower_.number(expression.number(i));
    case Op::Variable: return tower_.generator(tower_.slotFor({Kind::Variable, name}));
    case Op::Pi: return tower_.generator(tower_.slotFor({Kind::Pi}));
    case Op::Negate: return -operands[0];
    case Op::Add: return operands[0] + operands[1];
    case Op::Subtract: return operands[0] + -operands[1];
    case Op::Multiply: return operands[0] * operands[1];
    case Op::Divide: return operands[0] * reciprocal(operands[1]);
    case Op::Power: return raise(operands[0], operands[1]);
    case Op::Exp: return exponential(operands[0]);
    case Op::Ln: return logarithm(operands[0]);
    case Op::Abs: return tower_.number(signs_.of(operands[0])) * operands[0];
    case Op::Sign: return signum(operands[0]);
    case Op::Cbrt: {
        const int sign = signs_.of(operands[0]);
        return sign == 0 ? operands[0] : tower_.number(sign) * magnitude(operands[0], {1, 3});
    }
    case Op::Sin:
    case Op::Cos: {
        const Quotient point = rotation(operands[0]);
        return partOf(point, expression.op(i) == Op::Sin ? point.imaginary : point.real);
    }
    case Op::Asin:
    case Op::Atan:
    case Op::Erf: return oddCall(name, operands[0]);
    default: return tower_.generator(tower_.slotFor({Kind::Call, name, {operands.begin(), operands.end()}}));
    }
}

ProofCase::Quotient ProofCase::reciprocal(const Quotient& value)
{
    signs_.requireNonzero(value.real);
    return value.reciprocal();
}

std::vector<std::pair<Polynomial, Rational>> ProofCase::factorsOf(const Quotient& value) const
{
    std::vector<std::pair<Polynomial, Rational>> all;
    for (const auto& [part, sign] : {std::pair(&value.real, 1), std::pair(&value.denominator, -1)}) {
        const Polynomial::Factors factors = part->factors();
        for (const auto& [prime, times] : smallPrimesOf(abs(factors.constant))) {
            all.emplace_back(Polynomial(tower_.ring(), prime), sign * times);
        }
        for (const auto& [factor, times] : factors.powers) {
            all.emplace_back(factor, sign * static_cast<std::int64_t>(times));
        }
    }
    return all;
}

bool ProofCase::isNonzero(const Quotient& value) const
{
    return !value.real.isZero() && std::ranges::all_of(value.real.factors().powers, [this](const auto& power) {
        return signs_.isNonzero(power.first);
    });
}

ProofCase::Quotient ProofCase::raise(const Quotient& base, const Quotient& exponent)
{
    const std::optional<Rational> fraction = exponent.fraction();
    if (!fraction) {
        const bool isPositive = (secondPass_ || base.real.isConstant() || tower_.slotOf(base.real)) &&
                                isNonzero(base) && signs_.of(base) > 0;
        return isPositive ? exponential(tower_.normal(exponent * logarithm(base))) : generalPower(base, exponent);
    }
    const Quotient upright = fraction->sign() < 0 ? tower_.normal(reciprocal(base)) : base;
    return fraction->isInteger() ? pow(upright, abs(fraction->numerator())) : root(upright, abs(*fraction));
}

/// Where the radicand is not positive in this case, only its zeros are left. If the case has just split on a factor,
/// then that factor's zeros belong to the other case as well, and are left to it.
ProofCase::Quotient ProofCase::root(const Quotient& base, const Rational& exponent)
{
    const std::size_t firstSplit = signs_.splits();
    const int sign = signs_.of(base);
    if (sign > 0) {
        return magnitude(base, exponent);
    }
    if (sign < 0 && !edge_) {
        edge_.emplace();
        for (const auto& [factor, times] : base.real.factors().powers) {
            if (times % 2 == 0 || !signs_.splitsOn(factor, firstSplit)) {
                edge_->push_back(factor);
            }
        }
        if (std::ranges::all_of(*edge_, [this](const Polynomial& factor) { return signs_.isNonzero(factor); })) {
            throw NowhereDefined();
        }
    }
    return tower_.number(0);
}

/// With p for an exponent that the base is seen to have, b^(m·p + k) is (b^p)^m · b^k for whole m and k. That holds for
/// a negative base too, and for zero if m is positive and k is not negative.
ProofCase::Quotient ProofCase::generalPower(const Quotient& base, const Quotient& exponent)
{
    const auto constantOf = [this](const Quotient& value) {
        Rational constant;
        for (const auto& [multiple, atom] : tower_.termsOf(value)) {
            constant = constant + multiple * atom.fraction().value_or(0);
        }
        return constant;
    };
    std::size_t best = tower_.slotFor({Kind::Power, {}, {base, exponent}});
    std::pair<Integer, Integer> powers{1, 0};
    const auto rankOf = [](const std::pair<Integer, Integer>& each, std::size_t slot) {
        return std::tuple(abs(each.first), each.first * each.second, -static_cast<std::int64_t>(slot));
    };
    for (std::size_t slot = 0; slot < tower_.slots().size() && secondPass_; ++slot) {
        const Tower::Slot& other = tower_.slots()[slot];
        if (other.kind != Kind::Power || tower_.ratio(base, other.arguments[0]) != Rational(1)) {
            continue;
        }
        const Rational own = constantOf(exponent);
        const Rational theirs = constantOf(other.arguments[1]);
        const auto m = tower_.ratio(exponent + tower_.number(-own), other.arguments[1] + tower_.number(-theirs));
        if (!m || !m->isInteger() || !(own - *m * theirs).isInteger()) {
            continue;
        }
        const std::pair<Integer, Integer> found{m->numerator(), (own - *m * theirs).numerator()};
        const bool holds = (found.first > 0 && found.second >= 0) || isNonzero(base);
        // Without zero, any of them will do, so all take the same one.
        const bool better = isNonzero(base) ? std::pair(abs(found.first), best) > std::pair(abs(powers.first), slot)
                                            : rankOf(found, slot) > rankOf(powers, best);
        if (holds && better) {
            best = slot;
            powers = found;
        }
    }
    return pow(tower_.generator(best), powers.first) * pow(base, powers.second);
}

ProofCase::Quotient ProofCase::powerOfGenerator(Kind kind, const Quotient& argument, const Rational& multiple)
{
    const auto [slot, times] = tower_.powerFor(kind, argument, multiple);
    return pow(tower_.generator(slot), times);
}

ProofCase::Quotient ProofCase::rootOfFactor(const Polynomial& factor, const Rational& exponent)
{
    const bool even = exponent.isInteger() && exponent.numerator().isEven();
    const Quotient size = tower_.whole(factor * Integer(even ? 1 : signs_.ofFactor(factor)));
    return exponent.isInteger() ? pow(size, exponent.numerator()) : powerOfGenerator(Kind::Root, size, exponent);
}

ProofCase::Quotient ProofCase::magnitude(const Quotient& value, const Rational& exponent)
{
    Quotient product = tower_.number(1);
    for (const auto& [factor, times] : factorsOf(value)) {
        const std::optional<std::size_t> slot = tower_.slotOf(factor);
        const Tower::Slot* generator = slot ? &tower_.slots()[*slot] : nullptr;
        if (generator && (generator->kind == Kind::Root || generator->kind == Kind::Exponential)) {
            product = product *
                      powerOfGenerator(generator->kind, generator->arguments[0], generator->unit * times * exponent);
        } else {
            product = product * rootOfFactor(factor, times * exponent);
        }
    }
    return tower_.normal(product);
}

ProofCase::Quotient ProofCase::exponential(const Quotient& argument)
{
    Quotient product = tower_.number(1);
    for (const auto& [multiple, atom] : tower_.termsOf(argument)) {
        const auto slot = atom.denominator.isOne() ? tower_.slotOf(atom.real) : std::nullopt;
        if (slot && tower_.slots()[*slot].kind == Kind::Logarithm) {
            product = product * rootOfFactor(tower_.slots()[*slot].arguments[0].real, multiple);
        } else {
            product = product * powerOfGenerator(Kind::Exponential, atom, multiple);
        }
    }
    return product;
}

ProofCase::Quotient ProofCase::logarithm(const Quotient& argument)
{
    signs_.requireNonzero(argument.real);
    if (signs_.of(argument) < 0) {
        throw NowhereDefined();
    }
    Quotient sum = tower_.number(0);
    for (auto [factor, times] : factorsOf(argument)) {
        const std::optional<std::size_t> slot = tower_.slotOf(factor);
        const Tower::Slot* generator = slot ? &tower_.slots()[*slot] : nullptr;
        if (generator && generator->kind == Kind::Exponential) {
            sum = sum + tower_.number(times * generator->unit) * generator->arguments[0];
            continue;
        }
        if (generator && generator->kind == Kind::Root) {
            times = times * generator->unit;
            factor = generator->arguments[0].real * Integer(generator->arguments[0].real.sign());
        }
        sum = sum +
              tower_.number(times) * tower_.generator(tower_.slotFor({Kind::Logarithm, {}, {tower_.whole(factor)}}));
    }
    return sum;
}

ProofCase::Quotient ProofCase::rotation(const Quotient& angle)
{
    Quotient point = tower_.number(1);
    for (const auto& [multiple, atom] : tower_.termsOf(angle)) {
        point = tower_.normal(point * rotationBy(atom, multiple));
    }
    return point;
}

ProofCase::Quotient ProofCase::rotationBy(const Quotient& atom, const Rational& multiple)
{
    const Quotient one = tower_.number(1);
    const Quotient unit = Quotient::named(tower_.ring(), "i");
    const auto turned = [&](const Quotient& cosine, const Quotient& sine, const Integer& times) {
        return pow(tower_.normal(cosine + unit * (times.sign() < 0 ? -sine : sine)), abs(times));
    };
    const auto slot = atom.denominator.isOne() ? tower_.slotOf(atom.real) : std::nullopt;
    const Tower::Slot* generator = slot ? &tower_.slots()[*slot] : nullptr;
    if (generator && generator->kind == Kind::Pi && (multiple * 12).isInteger()) {
        // kπ/12 is k·π/3 less k·π/4.
        const Integer twelfths = (multiple * 12 - Rational(24) * floor(multiple / 2)).numerator();
        const auto rootOf = [this](const Rational& number) { return magnitude(tower_.number(number), {1, 2}); };
        const Quotient thirds = (multiple * 4).isInteger() ? turned(-one, tower_.number(0), twelfths / 3)
                                                           : turned(tower_.number({1, 2}), rootOf({3, 4}), twelfths);
        return thirds * ((multiple * 6).isInteger() ? turned(tower_.number(0), one, -(twelfths / 2))
                                                    : turned(rootOf({1, 2}), rootOf({1, 2}), -twelfths));
    }
    const bool isAngle = generator && generator->kind == Kind::Call && multiple.isInteger();
    if (isAngle && generator->name == "asin") {
        const Quotient& sine = generator->arguments[0];
        return turned(root(tower_.normal(one + -(sine * sine)), {1, 2}), sine, multiple.numerator());
    }
    if (isAngle && generator->name == "atan") {
        const Quotient& slope = generator->arguments[0];
        return turned(one, slope, multiple.numerator()) *
               magnitude(tower_.normal(one + slope * slope), -abs(multiple) / 2);
    }
    // With S and C of half the unit, (C + iS)²/(C² + S²) turns by the unit. That needs no relation between them.
    const auto [sineSlot, times] = tower_.powerFor(Kind::Sine, atom, multiple);
    const Quotient sine = tower_.generator(sineSlot);
    const Quotient cosine = tower_.generator(sineSlot + 1);
    return turned(cosine, sine, times * 2) * pow(sine * sine + cosine * cosine, -abs(times));
}

ProofCase::Quotient ProofCase::signum(const Quotient& value)
{
    if (!value.real.isZero()) {
        for (const auto& [factor, times] : value.real.factors().powers) {
            jumps_.push_back(factor);
        }
    }
    return tower_.number(signs_.of(value));
}

ProofCase::Quotient ProofCase::oddCall(const std::string& name, const Quotient& argument)
{
    if (argument.real.isZero()) {
        return argument;
    }
    const Quotient sign = tower_.number(argument.real.sign());
    return sign * tower_.generator(tower_.slotFor({Kind::Call, name, {sign * argument}}));
}

} // namespace grasp
