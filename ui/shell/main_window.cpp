#include "shell/main_window.h"

#include "desktop/window_place.h"
#include "scene/theme.h"
#include "sheets/kinds.h"
#include "views/controls/controls.h"

#include <QCloseEvent>
#include <QFileInfo>
#include <QMenuBar>
#include <QMimeData>
#include <QStatusBar>
#include <QTimer>

namespace grasp::ui {

namespace {

constexpr int sidebarWidth = 220;

} // namespace

MainWindow::MainWindow()
    : banner_(new Banner),
      files_(workspace_, *banner_, this),
      list_(new SheetList(workspace_)),
      sheets_(new SheetStack(workspace_)),
      sidebar_(makeSidebar()),
      presenter_(*this, workspace_, *banner_)
{
    QBoxLayout* right = column({banner_, {sheets_, 1}});
    QBoxLayout* all = row({sidebar_, {right, 1}});
    right->setSpacing(0);
    all->setSpacing(0);
    setCentralWidget(panel(all));
    QLabel* status = plainLabel();
    // A name would be read out in place of the text.
    status->setAccessibleDescription(tr("Status"));
    status->setMinimumWidth(1);
    statusBar()->addWidget(status, 1);
    statusBar()->setSizeGripEnabled(false);

    addMenus(*this);
    setAcceptDrops(true);
    setMinimumSize(900, 560);

    connect(sheets_, &SheetStack::statusChanged, status, &QLabel::setText);
    connect(sheets_, &SheetStack::kindChosen, this, [this](const SheetKind* kind) { addNewSheet(*kind); });
    connect(&files_, &WorkspaceFiles::pathChanged, this, &MainWindow::showTitle);
    connect(&workspace_.undoStack(), &QUndoStack::cleanChanged, this, &MainWindow::showTitle);
    connect(&files_, &WorkspaceFiles::inputOpened, this, [this](const QString& path, const QString& kind) {
        addSheet(kind, QFileInfo(path).fileName(), {});
        sheets_->current()->openFile(path);
    });
    showTitle();
}

MainWindow::~MainWindow()
{
    // The widgets refer to the workspace, which as a member would otherwise go first.
    workspace_.undoStack().disconnect();
    delete takeCentralWidget();
}

QWidget* MainWindow::makeSidebar()
{
    auto* add = new MenuButton(tr("New sheet"), tr("Add a sheet after the current one"));
    addNewSheetActions(add->menu(), *this);
    QPushButton* present = pushButton(
        tr("Present (F5)"), tr("Open the stage at the current sheet. Page Down and Page Up step through the lecture."));
    present->setObjectName("primary");
    connect(present, &QPushButton::clicked, this, [this] { presenter_.present(); });
    QLabel* heading = headingLabel(tr("Sheets"));
    heading->setIndent(10);
    auto* sidebar = new QFrame;
    sidebar->setObjectName("sidebar");
    sidebar->setLayout(column({heading, {list_, 1}, add, present}));
    sidebar->layout()->setContentsMargins(10, 12, 10, 12);
    sidebar->setFixedWidth(Theme::current().pixels(sidebarWidth));
    return sidebar;
}

void MainWindow::addNewSheet(const SheetKind& kind)
{
    addSheet(kind.key, kind.name, kind.firstState);
    sheets_->current()->selectInput();
}

void MainWindow::addSheet(const QString& kind, const QString& title, const QJsonObject& state)
{
    workspace_.addAfterCurrent(SheetDocument::describe(kind, title, state));
    sheets_->current()->setFocus();
}

void MainWindow::showTitle()
{
    setWindowTitle(files_.name().replace("[*]", "[*][*]") + "[*] – Grasp");
    setWindowModified(workspace_.isModified());
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    event->setAccepted(presenter_.settleOffer() && files_.confirmLeaving());
    if (event->isAccepted()) {
        rememberPlace(*this);
    }
}

void MainWindow::changeEvent(QEvent* event)
{
    QMainWindow::changeEvent(event);
    if (event->type() == QEvent::StyleChange && centralWidget()) {
        sidebar_->setFixedWidth(Theme::current().pixels(sidebarWidth));
        list_->doItemsLayout();
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    event->setAccepted(event->mimeData()->urls().value(0).isLocalFile());
}

void MainWindow::dropEvent(QDropEvent* event)
{
    // Opening may ask a question, which must not hold up the program that the file came from.
    QTimer::singleShot(0, this, [this, path = event->mimeData()->urls().value(0).toLocalFile()] { files_.open(path); });
    event->acceptProposedAction();
}

} // namespace grasp::ui
