#include "plain_evaluator.h"
#include "support.h"

#include <grasp/calculus/curve.h>
#include <grasp/calculus/derivative.h>
#include <grasp/calculus/evaluate.h>
#include <grasp/expression/reading.h>
#include <grasp/precision/error_analysis.h>

#include <ranges>

namespace grasp {

namespace {

std::string digitsOf(std::string_view text, std::size_t digits = 17)
{
    return evaluate(parse(text), {}, digits).decimal.toString();
}

void requireSmoothInX(std::string_view function, std::string_view point)
{
    requireSmooth(parse(function), std::array{std::string("x")}, readBindings(point));
}

} // namespace

TEST(Evaluation, AnUndefinedPartIsNotSimplifiedAway)
{
    for (const char* text :
         {"sqrt(cos(1e-50)-1)^2", "exp(ln(cos(1e-50)-1))", "sin(asin(cosh(1e-50)))", "0*sqrt(cos(1e-500)-1)",
          "(ln(6)-ln(2)-ln(3))/(ln(6)-ln(2)-ln(3))", "0*tan(pi/2)", "ln(sin(pi))^0", "0/(sqrt(2)*sqrt(3)-sqrt(6))",
          "0*atan2(sin(pi),sin(pi))", "0*log(2,sin(1)^2+cos(1)^2)", "0*atanh(0.1*10)", "((-8)^(1/3))^3"}) {
        const Expression expression = parse(text);
        EXPECT_EQ(errorOf([&] { return evaluate(expression); }).kind(), ErrorKind::Domain) << text;
        EXPECT_EQ(errorOf([&] { return evaluateExactly(expression); }).kind(), ErrorKind::Domain) << text;
        EXPECT_EQ(errorOf([&] { return analyseErrors(Machine(), expression); }).kind(), ErrorKind::Domain) << text;
    }
    EXPECT_TRUE(refuses(ErrorKind::Domain, "sqrt",
                        [] { return evaluate(parse("x^2"), readBindings("x=sqrt(cos(1e-50)-1)")); }));
}

TEST(Evaluation, APartThatStaysInDoubtIsNamed)
{
    EXPECT_TRUE(refuses(ErrorKind::Limit, "“tan(atan(2)+atan(1/2))” is defined",
                        [] { return evaluate(parse("0*tan(atan(2)+atan(1/2))")); }));
    // The root is defined, since a square is not negative, but it may be 0.
    EXPECT_EQ(digitsOf("0*sqrt((atan(2)+atan(1/2)-pi/2)^2)"), "0");
    EXPECT_EQ(errorOf([] { return digitsOf("0/sqrt((atan(2)+atan(1/2)-pi/2)^2)"); }).kind(), ErrorKind::Limit);
}

TEST(Evaluation, TheEdgeOfADomainBelongsToIt)
{
    for (const char* zero : {"sqrt(sin(pi))", "acos(sin(1)^2+cos(1)^2)", "acosh(0.1*10)", "sqrt(sqrt(2)^2-2)",
                             "sin(pi)^(1/3)", "(-2)^(0.1*30)+8", "0*ln(1-cos(1e-500))", "sqrt(ln(6)-ln(2)-ln(3))"}) {
        EXPECT_EQ(digitsOf(zero), "0") << zero;
    }
    EXPECT_EQ(digitsOf(repeated("sqrt(", 2000) + "sin(pi)" + repeated(")", 2000)), "0");
}

TEST(Evaluation, AgreesWithThePlainEvaluator)
{
    Dice dice(11);
    int values = 0;
    int refusals = 0;
    for (int round = 0; round < 600; ++round) {
        const Expression given = parse(dice.expression(dice.between(2, 8), {"sqrt", "ln", "exp", "asin", "tan"}));
        const auto wanted = plain::valueAt(given, -0.61L, 0.7L);
        const auto value = [&] { return evaluate(given, readBindings("x=-0.61, y=0.7")).decimal.toString(); };
        if (wanted && std::isnan(*wanted)) {
            EXPECT_EQ(errorOf(value).kind(), ErrorKind::Domain) << toInfix(given);
            ++refusals;
        } else if (wanted) {
            EXPECT_LT(std::abs(std::stold(value()) - *wanted), 1e-9) << toInfix(given);
            ++values;
        }
    }
    EXPECT_GT(values, 200);
    EXPECT_GT(refusals, 100);
}

TEST(Evaluation, DigitsSurviveCancellationAndNearTies)
{
    // The first terms of Taylor series give these.
    EXPECT_EQ(digitsOf("1-cos(1e-50)", 5), "5.0000e-101");
    EXPECT_EQ(digitsOf("cbrt(exp(1e-60)-1)", 5), "1.0000e-20");
    EXPECT_EQ(digitsOf("1+1e20*cbrt(exp(1e-60)-1)", 5), "2.0000");
    EXPECT_EQ(digitsOf("0.15+sin(1e-80)", 1), "0.2");
    EXPECT_EQ(digitsOf("0.15-sin(1e-80)", 1), "0.1");
}

TEST(Evaluation, TheBoundOnAValueNearZeroHolds)
{
    // This is about 2·10^−power. A bound is tightest on the first such value that cannot be told from zero.
    const auto boundAt = [](int power) {
        return evaluate(parse("ln(2+4e-" + std::to_string(power) + ")-ln(2)"), {}, 3).zeroWithin;
    };
    const auto powers = std::views::iota(1, 30'000);
    const int first = *std::ranges::partition_point(powers, [&](int power) { return !boundAt(power); });
    EXPECT_GT(boundAt(first).value().exponent, -first);
}

TEST(Plots, HaveHolesButNotAtPolesOrJumps)
{
    const auto holesIn = [](const char* text) { return holesOf(parse(text), "x", {}, {-5, 5}); };
    const Samples cancelled = holesIn("(x^2-4)/(x^2-x-2)");
    ASSERT_EQ(cancelled.x.size(), 1);
    EXPECT_NEAR(cancelled.x[0], 2, 1e-9);
    EXPECT_NEAR(cancelled.y[0], 4.0 / 3, 1e-6);
    EXPECT_THAT(holesIn("sin(x)/x").y, testing::ElementsAre(testing::DoubleNear(1, 1e-6)));
    for (const char* text : {"1/x", "1/x^2", "abs(x)/x", "atan(1/x)", "sqrt(x)/x", "x/(x^2+1)", "ln(1/x^2)"}) {
        EXPECT_THAT(holesIn(text).x, testing::IsEmpty()) << text;
    }
}

TEST(Derivatives, JoinTheQuotientRulesFractionsAmongOtherTerms)
{
    EXPECT_EQ(toInfix(derivativeOf(parse("(x+2)/(x+1)+sin(x)"), "x")), "cos(x)-1/(x+1)^2");
    EXPECT_EQ(toInfix(derivativeOf(parse("(x^2-4)/(x^2-x-2)+sin(x)"), "x")), "cos(x)-1/(x+1)^2");
}

TEST(DerivativeValues, NeedTheFunctionToHaveOne)
{
    EXPECT_TRUE(refuses(ErrorKind::Domain, "ln", [] { requireSmoothInX("ln(x)", "x=-1"); }));
    EXPECT_TRUE(refuses(ErrorKind::Domain, "zero", [] { requireSmoothInX("(x^2-1)/(x-1)", "x=1"); }));
    const Curve slope(restrictedToDomainOf(parse("ln(x)"), parse("1/x")), "x");
    EXPECT_TRUE(std::isnan(slope(-2)));
    EXPECT_EQ(slope(2), 0.5);
}

TEST(DerivativeValues, NeedTheFunctionToBeSmooth)
{
    for (const char* rough : {"abs(x)", "sign(x)", "sqrt(x^2)", "sqrt(x)^2", "(x^2)^(1/2)", "cbrt(x)", "atan2(x,-1)",
                              "acos(cos(x))", "asin(x-1)", "acosh(cosh(x))", "(-1)^x"}) {
        EXPECT_TRUE(refuses(ErrorKind::Domain, "differentiable", [&] { requireSmoothInX(rough, "x=0"); })) << rough;
    }
    for (const char* smooth : {"x^3", "(x-1)^-2", "x*abs(y)", "abs(x+1-cos(1e-100))", "atan2(x,1)", "2^x"}) {
        EXPECT_NO_THROW(requireSmoothInX(smooth, "x=0, y=0")) << smooth;
    }
}

TEST(DerivativeValues, AreRefusedWhereAFunctionsDomainEnds)
{
    int edges = 0;
    for (const std::string& name : plain::namesOfUnaryFunctions()) {
        for (const int x : {-1, 0, 1}) {
            if (!std::isfinite(plain::function(name, x - 0.01L) + plain::function(name, x + 0.01L))) {
                EXPECT_THROW(requireSmoothInX(name + "(x)", "x=" + std::to_string(x)), Error) << name << " at " << x;
                ++edges;
            }
        }
    }
    EXPECT_GT(edges, 10);
}

} // namespace grasp
