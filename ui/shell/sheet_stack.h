#pragma once

#include "sheets/sheet.h"
#include "workspace/workspace.h"

#include <QStackedWidget>

namespace grasp::ui {

/// The current sheet under its caption. A sheet is only made, and only starts working, when it is first shown.
class SheetStack : public QWidget {
    Q_OBJECT

public:
    explicit SheetStack(Workspace& workspace);

    /// Null if the workspace is empty.
    [[nodiscard]] Sheet* current() const { return qobject_cast<Sheet*>(pages_->currentWidget()); }
    void setPresenting(bool presenting);
    void editNote();

signals:
    void statusChanged(const QString& status);

private:
    void showCurrent();
    void showCaption();

    Workspace& workspace_;
    QStackedWidget* pages_;
    QLabel* title_;
    QLabel* position_;
    QLabel* caption_;
    QLineEdit* note_;
    QWidget* header_;
    bool presenting_ = false;
};

} // namespace grasp::ui
