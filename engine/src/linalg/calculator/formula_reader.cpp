#include "core/text.h"
#include "linalg/calculator/formula.h"
#include "linalg/calculator/formula_tokens.h"
#include "linalg/calculator/functions.h"

#include <algorithm>

namespace grasp {
namespace {

/// The shunting yard, with MATLAB's rule that a space parts the entries between square brackets.
class FormulaReader {
public:
    FormulaReader(std::span<const FormulaToken> tokens, const std::function<bool(std::string_view)>& isDefined)
        : tokens_(tokens), isDefined_(isDefined)
    {
    }

    /// `place` is blamed if there are no tokens.
    MatrixFormula read(Span place)
    {
        for (; next_ < tokens_.size(); ++next_) {
            if (wantsOperand_) {
                takeOperand(tokens_[next_]);
            } else {
                takeOperator(tokens_[next_]);
            }
        }
        if (wantsOperand_) {
            throwSyntax("a matrix or a number is missing here", tokens_.empty() ? place : tokens_.back().span);
        }
        flushDownTo(0);
        if (!waiting_.empty()) {
            throwSyntax("this bracket is never closed", waiting_.back().span);
        }
        return {builder_.finish(), std::move(spans_)};
    }

private:
    /// An operator, or an open bracket with a rank of 0.
    struct Waiting {
        Op op;
        int rank;
        Span span;
        /// For a bracket: a function's name, "(" or "[".
        std::string opener{};
        Index items = 0;
        Index rows = 0;
    };

    static constexpr int sumRank = 1;
    static constexpr int productRank = 2;
    static constexpr int signRank = 3;
    static constexpr int powerRank = 4;

    [[nodiscard]] const Waiting* openBracket() const
    {
        const auto found = std::ranges::find(waiting_.rbegin(), waiting_.rend(), 0, &Waiting::rank);
        return found == waiting_.rend() ? nullptr : &*found;
    }

    [[nodiscard]] bool inSquareBrackets() const { return openBracket() && openBracket()->opener == "["; }
    [[nodiscard]] const FormulaToken* following() const
    {
        return next_ + 1 < tokens_.size() ? &tokens_[next_ + 1] : nullptr;
    }

    void takeOperand(const FormulaToken& token)
    {
        const bool betweenRows = !waiting_.empty() && waiting_.back().opener == "[";
        if (token.kind == FormulaToken::Kind::Number) {
            builder_.number(token.text);
            endOperand(token.span);
        } else if (token.kind == FormulaToken::Kind::Name) {
            takeName(token);
        } else if (token.is("(") || token.is("[")) {
            waiting_.push_back({Op::Call, 0, token.span, token.text});
        } else if (token.is("-")) {
            waiting_.push_back({Op::Negate, signRank, token.span});
        } else if (betweenRows && (token.is("]") || token.is(";"))) {
            endRow(token);
        } else if (!token.is("+") && !token.is(";")) {
            throwSyntax("a matrix or a number is missing before this", token.span);
        }
    }

    void takeName(const FormulaToken& token)
    {
        const std::string& name = token.text;
        const bool isFunction = !isDefined_(name) && (isMatrixFunction(name) || functionNamed(name));
        const bool called = following() && following()->is("(");
        if (isFunction && !called) {
            throwSyntax(name + " needs its argument in brackets: " + name + "(A)", token.span);
        }
        if (isFunction) {
            waiting_.push_back({Op::Call, 0, token.span, name});
            ++next_;
            return;
        }
        const auto isFactor = [&](char letter) { return letter == 'I' || isDefined_(std::string(1, letter)); };
        if (!isDefined_(name) && name.size() > 1 && std::ranges::all_of(name, isFactor)) {
            for (const char letter : name.substr(0, name.size() - 1)) {
                builder_.variable(std::string(1, letter));
                endOperand(token.span);
                pushBinary(Op::Multiply, productRank, token.span);
            }
            builder_.variable(name.substr(name.size() - 1));
        } else if (!isDefined_(name) && (name == "pi" || name == "e")) {
            builder_.apply(name == "e" ? Op::E : Op::Pi);
        } else if (called && !following()->spaceBefore && !isDefined_(name) && name.size() > 2) {
            throwSyntax(inQuotes(name) + " is no known function; there are " + namesOfMatrixFunctions(), token.span);
        } else {
            builder_.variable(name);
        }
        endOperand(token.span);
    }

