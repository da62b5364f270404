#include "shell/publishing.h"

#include "publish/handout.h"
#include "publish/slides.h"
#include "scene/typeset/strings.h"
#include "shell/main_window.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QPrintDialog>
#include <QPrinter>
#include <QProgressDialog>
#include <QTimer>

namespace grasp::ui {

namespace {

/// `work` gets the workspace as it is now, and returns what to say once it has succeeded.
void publish(MainWindow& window, const std::function<QString(const WorkspaceFile&, const JobControl&)>& work)
{
    static constexpr int steps = 100;
    auto* dialog = new QProgressDialog(tr("Preparing the pages"), tr("Cancel"), 0, steps, &window);
    auto* runner = new JobRunner(dialog);
    auto* timer = new QTimer(dialog);
    dialog->setMinimumDuration(300);
    const auto finish = [dialog, &window](const QString& message) {
        window.banner().say(message);
        dialog->deleteLater();
    };
    QObject::connect(timer, &QTimer::timeout, dialog,
                     [dialog, runner] { dialog->setValue(std::min(qRound(runner->progress() * steps), steps - 1)); });
    QObject::connect(dialog, &QProgressDialog::canceled, runner, &JobRunner::cancel);
    QObject::connect(runner, &JobRunner::failed, dialog,
                     [finish](const Error& error) { finish(asSentence(error.what())); });
    timer->start(100);
    runner->run([work, file = window.workspace().toFile()](const JobControl& control) { return work(file, control); },
                finish);
}

/// A few choices, and then OK or Cancel.
class OptionsDialog : public QDialog {
public:
    OptionsDialog(QWidget* parent, const QString& title) : QDialog(parent)
    {
        setWindowTitle(title);
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
        setLayout(column({rows_, buttons}));
        layout()->setContentsMargins(16, 16, 16, 16);
        layout()->setSpacing(14);
        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    }

    /// The first choice is the default. `chosen` must outlive the dialog.
    template <typename Value>
    void offer(const QString& name, const Choices<Value>& choices, Value& chosen)
    {
        auto* box = new QComboBox;
        box->setAccessibleName(name);
        for (const Choice<Value>& choice : choices) {
            box->addItem(choice.name);
        }
        chosen = choices.front().value;
        connect(box, &QComboBox::currentIndexChanged, this,
                [choices, &chosen](int index) { chosen = choices[index].value; });
        rows_->addLayout(form({{name, box}}, 70));
    }

private:
    QBoxLayout* rows_ = column({});
};

void offerHandoutOptions(OptionsDialog& dialog, HandoutOptions& options)
{
    dialog.offer(tr("Steps"), stepsChoices(), options.steps);
    dialog.offer(tr("Answers"), answersChoices(), options.answers);
}

QString titleOfLecture(MainWindow& window)
{
    return window.workspace().toFile().title(window.files().name());
}

/// Empty if the user cancels.
QString askForPath(MainWindow& window, const QString& title, const QString& name, const QString& suffix)
{
    QFileDialog dialog(&window, title, name + '.' + suffix, QString("%1 (*.%2)").arg(suffix.toUpper(), suffix));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(suffix);
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().constFirst() : QString();
}

} // namespace

void exportHandout(MainWindow& window)
{
    HandoutOptions options{titleOfLecture(window)};
    QString suffix;
    OptionsDialog dialog(&window, tr("Export Handout"));
    dialog.offer(tr("Format"), Choices<QString>{{"pdf", {}, tr("PDF")}, {"tex", {}, tr("LaTeX article")}}, suffix);
    offerHandoutOptions(dialog, options);
    const QString path = dialog.exec() == QDialog::Accepted
                             ? askForPath(window, dialog.windowTitle(), window.files().name(), suffix)
                             : QString();
    if (!path.isEmpty()) {
        publish(window, [options, path](const WorkspaceFile& file, const JobControl& control) {
            saveHandout(file, options, path, control);
            return tr("Exported to %1.").arg(path);
        });
    }
}

void printHandout(MainWindow& window)
{
    HandoutOptions options{titleOfLecture(window)};
    OptionsDialog dialog(&window, tr("Print Handout"));
    offerHandoutOptions(dialog, options);
    if (dialog.exec() != QDialog::Accepted) {
        return;
    }
    const auto printer = std::make_shared<QPrinter>(QPrinter::HighResolution);
    printer->setDocName(options.title);
    printer->setPageMargins({20, 18, 20, 12}, QPageLayout::Millimeter);
    QPrintDialog printing(printer.get(), &window);
    printing.setOption(QAbstractPrintDialog::PrintPageRange, false);
    if (printing.exec() == QDialog::Accepted) {
        publish(window, [printer, options](const WorkspaceFile& file, const JobControl& control) {
            paintHandout(handoutOf(file, options, control), *printer);
            return tr("The handout was sent to the printer.");
        });
    }
}

void exportSlides(MainWindow& window)
{
    QString suffix;
    QSize size;
    OptionsDialog dialog(&window, tr("Export Slides"));
    dialog.offer(tr("Format"),
                 Choices<QString>{{"pdf", {}, tr("PDF")},
                                  {"html", {}, tr("Web page, in one file")},
                                  {"tex", {}, tr("Beamer source")}},
                 suffix);
    dialog.offer(tr("Shape"),
                 Choices<QSize>{{{1280, 720}, {}, tr("Wide, 16:9")}, {{1024, 768}, {}, tr("Classic, 4:3")}}, size);
    const QString title = titleOfLecture(window);
    const QString name = tr("%1 slides").arg(window.files().name());
    const QString path =
        dialog.exec() == QDialog::Accepted ? askForPath(window, dialog.windowTitle(), name, suffix) : QString();
    if (!path.isEmpty()) {
        publish(window, [title, path, size](const WorkspaceFile& file, const JobControl& control) {
            saveSlides(file, title, path, size, control);
            return tr("Exported to %1.").arg(path);
        });
    }
}

} // namespace grasp::ui
