#include "support.h"

#include <grasp/polygon/catalogue.h>
#include <grasp/polygon/counting.h>
#include <grasp/polygon/flip_graph.h>
#include <grasp/polygon/walk.h>

#include <cmath>
#include <set>

namespace grasp {

namespace {

std::vector<std::string> wordsOf(int vertices, EnumerationMethod method = EnumerationMethod::Words)
{
    std::vector<std::string> words;
    forEachTriangulation(vertices, {1, triangulationCount(vertices)}, method,
                         [&](std::string_view word) { words.emplace_back(word); });
    return words;
}

} // namespace

TEST(Enumeration, ListsThePentagonInOrder)
{
    EXPECT_THAT(wordsOf(5), testing::ElementsAre("bbbb+++", "bbb+b++", "bbb++b+", "bb+bb++", "bb+b+b+"));
    const Triangulation second = triangulationAt(5, 2);
    EXPECT_EQ(write(second, TriangulationForm::Triangles).text, "1-2-5 2-3-4 2-4-5");
    EXPECT_EQ(write(second, TriangulationForm::Decomposition).text, "1 ⊕ (3 ⊕ 1)₊");
}

TEST(Enumeration, ReproducesTheCountsOfTheThesis)
{
    int vertices = 13;
    for (const std::uint64_t count : {58'786, 208'012, 742'900, 2'674'440, 9'694'845, 35'357'670}) {
        const TriangulationStatistics all = statisticsOf(vertices, {1, triangulationCount(vertices)});
        EXPECT_EQ(all.count, count);
        // Those with two ears are strips: n · 2^(n−5) of them. Only the n fans reach the degree n − 1.
        EXPECT_EQ(all.byEars.at(2), static_cast<std::uint64_t>(vertices) << (vertices - 5));
        EXPECT_EQ(all.byMaxDegree.at(vertices - 1), vertices);
        ++vertices;
    }
}

TEST(Enumeration, BothMethodsFindTheSameWords)
{
    for (int vertices = 3; vertices <= 11; ++vertices) {
        const std::vector<std::string> words = wordsOf(vertices);
        std::vector<std::string> decomposed = wordsOf(vertices, EnumerationMethod::Decomposition);
        std::ranges::sort(decomposed, std::greater());
        EXPECT_EQ(decomposed, words);
        EXPECT_EQ(std::set(words.begin(), words.end()).size(), words.size());
    }
}

TEST(Enumeration, FastStatisticsMatchPlainCounting)
{
    Dice dice(4);
    for (const int vertices : {3, 4, 5, 6, 8, 12, 16, 19, 33, 34, 35, 70}) {
        const Integer count = triangulationCount(vertices);
        const Integer first = vertices <= 12 ? 1 : randomIndex(count, dice.between(1, 99));
        const IndexRange range{first, std::min(count, first + 20'000)};
        TriangulationStatistics plain;
        Integer index = first;
        forEachTriangulation(vertices, range, EnumerationMethod::Words, [&](std::string_view word) {
            plain.add(Triangulation::fromWord(word));
            EXPECT_TRUE(plain.count % 997 != 0 || triangulationAt(vertices, index).word() == word);
            index += 1;
        });
        EXPECT_EQ(statisticsOf(vertices, range), plain) << vertices;
    }
    EXPECT_EQ(statisticsOf(8, {1, 132}).byEars, (std::map<int, std::uint64_t>{{2, 64}, {3, 64}, {4, 4}}));
}

TEST(Enumeration, TheWalkGivesEachIndexItsTriangles)
{
    for (const int vertices : {3, 4, 7, 8, 9, 11, 18, 60}) {
        const Integer count = triangulationCount(vertices);
        Integer index = vertices < 10 ? 1 : randomIndex(count, 1);
        const Integer last = std::min(count, index + 3000);
        TriangulationWalk(vertices, {index, last})
            .forEachWithTriangles([&](std::string_view word, std::span<const Triangle> triangles) {
                const Triangulation wanted = triangulationAt(vertices, index);
                ASSERT_EQ(word, wanted.word());
                ASSERT_THAT(triangles, testing::ElementsAreArray(wanted.triangles()));
                index += 1;
            });
        EXPECT_EQ(index, last + 1);
    }
}

TEST(Enumeration, RangesAddUpToTheWhole)
{
    TriangulationStatistics parts = statisticsOf(14, {1, 77'777}, {.threads = 1});
    parts += statisticsOf(14, {77'778, 77'778});
    parts += statisticsOf(14, {77'779, 208'012}, {.threads = 3});
    EXPECT_EQ(parts, statisticsOf(14, {1, 208'012}));

    for (const auto method : {EnumerationMethod::Words, EnumerationMethod::Decomposition}) {
        std::string listed;
        for (const IndexRange& range : {IndexRange{1, 30'000}, IndexRange{30'001, 58'786}}) {
            listTriangulations(
                13, range, method, [](std::string_view word, std::string& buffer) { buffer += word; },
                [&](std::string_view buffer) { listed += buffer; }, {.threads = 3});
        }
        std::string whole;
        std::ranges::for_each(wordsOf(13, method), [&](const std::string& word) { whole += word; });
        EXPECT_TRUE(listed == whole);
    }
}

TEST(Enumeration, StopsWhenAsked)
{
    std::stop_source stop;
    const JobControl control{stop.get_token(), [&](double) { stop.request_stop(); }};
    EXPECT_EQ(errorOf([&] { return statisticsOf(28, {1, triangulationCount(28)}, control); }).kind(),
              ErrorKind::Cancelled);
}

TEST(Counting, IndicesAndFormsRoundTrip)
{
    for (const int vertices : {3, 4, 9, 30, 1000}) {
        const Integer index = randomIndex(triangulationCount(vertices), vertices);
        const Triangulation chosen = triangulationAt(vertices, index);
        EXPECT_EQ(indexOf(chosen), index);
        EXPECT_EQ(Triangulation::fromDiagonals(vertices, chosen.diagonals()), chosen);
        EXPECT_EQ(Triangulation::fromTree(chosen.tree()), chosen);
        for (const auto form : {TriangulationForm::Word, TriangulationForm::Triangles, TriangulationForm::Brackets,
                                TriangulationForm::Decomposition}) {
            EXPECT_EQ(readTriangulation(write(chosen, form).text), chosen);
        }
        EXPECT_EQ(derivationOf(chosen).back().form, chosen.word());
    }
    EXPECT_EQ(errorOf([] { return triangulationAt(5, 6); }).kind(), ErrorKind::Domain);
    EXPECT_EQ(errorOf([] { return Triangulation::fromWord("b+bb+"); }).kind(), ErrorKind::Syntax);
}

TEST(Counting, UpToSymmetry)
{
    constexpr std::array rotation{1, 1, 1, 4, 6, 19, 49, 150};
    constexpr std::array reflection{1, 1, 1, 3, 4, 12, 27, 82};
    for (int vertices = 3; vertices <= 10; ++vertices) {
        EXPECT_EQ(triangulationCount(vertices, Symmetry::Rotation), rotation.at(vertices - 3));
        EXPECT_EQ(triangulationCount(vertices, Symmetry::Reflection), reflection.at(vertices - 3));
    }
}

TEST(Flips, DiametersAreThePublishedOnes)
{
    int vertices = 4;
    for (const int diameter : {1, 2, 4, 5, 7, 9, 11}) {
        EXPECT_EQ(FlipGraph(vertices++).diameter(), diameter);
    }
    EXPECT_EQ(errorOf([] { return FlipGraph(limits::flipGraphVertices + 1); }).kind(), ErrorKind::Limit);
}

TEST(Flips, PathsChangeOneDiagonalAtATime)
{
    const FlipGraph graph(8);
    const std::vector<std::size_t> path = graph.shortestPath(0, 77);
    ASSERT_EQ(path.size(), graph.distancesFrom(0)[77] + 1);
    for (std::size_t k = 1; k < path.size(); ++k) {
        const Triangulation& before = graph.node(path[k - 1]);
        const auto leadsOn = [&](Diagonal diagonal) { return before.flipped(diagonal) == graph.node(path[k]); };
        EXPECT_EQ(std::ranges::count_if(before.diagonals(), leadsOn), 1);
    }
}

TEST(Outlines, AgreeWithTryingEveryTriangulation)
{
    for (const char* corners : {"0 0\n4 0\n4 4\n3 1\n2 4\n1 1\n0 4", "0 2\n1 2\n2 2\n2 1\n2 0\n1 0\n0 0\n0 1"}) {
        const Outline outline = readOutline(corners).outline;
        const Catalogue catalogue(outline);
        const auto length = [&](const Triangulation& triangulation) {
            double sum = 0;
            for (const auto [a, b] : triangulation.diagonals()) {
                const auto& points = catalogue.corners();
                sum += std::hypot(points[a - 1].x - points[b - 1].x, points[a - 1].y - points[b - 1].y);
            }
            return sum;
        };
        int found = 0;
        for (const std::string& word : wordsOf(outline.vertices())) {
            if (const Triangulation candidate = Triangulation::fromWord(word); outline.admits(candidate)) {
                EXPECT_EQ(catalogue.at(++found), candidate);
                EXPECT_EQ(catalogue.indexOf(candidate), found);
                EXPECT_LE(length(catalogue.shortest()), length(candidate) + 1e-9);
            }
        }
        EXPECT_EQ(catalogue.count(), found);
    }
    // A square with the midpoints of its sides has 30.
    EXPECT_EQ(Catalogue(readOutline("0 2\n1 2\n2 2\n2 1\n2 0\n1 0\n0 0\n0 1").outline).count(), 30);
    EXPECT_EQ(Catalogue(Outline::regular(200)).count(), triangulationCount(200));
}

TEST(Outlines, FaultsNameTheVertices)
{
    EXPECT_TRUE(refuses(ErrorKind::Domain, "cross", [] { return readOutline("0,0\n2,2\n2,0\n0,2"); }));
    EXPECT_TRUE(refuses(ErrorKind::Domain, "2 and 4", [] { return readOutline("0,0\n2,0\n2,2\n2,0\n0,2"); }));
}

} // namespace grasp