    void takeOperator(const FormulaToken& token)
    {
        const bool signOfEntry = (token.is("+") || token.is("-")) && following() && !following()->spaceBefore;
        const bool startsOperand = token.kind == FormulaToken::Kind::Number || token.kind == FormulaToken::Kind::Name ||
                                   token.is("(") || token.is("[");
        if (inSquareBrackets() && token.spaceBefore && (startsOperand || signOfEntry)) {
            endItem(token);
            takeOperand(token);
        } else if (token.kind == FormulaToken::Kind::Number && tokens_[next_ - 1].kind == token.kind) {
            throwSyntax("two numbers stand side by side; a matrix needs square brackets", token.span);
        } else if (startsOperand) {
            pushBinary(Op::Multiply, productRank, token.span);
            takeOperand(token);
        } else if (token.kind == FormulaToken::Kind::Suffix) {
            // A^2' is (A^2)'.
            flushDownTo(powerRank);
            builder_.call(token.text, 1);
            spans_.push_back(token.span);
        } else {
            takeSign(token);
        }
    }

    void takeSign(const FormulaToken& token)
    {
        switch (token.text[0]) {
        case '+': pushBinary(Op::Add, sumRank, token.span); break;
        case '-': pushBinary(Op::Subtract, sumRank, token.span); break;
        case '*': pushBinary(Op::Multiply, productRank, token.span); break;
        case '/': pushBinary(Op::Divide, productRank, token.span); break;
        case '^': pushBinary(Op::Power, powerRank, token.span); break;
        case ',': endItem(token); break;
        case ')': closeRound(token); break;
        case '=': throwSyntax("write NAME = … to define, or … == … to compare, once in a line", token.span);
        default:
            if (!inSquareBrackets()) {
                throwSyntax("this belongs between square brackets", token.span);
            }
            endItem(token);
            endRow(token);
        }
    }

    void endOperand(Span span)
    {
        spans_.push_back(span);
        wantsOperand_ = false;
    }

    void pushBinary(Op op, int rank, Span span)
    {
        flushDownTo(op == Op::Power ? rank + 1 : rank);
        waiting_.push_back({op, rank, span});
        wantsOperand_ = true;
    }

    void flushDownTo(int rank)
    {
        while (!waiting_.empty() && waiting_.back().rank >= std::max(rank, 1)) {
            builder_.apply(waiting_.back().op);
            spans_.push_back(waiting_.back().span);
            waiting_.pop_back();
        }
    }

    void endItem(const FormulaToken& token)
    {
        flushDownTo(0);
        if (waiting_.empty() || (waiting_.back().opener == "(" && !token.is(")"))) {
            throwSyntax(token.is(")") ? "this bracket was never opened" : "a comma parts entries or arguments only",
                        token.span);
        }
        ++waiting_.back().items;
        wantsOperand_ = true;
    }

    /// At a semicolon or the closing bracket.
    void endRow(const FormulaToken& token)
    {
        Waiting& bracket = waiting_.back();
        const Span span{bracket.span.begin, token.span.end};
        if (bracket.items > 0) {
            builder_.call(formula_signs::row, std::exchange(bracket.items, 0));
            spans_.push_back(span);
            ++bracket.rows;
        }
        if (!token.is("]")) {
            return;
        }
        if (bracket.rows == 0) {
            throwSyntax("the matrix has no entries", span);
        }
        builder_.call(formula_signs::rows, bracket.rows);
        waiting_.pop_back();
        endOperand(span);
    }

