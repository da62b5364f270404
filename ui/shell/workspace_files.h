#pragma once

#include "shell/banner.h"
#include "workspace/recovery.h"

#include <optional>
#include <vector>

namespace grasp::ui {

/// A workspace that ships with the program.
struct Example {
    QString title;
    QString resource;
    bool isFromPaper = false;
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
    [[nodiscard]] const QString& path() const { return file_.path; }
    [[nodiscard]] QString name() const;
    [[nodiscard]] static QStringList recentPaths();

    // Those that would replace unsaved work ask first.
    void startEmpty();
    void openExample(const Example& example);
    void askToOpen();
    /// A file that is not a workspace is taken for an outline or a matrix, and is announced by inputOpened().
    bool open(const QString& path);
    bool save();
    bool saveAs();
    /// Includes what is still being typed. Asks before it overwrites changes that another program made.
    bool saveTo(const QString& path);
    /// False if the user would rather go on. Otherwise the recovery copy is gone for good.
    bool confirmLeaving();
    void offerRecovery();
    /// After an exception that nothing expected: makes the work safe, and tells the user.
    void reportFault(const QString& reason);

signals:
    void pathChanged();
    void inputOpened(const QString& path, const QString& kind);

private:
    /// False if the user would rather go on.
    bool confirmDiscard();
    [[nodiscard]] std::optional<QString> askWhereToSave() const;
    /// Where to write instead, if `path` has changed on disk. Nothing if the user cancels.
    [[nodiscard]] std::optional<QString> confirmTarget(const QString& path) const;
    void adopt(const WorkspaceFile& content, const KnownFile& file, const QString& name = {});
    void setFile(const KnownFile& file);

    Workspace& workspace_;
    Banner& banner_;
    QWidget* window_;
    Recovery recovery_;
    KnownFile file_;
    QString name_;
    /// What the banner said when a save last failed.
    QString saveFailure_;
};

} // namespace grasp::ui
