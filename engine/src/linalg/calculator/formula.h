#pragma once

#include <grasp/core/error.h>
#include <grasp/expression/expression.h>

#include <functional>

namespace grasp {

/// The calls that stand for square brackets.
namespace formula_signs {
inline constexpr std::string_view row = "[,]";
inline constexpr std::string_view rows = "[;]";
} // namespace formula_signs

/// A formula over matrices is an expression. Its functions of matrices are calls, and so are its brackets.
struct MatrixFormula {
    Expression expression;
    /// Where each element stands in the text.
    std::vector<Span> tokens;
};

struct FormulaLine {
    std::string name{};
    /// None for a comment, two for a comparison, and otherwise one.
    std::vector<MatrixFormula> sides{};
};

/// A line of the text, and the comment at its end. Inside square brackets, a line goes on in the next.
struct SourceLine {
    Span code;
    std::string comment{};
};

[[nodiscard]] std::vector<SourceLine> splitLines(std::string_view text);
/// The name that the line defines, even if the rest cannot be read.
[[nodiscard]] std::string nameDefinedBy(std::string_view text, Span line);
/// `isDefined` tells the names of matrices, which may be written side by side: AB for A*B.
[[nodiscard]] FormulaLine readFormulaLine(std::string_view text, Span line,
                                          const std::function<bool(std::string_view)>& isDefined);
[[nodiscard]] std::string latexOf(const MatrixFormula& formula);

} // namespace grasp
