#pragma once

#include "input.h"

#include <grasp/precision/expansion.h>

namespace grasp::cli {

/// `--system`, `--rounding` and `--all-digits`.
struct SystemOptions {
    std::optional<std::string> system;
    std::optional<std::string> rounding;
    bool allDigits = false;

    void declare(Command& command, bool withRounding = true);
    /// IEEE's double, rounding to nearest, unless told otherwise.
    [[nodiscard]] Machine machine() const;
    [[nodiscard]] std::string written(const Machine& holder, const MachineNumber& number) const;
};

/// One term a line with all its digits, or as JSON; 0 if there are none.
[[nodiscard]] std::string expansionText(const Expansion& expansion, bool json);
void printResult(const std::string& text, bool json);

} // namespace grasp::cli
