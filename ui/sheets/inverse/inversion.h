#pragma once

#include "typeset/matrix_layout.h"

#include <grasp/linalg/inverse.h>

namespace grasp::ui {

/// A matrix with its proved inverse. It is made on a worker thread and never changed.
struct Inversion {
    Matrix matrix;
    /// Without a job control.
    InverseOptions options;
    Inverse inverse{};
    Exceptions exceptions{};

    [[nodiscard]] static std::shared_ptr<const Inversion> of(Matrix matrix, InverseOptions options,
                                                             const JobControl& control);

    [[nodiscard]] InverseOptions optionsWith(const JobControl& control) const;
    /// For Formula::label(): what follows A in the inverse's name, such as ^+.
    [[nodiscard]] QString mark() const;
    [[nodiscard]] QString proofSentence() const;
};

/// Each equation with its tick or cross, tagged with its position.
[[nodiscard]] Formula typesetChecks(std::span<const EquationCheck> checks);

} // namespace grasp::ui
