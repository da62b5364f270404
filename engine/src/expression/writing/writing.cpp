#include "core/text.h"
#include "expression/lexing/token.h"
#include "expression/names.h"
#include "expression/rope.h"
#include "expression/stack_recorder.h"

#include <grasp/expression/fold.h>
#include <grasp/expression/writing.h>

#include <algorithm>
#include <forward_list>
#include <ranges>
#include <set>

namespace grasp {
namespace {

/// An element's text, with `:N` where a reader could not otherwise tell its arity.
std::string spelling(const Expression& expression, Index i, Notation notation, const WriteOptions& options)
{
    std::string text(expression.text(i));
    const Index arity = expression.arity(i);
    bool marked = expression.op(i) == Op::Log && notation != Notation::Infix;
    if (expression.op(i) == Op::Call && options.marksCalls) {
        const auto declared = options.arities.find(text);
        const bool evident = notation == Notation::Infix && (arity > 1 || looksLikeFunction(text));
        marked = !evident && (declared == options.arities.end() || declared->second != arity);
    }
    return marked ? text.append(":").append(std::to_string(arity)) : text;
}

/// Postfix to infix with a stack of texts, by steps 2P to 5P of Krtolica's thesis.
class InfixWriter {
public:
    InfixWriter(const Expression& expression, const WriteOptions& options)
        : expression_(expression), options_(options), reasons_(bracketReasons(expression, options.parentheses))
    {
        tokens_.reserve(expression.size());
        extents_.reserve(expression.size());
    }

    /// `observe` sees each element's index and the text that it leaves on the stack.
    template <typename Observe>
    void run(Observe observe)
    {
        whole_ = enclosed(expression_.head(), foldPostfix<Rope::Text>(expression_, [&](Index i, auto operands) {
                              observe(i, extents_.emplace_back(combine(i, operands)));
                              return extents_.back();
                          }));
    }

    void run()
    {
        run([](Index, Rope::Text) {});
    }

    [[nodiscard]] const Rope& rope() const { return rope_; }
    [[nodiscard]] BracketReason reason(Index i) const { return reasons_[i]; }
    [[nodiscard]] std::string text() const { return rope_.flatten(whole_); }
    [[nodiscard]] TextMap map() const { return {rope_.locate(whole_, tokens_), rope_.locate(whole_, extents_)}; }

private:
    Rope::Text enclosed(Index i, Rope::Text text)
    {
        return keepsParentheses(reasons_[i]) ? rope_.join("(", text, ")") : text;
    }

    Rope::Text combine(Index i, std::span<const Rope::Text> operands)
    {
        const Op op = expression_.op(i);
        const Rope::Text token =
            tokens_.emplace_back(op == Op::Call ? rope_.copy(spelling(expression_, i, Notation::Infix, options_))
                                                : rope_.piece(op == Op::Negate ? "-" : expression_.text(i)));
        if (isBinary(op)) {
            return rope_.join(enclosed(expression_.firstOperand(i), operands[0]), token, enclosed(i - 1, operands[1]));
        }
        if (op == Op::Negate) {
            return rope_.join(token, enclosed(i - 1, operands[0]));
        }
        return operands.empty() ? token : rope_.join(token, "(", rope_.joinAll(operands, ","), ")");
    }

    const Expression& expression_;
    const WriteOptions& options_;
    std::vector<BracketReason> reasons_;
    Rope rope_;
    Rope::Text whole_;
    std::vector<Rope::Text> tokens_;
    std::vector<Rope::Text> extents_;
};

/// A text that grows at its front.
class BackwardText {
public:
    explicit BackwardText(std::size_t room) : text_(room, ' '), start_(room) {}

    void prepend(std::string_view piece)
    {
        if (piece.size() > start_) {
            const std::size_t more = piece.size() + text_.size();
            text_.insert(0, more, ' ');
            start_ += more;
        }
        start_ -= piece.size();
        if (piece.size() == 1) {
            text_[start_] = piece[0];
        } else {
            piece.copy(&text_[start_], piece.size());
        }
    }

