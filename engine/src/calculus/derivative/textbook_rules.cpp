#include "calculus/derivative/textbook_rules.h"

#include <grasp/calculus/simplify.h>
#include <grasp/expression/display.h>
#include <grasp/expression/reading.h>

#include <algorithm>
#include <ranges>

namespace grasp {
namespace {

using RuleKind = TextbookRule::Kind;

Expression variableNamed(std::string_view name)
{
    return ExpressionBuilder().variable(name).finish();
}

/// The derivative of a named function of u by u, which is its rule with the inner derivative left out.
Rule outerRuleOf(const Template& rule)
{
    const Expression& body = rule.rule.body;
    const std::vector<Index> parents = body.parents();
    ExpressionBuilder outer;
    for (Index i = 0; i < body.size(); ++i) {
        const Template::Role role = rule.slots[i].role;
        if (role == Template::Role::Operand) {
            outer.variable("u");
        } else if (role == Template::Role::Literal) {
            outer.element(body, i);
        } else if (parents[i] == i + 1 && body.op(i + 1) == Op::Multiply) {
            ++i;
        } else {
            outer.number("1");
        }
    }
    const Op function = rule.rule.pattern.op(rule.rule.pattern.head());
    const std::string_view name =
        function == Op::Sqrt || function == Op::Cbrt || function == Op::Abs || info(function).printedName == "log"
            ? info(function).name
            : info(function).printedName;
    return {"Derivative of " + std::string(name), ExpressionBuilder().variable("u").apply(function).finish(),
            outer.finish()};
}

/// The n of a part that is x, xⁿ or √x.
std::optional<Expression> exponentOfVariable(const Expression& part, const std::vector<bool>& varies, Index i)
{
    if (part.op(i) == Op::Variable) {
        return parse("1");
    }
    if (part.op(i) == Op::Sqrt && part.op(i - 1) == Op::Variable) {
        return parse("1/2");
    }
    if (part.op(i) == Op::Power && part.op(part.firstOperand(i)) == Op::Variable && !varies[i - 1]) {
        return part.subexpression(i - 1);
    }
    return std::nullopt;
}

} // namespace

std::vector<bool> linearSkeleton(const Expression& part, const std::vector<bool>& varies)
{
    const std::vector<Index> parents = part.parents();
    std::vector<bool> passes(part.size());
    for (const Index i : std::views::iota(Index{0}, part.size()) | std::views::reverse) {
        const Op op = part.op(i);
        const bool linear = op == Op::Add || op == Op::Subtract || op == Op::Negate ||
                            (op == Op::Multiply && varies[part.firstOperand(i)] != varies[i - 1]) ||
                            (op == Op::Divide && !varies[i - 1]);
        passes[i] = varies[i] && linear && (i == part.head() || passes[parents[i]]);
    }
    return passes;
}

TextbookRules::TextbookRules(const Expression& function, std::string variable, RuleBook& rules)
    : variable_(std::move(variable)), rules_(&rules)
{
    std::vector<std::string> taken = function.variables();
    taken.push_back(variable_);
    const auto choose = [&](const std::string& general, std::string_view candidates) {
        const auto* free = std::ranges::find_if(
            candidates, [&](char each) { return std::ranges::count(taken, std::string(1, each)) == 0; });
        taken.push_back(free == candidates.end() ? general + "_0" : std::string(1, *free));
        letters_[general] = variableNamed(taken.back());
    };
    choose("u", "upwz");
    choose("v", "vqwz");
    choose("c", "cab");
    choose("n", "nmr");
    choose("k", "kdb");
    letters_["U"] = variableNamed(letter("u") + '\'');
    letters_["V"] = variableNamed(letter("v") + '\'');
    letters_["x"] = variableNamed(variable_);
}

std::string TextbookRules::letter(std::string_view general) const
{
    return std::string(letters_.find(general)->second.text(0));
}

Expression TextbookRules::lettered(const Expression& general) const
{
    return arrangedForPrint(substitute(general, letters_));
}

Rule TextbookRules::stated(std::string name, std::string_view pattern, std::string_view body) const
{
    return {std::move(name), lettered(parse(pattern)), lettered(parse(body))};
}

bool TextbookRules::isVariable(const Expression& part) const
{
    return part.size() == 1 && part.text(0) == variable_;
}

TextbookRule TextbookRules::ruleFor(const Expression& part) const
{
    const std::vector<bool> varies = variesWith(part, variable_);
    const Index head = part.head();
    if (!varies[head]) {
        return {RuleKind::Trivial, stated("Constant rule", "c", "0"), "a constant does not change"};
    }
    if (isVariable(part)) {
        return {RuleKind::Trivial, stated("The variable", "x", "1"), "the variable’s own derivative is 1"};
    }
    if (linearSkeleton(part, varies)[head]) {
        return forLinearity(part, varies);
    }
    switch (part.op(head)) {
    case Op::Multiply:
        return fromTemplate(part, RuleBook::forOperator(Op::Multiply),
                            "differentiate one factor at a time, keep the other, and add");
    case Op::Divide: return forQuotient(part, varies);
    case Op::Power: return forPower(part, varies);
    default: return forFunction(part, varies);
    }
}

TextbookRule TextbookRules::forLinearity(const Expression& part, const std::vector<bool>& varies) const
{
    const std::vector<bool> passes = linearSkeleton(part, varies);
    bool hasSum = false;
    bool hasFactor = false;
    bool isLinear = true;
    for (Index i = 0; i < part.size(); ++i) {
        const bool sum = part.op(i) == Op::Add || part.op(i) == Op::Subtract;
        hasSum = hasSum || (passes[i] && sum);
        hasFactor = hasFactor || (passes[i] && !sum);
        isLinear = isLinear && (passes[i] || !varies[i] || part.op(i) == Op::Variable);
    }
    if (isLinear) {
        return {RuleKind::Linear, stated("Linear function", "k*x+c", "k"), "the derivative of a line is its slope"};
    }
    if (!hasSum) {
        return {RuleKind::Linearity, stated("Constant multiple rule", "c*u", "c*U"),
                "a constant factor stays as it is"};
    }
    if (hasFactor) {
        return {RuleKind::Linearity, stated("Sum and constant multiple rules", "c*u+v", "c*U+V"),
                "differentiate term by term, and keep the constant factors"};
    }
    const bool difference = part.op(part.head()) == Op::Subtract && !passes[part.firstOperand(part.head())];
    return {RuleKind::Linearity,
            difference ? stated("Difference rule", "u-v", "U-V") : stated("Sum rule", "u+v", "U+V"),
            "differentiate term by term"};
}

TextbookRule TextbookRules::forQuotient(const Expression& part, const std::vector<bool>& varies) const
{
    const Index top = part.firstOperand(part.head());
    const Index bottom = part.head() - 1;
    if (varies[top]) {
        return fromTemplate(part, RuleBook::forOperator(Op::Divide),
                            "the top’s derivative times the bottom, less the top times the bottom’s derivative, "
                            "over the bottom squared");
    }
    const Expression constant = part.subexpression(top);
    const bool isOne = constant == parse("1");
    if (const std::optional<Expression> exponent = exponentOfVariable(part, varies, bottom)) {
        const Expression negated = simplifyAsTyped(substitute(parse("-n"), {{"n", *exponent}}), part);
        const Expression power = substitute(parse("x^n"), {{"x", variableNamed(variable_)}, {"n", negated}});
        Rule statement = stated("Write it as a power", isOne ? "1/x^n" : "c/x^n", isOne ? "U" : "c*U");
        return {.kind = RuleKind::Compound,
                .statement = std::move(statement),
                .sentence = "to divide by a power is to multiply by the negative power",
                .result = lettered(parse(isOne ? "U" : "c*U")),
                .names = {{letter("u"), arrangedForPrint(power)}},
                .constants = {{letter("c"), constant}}};
    }
    return {.kind = RuleKind::Compound,
            .statement =
                isOne ? stated("Reciprocal rule", "1/v", "-V/v^2") : stated("Reciprocal rule", "c/v", "-c*V/v^2"),
            .sentence = "this is the quotient rule for a constant top",
            .names = {{letter("v"), part.subexpression(bottom)}},
            .constants = {{letter("c"), constant}}};
}

TextbookRule TextbookRules::forPower(const Expression& part, const std::vector<bool>& varies) const
{
    const Index head = part.head();
    const Expression base = part.subexpression(part.firstOperand(head));
    const Expression exponent = part.subexpression(head - 1);
    if (varies[part.firstOperand(head)] && varies[head - 1]) {
        TextbookRule rule = fromTemplate(part, RuleBook::forOperator(Op::Power),
                                         "take the logarithm, differentiate it, and multiply by the function");
        rule.statement.name = "Logarithmic differentiation";
        return rule;
    }
    if (base == parse("e")) {
        return chained({"Exponential rule", parse("e^u"), parse("e^u")}, exponent);
    }
    if (varies[head - 1]) {
        return chained({"Exponential rule", parse("c^u"), parse("c^u*ln(c)")}, exponent, {{letter("c"), base}});
    }
    const Expression lowered = simplifyAsTyped(substitute(parse("n-1"), {{"n", exponent}}), part);
    return chained({"Power rule", parse("u^n"), parse("n*u^(n-1)")}, base,
                   {{letter("n"), exponent}, {letter("k"), arrangedForPrint(lowered)}},
                   parse(lowered == parse("1") ? "n*u" : "n*u^k"));
}

TextbookRule TextbookRules::forFunction(const Expression& part, const std::vector<bool>& varies) const
{
    const Index head = part.head();
    const Op op = part.op(head);
    if (op == Op::Log && !varies[head - 1]) {
        return chained({"Derivative of log", parse("log(u,c)"), parse("1/(u*ln(c))")},
                       part.subexpression(part.firstOperand(head)), {{letter("c"), part.subexpression(head - 1)}});
    }
    if (op == Op::Ln && part.op(head - 1) == Op::Abs) {
        return chained({"Derivative of ln", parse("ln(abs(u))"), parse("1/u")}, part.subexpression(head - 2));
    }
    if (isNamedFunction(op) && part.arity(head) == 1) {
        return chained(outerRuleOf(RuleBook::forOperator(op)), part.subexpression(head - 1));
    }
    return fromTemplate(part, rules_->forElement(part, head, varies),
                        "each argument contributes through its own derivative");
}

TextbookRule TextbookRules::fromTemplate(const Expression& part, const Template& rule, std::string sentence) const
{
    const std::vector<Index> operands = part.operandHeads(part.head());
    TextbookRule chosen{RuleKind::Compound, rule.rule, std::move(sentence)};
    for (const Index operand : operands) {
        const std::size_t place = chosen.names.size();
        const std::string name =
            operands.size() > 2 ? letter("u") + std::to_string(place + 1) : letter(place == 0 ? "u" : "v");
        chosen.names.emplace_back(name, part.subexpression(operand));
    }
    ExpressionBuilder pattern;
    for (const auto& [name, meaning] : chosen.names) {
        pattern.variable(name);
    }
    chosen.statement.pattern = pattern.element(part, part.head()).finish();
    ExpressionBuilder body;
    for (Index i = 0; i < rule.rule.body.size(); ++i) {
        const auto [role, operand] = rule.slots[i];
        if (role == Template::Role::Literal) {
            body.element(rule.rule.body, i);
        } else {
            body.variable(chosen.names[operand].first + (role == Template::Role::Derivative ? "'" : ""));
        }
    }
    chosen.statement.body = arrangedForPrint(body.finish());
    return chosen;
}

TextbookRule TextbookRules::chained(Rule outer, const Expression& inner, Bindings constants,
                                    const std::optional<Expression>& result) const
{
    const bool direct = isVariable(inner);
    const auto completed = [&](const Expression& derivative) {
        return lettered(direct ? substitute(derivative, {{"u", parse("x")}})
                               : substitute(parse("d*U"), {{"d", derivative}}));
    };
    TextbookRule rule{.statement = {std::move(outer.name), lettered(outer.pattern), completed(outer.body)},
                      .sentence = "",
                      .result = completed(result.value_or(outer.body)),
                      .constants = std::move(constants)};
    if (direct) {
        rule.kind = RuleKind::Table;
        rule.statement.pattern = completed(outer.pattern);
        rule.sentence = result ? "bring the exponent down, and lower it by one" : "this is a standard derivative";
    } else {
        rule.kind = RuleKind::Compound;
        rule.statement.name = "Chain rule";
        rule.sentence = "differentiate the outer function, keep the inner one, and multiply by its derivative";
        rule.names = {{letter("u"), inner}};
    }
    return rule;
}

} // namespace grasp
