#include "shell/workspace_files.h"

#include "jobs/files.h"
#include "typeset/strings.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QSettings>
#include <QStandardPaths>

namespace grasp::ui {

namespace {

constexpr auto recentKey = "recentFiles";

QString workspaceFilter()
{
    return WorkspaceFiles::tr("Grasp workspaces (*.grasp)");
}

} // namespace

std::vector<Example> examples()
{
    return {{WorkspaceFiles::tr("The Tour"), "tour"},
            {WorkspaceFiles::tr("Polish Notation and Derivatives"), "notation"},
            {WorkspaceFiles::tr("Catalan Structures"), "catalan"},
            {WorkspaceFiles::tr("Generalized Inverses and Rounding"), "inverses"}};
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
    return path_.isEmpty() ? unsaved : QFileInfo(path_).completeBaseName();
}

QStringList WorkspaceFiles::recentPaths()
{
    return QSettings().value(recentKey).toStringList();
}

void WorkspaceFiles::setPath(const QString& path)
{
    constexpr qsizetype mostRecent = 10;
    path_ = path.isEmpty() ? path : QFileInfo(path).absoluteFilePath();
    recovery_.setOrigin(path_);
    if (!path.isEmpty()) {
        QStringList paths = recentPaths();
        paths.removeAll(path_);
        QSettings().setValue(recentKey, (QStringList(path_) + paths).mid(0, mostRecent));
    }
    emit pathChanged();
}

void WorkspaceFiles::adopt(const WorkspaceFile& file, const QString& path, const QString& name)
{
    banner_.hide();
    workspace_.load(file);
    name_ = name;
    setPath(path);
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
    const QString chosen = QFileDialog::getOpenFileName(window_, tr("Open"), QFileInfo(path_).path(),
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
            emit matrixOpened(path);
        } else if (const WorkspaceFile file = WorkspaceFile::read(bytes); confirmDiscard()) {
            adopt(file, path);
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
    return path_.isEmpty() ? saveAs() : saveTo(path_);
}

bool WorkspaceFiles::saveAs()
{
    QFileDialog dialog(window_, tr("Save As"), path_.isEmpty() ? name() + ".grasp" : path_, workspaceFilter());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix("grasp");
    return dialog.exec() == QDialog::Accepted && saveTo(dialog.selectedFiles().constFirst());
}

bool WorkspaceFiles::saveTo(const QString& path)
{
    try {
        writeAtomically(path, workspace_.toFile().toBytes());
    } catch (const Error& error) {
        banner_.say(asSentence(error.what()) + tr(" Nothing on disk has changed, and your work is still open."),
                    {{tr("Save As…"), [this] { saveAs(); }}, {tr("Dismiss"), [] {}}});
        return false;
    }
    workspace_.undoStack().setClean();
    setPath(path);
    recovery_.update();
    return true;
}

bool WorkspaceFiles::confirmDiscard()
{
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
    const QString what =
        orphan->origin.isEmpty() ? tr("an untitled workspace") : "“" + QFileInfo(orphan->origin).fileName() + "”";
    banner_.say(tr("Grasp ended without saving %1, last changed on %2.")
                    .arg(what, QLocale().toString(QFileInfo(orphan->path).lastModified(), QLocale::ShortFormat)),
                {{tr("Recover"), recover}, {tr("Discard"), discard}});
}

} // namespace grasp::ui
