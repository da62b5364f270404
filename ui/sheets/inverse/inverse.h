#pragma once

#include "scene/live/entry_grid.h"
#include "scene/typeset/matrix_layout.h"
#include "sheets/function_plot.h"
#include "sheets/inverse/space.h"
#include "sheets/kind.h"

#include <grasp/linalg/inverse.h>

namespace grasp::ui {

/// What decides the inverse.
struct InverseQuestion {
    MatrixInput matrix;
    Names names = Names::Words;
    InverseKind kind = InverseKind::MoorePenrose;
    InverseMethod method = InverseMethod::Auto;
    /// Blank for the identity, and for every kind but the weighted one.
    QString rowWeights;
    QString columnWeights;

    bool operator==(const InverseQuestion&) const = default;
};

/// The part of the answer that the open tab is about.
struct AnswerMarks {
    std::optional<int> entry;
    std::optional<int> equation;

    bool operator==(const AnswerMarks&) const = default;
};

struct InverseState : PlottingState {
    MatrixInput matrix;
    Names names = Names::Words;
    InverseKind kind = InverseKind::MoorePenrose;
    InverseMethod method = InverseMethod::Auto;
    QString rowWeights;
    QString columnWeights;
    MatrixInput rightSide;
    MatrixInput candidate;

    MatrixStyle style = MatrixStyle::CommonDenominator;
    /// The value of the matrix's one variable.
    QString at;
    int entry = 0;
    int equation = 0;
    bool matrixAsText = false;
    bool rightSideAsText = false;
    bool candidateAsText = false;
    SpaceViewpoint rightSidesView;
    SpaceViewpoint solutionsView;
    /// The equations that a family of inverses meets, such as "1,3", and the values of its parameters.
    QString family = "1";
    SliderValues parameters;

    [[nodiscard]] InverseQuestion question() const;
    [[nodiscard]] AnswerMarks marks() const;
    /// The name and the entries of b or X, if the open tab is about one that the user gave.
    [[nodiscard]] std::pair<QString, MatrixInput> givenBesides() const;
    bool operator==(const InverseState&) const = default;
};

/// A matrix with its proved inverse.
struct Inversion : SheetResult {
    Matrix matrix;
    Names names = Names::Words;
    /// Without a job control.
    InverseOptions options;
    Inverse inverse;
    Exceptions exceptions;
    /// For an inverse that is too large to typeset.
    Shared<EntryGrid> exactEntries;
    Shared<EntryGrid> roundedEntries;
    /// The kind that was asked for, if A has no such inverse. All else is then about the kind to offer instead.
    std::optional<InverseKind> missing;

    [[nodiscard]] InverseOptions optionsWith(const JobControl& control) const;
    /// For Formula::label(): what follows A in the inverse's name, such as ^†.
    [[nodiscard]] QString mark() const;
    /// Whether the matrix has one variable, which a slider can set.
    [[nodiscard]] bool varies() const { return exceptions.poles.has_value() && matrix.variables().size() == 1; }
    /// The slider's value: as chosen, or else the first rational pole, or 0.
    [[nodiscard]] Rational valueFor(const QString& at) const;
    /// The one variable at that value.
    [[nodiscard]] Bindings pointAt(const Rational& value) const;
    /// A at the slider's value, or A itself if there is no slider.
    [[nodiscard]] Matrix matrixAt(const QString& at) const;
};

/// A matrix's generalized inverse, proved, with its working and its uses.
[[nodiscard]] const SheetKind& inverseKind();
[[nodiscard]] Sheet* makeInverseEditor(std::shared_ptr<SheetDocument> document);

[[nodiscard]] Choices<InverseKind> inverseKindChoices();
[[nodiscard]] Choices<InverseMethod> inverseMethodChoices();
[[nodiscard]] Choices<MatrixStyle> matrixStyleChoices();
[[nodiscard]] InverseOptions optionsOf(const InverseQuestion& question);
[[nodiscard]] Change chooseEntry(std::size_t position);
/// The slider that sets the matrix's one variable, after its value. Empty unless the inversion varies.
[[nodiscard]] Scene variableSlider(const Inversion& inversion, const QString& at);

[[nodiscard]] Frames givenMatricesPanel(const InverseQuestion& question, const std::pair<QString, MatrixInput>& besides,
                                        const JobControl& control);
[[nodiscard]] Frames inversePanel(const Shared<Inversion>& inversion, MatrixStyle style, AnswerMarks marks);
[[nodiscard]] Frames varyPanel(const Shared<Inversion>& inversion, const QString& at, int entry,
                               const PlotChoices& choices, const JobControl& control);
[[nodiscard]] Frames inverseStepsPanel(const Shared<Inversion>& inversion, const JobControl& control);
[[nodiscard]] Frames equationsPanel(const Shared<Inversion>& inversion, int equation);
[[nodiscard]] Frames solvePanel(const Shared<Inversion>& inversion, const MatrixInput& rightSide,
                                const JobControl& control);
[[nodiscard]] Frames geometryPanel(const Shared<Inversion>& inversion, const MatrixInput& rightSide, const QString& at,
                                   SpaceViewpoint rightSidesView, SpaceViewpoint solutionsView,
                                   const JobControl& control);
[[nodiscard]] Frames candidatePanel(const Shared<Inversion>& inversion, const MatrixInput& candidate,
                                    const JobControl& control);
[[nodiscard]] Frames eigenvaluesPanel(const Shared<Inversion>& inversion, const QString& at, const JobControl& control);

} // namespace grasp::ui
