#pragma once

#include "workspace/workspace.h"

#include <QLockFile>
#include <QTimer>

namespace grasp::ui {

/// Keeps a copy of unsaved work apart from the user's file. Each running program has a copy of its own, which it locks,
/// so a copy without a live lock was left by a crash.
class Recovery : public QObject {
    Q_OBJECT

public:
    /// A copy that a crash left. It is locked for as long as this value lives.
    struct Orphan {
        WorkspaceFile file;
        /// The user's file, if the work had one.
        QString origin;
        QString path;
        std::shared_ptr<QLockFile> lock;
    };

    Recovery(Workspace& workspace, QString folder);
    Recovery(const Recovery&) = delete;
    Recovery& operator=(const Recovery&) = delete;
    ~Recovery() override;

    void setOrigin(const QString& path) { origin_ = path; }
    /// Writes the copy now if there is unsaved work, and otherwise removes it. False if it could not be written.
    bool update();
    /// The most recent one.
    [[nodiscard]] std::optional<Orphan> findOrphan() const;

signals:
    void failed(const QString& sentence);

private:
    Workspace& workspace_;
    QString folder_;
    QString path_;
    QString origin_;
    QLockFile lock_;
    QTimer timer_;
};

} // namespace grasp::ui
