#include "calculus/derivative/rule_book.h"

#include "calculus/derivative/rule_body.h"
#include "core/text.h"

#include <grasp/core/limits.h>
#include <grasp/expression/display.h>
#include <grasp/expression/reading.h>
#include <grasp/expression/writing.h>

#include <algorithm>

namespace grasp {
namespace {

std::string capitalised(std::string_view name)
{
    std::string result(name);
    result[0] = result[0] >= 'a' && result[0] <= 'z' ? static_cast<char>(result[0] - 'a' + 'A') : result[0];
    return result;
}

std::string ruleName(Op op)
{
    switch (op) {
    case Op::Add: return "Sum rule";
    case Op::Subtract: return "Difference rule";
    case Op::Multiply: return "Product rule";
    case Op::Divide: return "Quotient rule";
    case Op::Power: return "General power rule";
    case Op::Negate: return "Sign rule";
    default: return std::string("Chain rule for ").append(info(op).name);
    }
}

/// The rows of the operator table that have a derivative, then the two special powers.
std::vector<Template> builtInTemplates()
{
    std::vector<Template> templates;
    for (const OperatorInfo& entry : operators()) {
        if (entry.derivative.empty()) {
            continue;
        }
        ExpressionBuilder pattern;
        pattern.variable("a");
        if (entry.arity == 2) {
            pattern.variable("b");
        }
        templates.emplace_back(Rule{ruleName(entry.op), pattern.apply(entry.op).finish(), parse(entry.derivative)});
    }
    templates.emplace_back(Rule{"Power rule", parse("a^b"), parse("b*a^(b-1)*A")});
    templates.emplace_back(Rule{"Exponential rule", parse("a^b"), parse("a^b*ln(a)*B")});
    return templates;
}

/// Where the general rule for an operator stands among the built-in templates.
std::size_t positionOfRule(Op op)
{
    static const std::vector<std::size_t> positions = [] {
        std::vector<std::size_t> result;
        std::size_t rules = 0;
        for (const OperatorInfo& entry : operators()) {
            result.push_back(rules);
            rules += entry.derivative.empty() ? 0 : 1;
        }
        return result;
    }();
    return positions[static_cast<std::size_t>(op)];
}

/// Mixed partials are taken as equal, so the positions are kept sorted and f'2'1 is f'1'2.
std::string formalDerivative(std::string_view name, Index position, Index arity)
{
    if (arity == 1) {
        return std::string(name) + '\'';
    }
    std::vector<std::string> positions{std::to_string(position + 1)};
    for (const std::string_view earlier : partsOf(name).partials) {
        positions.emplace_back(earlier);
    }
    std::ranges::sort(positions);
    std::string result(name.substr(0, name.find('\'')));
    result.append(partsOf(name).primes, '\'');
    for (const std::string& each : positions) {
        result.append("'").append(each);
    }
    return result;
}

Rule formalRule(std::string_view name, Index arity)
{
    requireWithin(static_cast<double>(arity) * arity, limits::elements, "the derivative", "element");
    const auto call = [arity](ExpressionBuilder& builder, std::string_view function) -> ExpressionBuilder& {
        for (Index k = 0; k < arity; ++k) {
            builder.variable('a' + std::to_string(k + 1));
        }
        return builder.call(function, arity);
    };
    ExpressionBuilder body;
    for (Index k = 0; k < arity; ++k) {
        call(body, formalDerivative(name, k, arity)).variable('A' + std::to_string(k + 1)).apply(Op::Multiply);
        if (k > 0) {
            body.apply(Op::Add);
        }
    }
    ExpressionBuilder pattern;
    return {std::string("Chain rule for ").append(name), call(pattern, name).finish(), body.finish()};
}

Expression readPattern(std::string_view text)
{
    const std::string_view name = trimmed(text.substr(0, text.find('(')));
    const Span whole = spanOf(trimmed(text), text);
    if (functionNamed(name)) {
        throwSyntax(inQuotes(name) + " has a built-in rule", spanOf(name, text));
    }
    const auto commas = static_cast<Index>(std::ranges::count(text, ','));
    const auto spelling = variableName(name);
    if (!spelling || text.find('(') == std::string_view::npos) {
        throwSyntax("a rule starts with a function and its parameters, such as sinc(a)", whole);
    }
    const Expression pattern = read(text, Notation::Infix, {{*spelling, commas + 1}}).expression;
    const std::vector<std::string> parameters = pattern.variables();
    const bool lowerCase = std::ranges::none_of(parameters, [](const std::string& p) { return p == capitalised(p); });
    if (pattern.op(pattern.head()) != Op::Call || parameters.size() != commas + 1 || pattern.size() != commas + 2 ||
        !lowerCase) {
        throwSyntax("the parameters must be different names that start with a small letter", whole);
    }
    return pattern;
}

void checkBody(const Template& rule, const Reading& body)
{
    for (Index i = 0; i < body.expression.size(); ++i) {
        if (body.expression.op(i) == Op::Variable && rule.slots[i].role == Template::Role::Literal) {
            throwSyntax(inQuotes(body.expression.text(i)) + " is neither a parameter nor, capitalised, its derivative",
                        body.map.tokens[i]);
        }
    }
    if (body.expression != Expression() &&
        std::ranges::find(rule.slots, Template::Role::Derivative, &Template::Slot::role) == rule.slots.end()) {
        throwSyntax("the rule leaves out the inner derivative; multiply by " + capitalised(rule.rule.pattern.text(0)),
                    body.map.extents.back());
    }
}

std::vector<Rule> rulesOf(std::span<const Template> templates)
{
    std::vector<Rule> rules(templates.size());
    std::ranges::transform(templates, rules.begin(), &Template::rule);
    return rules;
}

} // namespace

Template::Template(Rule source)
    : rule(std::move(source)), slots(rule.body.size()), prefixOrder(grasp::prefixOrder(rule.body))
{
    std::map<std::string, Slot, std::less<>> placeholders;
    for (Index k = 0; k < rule.pattern.head(); ++k) {
        placeholders[std::string(rule.pattern.text(k))] = {Role::Operand, k};
        placeholders[capitalised(rule.pattern.text(k))] = {Role::Derivative, k};
    }
    for (Index i = 0; i < rule.body.size(); ++i) {
        if (const auto found = placeholders.find(rule.body.text(i));
            found != placeholders.end() && rule.body.op(i) == Op::Variable) {
            slots[i] = found->second;
        }
    }
}

RuleSet::RuleSet() = default;

RuleSet RuleSet::read(std::string_view text)
{
    struct Line {
        Expression pattern;
        std::string_view body;
    };
    // Patterns come first, so that a body may call a function that is defined further down.
    std::vector<Line> lines;
    Arities arities;
    for (const std::string_view line : linesOfCode(text)) {
        const std::size_t equals = line.find('=');
        if (equals == std::string_view::npos) {
            throwSyntax("a rule has the form f(a) = derivative", spanOf(line, text));
        }
        const Expression pattern =
            withOffset(spanOf(line, text).begin, [&] { return readPattern(line.substr(0, equals)); });
        if (!arities.emplace(pattern.text(pattern.head()), pattern.head()).second) {
            throwSyntax(inQuotes(pattern.text(pattern.head())) + " already has a rule", spanOf(line, text));
        }
        lines.push_back({pattern, line.substr(equals + 1)});
    }
    auto user = std::make_shared<UserRules>();
    for (const Line& line : lines) {
        withOffset(spanOf(line.body, text).begin, [&] {
            const Reading body = readRuleBody(line.body, line.pattern, arities);
            const std::string name = std::string("Your rule for ").append(line.pattern.text(line.pattern.head()));
            checkBody(user->templates.emplace_back(Rule{name, line.pattern, body.expression}), body);
        });
    }
    RuleSet rules;
    rules.user_ = std::move(user);
    return rules;
}

std::vector<Rule> RuleSet::builtInRules()
{
    std::vector<Rule> rules = rulesOf(RuleBook::builtIn());
    const auto generalPower = static_cast<std::ptrdiff_t>(positionOfRule(Op::Power));
    std::rotate(rules.begin() + generalPower, rules.end() - 2, rules.end());
    return rules;
}

std::vector<Rule> RuleSet::userRules() const
{
    return user_ ? rulesOf(user_->templates) : std::vector<Rule>();
}

Arities RuleSet::arities() const
{
    Arities result;
    for (const Rule& rule : userRules()) {
        result.emplace(rule.pattern.text(rule.pattern.head()), rule.pattern.head());
    }
    return result;
}

std::span<const Template> RuleBook::builtIn()
{
    static const std::vector<Template> templates = builtInTemplates();
    return templates;
}

const Template& RuleBook::forOperator(Op op, bool firstVaries, bool secondVaries)
{
    if (op == Op::Power && !(firstVaries && secondVaries)) {
        return builtIn().last(2)[secondVaries ? 1 : 0];
    }
    return builtIn()[positionOfRule(op)];
}

const Template& RuleBook::forCall(std::string_view name, Index arity)
{
    for (const Template& own : rules_.user_ ? std::span(rules_.user_->templates) : std::span<const Template>()) {
        const Expression& pattern = own.rule.pattern;
        if (pattern.text(pattern.head()) == name) {
            if (pattern.head() != arity) {
                throw Error(ErrorKind::Domain,
                            "the rule for " + inQuotes(name) + " takes " + counted(pattern.head(), "argument"));
            }
            return own;
        }
    }
    const std::pair key(std::string(name), arity);
    const auto known = formal_.find(key);
    return known != formal_.end() ? known->second : formal_.emplace(key, formalRule(name, arity)).first->second;
}

const Template& RuleBook::forElement(const Expression& expression, Index i, const std::vector<bool>& varies)
{
    return expression.op(i) == Op::Call
               ? forCall(expression.text(i), expression.arity(i))
               : forOperator(expression.op(i), varies[expression.firstOperand(i)], varies[i - 1]);
}

std::vector<bool> variesWith(const Expression& expression, std::string_view variable)
{
    std::vector<bool> varies(expression.size());
    std::optional<Index> latest;
    for (Index i = 0; i < expression.size(); ++i) {
        if (expression.op(i) == Op::Variable && expression.text(i) == variable) {
            latest = i;
        }
        varies[i] = latest && *latest >= expression.leftBound(i);
    }
    return varies;
}

} // namespace grasp