    void closeRound(const FormulaToken& token)
    {
        endItem(token);
        const Waiting bracket = waiting_.back();
        waiting_.pop_back();
        wantsOperand_ = false;
        if (bracket.opener == "[") {
            throwSyntax("a square bracket is still open", token.span);
        }
        if (bracket.opener == "(") {
            return;
        }
        if (isMatrixFunction(bracket.opener)) {
            builder_.call(bracket.opener, bracket.items);
        } else if (const Op op = *functionNamed(bracket.opener); info(op).arity == bracket.items) {
            builder_.apply(op);
        } else {
            throwSyntax(bracket.opener + " takes " + counted(info(op).arity, "argument"), bracket.span);
        }
        spans_.push_back(bracket.span);
    }

    std::span<const FormulaToken> tokens_;
    const std::function<bool(std::string_view)>& isDefined_;
    std::size_t next_ = 0;
    bool wantsOperand_ = true;
    std::vector<Waiting> waiting_;
    ExpressionBuilder builder_;
    std::vector<Span> spans_;
};

bool definesName(std::span<const FormulaToken> tokens)
{
    return tokens.size() >= 2 && tokens[0].kind == FormulaToken::Kind::Name && tokens[1].is("=");
}

/// Whether a line that starts here is no row of a matrix, so that a bracket before it was left open by mistake.
bool startsStatement(std::string_view rest)
{
    const std::string_view line = rest.substr(0, rest.find('\n'));
    return trimmed(line).empty() || line.substr(0, line.find_first_of("%#")).find('=') != std::string_view::npos;
}

} // namespace

std::vector<SourceLine> splitLines(std::string_view text)
{
    std::vector<SourceLine> lines;
    int depth = 0;
    for (const std::string_view line : split(text, '\n')) {
        std::size_t end = 0;
        const bool continues = depth > 0 && !startsStatement(line);
        depth = continues ? depth : 0;
        for (; end < line.size() && !startsComment(line, end); ++end) {
            depth += static_cast<int>(line[end] == '[') - static_cast<int>(line[end] == ']');
        }
        const Span code = spanOf(line.substr(0, end), text);
        const std::string comment(trimmed(line.substr(std::min(end + 1, line.size()))));
        if (continues) {
            lines.back().code.end = code.end;
            lines.back().comment += (lines.back().comment.empty() || comment.empty() ? "" : " ") + comment;
        } else if (!trimmed(line).empty()) {
            lines.push_back({code, comment});
        }
    }
    return lines;
}

std::string nameDefinedBy(std::string_view text, Span line)
{
    const std::size_t equals = text.substr(line.begin, line.size()).find('=');
    if (equals == std::string_view::npos || text.substr(line.begin + equals).starts_with("==")) {
        return {};
    }
    try {
        const auto tokens = formulaTokens(text, {line.begin, line.begin + static_cast<std::uint32_t>(equals) + 1});
        return definesName(tokens) ? tokens[0].text : std::string();
    } catch (const Error&) {
        return {};
    }
}

FormulaLine readFormulaLine(std::string_view text, Span line, const std::function<bool(std::string_view)>& isDefined)
{
    const std::vector<FormulaToken> all = formulaTokens(text, line);
    std::span<const FormulaToken> tokens = all;
    FormulaLine result;
    // MATLAB's habit of ending a line so does no harm.
    if (!tokens.empty() && tokens.back().is(";")) {
        tokens = tokens.first(tokens.size() - 1);
    }
    if (tokens.empty()) {
        return result;
    }
    if (definesName(tokens)) {
        result.name = tokens[0].text;
        result.sides.push_back(FormulaReader(tokens.subspan(2), isDefined).read(tokens[1].span));
        return result;
    }
    const auto equals = std::ranges::find_if(tokens, [](const FormulaToken& token) { return token.is("=="); });
    const Span place = equals == tokens.end() ? line : equals->span;
    result.sides.push_back(FormulaReader({tokens.begin(), equals}, isDefined).read(place));
    if (equals != tokens.end()) {
        result.sides.push_back(FormulaReader({equals + 1, tokens.end()}, isDefined).read(place));
    }
    return result;
}

} // namespace grasp
