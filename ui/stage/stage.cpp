#include "stage/stage.h"

#include "scene/theme.h"
#include "stage/input_box.h"
#include "stage/overview.h"
#include "views/controls/layouts.h"
#include "views/scene_view.h"

#include <QCloseEvent>
#include <QLabel>
#include <QPainter>

namespace grasp::ui {

Stage::Stage(const WorkspaceFile& file)
    : lecture_(new Lecture(file, QSizeF(1280, 720), this)),
      view_(new SceneView(SceneView::Use::Stage)),
      overlay_(new Overlay(this)),
      overview_(new Overview(this)),
      typedLabel_(plainLabel({}, "large"))
{
    typedLabel_->setParent(this);
    typedLabel_->setAutoFillBackground(true);
    typedLabel_->setMargin(8);
    typedLabel_->hide();
    setWindowTitle(tr("Stage – Grasp"));
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_QuitOnClose, false);
    view_->setParent(this);
    view_->lower();
    view_->viewport()->installEventFilter(this);
    connect(lecture_, &Lecture::changed, this, &Stage::showSlide);
    connect(view_, &SceneView::changeRequested, this,
            [this](const Change& change) { lecture_->act().model().apply(change); });
    connect(overview_, &Overview::chosen, this, [this](int row) {
        overview_->hide();
        setFocus();
        if (row != lecture_->sheet()) {
            lecture_->goToSheet(row);
        }
    });
}

void Stage::showSlide()
{
    const Slide& slide = lecture_->act().current();
    overlay_->setPlace({lecture_->sheet(), lecture_->act().position()});
    if (slide.layout && slide.layout.get() != &view_->presented()) {
        view_->present(slide.layout);
        setAccessibleDescription(slide.text);
    }
}

void Stage::keyPressEvent(QKeyEvent* event)
{
    press(*event);
}

void Stage::showTypedNumber()
{
    typedLabel_->setText(tr("Enter goes to sheet %1").arg(typed_.right(6)));
    typedLabel_->adjustSize();
    typedLabel_->move(rect().bottomRight() - typedLabel_->rect().bottomRight() - QPoint(12, 12));
    typedLabel_->setVisible(!typed_.isEmpty());
}

void Stage::press(const QKeyEvent& event)
{
    const int key = event.key();
    view_->hideTools();
    if (event.matches(QKeySequence::Undo)) {
        lecture_->workspace().undoStack().undo();
    } else if (event.matches(QKeySequence::Redo)) {
        lecture_->workspace().undoStack().redo();
    } else if (isEditing()) {
        if (key == Qt::Key_Escape) {
            endEditing();
        }
    } else if (key == Qt::Key_Escape) {
        emit leaving();
    } else if (key == Qt::Key_F5 && event.modifiers().testFlag(Qt::ShiftModifier)) {
        emit restarting();
    } else if (overlay_->blank() && key != Qt::Key_Shift && key != Qt::Key_F5) {
        overlay_->setBlank(std::nullopt);
    } else if (key >= Qt::Key_0 && key <= Qt::Key_9) {
        typed_ += QChar(key);
    } else if (event.modifiers().testFlag(Qt::ShiftModifier) && view_->press(event.keyCombination())) {
        // With Shift, even the arrows belong to the drawing.
        return;
    } else if (!navigate(key) &&
               !event.modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier | Qt::MetaModifier)) {
        useTool(key);
    }
    showTypedNumber();
}

bool Stage::navigate(int key)
{
    // Some keyboards need Shift for their digits.
    const QString number = key == Qt::Key_Shift ? QString() : std::exchange(typed_, {});
    switch (key) {
    case Qt::Key_Return:
    case Qt::Key_Enter:
        if (!number.isEmpty()) {
            lecture_->goToSheet(number.right(6).toInt() - 1);
            return true;
        }
        [[fallthrough]];
    case Qt::Key_PageDown:
    case Qt::Key_Right:
    case Qt::Key_Down:
    case Qt::Key_Space: lecture_->advance(1); return true;
    case Qt::Key_PageUp:
    case Qt::Key_Left:
    case Qt::Key_Up:
    case Qt::Key_Backspace: lecture_->advance(-1); return true;
    case Qt::Key_Home: lecture_->goToSheet(0); return true;
    case Qt::Key_End: lecture_->goToEnd(); return true;
    default: return false;
    }
}

void Stage::useTool(int key)
{
    switch (key) {
    case Qt::Key_B:
    case Qt::Key_Period: overlay_->setBlank(QColor(Qt::black)); break;
    case Qt::Key_W: overlay_->setBlank(QColor(Qt::white)); break;
    case Qt::Key_L: overlay_->toggle(Overlay::Tool::Pointer); break;
    case Qt::Key_P: overlay_->toggle(Overlay::Tool::Pen); break;
    case Qt::Key_C: overlay_->clearInk(); break;
    case Qt::Key_O: overview_->open(lecture_->workspace().toFile()); break;
    case Qt::Key_E: beginEditing(); break;
    default: view_->press(static_cast<Qt::Key>(key)); break;
    }
}

void Stage::beginEditing()
{
    if (isEditing()) {
        return;
    }
    inputBox_ = new InputBox(lecture_->workspace().sheet(lecture_->sheet()), this);
    inputBox_->show();
    arrange();
    activateWindow();
    inputBox_->setFocus();
}

void Stage::endEditing()
{
    inputBox_->hide();
    inputBox_->deleteLater();
    inputBox_ = nullptr;
    arrange();
    setFocus();
}

bool Stage::focusNextPrevChild(bool next)
{
    return isEditing() && QWidget::focusNextPrevChild(next);
}

bool Stage::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() != QEvent::MouseButtonDblClick) {
        return false;
    }
    // An input that stands beside the panel is a drawing, with a double click of its own.
    const bool onInput = lecture_->act().current().inputArea.contains(static_cast<QMouseEvent*>(event)->position());
    if (onInput && !lecture_->act().model().snapshot().kind->staging.inputBeside) {
        beginEditing();
    }
    return isEditing();
}

void Stage::resizeEvent(QResizeEvent* /*event*/)
{
    arrange();
}

void Stage::arrange()
{
    view_->setGeometry(isEditing() ? inputBox_->place(lecture_->act().current().inputArea) : rect());
    overlay_->setGeometry(rect());
    lecture_->resize(view_->size());
}

void Stage::paintEvent(QPaintEvent* /*event*/)
{
    QPainter(this).fillRect(rect(), Theme::current().card);
}

void Stage::closeEvent(QCloseEvent* event)
{
    event->accept();
    emit leaving();
}

} // namespace grasp::ui
