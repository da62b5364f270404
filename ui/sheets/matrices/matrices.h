#pragma once

#include "sheets/kind.h"
#include "sheets/sliders.h"

#include <grasp/linalg/calculator.h>

namespace grasp::ui {

struct MatricesState : SheetState {
    QString input;
    /// A variable stays a symbol until its slider is moved.
    SliderValues sliders;

    bool operator==(const MatricesState&) const = default;
};

struct Worksheet : SheetResult {
    std::string text;
    std::vector<CalculatedLine> lines;
    SliderSet sliders;
};

/// Lines that define, compute and compare matrices.
[[nodiscard]] const SheetKind& matricesKind();
[[nodiscard]] Sheet* makeMatricesEditor(std::shared_ptr<SheetDocument> document);

[[nodiscard]] Frames worksheetPanel(const Shared<Worksheet>& worksheet);
/// Each frame has one more line.
[[nodiscard]] Frames linesPanel(const Shared<Worksheet>& worksheet);

} // namespace grasp::ui
