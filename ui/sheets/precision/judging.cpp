#include "sheets/precision/judging.h"

#include "scene/typeset/strings.h"

#include <grasp/core/limits.h>
#include <grasp/numbers/decimal.h>

#include <QRegularExpression>

#include <cmath>

namespace grasp::ui {

namespace {

/// Rounded up.
std::int64_t decimalDigitsOf(const Machine& machine)
{
    const double digits = static_cast<double>(machine.system().digits) * std::log10(machine.system().base);
    return std::clamp<std::int64_t>(static_cast<std::int64_t>(std::ceil(digits - 1e-9)), 2, limits::systemDigits);
}

scene::Phrase withWrongDigits(const QString& text, std::int64_t correct)
{
    const qsizetype end = text.contains('e') ? text.indexOf('e') : text.size();
    qsizetype begin = correct == 0 ? 0 : std::max<qsizetype>(text.indexOf(QRegularExpression("[1-9]")), 0);
    for (std::int64_t left = correct; left > 0 && begin + 1 < end; ++begin) {
        left -= text[begin].isDigit() ? 1 : 0;
    }
    scene::Run wrong = scene::Run::code(text.mid(begin, end - begin));
    wrong.background = colour::badTint;
    return {scene::Run::code(text.left(begin)), wrong, scene::Run::code(text.mid(end))};
}

} // namespace

std::int64_t correctDecimals(const Machine& machine, const MachineNumber& computed, const Rational& truth)
{
    const Machine decimal({10, decimalDigitsOf(machine), std::nullopt, false});
    return computed.isFinite() ? decimal.correctDigits(truth, machine.valueOf(computed) - truth) : 0;
}

QString trueValueText(const Machine& machine, const Rational& truth)
{
    return toQt(toDecimal(truth, static_cast<std::size_t>(decimalDigitsOf(machine)) + 4).toString());
}

QString machineText(const Machine& machine, const MachineNumber& number)
{
    constexpr std::int64_t mostInFull = 28;
    if (!number.isFinite() || number.isZero()) {
        return toQt(machine.shortest(number));
    }
    const std::string exact = machine.inFull(number);
    if (std::ssize(exact) <= std::max(mostInFull, decimalDigitsOf(machine) + 10) &&
        exact.find('/') == std::string::npos) {
        return toQt(exact);
    }
    QString text = trueValueText(machine, machine.valueOf(number));
    return text.insert(text.contains('e') ? text.indexOf('e') : text.size(), u'…');
}

Judgement judged(const Machine& machine, const MachineNumber& computed, const Rational& truth)
{
    const QString text = machineText(machine, computed);
    const MachineNumber best = machine.round(truth);
    if (computed == best || (computed.isZero() && best.isZero())) {
        const bool exact = computed.isFinite() && machine.valueOf(computed) == truth;
        return {codeCell(text), scene::Phrase{scene::Run{.text = exact ? tr("✓ exact") : tr("✓ correctly rounded"),
                                                         .colour = colour::good}}};
    }
    const std::int64_t correct = correctDecimals(machine, computed, truth);
    const QString verdict =
        correct == 0 ? tr("no digit is right")
                     : countOf(static_cast<std::size_t>(correct), tr("digit is right"), tr("digits are right"));
    return {withWrongDigits(text, correct), scene::Phrase{scene::Run{.text = "✗ " + verdict, .colour = colour::bad}}};
}

} // namespace grasp::ui
