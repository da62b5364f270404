#pragma once

#include <grasp/linalg/matrix.h>

namespace grasp {

/// A matrix, a scalar, or a multiple of an identity that takes whatever size fits.
struct FormulaValue {
    Matrix matrix;
    bool sizeless = false;
    /// The value is that of the constant matrices wherever none of these has a pole.
    std::vector<Matrix> hazards{};
    /// One row that was just written in square brackets of its own, as a part of a list with commas.
    bool isListedRow = false;

    [[nodiscard]] bool isScalar() const { return !sizeless && matrix.rows() == 1 && matrix.columns() == 1; }
};

[[nodiscard]] bool isMatrixFunction(std::string_view name);
[[nodiscard]] std::string namesOfMatrixFunctions();

/// Refuses a wrong number of arguments for a function of matrices.
void requireArguments(std::string_view name, std::size_t count);

[[nodiscard]] Matrix blockMatrix(std::vector<std::vector<FormulaValue>> rows);
/// Any element that has operands, except brackets, diff and limit. The operands' hazards are not passed on.
[[nodiscard]] FormulaValue applyToMatrices(const Expression& formula, Index i, std::span<const FormulaValue> operands,
                                           const JobControl& control);
/// The two as matrices of one size, where one of them is an identity or the number 0.
[[nodiscard]] std::pair<Matrix, Matrix> inOneSize(const FormulaValue& a, const FormulaValue& b);

[[nodiscard]] Matrix derivativeOf(const Matrix& matrix, const std::string& variable, const JobControl& control);
/// With nothing for the point, at infinity.
[[nodiscard]] Matrix limitOf(const Matrix& matrix, const std::string& variable, const std::optional<Expression>& point);

} // namespace grasp
