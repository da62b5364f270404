#include "sheets/expression/stack_tab.h"

#include <QScopedValueRollback>
#include <ranges>

namespace grasp::ui {

StackTab::StackTab(Sheet& sheet)
    : direction_(new ChoiceButton(tr("Algorithm"),
                                  {{"to-postfix", tr("Infix to postfix")}, {"to-infix", tr("Postfix to infix")}})),
      input_(new TextLine(tr("Input of the algorithm"))),
      stack_(new CellStrip(tr("Stack"))),
      output_(new TextLine(tr("Output of the algorithm"))),
      stepper_(new Stepper),
      runner_(sheet.newRunner())
{
    sheet.bindView(direction_, "direction");
    stack_->setAlignment(Qt::AlignLeft);
    stack_->setLineHeight(44);
    stack_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    for (TextLine* line : {input_, output_}) {
        line->setLineHeight(32);
        line->setScaleRange(0.8, 1.3);
    }
    setLayout(
        column({{},
                form({{tr("Input"), row({{input_, 1}, direction_})}, {tr("Stack"), stack_}, {tr("Output"), output_}}),
                {},
                stepper_}));
    connect(stepper_, &Stepper::stepChanged, this, &StackTab::showStep);
}

void StackTab::trace(const std::shared_ptr<const Analysis>& analysis)
{
    const bool toPostfix = direction_->index() == 0;
    if (std::exchange(requested_, {analysis, toPostfix}) == std::pair(analysis, toPostfix)) {
        return;
    }
    runner_->run(
        [=](const JobControl&) {
            constexpr Index mostElements = 200'000;
            if (analysis->expression().size() > mostElements) {
                throw Error(ErrorKind::Limit, "the expression has too many elements to step through");
            }
            const std::string infix = analysis->notation == Notation::Infix
                                          ? analysis->source
                                          : toInfix(analysis->expression(), Parentheses::Exact);
            return toPostfix ? traceInfixToPostfix(infix)
                             : tracePostfixToInfix(analysis->expression(), analysis->style);
        },
        [=, this](StackTrace traced) {
            const QScopedValueRollback loading(loading_, true);
            analysis_ = analysis;
            toPostfix_ = toPostfix;
            trace_ = std::move(traced);
            stepper_->setCount(trace_.steps.size());
        });
}

void StackTab::showStep(std::size_t index)
{
    constexpr std::size_t mostEntries = 40;
    const StackStep& step = trace_.steps[index];
    stepper_->setSentence(toQt(step.rule), asSentence(step.sentence));
    input_->setText(trace_.input, {{step.input}, {step.input}});
    input_->setHighlight(Highlight::ofElement(0));

    std::vector<CellStrip::Item> items;
    const std::vector<std::string> entries = trace_.stackAfter(index, mostEntries);
    if (entries.empty() || trace_.heightAfter(index) > mostEntries) {
        items.push_back({entries.empty() ? tr("empty") : "…", {Tint::Role::Faded}});
    }
    std::ranges::transform(entries | std::views::reverse, std::back_inserter(items),
                           [](const std::string& entry) { return CellStrip::Item{toQt(entry), Tint::of(0)}; });
    const auto top = static_cast<Index>(items.size() - 1);
    stack_->setItems(std::move(items));
    stack_->setHighlight(entries.empty() ? Highlight() : Highlight::ofElement(top));

    const Writing& result =
        analysis_->writings[static_cast<std::size_t>(toPostfix_ ? Notation::Postfix : Notation::Infix)];
    if (toPostfix_ && step.elements > 0) {
        const Span newest = result.map.tokens[step.elements - 1];
        output_->setText(std::string_view(result.text).substr(0, newest.end), {{newest}, {newest}});
        const bool fresh = index == 0 || trace_.steps[index - 1].elements < step.elements;
        output_->setHighlight(fresh ? Highlight::ofElement(0) : Highlight());
    } else {
        output_->setText(index + 1 == trace_.steps.size() ? result.text : "");
    }
    if (step.elements > 0 && !loading_) {
        emit reached(step.elements - 1);
    }
}

HandoutBlock StackTab::handout() const
{
    constexpr std::size_t mostSteps = 60;
    QStringList lines;
    for (const StackStep& step : std::span(trace_.steps).first(std::min(trace_.steps.size(), mostSteps))) {
        lines += toQt(step.rule) + ". " + asSentence(step.sentence);
    }
    if (trace_.steps.size() > mostSteps) {
        lines += tr("… and %1 more steps.").arg(trace_.steps.size() - mostSteps);
    }
    return {.heading = direction_->text(), .text = lines.join('\n')};
}

} // namespace grasp::ui
