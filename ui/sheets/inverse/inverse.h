#pragma once

#include "scene/live/entry_grid.h"
#include "scene/typeset/matrix_layout.h"
#include "sheets/function_plot.h"
#include "sheets/inverse/space.h"
#include "sheets/kind.h"
#include "sheets/sliders.h"

#include <grasp/linalg/inverse.h>
#include <grasp/linalg/solve.h>

namespace grasp::ui {

inline constexpr int highestFitDegree = 12;

/// What decides the inverse.
struct InverseQuestion {
    MatrixInput matrix;
    Names names = Names::Words;
    InverseKind kind = InverseKind::MoorePenrose;
    InverseMethod method = InverseMethod::Auto;
    /// Blank for the identity, and for every kind but the weighted one.
    QString rowWeights;
    QString columnWeights;
    /// Blank for every method but interpolation.
    QString nodes{};
    /// With a degree, `matrix` holds points, and A is made of their powers.
    std::optional<std::size_t> fit{};

    bool operator==(const InverseQuestion&) const = default;
};

/// Where the sliders of the matrix's variables stand.
struct VariableValues {
    /// For the one variable of a matrix that varies.
    QString at;
    SliderValues sliders;

    bool operator==(const VariableValues&) const = default;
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
    /// The points that interpolation uses first.
    QString nodes;
    /// Once the fit has been opened these stand in for A and b, so that the other tabs are about the fit too.
    MatrixInput points;
    bool fitsPoints = false;
    int degree = 1;

    MatrixStyle style = MatrixStyle::CommonDenominator;
    /// The value of the matrix's one variable.
    QString at;
    int entry = 0;
    int equation = 0;
    bool matrixAsText = false;
    bool rightSideAsText = false;
    bool candidateAsText = false;
    bool pointsAsText = false;
    /// The axes of the fit, while a drag keeps them still.
    std::optional<PlotWindow> heldWindow;
    SpaceViewpoint rightSidesView;
    SpaceViewpoint solutionsView;
    /// The equations that a family of inverses meets, such as "1,3", and the values of its parameters.
    QString family = "1";
    SliderValues parameters;

    [[nodiscard]] InverseQuestion question() const;
    [[nodiscard]] AnswerMarks marks() const;
    [[nodiscard]] VariableValues variableValues() const { return {at, plot.sliders}; }
    /// What is fitted until points are given: the matrix if it looks like measurements, and otherwise an example.
    [[nodiscard]] MatrixInput firstPoints() const;
    [[nodiscard]] MatrixInput pointsInUse() const { return points.isGiven() ? points : firstPoints(); }
    [[nodiscard]] MatrixInput rightSideInUse() const;
    void setRightSide(const Cells& column);
    [[nodiscard]] bool isFitting() const { return fitsPoints || tab == "fit"; }
    /// The name and the entries of b or X, if the open tab is about one that the user gave.
    [[nodiscard]] std::pair<QString, MatrixInput> givenBesides() const;
    bool operator==(const InverseState&) const = default;
};

/// A matrix with its proved inverse.
struct Inversion : SheetResult {
    struct Fitted {
        MatrixInput given;
        Matrix points;
        PolynomialFit fit;
    };

    Matrix matrix;
    Names names = Names::Words;
    /// Without a job control.
    InverseOptions options;
    Inverse inverse;
    Exceptions exceptions;
    /// For an inverse that is too large to typeset.
    Shared<EntryGrid> exactEntries;
    Shared<EntryGrid> roundedEntries;
    Shared<EntryGrid> numerators;
    std::optional<Fitted> fitted;
    /// The kind that was asked for, if A has no such inverse. All else is then about the kind to offer instead.
    std::optional<InverseKind> missing;

    [[nodiscard]] InverseOptions optionsWith(const JobControl& control) const;
    /// For Formula::label(): what follows A in the inverse's name, such as ^†.
    [[nodiscard]] QString mark() const;
    [[nodiscard]] Weights weights() const { return {options.rowWeights, options.columnWeights}; }
    /// Whether the matrix has one variable, which a slider can set.
    [[nodiscard]] bool varies() const { return exceptions.poles.has_value() && matrix.variables().size() == 1; }
    /// The slider's value: as chosen, or else the first rational pole, or 0.
    [[nodiscard]] Rational valueFor(const QString& at) const;
    /// The one variable at that value.
    [[nodiscard]] Bindings pointAt(const Rational& value) const;
    /// For a matrix that does not vary in that way.
    [[nodiscard]] SliderSet slidersFor(const VariableValues& values) const
    {
        return {matrix.variables(), values.sliders, 1};
    }
    /// A at the values of the sliders.
    [[nodiscard]] Matrix matrixAt(const VariableValues& values) const;
};

/// A matrix's generalized inverse, proved, with its working and its uses.
[[nodiscard]] const SheetKind& inverseKind();
[[nodiscard]] Sheet* makeInverseEditor(std::shared_ptr<SheetDocument> document);

[[nodiscard]] Choices<InverseKind> inverseKindChoices();
[[nodiscard]] Choices<InverseMethod> inverseMethodChoices();
[[nodiscard]] Choices<MatrixStyle> matrixStyleChoices();
[[nodiscard]] InverseOptions optionsOf(const InverseQuestion& question);
[[nodiscard]] Shared<Inversion> invertAsked(const InverseQuestion& question, const JobControl& control);
[[nodiscard]] std::vector<CopyForm> inverseCopies(const InverseState& state, const Shared<Inversion>& inversion);
[[nodiscard]] std::vector<Destination> inverseDestinations(const InverseState& state, const Inversion& inversion);
/// Two columns of numbers, too many to be a textbook's example of a matrix.
[[nodiscard]] bool looksLikePoints(const Cells& cells);
/// A matrix without variables, with its roots and sines as decimals of 8 digits.
[[nodiscard]] Matrix roundedMatrix(const Matrix& constant);

} // namespace grasp::ui