    [[nodiscard]] std::string finish() const { return text_.substr(start_); }

private:
    std::string text_;
    std::size_t start_;
};

Writing writePolish(const Expression& expression, Notation notation, const WriteOptions& options)
{
    const bool prefix = notation == Notation::Prefix;
    const std::vector<Index> order = prefix ? prefixOrder(expression) : std::vector<Index>();
    Writing writing{{}, {std::vector<Span>(expression.size()), std::vector<Span>(expression.size())}};
    auto& [tokens, extents] = writing.map;
    for (Index k = 0; k < expression.size(); ++k) {
        const Index i = prefix ? order[k] : k;
        writing.text.append(k == 0 ? "" : " ");
        tokens[i].begin = static_cast<std::uint32_t>(writing.text.size());
        writing.text += spelling(expression, i, notation, options);
        tokens[i].end = static_cast<std::uint32_t>(writing.text.size());
    }
    for (Index i = 0; i < expression.size(); ++i) {
        extents[i] = prefix && expression.arity(i) > 0 ? Span{tokens[i].begin, extents[i - 1].end}
                                                       : Span{tokens[expression.leftBound(i)].begin, tokens[i].end};
    }
    return writing;
}

std::string joiningSentence(const Expression& expression, Index i, const InfixWriter& writer)
{
    const Op op = expression.op(i);
    std::string sentence =
        inQuotes(expression.text(i)) + " takes " + counted(expression.arity(i), "text") + " off the stack";
    if (isFunction(op)) {
        return sentence + " and goes back with its arguments in brackets";
    }
    for (const Index operand : expression.operandHeads(i)) {
        const BracketReason reason = writer.reason(operand);
        const char* position = operand == i - 1 ? "; the second" : "; the first";
        sentence.append(op == Op::Negate ? "; it" : position)
            .append(keepsParentheses(reason) ? " needs parentheses, as " : " needs none, as ")
            .append(describe(reason, op, expression.op(operand)));
    }
    return sentence;
}

/// `text` is a name, followed by `(,)` if it is called with several arguments.
bool staysWholeInLetters(std::string_view text, const Arities& arities)
{
    try {
        const TokenList list = tokenize(text, Dialect::Plain, Names::Letters, arities);
        return list.tokens.front().span.end == std::min(text.find("(,)"), text.size());
    } catch (const Error&) {
        return false;
    }
}

} // namespace

std::vector<Index> prefixOrder(const Expression& expression)
{
    // An element is preceded by its ancestors and by everything left of its left bound.
    const std::vector<Index> depths = expression.depths();
    std::vector<Index> order(expression.size());
    for (Index i = 0; i < expression.size(); ++i) {
        order[expression.leftBound(i) + depths[i]] = i;
    }
    return order;
}

Writing write(const Expression& expression, Notation notation, const WriteOptions& options)
{
    if (notation != Notation::Infix) {
        return writePolish(expression, notation, options);
    }
    InfixWriter writer(expression, options);
    writer.run();
    return {writer.text(), writer.map()};
}

std::string toInfix(const Expression& expression, Parentheses style)
{
    // Filled from the back, where the array and the text run the same way. What stands to the left of an operand
    // waits on a stack until the scan has passed that operand's left bound.
    struct Pending {
        Index leftBound;
        std::string_view text;
    };
    const std::vector<BracketReason> reasons = bracketReasons(expression, style);
    std::vector<Pending> waiting;
    waiting.reserve(32);
    BackwardText written(3 * std::size_t{expression.size()});
    std::forward_list<std::string> calls;
    for (Index i = expression.size(); i-- > 0;) {
        const Op op = expression.op(i);
        const Index start = expression.leftBound(i);
        if (keepsParentheses(reasons[i])) {
            written.prepend(")");
            waiting.push_back({start, "("});
        }
        if (isFunction(op)) {
            written.prepend(")");
            waiting.push_back({start, op == Op::Call ? calls.emplace_front(spelling(expression, i, Notation::Infix, {}))
                                                     : expression.text(i)});
            waiting.push_back({start, "("});
            const std::size_t firstComma = waiting.size();
            for (Index left = expression.leftBound(i - 1); left > start; left = expression.leftBound(left - 1)) {
                waiting.push_back({left, ","});
            }
            std::ranges::reverse(std::span(waiting).subspan(firstComma));
        } else if (!isOperand(op)) {
            waiting.push_back({expression.leftBound(i - 1), op == Op::Negate ? "-" : expression.text(i)});
        } else {
            written.prepend(expression.text(i));
            while (!waiting.empty() && waiting.back().leftBound == i) {
                written.prepend(waiting.back().text);
                waiting.pop_back();
            }
        }
    }
    return written.finish();
}

bool needsWords(const Expression& expression, const Arities& arities)
{
    std::set<std::string> spellings;
    for (Index i = 0; i < expression.size(); ++i) {
        if ((expression.op(i) == Op::Variable || expression.op(i) == Op::Call) && expression.text(i).size() > 1) {
            const std::string name = spelling(expression, i, Notation::Infix, {});
            spellings.insert(expression.arity(i) > 1 ? name + "(,)" : name);
        }
    }
    return !std::ranges::all_of(spellings, [&](const std::string& text) { return staysWholeInLetters(text, arities); });
}

std::string toPostfix(const Expression& expression)
{
    return write(expression, Notation::Postfix).text;
}

std::string toPrefix(const Expression& expression)
{
    return write(expression, Notation::Prefix).text;
}

std::string_view meaningOfStep(std::string_view rule)
{
    static const std::map<std::string_view, std::string_view> meanings{{"2I", "for an operand of the infix"},
                                                                       {"3I", "for an opening bracket"},
                                                                       {"3Ia", "for a comma"},
                                                                       {"4I", "for an operator of the infix"},
                                                                       {"5I", "for a closing bracket"},
                                                                       {"6I", "for the end of the infix"},
                                                                       {"2P", "for an operand of the postfix"},
                                                                       {"3P", "for an operator of the postfix"},
                                                                       {"5P", "for the end of the postfix"}};
    return meanings.contains(rule) ? meanings.at(rule) : "";
}

StackTrace tracePostfixToInfix(const Expression& expression, Parentheses style)
{
    constexpr std::size_t longestShown = 72;
    const Writing postfix = write(expression, Notation::Postfix);
    StackRecorder recorder(postfix.text);
    const WriteOptions options{style};
    InfixWriter writer(expression, options);
    writer.run([&](Index i, Rope::Text text) {
        for (Index k = 0; k < expression.arity(i); ++k) {
            recorder.pop();
        }
        recorder.push(writer.rope().opening(text, longestShown));
        const bool operand = expression.arity(i) == 0;
        const std::optional<int> rule = style == Parentheses::Minimal ? thesisRuleAt(expression, i) : std::nullopt;
        const std::string cited = rule ? " (Rule 2." + std::to_string(*rule) + ")" : "";
        recorder.step(operand ? "2P" : "3P",
                      operand ? "the operand " + inQuotes(expression.text(i)) + " goes on the stack"
                              : joiningSentence(expression, i, writer) + cited,
                      postfix.map.tokens[i], i + 1);
    });
    const std::uint32_t end = postfix.map.tokens.back().end;
    recorder.step("5P", "the input has ended, and the one text on the stack is the result", {end, end},
                  expression.size());
    return recorder.finish();
}

std::string toDot(const Expression& expression)
{
    std::string dot = "digraph expression {\n  ordering=out;\n  node [shape=box, style=rounded];\n";
    for (Index i = 0; i < expression.size(); ++i) {
        const std::string node = "  n" + std::to_string(i);
        dot.append(node).append(" [label=\"").append(expression.text(i)).append("\"];\n");
        for (const Index operand : expression.operandHeads(i)) {
            dot.append(node).append(" -> n").append(std::to_string(operand)).append(";\n");
        }
    }
    return dot + "}";
}

} // namespace grasp
