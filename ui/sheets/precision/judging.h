#pragma once

#include "scene/parts/text.h"

#include <grasp/precision/float_system.h>

namespace grasp::ui {

struct Judgement {
    /// With its wrong decimal digits marked.
    scene::Phrase number;
    scene::Phrase verdict;
};

[[nodiscard]] Judgement judged(const Machine& machine, const MachineNumber& computed, const Rational& truth);
/// With a few more digits than the system holds.
[[nodiscard]] QString trueValueText(const Machine& machine, const Rational& truth);
/// The digits that are really there. Where those are many, the first of them and then dots.
[[nodiscard]] QString machineText(const Machine& machine, const MachineNumber& number);
/// How many of the decimal digits that the system holds are right.
[[nodiscard]] std::int64_t correctDecimals(const Machine& machine, const MachineNumber& computed,
                                           const Rational& truth);

// The cells of a table.
[[nodiscard]] inline scene::Phrase nameCell(const QString& words)
{
    return {scene::Run::muted(words)};
}
[[nodiscard]] inline scene::Phrase codeCell(const QString& digits)
{
    return {scene::Run::code(digits)};
}

} // namespace grasp::ui
