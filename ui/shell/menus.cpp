#include "desktop/keys.h"
#include "sheets/kinds.h"
#include "sheets/sheet_outputs.h"
#include "shell/help/command_search.h"
#include "shell/help/help.h"
#include "shell/main_window.h"
#include "shell/publishing.h"
#include "views/controls/grouped_tabs.h"

#include <QActionGroup>
#include <QCoreApplication>

#include <QMenuBar>

namespace grasp::ui {

namespace {

class MenuBuilder {
    Q_DECLARE_TR_FUNCTIONS(MenuBuilder)

public:
    explicit MenuBuilder(MainWindow& window) : window_(&window) {}

    void build()
    {
        QMenuBar* bar = window_->menuBar();
        buildFile(bar->addMenu(tr("&File")));
        buildEdit(bar->addMenu(tr("&Edit")));
        buildSheet(bar->addMenu(tr("&Sheet")));
        buildView(bar->addMenu(tr("&View")));
        buildExamples(bar->addMenu(tr("E&xamples")));
        QMenu* menu = bar->addMenu(tr("&Help"));
        add(menu, tr("&Find a Command…"), Qt::CTRL | Qt::SHIFT | Qt::Key_P, showCommandSearch);
        addStandard(menu, tr("&Syntax"), platformKeys(QKeySequence::HelpContents, {Qt::Key_F1}),
                    [](MainWindow& window) { showSyntaxHelp(&window); });
        add(menu, tr("S&hortcuts"), Qt::SHIFT | Qt::Key_F1, [](MainWindow& window) { showShortcutHelp(&window); });
        add(menu, tr("&About Grasp"), {}, [](MainWindow& window) {
            showAbout(&window);
        })->setMenuRole(QAction::AboutRole);
    }

private:
    QAction* add(QMenu* menu, const QString& text, const QKeySequence& shortcut,
                 const std::function<void(MainWindow&)>& act) const
    {
        QAction* action = menu->addAction(text, shortcut, window_, [window = window_, act] { act(*window); });
        window_->addAction(action);
        return action;
    }

    QAction* addStandard(QMenu* menu, const QString& text, const QList<QKeySequence>& keys,
                         const std::function<void(MainWindow&)>& act) const
    {
        QAction* action = add(menu, text, {}, act);
        action->setShortcuts(keys);
        return action;
    }

    /// Only enabled while there is a sheet.
    QAction* addForSheet(QMenu* menu, const QString& text, const QKeySequence& shortcut,
                         const std::function<void(MainWindow&, int row)>& act) const
    {
        QAction* action =
            add(menu, text, shortcut, [act](MainWindow& window) { act(window, window.workspace().current()); });
        action->setEnabled(false);
        QObject::connect(&window_->workspace(), &Workspace::currentChanged, action,
                         [action, window = window_] { action->setEnabled(window->workspace().count() > 0); });
        return action;
    }

    /// Filled anew each time that it opens.
    void addChanging(QMenu* menu, const QString& title, const std::function<void(QMenu*, MainWindow&)>& fill) const
    {
        QMenu* submenu = menu->addMenu(title);
        QObject::connect(submenu, &QMenu::aboutToShow, window_,
                         [submenu, fill, window = window_] { fill(submenu, *window); });
    }

    static void fillRecent(QMenu* menu, MainWindow& window)
    {
        menu->clear();
        for (const QString& path : WorkspaceFiles::recentPaths()) {
            menu->addAction(QString(path).replace('&', "&&"), &window, [&window, path] { window.files().open(path); });
        }
        if (menu->isEmpty()) {
            menu->addAction(tr("No files yet"))->setEnabled(false);
        }
    }

    static void fillDestinations(QMenu* menu, MainWindow& window)
    {
        menu->clear();
        const Sheet* sheet = window.sheets().current();
        for (const Destination& destination :
             sheet ? sheet->model().snapshot().destinations() : std::vector<Destination>()) {
            menu->addAction(destination.name, &window,
                            [&window, destination, title = sheet->document().title()] {
                                window.addSheet(destination.kind, tr("From %1").arg(title), destination.state);
                            })
                ->setEnabled(kindNamed(destination.kind) != nullptr);
        }
        if (menu->isEmpty()) {
            menu->addAction(tr("There is nothing to send"))->setEnabled(false);
        }
    }

