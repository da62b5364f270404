#include "sheets/expression/value_line.h"

#include <grasp/calculus/evaluate.h>
#include <grasp/expression/writing.h>

#include <QStyle>

namespace grasp::ui {

namespace {

QString describeValue(const Expression& expression, const Bindings& bindings, const JobControl& control)
{
    constexpr std::size_t digits = 15;
    constexpr std::size_t longestFraction = 24;
    const ProvenValue value = evaluate(expression, bindings, digits, control);
    if (value.zeroWithin) {
        return ValueLine::tr("cannot be told from 0; it is within %1")
            .arg(readableNumber(value.zeroWithin->toString()));
    }
    const QString decimal = (value.exact ? "= " : "≈ ") + readableNumber(value.decimal.toString());
    const std::string fraction = value.fraction && !value.exact ? value.fraction->toString() : "";
    return fraction.empty() || fraction.size() > longestFraction ? decimal
                                                                 : "= " + readableNumber(fraction) + ' ' + decimal;
}

} // namespace

ValueLine::ValueLine(Sheet& sheet)
    : values_(codeField(tr("Values of the variables"))), value_(paragraph()), runner_(new JobRunner(this))
{
    sheet.bind(values_, "values");
    value_->setAccessibleName(tr("Value"));
    value_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    setLayout(row({{values_, 4}, {value_, 6}}));
    connect(runner_, &JobRunner::failed, this,
            [this](const Error& error) { showValue(asSentence(error.what()), false); });
}

void ValueLine::evaluate(const std::shared_ptr<const Expression>& expression)
{
    if (std::exchange(requested_, {expression, values_->text()}) == std::pair(expression, values_->text())) {
        return;
    }
    constexpr std::size_t mostHinted = 3;
    std::vector<std::string_view> names;
    QStringList hint;
    for (Index i = 0; i < expression->size() && names.size() < mostHinted; ++i) {
        if (expression->op(i) == Op::Variable && std::ranges::find(names, expression->text(i)) == names.end()) {
            hint += toQt(names.emplace_back(expression->text(i))) + "=1";
        }
    }
    hint.sort();
    values_->setPlaceholderText(hint.join(", "));
    values_->setVisible(!hint.isEmpty() || !values_->text().isEmpty());
    runner_->run([expression, values = values_->text().toStdString()](
                     const JobControl& control) { return describeValue(*expression, readBindings(values), control); },
                 [this](const QString& text) { showValue(text, true); });
}

void ValueLine::showValue(const QString& text, bool defined)
{
    value_->setText(text);
    if (std::exchange(defined_, defined) != defined || value_->objectName().isEmpty()) {
        value_->setObjectName(defined ? "value" : "muted");
        value_->style()->unpolish(value_);
        value_->style()->polish(value_);
    }
}

QString ValueLine::summary() const
{
    const QString subject = values_->text().isEmpty() ? tr("Value") : tr("Value at %1:").arg(values_->text());
    return defined_ ? subject + ' ' + value_->text() : QString();
}

} // namespace grasp::ui
