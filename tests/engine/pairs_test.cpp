#include "support.h"

#include <grasp/pairs/coding.h>
#include <grasp/pairs/reduction.h>
#include <grasp/pairs/relations.h>

namespace grasp {

namespace {

std::string reduced(std::string_view term)
{
    return termToInfix(normalForm(readTerm(term)));
}

} // namespace

TEST(Pairs, TheAxiomsApply)
{
    EXPECT_EQ(reduced("L(<a,b>)"), "a");
    EXPECT_EQ(reduced("R(⟨a,b⟩)"), "b");
    EXPECT_EQ(reduced("<L(x),R(x)>"), "x");
    EXPECT_EQ(reduced("B(<a,<b,c>>)"), "<<a,b>,c>");
    EXPECT_EQ(reduced("xRxL>"), reduced("S"));
}

TEST(Pairs, NamesThatWouldBeMisreadAreRefused)
{
    for (const char* term : {"<xR,xL>", "tan SA"}) {
        EXPECT_EQ(errorOf([&] { return readTerm(term); }).kind(), ErrorKind::Syntax) << term;
    }
}

TEST(Pairs, LengthsAreThoseOfTheThesis)
{
    EXPECT_EQ(expandedLength(readTerm("SBSBS")), 299);
    EXPECT_EQ(expandedLength(readTerm("TCTCT")), 1999);
    EXPECT_EQ(normalForm(readTerm("SBSBS")).size(), 10);
    EXPECT_EQ(normalForm(readTerm("TCTCT")).size(), 16);
    const std::vector<PairStep> steps = reductionSteps(readTerm("SBSBS"), 100);
    ASSERT_EQ(steps.size(), 5);
    EXPECT_EQ(steps.back().expandedLength, 299);
    EXPECT_EQ(termToInfix(steps.back().result), reduced("A"));
}

TEST(Pairs, ABadLineDoesNotStopTheRest)
{
    const auto verdicts = verifyEquations("SS = I\nEM = I\nS? = I\n# swap\nW(x) = <R(x),L(x)>\nW = S\nTCTCT = Q");
    ASSERT_EQ(verdicts.size(), 5);
    EXPECT_TRUE(verdicts[0].holds);
    EXPECT_FALSE(verdicts[1].holds);
    EXPECT_EQ(verdicts[1].rightForm, "x");
    EXPECT_TRUE(verdicts[2].error && verdicts[2].line == 3);
    EXPECT_TRUE(verdicts[3].holds && verdicts[4].holds);
}

TEST(Pairs, FoundRelationsHoldOnCodedNumbers)
{
    const std::vector<Relation> relations = findRelations("SBA", 5);
    EXPECT_THAT(relations, testing::Contains(Relation{"SS", "I"}));
    EXPECT_EQ(findRelations("SBA", 5, {}, {.threads = 1}), relations);
    for (const auto& [left, right] : relations) {
        EXPECT_EQ(reduced(left), reduced(right));
        EXPECT_TRUE(left == "SS" || left.find("SS") == std::string::npos) << left;
    }
    EXPECT_EQ(codeOf(readTerm("S(B(S(B(S(<<1,2>,3>)))))")), codeOf(readTerm("<1,<2,3>>")));
}

TEST(Pairs, CodingIsABijection)
{
    EXPECT_EQ(encodePair(3, 5), 87);
    for (int code = 0; code < 2000; ++code) {
        const auto [first, second] = decodePair(code);
        EXPECT_EQ(pow(Integer(2), first) * (2 * second + 1) - 1, code);
    }
    EXPECT_EQ(toInfix(codeOf(readTerm("L(2^(a+1)*(2*b+1)-1)"))), "a+1");
    EXPECT_EQ(termToInfix(decodeTree(87, 1).term), "<3,5>");
}

TEST(Pairs, ARunawayDefinitionIsRefusedByName)
{
    const std::string_view text = "W(x)=<x,x>\nX(x)=WWWW(x)\nZ(x)=<XXXXXWW(x),L(x)>";
    PairFunctions functions;
    const Error error = errorOf([&] { functions.define(text); });
    EXPECT_EQ(error.kind(), ErrorKind::Limit);
    EXPECT_THAT(error.what(), testing::HasSubstr("definition of Z"));
    EXPECT_EQ(error.place().span->begin, text.find('Z'));
    EXPECT_TRUE(functions.knows('X') && !functions.knows('Z'));

    // This normal form is short, but the way to it is not.
    functions.define("Y(x)=XXXX(x)");
    const std::string detour = "V(x)=" + repeated(repeated("L", 16) + "Y", 200) + "(x)";
    EXPECT_TRUE(refuses(ErrorKind::Limit, "definition of V", [&] { functions.define(detour); }));
}

TEST(Pairs, HugeResultsAreRefused)
{
    EXPECT_EQ(errorOf([] { return reduced(repeated("D", 100)); }).kind(), ErrorKind::Limit);
    EXPECT_EQ(errorOf([] { return codeOf(readTerm("<<100,1>,1>")); }).kind(), ErrorKind::Limit);
    EXPECT_EQ(expandedLength(readTerm(repeated("D", 100))), pow(Integer(2), 101) - 1);
}

} // namespace grasp
