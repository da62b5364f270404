#include "core/text.h"
#include "expression/names.h"

#include <grasp/expression/display.h>
#include <grasp/expression/pending_mark.h>

#include <algorithm>

namespace grasp {
namespace {

/// What a reader meets at one end of a displayed operand.
enum class Edge : std::uint8_t { Digit, Sign, Fraction, Word, FunctionLetter, Bracket, Other };

struct Edges {
    Edge left = Edge::Other;
    Edge right = Edge::Other;
};

bool isScientific(const Expression& expression, Index i)
{
    return expression.op(i) == Op::Number && !partsOfNumber(expression.text(i)).exponent.empty();
}

Form formOf(const Expression& expression, Index i)
{
    switch (expression.op(i)) {
    case Op::Number: return Form::Number;
    case Op::Add:
    case Op::Subtract: return Form::Sum;
    case Op::Multiply: return Form::ImpliedProduct;
    case Op::Divide: return Form::Fraction;
    case Op::Power: return Form::Power;
    case Op::Negate: return Form::Sign;
    case Op::Sqrt: return Form::SquareRoot;
    case Op::Cbrt: return Form::CubeRoot;
    case Op::Abs: return Form::Bars;
    case Op::Log2:
    case Op::Log10: return Form::BasedLogarithm;
    case Op::Log: {
        const std::string_view base = expression.text(i - 1);
        const bool simple = expression.arity(i - 1) == 0 && (base.size() == 1 || std::ranges::all_of(base, isDigit));
        return simple ? Form::BasedLogarithm : Form::Function;
    }
    default: return expression.arity(i) == 0 ? Form::Symbol : Form::Function;
    }
}

class DisplayPlanner {
public:
    DisplayPlanner(const Expression& expression, Parentheses style)
        : expression_(expression), style_(style), displays_(expression.size()), edges_(expression.size())
    {
    }

    std::vector<Display> run()
    {
        for (Index i = 0; i < expression_.size(); ++i) {
            displays_[i].form = formOf(expression_, i);
            edges_[i] = plan(i);
        }
        displays_.front().parenthesised = displays_.front().parenthesised || startsLikeDerivative(expression_);
        return std::move(displays_);
    }

private:
    Edges plan(Index i)
    {
        switch (displays_[i].form) {
        case Form::Number: return {Edge::Digit, Edge::Digit};
        case Form::Symbol: return symbolEdges(expression_.text(i));
        case Form::Fraction: return {Edge::Fraction, Edge::Other};
        case Form::Sign: return {Edge::Sign, operand(i, Side::Second, i - 1).right};
        case Form::Power: return power(expression_.firstOperand(i));
        case Form::Sum:
        case Form::ImpliedProduct: return row(i);
        // A factorial starts with its operand, which may be a digit or a bracket.
        default: return {expression_.op(i) == Op::Factorial ? Edge::Digit : Edge::Other, Edge::Other};
        }
    }

    static Edges symbolEdges(std::string_view name)
    {
        if (partsOf(name).letter == 0) {
            return {Edge::Word, Edge::Word};
        }
        const bool callable =
            name.find('\'') != std::string_view::npos || (partsOf(name).stem.size() == 1 && looksLikeFunction(name));
        return {Edge::Other, callable ? Edge::FunctionLetter : Edge::Other};
    }

    Edges row(Index i)
    {
        const Edges first = operand(i, Side::First, expression_.firstOperand(i));
        const Edges second = operand(i, Side::Second, i - 1);
        const Index last = expression_.op(expression_.firstOperand(i)) == Op::Multiply ? expression_.firstOperand(i) - 1
                                                                                       : expression_.firstOperand(i);
        const bool repeats = expression_.op(i - 1) == Op::Variable && expression_.text(i - 1) == expression_.text(last);
        const bool besideMark = isPendingMark(expression_, last) || isPendingMark(expression_, i - 1);
        const bool unclear = repeats || besideMark || second.left == Edge::Digit || second.left == Edge::Fraction ||
                             first.right == Edge::Word || second.left == Edge::Word ||
                             (first.right == Edge::FunctionLetter && second.left == Edge::Bracket);
        if (displays_[i].form == Form::ImpliedProduct && unclear) {
            displays_[i].form = Form::DottedProduct;
        }
        return {first.left, second.right};
    }

    Edges operand(Index head, Side side, Index i)
    {
        const bool needed = displays_[i].form != Form::Fraction &&
                            keepsParentheses(bracketReason(expression_.op(head), side, expression_.op(i), style_));
        return wrapIf(needed || (side == Side::Second && edges_[i].left == Edge::Sign), i);
    }

    Edges power(Index base)
    {
        const Op op = expression_.op(base);
        const Edges edges = wrapIf(isBinary(op) || op == Op::Negate || isScientific(expression_, base), base);
        return {edges.left, edges.right == Edge::FunctionLetter ? edges.right : Edge::Other};
    }

    Edges wrapIf(bool needed, Index i)
    {
        displays_[i].parenthesised = needed;
        return needed ? Edges{Edge::Bracket, Edge::Bracket} : edges_[i];
    }

    const Expression& expression_;
    Parentheses style_;
    std::vector<Display> displays_;
    std::vector<Edges> edges_;
};

} // namespace

std::vector<Display> displayOf(const Expression& expression, Parentheses style)
{
    return DisplayPlanner(expression, style).run();
}

NumberParts partsOfNumber(std::string_view number)
{
    const std::size_t marker = number.find_first_of("eE");
    if (marker == std::string_view::npos) {
        return {number, {}};
    }
    return {number.substr(0, marker), number.substr(marker + (number[marker + 1] == '+' ? 2 : 1))};
}

Expression arrangedForPrint(const Expression& expression)
{
    constexpr Index longestExponent = 10;
    const std::vector<Index> parents = expression.parents();
    // Each entry is the number of exponentials whose argument starts at that element.
    std::vector<Index> exponentials(expression.size());
    std::vector<bool> raised(expression.size());
    for (Index i = 0; i < expression.size(); ++i) {
        const bool isBase = expression.op(parents[i]) == Op::Power && parents[i] != i + 1;
        raised[i] = expression.op(i) == Op::Exp && expression.grasp(i) <= longestExponent && !isBase;
        exponentials[expression.leftBound(i)] += raised[i] ? 1 : 0;
    }
    ExpressionBuilder builder;
    std::vector<bool> owesSign(expression.size());
    for (Index i = 0; i < expression.size(); ++i) {
        for (Index k = 0; k < exponentials[i]; ++k) {
            builder.apply(Op::E);
        }
        if (raised[i]) {
            builder.apply(Op::Power);
        } else if (expression.op(i) != Op::Negate) {
            builder.element(expression, i);
        }
        if (expression.op(i) == Op::Negate || owesSign[i]) {
            const Op parent = expression.op(parents[i]);
            if (parents[i] > i + 1 && (parent == Op::Multiply || parent == Op::Divide)) {
                owesSign[parents[i]] = true;
            } else {
                builder.apply(Op::Negate);
            }
        }
    }
    return builder.finish();
}

} // namespace grasp
