#include "linalg/inverse/question.h"

#include "linalg/matrix/elimination.h"

namespace grasp {
namespace {

void requireWeights(const Matrix& weights, std::size_t order, const std::string& name, const JobControl& control)
{
    const bool numbers = weights.isNumeric() && MatrixAccess::cancelled(weights).empty();
    if (weights.rows() != order || weights.columns() != order || !numbers) {
        throw Error(ErrorKind::Domain, name + " must be a " + std::to_string(order) + " × " + std::to_string(order) +
                                           " matrix of numbers");
    }
    // Sylvester's criterion: without row exchanges, Bareiss's pivots are the leading minors.
    bool positive = true;
    const PolynomialMatrix& top = MatrixAccess::real(weights).top;
    const Echelon echelon = eliminate(top, Sweep::Down, control, [&](const Echelon& state) {
        positive = positive && state.pivot.sign() > 0 && state.rows.back() + 1 == state.rank();
    });
    if (weights != weights.adjoint() || !positive || echelon.rank() < top.rows()) {
        throw Error(ErrorKind::Domain, name + " must be Hermitian and positive definite");
    }
}

} // namespace

InverseQuestion::InverseQuestion(const Matrix& matrix, const std::optional<Matrix>& candidate,
                                 const InverseOptions& options)
    : kind_(options.kind)
{
    std::vector<MatrixLetter> letters;
    std::vector<Matrix> given;
    const auto give = [&](MatrixLetter letter, const Matrix& value) {
        letters.push_back(letter);
        given.push_back(value);
    };
    give(MatrixLetter::A, matrix);
    if (usesPowers(kind_)) {
        requireSquare(matrix, kindName(kind_));
    }
    if (kind_ == InverseKind::Weighted && options.rowWeights) {
        requireWeights(*options.rowWeights, matrix.rows(), "the row weights M", options.control);
        give(MatrixLetter::M, *options.rowWeights);
    }
    if (kind_ == InverseKind::Weighted && options.columnWeights) {
        requireWeights(*options.columnWeights, matrix.columns(), "the column weights N", options.control);
        give(MatrixLetter::N, *options.columnWeights);
    }
    if (candidate && (candidate->rows() != matrix.columns() || candidate->columns() != matrix.rows())) {
        throw Error(ErrorKind::Domain,
                    "the candidate must be " + shapeOf(matrix.adjoint()) + ", but it is " + shapeOf(*candidate));
    }
    if (candidate) {
        give(MatrixLetter::X, *candidate);
    }

    CommonForm form(given);
    complex_ = form.complex;
    for (std::size_t k = 0; k < letters.size(); ++k) {
        matrices_.emplace(letters[k], std::move(form.matrices[k]));
    }
    if (usesPowers(kind_)) {
        matrices_.emplace(MatrixLetter::I, RationalMatrix::whole(identityMatrix(ringOf(a().top), a().top.rows())));
    }
}

InverseProblem InverseQuestion::problem(const JobControl& control) const
{
    InverseProblem made{a().top, a().bottom,
                        usesPowers(kind_) ? InverseProblem::Guide::Power : InverseProblem::Guide::Adjoint};
    if (matrices_.contains(MatrixLetter::M)) {
        made.rowWeights = matrices_.at(MatrixLetter::M).top;
        made.weightScale = matrices_.at(MatrixLetter::M).bottom.constant();
    }
    if (matrices_.contains(MatrixLetter::N)) {
        const auto& [n, divisor] = matrices_.at(MatrixLetter::N);
        const RationalMatrix solved = solveRegular(n, scaled(identityMatrix(ringOf(n), n.rows()), divisor), control);
        const RationalMatrix inverse = RationalMatrix::reduced(solved.top, solved.bottom, control);
        made.inverseColumnWeights = inverse.top;
        made.weightScale = made.weightScale * inverse.bottom.constant();
    }
    return made;
}

Alphabet InverseQuestion::alphabet(const RationalMatrix& x) const
{
    Alphabet letters;
    for (const auto& [letter, matrix] : matrices_) {
        letters[letter] = &matrix;
    }
    letters[MatrixLetter::X] = &x;
    return letters;
}

} // namespace grasp
