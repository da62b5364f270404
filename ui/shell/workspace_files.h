#pragma once

#include "shell/banner.h"
#include "workspace/recovery.h"

namespace grasp::ui {

/// A workspace that ships with the program.
struct Example {
    QString title;
    QString resource;
};

/// The tour comes first.
[[nodiscard]] std::vector<Example> examples();
[[nodiscard]] WorkspaceFile readExample(const Example& example);

/// Opening, saving and recovering. Whatever fails, the work stays open and the banner says why.
class WorkspaceFiles : public QObject {
    Q_OBJECT

public:
    WorkspaceFiles(Workspace& workspace, Banner& banner, QWidget* window);

    /// Empty until the workspace has a file.
    [[nodiscard]] const QString& path() const { return path_; }
    [[nodiscard]] QString name() const;
    [[nodiscard]] static QStringList recentPaths();

    // Those that would replace unsaved work ask first.
    void startEmpty();
    void openExample(const Example& example);
    void askToOpen();
    /// A file that is not a workspace is taken for a matrix, and is announced by matrixOpened().
    bool open(const QString& path);
    bool save();
    bool saveAs();
    bool saveTo(const QString& path);
    /// False if the user would rather go on.
    bool confirmDiscard();
    void offerRecovery();

signals:
    void pathChanged();
    void matrixOpened(const QString& path);

private:
    void adopt(const WorkspaceFile& file, const QString& path, const QString& name = {});
    void setPath(const QString& path);

    Workspace& workspace_;
    Banner& banner_;
    QWidget* window_;
    Recovery recovery_;
    QString path_;
    QString name_;
};

} // namespace grasp::ui
