#include "support.h"

#include <grasp/expression/reading.h>
#include <grasp/linalg/eigenvalues.h>
#include <grasp/linalg/gallery.h>
#include <grasp/linalg/linear_systems.h>
#include <grasp/linalg/solve.h>
#include <grasp/precision/error_analysis.h>
#include <grasp/precision/machine_polynomial.h>

namespace grasp {

namespace {

constexpr auto quintic = "23616x^5-161522x^4+401773x^3-406754x^2+87511x+66576";
constexpr auto rump = "333.75b^6+a^2*(11a^2*b^2-b^6-121b^4-2)+5.5b^8+a/(2b)";

Matrix scaledHilbert(const std::string& factor)
{
    return Matrix::fromCells(galleryMatrix("hilbert:15").map([&](const auto& cell) { return factor + "*" + cell; }));
}

Matrix tent()
{
    return parseMatrix("[1 2 3 4 5 6 7 8 7 6 5 4 3 2 1]").transposed();
}

std::vector<std::string> eigenvalueTexts(std::string_view matrix)
{
    std::vector<std::string> texts;
    for (const Eigenvalue& value : eigenvalues(parseMatrix(matrix), 8)) {
        texts.insert(texts.end(), value.multiplicity, value.toString());
    }
    return texts;
}

} // namespace

TEST(Polynomials, ExactValuesAreThoseOfTheThesis)
{
    const Machine single(FloatSystem::parse("single"));
    const MachinePolynomial polynomial(parse(quintic), single);
    for (const auto& [x, value] :
         {std::pair{"1.78", "-5.120540e-8"}, {"1.7805", "3.364225e-10"}, {"1.7814", "1.504674e-8"}}) {
        const Rational exact = polynomial.exactValue(single.read(x).value()).value();
        EXPECT_EQ(Rational::parse(toDecimal(exact, 7).toString()), Rational::parse(value));
        EXPECT_GT(abs(single.valueOf(polynomial.hornerValue(single.read(x).value()))), Rational(1, 1000));
    }
}

TEST(Polynomials, RootsLieBetweenNeighbours)
{
    const Machine single(FloatSystem::parse("single"));
    const std::vector<RootEnclosure> enclosures = MachinePolynomial(parse(quintic), single).roots();
    const std::vector<RealRoot> roots = realRoots(parse(quintic));
    ASSERT_EQ(enclosures.size(), 5);
    for (std::size_t k = 0; k < 5; ++k) {
        const auto& [nearest, lower, upper, multiplicity] = enclosures[k];
        EXPECT_TRUE(roots[k] >= single.valueOf(lower) && roots[k] <= single.valueOf(upper));
        EXPECT_LE(upper.mantissa - lower.mantissa, 1);
    }
    EXPECT_TRUE((roots[1] <=> Rational(16, 9)) == 0 && (roots[2] <=> Rational(73, 41)) == 0);
    EXPECT_EQ(roots[3].decimal(20).toString(), "1.7807764064044151375");
    EXPECT_EQ(single.valueOf(enclosures[4].lower), Rational(57, 32));
    // The thesis has the upper neighbours here.
    EXPECT_EQ(enclosures[2].nearest, enclosures[2].lower);
    EXPECT_EQ(enclosures[3].nearest, enclosures[3].lower);
    EXPECT_EQ(realRoots(parse("(x^2-2)^3*(x^2+1)"))[1].multiplicity(), 3);
}

TEST(ErrorAnalysis, FindsTheCancellationInRumpsExample)
{
    const Bindings values = readBindings("a=77617, b=33096");
    const Expression expression = parse(rump);
    const std::vector<ElementAccuracy> elements = analyseErrors(Machine(), expression, values);
    EXPECT_EQ(elements.back().reference, Rational(-54767, 66192));
    EXPECT_EQ(elements.back().actual, 0);
    const auto worst = std::ranges::max_element(elements, {}, &ElementAccuracy::lost) - elements.begin();
    EXPECT_EQ(worst, expression.firstOperand(expression.head()));
    for (const ElementAccuracy& element : elements) {
        EXPECT_LE(element.guaranteed, element.actual);
    }
    const std::int64_t digits = workingDigitsFor(10, 10, expression, values).value();
    const Machine enough(FloatSystem{10, digits, std::nullopt, false});
    EXPECT_NEAR(enough.toDouble(evaluateIn(enough, expression, values)), -0.8273960599468214, 1e-10);
    EXPECT_EQ(guardDigits(101, 10), 3);
}

TEST(ErrorAnalysis, TheThesissProductIsSevenUnitsOff)
{
    const Machine machine(FloatSystem::parse("10,8"));
    const Rational wrong = machine.valueOf(evaluateIn(machine, parse("0.73879468*0.010631191")));
    const Rational right = machine.valueOf(evaluateIn(machine, parse("0.73873478*0.010621501")));
    EXPECT_EQ(floor((wrong - right) * 1'000'000), 7);
}

TEST(LinearSystems, HilbertsIsSolvedAsInTheThesis)
{
    const Matrix a = scaledHilbert("1164544781400");
    for (const auto method :
         {EliminationMethod::Bareiss, EliminationMethod::DivisionFree, EliminationMethod::Modular}) {
        const CramerSolution solution = solveExactly(a, tent(), method);
        EXPECT_EQ(a * solution.x, tent());
        EXPECT_EQ(solution.numerators[7] / solution.determinant, solution.x.fraction(7, 0));
        EXPECT_EQ(toDecimal(solution.x.fraction(0, 0).value(), 12).toString(), "-0.00578999254704");
        EXPECT_EQ(toDecimal(solution.x.fraction(7, 0).value(), 12).toString(), "1748857.80475");
        EXPECT_EQ(toDecimal(solution.x.fraction(14, 0).value(), 12).toString(), "-156024.600400");
    }
    EXPECT_GT(std::abs(Machine().toDouble(solveRounded(a, tent(), Machine())[7]) / 1748857.8 - 1), 0.01);
}

TEST(LinearSystems, TheDeterminantIsAnExpansionOfEightTerms)
{
    const Matrix a = scaledHilbert("2329089562800");
    const Expansion found = cramerOnExpansions(a, tent(), FloatSystem::parse("single")).front();
    std::vector<std::int64_t> exponents;
    for (const MachineNumber& term : found.terms()) {
        exponents.push_back(term.exponent + 24);
    }
    EXPECT_THAT(exponents, testing::ElementsAre(205, 178, 152, 125, 98, 70, 45, 15));
    EXPECT_NEAR(Rational(found.terms()[0].mantissa, 1 << 24).toDouble(), 0.66275364, 1e-8);
    EXPECT_EQ(found.value().toString(), toInfix(determinant(a)));
}

TEST(LinearSystems, IterationKeepsItsBoundOrDeclines)
{
    const Machine machine;
    const Matrix a = parseMatrix("[1 7 2; 9 1 3; 2 -1 5]");
    const Matrix b = parseMatrix("[1; 2; 3]");
    const IterativeSolution found = solveByIteration(a, b, machine);
    EXPECT_LT(found.errorBound, Rational(1, 1'000'000'000'000));
    for (std::size_t k = 0; k < 3; ++k) {
        EXPECT_LE(abs(machine.valueOf(found.x[k]) - solve(a, b).x.fraction(k, 0).value()), found.errorBound);
    }
    EXPECT_TRUE(
        refuses(ErrorKind::Domain, "converge", [&] { return solveByIteration(scaledHilbert("1"), tent(), machine); }));
}

TEST(Eigenvalues, KrylovSurvivesItsBreakdowns)
{
    EXPECT_EQ(toInfix(characteristicPolynomial(parseMatrix("[1 0 0; 0 1 0; 0 0 1]"))), "t^3-3*t^2+3*t-1");
    EXPECT_EQ(characteristicPolynomial(parseMatrix("[2 1 0; 0 2 0; 1 s 3]")),
              determinant(parseMatrix("[t-2 -1 0; 0 t-2 0; -1 -s t-3]")));
    EXPECT_THAT(eigenvalueTexts("[2 1; 0 2]"), testing::ElementsAre("2", "2"));
    EXPECT_THAT(eigenvalueTexts("[0 -1; 1 0]"), testing::ElementsAre("-i", "i"));
    EXPECT_THAT(eigenvalueTexts("[1 -2; 2 1]"), testing::ElementsAre("1-2*i", "1+2*i"));
    EXPECT_THAT(eigenvalueTexts("[1 1; 1 0]"), testing::ElementsAre("-0.61803399", "1.6180340"));
}

} // namespace grasp
