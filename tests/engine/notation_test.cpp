#include "support.h"

#include <grasp/calculus/evaluate.h>
#include <grasp/expression/reading.h>
#include <grasp/expression/stack_trace.h>

namespace grasp {

using testing::ElementsAre;
using testing::HasSubstr;

TEST(Grasp, MatchesTheThesis)
{
    const Expression expression = parse("neg(1/(2*sqrt(x)))/(sqrt(x)*sqrt(x))");
    std::vector<Index> grasps;
    grasps.reserve(expression.size());
    for (Index i = 0; i < expression.size(); ++i) {
        grasps.push_back(expression.grasp(i));
    }
    EXPECT_EQ(toPostfix(expression), "1 2 x sqrt * / neg x sqrt x sqrt * /");
    EXPECT_THAT(grasps, ElementsAre(0, 0, 0, 1, 3, 5, 6, 0, 1, 0, 1, 4, 12));
    EXPECT_THAT(expression.operandHeads(12), ElementsAre(6, 11));
}

TEST(Grasp, HoldsForAnyArity)
{
    const Expression call = parse("fun(a+b,c,sin(d))");
    EXPECT_EQ(toPostfix(call), "a b + c d sin fun:3");
    EXPECT_THAT(call.operandHeads(call.head()), ElementsAre(2, 3, 5));
    EXPECT_EQ(call.leftBound(call.head()), 0);
    EXPECT_EQ(read("a b + c d sin fun", Notation::Postfix, {{"fun", 3}}).expression, call);
}

TEST(Reading, TakesTextbookAndPastedForms)
{
    for (const auto& [typed, meant] : std::initializer_list<std::pair<const char*, const char*>>{
             {"a^b^c", "a^(b^c)"},
             {"-x^2", "-(x^2)"},
             {"2^-x", "2^(-x)"},
             {"2(x+1)", "2*(x+1)"},
             {"x(x+1)", "x*(x+1)"},
             {"1/2x", "(1/2)*x"},
             {"sin 2x", "sin(2*x)"},
             {"cos x sin y", "cos(x)*sin(y)"},
             {"sin^2(x)", "sin(x)^2"},
             {"sin^-1(x)", "asin(x)"},
             {"|x-|y||", "abs(x-abs(y))"},
             {"x**2 × y ÷ z − √π", "x^2*y/z-sqrt(pi)"},
             {"x²·[α+1]", "x^2*(alpha+1)"},
             {"TG(x)+lg(x)+log(x)", "tan(x)+log10(x)+ln(x)"},
             {R"(\frac{a}{\sqrt{b}}\cdot\left(c^{2}+1\right))", "a/sqrt(b)*(c^2+1)"}}) {
        EXPECT_EQ(parse(typed), parse(meant)) << typed;
    }
    EXPECT_EQ(read("1/2x").warnings.size(), 1);
    EXPECT_EQ(toInfix(parse("1.50+2e3")), "1.50+2e3");
}

TEST(Reading, ErrorsHaveAPlaceAndASentence)
{
    const Error unclosed = errorOf([] { return parse("2*(x+1"); });
    EXPECT_THAT(unclosed.what(), HasSubstr("never closed"));
    EXPECT_EQ(unclosed.place().span, (Span{2, 3}));
    for (const char* bad : {"", "x+", "2 3", "2e1.5", "x)", "sin()", "atan2(x)", "a,b", "x $ y", "(x]", "|x"}) {
        const Error error = errorOf([&] { return parse(bad); });
        EXPECT_EQ(error.kind(), ErrorKind::Syntax) << bad;
        EXPECT_TRUE(error.place().span) << bad;
    }
    EXPECT_EQ(errorOf([] { return read("a +", Notation::Postfix); }).kind(), ErrorKind::Syntax);
    EXPECT_EQ(errorOf([] { return read("+ a b c", Notation::Prefix); }).kind(), ErrorKind::Syntax);
}

TEST(Reading, FindsNeedlessBrackets)
{
    const Reading reading = read("(((x*z) - y)/(2 sqrt(x))) + sin(y)");
    std::vector<std::uint32_t> needless;
    for (const BracketPair& pair : reading.brackets) {
        if (!keepsParentheses(pair.reason)) {
            needless.push_back(pair.open.begin);
        }
    }
    EXPECT_THAT(needless, testing::UnorderedElementsAre(0, 2));
}

// Each of the 4 heads, with each of 6 kinds of first and of second operand. A pair is needed exactly if the value
// changes without it, or if a sign would follow an operator.
TEST(Parentheses, All144CasesAreNeededAndSufficient)
{
    const Bindings values = readBindings("a=2, b=3, c=7, d=13");
    const auto valueOf = [&](const std::string& text) { return evaluateExactly(parse(text), values); };
    const auto wrap = [](const std::string& text, bool needed) { return needed ? "(" + text + ")" : text; };
    int cases = 0;
    for (const char head : {'+', '-', '*', '/'}) {
        for (const std::string first : {"a", "-a", "a+b", "a-b", "a*b", "a/b"}) {
            for (const std::string second : {"c", "-c", "c+d", "c-d", "c*d", "c/d"}) {
                const auto join = [&](bool left, bool right) { return wrap(first, left) + head + wrap(second, right); };
                const Expression value = valueOf(join(true, true));
                const bool left = valueOf(join(false, true)) != value;
                const bool right = second[0] == '-' || valueOf(join(true, false)) != value;
                EXPECT_EQ(toInfix(parse(join(true, true))), join(left, right));
                ++cases;
            }
        }
    }
    EXPECT_EQ(cases, 144);
}

TEST(Parentheses, StylesDiffer)
{
    const Expression sum = parse("a+(b+c*d)");
    EXPECT_EQ(toInfix(sum), "a+b+c*d");
    EXPECT_EQ(toInfix(sum, Parentheses::Exact), "a+(b+c*d)");
    EXPECT_THAT(toInfix(sum, Parentheses::Full), HasSubstr("(b+(c*d))"));
    EXPECT_EQ(toInfix(parse("(a^b)^c+(-a)^b")), "(a^b)^c+(-a)^b");
    EXPECT_EQ(toInfix(expandPowers(parse("x^3/y^2"))), "x*x*x/(y*y)");
}

TEST(Writing, EveryNotationReadsBack)
{
    Dice dice(1);
    for (int round = 0; round < 500; ++round) {
        const Expression expression = parse(dice.expression(dice.between(1, 12), {"sin", "sqrt", "abs", "f", "cbrt"}));
        const Expression call = parse("fun(-a," + toInfix(expression) + ",u:1(b))");
        EXPECT_EQ(toInfix(call), write(call, Notation::Infix).text) << "the fast writer and the stack algorithm agree";
        EXPECT_EQ(parse(toInfix(expression, Parentheses::Exact)), expression);
        EXPECT_EQ(parse(toInfix(expression, Parentheses::Full)), expression);
        EXPECT_EQ(read(toPostfix(expression), Notation::Postfix).expression, expression);
        EXPECT_EQ(read(toPrefix(expression), Notation::Prefix).expression, expression);
        EXPECT_EQ(parse(toLatex(expression, Parentheses::Exact)), expression) << toLatex(expression);
    }
}

TEST(Writing, OddNamesReadBackFromLatex)
{
    for (const char* text : {"log5+neg0'", "z2''1", "varphi-phi"}) {
        EXPECT_EQ(parse(toLatex(parse(text))), parse(text));
    }
}

TEST(Writing, MarkupHasTheStructure)
{
    EXPECT_THAT(toMathMl(parse("a/b")), HasSubstr("<mfrac><mi>a</mi><mi>b</mi></mfrac>"));
    EXPECT_EQ(std::ranges::count(toDot(parse("a*(b+c)")), '>'), 4);
}

TEST(Scale, AMillionElementsAndDeepNestingConvert)
{
    const std::string flat = "x" + repeated("+x*y", 250'000);
    EXPECT_EQ(parse(flat).size(), 1'000'001);
    EXPECT_TRUE(toInfix(read(toPrefix(parse(flat)), Notation::Prefix).expression) == flat);
    const std::string deep = repeated("sin(1-(x+", 100'000) + "y" + repeated("))", 100'000);
    EXPECT_TRUE(toInfix(parse(deep)) == deep);
    EXPECT_TRUE(parse(toLatex(parse(deep))) == parse(deep));
}

TEST(StackAlgorithms, EndWithTheConversion)
{
    const StackTrace forward = traceInfixToPostfix("a*(b+c)");
    EXPECT_EQ(forward.steps.back().elements, 5);
    EXPECT_EQ(forward.heightAfter(forward.steps.size() - 1), 0);
    const auto isDeepest = [&](const StackStep& step) { return step.top && forward.entries[*step.top].height == 3; };
    const auto deepest = std::ranges::find_if(forward.steps, isDeepest) - forward.steps.begin();
    EXPECT_THAT(forward.stackAfter(deepest, 9), ElementsAre("+", "(", "*"));

    const StackTrace back = tracePostfixToInfix(parse("a*(b+c)"));
    EXPECT_THAT(back.stackAfter(back.steps.size() - 1, 9), ElementsAre("a*(b+c)"));
}

} // namespace grasp
