#include "precision/root_isolation.h"

#include "core/text.h"
#include "expression/rational/rational_function.h"

#include <algorithm>

namespace grasp {
namespace {

using Coefficients = std::vector<Integer>;

/// p(x + 1).
Coefficients shiftedByOne(Coefficients p)
{
    static_assert(sizeof(Integer) == sizeof(fmpz));
    _fmpz_poly_taylor_shift(raw(p[0]), raw(Integer(1)), std::ssize(p));
    return p;
}

/// p(2^exponent·x), times a power of two that keeps it whole.
Coefficients rescaled(Coefficients p, slong exponent)
{
    _fmpz_poly_scale_2exp(raw(p[0]), std::ssize(p), exponent);
    return p;
}

/// Descartes's rule of signs for the interval (0, 1): 0 and 1 are exact counts.
int rootsAtMost(Coefficients p)
{
    std::ranges::reverse(p);
    int changes = -1;
    int previous = 0;
    for (const Integer& coefficient : shiftedByOne(std::move(p))) {
        if (coefficient.sign() != 0 && coefficient.sign() != previous) {
            ++changes;
            previous = coefficient.sign();
        }
    }
    return changes;
}

/// Bisects (0, side·bound) until each piece holds no root or one.
void isolateOnSide(const Coefficients& polynomial, int side, std::size_t multiplicity, const JobControl& control,
                   std::vector<RealRoot>& roots)
{
    struct Piece {
        Coefficients stretched;
        Rational start;
        Rational width;
    };
    Integer bound;
    _fmpz_poly_bound_roots(raw(bound), raw(polynomial[0]), std::ssize(polynomial));
    Coefficients mirrored = polynomial;
    for (std::size_t k = 1; k < mirrored.size(); k += 2) {
        mirrored[k] *= side;
    }
    const auto exponent = static_cast<slong>(bound.bits());
    std::vector<Piece> pieces{{rescaled(mirrored, exponent), 0, pow(Rational(2), exponent) * side}};
    while (!pieces.empty()) {
        control.poll();
        const Piece piece = std::move(pieces.back());
        pieces.pop_back();
        const int count = rootsAtMost(piece.stretched);
        const Rational end = piece.start + piece.width;
        Integer atEnd;
        std::ranges::for_each(piece.stretched, [&](const Integer& coefficient) { atEnd += coefficient; });
        if (count == 1 && !piece.stretched[0].isZero() && !atEnd.isZero()) {
            roots.emplace_back(polynomial, std::min(piece.start, end), std::max(piece.start, end), multiplicity);
        } else if (count > 0) {
            const Rational half = piece.width / 2;
            pieces.push_back({rescaled(piece.stretched, -1), piece.start, half});
            pieces.push_back({shiftedByOne(pieces.back().stretched), piece.start + half, half});
            if (const Rational middle = piece.start + half; pieces.back().stretched[0].isZero()) {
                roots.emplace_back(polynomial, middle, middle, multiplicity);
            }
        }
    }
}

} // namespace

std::vector<RealRoot> isolateRealRoots(const Polynomial::Factors& factors, const JobControl& control)
{
    std::vector<RealRoot> roots;
    for (const auto& [factor, multiplicity] : factors.powers) {
        const Coefficients p = factor.coefficients();
        if (p.size() == 2 || p[0].isZero()) {
            roots.emplace_back(p, Rational(-p[0], p[1]), Rational(-p[0], p[1]), multiplicity);
        }
        if (p.size() > 2) {
            isolateOnSide(p, -1, multiplicity, control, roots);
            isolateOnSide(p, 1, multiplicity, control, roots);
        }
    }
    sortApart(roots, control);
    return roots;
}

void sortApart(std::vector<RealRoot>& roots, const JobControl& control)
{
    // The roots differ, so intervals from different factors come apart in the end.
    bool apart = false;
    while (!apart) {
        control.poll();
        std::ranges::sort(roots, {}, [](const RealRoot& root) { return std::tie(root.lower(), root.upper()); });
        apart = true;
        for (std::size_t k = 1; k < roots.size(); ++k) {
            if (roots[k - 1].upper() > roots[k].lower()) {
                roots[k - 1].refine();
                roots[k].refine();
                apart = false;
            }
        }
    }
}

UnivariatePolynomial toUnivariate(const Expression& expression)
{
    std::vector<std::string> names;
    collectIndeterminates(expression, names);
    if (names.size() > 1 || names != expression.variables()) {
        throw Error(ErrorKind::Domain,
                    "the polynomial must have one variable and rational coefficients, but it holds " + listed(names));
    }
    RationalFunction function = toRationalFunction(expression, makeRing(names));
    if (!function.denominator.isConstant()) {
        throw Error(ErrorKind::Domain, "this is not a polynomial: the variable stands in a denominator");
    }
    return {std::move(function.real), function.denominator.coefficient(0)};
}

std::vector<RealRoot> realRoots(const Expression& polynomial, const JobControl& control)
{
    const Polynomial whole = toUnivariate(polynomial).numerator;
    if (whole.isZero()) {
        throw Error(ErrorKind::Domain, "every number is a root of the zero polynomial");
    }
    return isolateRealRoots(whole.factors(), control);
}

} // namespace grasp
