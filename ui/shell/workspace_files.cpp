#include "shell/workspace_files.h"

#include "desktop/typing.h"
#include "jobs/files.h"
#include "scene/typeset/strings.h"

#include <grasp/core/error.h>

#include <grasp/polygon/outline_file.h>

#include <QFileDialog>
#include <QLocale>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>
#include <QStandardPaths>

#include <tuple>

namespace grasp::ui {

namespace {

constexpr auto recentKey = "recentFiles";

QString workspaceFilter()
{
    return WorkspaceFiles::tr("Grasp workspaces (*.grasp)");
}

enum class ConflictAnswer : std::uint8_t { Overwrite, SaveElsewhere, Cancel };

ConflictAnswer askAboutConflict(const QString& path, QWidget* window)
{
    QMessageBox question(QMessageBox::NoIcon, WorkspaceFiles::tr("Changed on Disk"),
                         WorkspaceFiles::tr("“%1” has changed on disk since you opened or saved it. "
                                            "Overwriting it would lose those changes.")
                             .arg(QFileInfo(path).fileName()),
                         QMessageBox::Cancel, window);
    question.setTextFormat(Qt::PlainText);
    const QPushButton* overwrite = question.addButton(WorkspaceFiles::tr("Overwrite"), QMessageBox::DestructiveRole);
    QPushButton* elsewhere = question.addButton(WorkspaceFiles::tr("Save As…"), QMessageBox::AcceptRole);
    question.setDefaultButton(elsewhere);
    question.exec();
    if (question.clickedButton() == overwrite) {
        return ConflictAnswer::Overwrite;
    }
    return question.clickedButton() == elsewhere ? ConflictAnswer::SaveElsewhere : ConflictAnswer::Cancel;
}

} // namespace

std::vector<Example> examples()
{
    return {{WorkspaceFiles::tr("The Tour"), "tour"},
            {WorkspaceFiles::tr("Polish Notation and Derivatives"), "notation"},
            {WorkspaceFiles::tr("Triangulations and Catalan Numbers"), "catalan"},
            {WorkspaceFiles::tr("Generalized Inverses"), "inverses"},
            {WorkspaceFiles::tr("Krtolica’s Thesis"), "krtolica", true},
            {WorkspaceFiles::tr("Krtolica and Stanimirović"), "krtolica-stanimirovic", true},
            {WorkspaceFiles::tr("Molnár"), "molnar", true},
            {WorkspaceFiles::tr("The Template Paper"), "templates", true},
            {WorkspaceFiles::tr("Lukić’s Thesis"), "lukic", true}};
}

WorkspaceFile readExample(const Example& example)
{
    return WorkspaceFile::read(readWholeFile(":/examples/" + example.resource + ".grasp"));
}

WorkspaceFiles::WorkspaceFiles(Workspace& workspace, Banner& banner, QWidget* window)
    : workspace_(workspace),
      banner_(banner),
      window_(window),
      recovery_(workspace, QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/recovery")
{
    connect(
        &recovery_, &Recovery::failed, this, [this](const QString& sentence) { banner_.say(sentence); },
        Qt::SingleShotConnection);
}

QString WorkspaceFiles::name() const
{
    const QString unsaved = name_.isEmpty() ? tr("Untitled") : name_;
    return path().isEmpty() ? unsaved : QFileInfo(path()).completeBaseName();
}

QStringList WorkspaceFiles::recentPaths()
{
    return QSettings().value(recentKey).toStringList();
}

void WorkspaceFiles::setFile(const KnownFile& file)
{
    constexpr qsizetype mostRecent = 10;
    file_ = file;
    recovery_.setOrigin(file);
    recovery_.update();
    if (!file.path.isEmpty()) {
        QStringList paths = recentPaths();
        paths.removeAll(file.path);
        paths.prepend(file.path);
        QSettings().setValue(recentKey, paths.mid(0, mostRecent));
    }
    emit pathChanged();
}

void WorkspaceFiles::adopt(const WorkspaceFile& content, const KnownFile& file, const QString& name)
{
    banner_.hide();
    // Should loading throw, the old file must not be where the new content is saved.
    file_ = {};
    workspace_.load(content);
    name_ = name;
    setFile(file);
}

void WorkspaceFiles::startEmpty()
{
    if (confirmDiscard()) {
        adopt({}, {});
    }
}

void WorkspaceFiles::openExample(const Example& example)
{
    if (confirmDiscard()) {
        adopt(readExample(example), {}, example.title);
    }
}

void WorkspaceFiles::askToOpen()
{
    const QString chosen = QFileDialog::getOpenFileName(window_, tr("Open"), QFileInfo(path()).path(),
                                                        workspaceFilter() + tr(";;Matrices and other files (*)"));
    if (!chosen.isEmpty()) {
        open(chosen);
    }
}

bool WorkspaceFiles::open(const QString& path)
{
    try {
        const QByteArray bytes = readWholeFile(path);
        if (!path.endsWith(".grasp", Qt::CaseInsensitive) && !WorkspaceFile::isMeantFor(bytes)) {
            emit inputOpened(path,
                             isOutlineFile(path.toStdString(), bytes.toStdString()) ? "triangulation" : "inverse");
            return true;
        }
        // A damaged file is refused before any question is asked.
        std::ignore = WorkspaceFile::read(bytes);
        if (confirmDiscard()) {
            // The answer may have saved over this very file. A pipe, though, can be read only once.
            const QByteArray latest = QFileInfo(path).isFile() ? readWholeFile(path) : bytes;
            adopt(WorkspaceFile::read(latest), KnownFile::holding(path, latest));
        }
        return true;
    } catch (const Error& error) {
        banner_.say(error.kind() == ErrorKind::Domain ? asSentence(error.what())
                                                      : tr("“%1” was not opened, and is left as it is: %2.")
                                                            .arg(QFileInfo(path).fileName(), toQt(error.what())));
        return false;
    }
}

bool WorkspaceFiles::save()
{
    return path().isEmpty() ? saveAs() : saveTo(path());
}

bool WorkspaceFiles::saveAs()
{
    commitTyping(*window_);
    const std::optional<QString> chosen = askWhereToSave();
    return chosen && saveTo(*chosen);
}

std::optional<QString> WorkspaceFiles::askWhereToSave() const
{
    QFileDialog dialog(window_, tr("Save As"), path().isEmpty() ? name() + ".grasp" : path(), workspaceFilter());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix("grasp");
    if (dialog.exec() != QDialog::Accepted) {
        return std::nullopt;
    }
    return dialog.selectedFiles().constFirst();
}

std::optional<QString> WorkspaceFiles::confirmTarget(const QString& path) const
{
    std::optional<QString> target = path;
    while (target && file_.wouldLoseChanges(*target)) {
        switch (askAboutConflict(*target, window_)) {
        case ConflictAnswer::Overwrite: return target;
        case ConflictAnswer::Cancel: return std::nullopt;
        case ConflictAnswer::SaveElsewhere: target = askWhereToSave(); break;
        }
    }
    return target;
}

bool WorkspaceFiles::saveTo(const QString& path)
{
    commitTyping(*window_);
    const std::optional<QString> target = confirmTarget(path);
    if (!target) {
        return false;
    }
    const QByteArray bytes = workspace_.toFile().toBytes();
    try {
        writeAtomically(*target, bytes);
    } catch (const Error& error) {
        saveFailure_ = tr("%1 Nothing on disk has changed, and your work is still open.").arg(asSentence(error.what()));
        banner_.say(saveFailure_, {{tr("Save As…"), [this] { saveAs(); }}, {tr("Dismiss"), [] {}}});
        return false;
    }
    if (banner_.message() == saveFailure_) {
        banner_.hide();
    }
    workspace_.undoStack().setClean();
    setFile(KnownFile::holding(*target, bytes));
    return true;
}

bool WorkspaceFiles::confirmLeaving()
{
    if (!confirmDiscard()) {
        return false;
    }
    recovery_.finish();
    return true;
}

void WorkspaceFiles::reportFault(const QString& reason)
{
    recovery_.update();
    const QString sentence = tr("Grasp could not finish that: %1. Your work is still open.").arg(reason);
    // Showing the banner may repeat the fault, as when it lies in painting.
    if (banner_.message() != sentence) {
        banner_.say(sentence);
    }
}

bool WorkspaceFiles::confirmDiscard()
{
    commitTyping(*window_);
    if (!workspace_.isModified()) {
        return true;
    }
    QMessageBox question(QMessageBox::NoIcon, tr("Unsaved Changes"), tr("Save the changes to “%1”?").arg(name()),
                         QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, window_);
    question.setTextFormat(Qt::PlainText);
    question.setDefaultButton(QMessageBox::Save);
    const int answer = question.exec();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

void WorkspaceFiles::offerRecovery()
{
    const std::optional<Recovery::Orphan> orphan = recovery_.findOrphan();
    if (!orphan) {
        return;
    }
    const auto recover = [this, orphan] {
        if (!confirmDiscard()) {
            banner_.show();
            return;
        }
        adopt(orphan->file, orphan->origin, tr("Recovered"));
        workspace_.undoStack().resetClean();
        // The old copy only goes once the new one is safe.
        if (recovery_.update()) {
            QFile::remove(orphan->path);
        }
    };
    const auto discard = [this, orphan] {
        QFile::remove(orphan->path);
        offerRecovery();
    };
    const QString fileName = QFileInfo(orphan->origin.path).fileName();
    const QString what = fileName.isEmpty() ? tr("an untitled workspace") : tr("“%1”").arg(fileName);
    banner_.say(tr("Grasp ended without saving %1, last changed on %2.")
                    .arg(what, QLocale().toString(QFileInfo(orphan->path).lastModified(), QLocale::ShortFormat)),
                {{tr("Recover"), recover}, {tr("Discard"), discard}});
}

} // namespace grasp::ui
