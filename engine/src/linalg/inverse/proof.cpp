#include "linalg/inverse/proof.h"

#include "linalg/inverse/residue_proof.h"
#include "linalg/modular/primes.h"

#include <algorithm>

namespace grasp {
namespace {

MatrixEquation withoutMissingWeights(MatrixEquation equation, const Alphabet& alphabet)
{
    const auto missing = [&](const MatrixFactor& factor) { return !alphabet.contains(factor.letter); };
    std::erase_if(equation.left, missing);
    std::erase_if(equation.right, missing);
    return equation;
}

/// An equation that says the same, at every real point too, and whose sides are no larger than a slender A.
///
/// For a tall L, the square LR is too large. But the squares of the entries of S = (LR)* − LR add up to 2·tr(RSL), and
/// also to −2·tr(L*SR*). So S is zero as soon as RS or L*S is. Of the two, the one that takes A is the cheaper.
MatrixEquation inSmallForm(const MatrixEquation& given, const Alphabet& alphabet)
{
    MatrixEquation equation = withoutMissingWeights(given, alphabet);
    const MatrixLetter first = equation.right.front().letter;
    const PolynomialMatrix& shape = alphabet.at(first)->top;
    const bool tall = isSlender(shape) && shape.rows() > shape.columns();
    if (!tall || equation.right.size() != 2 || equation.left != transposeOf(equation.right)) {
        return equation;
    }
    return equation.leftTimes({MatrixLetter::A, first == MatrixLetter::A});
}

/// Multiplies out the equations, and shows `visit` the two sides of each in turn.
template <typename Visit>
void visitSides(std::span<const MatrixEquation> equations, const Alphabet& alphabet, const JobControl& control,
                Visit visit)
{
    ProductPlan plan(alphabet);
    Indices sides;
    for (const MatrixEquation& equation : equations) {
        sides.push_back(plan.add(equation.right));
        sides.push_back(plan.add(equation.left));
    }
    const auto values = plan.evaluate<RationalMatrix>(
        sides, [&](MatrixLetter letter) { return *alphabet.at(letter); },
        [&](const RationalMatrix& a, const RationalMatrix& b) { return multiply(a, b, control); });
    for (std::size_t k = 0; k < sides.size(); k += 2) {
        visit(*values[sides[k + 1]], *values[sides[k]]);
    }
}

std::vector<bool> holdByProducts(std::span<const MatrixEquation> equations, const Alphabet& alphabet,
                                 const JobControl& control)
{
    std::vector<bool> verdicts;
    visitSides(equations, alphabet, control,
               [&](const RationalMatrix& left, const RationalMatrix& right) { verdicts.push_back(left == right); });
    return verdicts;
}

/// The numerators of left − right.
PolynomialMatrix differenceOf(const MatrixEquation& equation, const Alphabet& alphabet, const JobControl& control)
{
    const auto [left, right] = multiplyOut(equation, alphabet, control);
    return subtract(left, right, control).top;
}

/// Two mixtures of the rows of the difference. They cost far less, and vanish wherever all rows do.
PolynomialMatrix mixedDifferenceOf(const MatrixEquation& equation, Alphabet alphabet, const JobControl& control)
{
    const MatrixFactor first = equation.right.front();
    const PolynomialMatrix& shape = alphabet.at(first.letter)->top;
    Draws draws(1);
    const auto weight = [&](std::size_t, std::size_t) {
        return Polynomial(ringOf(shape), static_cast<std::uint16_t>(draws.word()));
    };
    const RationalMatrix mixture =
        RationalMatrix::whole(PolynomialMatrix::generate(2, first.transposed ? shape.columns() : shape.rows(), weight));
    alphabet[MatrixLetter::P] = &mixture;
    return differenceOf(equation.leftTimes({MatrixLetter::P}), alphabet, control);
}

bool hasOneVariableAtMost(const Alphabet& alphabet)
{
    const PolynomialMatrix& a = alphabet.at(MatrixLetter::A)->top;
    return hasResidues(a) && ringOf(a)->variables().size() <= 1;
}

/// Whether X holds so many of the monomials of its degree that a grid of points is cheaper than multiplying out.
bool isProvedOnGrid(const Alphabet& alphabet)
{
    constexpr std::size_t fewestTerms = 20;
    constexpr double sparsest = 8;
    if (hasOneVariableAtMost(alphabet)) {
        return true;
    }
    const PolynomialMatrix& x = alphabet.at(MatrixLetter::X)->top;
    std::size_t terms = 0;
    for (const Polynomial& entry : x.values()) {
        terms += entry.terms();
    }
    const std::size_t degree = std::max({degreeOf(x), degreeOf(alphabet.at(MatrixLetter::A)->top),
                                         static_cast<std::size_t>(alphabet.at(MatrixLetter::X)->bottom.degree()),
                                         static_cast<std::size_t>(alphabet.at(MatrixLetter::A)->bottom.degree())});
    const std::size_t usual = terms / x.values().size();
    return hasResidues(x) && ringOf(x)->slots() <= 5 && usual >= fewestTerms &&
           x(0, 0).termsUpTo(static_cast<double>(degree)) <= sparsest * static_cast<double>(usual);
}

} // namespace

std::vector<EquationCheck> decide(std::span<const MatrixEquation> equations, const Alphabet& alphabet,
                                  const JobControl& control)
{
    std::vector<MatrixEquation> small(equations.size());
    std::ranges::transform(equations, small.begin(),
                           [&](const MatrixEquation& equation) { return inSmallForm(equation, alphabet); });
    const std::vector<bool> verdicts =
        isProvedOnGrid(alphabet) ? holdByResidues(small, alphabet, control) : holdByProducts(small, alphabet, control);
    std::vector<EquationCheck> checks;
    checks.reserve(equations.size());
    for (std::size_t k = 0; k < equations.size(); ++k) {
        checks.push_back(equations[k].asCheck(verdicts[k]));
    }
    return checks;
}

std::pair<RationalMatrix, RationalMatrix> multiplyOut(const MatrixEquation& equation, const Alphabet& alphabet,
                                                      const JobControl& control)
{
    std::optional<std::pair<RationalMatrix, RationalMatrix>> sides;
    visitSides(std::array{withoutMissingWeights(equation, alphabet)}, alphabet, control,
               [&](const RationalMatrix& left, const RationalMatrix& right) { sides.emplace(left, right); });
    return std::move(sides).value();
}

PolynomialMatrix defectOf(const MatrixEquation& equation, const Alphabet& alphabet, const JobControl& control)
{
    const MatrixEquation small = inSmallForm(equation, alphabet);
    if (hasOneVariableAtMost(alphabet)) {
        // Most equations that fail hold nowhere, which a part of the difference is enough to show.
        PolynomialMatrix mixed = mixedDifferenceOf(small, alphabet, control);
        if (commonDivisor(mixed, control).degree() == 0) {
            return mixed;
        }
    }
    return differenceOf(small, alphabet, control);
}

} // namespace grasp
