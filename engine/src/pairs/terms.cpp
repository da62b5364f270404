#include "core/text.h"
#include "expression/reading/readers.h"
#include "expression/scanner.h"
#include "pairs/pair_store.h"

#include <grasp/core/limits.h>
#include <grasp/expression/writing.h>

#include <algorithm>
#include <ranges>

namespace grasp {

namespace {

bool isCapital(char32_t c)
{
    return c >= 'A' && c <= 'Z';
}

bool isWord(std::string_view text)
{
    return !text.empty() && std::ranges::all_of(text, isCapital);
}

/// Applies a word's letters, the last one first, to the operand that the builder ends with.
void applyWord(ExpressionBuilder& builder, std::string_view word, Span span, const PairFunctions& functions)
{
    for (const std::size_t k : std::views::iota(std::size_t{0}, word.size()) | std::views::reverse) {
        if (isCapital(word[k]) && !functions.knows(word[k])) {
            const auto at = static_cast<std::uint32_t>(span.begin + k);
            throwSyntax("there is no function " + std::string(1, word[k]), {at, at + 1});
        }
        if (isCapital(word[k])) {
            builder.call(word.substr(k, 1), 1);
        }
    }
}

void addOperand(ExpressionBuilder& builder, std::string_view name, Span span)
{
    if (functionNamed(name)) {
        throwSyntax("a postfix term cannot hold the function " + inQuotes(name), span);
    }
    if (isDigit(static_cast<unsigned char>(name.front()))) {
        builder.number(name);
    } else {
        builder.variable(name);
    }
}

/// Without blanks each character is an element, and with them a name may be longer.
Expression readPostfixTerm(std::string_view text, const PairFunctions& functions)
{
    const bool spaced = trimmed(text).find(' ') != std::string_view::npos;
    ExpressionBuilder builder;
    Scanner scanner(text);
    scanner.skipBlanks();
    while (!scanner.atEnd()) {
        const std::uint32_t begin = scanner.position();
        const char32_t c = scanner.next();
        const Index arity = c == '>' || c == U'⟩' ? 2 : static_cast<Index>(isCapital(c));
        if (arity > builder.pending()) {
            throwSyntax(inQuotes(scanner.textFrom(begin)) + " needs " + counted(arity, "term") + " before it",
                        scanner.spanFrom(begin));
        }
        if (arity == 2) {
            builder.call(">", 2);
        } else if (arity == 1) {
            applyWord(builder, scanner.textFrom(begin), scanner.spanFrom(begin), functions);
        } else if (isAlphanumeric(c)) {
            scanner.takeWhile([&](char32_t next) {
                return spaced && (isDigit(next) || (isLetter(c) && isLetter(next) && !isCapital(next)));
            });
            addOperand(builder, scanner.textFrom(begin), scanner.spanFrom(begin));
        } else {
            throwSyntax(inQuotes(scanner.textFrom(begin)) + " has no place in a postfix term; is a “<” missing?",
                        scanner.spanFrom(begin));
        }
        scanner.skipBlanks();
    }
    if (builder.pending() != 1) {
        throwSyntax(counted(builder.pending(), "term") + " are left, with no > to pair them", spanOf(text, text));
    }
    return builder.finish();
}

Expression readInfixTerm(std::string_view text, const PairFunctions& functions)
{
    const Reading reading = readInfix(text, {.names = Names::Words}, Dialect::Pairs);
    const Expression& source = reading.expression;
    ExpressionBuilder builder;
    for (Index i = 0; i < source.size(); ++i) {
        const Span span = reading.map.tokens[i];
        if (source.op(i) == Op::Call && !isPair(source, i)) {
            if (!isWord(source.text(i)) || source.arity(i) != 1) {
                throwSyntax(isWord(source.text(i)) ? "a function takes one argument; put two into a pair, as <a,b>"
                                                   : "functions are named by capital letters",
                            span);
            }
            applyWord(builder, source.text(i), span, functions);
        } else if (source.op(i) == Op::Variable && std::ranges::any_of(source.text(i), isCapital)) {
            throwSyntax("capital letters are functions, whose argument follows in brackets", span);
        } else {
            builder.element(source, i);
        }
    }
    return builder.finish();
}

/// A definition's body in normal form. Every use of the function goes through all of it, so it must stay short.
Expression writtenOut(const Expression& body, const PairFunctions& functions)
{
    double work = 0;
    for (Index i = 0; i < body.size(); ++i) {
        if (const auto used = functions.bodies().find(body.text(i)[0]); used != functions.bodies().end()) {
            work += used->second.size();
        }
    }
    requireWithin(work, limits::termParts, "the work", "term");
    PairStore store(functions);
    const PairStore::Id normalForm = store.reduce(body);
    requireWithin(store[normalForm].length, limits::elements, "the normal form", "element");
    return store.toExpression(normalForm);
}

/// Pairs are written as calls first, and their brackets are then changed where the writer's map says they are.
std::string withAngles(const Expression& term, std::string_view open, std::string_view close)
{
    const Writing writing = write(term, Notation::Infix, {.marksCalls = false});
    std::vector<std::pair<Span, std::string_view>> changes;
    for (Index i = 0; i < term.size(); ++i) {
        if (const Span extent = writing.map.extents[i]; isPair(term, i)) {
            changes.insert(changes.end(),
                           {{{extent.begin, extent.begin + 2}, open}, {{extent.end - 1, extent.end}, close}});
        }
    }
    std::ranges::sort(changes, {}, [](const auto& change) { return change.first.begin; });
    std::string text;
    std::uint32_t copied = 0;
    for (const auto& [span, spelling] : changes) {
        text.append(writing.text, copied, span.begin - copied).append(spelling);
        copied = span.end;
    }
    return text.append(writing.text, copied);
}

} // namespace

bool isPair(const Expression& term, Index i)
{
    return term.op(i) == Op::Call && term.text(i) == ">";
}

PairFunctions::PairFunctions()
{
    constexpr auto builtIn = std::to_array<std::pair<char, std::string_view>>({{'I', "x"},
                                                                               {'S', "xRxL>"},
                                                                               {'B', "xLxRL>xRR>"},
                                                                               {'M', "xLLxR>"},
                                                                               {'D', "xx>"},
                                                                               {'T', "xLRxLL>xR>"},
                                                                               {'C', "xLLxLRL>xLRR>xR>"},
                                                                               {'E', "xLxL>xR>"},
                                                                               {'A', "xLLxLRxR>>"},
                                                                               {'Q', "xLLLxLLRxLR>>xR>"}});
    for (const auto& [letter, body] : builtIn) {
        bodies_.emplace(letter, readPostfixTerm(body, *this));
    }
}

void PairFunctions::define(std::string_view text)
{
    for (const std::string_view line : linesOfCode(text)) {
        const std::size_t equals = line.find('=');
        const std::string_view head = trimmed(line.substr(0, equals));
        if (equals == std::string_view::npos || head.size() != 4 || !isCapital(head[0]) || head.substr(1) != "(x)") {
            throwSyntax("a definition has the form W(x) = <R(x),x>, with one capital letter", spanOf(line, text));
        }
        if (knows(head[0])) {
            throwSyntax("the function " + std::string(1, head[0]) + " is already defined",
                        spanOf(head.substr(0, 1), text));
        }
        const std::string_view source = line.substr(equals + 1);
        const Expression body = withOffset(spanOf(source, text).begin, [&] { return readTerm(source, *this); });
        for (Index i = 0; i < body.size(); ++i) {
            if (body.op(i) != Op::Call && body.text(i) != "x") {
                throwSyntax("a definition can hold only x, pairs and functions, not " + inQuotes(body.text(i)),
                            spanOf(trimmed(source), text));
            }
        }
        try {
            bodies_.emplace(head[0], writtenOut(body, *this));
        } catch (const Error& error) {
            throw Error(error.kind(), "in the definition of " + std::string(1, head[0]) + ", " + error.what(),
                        {.span = spanOf(line, text)});
        }
    }
}

Expression readTerm(std::string_view text, const PairFunctions& functions)
{
    const std::string_view core = trimmed(text);
    if (!core.empty() && std::ranges::all_of(core, [](char c) { return isCapital(c) || c == ' '; })) {
        ExpressionBuilder builder;
        applyWord(builder.variable("x"), core, spanOf(core, text), functions);
        return builder.finish();
    }
    const bool bracketed = core.find_first_of("<([") != std::string_view::npos ||
                           core.find("⟨") != std::string_view::npos || core.find('\\') != std::string_view::npos;
    const bool postfix =
        !core.empty() && !bracketed && (core.ends_with('>') || core.ends_with("⟩") || isCapital(core.back()));
    return postfix ? readPostfixTerm(text, functions) : readInfixTerm(text, functions);
}

std::string termToInfix(const Expression& term)
{
    return withAngles(term, "<", ">");
}

std::string termToLatex(const Expression& term)
{
    return withAngles(term, "\\langle ", "\\rangle ");
}

std::string termToPostfix(const Expression& term)
{
    return write(term, Notation::Postfix, {.marksCalls = false}).text;
}

} // namespace grasp
