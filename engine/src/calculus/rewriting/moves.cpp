#include <grasp/calculus/derivative.h>
#include <grasp/calculus/evaluate.h>
#include <grasp/calculus/rewriting.h>
#include <grasp/calculus/simplify.h>
#include <grasp/expression/display.h>
#include <grasp/expression/writing.h>

#include <algorithm>
#include <array>
#include <ranges>

namespace grasp {
namespace {

/// The letters of a pattern stand for any parts. Both sides are equal wherever both are defined.
struct NamedRule {
    Move::Kind kind;
    std::string_view name;
    std::string_view from;
    std::string_view to;
    bool reversible = false;
};

constexpr Move::Kind swapping = Move::Kind::Swap;
constexpr Move::Kind regrouping = Move::Kind::Regrouping;
constexpr Move::Kind identity = Move::Kind::Identity;

constexpr auto namedRules = std::to_array<NamedRule>({
    {swapping, "Swap the terms", "-a+b", "b-a"},
    {swapping, "Swap the terms", "a+b", "b+a"},
    {swapping, "Swap the terms", "a-b", "-b+a"},
    {swapping, "Swap the factors", "a*b", "b*a"},
    {regrouping, "Regroup", "(a+b)+c", "a+(b+c)", true},
    {regrouping, "Regroup", "(a+b)-c", "a+(b-c)", true},
    {regrouping, "Regroup", "(a-b)+c", "a-(b-c)", true},
    {regrouping, "Regroup", "(a-b)-c", "a-(b+c)", true},
    {regrouping, "Regroup", "(a*b)*c", "a*(b*c)", true},
    {regrouping, "Regroup", "(a*b)/c", "a*(b/c)", true},
    {regrouping, "Regroup", "(a/b)*c", "a/(b/c)", true},
    {regrouping, "Regroup", "(a/b)/c", "a/(b*c)", true},
    {identity, "Distributive law", "a*(b+c)", "a*b+a*c", true},
    {identity, "Distributive law", "a*(b-c)", "a*b-a*c", true},
    {identity, "Distributive law", "(a+b)*c", "a*c+b*c", true},
    {identity, "Distributive law", "(a-b)*c", "a*c-b*c", true},
    {identity, "Term by term", "(a+b)/c", "a/c+b/c", true},
    {identity, "Term by term", "(a-b)/c", "a/c-b/c", true},
    {identity, "Cancel", "(a*b)/a", "b"},
    {identity, "Cancel", "(a*b)/b", "a"},
    {identity, "Binomial formula", "(a+b)^2", "a^2+2*a*b+b^2", true},
    {identity, "Binomial formula", "(a-b)^2", "a^2-2*a*b+b^2", true},
    {identity, "Difference of squares", "a^2-b^2", "(a-b)*(a+b)", true},
    {identity, "Difference of squares", "(a+b)*(a-b)", "a^2-b^2"},
    {identity, "Sum of exponents", "a^b*a^c", "a^(b+c)", true},
    {identity, "Sum of exponents", "exp(a)*exp(b)", "exp(a+b)", true},
    {identity, "Difference of exponents", "a^b/a^c", "a^(b-c)", true},
    {identity, "Power of a product", "(a*b)^c", "a^c*b^c", true},
    {identity, "Power of a quotient", "(a/b)^c", "a^c/b^c", true},
    {identity, "Root as a power", "sqrt(a)", "a^(1/2)", true},
    {identity, "Root of a square", "sqrt(a^2)", "abs(a)"},
    {identity, "Root of a product", "sqrt(a*b)", "sqrt(a)*sqrt(b)", true},
    {identity, "Logarithm of a product", "ln(a*b)", "ln(a)+ln(b)", true},
    {identity, "Logarithm of a quotient", "ln(a/b)", "ln(a)-ln(b)", true},
    {identity, "Logarithm of a power", "ln(a^b)", "b*ln(a)", true},
    {identity, "Change of base", "log(a,b)", "ln(a)/ln(b)", true},
    {identity, "Pythagoras", "sin(a)^2+cos(a)^2", "1"},
    {identity, "Pythagoras", "cos(a)^2+sin(a)^2", "1"},
    {identity, "Pythagoras", "sin(a)^2", "1-cos(a)^2", true},
    {identity, "Pythagoras", "cos(a)^2", "1-sin(a)^2", true},
    {identity, "Pythagoras", "sec(a)^2", "1+tan(a)^2", true},
    {identity, "Double angle", "sin(2*a)", "2*sin(a)*cos(a)", true},
    {identity, "Double angle", "cos(2*a)", "cos(a)^2-sin(a)^2", true},
    {identity, "Lower the power", "sin(a)^2", "(1-cos(2*a))/2"},
    {identity, "Lower the power", "cos(a)^2", "(1+cos(2*a))/2"},
    {identity, "Sum of angles", "sin(a+b)", "sin(a)*cos(b)+cos(a)*sin(b)", true},
    {identity, "Sum of angles", "cos(a+b)", "cos(a)*cos(b)-sin(a)*sin(b)", true},
    {identity, "Difference of angles", "sin(a-b)", "sin(a)*cos(b)-cos(a)*sin(b)", true},
    {identity, "Difference of angles", "cos(a-b)", "cos(a)*cos(b)+sin(a)*sin(b)", true},
    {identity, "Definition", "tan(a)", "sin(a)/cos(a)", true},
    {identity, "Definition", "cot(a)", "cos(a)/sin(a)", true},
    {identity, "Definition", "sec(a)", "1/cos(a)", true},
    {identity, "Definition", "csc(a)", "1/sin(a)", true},
    {identity, "Definition", "sinh(a)", "(exp(a)-exp(-a))/2"},
    {identity, "Definition", "cosh(a)", "(exp(a)+exp(-a))/2"},
    {identity, "Definition", "tanh(a)", "sinh(a)/cosh(a)", true},
});

/// Both arrays are read from the right, where a letter of the pattern takes a whole slice.
std::optional<Bindings> matchOf(const Expression& pattern, const Expression& part)
{
    Bindings letters;
    Index end = part.size();
    for (Index after = pattern.size(); after > 0; --after) {
        const Index p = after - 1;
        const Index i = end - 1;
        if (pattern.op(p) == Op::Variable) {
            const Expression slice = part.subexpression(i);
            if (letters.emplace(pattern.text(p), slice).first->second != slice) {
                return std::nullopt;
            }
            end = part.leftBound(i);
        } else if (pattern.op(p) == part.op(i) && pattern.text(p) == part.text(i)) {
            end = i;
        } else {
            return std::nullopt;
        }
    }
    return letters;
}

std::vector<Move> movesByRule(const Expression& part)
{
    static const auto sides = [] {
        std::array<std::pair<Expression, Expression>, namedRules.size()> parsed;
        std::ranges::transform(namedRules, parsed.begin(),
                               [](const NamedRule& rule) { return std::pair(parse(rule.from), parse(rule.to)); });
        return parsed;
    }();
    std::vector<Move> moves;
    for (std::size_t k = 0; k < namedRules.size(); ++k) {
        const NamedRule& rule = namedRules[k];
        const auto& [from, to] = sides[k];
        const bool swapsAgain = rule.kind == swapping && !moves.empty();
        if (const auto letters = swapsAgain ? std::nullopt : matchOf(from, part)) {
            moves.push_back({rule.kind, std::string(rule.name), substitute(to, *letters)});
        }
        if (const auto letters = rule.reversible ? matchOf(to, part) : std::nullopt) {
            moves.push_back({rule.kind, std::string(rule.name), substitute(from, *letters)});
        }
    }
    return moves;
}

bool hasQuotient(const Expression& part)
{
    for (Index i = 0; i < part.size(); ++i) {
        if (part.op(i) == Op::Divide) {
            return true;
        }
    }
    return false;
}

std::string valuesInWords(const Bindings& values)
{
    std::string text;
    for (const auto& [name, value] : values) {
        text += (text.empty() ? "" : ", ") + name + " = " + toInfix(value);
    }
    return text;
}

} // namespace

Expression withPartReplaced(const Expression& expression, Index head, const Expression& replacement)
{
    ExpressionBuilder builder;
    for (Index i = 0; i < expression.size(); ++i) {
        if (i == head) {
            builder.append(replacement);
        } else if (i < expression.leftBound(head) || i > head) {
            builder.element(expression, i);
        }
    }
    return builder.finish();
}

std::optional<Move> swapOf(const Expression& part)
{
    const std::vector<Move> moves = movesByRule(part);
    return !moves.empty() && moves.front().kind == swapping ? std::optional(moves.front()) : std::nullopt;
}

std::optional<std::pair<Index, Move>> swapBetween(const Expression& expression, Index one, Index other)
{
    const auto [earlier, later] = std::minmax(one, other);
    Index head = later;
    while (expression.leftBound(head) > earlier) {
        ++head;
    }
    const std::optional<Move> swap = head == later ? std::nullopt : swapOf(expression.subexpression(head));
    return swap ? std::optional(std::pair(head, *swap)) : std::nullopt;
}

std::vector<Chord> chordsOf(const Expression& expression)
{
    std::vector<Index> heads;
    for (Index end = expression.size(); end > 0;) {
        const Index head = end - 1;
        heads.push_back(head);
        end = isBinary(expression.op(head)) ? head : expression.leftBound(head);
    }
    std::vector<Chord> chords;
    std::vector<Index> starts;
    Index sides = 0;
    for (const Index head : heads | std::views::reverse) {
        if (isBinary(expression.op(head))) {
            starts.pop_back();
        } else {
            starts.push_back(sides);
            ++sides;
        }
        chords.push_back({head, starts.back(), sides});
    }
    return chords;
}

std::vector<Move> movesFor(const Expression& part, const Bindings& values, const JobControl& control)
{
    constexpr Index longestResult = 2'000;
    std::vector<Move> moves;
    const std::optional<Move> swap = swapOf(part);
    const auto offer = [&](Move::Kind kind, const std::string& name, const std::function<Expression()>& make) {
        try {
            Expression result = make();
            // A computation that only moves brackets has done nothing.
            const auto looksLike = [&](const Expression& other) {
                return kind == regrouping ? other == result
                                          : toInfix(arrangedForPrint(other)) == toInfix(arrangedForPrint(result));
            };
            const auto repeats = [&](const Move& move) { return move.keepsValue() && looksLike(move.replacement); };
            const Move move{kind, name, result};
            const bool onlySwaps = kind == Move::Kind::Computation && swap && looksLike(swap->replacement);
            if (result.size() <= longestResult && !onlySwaps &&
                (!move.keepsValue() || (!looksLike(part) && std::ranges::none_of(moves, repeats)))) {
                moves.push_back(move);
            }
        } catch (const Error&) {
            control.poll();
        }
    };
    const std::vector<Move> ruled = movesByRule(part);
    const auto offerRuled = [&](bool ofIdentities) {
        for (const Move& move : ruled) {
            if ((move.kind == identity) == ofIdentities) {
                offer(move.kind, move.name, [&] { return move.replacement; });
            }
        }
    };
    using enum Move::Kind;
    const std::vector<std::string> variables = part.variables();
    offerRuled(true);
    if (variables.empty()) {
        offer(Computation, "Evaluate", [&] { return evaluateExactly(part, {}, control); });
    }
    offer(Computation, "Simplify", [&] { return simplifyAsTyped(part, part, control); });
    offer(Computation, "Expand", [&] { return expand(part, control); });
    offer(Computation, "Factor", [&] { return factor(part); });
    if (hasQuotient(part)) {
        offer(Computation, "One denominator", [&] { return overOneDenominator(part); });
    }
    offerRuled(false);
    if (const Bindings own = bindingsFor(part, values); !own.empty()) {
        offer(Substitution, "Put " + valuesInWords(own), [&] { return substitute(part, own); });
    }
    for (const std::string& variable : std::span(variables).first(std::min<std::size_t>(variables.size(), 3))) {
        offer(Differentiation, "Differentiate by " + variable,
              [&] { return differentiate(part, {&variable, 1}, 1, {.control = control}).result; });
    }
    return moves;
}

} // namespace grasp
