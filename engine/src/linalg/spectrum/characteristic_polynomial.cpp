#include "linalg/spectrum/characteristic_polynomial.h"

#include "core/text.h"
#include "linalg/matrix/elimination.h"
#include "linalg/modular/residue_matrix.h"

#include <grasp/linalg/eigenvalues.h>

#include <algorithm>

namespace grasp {

namespace {

/// The vectors e, Ae, A²e… from a unit vector, as long as they are independent of all before.
struct KrylovChain {
    std::size_t unit = 0;
    /// Its vectors are those of the basis from `begin` up to `end`.
    std::size_t begin = 0;
    std::size_t end = 0;
};

/// As a random point shows them. Their vectors are surely a basis, but a chain may end too soon.
std::vector<KrylovChain> guessChains(const PolynomialMatrix& matrix, Draws& draws, const JobControl& control)
{
    const std::size_t n = matrix.rows();
    const ResidueMatrix transposed = ResidueMatrix::atRandomPoint(matrix, draws).transposed();
    ResidueMatrix basis(n, n, transposed.modulus());
    std::vector<KrylovChain> chains;
    std::size_t found = 0;
    for (std::size_t unit = 0; unit < n; ++unit) {
        const std::size_t begin = found;
        ResidueMatrix vector(1, n, basis.modulus());
        vector.row(0)[unit] = 1;
        while (found < n) {
            control.poll();
            std::ranges::copy(vector.row(0), basis.row(found).begin());
            if (basis.rank() == found) {
                break;
            }
            ++found;
            vector = vector * transposed;
        }
        if (found > begin) {
            chains.push_back({unit, begin, found});
        }
    }
    return chains;
}

/// In the basis of the chains the matrix is block triangular, with a companion matrix for each. Nothing if a chain
/// proves too short.
std::optional<Polynomial> byKrylovChains(const PolynomialMatrix& a, const Polynomial& t,
                                         std::span<const KrylovChain> chains, const JobControl& control)
{
    const std::size_t n = a.rows();
    const Polynomial zero(ringOf(a));
    const Polynomial one(ringOf(a), 1);
    // As rows: the basis, and the vector that would follow each chain.
    PolynomialMatrix basis(n, n, zero);
    PolynomialMatrix followers(chains.size(), n, zero);
    for (std::size_t k = 0; k < chains.size(); ++k) {
        PolynomialMatrix vector(n, 1, zero);
        vector(chains[k].unit, 0) = one;
        for (std::size_t place = chains[k].begin; place < chains[k].end; ++place) {
            std::ranges::copy(vector.values(), basis.row(place).begin());
            vector = multiply(a, vector, control);
        }
        std::ranges::copy(vector.values(), followers.row(k).begin());
    }
    const RationalMatrix relations = solveRegular(basis.transposed(), followers.transposed(), control).transposed();
    Polynomial product = one;
    for (std::size_t k = 0; k < chains.size(); ++k) {
        const auto relation = relations.top.row(k);
        if (!std::ranges::all_of(relation.subspan(chains[k].end), &Polynomial::isZero)) {
            return std::nullopt;
        }
        Polynomial factor = one;
        for (std::size_t place = chains[k].end; place > chains[k].begin; --place) {
            factor = factor * t - relation[place - 1] / relations.bottom;
        }
        product = product * factor;
    }
    return product;
}

/// det(tI − A), by elimination if no guess of the chains is right.
Polynomial characteristicOf(const PolynomialMatrix& a, const Polynomial& t, const JobControl& control)
{
    for (std::uint64_t seed = 1; seed <= Draws::attempts && hasResidues(a); ++seed) {
        Draws draws(seed);
        if (auto polynomial = byKrylovChains(a, t, guessChains(a, draws, control), control)) {
            return std::move(*polynomial);
        }
    }
    const auto shifted = PolynomialMatrix::generate(
        a.rows(), a.columns(), [&](std::size_t r, std::size_t c) { return r == c ? t - a(r, c) : -a(r, c); });
    return determinantByElimination(shifted, control);
}

} // namespace

RationalFunction characteristicFunction(const Matrix& matrix, const std::string& variable, const JobControl& control)
{
    requireSquare(matrix, "the characteristic polynomial");
    const Polynomial& bottom = MatrixAccess::real(matrix).bottom;
    std::vector<std::string> names = bottom.ring()->variables();
    if (std::ranges::binary_search(names, variable) || std::ranges::binary_search(matrix.variables(), variable) ||
        isImaginaryUnit(variable)) {
        throw Error(ErrorKind::Domain,
                    "the name " + variable + " already has a meaning in the matrix; choose another variable");
    }
    names.insert(names.begin(), variable);
    const Ring ring = makeRing(names);
    const PolynomialMatrix a = withUnitAsVariable(matrix, names);
    // With A = N/q, det(tI − A) is det(qtI − N)/qⁿ.
    const Polynomial t = Polynomial::variable(ringOf(a), 0) * bottom.in(ringOf(a));
    RationalFunction result = withUnitApplied(characteristicOf(a, t, control), ring);
    result.denominator = pow(bottom.in(ring), matrix.rows());
    result.reduce();
    return result;
}

Expression characteristicPolynomial(const Matrix& matrix, const std::string& variable, const JobControl& control)
{
    const RationalFunction function = characteristicFunction(matrix, variable, control);
    const Ring& ring = function.real.ring();
    // Written by falling powers of the variable, each with its coefficient in lowest terms.
    std::vector<RationalFunction> coefficients(matrix.rows() + 1,
                                               {Polynomial(ring), Polynomial(ring), function.denominator});
    for (const auto part : {&RationalFunction::real, &RationalFunction::imaginary}) {
        for (std::size_t term = 0; term < (function.*part).terms(); ++term) {
            Polynomial::Exponents exponents = (function.*part).exponents(term);
            const ulong power = std::exchange(exponents[0], 0);
            (coefficients[power].*part).addTerm((function.*part).coefficient(term), exponents);
        }
    }
    ExpressionBuilder builder;
    for (std::size_t written = 0; written < coefficients.size(); ++written) {
        const std::size_t power = matrix.rows() - written;
        RationalFunction& coefficient = coefficients[power];
        coefficient.reduce();
        coefficient = inTextbookForm(coefficient);
        const int sign = coefficient.real.isZero() ? coefficient.imaginary.sign() : coefficient.real.sign();
        if (sign == 0) {
            continue;
        }
        coefficient = {coefficient.real * Integer(sign), coefficient.imaginary * Integer(sign),
                       coefficient.denominator};
        const Expression factor = toExpression(coefficient);
        const bool shown = power == 0 || factor.text(factor.head()) != "1";
        if (shown) {
            builder.append(factor);
        }
        if (power > 0) {
            builder.variable(variable);
        }
        if (power > 1) {
            builder.number(std::to_string(power)).apply(Op::Power);
        }
        if (power > 0 && shown) {
            builder.apply(Op::Multiply);
        }
        if (builder.pending() > 1) {
            builder.apply(sign < 0 ? Op::Subtract : Op::Add);
        }
    }
    return builder.finish();
}

} // namespace grasp
