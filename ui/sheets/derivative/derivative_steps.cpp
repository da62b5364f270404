#include "sheets/derivative/derivative_steps.h"

#include "typeset/expression_layout.h"
#include "typeset/strings.h"

namespace grasp::ui {

namespace {

Formula asWritten(const Expression& expression)
{
    return canTypeset(expression) ? typeset(expression) : printed(expression);
}

/// The published methods are shown exactly as they write; only the automatic one is tidied for print.
Formula equationOf(const DerivativeStep& step, DerivativeMethod method)
{
    const auto layOut = method == DerivativeMethod::Auto ? printed : asWritten;
    return primedEquation(layOut(*step.part), layOut(*step.derivative));
}

} // namespace

DerivativeSteps::DerivativeSteps()
    : input_(new FormulaView(tr("Function of this pass"))),
      rule_(new FormulaView(tr("Rule applied"))),
      inputCaption_(headingLabel(tr("Input array"))),
      inputStrip_(new CellStrip(tr("Input array"))),
      outputCaption_(headingLabel()),
      outputStrip_(new CellStrip(tr("Working string"))),
      stepper_(new Stepper)
{
    input_->setScaleRange(0.75, 2);
    rule_->setScaleRange(0.75, 2);
    inputStrip_->setLineHeight(44);
    inputStrip_->setAlignment(Qt::AlignLeft | Qt::AlignTop);
    outputStrip_->setAlignment(Qt::AlignLeft | Qt::AlignTop);
    outputStrip_->setWrapping(true);
    setLayout(column({{row({{input_, 2}, {rule_, 3}}), 5},
                      inputCaption_,
                      inputStrip_,
                      outputCaption_,
                      {outputStrip_, 4},
                      stepper_}));
    connect(stepper_, &Stepper::stepChanged, this, &DerivativeSteps::showStep);
}

void DerivativeSteps::setDerivation(std::shared_ptr<const Derivation> derivation)
{
    derivation_ = std::move(derivation);
    const DerivativeMethod method = derivation_->options.method;
    const std::size_t count = derivation_->derivative.steps.size();
    for (QWidget* part : std::array<QWidget*, 2>{inputCaption_, inputStrip_}) {
        part->setVisible(method == DerivativeMethod::Postfix && count > 0);
    }
    for (QWidget* part : std::array<QWidget*, 2>{outputCaption_, outputStrip_}) {
        part->setVisible(method != DerivativeMethod::Auto && count > 0);
    }
    outputCaption_->setText(method == DerivativeMethod::Postfix ? tr("Output array") : tr("Prefix string"));
    input_->setVisible(count > 0);
    rule_->setPlaceholder(tr("The function is too long to show its steps."));
    stepper_->setCount(count);
}

void DerivativeSteps::showStep(std::size_t index)
{
    const Derivative& derivative = derivation_->derivative;
    const DerivativeStep& step = derivative.steps[index];
    const bool cutShort = !derivative.stepsComplete && index + 1 == derivative.steps.size();
    stepper_->setSentence(toQt(step.title), asSentence(step.sentence) +
                                                (cutShort ? tr(" Later steps are too long to show.") : QString()));

    const Highlight lit = step.element ? Highlight::ofPart(*step.input, *step.element) : Highlight();
    input_->setFormula(asWritten(*step.input));
    input_->setHighlight(lit);
    inputStrip_->setExpression(step.input, false);
    inputStrip_->setHighlight(lit);
    if (step.part) {
        rule_->setFormula(equationOf(step, derivation_->options.method));
    } else {
        rule_->setPlaceholder(
            derivation_->options.method == DerivativeMethod::Molnar
                ? tr("D marks what is still to be differentiated.\nI p says to copy the next p elements.")
                : tr("D marks what is still to be differentiated."));
    }
    std::vector<CellStrip::Item> cells;
    cells.reserve(step.strip.size());
    for (const auto& [text, kind] : step.strip) {
        cells.push_back(
            {toQt(text), std::array{Tint(), Tint::of(1), Tint{Tint::Role::Head}}[static_cast<std::size_t>(kind)]});
    }
    outputStrip_->setItems(std::move(cells));
}

std::vector<HandoutBlock> DerivativeSteps::handout() const
{
    constexpr std::size_t mostSteps = 40;
    std::vector<HandoutBlock> blocks;
    const std::vector<DerivativeStep>& steps = derivation_->derivative.steps;
    for (const DerivativeStep& step : std::span(steps).first(std::min(steps.size(), mostSteps))) {
        QStringList strip;
        std::ranges::transform(step.strip, std::back_inserter(strip),
                               [](const StripCell& cell) { return toQt(cell.text); });
        blocks.push_back({.heading = blocks.empty() ? tr("Steps") : QString(),
                          .text = toQt(step.title) + ": " + toQt(step.sentence) + '.',
                          .code = strip.join(' ')});
        if (step.part) {
            blocks.back().formulas = {equationOf(step, derivation_->options.method)};
        }
    }
    if (steps.size() > mostSteps || !derivation_->derivative.stepsComplete) {
        blocks.push_back({.text = tr("Later steps are left out.")});
    }
    return blocks;
}

} // namespace grasp::ui
