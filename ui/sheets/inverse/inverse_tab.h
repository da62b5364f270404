#pragma once

#include "sheets/inverse/inversion.h"
#include "sheets/sheet.h"
#include "widgets/formula_view.h"

namespace grasp::ui {

/// A tab of the Inverse sheet. It only works while it is open, and only when something it depends on has changed.
class InverseTab : public QWidget {
    Q_OBJECT

public:
    void refresh(const std::shared_ptr<const Inversion>& inversion);

    [[nodiscard]] virtual std::vector<NamedPicture> pictures() = 0;
    /// By default its pictures.
    [[nodiscard]] virtual std::vector<HandoutBlock> handout();

protected:
    /// `keys` are the members of the state that it depends on, besides the inversion.
    InverseTab(Sheet& sheet, QStringList keys);

    virtual void compute() = 0;
    /// Has failures shown in place of the view's formula.
    void reportIn(FormulaView* view);

    [[nodiscard]] SheetDocument& document() const { return sheet_.document(); }
    [[nodiscard]] const std::shared_ptr<const Inversion>& inversion() const { return inversion_; }
    [[nodiscard]] JobRunner* runner() const { return runner_; }

private:
    Sheet& sheet_;
    QStringList keys_;
    JobRunner* runner_;
    std::shared_ptr<const Inversion> inversion_;
    QList<QJsonValue> seen_;
};

[[nodiscard]] InverseTab* makeVaryTab(Sheet& sheet);
[[nodiscard]] InverseTab* makeStepsTab(Sheet& sheet);
[[nodiscard]] InverseTab* makeEquationsTab(Sheet& sheet);
[[nodiscard]] InverseTab* makeSolveTab(Sheet& sheet);
[[nodiscard]] InverseTab* makeGeometryTab(Sheet& sheet);
[[nodiscard]] InverseTab* makeCandidateTab(Sheet& sheet);
[[nodiscard]] InverseTab* makeEigenvaluesTab(Sheet& sheet);

/// The value of the Vary tab's slider for the matrix's one variable: as chosen, or else its first rational pole, or 0.
[[nodiscard]] Rational sliderValue(const SheetDocument& document, const Inversion& inversion);

} // namespace grasp::ui
