#pragma once

#include "sheets/sheet.h"
#include "widgets/element_view.h"
#include "widgets/formula_view.h"
#include "widgets/tree_view.h"

namespace grasp::ui {

/// The codes of the smallest pairs. Its elements run row by row.
class CodeGrid : public ElementView {
    Q_OBJECT

public:
    static constexpr Index side = 8;

    CodeGrid();

protected:
    QSizeF layOut(QSizeF room) override;
    void draw(QPainter& painter, const Theme& theme, const QRectF& visible) const override;
    [[nodiscard]] std::optional<Index> elementAt(QPointF point) const override;
    [[nodiscard]] QRectF boxOf(Index element) const override;
};

/// The table of ⟨x,y⟩ = 2^x (2y+1) − 1, and a number or a term decoded into its tree.
class CodingTab : public QWidget {
    Q_OBJECT

public:
    explicit CodingTab(Sheet& sheet);

    void refresh();
    [[nodiscard]] CodeGrid* grid() const { return grid_; }
    [[nodiscard]] TreeView* tree() const { return tree_; }

private:
    Sheet& sheet_;
    CodeGrid* grid_;
    QLineEdit* field_;
    FormulaView* equation_;
    TreeView* tree_;
    JobRunner* runner_;
    std::optional<std::pair<std::string, std::string>> requested_;
};

} // namespace grasp::ui
