#pragma once

#include "shell/appearance.h"
#include "shell/presenter.h"
#include "shell/sheet_list.h"
#include "shell/sheet_stack.h"
#include "shell/workspace_files.h"

#include <QMainWindow>

namespace grasp::ui {

/// Puts the parts of the shell together. Each of them owns its own behaviour.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    MainWindow(const MainWindow&) = delete;
    MainWindow& operator=(const MainWindow&) = delete;
    ~MainWindow() override;

    [[nodiscard]] Workspace& workspace() { return workspace_; }
    [[nodiscard]] WorkspaceFiles& files() { return files_; }
    [[nodiscard]] Appearance& appearance() { return appearance_; }
    [[nodiscard]] SheetStack& sheets() const { return *sheets_; }
    [[nodiscard]] SheetList& list() const { return *list_; }
    [[nodiscard]] Banner& banner() const { return *banner_; }
    [[nodiscard]] Presenter& presenter() { return presenter_; }

    /// After the current one, with the focus in its input.
    /// With the kind's example, selected so that typing replaces it.
    void addNewSheet(const SheetKind& kind);
    void addSheet(const QString& kind, const QString& title, const QJsonObject& state);

protected:
    void closeEvent(QCloseEvent* event) override;
    void changeEvent(QEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    [[nodiscard]] QWidget* makeSidebar();
    void showTitle();

    Appearance appearance_;
    Workspace workspace_;
    Banner* banner_;
    WorkspaceFiles files_;
    SheetList* list_;
    SheetStack* sheets_;
    QWidget* sidebar_;
    Presenter presenter_;
};

/// The menu bar, with every shortcut also on the window, where the help finds it.
void addMenus(MainWindow& window);
void addNewSheetActions(QMenu* menu, MainWindow& window);

} // namespace grasp::ui
