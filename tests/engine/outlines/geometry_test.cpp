#include "../support.h"

#include <grasp/polygon/combinatorics.h>
#include <grasp/polygon/geometry.h>

#include <set>

namespace grasp {
namespace {

/// Monotone in x, on so small a grid that many points are collinear or cocircular.
Outline jaggedOutline(Dice& dice, int columns)
{
    std::vector<ExactPoint> corners;
    corners.reserve(2 * static_cast<std::size_t>(columns));
    for (int k = 0; k < 2 * columns; ++k) {
        const bool lower = k < columns;
        corners.push_back(
            {Rational(lower ? k : 2 * columns - 1 - k), Rational(lower ? -dice.between(0, 2) : dice.between(1, 3))});
    }
    return Outline(corners);
}

/// The determinant of the lifted points, in fractions.
bool liesInCircle(const Outline& outline, Triangle triangle, int vertex)
{
    const ExactPoint& origin = outline.corners()[vertex - 1];
    std::vector<ExactPoint> p;
    for (const int corner : {triangle.a, triangle.b, triangle.c}) {
        p.push_back({outline.corners()[corner - 1].x - origin.x, outline.corners()[corner - 1].y - origin.y});
    }
    Rational determinant;
    for (std::size_t k = 0; k < 3; ++k) {
        const ExactPoint& next = p[(k + 1) % 3];
        const ExactPoint& last = p[(k + 2) % 3];
        determinant = determinant + (p[k].x * p[k].x + p[k].y * p[k].y) * (next.x * last.y - next.y * last.x);
    }
    return determinant > Rational();
}

bool isLocallyDelaunay(const Outline& outline, const Triangulation& triangulation)
{
    return std::ranges::none_of(triangulation.diagonals(), [&](Diagonal diagonal) {
        const Diagonal other = triangulation.flipOf(diagonal);
        std::array corners{diagonal.a, diagonal.b, other.a};
        std::ranges::sort(corners);
        return liesInCircle(outline, {corners[0], corners[1], corners[2]}, other.b);
    });
}

TEST(Geometry, EarsAndFlipsStayInsideAndEndInEmptyCircles)
{
    Dice dice(1);
    for (int round = 0; round < 150; ++round) {
        const Outline outline = jaggedOutline(dice, dice.between(2, 9));
        const Dissection none(outline.vertices());
        const Triangulation clipped = clipEars(outline, none).triangulation;
        ASSERT_TRUE(outline.admits(clipped));
        const Triangulation flipped = flipToDelaunay(outline, clipped, none).triangulation;
        EXPECT_TRUE(outline.admits(flipped));
        EXPECT_TRUE(isLocallyDelaunay(outline, flipped)) << flipped.word();
    }
}

TEST(Geometry, TheSweepAcceptsWhatComparingAllSidesDoes)
{
    // A chain is checked side against side. Every pair of an outline's sides lies in one of its first three chains.
    Dice dice(7);
    int simple = 0;
    for (int round = 0; round < 4000; ++round) {
        std::vector<ExactPoint> corners = jaggedOutline(dice, dice.between(2, 5)).corners();
        for (int moves = dice.between(1, 5); moves > 0; --moves) {
            corners[dice.between(0, static_cast<int>(corners.size()) - 1)] = {dice.between(-3, 7), dice.between(-4, 5)};
        }
        const auto passes = [](const auto& check) {
            try {
                check();
                return true;
            } catch (const Error&) {
                return false;
            }
        };
        bool expected = true;
        for (int chain = 0; chain < 3; ++chain) {
            std::ranges::rotate(corners, corners.begin() + 1);
            expected = expected && passes([&] { requireSimpleChain(corners); });
        }
        ASSERT_EQ(passes([&] { return Outline(corners); }), expected) << round;
        simple += expected ? 1 : 0;
    }
    // These sides only become neighbours once the spike between them has ended.
    EXPECT_TRUE(
        refuses(ErrorKind::Domain, "cross", [] { return readOutline("0,0\n10,10\n10,0\n0,10\n-1,6\n2,5\n-1,4"); }));
    EXPECT_GT(simple, 500);
    EXPECT_LT(simple, 3500);
}

TEST(Geometry, CocircularPointsCauseNoFlip)
{
    const Outline onCircle = readOutline("5 0\n4 3\n3 4\n0 5\n-3 4\n-5 0\n-4 -3\n0 -5").outline;
    const Dissection none(8);
    EXPECT_EQ(flipToDelaunay(onCircle, clipEars(onCircle, none).triangulation, none).flips, 0);
}

TEST(Geometry, DrawnDiagonalsAreKeptAndCounted)
{
    const Dissection drawn(8, {{1, 4}});
    EXPECT_EQ(completionsOf(drawn, nullptr), Integer(28));
    const Outline outline = Outline::regular(8);
    const Triangulation clipped = clipEars(outline, drawn).triangulation;
    EXPECT_TRUE(Dissection(flipToDelaunay(outline, clipped, drawn).triangulation).has({1, 4}));
    EXPECT_TRUE(refuses(ErrorKind::Domain, "cross", [] { return Dissection(6, {{1, 4}, {2, 5}}); }));
}

TEST(Geometry, AThirdOfTheVerticesGuardEveryTriangle)
{
    Dice dice(2);
    for (int round = 0; round < 50; ++round) {
        const Outline outline = jaggedOutline(dice, dice.between(2, 9));
        const Triangulation triangulation = clipEars(outline, Dissection(outline.vertices())).triangulation;
        const std::vector<int> colours = threeColouring(triangulation);
        const std::vector<int> guards = guardsOf(triangulation);
        EXPECT_LE(3 * std::ssize(guards), outline.vertices());
        for (const auto [a, b, c] : triangulation.triangles()) {
            EXPECT_EQ(std::set({colours[a - 1], colours[b - 1], colours[c - 1]}).size(), 3);
            EXPECT_THAT(guards, testing::Contains(testing::AnyOf(a, b, c)));
        }
    }
}

TEST(Frieze, EveryDiamondHasDeterminantOne)
{
    const Grid<Integer> frieze = friezeOf(Triangulation::fromWord("bb+b+bb+bb+++"));
    for (std::size_t row = 1; row + 1 < frieze.rows(); ++row) {
        for (std::size_t column = 0; column < frieze.columns(); ++column) {
            const std::size_t next = (column + 1) % frieze.columns();
            EXPECT_EQ(frieze(row, column) * frieze(row, next) - frieze(row - 1, next) * frieze(row + 1, column),
                      Integer(1));
        }
    }
}

TEST(SymmetryClasses, AreAsManyAsPublished)
{
    EXPECT_EQ(symmetryClasses(8, Symmetry::Rotation).size(), 19);
    EXPECT_EQ(symmetryClasses(8, Symmetry::Reflection).size(), 12);
}

} // namespace
} // namespace grasp
