#pragma once

#include "widgets/cell_strip.h"
#include "widgets/text_line.h"

#include <grasp/polygon/forms.h>

#include <QLineEdit>

namespace grasp::ui {

/// One triangulation as a word, brackets, a decomposition and triangles, with a field for going to another.
class FormsCard : public QWidget {
    Q_OBJECT

public:
    FormsCard();

    void setTriangulation(const Triangulation& triangulation);
    [[nodiscard]] std::array<ElementView*, 4> views() const { return {word_, lines_[0], lines_[1], lines_[2]}; }

signals:
    void typed(const QString& text);

private:
    CellStrip* word_;
    std::array<TextLine*, 3> lines_;
    QLineEdit* field_;
};

} // namespace grasp::ui
