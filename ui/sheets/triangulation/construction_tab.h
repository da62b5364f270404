#pragma once

#include "sheets/sheet_outputs.h"
#include "widgets/cell_strip.h"
#include "widgets/stepper.h"
#include "widgets/tree_view.h"

#include <grasp/polygon/triangulation.h>

namespace grasp::ui {

/// The grammar's derivation of the word, which grows the polygon a triangle at a time.
class ConstructionTab : public QWidget {
    Q_OBJECT

public:
    ConstructionTab();

    void setTriangulation(const Triangulation& triangulation);
    [[nodiscard]] TreeView* tree() const { return tree_; }
    [[nodiscard]] static HandoutBlock handout(const Triangulation& triangulation);

signals:
    /// Nothing once the polygon is complete.
    void grew(const std::optional<std::vector<grasp::Triangle>>& triangles, grasp::Diagonal edge);

private:
    void showStep(std::size_t index);

    CellStrip* form_;
    TreeView* tree_;
    Stepper* stepper_;
    std::vector<DerivationStep> steps_;
};

} // namespace grasp::ui
