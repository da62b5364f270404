#include "linalg/inverse/equations.h"

#include <algorithm>
#include <stdexcept>

namespace grasp {
namespace {

std::string letterName(MatrixLetter letter)
{
    switch (letter) {
    case MatrixLetter::A: return "A";
    case MatrixLetter::X: return "X";
    case MatrixLetter::M: return "M";
    case MatrixLetter::N: return "N";
    case MatrixLetter::I: return "I";
    case MatrixLetter::P: return "P";
    }
    throw std::logic_error("a letter has no name");
}

std::string exponentName(std::size_t exponent)
{
    if (exponent == 1) {
        return "";
    }
    const std::string digits = std::to_string(exponent);
    return digits.size() == 1 ? "^" + digits : "^{" + digits + "}";
}

/// In a defining equation, either all factors of a side are transposed or none is.
std::string sideName(const MatrixWord& side)
{
    const bool transposed = side.front().transposed;
    const MatrixWord word = transposed ? transposeOf(side) : side;
    std::string name;
    std::size_t run = 0;
    for (std::size_t k = 0; k < word.size(); ++k) {
        ++run;
        if (k + 1 == word.size() || word[k + 1] != word[k]) {
            name += letterName(word[k].letter) + exponentName(run);
            run = 0;
        }
    }
    return transposed ? "(" + name + ")^*" : name;
}

MatrixWord wordOf(std::initializer_list<MatrixLetter> letters)
{
    MatrixWord word;
    for (const MatrixLetter letter : letters) {
        word.push_back({letter});
    }
    return word;
}

MatrixEquation equalProducts(std::initializer_list<MatrixLetter> left, std::initializer_list<MatrixLetter> right)
{
    return {wordOf(left), wordOf(right)};
}

MatrixEquation selfAdjoint(std::initializer_list<MatrixLetter> letters)
{
    return {transposeOf(wordOf(letters)), wordOf(letters)};
}

} // namespace

MatrixWord transposeOf(MatrixWord word)
{
    std::ranges::reverse(word);
    for (MatrixFactor& factor : word) {
        factor.transposed = !factor.transposed;
    }
    return word;
}

MatrixWord productOf(MatrixWord left, const MatrixWord& right)
{
    left.insert(left.end(), right.begin(), right.end());
    return left;
}

MatrixEquation MatrixEquation::leftTimes(MatrixFactor factor) const
{
    return {productOf({factor}, left), productOf({factor}, right)};
}

EquationCheck MatrixEquation::asCheck(bool holds) const
{
    return {sideName(left), sideName(right), holds};
}

MatrixEquation indexEquation(std::size_t index)
{
    using enum MatrixLetter;
    const MatrixWord power(index, MatrixFactor{A});
    return {productOf(power, wordOf({A, X})), index == 0 ? wordOf({I}) : power};
}

std::vector<MatrixEquation> definingEquations(InverseKind kind, std::size_t index)
{
    using enum MatrixLetter;
    const MatrixEquation inner = equalProducts({A, X, A}, {A});
    const MatrixEquation outer = equalProducts({X, A, X}, {X});
    const MatrixEquation commuting = equalProducts({A, X}, {X, A});
    switch (kind) {
    case InverseKind::MoorePenrose: return {inner, outer, selfAdjoint({A, X}), selfAdjoint({X, A})};
    case InverseKind::Weighted: return {inner, outer, selfAdjoint({M, A, X}), selfAdjoint({N, X, A})};
    case InverseKind::Drazin: return {indexEquation(index), outer, commuting};
    case InverseKind::Group: return {inner, outer, commuting};
    case InverseKind::Ordinary: return {equalProducts({A, X}, {I}), equalProducts({X, A}, {I})};
    }
    throw std::logic_error("a kind of inverse has no equations");
}

bool usesPowers(InverseKind kind)
{
    return kind != InverseKind::MoorePenrose && kind != InverseKind::Weighted;
}

std::string markOf(InverseKind kind)
{
    switch (kind) {
    case InverseKind::MoorePenrose: return "^†";
    case InverseKind::Weighted: return "^†_{M,N}";
    case InverseKind::Drazin: return "^D";
    case InverseKind::Group: return "^#";
    case InverseKind::Ordinary: return "^{−1}";
    }
    throw std::logic_error("a kind of inverse has no mark");
}

std::string kindName(InverseKind kind)
{
    switch (kind) {
    case InverseKind::MoorePenrose: return "the Moore–Penrose inverse";
    case InverseKind::Weighted: return "the weighted Moore–Penrose inverse";
    case InverseKind::Drazin: return "the Drazin inverse";
    case InverseKind::Group: return "the group inverse";
    case InverseKind::Ordinary: return "the ordinary inverse";
    }
    throw std::logic_error("a kind of inverse has no name");
}

} // namespace grasp
