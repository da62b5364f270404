#pragma once

#include "sheets/inverse/inverse.h"

namespace grasp::ui {

// What the panels share.

/// Each equation with its tick or cross. Its parts are the equations.
[[nodiscard]] Scene checksOf(const std::vector<EquationCheck>& checks);
/// " This holds for all real s except 1.", or nothing for a matrix of numbers.
[[nodiscard]] QString scopeSentence(const Exceptions& exceptions);
/// What sets the matrix's variables. Empty if it has none.
[[nodiscard]] Scene variableSliders(const Inversion& inversion, const VariableValues& values);
[[nodiscard]] Change chooseEntry(std::size_t position);
/// Refuses a matrix that is too large to follow by eye.
void requireFewEntries(const Matrix& matrix);

// The question and the answer.

[[nodiscard]] Frames givenMatricesPanel(const InverseQuestion& question, const std::pair<QString, MatrixInput>& besides,
                                        const JobControl& control);
[[nodiscard]] Frames inversePanel(const Shared<Inversion>& inversion, MatrixStyle style, AnswerMarks marks);
[[nodiscard]] Frames varyPanel(const Shared<Inversion>& inversion, const VariableValues& values, int entry,
                               const PlotChoices& choices, const JobControl& control);

// How it is found.

[[nodiscard]] Frames inverseStepsPanel(const Shared<Inversion>& inversion, const JobControl& control);
[[nodiscard]] Frames reductionPanel(const Shared<Inversion>& inversion, const JobControl& control);
[[nodiscard]] Frames publishedInterpolationPanel(const Shared<Inversion>& inversion, const JobControl& control);

// What defines it.

[[nodiscard]] Frames equationsPanel(const Shared<Inversion>& inversion, int equation);
[[nodiscard]] Frames familyPanel(const Shared<Inversion>& inversion, const QString& family,
                                 const SliderValues& parameters, const JobControl& control);
[[nodiscard]] Frames candidatePanel(const Shared<Inversion>& inversion, const MatrixInput& candidate,
                                    const JobControl& control);

// What A does.

[[nodiscard]] Frames subspacesPanel(const Shared<Inversion>& inversion, const JobControl& control);
[[nodiscard]] Frames singularValuesPanel(const Shared<Inversion>& inversion, const VariableValues& values,
                                         const JobControl& control);
[[nodiscard]] Frames eigenvaluesPanel(const Shared<Inversion>& inversion, const VariableValues& values,
                                      const JobControl& control);
[[nodiscard]] Frames powersPanel(const Shared<Inversion>& inversion, const JobControl& control);

// What it solves.

[[nodiscard]] Frames solvePanel(const Shared<Inversion>& inversion, const MatrixInput& rightSide,
                                const JobControl& control);
[[nodiscard]] Frames geometryPanel(const Shared<Inversion>& inversion, const MatrixInput& rightSide,
                                   const VariableValues& values, SpaceViewpoint rightSidesView,
                                   SpaceViewpoint solutionsView, const JobControl& control);
[[nodiscard]] Frames fitPanel(const Shared<Inversion>& inversion, const std::optional<PlotWindow>& heldWindow);

} // namespace grasp::ui
