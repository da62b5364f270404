#include "plain_evaluator.h"
#include "support.h"

#include <grasp/calculus/curve.h>
#include <grasp/calculus/derivative.h>
#include <grasp/calculus/equality.h>
#include <grasp/calculus/evaluate.h>
#include <grasp/calculus/rewriting.h>
#include <grasp/expression/reading.h>

#include <set>

namespace grasp {
namespace {

using Verdict = Equality::Verdict;

Verdict verdictOn(const std::string& left, const std::string& right)
{
    return decideEquality(parse(left), parse(right)).verdict;
}

/// By the C library, on a grid of both signs. A point where either has no value says nothing.
testing::AssertionResult agreeWhereDefined(const Expression& one, const Expression& other)
{
    for (const plain::Real x : {-2.3L, -0.6L, 0.4L, 1.7L}) {
        for (const plain::Real y : {-1.4L, 0.8L, 2.0L}) {
            const auto first = plain::valueAt(one, x, y);
            const auto second = plain::valueAt(other, x, y);
            if (first && second && std::abs(*first - *second) > 1e-7 * (1 + std::abs(*first))) {
                return testing::AssertionFailure()
                       << toInfix(one) << " and " << toInfix(other) << " at " << x << ", " << y;
            }
        }
    }
    return testing::AssertionSuccess();
}

/// Each equals u wherever both are defined.
constexpr std::array disguises{"u*(sin(x)^2+cos(x)^2)",
                               "ln(exp(u))",
                               "(u*x+u)/(x+1)",
                               "u+sin(2*x)-2*sin(x)*cos(x)",
                               "u*(sqrt(x^2+1)-x)*(sqrt(x^2+1)+x)",
                               "u+tan(x/2)-sin(x)/(1+cos(x))",
                               "u+ln(x^2+x)-ln(x)-ln(x+1)",
                               "u*x^(y+1)/(x*x^y)",
                               "u*cos(atan(x))*sqrt(1+x^2)",
                               "u*(cosh(x)-sinh(x))*exp(x)"};

TEST(Equality, SeesThroughDisguises)
{
    Dice dice(1);
    int proved = 0;
    int posed = 0;
    for (std::size_t round = 0; round < 100; ++round) {
        const Expression plainOne = parse(dice.expression(dice.between(1, 4), {"sin", "exp"}));
        const Expression disguised = substitute(parse(disguises[round % disguises.size()]), {{"u", plainOne}});
        if (plain::valueAt(disguised, 1.7L, 0.8L)) {
            const Verdict verdict = decideEquality(plainOne, disguised).verdict;
            EXPECT_NE(verdict, Verdict::Different) << toInfix(disguised);
            proved += verdict == Verdict::Equal ? 1 : 0;
            ++posed;
        }
    }
    EXPECT_GE(100 * proved, 95 * posed);
}

TEST(Equality, NeverProvesWhatOnlyHoldsInPlaces)
{
    const std::vector<std::pair<std::string, std::string>> traps{{"sqrt(x^2)", "x"},
                                                                 {"asin(sin(x))", "x"},
                                                                 {"atan(x)+atan(1/x)", "pi/2"},
                                                                 {"sqrt(1-cos(x)^2)", "sin(x)"},
                                                                 {"(x^2)^(3/2)", "x^3"},
                                                                 {"sqrt(x^2-2*x+1)", "1-x"},
                                                                 {"x+1e-60", "x"},
                                                                 {"sqrt((1+cos(x))/2)", "cos(x/2)"},
                                                                 {"abs(x-1000)", "1000-x"},
                                                                 {"sqrt(x^2*y^2)", "x*y"}};
    for (const auto& [left, right] : traps) {
        EXPECT_NE(verdictOn(left, right), Verdict::Equal) << left;
    }
    const Equality refuted = decideEquality(parse("sqrt(x^2)"), parse("x"));
    ASSERT_EQ(refuted.verdict, Verdict::Different);
    EXPECT_LT(*evaluate(refuted.point.at("x")).fraction, Rational());
}

TEST(Equality, ProofsAgreeWithPlainEvaluation)
{
    Dice dice(2);
    int proofs = 0;
    for (int round = 0; round < 600; ++round) {
        const std::string inner = dice.expression(dice.between(1, 2));
        const auto wrapped = [&] {
            const char* wrapper =
                dice.oneOf({"u", "sqrt(u^2)", "sqrt(u)^2", "abs(u)", "-u", "ln(exp(u))", "atan(tan(u))"});
            return substitute(parse(wrapper), {{"u", parse(inner)}});
        };
        const Expression left = wrapped();
        const Expression right = wrapped();
        if (plain::valueAt(left, 1.7L, 0.8L) && plain::valueAt(right, 1.7L, 0.8L) &&
            decideEquality(left, right).verdict == Verdict::Equal) {
            EXPECT_TRUE(agreeWhereDefined(left, right));
            ++proofs;
        }
    }
    EXPECT_GT(proofs, 100);
}

TEST(Moves, KeepTheValueOfTheWhole)
{
    Dice dice(3);
    std::set<std::string> names;
    for (int round = 0; round < 150; ++round) {
        const Expression whole = parse(dice.expression(dice.between(2, 5), {"sin", "cos", "exp", "sqrt", "ln", "tan"}));
        const auto head = static_cast<Index>(dice.between(0, static_cast<int>(whole.head())));
        for (const Move& move : movesFor(whole.subexpression(head), {})) {
            names.insert(move.name);
            if (move.keepsValue()) {
                EXPECT_TRUE(agreeWhereDefined(whole, withPartReplaced(whole, head, move.replacement))) << move.name;
            }
        }
    }
    EXPECT_THAT(names, testing::IsSupersetOf({"Simplify", "Regroup", "Swap the terms", "Definition", "Evaluate"}));
}

TEST(Moves, SayWhenTheDomainChanges)
{
    const std::vector<Condition> cancelled = changeOfDomain(parse("(x^2-1)/(x-1)"), parse("x+1"));
    ASSERT_EQ(cancelled.size(), 1);
    EXPECT_EQ(toInfix(cancelled[0].subject), "x-1");
    EXPECT_EQ(changeOfDomain(parse("ln(x^2)"), parse("2*ln(x)")).back().relation, Condition::Relation::Positive);
    EXPECT_THAT(changeOfDomain(parse("1/x+1/y"), parse("(x+y)/(x*y)")), testing::IsEmpty());
}

TEST(Moves, ADragSwapsUnderTheNearestCommonHead)
{
    const Expression sum = parse("a*b+c");
    EXPECT_EQ(toInfix(swapBetween(sum, 0, 1)->second.replacement), "b*a");
    EXPECT_EQ(toInfix(swapBetween(sum, 3, 1)->second.replacement), "c+a*b");
    EXPECT_FALSE(swapBetween(sum, 0, 2));
    EXPECT_FALSE(swapBetween(parse("a/b"), 0, 1));
}

TEST(Moves, RegroupingFlipsOneDiagonal)
{
    const auto diagonalOf = [](const char* text, std::size_t position) {
        const Chord chord = chordsOf(parse(text))[position];
        return std::pair(chord.from, chord.to);
    };
    EXPECT_EQ(diagonalOf("(a+sin(b+b))+c", 2), std::pair(Index{0}, Index{2}));
    EXPECT_EQ(diagonalOf("a+(sin(b+b)+c)", 3), std::pair(Index{1}, Index{3}));
}

TEST(Factoring, GivesIrreducibleFactors)
{
    EXPECT_EQ(toInfix(factor(parse("x^3-x"))), "x*(x-1)*(x+1)");
    EXPECT_EQ(toInfix(factor(parse("sin(x)^2-1"))), "(sin(x)-1)*(sin(x)+1)");
}

TEST(StackOfValues, BothDirectionsEndInTheValue)
{
    const Expression expression = parse("(1+2)*x-1/3");
    for (const bool fromRight : {false, true}) {
        const std::vector<StackedValue> values = evaluateOnStack(expression, readBindings("x=4"), fromRight);
        EXPECT_EQ(values.front().text, fromRight ? "3" : "1");
        EXPECT_EQ(values.back().text, "35/3");
    }
}

TEST(Landmarks, AreThoseOfCalculus)
{
    const Curve curve(parse("(x^2-3)/(x-2)"), "x");
    const Landmarks found = landmarksOf(curve, sample(curve, {-5, 5}, 900));
    using testing::DoubleNear;
    EXPECT_THAT(found.zeros.x,
                testing::ElementsAre(DoubleNear(-std::numbers::sqrt3, 1e-9), DoubleNear(std::numbers::sqrt3, 1e-9)));
    EXPECT_THAT(found.extrema.x, testing::ElementsAre(DoubleNear(1, 1e-6), DoubleNear(3, 1e-6)));
    EXPECT_THAT(found.poles, testing::ElementsAre(DoubleNear(2, 1e-4)));
}

TEST(WorkedSolution, GoesFromTheOutsideIn)
{
    const std::string x = "x";
    const Derivative derivative = differentiate(parse("x*sin(x^2)/(x+1)"), {&x, 1}, 1, {.maxSteps = 100});
    ASSERT_GE(derivative.steps.size(), 4);
    EXPECT_EQ(derivative.steps[0].title, "Quotient rule");
    EXPECT_EQ(derivative.steps[1].title, "Product rule");
    EXPECT_EQ(derivative.steps[2].title, "Chain rule");
    EXPECT_EQ(derivative.steps.back().worked->after, derivative.result);
}

/// The last line without a mark is the rules' own result, which the simplifier has not touched.
TEST(WorkedSolution, ItsRulesLeadToTheAnswer)
{
    Dice dice(4);
    const std::string x = "x";
    for (int round = 0; round < 150; ++round) {
        const Expression function = parse(dice.expression(dice.between(1, 5)));
        try {
            requireSmooth(function, std::array<std::string, 2>{"x", "y"}, readBindings("x=1.7, y=0.8"));
        } catch (const Error&) {
            continue;
        }
        const Derivative derivative = differentiate(function, {&x, 1}, 1, {.maxSteps = 100});
        const WorkedLine& last = *derivative.steps.back().worked;
        const Expression& byRules = last.rule ? last.after : last.before;
        EXPECT_TRUE(agreeWhereDefined(restrictedToDomainOf(function, byRules), derivative.result));
    }
}

} // namespace
} // namespace grasp
