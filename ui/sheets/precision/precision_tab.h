#pragma once

#include "sheets/sheet.h"
#include "widgets/text_table.h"

#include <grasp/precision/float_system.h>

namespace grasp::ui {

/// One of the Precision sheet's four subjects, each with its own input on top.
class PrecisionTab : public QWidget {
    Q_OBJECT

public:
    /// The members of the state that it depends on, besides the system.
    [[nodiscard]] virtual QStringList keys() const = 0;
    virtual void compute(const Machine& machine) = 0;
    [[nodiscard]] virtual std::vector<NamedPicture> pictures() = 0;
    [[nodiscard]] virtual std::vector<HandoutBlock> handout() = 0;
    /// The part that is dimmed while the input is wrong.
    [[nodiscard]] virtual QWidget* results() const = 0;
    [[nodiscard]] virtual TextTable* table() const = 0;

signals:
    /// A fresh result is on show. The note, if any, is about its input.
    void presented(const QString& note);
};

// All four share the runner, so only the open one's result ever arrives.
[[nodiscard]] PrecisionTab* makeSumTab(Sheet& sheet, JobRunner* runner);
[[nodiscard]] PrecisionTab* makePolynomialTab(Sheet& sheet, JobRunner* runner);
[[nodiscard]] PrecisionTab* makeErrorTab(Sheet& sheet, JobRunner* runner);
[[nodiscard]] PrecisionTab* makeSystemTab(Sheet& sheet, JobRunner* runner);

/// The number with its wrong decimal digits marked, and a verdict, judged against the true value.
[[nodiscard]] std::array<TextTable::Entry, 2> judged(const Machine& machine, const MachineNumber& computed,
                                                     const Rational& truth);
/// With a few more digits than the system holds.
[[nodiscard]] QString trueValueText(const Machine& machine, const Rational& truth);
/// How many decimal digits the system holds, rounded up.
[[nodiscard]] std::int64_t decimalDigitsOf(const Machine& machine);
/// How many of them are right.
[[nodiscard]] std::int64_t correctDecimals(const Machine& machine, const MachineNumber& computed,
                                           const Rational& truth);

} // namespace grasp::ui
