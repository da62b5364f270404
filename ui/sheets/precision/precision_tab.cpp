#include "sheets/precision/precision_tab.h"

#include <grasp/core/limits.h>
#include <grasp/numbers/decimal.h>

#include <QRegularExpression>

#include <cmath>

namespace grasp::ui {

std::int64_t decimalDigitsOf(const Machine& machine)
{
    const double digits = static_cast<double>(machine.system().digits) * std::log10(machine.system().base);
    return std::clamp<std::int64_t>(static_cast<std::int64_t>(std::ceil(digits - 1e-9)), 2, limits::systemDigits);
}

std::int64_t correctDecimals(const Machine& machine, const MachineNumber& computed, const Rational& truth)
{
    const Machine decimal({10, decimalDigitsOf(machine), std::nullopt, false});
    return computed.isFinite() ? decimal.correctDigits(truth, machine.valueOf(computed) - truth) : 0;
}

QString trueValueText(const Machine& machine, const Rational& truth)
{
    const Decimal decimal = toDecimal(truth, static_cast<std::size_t>(decimalDigitsOf(machine)) + 4);
    return toQt(decimal.toString());
}

std::array<TextTable::Entry, 2> judged(const Machine& machine, const MachineNumber& computed, const Rational& truth)
{
    using Style = TextTable::Entry::Style;
    const QString text = toQt(machine.shortest(computed));
    const MachineNumber best = machine.round(truth);
    if (computed == best || (computed.isZero() && best.isZero())) {
        const bool exact = computed.isFinite() && machine.valueOf(computed) == truth;
        return {{{text}, {exact ? PrecisionTab::tr("✓ exact") : PrecisionTab::tr("✓ correctly rounded"), Style::Good}}};
    }
    const std::int64_t correct = correctDecimals(machine, computed, truth);
    const auto end = static_cast<int>(text.contains('e') ? text.indexOf('e') : text.size());
    int begin = correct == 0 ? 0 : static_cast<int>(std::max<qsizetype>(text.indexOf(QRegularExpression("[1-9]")), 0));
    for (std::int64_t left = correct; left > 0 && begin < end; ++begin) {
        left -= text[begin].isDigit() ? 1 : 0;
    }
    const QString verdict = correct == 0
                                ? PrecisionTab::tr("no digit is right")
                                : countOf(static_cast<std::size_t>(correct), PrecisionTab::tr("digit is right"),
                                          PrecisionTab::tr("digits are right"));
    return {{{text, Style::Code, {std::min(begin, end - 1), end}}, {"✗ " + verdict, Style::Bad}}};
}

} // namespace grasp::ui
