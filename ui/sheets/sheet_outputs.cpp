#include "sheets/sheet_outputs.h"

#include "jobs/files.h"
#include "scene/surfaces/picture.h"
#include "scene/typeset/strings.h"
#include "sheets/sheet.h"

#include <QClipboard>
#include <QFileDialog>
#include <QGuiApplication>
#include <QMenu>

namespace grasp::ui {

namespace {

JobRunner* newOutputRunner(Sheet* sheet)
{
    auto* runner = new JobRunner(sheet);
    QObject::connect(runner, &JobRunner::failed, &sheet->model(), &SheetModel::refused);
    return runner;
}

/// There is one clipboard, so the newest copy wins.
JobRunner* copyRunner(Sheet* sheet)
{
    auto* runner = sheet->findChild<JobRunner*>("copy");
    if (!runner) {
        runner = newOutputRunner(sheet);
        runner->setObjectName("copy");
    }
    return runner;
}

/// A warning or an error matters more, and stays.
void confirmCopy(Sheet* sheet)
{
    if (sheet->notice()->sentence().isEmpty()) {
        sheet->notice()->say(Notice::Level::Note, Sheet::tr("Copied."));
    }
}

void addTextCopy(QMenu* menu, Sheet* sheet, const QString& name, const std::function<QString(const JobControl&)>& make)
{
    menu->addAction(name, sheet, [sheet, make] {
        copyRunner(sheet)->run(make, [sheet](const QString& text) {
            QGuiApplication::clipboard()->setText(text);
            confirmCopy(sheet);
        });
    });
}

using Writer = std::function<void(const QString& path, const JobControl&)>;

/// Each export has a runner of its own, so that nothing but Cancel stops it, and it is announced once it is written.
void exportTo(Sheet* sheet, const QString& suffix, const Writer& write)
{
    QString name = sheet->document().title();
    QFileDialog dialog(sheet, Sheet::tr("Export"), name.replace('/', '-') + '.' + suffix,
                       QString("%1 (*.%2)").arg(suffix.toUpper(), suffix));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(suffix);
    if (dialog.exec() != QDialog::Accepted) {
        return;
    }
    JobRunner* runner = newOutputRunner(sheet);
    const auto work = [write, path = dialog.selectedFiles().constFirst()](const JobControl& control) {
        write(path, control);
        return path;
    };
    runner->run(work, [sheet, runner](const QString& path) {
        sheet->notice()->say(Notice::Level::Note, Sheet::tr("Exported to %1.").arg(path));
        runner->deleteLater();
    });
}

void addExport(QMenu* menu, Sheet* sheet, const QString& name, const QString& suffix, const Writer& write)
{
    menu->addAction(name + u'…', sheet, [=] { exportTo(sheet, suffix, write); });
}

void resetMenu(QMenu* menu)
{
    menu->clear();
    qDeleteAll(menu->findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
}

void explainIfEmpty(QMenu* menu)
{
    if (menu->isEmpty()) {
        menu->addAction(Sheet::tr("There is no result yet"))->setEnabled(false);
    }
}

} // namespace

void fillCopyMenu(QMenu* menu, Sheet* sheet)
{
    resetMenu(menu);
    for (const CopyForm& form : sheet ? sheet->model().snapshot().copyForms() : std::vector<CopyForm>()) {
        addTextCopy(menu, sheet, form.name, [form](const JobControl& control) { return toQt(form.text(control)); });
    }
    menu->addSeparator();
    for (const Figure& figure : sheet ? sheet->figures() : std::vector<Figure>()) {
        QMenu* forms = menu->addMenu(figure.name);
        forms->addAction(Sheet::tr("Image"), sheet, [sheet, figure] {
            copyRunner(sheet)->run([figure](const JobControl& control) { return imageOf(figure.make(control)); },
                                   [sheet](const QImage& image) {
                                       QGuiApplication::clipboard()->setImage(image);
                                       confirmCopy(sheet);
                                   });
        });
        addTextCopy(forms, sheet, Sheet::tr("LaTeX"),
                    [figure](const JobControl& control) { return figure.make(control).toLatex(); });
        addTextCopy(forms, sheet, Sheet::tr("TikZ"),
                    [figure](const JobControl& control) { return figure.make(control).toTikz(); });
        addTextCopy(forms, sheet, Sheet::tr("Text"),
                    [figure](const JobControl& control) { return figure.make(control).toText(); });
    }
    explainIfEmpty(menu);
}

void fillExportMenu(QMenu* menu, Sheet* sheet)
{
    resetMenu(menu);
    for (const Figure& figure : sheet ? sheet->figures() : std::vector<Figure>()) {
        QMenu* formats = menu->addMenu(figure.name);
        for (const auto& [name, suffix] : {std::pair("SVG", "svg"), {"PDF", "pdf"}, {"PNG", "png"}, {"TikZ", "tex"}}) {
            addExport(formats, sheet, name, suffix, [figure](const QString& path, const JobControl& control) {
                savePicture(figure.make(control), path);
            });
        }
    }
    if (const auto forms = sheet ? sheet->model().snapshot().copyForms() : std::vector<CopyForm>(); !forms.empty()) {
        QMenu* texts = menu->addMenu(Sheet::tr("Result as Text"));
        for (const CopyForm& form : forms) {
            addExport(texts, sheet, form.name, form.suffix, [form](const QString& path, const JobControl& control) {
                writeAtomically(path, QByteArray::fromStdString(form.text(control) + '\n'));
            });
        }
    }
    explainIfEmpty(menu);
}

} // namespace grasp::ui
