#include "../support.h"

#include <grasp/linalg/inverse.h>

namespace grasp {

using namespace std::string_view_literals;

TEST(MatrixText, OneMatrixHoweverItIsSaved)
{
    const Matrix wanted = parseMatrix("[3/2 -2; 1000 1/4]");
    for (const std::string_view text : {
             "1.5,-2\n1000,0.25\n"sv,
             "\xEF\xBB\xBF"
             "1,5;-2\r\n1000;0,25\r\n"sv,
             "1.5\t−2\r1D3\t.25"sv,
             "Measured values\n\nfirst,second\n\"1.5\",\"-2\"\n1e3,0.25\n,\n"sv,
             "# note\n  1.5   -2\n1000    0.25"sv,
             ",left,right\ntop,1.5,-2\nbottom,1000,0.25"sv,
             "Gr\xF6\xDF"
             "e;H\xF6he\n1,5;-2\n1000;0,25"sv,
             "```csv\n１.５,-2\n1000,0.25\n```"sv,
             "A = [1.5, -2; ...\n 1000, 0.25];"sv,
             "np.array([[1.5, -2.], [1.e+03, 0.25]])"sv,
             "Matrix([[Rational(3, 2), -2], [10**3, 1/4]])"sv,
             "{{3/2, -2}, {1000, 0.25}}"sv,
             "matrix([3/2,-2],[1000,1/4])"sv,
             R"(\begin{pmatrix} \frac{3}{2} & -2 \\ 1000 & 0.25 \end{pmatrix})"sv,
             "%%MatrixMarket matrix array real general\n2 2\n1.5\n1000\n-2\n0.25"sv,
         }) {
        EXPECT_EQ(parseMatrix(text), wanted) << text;
    }
    EXPECT_EQ(parseMatrix("\xFF\xFE\x31\0\t\0\x32\0\r\0\n\0"sv), parseMatrix("[1 2]"));
}

TEST(MatrixText, MatrixMarketSymmetriesAreWrittenOut)
{
    const auto market = [](const std::string& rest) { return parseMatrix("%%MatrixMarket matrix " + rest); };
    EXPECT_EQ(market("coordinate integer skew-symmetric\n2 2 1\n2 1 3"), parseMatrix("[0 -3; 3 0]"));
    EXPECT_EQ(market("coordinate pattern symmetric\n2 2 1\n2 1"), parseMatrix("[0 1; 1 0]"));
    EXPECT_EQ(market("array complex hermitian\n2 2\n1 0\n2 3\n4 0"), parseMatrix("[1 2-3i; 2+3i 4]"));
    EXPECT_EQ(errorOf([&] { return market("coordinate real general\n2 2 2\n1 1 1"); }).kind(), ErrorKind::Syntax);
}

TEST(MatrixText, GuessesAreReportedAndCanBeOverruled)
{
    const Table headed = readMatrixCells("width,height\n1,2");
    EXPECT_EQ(headed.cells.rows(), 1);
    EXPECT_FALSE(headed.notes.empty());
    EXPECT_EQ(readMatrixCells("width,height\n1,2", {.header = false}).cells.rows(), 2);
    EXPECT_EQ(readMatrixCells("a,b\n1,2").cells.rows(), 2);
    EXPECT_EQ(readMatrixCells("1,5\n2,5", {.decimal = ','}).cells.columns(), 1);
}

TEST(MatrixText, HolesNeverBecomeZero)
{
    for (const char* text : {"1,2,3\n4,5\n6,7,8", "1,2,3\n4,,6", "1,2\n3,#DIV/0!", "1,2\n3,NaN", "[1 2; 3 1/0]"}) {
        const Error error = errorOf([&] { return parseMatrix(text); });
        EXPECT_THAT(error.what(), testing::ContainsRegex("(row|line) 2")) << text;
    }
    EXPECT_EQ(errorOf([] { return parseMatrix("[x^99999999]"); }).kind(), ErrorKind::Limit);
}

TEST(MatrixText, EverythingWrittenReadsBack)
{
    for (const char* text : {"[1 s; s 1; 1 1]", "[a b; c d]", "[1/3 -i; 2 0.5]", "[alpha; -1]", "[7]"}) {
        const Matrix matrix = invert(parseMatrix(text)).matrix;
        for (const auto format :
             {MatrixFormat::Text, MatrixFormat::Csv, MatrixFormat::Latex, MatrixFormat::Matlab, MatrixFormat::Python}) {
            EXPECT_EQ(parseMatrix(write(matrix, format)), matrix) << write(matrix, format);
        }
    }
    const Matrix named = parseMatrix("[1*speed, 1*Mass; 1, 1*none]");
    EXPECT_EQ(parseMatrix(write(named, MatrixFormat::Csv)), named);
    EXPECT_EQ(parseMatrix(write(named, MatrixFormat::Text)), named);
    for (const char* text : {"[A11, A12; 1, 2]", "[M3; 3]", "[V1+1, V2/x; x, 2]"}) {
        const Matrix headerLike = parseMatrix(text);
        EXPECT_EQ(parseMatrix(write(headerLike, MatrixFormat::Csv)), headerLike) << text;
        EXPECT_EQ(parseMatrix(write(headerLike, MatrixFormat::Text)), headerLike) << text;
    }
    const Matrix wide = parseMatrix("[1 2 3 4 5 6 7 8 9 10 11]");
    EXPECT_THAT(write(wide, MatrixFormat::Latex), testing::HasSubstr("{array}{ccccccccccc}")) << "bmatrix stops at 10";
    EXPECT_EQ(parseMatrix(write(wide, MatrixFormat::Latex)), wide);
    const Matrix numbers = parseMatrix("[0.5 -i; 2 1e-20]");
    EXPECT_EQ(parseMatrix(write(numbers, MatrixFormat::MatrixMarket)), numbers);
}

} // namespace grasp
