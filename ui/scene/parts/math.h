#pragma once

#include "scene/frames.h"
#include "scene/typeset/matrix_layout.h"

#include <grasp/linalg/matrix.h>

namespace grasp::ui::scene {

/// Wrapped and scaled to fit. Its parts are the formula's tags.
[[nodiscard]] Scene math(Formula formula, Colouring colouring = {});
/// One below the other, at one scale.
[[nodiscard]] Scene mathLines(const std::vector<Scene>& lines);
/// A prefix such as "f′ =" and the expression. One that is too long to typeset is shown as its text, in rows.
[[nodiscard]] Scene result(const Formula& prefix, const Expression& expression,
                           const std::shared_ptr<const std::string>& infix);

/// A scene with matrices in it. Where it does not fit, `make` is asked to keep fewer of their rows and columns.
[[nodiscard]] Scene withMatrices(const std::function<Scene(std::size_t kept)>& make);
/// Each name = its matrix, side by side.
[[nodiscard]] Scene matrices(std::vector<std::pair<QString, Matrix>> named, MatrixStyle style = MatrixStyle::Readable,
                             qreal mostScale = 1.5);

/// The working of a matrix method.
[[nodiscard]] Frames matrixSteps(std::vector<MatrixStep> steps, MatrixStyle style = MatrixStyle::Readable);

} // namespace grasp::ui::scene
