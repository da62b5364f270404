#include "sheets/sheet_outputs.h"

#include "jobs/files.h"
#include "sheets/sheet.h"

#include <grasp/expression/writing.h>

#include <QClipboard>
#include <QFileDialog>
#include <QGuiApplication>

namespace grasp::ui {

namespace {

JobRunner* outputRunner(Sheet* sheet)
{
    auto* runner = sheet->findChild<JobRunner*>("output");
    if (!runner) {
        runner = sheet->newRunner();
        runner->setObjectName("output");
    }
    return runner;
}

/// Asks for a name, has `write` save under it, and says how that went.
void exportTo(Sheet* sheet, const QString& suffix, const std::function<void(const QString& path)>& write)
{
    QString name = sheet->document().title();
    QFileDialog dialog(sheet, Sheet::tr("Export"), name.replace('/', '-') + '.' + suffix,
                       QString("%1 (*.%2)").arg(suffix.toUpper(), suffix));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(suffix);
    if (dialog.exec() != QDialog::Accepted) {
        return;
    }
    try {
        const QString path = dialog.selectedFiles().constFirst();
        write(path);
        sheet->notice()->say(Notice::Level::Note, Sheet::tr("Exported to %1.").arg(path));
    } catch (const Error& error) {
        sheet->notice()->sayError(error);
    }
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

std::vector<HandoutBlock> handoutOf(std::span<const PreparedStep> steps)
{
    constexpr std::size_t mostSteps = 24;
    std::vector<HandoutBlock> blocks;
    for (const PreparedStep& step : steps.first(std::min(steps.size(), mostSteps))) {
        blocks.push_back({.heading = blocks.empty() ? Sheet::tr("Steps") : QString(),
                          .text = step.title + ". " + step.sentence,
                          .formulas = {step.typeset()}});
    }
    if (steps.size() > mostSteps) {
        blocks.push_back({.text = Sheet::tr("Later steps are left out.")});
    }
    return blocks;
}

std::vector<CopyForm> copyFormsOf(const std::shared_ptr<const Expression>& expression)
{
    return {{Sheet::tr("Text"), [=](const JobControl&) { return toInfix(*expression, Parentheses::Exact); }},
            {Sheet::tr("LaTeX"), [=](const JobControl&) { return toLatex(*expression); }},
            {Sheet::tr("Postfix"), [=](const JobControl&) { return toPostfix(*expression); }},
            {Sheet::tr("Prefix"), [=](const JobControl&) { return toPrefix(*expression); }},
            {Sheet::tr("MathML"), [=](const JobControl&) { return toMathMl(*expression); }}};
}

void fillCopyMenu(QMenu* menu, Sheet* sheet)
{
    resetMenu(menu);
    for (const CopyForm& form : sheet ? sheet->copyForms() : std::vector<CopyForm>()) {
        menu->addAction(form.name, sheet, [sheet, form] {
            outputRunner(sheet)->run([form](const JobControl& control) { return toQt(form.text(control)); },
                                     [](const QString& text) { QGuiApplication::clipboard()->setText(text); });
        });
    }
    for (const NamedPicture& picture : sheet ? sheet->pictures() : std::vector<NamedPicture>()) {
        menu->addAction(Sheet::tr("%1 as an Image").arg(picture.name), sheet,
                        [picture] { QGuiApplication::clipboard()->setImage(picture.make().toImage()); });
        if (picture.tikz) {
            menu->addAction(Sheet::tr("%1 as TikZ").arg(picture.name), sheet,
                            [picture] { QGuiApplication::clipboard()->setText(picture.tikz()); });
        }
    }
    explainIfEmpty(menu);
}

void fillExportMenu(QMenu* menu, Sheet* sheet)
{
    resetMenu(menu);
    for (const NamedPicture& picture : sheet ? sheet->pictures() : std::vector<NamedPicture>()) {
        QMenu* formats = menu->addMenu(picture.name);
        for (const QString suffix : {"svg", "pdf", "png"}) {
            formats->addAction(suffix.toUpper() + u'…', sheet, [=] {
                exportTo(sheet, suffix, [&](const QString& path) { picture.make().save(path); });
            });
        }
        if (picture.tikz) {
            formats->addAction(Sheet::tr("TikZ…"), sheet, [=] {
                exportTo(sheet, "tex", [&](const QString& path) { writeAtomically(path, picture.tikz().toUtf8()); });
            });
        }
    }
    if (const std::vector<CopyForm> forms = sheet ? sheet->copyForms() : std::vector<CopyForm>(); !forms.empty()) {
        QMenu* texts = menu->addMenu(Sheet::tr("Result as Text"));
        for (const CopyForm& form : forms) {
            texts->addAction(form.name + u'…', sheet, [=] {
                exportTo(sheet, form.name == "CSV" ? "csv" : "txt", [&](const QString& path) {
                    outputRunner(sheet)->run(
                        [=](const JobControl& control) {
                            writeAtomically(path, QByteArray::fromStdString(form.text(control) + '\n'));
                            return true;
                        },
                        [](bool) {});
                });
            });
        }
    }
    explainIfEmpty(menu);
}

} // namespace grasp::ui
