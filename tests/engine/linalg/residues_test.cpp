// The kernels modulo primes, against FLINT's plain arithmetic.

#include "../support.h"
#include "linalg/modular/chinese_remainders.h"
#include "linalg/modular/residue_product.h"
#include "numbers/packed_integers.h"

namespace grasp {
namespace {

nmod_t largestPrime()
{
    return PrimeSequence((ulong{1} << primeBits) - 100).next();
}

ResidueMatrix filled(std::size_t rows, std::size_t columns, nmod_t prime, const std::function<ulong()>& entry)
{
    ResidueMatrix matrix(rows, columns, prime);
    for (std::size_t r = 0; r < rows; ++r) {
        std::ranges::generate(matrix.row(r), entry);
    }
    return matrix;
}

ResidueMatrix productByDefinition(const ResidueMatrix& a, const ResidueMatrix& b)
{
    ResidueMatrix product(a.rows(), b.columns(), a.modulus());
    for (std::size_t r = 0; r < a.rows(); ++r) {
        for (std::size_t c = 0; c < b.columns(); ++c) {
            for (std::size_t k = 0; k < a.columns(); ++k) {
                const ulong term = nmod_mul(a.row(r)[k], b.row(k)[c], a.modulus());
                product.row(r)[c] = nmod_add(product.row(r)[c], term, a.modulus());
            }
        }
    }
    return product;
}

void expectKernelsAgree(nmod_t prime, const std::function<ulong()>& entry)
{
    using Shape = std::array<std::size_t, 3>;
    for (const auto [rows, depth, columns] :
         {Shape{1, 1, 1}, {6, 8, 8}, {7, 128, 9}, {5, 129, 17}, {13, 300, 3}, {200, 9, 7}, {1, 70'000, 2}}) {
        const ResidueMatrix a = filled(rows, depth, prime, entry);
        const ResidueMatrix b = filled(depth, columns, prime, entry);
        const ResidueMatrix expected = productByDefinition(a, b);
        EXPECT_TRUE(scalarProduct(a, b) == expected) << rows << " " << depth << " " << columns;
        EXPECT_TRUE(!hasVectorProduct() || vectorProduct(a, b) == expected) << rows << " " << depth << " " << columns;
    }
}

Integer randomInteger(Draws& draws, std::size_t words)
{
    Integer number;
    for (std::size_t k = 0; k < words; ++k) {
        fmpz_mul_2exp(raw(number), raw(number), 64);
        fmpz_add_ui(raw(number), raw(number), k % 3 == 0 ? draws.word() : UINT64_MAX);
    }
    return draws.word() % 2 == 0 ? number : -number;
}

} // namespace

TEST(Residues, BothKernelsMultiplyAsDefined)
{
    Draws draws(1);
    for (const nmod_t prime : {PrimeSequence().next(), draws.prime(), largestPrime()}) {
        expectKernelsAgree(prime, [&] { return draws.word() % prime.n; });
        expectKernelsAgree(prime, [&] { return prime.n - 1; });
    }
}

TEST(Residues, SolutionsSatisfyTheirSystems)
{
    Draws draws(2);
    const nmod_t prime = largestPrime();
    const auto entry = [&] { return draws.word() % prime.n; };
    for (const std::size_t order : {2, 18, 19, 50}) {
        ResidueMatrix a = filled(order, order, prime, entry);
        a.row(0)[0] = 0;
        const ResidueMatrix b = filled(order, 7, prime, entry);
        const ResidueMatrix::Solved solved = a.solve(b).value();
        EXPECT_TRUE(productByDefinition(a, solved.solution) == b) << order;
        EXPECT_EQ(solved.determinant, a.determinant());
    }
}

TEST(Residues, IntegersOfAnyLengthAreReducedAndJoinedAgain)
{
    Draws draws(3);
    std::vector<Integer> numbers{0, 1, -1, INT64_MAX, INT64_MIN};
    for (const std::size_t words : {1, 2, 5, 127, 128, 129, 140}) {
        numbers.push_back(randomInteger(draws, words));
    }
    PackedIntegers packed;
    std::ranges::for_each(numbers, [&](const Integer& number) { packed.add(raw(number)); });
    ChineseRemainders joined(numbers.size());
    PrimeSequence primes;
    while (!joined.hasSettled(24)) {
        const nmod_t prime = primes.next();
        const std::vector<ulong> residues = packed.residues(prime);
        ASSERT_EQ(residues.back(), fmpz_fdiv_ui(raw(numbers.back()), prime.n));
        ASSERT_LT(joined.modulus().bits(), 150 * 64);
        joined.add(residues, prime);
    }
    EXPECT_TRUE(joined.values() == numbers);
}

} // namespace grasp
