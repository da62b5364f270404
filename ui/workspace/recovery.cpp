#include "workspace/recovery.h"

#include "jobs/files.h"

#include <grasp/core/error.h>

#include <QDir>
#include <QUuid>

namespace grasp::ui {

Recovery::Recovery(Workspace& workspace, QString folder)
    : workspace_(workspace),
      folder_(std::move(folder)),
      path_(folder_ + '/' + QUuid::createUuid().toString(QUuid::Id128) + ".grasp"),
      lock_(path_ + ".lock")
{
    timer_.setSingleShot(true);
    timer_.setInterval(1000);
    connect(&timer_, &QTimer::timeout, this, &Recovery::update);
    // Not restarted by further changes, so steady typing cannot put the copy off.
    const auto schedule = [this] { timer_.isActive() ? void() : timer_.start(); };
    connect(&workspace, &Workspace::contentChanged, this, schedule);
    connect(&workspace.undoStack(), &QUndoStack::cleanChanged, this, schedule);
}

Recovery::~Recovery()
{
    QFile::remove(path_);
}

bool Recovery::update()
{
    if (!workspace_.isModified()) {
        QFile::remove(path_);
        return true;
    }
    QDir().mkpath(folder_);
    if (!lock_.isLocked()) {
        lock_.tryLock();
    }
    WorkspaceFile file = workspace_.toFile();
    file.others["origin"] = origin_;
    try {
        writeAtomically(path_, file.toBytes());
        return true;
    } catch (const Error&) {
        emit failed(tr("No recovery copy can be written in %1, so save your work soon.").arg(folder_));
        return false;
    }
}

std::optional<Recovery::Orphan> Recovery::findOrphan() const
{
    for (const QFileInfo& copy : QDir(folder_).entryInfoList({"*.grasp"}, QDir::Files, QDir::Time)) {
        auto lock = std::make_shared<QLockFile>(copy.filePath() + ".lock");
        // Only the death of its owner makes a lock stale, never its age.
        lock->setStaleLockTime(0);
        if (!lock->tryLock()) {
            continue;
        }
        try {
            WorkspaceFile file = WorkspaceFile::read(readWholeFile(copy.filePath()));
            const QString origin = file.others.take("origin").toString();
            return Orphan{std::move(file), origin, copy.filePath(), std::move(lock)};
        } catch (const Error&) {
            // It may be a newer version's, which can still recover it.
            continue;
        }
    }
    return std::nullopt;
}

} // namespace grasp::ui