    void buildExamples(QMenu* menu) const
    {
        auto* papers = new QMenu(tr("From the &Papers"), menu);
        for (const Example& example : examples()) {
            add(example.isFromPaper ? papers : menu, example.title, {},
                [example](MainWindow& window) { window.files().openExample(example); });
        }
        menu->addMenu(papers);
    }

    void buildFile(QMenu* menu) const
    {
        addStandard(menu, tr("&New"), platformKeys(QKeySequence::New),
                    [](MainWindow& window) { window.files().startEmpty(); });
        addStandard(menu, tr("&Open…"), platformKeys(QKeySequence::Open),
                    [](MainWindow& window) { window.files().askToOpen(); });
        addChanging(menu, tr("Open &Recent"), fillRecent);
        addStandard(menu, tr("&Save"), platformKeys(QKeySequence::Save),
                    [](MainWindow& window) { window.files().save(); });
        addStandard(menu, tr("Save &As…"), platformKeys(QKeySequence::SaveAs, {Qt::CTRL | Qt::SHIFT | Qt::Key_S}),
                    [](MainWindow& window) { window.files().saveAs(); });
        menu->addSeparator();
        addChanging(menu, tr("&Export"),
                    [](QMenu* formats, MainWindow& window) { fillExportMenu(formats, window.sheets().current()); });
        addForSheet(menu, tr("Export &Handout…"), Qt::CTRL | Qt::Key_E,
                    [](MainWindow& window, int) { exportHandout(window); });
        addForSheet(menu, tr("Export S&lides…"), Qt::CTRL | Qt::SHIFT | Qt::Key_E,
                    [](MainWindow& window, int) { exportSlides(window); });
        addForSheet(menu, tr("&Print…"), QKeySequence::Print, [](MainWindow& window, int) { printHandout(window); });
        menu->addSeparator();
        addStandard(menu, tr("&Quit"), platformKeys(QKeySequence::Quit, {Qt::CTRL | Qt::Key_Q}), &QWidget::close)
            ->setMenuRole(QAction::QuitRole);
    }

    void buildEdit(QMenu* menu) const
    {
        QUndoStack& history = window_->workspace().undoStack();
        QAction* undo = history.createUndoAction(menu, tr("&Undo"));
        QAction* redo = history.createRedoAction(menu, tr("&Redo"));
        undo->setShortcuts(platformKeys(QKeySequence::Undo));
        redo->setShortcuts(platformKeys(QKeySequence::Redo, {Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y}));
        menu->addActions({undo, redo});
        window_->addActions({undo, redo});
        menu->addSeparator();
        addChanging(menu, tr("&Copy as"),
                    [](QMenu* forms, MainWindow& window) { fillCopyMenu(forms, window.sheets().current()); });
        addForSheet(menu, tr("Go to the &Input"), Qt::CTRL | Qt::Key_L,
                    [](MainWindow& window, int) { window.sheets().current()->setFocus(); });
        add(menu, tr("Cancel the &Work"), Qt::Key_Escape, [](MainWindow& window) {
            if (Sheet* sheet = window.sheets().current()) {
                sheet->cancel();
            }
        });
    }

