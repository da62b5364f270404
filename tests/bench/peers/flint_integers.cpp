// The Moore–Penrose inverse R*(C*AR*)⁻¹C* in FLINT's integer matrices, in lowest terms and unproved.
// Input: rows, columns and the entries. Output: the denominator, then the numerators.

#include "numbers/flint.h"

#include <numeric>
#include <vector>

namespace {

using Matrix = grasp::Scoped<fmpz_mat_struct, fmpz_mat_init, fmpz_mat_clear>;

/// Found modulo a prime, which is the cheapest way.
std::vector<slong> independentRows(const fmpz_mat_struct* matrix)
{
    grasp::Scoped<nmod_mat_struct, nmod_mat_init, nmod_mat_clear> residues(matrix->r, matrix->c,
                                                                           n_nextprime(1UL << 58U, 1));
    fmpz_mat_get_nmod_mat(residues.get(), matrix);
    std::vector<slong> order(matrix->r);
    std::iota(order.begin(), order.end(), 0);
    order.resize(nmod_mat_lu(order.data(), residues.get(), 0));
    return order;
}

} // namespace

int main()
{
    Matrix a(0, 0);
    fmpz_mat_read(a.get());
    const slong rows = a.get()->r;
    const slong columns = a.get()->c;
    Matrix transposed(columns, rows);
    fmpz_mat_transpose(transposed.get(), a.get());
    const std::vector<slong> someRows = independentRows(a.get());
    const std::vector<slong> someColumns = independentRows(transposed.get());
    const slong rank = std::ssize(someRows);

    Matrix rStar(columns, rank);
    Matrix cStar(rank, rows);
    for (slong k = 0; k < rank; ++k) {
        for (slong c = 0; c < columns; ++c) {
            fmpz_set(fmpz_mat_entry(rStar.get(), c, k), fmpz_mat_entry(a.get(), someRows[k], c));
        }
        _fmpz_vec_set(fmpz_mat_entry(cStar.get(), k, 0), fmpz_mat_entry(transposed.get(), someColumns[k], 0), rows);
    }
    Matrix half(rank, columns);
    Matrix core(rank, rank);
    Matrix solved(rank, rows);
    Matrix x(columns, rows);
    Matrix scalars(1, 2);
    fmpz* denominator = fmpz_mat_entry(scalars.get(), 0, 0);
    fmpz* common = fmpz_mat_entry(scalars.get(), 0, 1);
    fmpz_mat_mul(half.get(), cStar.get(), a.get());
    fmpz_mat_mul(core.get(), half.get(), rStar.get());
    fmpz_mat_solve(solved.get(), denominator, core.get(), cStar.get());
    fmpz_mat_mul(x.get(), rStar.get(), solved.get());
    fmpz_mat_content(common, x.get());
    fmpz_gcd(common, common, denominator);
    fmpz_mat_scalar_divexact_fmpz(x.get(), x.get(), common);
    fmpz_divexact(denominator, denominator, common);
    fmpz_print(denominator);
    for (slong k = 0; k < rows * columns; ++k) {
        std::putchar('\n');
        fmpz_print(fmpz_mat_entry(x.get(), k / rows, k % rows));
    }
}
