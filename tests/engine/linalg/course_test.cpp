#include "../support.h"

#include <grasp/calculus/equality.h>
#include <grasp/calculus/evaluate.h>
#include <grasp/expression/reading.h>
#include <grasp/linalg/arithmetic.h>
#include <grasp/linalg/calculator.h>
#include <grasp/linalg/decompositions.h>
#include <grasp/linalg/families.h>
#include <grasp/linalg/gallery.h>
#include <grasp/linalg/interpolation.h>
#include <grasp/linalg/inverse.h>
#include <grasp/linalg/solve.h>
#include <grasp/linalg/subspaces.h>

namespace grasp {
namespace {

Matrix smallIntegers(Dice& dice, std::size_t rows, std::size_t columns)
{
    Grid<std::string> cells(rows, columns);
    for (std::size_t k = 0; k < rows * columns; ++k) {
        cells(k / columns, k % columns) = std::to_string(dice.between(-3, 3));
    }
    return Matrix::fromCells(cells);
}

/// Mostly not of full rank.
Matrix thinProduct(Dice& dice)
{
    const int inner = dice.between(1, 3);
    const Matrix left = smallIntegers(dice, dice.between(2, 4), inner);
    return left * smallIntegers(dice, inner, dice.between(2, 4));
}

double approximately(const Expression& number)
{
    return std::stod(evaluate(number).decimal.toString());
}

CalculatedLine lastLineOf(std::string_view text)
{
    return calculate(text).lines.back();
}

TEST(Calculator, ProvesAndRefutes)
{
    for (const char* claim : {"P^2 == P", "P' == P", "A*pinv(A)*A == A", "limit(inv(A'*A + t*I)*A', t, 0) == pinv(A)",
                              "[A, I; 0, I]*[I; A] == [2A; A]", "diff([t^2 sin(t)], t) == [2t cos(t)]"}) {
        const CalculatedLine line = lastLineOf(std::string("A = [1 1; 0 0]\nP = A*pinv(A)\n") + claim);
        ASSERT_TRUE(line.comparison) << claim << ": " << (line.error ? line.error->what() : "");
        EXPECT_TRUE(line.comparison->difference.isZero()) << claim;
    }
    EXPECT_EQ(lastLineOf("A = [1 1; 0 0]\npinv(A*A) == pinv(A)*pinv(A)").comparison->difference,
              parseMatrix("[1/4 0; 1/4 0]"));
}

TEST(Calculator, ABadLineOnlyStopsThoseThatNeedIt)
{
    const Calculation all = calculate("A = [1 2 3]\nB = A*A\nB + 1\nA*A'");
    ASSERT_EQ(all.lines.size(), 4);
    EXPECT_THAT(all.lines[1].error->what(), testing::HasSubstr("1 × 3"));
    EXPECT_TRUE(all.lines[2].error);
    EXPECT_EQ(all.lines[3].value, parseMatrix("[14]"));
}

TEST(Generators, KnowTheirRelations)
{
    EXPECT_EQ(invert(parseMatrix("[sqrt(2) 2; 1 sqrt(2)]")).rank, 1);
    EXPECT_EQ(invert(parseMatrix("[sin(t)^2, 1; 1-cos(t)^2, 1]")).rank, 1);
    EXPECT_EQ(invert(parseMatrix("[sin(2*t), cos(t); 2*sin(t), 1]")).rank, 1);
    EXPECT_EQ(invert(parseMatrix("[exp(2*t), exp(t); exp(t), 1]")).rank, 1);
    EXPECT_EQ(invert(parseMatrix("[sqrt(2) 2; 1 sqrt(3)]")).rank, 2);
    const Matrix rotation = parseMatrix("[cos(t), -sin(t); sin(t), cos(t)]");
    EXPECT_EQ(invert(rotation).matrix, rotation.transposed());
}

/// The entries are multiplied out in doubles, which shares nothing with the relations.
TEST(Generators, AnArmsInverseIsARightInverse)
{
    const Matrix arm = parseMatrix("[-sin(a)-sin(a+b)-sin(a+b+c), -sin(a+b)-sin(a+b+c), -sin(a+b+c);"
                                   "cos(a)+cos(a+b)+cos(a+b+c), cos(a+b)+cos(a+b+c), cos(a+b+c)]");
    const Matrix inverse = invert(arm).matrix;
    const Bindings angles = readBindings("a=0.3, b=1.1, c=-0.7");
    for (std::size_t k = 0; k < 4; ++k) {
        double sum = 0;
        for (std::size_t j = 0; j < 3; ++j) {
            sum += approximately(substitute(arm.entry(k / 2, j), angles)) *
                   approximately(substitute(inverse.entry(j, k % 2), angles));
        }
        EXPECT_NEAR(sum, k / 2 == k % 2 ? 1 : 0, 1e-12);
    }
}

TEST(Subspaces, AreOrthogonalAndFillBothSpaces)
{
    Dice dice(1);
    for (int round = 0; round < 40; ++round) {
        const Matrix a = thinProduct(dice);
        const Subspaces spaces = subspacesOf(a);
        EXPECT_EQ(spaces.rank, invert(a).rank) << a;
        EXPECT_EQ(spaces.rank + (spaces.null ? spaces.null->columns() : 0), a.columns()) << a;
        EXPECT_EQ(spaces.rank + (spaces.leftNull ? spaces.leftNull->columns() : 0), a.rows()) << a;
        EXPECT_TRUE(!spaces.null || (a * *spaces.null).isZero()) << a;
        EXPECT_TRUE(!spaces.leftNull || (a.adjoint() * *spaces.leftNull).isZero()) << a;
        EXPECT_TRUE(!spaces.column || *spaces.column * invert(*spaces.column).matrix * a == a) << a;
    }
}

TEST(Subspaces, TheCoreAndTheNilpotentPartAddUp)
{
    const Matrix a = parseMatrix("[2 1 1; 0 0 1; 0 0 0]");
    const CoreNilpotent split = splitCore(a);
    EXPECT_THAT(split.ranks, testing::ElementsAre(3, 2, 1, 1));
    EXPECT_EQ(split.core + split.nilpotent, a);
    EXPECT_FALSE(split.nilpotent.isZero());
    EXPECT_TRUE(power(split.nilpotent, 2).isZero());
    EXPECT_TRUE((split.core * split.nilpotent).isZero());
}

TEST(Families, MeetJustTheirEquationsWithTheFewestParameters)
{
    const Matrix a = parseMatrix("[1 2 3; 2 4 6]");
    const std::map<std::string, std::size_t> dimensions{{"1", 5},     {"1,2", 3},   {"1,3", 4},  {"1,4", 3},
                                                        {"1,2,3", 2}, {"1,2,4", 1}, {"1,3,4", 2}};
    for (const auto& [name, dimension] : dimensions) {
        const PenroseSet equations = *PenroseSet::read(name);
        const InverseFamily family = familyOfInverses(a, equations);
        const Matrix& x = family.matrix;
        EXPECT_EQ(family.parameters.size(), dimension) << name;
        EXPECT_EQ(a * x * a, a) << name;
        EXPECT_EQ(x * a * x == x, equations.second) << name;
        EXPECT_EQ((a * x).transposed() == a * x, equations.third) << name;
        EXPECT_EQ((x * a).transposed() == x * a, equations.fourth) << name;
    }
}

/// Large enough for the grid of points, in the method and in the proof.
TEST(SeveralVariables, TheGridAgreesWithFaddeevAndRefutesANearMiss)
{
    Dice dice(4);
    for (const char* last : {"t", "u"}) {
        const auto linear = [&](std::size_t rows, std::size_t columns) {
            return smallIntegers(dice, rows, columns) +
                   kronecker(parseMatrix("[s]"), smallIntegers(dice, rows, columns)) +
                   kronecker(scalarOf(parse(last)), smallIntegers(dice, rows, columns));
        };
        const Matrix left = linear(4, 3);
        const Matrix a =
            left * kronecker(parseMatrix("[t]"), identityOf(3)) * smallIntegers(dice, 3, 4) + left * linear(3, 4);
        const Matrix x = invert(a).matrix;
        EXPECT_EQ(x, invert(a, {.method = InverseMethod::Faddeev}).matrix);
        EXPECT_EQ(a * x * a, a);
        // It vanishes on the first lines of the grid.
        const Matrix slip = kronecker(parseMatrix("[t*(t-1)*(t-2)*s]"), x);
        EXPECT_FALSE(checkCandidate(a, x + slip).checks[0].holds);
    }
}

TEST(Greville, AgreesWithTheDefaultMethod)
{
    Dice dice(2);
    for (int round = 0; round < 30; ++round) {
        const Matrix a = thinProduct(dice);
        EXPECT_EQ(invert(a, {.method = InverseMethod::Greville}).matrix, invert(a).matrix) << a;
    }
}

TEST(SingularValues, MultiplyBackToTheMatrix)
{
    Dice dice(3);
    for (int round = 0; round < 12; ++round) {
        const Matrix a = thinProduct(dice);
        const SingularValueDecomposition parts = singularValues(a);
        EXPECT_EQ(parts.values.size(), invert(a).rank) << a;
        for (std::size_t k = 0; k < a.rows() * a.columns(); ++k) {
            const std::size_t row = k / a.columns();
            const std::size_t column = k % a.columns();
            double sum = 0;
            for (std::size_t j = 0; j < parts.values.size(); ++j) {
                sum +=
                    approximately(parts.u(row, j)) * approximately(parts.values[j]) * approximately(parts.v(column, j));
            }
            EXPECT_NEAR(sum, approximately(a.entry(row, column)), 1e-12) << a;
        }
    }
    EXPECT_EQ(toInfix(singularValues(parseMatrix("[3 0; 4 5]")).values[0]), "3*sqrt(5)");
}

TEST(Fit, IsTheTextbookLine)
{
    const PolynomialFit fit = fitPolynomial(parseMatrix("[0 6; 1 0; 2 0]"), 1);
    EXPECT_EQ(fit.solution.x, parseMatrix("[5; -3]"));
    EXPECT_EQ(fit.sumOfSquares, Rational(6));
}

TEST(Solve, FollowsTheWeights)
{
    const Matrix a = parseMatrix("[1; 1]");
    EXPECT_EQ(solveWeighted(a, parseMatrix("[0; 4]"), {parseMatrix("[1 0; 0 3]"), {}}).x, parseMatrix("[3]"));
}

TEST(Interpolation, TooFewPointsFailInTheThesisVersionAlone)
{
    const Matrix a = parseMatrix("[1 s]");
    const InverseOptions options{.method = InverseMethod::Interpolation, .points = readPoints("1, 2")};
    EXPECT_FALSE(checkCandidate(a, interpolateAsPublished(a, options)).allHold());
    EXPECT_EQ(invert(a, options).matrix, parseMatrix("[1/(1+s^2); s/(1+s^2)]"));
}

} // namespace
} // namespace grasp
