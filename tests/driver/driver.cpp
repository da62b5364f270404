#include "driver/driver.h"

#include "desktop/application.h"
#include "sheets/kinds.h"
#include "sheets/waiting.h"
#include "views/controls/job_bar.h"
#include "views/controls/style.h"

#include <QApplication>
#include <QClipboard>
#include <QDropEvent>
#include <QMenu>
#include <QPushButton>
#include <QTabBar>
#include <QTabWidget>
#include <QTest>

namespace grasp::ui {

namespace {

void require(bool condition, const QString& failure)
{
    if (!condition) {
        throw std::runtime_error(failure.toStdString());
    }
}

/// With no window manager, nobody else gives the focus back once a popup has closed.
QWidget* keyTarget()
{
    if (QWidget* popup = QApplication::activePopupWidget()) {
        return popup;
    }
    const QWidgetList windows = QApplication::topLevelWidgets();
    QWidget* window = *std::ranges::find_if(windows, [](QWidget* each) { return qobject_cast<MainWindow*>(each); });
    if (QApplication::activeWindow() != window) {
        window->activateWindow();
        require(QTest::qWaitFor([&] { return QApplication::activeWindow() == window; }), "the focus never came back");
    }
    return window->focusWidget() ? window->focusWidget() : window;
}

QAction* entryOf(const QMenu& menu, const QString& text)
{
    for (QAction* action : menu.actions()) {
        if (action->text().startsWith(text)) {
            return action;
        }
    }
    throw std::runtime_error("there is no entry " + text.toStdString());
}

std::optional<int> offeredTab(const QTabBar& bar, const QString& title)
{
    for (int index = 0; index < bar.count(); ++index) {
        if (bar.isTabVisible(index) && bar.tabText(index).startsWith(title)) {
            return index;
        }
    }
    return std::nullopt;
}

} // namespace

Sandbox::Sandbox(int& argc, char** argv)
{
    // A child process shares its parent's sandbox.
    if (qEnvironmentVariableIsEmpty("GRASP_SANDBOX")) {
        for (const char* name : {"GRASP_SANDBOX", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"}) {
            qputenv(name, home_.path().toLocal8Bit());
        }
    }
    application_ = std::make_unique<Application>(argc, argv);
    QApplication::setOrganizationName("grasp");
    QApplication::setApplicationName("grasp");
    applyTheme(Theme::make(false));
}

Sandbox::~Sandbox()
{
    JobRunner::waitForAll();
}

Driver::Driver(QSize size)
{
    window_.resize(size);
    window_.show();
    window_.activateWindow();
    require(QTest::qWaitForWindowActive(&window_), "the window never became active");
}

void Driver::add(const QString& kind, const QJsonObject& state)
{
    window_.addSheet(kind, kind, state.isEmpty() ? kindNamed(kind)->firstState : state);
    settle();
}

void Driver::settle() const
{
    require(waitForResults(sheet(), 300'000), "the sheet never finished its work");
}

QWidget& Driver::find(const QString& name, const QMetaObject& type) const
{
    QWidget* labelled = nullptr;
    for (QWidget* widget : window_.findChildren<QWidget*>()) {
        if (!widget->isVisible() || !type.cast(widget)) {
            continue;
        }
        if (widget->accessibleName() == name) {
            return *widget;
        }
        if (const auto* button = qobject_cast<QPushButton*>(widget); button && button->text() == name) {
            labelled = widget;
        }
    }
    require(labelled, "nothing in view is named " + name);
    return *labelled;
}

QString Driver::shown(const QString& title) const
{
    settle();
    return find<SceneView>(title).accessibleDescription();
}

QString Driver::notice() const
{
    settle();
    return sheet().notice()->sentence();
}

QJsonValue Driver::stored(const QString& key) const
{
    settle();
    return sheet().document().state().value(key);
}

QPoint Driver::positionOf(const QString& title, Index part, const QString& figure) const
{
    settle();
    const auto& view = find<SceneView>(title);
    for (const PlacedBlock& placed : view.presented().blocks) {
        if (placed.block->boxOf && (figure.isEmpty() || placed.traits->name == figure)) {
            return view.toViewport(placed.boxOf(part).center());
        }
    }
    throw std::runtime_error("there is no such figure in " + title.toStdString());
}

void Driver::press(Qt::Key key, Qt::KeyboardModifiers modifiers)
{
    QTest::keyClick(keyTarget(), key, modifiers);
}

void Driver::type(const QString& text)
{
    for (const QChar letter : text) {
        if (letter == u'\n') {
            press(Qt::Key_Return);
        } else {
            QTest::keyClick(keyTarget(), letter.toLatin1());
        }
    }
}

void Driver::paste(const QString& text)
{
    QApplication::clipboard()->setText(text);
    press(Qt::Key_V, Qt::ControlModifier);
}

void Driver::fill(const QString& name, const QString& text) const
{
    click(name);
    press(Qt::Key_A, Qt::ControlModifier);
    type(text);
    if (QWidget* completions = QApplication::activePopupWidget()) {
        completions->hide();
    }
}

void Driver::click(const QString& name) const
{
    keyTarget();
    QWidget& widget = find(name);
    const auto* area = qobject_cast<QAbstractScrollArea*>(&widget);
    QTest::mouseClick(area ? area->viewport() : &widget, Qt::LeftButton);
}

void Driver::clickAt(QAbstractScrollArea& view, QPoint position)
{
    QTest::mouseClick(view.viewport(), Qt::LeftButton, {}, position);
}

void Driver::drag(QAbstractScrollArea& view, QPoint from, QPoint to)
{
    QTest::mousePress(view.viewport(), Qt::LeftButton, {}, from);
    QTest::mouseMove(view.viewport(), (from + to) / 2);
    QTest::mouseMove(view.viewport(), to);
    QTest::mouseRelease(view.viewport(), Qt::LeftButton, {}, to);
}

void Driver::drop(QWidget& target, const QMimeData& content)
{
    // Qt passes both on to the nearest parent that takes drops.
    QDragEnterEvent entering(target.rect().center(), Qt::CopyAction, &content, Qt::LeftButton, {});
    QCoreApplication::sendEvent(&target, &entering);
    require(entering.isAccepted(), "nothing takes the drop");
    QDropEvent dropping(target.rect().center(), Qt::CopyAction, &content, Qt::LeftButton, {});
    QCoreApplication::sendEvent(&target, &dropping);
}

void Driver::openTab(const QString& title) const
{
    const auto clickTab = [](QTabBar& bar, int index) {
        QTest::mouseClick(&bar, Qt::LeftButton, {}, bar.tabRect(index).center());
    };
    auto& views = find<QTabBar>("Views");
    const auto* tabs = qobject_cast<QTabWidget*>(views.parentWidget());
    for (int index = 0; index < views.count(); ++index) {
        const auto* group = qobject_cast<QTabWidget*>(tabs->widget(index));
        const std::optional<int> place = group ? offeredTab(*group->tabBar(), title) : std::nullopt;
        if (place && views.isTabVisible(index)) {
            clickTab(views, index);
            settle();
            clickTab(*group->tabBar(), *place);
            settle();
            return;
        }
    }
    const std::optional<int> index = offeredTab(views, title);
    require(index.has_value(), "there is no tab " + title);
    clickTab(views, *index);
    settle();
}

void Driver::choose(const QString& button, const QString& entry, const QString& innerEntry) const
{
    QMenu* menu = find<QPushButton>(button).menu();
    // A click on the button would not return until the menu has closed.
    menu->popup(window_.geometry().center());
    QAction* chosen = entryOf(*menu, entry);
    if (!innerEntry.isEmpty()) {
        menu->setActiveAction(chosen);
        menu = chosen->menu();
        require(menu, entry + " has no menu");
        chosen = entryOf(*menu, innerEntry);
    }
    // By key, because in Qt 6.8 a menu ignores a simulated click.
    menu->setActiveAction(chosen);
    QTest::keyClick(menu, Qt::Key_Return);
    QCoreApplication::processEvents();
}

void Driver::followLink() const
{
    keyTarget();
    sheet().notice()->setFocus(Qt::TabFocusReason);
    press(Qt::Key_Tab);
    press(Qt::Key_Return);
}

void Driver::cancelByButton() const
{
    const auto* bar = sheet().findChild<JobBar*>();
    require(QTest::qWaitFor([&] { return bar->isVisible(); }, 60'000), "the progress bar never came");
    click("Cancel");
}

} // namespace grasp::ui
