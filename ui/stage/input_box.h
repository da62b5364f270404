#pragma once

#include "sheets/sheet.h"

#include <QFrame>

namespace grasp::ui {

/// A sheet's main input, over the slide, to answer "what if?". It borrows that widget from an editor that stays hidden.
class InputBox : public QFrame {
    Q_OBJECT

public:
    InputBox(const std::shared_ptr<SheetDocument>& document, QWidget* stage);

    /// A line lies over `inputArea`, where the slide shows the input, and anything taller stands beside the slide.
    /// Gives the room that is left for the slide.
    [[nodiscard]] QRect place(const QRectF& inputArea);

private:
    Sheet* sheet_;
    QWidget* input_ = nullptr;
};

} // namespace grasp::ui
