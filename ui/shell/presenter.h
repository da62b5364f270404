#pragma once

#include "shell/sheet_stack.h"

#include <QMainWindow>

namespace grasp::ui {

/// The theme and the scale, and the full-screen mode in which a clicker steps through a lecture.
class Presenter : public QObject {
    Q_OBJECT

public:
    /// `chrome` is hidden while presenting.
    Presenter(QMainWindow& window, Workspace& workspace, SheetStack& sheets, std::vector<QWidget*> chrome);

    [[nodiscard]] bool isPresenting() const { return presenting_; }
    void setPresenting(bool presenting);
    /// By steps of a tenth. 0 goes back to the usual size.
    void zoom(int steps);
    static void setDark(bool dark);
    /// Through the open stepper, and then to the next or the previous sheet.
    void advance(int direction);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void applyScale() const;

    QMainWindow& window_;
    Workspace& workspace_;
    SheetStack& sheets_;
    std::vector<QWidget*> chrome_;
    bool presenting_ = false;
    QRect windowed_;
    Qt::WindowStates windowedState_;
    /// For the desk, and for presenting.
    std::array<int, 2> zoomSteps_{};
};

} // namespace grasp::ui