    void buildSheet(QMenu* menu) const
    {
        addNewSheetActions(menu->addMenu(tr("&New Sheet")), *window_);
        const qsizetype first = menu->actions().size();
        addForSheet(menu, tr("&Rename"), Qt::Key_F2, [](MainWindow& window, int) { window.list().renameCurrent(); });
        addForSheet(menu, tr("Edit &Caption"), Qt::SHIFT | Qt::Key_F2,
                    [](MainWindow& window, int) { window.sheets().editNote(); });
        addForSheet(menu, tr("Edit Spea&ker’s Notes"), Qt::CTRL | Qt::Key_F2,
                    [](MainWindow& window, int) { window.sheets().editSpeakerNotes(); });
        addForSheet(menu, tr("&Add to Script"), Qt::CTRL | Qt::Key_K,
                    [](MainWindow& window, int) { window.sheets().addToScript(); });
        addForSheet(menu, tr("D&uplicate"), Qt::CTRL | Qt::Key_D,
                    [](MainWindow& window, int row) { window.workspace().duplicate(row); });
        addForSheet(menu, tr("Move U&p"), Qt::ALT | Qt::SHIFT | Qt::Key_Up,
                    [](MainWindow& window, int row) { window.workspace().move(row, row - 1); });
        addForSheet(menu, tr("Move Do&wn"), Qt::ALT | Qt::SHIFT | Qt::Key_Down,
                    [](MainWindow& window, int row) { window.workspace().move(row, row + 1); });
        addForSheet(menu, tr("&Delete"), {}, [](MainWindow& window, int row) { window.workspace().remove(row); });
        addChanging(menu, tr("&Send to"), fillDestinations);
        window_->list().setContextMenuPolicy(Qt::ActionsContextMenu);
        window_->list().addActions(menu->actions().mid(first));
        menu->addSeparator();
        addForSheet(menu, tr("Ne&xt Sheet"), Qt::ALT | Qt::Key_Down,
                    [](MainWindow& window, int row) { window.workspace().setCurrent(row + 1); });
        addForSheet(menu, tr("Pre&vious Sheet"), Qt::ALT | Qt::Key_Up,
                    [](MainWindow& window, int row) { window.workspace().setCurrent(row - 1); });
    }

    static void turnTab(MainWindow& window, int direction)
    {
        if (auto* tabs = window.sheets().current()->findChild<GroupedTabs*>()) {
            tabs->turn(direction);
        }
    }

    void buildThemes(QMenu* menu) const
    {
        using Choice = Appearance::Choice;
        const Appearance* appearance = &window_->appearance();
        auto* group = new QActionGroup(menu);
        const auto offer = [&](const QString& text, Choice choice) {
            QAction* action = add(menu, text, {}, [choice](MainWindow& window) { window.appearance().choose(choice); });
            action->setCheckable(true);
            action->setActionGroup(group);
            const auto tick = [=] { action->setChecked(appearance->choice() == choice); };
            QObject::connect(appearance, &Appearance::choiceChanged, action, tick);
            tick();
        };
        offer(tr("Follow the &System"), Choice::System);
        offer(tr("&Light"), Choice::Light);
        offer(tr("&Dark"), Choice::Dark);
        menu->addSeparator();
        add(menu, tr("S&witch Theme"), Qt::CTRL | Qt::SHIFT | Qt::Key_D,
            [](MainWindow& window) { window.appearance().toggle(); });
    }

    void buildView(QMenu* menu) const
    {
        addForSheet(menu, tr("&Present"), Qt::Key_F5, [](MainWindow& window, int) { window.presenter().present(); });
        addForSheet(menu, tr("Present from the St&art"), Qt::SHIFT | Qt::Key_F5,
                    [](MainWindow& window, int) { window.presenter().startAfresh(); });
        buildThemes(menu->addMenu(tr("&Theme")));
        menu->addSeparator();
        addStandard(menu, tr("&Larger"), platformKeys(QKeySequence::ZoomIn, {Qt::CTRL | Qt::Key_Equal}),
                    [](MainWindow& window) { window.appearance().zoom(1); });
        addStandard(menu, tr("&Smaller"), platformKeys(QKeySequence::ZoomOut),
                    [](MainWindow& window) { window.appearance().zoom(-1); });
        add(menu, tr("&Usual Size"), Qt::CTRL | Qt::Key_0, [](MainWindow& window) { window.appearance().zoom(0); });
        menu->addSeparator();
        addForSheet(menu, tr("&Next Tab"), Qt::ALT | Qt::Key_Right,
                    [](MainWindow& window, int) { turnTab(window, 1); });
        addForSheet(menu, tr("P&revious Tab"), Qt::ALT | Qt::Key_Left,
                    [](MainWindow& window, int) { turnTab(window, -1); });
    }

    MainWindow* window_;
};

} // namespace

void addMenus(MainWindow& window)
{
    MenuBuilder(window).build();
}

void addNewSheetActions(QMenu* menu, MainWindow& window)
{
    for (const SheetKind* kind : sheetKinds()) {
        menu->addAction(kind->name, &window, [&window, kind] { window.addNewSheet(*kind); });
    }
}

} // namespace grasp::ui
