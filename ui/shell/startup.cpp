#include "shell/startup.h"

#include "desktop/application.h"
#include "desktop/system_theme.h"
#include "desktop/translations.h"
#include "desktop/window_place.h"
#include "jobs/files.h"
#include "publish/handout.h"
#include "publish/slides.h"
#include "sheets/triangulation/polygon.h"
#include "sheets/waiting.h"
#include "shell/main_window.h"
#include "views/controls/style.h"

#include <grasp/linalg/matrix_text.h>
#include <grasp/polygon/outline_file.h>

#include <QCommandLineParser>
#include <QFileInfo>
#include <QLocale>

#include <algorithm>
#include <clocale>
#include <cstdio>
#include <optional>
#include <span>
#include <string_view>

namespace grasp::ui {

namespace {

[[noreturn]] void refuseArguments(const QString& sentence)
{
    throw Error(ErrorKind::Syntax, sentence.toStdString());
}

void declareOptions(QCommandLineParser& parser)
{
    parser.setApplicationDescription(QObject::tr("A workbench for Polish notation and exact arithmetic."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("FILE", QObject::tr("A workspace, a matrix or an outline. Without one, the tour."),
                                 "[FILE]");
    parser.addOptions(
        {{"sheet", QObject::tr("Open or export this sheet, counted from 1."), "N"},
         {"export",
          QObject::tr("Write a handout of all sheets as .pdf or .tex, or with --sheet its main drawing as .svg, .pdf, "
                      ".png or .tex."),
          "OUT"},
         {"steps",
          QObject::tr("The handout’s steps: none, key, all or staged. The default is all, or staged if the first sheet "
                      "is notes."),
          "WHICH", "all"},
         {"answers", QObject::tr("The handout’s answers: shown, last or hidden."), "WHERE", "shown"},
         {"slides", QObject::tr("Write every beat as a slide, to a .pdf, .tex or .html file."), "OUT"},
         {"present", QObject::tr("Open the stage at once.")},
         {"screenshot", QObject::tr("Save a picture of the window once the sheet has its results."), "OUT.png"},
         {"size", QObject::tr("The size of the window, or of the slides."), "WxH", "1440x900"},
         {"theme", QObject::tr("light or dark."), "THEME"}});
}

/// For work without a window: the named workspace, a matrix or an outline as one sheet, or the tour.
WorkspaceFile workspaceNamed(const QString& path)
{
    if (path.isEmpty()) {
        return readExample(examples().front());
    }
    const QByteArray bytes = readWholeFile(path);
    if (path.endsWith(".grasp", Qt::CaseInsensitive) || WorkspaceFile::isMeantFor(bytes)) {
        return WorkspaceFile::read(bytes);
    }
    const auto sheetOf = [&](const QString& kind, const QString& member, const Cells& cells,
                             const std::vector<std::string>& notes) {
        for (const std::string& note : notes) {
            std::fprintf(stderr, "grasp: note: %s\n", note.c_str());
        }
        return WorkspaceFile{
            {SheetDocument::describe(kind, QFileInfo(path).fileName(), {{member, cellsToJson(cells)}})}};
    };
    if (isOutlineFile(path.toStdString(), bytes.toStdString())) {
        const CornerReading outline = readCorners(bytes.toStdString());
        return sheetOf("triangulation", "outline", outlineCells(outline.corners), outline.notes);
    }
    const Table table = readMatrixCells(bytes.toStdString());
    return sheetOf("inverse", "cells", table.cells, table.notes);
}

std::optional<int> chosenSheet(const QCommandLineParser& parser, qsizetype count)
{
    const int number = parser.value("sheet").toInt();
    if (parser.isSet("sheet") && (number < 1 || number > count)) {
        refuseArguments(QObject::tr("--sheet must be from 1 to %1").arg(count));
    }
    return parser.isSet("sheet") ? std::optional(number - 1) : std::nullopt;
}

QSize chosenSize(const QCommandLineParser& parser)
{
    const QStringList sides = parser.value("size").split('x');
    const QSize size(sides.value(0).toInt(), sides.value(1).toInt());
    if (sides.size() != 2 || size.width() < 900 || size.height() < 560 ||
        std::max(size.width(), size.height()) > 8000) {
        refuseArguments(QObject::tr("--size must be from 900x560 to 8000x8000"));
    }
    return size;
}

std::optional<Appearance::Choice> chosenTheme(const QCommandLineParser& parser)
{
    if (!parser.isSet("theme")) {
        return std::nullopt;
    }
    const QString name = parser.value("theme");
    if (name != "light" && name != "dark") {
        refuseArguments(QObject::tr("--theme must be light or dark"));
    }
    return name == "dark" ? Appearance::Choice::Dark : Appearance::Choice::Light;
}

template <typename Value>
Value chosenOption(const QCommandLineParser& parser, const QString& name, const Choices<Value>& choices)
{
    try {
        return codec::oneOf(choices).read(parser.value(name));
    } catch (const Error& wanted) {
        refuseArguments(QObject::tr("--%1 must be %2").arg(name, wanted.what()));
    }
}

void exportWorkspace(const QCommandLineParser& parser, const QString& path)
{
    WorkspaceFile file = workspaceNamed(path);
    const QString title = file.title(path.isEmpty() ? examples().front().title : QFileInfo(path).completeBaseName());
    const std::optional<int> sheet = chosenSheet(parser, file.sheets.size());
    const bool staged = file.isLecture() && !parser.isSet("steps");
    const HandoutOptions options{title,
                                 staged ? HandoutOptions::Steps::Staged : chosenOption(parser, "steps", stepsChoices()),
                                 chosenOption(parser, "answers", answersChoices())};
    if (parser.isSet("export") && sheet) {
        saveMainPicture(file.sheets[*sheet].toObject(), parser.value("export"));
    } else if (parser.isSet("export")) {
        saveHandout(file, options, parser.value("export"));
    }
    if (parser.isSet("slides")) {
        file.sheets = sheet ? QJsonArray{file.sheets[*sheet]} : file.sheets;
        saveSlides(file, title, parser.value("slides"), parser.isSet("size") ? chosenSize(parser) : QSize(1280, 720));
    }
}

void takeScreenshot(const QCommandLineParser& parser, const QString& path)
{
    constexpr int patience = 120'000;
    WorkspaceFile file = workspaceNamed(path);
    file.current = chosenSheet(parser, file.sheets.size()).value_or(file.current);
    MainWindow window;
    window.workspace().load(file);
    window.resize(chosenSize(parser));
    window.show();
    if (Sheet* sheet = window.sheets().current()) {
        sheet->setFocus();
        waitForResults(*sheet, patience);
        sheet->cancel();
    }
    if (!window.grab().save(parser.value("screenshot"))) {
        throw Error(ErrorKind::Domain,
                    QObject::tr("“%1” cannot be written as a picture").arg(parser.value("screenshot")).toStdString());
    }
}

int openWindow(const Application& application, const QCommandLineParser& parser, const QString& path)
{
    QApplication::setDesktopFileName("grasp");
    QApplication::setWindowIcon(QIcon(":/desktop/grasp.svg"));
    const SystemTheme system;
    applyTheme(Theme::make(system.isDark()));
    MainWindow window;
    if (const auto theme = chosenTheme(parser)) {
        window.appearance().chooseForThisRun(*theme);
    }
    window.appearance().follow(system);
    QObject::connect(&application, &Application::eventFailed, &window.files(), &WorkspaceFiles::reportFault,
                     Qt::QueuedConnection);
    if (path.isEmpty()) {
        window.files().openExample(examples().front());
    } else {
        window.files().open(path);
    }
    window.workspace().setCurrent(chosenSheet(parser, window.workspace().count()).value_or(-1));
    if (parser.isSet("size")) {
        window.resize(chosenSize(parser));
    } else {
        restorePlace(window);
    }
    window.show();
    if (Sheet* sheet = window.sheets().current()) {
        sheet->setFocus();
    }
    if (window.banner().message().isEmpty()) {
        window.files().offerRecovery();
    }
    if (parser.isSet("present")) {
        window.presenter().present();
    }
    return QApplication::exec();
}

int runAsAsked(const Application& application)
{
    QCommandLineParser parser;
    declareOptions(parser);
    if (!parser.parse(QApplication::arguments())) {
        refuseArguments(parser.errorText());
    }
    if (parser.positionalArguments().size() > 1) {
        refuseArguments(QObject::tr("give one file at most"));
    }
    parser.process(application);
    const QString path = parser.positionalArguments().value(0);
    const bool exports = parser.isSet("export") || parser.isSet("slides");
    if (!exports && !parser.isSet("screenshot")) {
        return openWindow(application, parser, path);
    }
    applyTheme(Theme::make(chosenTheme(parser) == Appearance::Choice::Dark));
    if (exports) {
        exportWorkspace(parser, path);
    } else {
        takeScreenshot(parser, path);
    }
    return 0;
}

/// Qt chooses its platform as it starts, which is before the arguments are parsed.
bool needsNoDisplay(std::span<char*> arguments)
{
    return std::ranges::any_of(arguments, [](std::string_view argument) {
        return argument.starts_with("--export") || argument.starts_with("--slides") ||
               argument.starts_with("--screenshot") || argument.starts_with("--help") || argument == "--version" ||
               argument == "-h" || argument == "-v";
    });
}

} // namespace

int runWorkbench(int argc, char** argv)
{
    if (needsNoDisplay({argv, static_cast<std::size_t>(argc)})) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        qputenv("QT_LOGGING_RULES", "default.warning=false;qt.core.*=false");
    }
    const auto application = Application::startOrExit(argc, argv, "--export and --screenshot work without one");
    // Qt adopts the user's locale, in which a decimal comma would reach the numerical libraries.
    std::setlocale(LC_NUMERIC, "C");
    QApplication::setOrganizationName("grasp");
    QApplication::setApplicationName("grasp");
    QApplication::setApplicationVersion(GRASP_VERSION);
    installTranslations(QLocale().uiLanguages(), translationFolders(), *application);
    int status = 0;
    try {
        status = runAsAsked(*application);
    } catch (const Error& error) {
        std::fprintf(stderr, "grasp: %s\n", error.what());
        status = error.kind() == ErrorKind::Limit ? 3 : 2;
    } catch (const std::exception& fault) {
        std::fprintf(stderr, "grasp: this is a fault in Grasp: %s\n", fault.what());
        status = 2;
    }
    JobRunner::waitForAll();
    return status;
}

} // namespace grasp::ui
