#pragma once

#include "typeset/formula.h"

#include <grasp/calculus/derivative.h>
#include <grasp/expression/reading.h>

namespace grasp::ui {

/// What the Derivative sheet is asked, as typed.
struct DerivativeQuestion {
    std::string function;
    std::string variables;
    std::string rules;
    std::size_t order = 1;
    DerivativeMethod method = DerivativeMethod::Auto;
};

/// The answer. It is made on a worker thread and never changed.
struct Derivation {
    Reading reading;
    std::vector<std::string> variables;
    std::size_t order = 1;
    DerivativeOptions options;
    /// By the chosen method, with its steps.
    Derivative derivative;
    Expression simplified;
    std::string simplifiedInfix;

    /// Only an error in the function itself keeps its span.
    [[nodiscard]] static std::shared_ptr<const Derivation> of(const DerivativeQuestion& question,
                                                              const JobControl& control);

    [[nodiscard]] const Expression& function() const { return reading.expression; }
    /// By another method, without steps.
    [[nodiscard]] Derivative by(DerivativeMethod method, const JobControl& control) const;
    /// d²/dx², or with ∂ where there are several variables.
    [[nodiscard]] Formula operatorSymbol() const;
};

/// (u)′ = v.
[[nodiscard]] Formula primedEquation(const Formula& part, const Formula& derivative);
[[nodiscard]] QString methodName(DerivativeMethod method);

} // namespace grasp::ui
