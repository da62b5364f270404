#include "stage/input_box.h"

#include "sheets/kinds.h"

namespace grasp::ui {

InputBox::InputBox(const std::shared_ptr<SheetDocument>& document, QWidget* stage)
    : QFrame(stage), sheet_(kindOrUnknown(document->kind()).makeEditor(document))
{
    setObjectName("floating");
    sheet_->setParent(this);
    sheet_->hide();
    input_ = sheet_->lendInput();
    setStyleSheet(
        QString("QPlainTextEdit#editor, QPlainTextEdit#code, QTableView, QTableView QLineEdit#code { font-size: %1px; }"
                "QLabel, QPushButton { font-size: %2px; }")
            .arg(stage->height() / 30)
            .arg(stage->height() / 40 + 1));
    setLayout(column({{input_, 1}, mutedLabel(tr("Esc ends editing."))}));
    layout()->setContentsMargins(10, 10, 10, 6);
    setFocusProxy(input_);
}

QRect InputBox::place(const QRectF& inputArea)
{
    const QRect stage = parentWidget()->rect();
    const int margin = stage.height() / 20;
    const int top = inputArea.isNull() ? 3 * margin : qRound(inputArea.top());
    if (input_->sizePolicy().verticalPolicy() == QSizePolicy::Fixed) {
        setGeometry(margin, top - margin / 4, stage.width() - 2 * margin, sizeHint().height());
        return stage;
    }
    setGeometry(margin / 2, 3 * margin, stage.width() / 3, 2 * stage.height() / 3);
    // The slide keeps its shape, so that nothing on it has to be left out.
    const QRect beside = stage.adjusted(geometry().right(), 0, 0, 0);
    QRect slide({}, stage.size().scaled(beside.size(), Qt::KeepAspectRatio));
    slide.moveCenter(beside.center());
    return slide;
}

} // namespace grasp::ui
