#include "scene/live/chart.h"
#include "scene/parts/compose.h"
#include "scene/parts/math.h"
#include "scene/parts/strip.h"
#include "scene/parts/table.h"
#include "scene/typeset/expression_layout.h"
#include "scene/typeset/strings.h"
#include "sheets/derivative/derivative.h"

#include <grasp/expression/writing.h>

#include <ranges>

namespace grasp::ui {

namespace {

/// d²/dx², or with ∂ where there are several variables.
Formula operatorSymbol(const Derivation& derivation)
{
    const std::vector<std::string>& variables = derivation.variables;
    const bool several = std::ranges::count(variables, variables[0]) != std::ssize(variables);
    const Formula d =
        several || derivation.function().variables().size() > 1 ? Formula::label(u"∂") : Formula::text(u"d");
    const auto raised = [](Formula base, std::size_t power) {
        return power == 1 ? base : base.addSuperscript(Formula::text(QString::number(power)));
    };
    const std::size_t total = derivation.order * variables.size();
    if (!several) {
        return Formula::fraction(raised(d, total), d + raised(typesetName(variables[0]), total));
    }
    Formula below;
    for (const std::string& variable : variables | std::views::reverse) {
        below += Formula::space(below.isEmpty() ? 0 : 0.15) + d + raised(typesetName(variable), derivation.order);
    }
    return Formula::fraction(raised(d, total), below);
}

Formula leftSideOf(const Derivation& derivation)
{
    const Expression& function = derivation.function();
    const Op head = function.op(function.head());
    const bool bare = isFunction(head) || isOperand(head) || head == Op::Divide || head == Op::Power;
    return operatorSymbol(derivation) + Formula::space(0.17) +
           (bare ? printed(function) : Formula::fenced(printed(function))) + Formula::label(u"=");
}

Tint tintOfCell(StripCell::Kind kind)
{
    switch (kind) {
    case StripCell::Kind::Fresh: return Tint::of(1);
    case StripCell::Kind::Mark: return Tint::head();
    case StripCell::Kind::Settled: break;
    }
    return {};
}

Scene ruleOf(const DerivativeStep& step, DerivativeMethod method)
{
    if (!step.part) {
        const QString legend = tr("D marks what is still to be differentiated.");
        return scene::remark(
            method == DerivativeMethod::Molnar ? legend + '\n' + tr("I p says to copy the next p elements.") : legend);
    }
    return scene::math(primedEquation(asWritten(*step.part), asWritten(*step.derivative)))
        .scaled(0.75, 2)
        .named(tr("Step"));
}

Frame derivativeFrame(const Derivation& derivation, std::size_t index)
{
    const Derivative& derivative = derivation.derivative;
    const DerivativeStep& step = derivative.steps[index];
    const Highlight lit = step.element ? Highlight::ofPart(*step.input, *step.element) : Highlight();
    const Scene rule = ruleOf(step, derivation.method);
    std::vector<scene::Item> items{
        {scene::row({{scene::math(asWritten(*step.input)).lit(lit).scaled(0.75, 2), 2}, {rule, 3}}), 5}};

    const bool postfix = derivation.method == DerivativeMethod::Postfix;
    if (postfix) {
        const Scene array = scene::strip(scene::itemsOf(*step.input), scene::Overflow::Elide, step.element.value_or(0));
        items.emplace_back(scene::heading(tr("Input array")));
        items.emplace_back(scene::withHeight(44, array.lit(lit).aligned(Qt::AlignLeft | Qt::AlignTop)));
    }
    std::vector<scene::StripItem> cells;
    cells.reserve(step.strip.size());
    for (const auto& [text, kind] : step.strip) {
        cells.push_back({toQt(text), tintOfCell(kind)});
    }
    const Scene working = scene::strip(std::move(cells), scene::Overflow::Wrap).aligned(Qt::AlignLeft | Qt::AlignTop);
    items.emplace_back(scene::heading(postfix ? tr("Output array") : tr("Prefix string")));
    items.emplace_back(working, 4);
    const bool cutShort = !derivative.stepsComplete && index + 1 == derivative.steps.size();
    const QString sentence =
        asSentence(step.sentence) + (cutShort ? tr(" Later steps are too long to show.") : QString());
    const Scene brief = scene::column({scene::source(working.toText()), step.part ? rule : Scene()});
    return {scene::column(std::move(items)), toQt(step.title), sentence, {}, brief};
}

void addBar(Chart& chart, const QString& name, std::optional<std::size_t> value)
{
    chart.series.resize(1);
    chart.categories += name;
    chart.series[0].values.push_back(static_cast<double>(value.value_or(0)));
    chart.series[0].captions += value ? groupedDigits(*value) : tr("too long");
}

} // namespace

Formula primedEquation(const Formula& part, const Formula& derivative)
{
    return Formula::fenced(part).addPrimes(1) + Formula::label(u"=") + derivative;
}

Frames askedPanel(const QString& input, const QString& rules)
{
    return scene::source(input + '\n' + rules);
}

Frames questionPanel(const Shared<Derivation>& derivation)
{
    return scene::math(leftSideOf(*derivation) + Formula::text(u"?")).scaled(0.8, 2);
}

Frames derivativePanel(const Shared<Derivation>& derivation, bool besideRaw)
{
    const Formula left = leftSideOf(*derivation);
    const auto after = [&](const Formula& prefix) {
        const Scene shown = scene::result(prefix, derivation->simplified, {derivation, &derivation->simplifiedInfix});
        return canTypeset(derivation->simplified) ? shown.scaled(0.8, 2) : shown;
    };
    const Scene whole = after(left);
    return Frame{.scene = besideRaw ? after({}) : whole, .brief = whole};
}

Frames rawPanel(const Shared<Derivation>& derivation, const JobControl& control)
{
    // The automatic method simplifies as it goes, so the raw form beside it is that of the templates.
    const DerivativeMethod method =
        derivation->method == DerivativeMethod::Auto ? DerivativeMethod::Template : derivation->method;
    const Expression raw = derivation->by(method, control).result;
    const Scene shown =
        canTypeset(raw) ? scene::math(typeset(raw))
                        : scene::result({}, raw, std::make_shared<const std::string>(toInfix(raw, Parentheses::Exact)));
    const QString title = tr("Raw, by the %1 method").arg(choiceOf(derivativeMethodChoices(), method).name);
    return scene::column({scene::heading(title), {shown.named(tr("Raw form")), 1}});
}

Frames derivativeStepsPanel(const Shared<Derivation>& derivation)
{
    if (derivation->derivative.steps.empty()) {
        throw Error(ErrorKind::Limit, "the function is too long to show its steps");
    }
    if (derivation->method == DerivativeMethod::Auto) {
        return workedPanel(derivation);
    }
    return {derivation->derivative.steps.size(),
            [derivation](std::size_t index, const JobControl&) { return derivativeFrame(*derivation, index); }};
}

Frames molnarPanel(const Shared<Derivation>& derivation)
{
    std::vector<Scene> lines;
    for (const std::string& cycle :
         cyclesAsMolnarWrites(derivation->function(), derivation->variables[0], derivation->method)) {
        const QString title = lines.empty() ? tr("Start") : tr("Cycle %1").arg(lines.size());
        lines.push_back(scene::titled(title, scene::paragraph({scene::Run::code(toQt(cycle))})));
    }
    return scene::lineByLine(
        lines, scene::remark(tr("The last operand comes first, and ÷ is a sign. Brackets hold what is yet "
                                "to be read, and I, p says to copy the next p elements."),
                             Qt::AlignLeft));
}

Frames tangentPanel(const Shared<Derivation>& derivation, const PlotChoices& choices, const JobControl& control)
{
    const Expression& function = derivation->function();
    const std::string& variable = derivation->variables[0];
    const bool first = derivation->order == 1 && derivation->variables.size() == 1;
    const Expression slope =
        first ? derivation->simplified
              : differentiate(function, {&variable, 1}, 1, {.rules = derivation->rules, .control = control}).result;
    FunctionPlot content{{}, variable, slope};
    content.functions.push_back({tr("function"), function});
    content.functions.push_back({tr("derivative"), restrictedToDomainOf(function, derivation->simplified)});
    return functionPlot(content, choices, tr("Plot"), control);
}

Frames comparePanel(const Shared<Derivation>& derivation, const JobControl& control)
{
    Chart lengths;
    Chart cycles{.firstInk = 1};
    for (const auto& [method, key, name] : derivativeMethodChoices()) {
        std::optional<Derivative> derivative;
        try {
            derivative = derivation->by(method, control);
        } catch (const Error& error) {
            if (error.kind() != ErrorKind::Limit) {
                throw;
            }
        }
        addBar(lengths, name, derivative ? std::optional<std::size_t>(derivative->result.size()) : std::nullopt);
        if (method == DerivativeMethod::Hanson || method == DerivativeMethod::Molnar) {
            addBar(cycles, name, derivative ? derivative->cycles : std::nullopt);
        }
    }
    return scene::row({{scene::titled(tr("Elements in the result"), scene::chart(lengths).named(tr("Lengths"))), 5},
                       {scene::titled(tr("Cycles"), scene::chart(cycles).named(tr("Cycles"))), 2}},
                      56);
}

Frames rulesPanel(const QString& rules)
{
    using scene::Phrase;
    using scene::Run;
    std::vector<std::vector<Phrase>> rows;
    for (const std::vector<Rule>& group : {RuleSet::read(rules.toStdString()).userRules(), RuleSet::builtInRules()}) {
        for (const Rule& rule : group) {
            // A factorial only has a derivative where it is a constant.
            if (rule.pattern.op(rule.pattern.head()) == Op::Factorial) {
                continue;
            }
            rows.push_back({Phrase{Run::muted(toQt(rule.name))},
                            Phrase{Run::math(primedEquation(printed(rule.pattern), printed(rule.body)))},
                            Phrase{Run{toQt(toPrefix(rule.body)), codeFont(13), colour::muted}}});
        }
    }
    const auto tableOf = [](std::vector<std::vector<Phrase>> shown) {
        return scene::table({}, std::move(shown), {.rowHeight = 36}).scaled(1, 1);
    };
    return scene::orShorter(tableOf(rows), 1, [rows, tableOf](int) {
        std::vector<std::vector<Phrase>> withoutTemplates = rows;
        for (std::vector<Phrase>& cells : withoutTemplates) {
            cells.pop_back();
        }
        return tableOf(std::move(withoutTemplates));
    });
}

} // namespace grasp::ui
