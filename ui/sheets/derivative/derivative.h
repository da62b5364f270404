#pragma once

#include "sheets/function_plot.h"
#include "sheets/kind.h"

#include <grasp/calculus/derivative.h>
#include <grasp/expression/reading.h>

namespace grasp::ui {

struct DerivativeState : PlottingState {
    QString input;
    Names names = Names::Words;
    QString variable;
    int order = 1;
    DerivativeMethod method = DerivativeMethod::Auto;
    QString rules;
    /// The student's own result.
    QString answer;
    /// Further functions for a Jacobian, with semicolons between them.
    QString functions;
    bool raw = false;

    bool operator==(const DerivativeState&) const = default;
};

struct Derivation : SheetResult {
    Reading reading;
    std::vector<std::string> variables;
    std::size_t order = 1;
    DerivativeMethod method = DerivativeMethod::Auto;
    RuleSet rules;
    /// By the chosen method, with its steps.
    Derivative derivative;
    Expression simplified;
    std::string simplifiedInfix;

    [[nodiscard]] const Expression& function() const { return reading.expression; }
    /// By another method, without steps.
    [[nodiscard]] Derivative by(DerivativeMethod other, const JobControl& control) const
    {
        return differentiate(function(), variables, order, {other, rules, 0, control});
    }
};

/// A function's derivative, how it came about, and its graph.
[[nodiscard]] const SheetKind& derivativeKind();
[[nodiscard]] Sheet* makeDerivativeEditor(std::shared_ptr<SheetDocument> document);

inline constexpr int highestOrder = 999;
[[nodiscard]] Choices<DerivativeMethod> derivativeMethodChoices();

/// (u)′ = v.
[[nodiscard]] Formula primedEquation(const Formula& part, const Formula& derivative);
[[nodiscard]] std::vector<Destination> partialsDestinations(const Derivation& derivation, const QString& others);

[[nodiscard]] Frames askedPanel(const QString& input, const QString& rules);
[[nodiscard]] Frames questionPanel(const Shared<Derivation>& derivation);
[[nodiscard]] Frames derivativePanel(const Shared<Derivation>& derivation, bool besideRaw);
[[nodiscard]] Frames rawPanel(const Shared<Derivation>& derivation, const JobControl& control);
[[nodiscard]] Frames derivativeStepsPanel(const Shared<Derivation>& derivation);
[[nodiscard]] Frames workedPanel(const Shared<Derivation>& derivation);
[[nodiscard]] Frames molnarPanel(const Shared<Derivation>& derivation);
[[nodiscard]] Frames checkPanel(const Shared<Derivation>& derivation, const QString& answer, const PlotChoices& choices,
                                const JobControl& control);
[[nodiscard]] Frames partialsPanel(const Shared<Derivation>& derivation, const QString& others,
                                   const JobControl& control);
[[nodiscard]] Frames tangentPanel(const Shared<Derivation>& derivation, const PlotChoices& choices,
                                  const JobControl& control);
[[nodiscard]] Frames comparePanel(const Shared<Derivation>& derivation, const JobControl& control);
[[nodiscard]] Frames rulesPanel(const QString& rules);

} // namespace grasp::ui
