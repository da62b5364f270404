#include "shell/help/command_search.h"

#include "scene/typeset/strings.h"
#include "sheets/sheet.h"
#include "shell/main_window.h"
#include "shell/sheet_stack.h"

#include <QDialog>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMenuBar>
#include <QPointer>
#include <QPushButton>
#include <QVBoxLayout>

#include <numeric>

namespace grasp::ui {

namespace {

struct FoundCommand {
    /// With the menus that lead to it.
    QString name;
    std::function<void()> run;
};

constexpr QStringView stepInPath = u" ▸ ";

/// Menus come with the paths that lead to them.
std::vector<FoundCommand> menuCommands(std::vector<std::pair<QString, const QWidget*>> menus)
{
    std::vector<FoundCommand> commands;
    for (std::size_t k = 0; k < menus.size(); ++k) {
        const auto [path, menu] = menus[k];
        for (QAction* action : menu->actions()) {
            const QString name = path + action->iconText();
            const QString keys = action->shortcut().toString(QKeySequence::NativeText);
            if (QMenu* inner = action->menu()) {
                // Some menus are only filled when they open.
                emit inner->aboutToShow();
                menus.emplace_back(name + stepInPath.toString(), inner);
            } else if (action->isEnabled() && !action->isSeparator()) {
                commands.push_back({keys.isEmpty() ? name : name + "   (" + keys + ')', [alive = QPointer(action)] {
                                        if (alive) {
                                            alive->trigger();
                                        }
                                    }});
            }
        }
    }
    return commands;
}

/// Those of the buttons in view. A button without a text only steps or counts.
std::vector<FoundCommand> buttonCommands(const Sheet& sheet)
{
    std::vector<FoundCommand> commands;
    for (QPushButton* button : sheet.findChildren<QPushButton*>()) {
        if (!button->isVisible() || !button->isEnabled() || button->text().isEmpty()) {
            continue;
        }
        if (button->menu()) {
            emit button->menu()->aboutToShow();
            const QString path = button->accessibleName() + stepInPath.toString();
            std::ranges::copy(menuCommands({{path, button->menu()}}), std::back_inserter(commands));
        } else {
            commands.push_back({button->text(), [alive = QPointer(button)] {
                                    if (alive) {
                                        alive->click();
                                    }
                                }});
        }
    }
    return commands;
}

/// The lower, the better the typed words fit: as the command's own name, as its start, or anywhere in its path.
int rankOf(const FoundCommand& command, const QString& typed)
{
    const QString own = command.name.section(stepInPath.toString(), -1).section("   (", 0, 0);
    if (typed.isEmpty() || own.compare(typed, Qt::CaseInsensitive) == 0) {
        return 0;
    }
    return own.startsWith(typed, Qt::CaseInsensitive) ? 1 : 2;
}

std::vector<FoundCommand> panelCommands(Sheet& sheet)
{
    std::vector<FoundCommand> commands;
    const Snapshot& snapshot = sheet.model().snapshot();
    for (const Panel& panel : snapshot.kind->panels) {
        if (panel.place == Panel::Place::Tab && snapshot.offers(panel)) {
            const Change open = assign(&SheetState::tab, panel.key);
            commands.push_back({grasp::ui::tr("Show ▸ %1").arg(panel.title), [alive = QPointer(&sheet), open] {
                                    if (alive) {
                                        alive->model().apply(open);
                                    }
                                }});
        }
    }
    return commands;
}

class CommandSearch : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(CommandSearch)

public:
    CommandSearch(std::vector<FoundCommand> commands, QWidget* parent) : QDialog(parent), commands_(std::move(commands))
    {
        setObjectName("commandSearch");
        setWindowTitle(tr("Find a Command"));
        setAttribute(Qt::WA_DeleteOnClose);
        resize(520, 380);
        auto* field = new QLineEdit;
        field->setAccessibleName(tr("Words of the command"));
        field->setPlaceholderText(tr("Type a few letters, such as “export pdf”"));
        list_->setAccessibleName(tr("Commands"));
        list_->setFocusPolicy(Qt::NoFocus);
        auto* layout = new QVBoxLayout(this);
        layout->addWidget(field);
        layout->addWidget(hint_);
        layout->addWidget(list_);
        connect(field, &QLineEdit::textChanged, this, &CommandSearch::listMatches);
        connect(field, &QLineEdit::returnPressed, this, &CommandSearch::runChosen);
        connect(list_, &QListWidget::itemClicked, this, &CommandSearch::runChosen);
        listMatches({});
    }

protected:
    void keyPressEvent(QKeyEvent* event) override
    {
        if (event->key() != Qt::Key_Up && event->key() != Qt::Key_Down) {
            QDialog::keyPressEvent(event);
        } else if (list_->count() > 0) {
            const int step = event->key() == Qt::Key_Up ? -1 : 1;
            list_->setCurrentRow(std::clamp(list_->currentRow() + step, 0, list_->count() - 1));
        }
    }

private:
    void listMatches(const QString& typed)
    {
        const QStringList words = typed.split(' ', Qt::SkipEmptyParts);
        list_->clear();
        std::vector<std::size_t> order(commands_.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, {}, [&](std::size_t k) { return rankOf(commands_[k], typed.simplified()); });
        for (const std::size_t k : order) {
            const QString& name = commands_[k].name;
            if (std::ranges::all_of(words,
                                    [&](const QString& word) { return name.contains(word, Qt::CaseInsensitive); })) {
                list_->addItem(name);
                list_->item(list_->count() - 1)->setData(Qt::UserRole, static_cast<int>(k));
            }
        }
        list_->setCurrentRow(0);
        hint_->setVisible(list_->count() == 0);
    }

    void runChosen()
    {
        if (const QListWidgetItem* item = list_->currentItem()) {
            // The command may open a dialog of its own, so it waits until this one has gone.
            QMetaObject::invokeMethod(parent(), commands_[item->data(Qt::UserRole).toInt()].run, Qt::QueuedConnection);
            accept();
        }
    }

    std::vector<FoundCommand> commands_;
    QListWidget* list_ = new QListWidget;
    QLabel* hint_ = new QLabel(tr("Nothing was found. Of the sheets, only the current one is searched."));
};

} // namespace

void showCommandSearch(MainWindow& window)
{
    std::vector<FoundCommand> commands = menuCommands({{QString(), window.menuBar()}});
    if (Sheet* sheet = window.sheets().current()) {
        std::ranges::copy(buttonCommands(*sheet), std::back_inserter(commands));
        std::ranges::copy(panelCommands(*sheet), std::back_inserter(commands));
    }
    Workspace& workspace = window.workspace();
    for (int row = 0; row < workspace.count(); ++row) {
        commands.push_back(
            {tr("Go to ▸ %1").arg(workspace.sheet(row)->title()), [&workspace, row] { workspace.setCurrent(row); }});
    }
    (new CommandSearch(std::move(commands), &window))->open();
}

} // namespace grasp::ui
