#include "linalg/calculator/formula.h"

#include <grasp/expression/fold.h>
#include <grasp/expression/writing.h>

#include <algorithm>

namespace grasp {
namespace {

/// How tightly a piece holds together.
enum class Hold : std::uint8_t { Sum, Product, Raised, Whole };

struct LatexPiece {
    std::string text;
    Hold hold = Hold::Whole;
    /// A number, or made only of numbers and small letters, so that it can stand over a fraction bar.
    bool scalar = true;

    [[nodiscard]] std::string atLeast(Hold wanted) const
    {
        return hold < wanted ? "\\left(" + text + "\\right)" : text;
    }
};

std::string joinedPieces(std::span<const LatexPiece> pieces, std::string_view separator)
{
    std::string text;
    for (const LatexPiece& piece : pieces) {
        text.append(text.empty() ? "" : separator).append(piece.text);
    }
    return text;
}

LatexPiece latexOfCall(std::string_view name, std::span<const LatexPiece> operands)
{
    constexpr auto marks = std::to_array<std::pair<std::string_view, std::string_view>>(
        {{"pinv", "\\dagger"}, {"drazin", "D"}, {"group", "\\#"}, {"inv", "-1"}, {"adjoint", "*"}, {"transpose", "T"}});
    const auto* const mark = std::ranges::find(marks, name, [](const auto& each) { return each.first; });
    if (mark != marks.end() && operands.size() == 1) {
        return {operands[0].atLeast(Hold::Whole) + "^{" + std::string(mark->second) + "}", Hold::Raised, false};
    }
    if (name == formula_signs::row) {
        return {joinedPieces(operands, " & ")};
    }
    if (name == formula_signs::rows) {
        return {"\\begin{bmatrix} " + joinedPieces(operands, " \\\\ ") + " \\end{bmatrix}", Hold::Whole, false};
    }
    if (name == "limit" && operands.size() == 3) {
        return {"\\lim_{" + operands[1].text + " \\to " + operands[2].text + "} " + operands[0].atLeast(Hold::Product),
                Hold::Sum, false};
    }
    if (name == "diff" && operands.size() == 2) {
        return {"\\frac{d}{d " + operands[1].text + "} " + operands[0].atLeast(Hold::Raised), Hold::Sum, false};
    }
    if (name == "kron" && operands.size() == 2) {
        return {operands[0].atLeast(Hold::Raised) + " \\otimes " + operands[1].atLeast(Hold::Raised), Hold::Sum, false};
    }
    const std::string word(name == "trace" ? "tr" : name);
    return {"\\operatorname{" + word + "}\\left(" + joinedPieces(operands, ", ") + "\\right)", Hold::Whole,
            name == "trace" || name == "det" || name == "rank"};
}

LatexPiece latexOfOperation(Op op, std::span<const LatexPiece> operands)
{
    const LatexPiece& first = operands.front();
    const LatexPiece& last = operands.back();
    const bool scalar = first.scalar && last.scalar;
    switch (op) {
    case Op::Add: return {first.text + " + " + last.atLeast(Hold::Product), Hold::Sum, scalar};
    case Op::Subtract: return {first.text + " - " + last.atLeast(Hold::Product), Hold::Sum, scalar};
    case Op::Negate: return {"-" + first.atLeast(Hold::Product), Hold::Sum, scalar};
    case Op::Power: return {first.atLeast(Hold::Whole) + "^{" + last.text + "}", Hold::Raised, scalar};
    case Op::Sqrt: return {"\\sqrt{" + first.text + "}"};
    case Op::Exp: return {"e^{" + first.text + "}", Hold::Raised};
    case Op::Divide:
        if (first.scalar) {
            return {"\\frac{" + first.text + "}{" + last.text + "}", Hold::Raised};
        }
        return {"\\frac{1}{" + last.text + "} " + first.atLeast(Hold::Product), Hold::Product, false};
    case Op::Multiply: {
        const std::string right = last.atLeast(Hold::Product);
        const bool needsDot = (right[0] >= '0' && right[0] <= '9') || right[0] == '.' || right.starts_with("\\frac");
        return {first.atLeast(Hold::Product) + (needsDot ? " \\cdot " : " ") + right, Hold::Product, scalar};
    }
    default:
        return {"\\operatorname{" + std::string(info(op).printedName) + "}\\left(" + joinedPieces(operands, ", ") +
                "\\right)"};
    }
}

} // namespace

std::string latexOf(const MatrixFormula& formula)
{
    const Expression& expression = formula.expression;
    const auto pieceAt = [&](Index i, std::span<const LatexPiece> operands) -> LatexPiece {
        const std::string_view text = expression.text(i);
        if (expression.op(i) == Op::Call) {
            return latexOfCall(text, operands);
        }
        if (!operands.empty()) {
            return latexOfOperation(expression.op(i), operands);
        }
        if (text == "inf") {
            return {"\\infty"};
        }
        return {toLatex(expression.subexpression(i)), Hold::Whole, text[0] < 'A' || text[0] > 'Z'};
    };
    return foldPostfix<LatexPiece>(expression, pieceAt).text;
}

} // namespace grasp
