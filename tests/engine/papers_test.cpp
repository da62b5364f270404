#include "support.h"

#include <grasp/calculus/derivative.h>
#include <grasp/calculus/equality.h>
#include <grasp/linalg/linear_systems.h>
#include <grasp/precision/error_analysis.h>
#include <grasp/precision/expansion_arithmetic.h>
#include <grasp/precision/summation.h>

namespace grasp {
namespace {

Derivative derivativeByX(const char* function, const DerivativeOptions& options)
{
    return differentiate(parse(function), std::array<std::string, 1>{"x"}, 1, options);
}

/// His last line, read backwards, is postfix.
Expression fromMolnarsNotation(const std::string& line)
{
    const std::map<std::string, std::string> signs{{"×", "*"}, {"−", "-"}, {"↑", "^"}, {"÷", "neg"}};
    std::istringstream words(line + ",");
    std::string postfix;
    for (std::string word; words >> word;) {
        word.pop_back();
        postfix.insert(0, (signs.contains(word) ? signs.at(word) : word) + " ");
    }
    return read(postfix, Notation::Postfix).expression;
}

TEST(Molnar, EachProductTakesACycle)
{
    EXPECT_EQ(derivativeByX("2x+3x+4x+5x+6x+7x+8x", {DerivativeMethod::Molnar}).cycles, 8);
    EXPECT_EQ(cyclesAsMolnarWrites(parse("2x+3x+4x"), "x", DerivativeMethod::Molnar).size(), 5);
}

TEST(Molnar, HisOwnFormulasGiveTheDerivative)
{
    for (const char* function : {"x*exp(x)*ln(x)-cos(-x)", "(x-sin(x*x))^3", "ln(2-x)*cos(x)^2"}) {
        for (const auto method : {DerivativeMethod::Hanson, DerivativeMethod::Molnar}) {
            const Expression his = fromMolnarsNotation(cyclesAsMolnarWrites(parse(function), "x", method).back());
            EXPECT_EQ(decideEquality(his, derivativeOf(parse(function), "x")).verdict, Equality::Verdict::Equal) << his;
        }
    }
    EXPECT_TRUE(refuses(ErrorKind::Domain, "1/x",
                        [] { return cyclesAsMolnarWrites(parse("1/x"), "x", DerivativeMethod::Molnar); }));
}

TEST(Krtolica, TheRawArraysAreThoseOfTheThesis)
{
    EXPECT_EQ(toPostfix(derivativeByX("sin(x)*exp(x)", {DerivativeMethod::Postfix}).result),
              "x sin x exp * x cos x exp * +");
    EXPECT_EQ(toPostfix(derivativeByX("sin(x)/exp(x)", {DerivativeMethod::Postfix}).result),
              "x cos x exp * x sin x exp * - x exp x exp * /");
}

TEST(Templates, AreReadInPrefixUnlessOnlyInfixMakesSense)
{
    const auto bodyOf = [](const char* rule) { return toInfix(RuleSet::read(rule).userRules()[0].body); };
    EXPECT_EQ(bodyOf("F(a) = */reaA"), "log10(e)/a*A");
    EXPECT_EQ(bodyOf("F(a) = * / log10 e a A"), "log10(e)/a*A");
    EXPECT_EQ(bodyOf("F(a,b) = - A B"), "A-B");
    EXPECT_EQ(bodyOf("F(a) = - a A"), "-a*A");
    EXPECT_EQ(bodyOf("F(g) = *gG"), "g*G");
    EXPECT_TRUE(refuses(ErrorKind::Syntax, "prefix template", [] { return RuleSet::read("F(a) = **aA"); }));
}

TEST(Lukic, APassCarriesTheErrorOn)
{
    const Machine machine(FloatSystem::parse("10,2"));
    Summation sum(machine, SumMethod::Distil);
    for (const int term : {1100, 54, 7}) {
        sum.add(machine.round(term));
    }
    std::vector<Rational> firstPass;
    static_cast<void>(sum.result([&](std::span<const MachineNumber> terms) {
        for (const MachineNumber& term : firstPass.empty() ? terms : terms.first(0)) {
            firstPass.push_back(machine.valueOf(term));
        }
    }));
    // Bohlender's pass would leave −46, 7 and 1200.
    EXPECT_THAT(firstPass, testing::ElementsAre(Rational(-39), Rational(1200)));
}

TEST(Lukic, GuardDigitsSaveThePlainSum)
{
    const Machine machine(FloatSystem::parse("10,4"));
    Summation sum(machine, SumMethod::Plain);
    sum.useGuardDigits(2);
    sum.add(machine.round(10'000));
    for (int k = 0; k < 10; ++k) {
        sum.add(machine.round(4));
    }
    EXPECT_EQ(sum.result(), machine.round(10'040));
}

TEST(Lukic, ExpansionsAreExactOrCutTheRightWay)
{
    const FloatSystem single = FloatSystem::parse("single");
    const ExpandedElement product =
        evaluateOnExpansions(Machine(single), parse("(2^30+1)^2/(2^30+1)-2^-30"), {}, {}).back();
    EXPECT_TRUE(product.exact);
    EXPECT_EQ(product.value.value(), pow(Rational(2), 30) + 1 - pow(Rational(2), -30));
    for (const char* quotient : {"1/3", "5/7", "-22/13"}) {
        const auto cut = [&](Rounding::Mode mode) {
            return evaluateOnExpansions(Machine(single, {mode}), parse(quotient), {}, 3).back().value.value();
        };
        const Rational truth = *parseMatrix(std::string("[") + quotient + "]").fraction(0, 0);
        EXPECT_LT(cut(Rounding::Mode::Down), truth);
        EXPECT_GT(cut(Rounding::Mode::Up), truth);
        EXPECT_LT(cut(Rounding::Mode::Up) - cut(Rounding::Mode::Down), pow(Rational(2), -68));
    }
}

TEST(Lukic, IntervalsRoundOutwards)
{
    const Machine machine(FloatSystem::parse("10,3"));
    const auto boundsOn = [&](const char* expression, const char* ranges) {
        const auto [lower, upper] = intervalsOf(machine.system(), parse(expression), readRanges(ranges)).back();
        return machine.shortest(lower) + " " + machine.shortest(upper);
    };
    EXPECT_EQ(boundsOn("x-x", "x=1:2"), "-1 1");
    EXPECT_EQ(boundsOn("y/x", "x=3, y=1"), "0.333 0.334");
    EXPECT_EQ(boundsOn("sqrt(x)", "x=[0, 2]"), "0 1.42");
    EXPECT_EQ(boundsOn("abs(x)+x^2", "x=-2:1"), "0 6");
    EXPECT_TRUE(refuses(ErrorKind::Domain, "1/x", [&] { return boundsOn("1/x", "x=-1:1"); }));
    EXPECT_TRUE(refuses(ErrorKind::Domain, "wrong way", [&] { return boundsOn("x", "x=2:1"); }));
}

TEST(Lukic, CramersDeterminantsAreNotScaled)
{
    const Matrix b = parseMatrix("[1; 1]");
    EXPECT_EQ(cramerOnExpansions(parseMatrix("[0.5 0; 0 1]"), b, {})[0].value(), Rational(1, 2));
    EXPECT_EQ(factorForExpansions(parseMatrix("[0.1 0; 0 1]"), b, {}), Integer(5));
}

} // namespace
} // namespace grasp
