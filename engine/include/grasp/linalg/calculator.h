#pragma once

#include <grasp/core/error.h>
#include <grasp/linalg/exceptions.h>

namespace grasp {

using NamedMatrices = std::map<std::string, Matrix, std::less<>>;

/// One line of formulas over matrices (docs/sheets/matrices.md), with what came of it.
struct CalculatedLine {
    struct Comparison {
        Matrix right;
        /// The left side less the right one. They are equal if this is zero.
        Matrix difference;
    };

    /// The whole line, in the text.
    Span span;
    /// The name that it defines, if any.
    std::string name{};
    /// The formula as it was read, in LaTeX. A comparison has two.
    std::vector<std::string> sides{};
    /// What follows a `%`, or a `#` that is no exponent.
    std::string comment{};
    /// Whether the formula only writes out its value.
    bool isLiteral = false;
    /// The value, or that of a comparison's left side. A scalar is a 1 × 1 matrix.
    std::optional<Matrix> value{};
    /// Whether it is a multiple of an identity that nothing gave a size. `value` is then the factor.
    bool isSizeless = false;
    std::optional<Comparison> comparison{};
    /// The values of the variables at which the line may not hold.
    Exceptions exceptions{};
    /// Its span lies in the text.
    std::optional<Error> error{};
};

struct Calculation {
    /// Blank lines are left out.
    std::vector<CalculatedLine> lines;
    /// The scalar variables that the results depend on before any value is put in. Sorted.
    std::vector<std::string> variables;
};

/// A line that fails only stops those that use its name. The values are put in before anything is inverted, except
/// inside `diff` and `limit`, where they are put in afterwards.
[[nodiscard]] Calculation calculate(std::string_view text, const NamedMatrices& given = {}, const Bindings& values = {},
                                    const JobControl& control = {});

/// As calculate() reads it: `[1, 2; 3, 4]`.
[[nodiscard]] std::string asFormula(const Matrix& matrix);

} // namespace grasp
