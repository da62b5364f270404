#pragma once

#include "stage/lecture.h"
#include "stage/overlay.h"

class QLabel;

namespace grasp::ui {

class InputBox;
class Overview;
class SceneView;

/// The window that the audience sees. No key reaches an editor unless editing was asked for.
class Stage : public QWidget {
    Q_OBJECT

public:
    explicit Stage(const WorkspaceFile& file);

    [[nodiscard]] Lecture& lecture() const { return *lecture_; }
    [[nodiscard]] const Overlay& overlay() const { return *overlay_; }
    [[nodiscard]] bool isEditing() const { return inputBox_ != nullptr; }

    /// Also for the keys of the presenter's view.
    void press(const QKeyEvent& event);

signals:
    void leaving();
    /// The user wants a fresh start.
    void restarting();

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    bool focusNextPrevChild(bool next) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// False if the key is none of theirs.
    bool navigate(int key);
    void useTool(int key);
    void showSlide();
    void showTypedNumber();
    /// Shares the window between the slide and the input that is being edited.
    void arrange();
    void beginEditing();
    void endEditing();

    Lecture* lecture_;
    SceneView* view_;
    Overlay* overlay_;
    Overview* overview_;
    InputBox* inputBox_ = nullptr;
    /// The digits of a sheet's number, until Enter.
    QString typed_;
    QLabel* typedLabel_;
};

} // namespace grasp::ui
