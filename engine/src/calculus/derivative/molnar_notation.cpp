// Molnár's prefix form is the postfix array read backwards, so a part is a slice here too.

#include "calculus/derivative/rule_book.h"
#include "core/text.h"

#include <grasp/calculus/derivative.h>
#include <grasp/core/limits.h>
#include <grasp/expression/writing.h>

#include <algorithm>

namespace grasp {
namespace {

/// In a formula, u and v are the operands in his order, U and V their derivatives, and `I` his mark for copying.
struct MolnarFormula {
    std::string_view sign;
    std::string_view byHanson;
    /// Its derivatives come last and in order, so one reading goes straight on to them. Only a product differs.
    std::string_view byMolnar;
};

const MolnarFormula* molnarFormulaFor(Op op)
{
    static const std::map<Op, MolnarFormula> formulas{{Op::Add, {"+", "+ U V", "+ U V"}},
                                                      {Op::Subtract, {"−", "− U V", "− U V"}},
                                                      {Op::Negate, {"÷", "÷ U", "÷ U"}},
                                                      {Op::Multiply, {"×", "+ × U v × u V", "+ × [ U I v × u V"}},
                                                      {Op::Power, {"↑", "× V × ↑ − 1 u v u", "× + × ↑ − 1 u v u U V"}},
                                                      {Op::Exp, {"exp", "× U exp u", "× exp u U"}},
                                                      {Op::Ln, {"ln", "× ↑ ÷ 1 u U", "× ↑ ÷ 1 u U"}},
                                                      {Op::Sin, {"sin", "× U cos u", "× cos u U"}},
                                                      {Op::Cos, {"cos", "× U ÷ sin u", "× ÷ sin u U"}}};
    const auto found = formulas.find(op);
    return found == formulas.end() ? nullptr : &found->second;
}

class MolnarString {
public:
    MolnarString(const Expression& input, std::string_view variable, bool byMolnar)
        : input_(input), variable_(variable), byMolnar_(byMolnar), pieces_{{{}, input.head()}}
    {
    }

    [[nodiscard]] bool isDone() const { return std::ranges::none_of(pieces_, &Piece::isPending); }

    void runCycle()
    {
        std::vector<Piece> ahead(pieces_.rbegin(), pieces_.rend());
        pieces_.clear();
        bool copying = false;
        while (!ahead.empty()) {
            const Piece piece = ahead.back();
            ahead.pop_back();
            if (copying || (!piece.isPending() && !piece.isMark)) {
                pieces_.push_back(piece);
            } else if (piece.isPending()) {
                const std::vector<Piece> formula = formulaFor(*piece.pending);
                copying = byMolnar_ && input_.op(*piece.pending) == Op::Multiply;
                if (byMolnar_) {
                    ahead.insert(ahead.end(), formula.rbegin(), formula.rend());
                } else {
                    pieces_.insert(pieces_.end(), formula.begin(), formula.end());
                }
            }
        }
    }

    /// Hanson's brackets stand around each pending part, and Molnár's around all that is left to read.
    [[nodiscard]] std::string text() const
    {
        const bool enclosesRest = byMolnar_ && pieces_.size() > 1;
        std::string line;
        for (const Piece& piece : pieces_) {
            line += line.empty() || line.ends_with('[') ? "" : ", ";
            if (!piece.isPending()) {
                line += piece.text;
            } else {
                line += enclosesRest ? written(*piece.pending) : "[" + written(*piece.pending) + "]′";
            }
        }
        return enclosesRest && !isDone() ? line + "]′" : line;
    }

private:
    struct Piece {
        std::string text;
        /// The head of a part that is yet to be differentiated.
        std::optional<Index> pending{};
        /// The opening bracket or `I p`, which the next reading consumes.
        bool isMark = false;

        [[nodiscard]] bool isPending() const { return pending.has_value(); }
    };

    [[nodiscard]] std::string written(Index head) const
    {
        std::string text;
        for (Index end = head + 1; end > input_.leftBound(head); --end) {
            const MolnarFormula* formula = molnarFormulaFor(input_.op(end - 1));
            text.append(text.empty() ? "" : ", ").append(formula ? formula->sign : input_.text(end - 1));
        }
        return text;
    }

    [[nodiscard]] std::vector<Piece> formulaFor(Index i) const
    {
        if (input_.arity(i) == 0) {
            return {{input_.op(i) == Op::Variable && input_.text(i) == variable_ ? "1" : "0"}};
        }
        const MolnarFormula& formula = *molnarFormulaFor(input_.op(i));
        const Index u = i - 1;
        const Index v = input_.firstOperand(i);
        std::vector<Piece> pieces;
        for (const std::string_view word : split(byMolnar_ ? formula.byMolnar : formula.byHanson, ' ')) {
            if (word == "u" || word == "v") {
                pieces.push_back({written(word == "u" ? u : v)});
            } else if (word == "U" || word == "V") {
                pieces.push_back({{}, word == "U" ? u : v});
            } else if (word == "I") {
                pieces.push_back({"I, " + std::to_string(input_.grasp(i) + 1), {}, true});
            } else {
                pieces.push_back({std::string(word), {}, word == "["});
            }
        }
        return pieces;
    }

    const Expression& input_;
    std::string_view variable_;
    bool byMolnar_;
    std::vector<Piece> pieces_;
};

} // namespace

std::vector<std::string> cyclesAsMolnarWrites(const Expression& expression, std::string_view variable,
                                              DerivativeMethod method)
{
    constexpr Index mostElements = 200;
    requireWithin(expression.size(), mostElements, "an expression in Molnár’s notation", "element");
    const std::vector<bool> varies = variesWith(expression, variable);
    for (Index i = 0; i < expression.size(); ++i) {
        const bool varyingExponent = expression.op(i) == Op::Power && varies[i - 1];
        if (varyingExponent || (expression.arity(i) > 0 && !molnarFormulaFor(expression.op(i)))) {
            throw Error(ErrorKind::Domain,
                        "Molnár’s formulas do not cover " + inQuotes(toInfix(expression.subexpression(i))));
        }
    }
    MolnarString string(expression, variable, method == DerivativeMethod::Molnar);
    std::vector<std::string> lines{string.text()};
    while (!string.isDone()) {
        string.runCycle();
        lines.push_back(string.text());
    }
    return lines;
}

} // namespace grasp
