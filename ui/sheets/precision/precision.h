#pragma once

#include "sheets/function_plot.h"
#include "sheets/kind.h"

#include <grasp/precision/float_system.h>

namespace grasp::ui {

/// Each has a tab, with an input of its own.
enum class Subject : std::uint8_t { Sum, Polynomial, Expression, System, Expansions, Intervals };
enum class SystemView : std::uint8_t { Digits, Steps };

/// The machine, and the inputs of the open subject alone.
struct PrecisionQuestion {
    Subject subject = Subject::Sum;
    QString system{};
    Rounding::Mode rounding{};
    int mu = 1;
    /// The terms, the polynomial or the expression, and where it is evaluated.
    QString text{};
    QString at{};
    Names names = Names::Words;
    MatrixInput matrix{};
    MatrixInput rightSide{};
    /// A sum's guard digits, or the most terms of an expansion.
    int count = 0;

    bool operator==(const PrecisionQuestion&) const = default;
};

struct PrecisionState : PlottingState {
    QString system;
    Rounding::Mode rounding = Rounding::Mode::Nearest;
    int mu = 1;
    Names names = Names::Words;
    QString numbers;
    QString polynomial;
    QString x;
    QString expression;
    QString values;
    MatrixInput matrix;
    MatrixInput rightSide;
    int guard = 0;
    QString expanded;
    QString expandedAt;
    int terms = 4;
    QString bounded;
    QString ranges;

    bool noise = true;
    /// An element's `index`, and the postfix of the expression that it is `of`.
    QJsonObject selected;
    SystemView systemView = SystemView::Digits;
    bool matrixAsText = false;
    bool rightSideAsText = false;
    std::optional<Index> chosenRoot;

    [[nodiscard]] Subject subject() const;
    [[nodiscard]] PrecisionQuestion question() const;
    bool operator==(const PrecisionState&) const = default;
};

struct SumStudy;
struct PolynomialStudy;
struct ErrorStudy;
struct SystemStudy;
struct WorkedArithmetic;

/// Only the open subject has its study. The panels of the others show nothing.
struct PrecisionResult : SheetResult {
    Subject subject = Subject::Sum;
    Shared<SumStudy> sums;
    Shared<PolynomialStudy> polynomial;
    Shared<ErrorStudy> errors;
    Shared<SystemStudy> system;
    Shared<WorkedArithmetic> expansions;
    Shared<WorkedArithmetic> intervals;
    /// What Copy gives as text.
    Scene table;
    /// A range of arguments around all roots of the polynomial.
    Interval allRoots;
};

/// Where floating point goes wrong, with the right answer beside it.
[[nodiscard]] const SheetKind& precisionKind();
[[nodiscard]] Sheet* makePrecisionEditor(std::shared_ptr<SheetDocument> document);

inline constexpr int highestMu = 999;
inline constexpr int highestCount = 99;
[[nodiscard]] Choices<Rounding::Mode> roundingChoices();
[[nodiscard]] Choices<SystemView> systemViewChoices();
/// Gives the open subject the input that shows its point.
void restoreExample(PrecisionState& state);
/// Reads the question's text, and notes in the result how.
[[nodiscard]] Expression expressionIn(const PrecisionQuestion& question, PrecisionResult& result);

void studySums(const Machine& machine, const PrecisionQuestion& question, PrecisionResult& result,
               const JobControl& control);
void studyPolynomial(const Machine& machine, const PrecisionQuestion& question, PrecisionResult& result,
                     const JobControl& control);
void studyErrors(const Machine& machine, const PrecisionQuestion& question, PrecisionResult& result,
                 const JobControl& control);
void studySystem(const Machine& machine, const PrecisionQuestion& question, PrecisionResult& result,
                 const JobControl& control);

void studyExpansions(const Machine& machine, const PrecisionQuestion& question, PrecisionResult& result,
                     const JobControl& control);
void studyIntervals(const Machine& machine, const PrecisionQuestion& question, PrecisionResult& result,
                    const JobControl& control);

[[nodiscard]] Frames arithmeticPanel(const Shared<WorkedArithmetic>& worked);
[[nodiscard]] Frames sumsPanel(const Shared<SumStudy>& study);
[[nodiscard]] Frames passesPanel(const Shared<SumStudy>& study);
[[nodiscard]] Frames noisePanel(const Shared<PolynomialStudy>& study, bool noise, const PlotChoices& choices,
                                const JobControl& control);
[[nodiscard]] Frames rootsPanel(const Shared<PolynomialStudy>& study, std::optional<Index> chosen);
[[nodiscard]] Frames analysedFormulaPanel(const Shared<ErrorStudy>& study, const QJsonObject& selected);
[[nodiscard]] Frames lossesPanel(const Shared<ErrorStudy>& study, const QJsonObject& selected);
[[nodiscard]] Frames accuracyPanel(const Shared<ErrorStudy>& study, const QJsonObject& selected);
[[nodiscard]] Frames systemPanel(const Shared<SystemStudy>& study, SystemView view);

} // namespace grasp::ui
