#include "shell/presenter.h"

#include "sheets/kinds.h"

#include <QGuiApplication>
#include <QMessageBox>
#include <QPushButton>
#include <QScreen>

namespace grasp::ui {

namespace {

void fillScreen(QWidget& window, QScreen& screen)
{
    window.setScreen(&screen);
    // Without a window manager, nobody else would resize the window.
    window.setGeometry(screen.geometry());
    window.showFullScreen();
    window.activateWindow();
    window.setFocus();
}

QString offerSentence()
{
    return Presenter::tr("What you changed on stage is not in the workspace.");
}

/// The inputs that differ, as changes to the first of the two.
QJsonObject editsBetween(const QJsonObject& before, const SheetDocument& after)
{
    const StateTable& table = kindOrUnknown(after.kind()).table;
    const QJsonObject stored = before["state"].toObject();
    return table.changes(*table.read(stored).state, *table.read(after.state()).state, StateTable::Use::Input, stored);
}

} // namespace

Presenter::Presenter(QWidget& window, Workspace& workspace, Banner& banner)
    : window_(window), workspace_(workspace), banner_(banner)
{
}

void Presenter::present()
{
    if (workspace_.count() == 0) {
        return;
    }
    if (!stage_ || origin_ != workspace_.toFile().sheets) {
        build(workspace_.current());
    } else if (stage_->lecture().sheet() != workspace_.current()) {
        stage_->lecture().goToSheet(workspace_.current());
    }
    open();
}

void Presenter::startAfresh()
{
    if (workspace_.count() > 0) {
        build(0);
        open();
    }
}

void Presenter::build(int sheet)
{
    WorkspaceFile file = workspace_.toFile();
    file.current = sheet;
    origin_ = file.sheets;
    console_.reset();
    stage_ = std::make_unique<Stage>(file);
    connect(stage_.get(), &Stage::leaving, this, &Presenter::leave);
    // The stage that asks must not go while it is still handling the key.
    connect(stage_.get(), &Stage::restarting, this, &Presenter::startAfresh, Qt::QueuedConnection);
}

void Presenter::open()
{
    keepAwake_.emplace();
    QScreen* own = window_.screen();
    const QList<QScreen*> screens = QGuiApplication::screens();
    const auto other = std::ranges::find_if(
        screens, [own](const QScreen* screen) { return !screen->geometry().intersects(own->geometry()); });
    if (other == screens.end()) {
        fillScreen(*stage_, *own);
        return;
    }
    if (!console_) {
        console_ = std::make_unique<Console>(*stage_);
    }
    fillScreen(*console_, *own);
    fillScreen(*stage_, **other);
}

void Presenter::leave()
{
    keepAwake_.reset();
    stage_->hide();
    if (console_) {
        console_->hide();
    }
    window_.activateWindow();
    if (origin_ == workspace_.toFile().sheets) {
        workspace_.setCurrent(stage_->lecture().sheet());
        offerToKeep();
    }
}

void Presenter::offerToKeep()
{
    decltype(offered_) edits;
    for (int row = 0; row < workspace_.count() && stage_->lecture().workspace().isModified(); ++row) {
        if (const QJsonObject changes =
                editsBetween(origin_[row].toObject(), *stage_->lecture().workspace().sheet(row));
            !changes.isEmpty()) {
            edits.emplace_back(workspace_.sheet(row), changes);
        }
    }
    if (!edits.empty()) {
        offered_ = std::move(edits);
        banner_.say(offerSentence(),
                    {{tr("Keep It"), [this] { keepOffered(); }}, {tr("Dismiss"), [this] { offered_.clear(); }}});
    }
}

void Presenter::keepOffered()
{
    workspace_.undoStack().beginMacro(tr("Keep the Stage’s Changes"));
    for (const auto& [sheet, changes] : std::exchange(offered_, {})) {
        if (const std::shared_ptr<SheetDocument> document = sheet.lock()) {
            document->edit(changes);
        }
    }
    workspace_.undoStack().endMacro();
}

bool Presenter::settleOffer()
{
    const auto isOpen = [this](const auto& edit) {
        return workspace_.rowOf(edit.first.lock().get()) < workspace_.count();
    };
    if (std::ranges::none_of(offered_, isOpen)) {
        return true;
    }
    QMessageBox question(QMessageBox::NoIcon, tr("Changes on Stage"), offerSentence(),
                         QMessageBox::Discard | QMessageBox::Cancel, &window_);
    QPushButton* keep = question.addButton(tr("Keep It"), QMessageBox::AcceptRole);
    question.setDefaultButton(keep);
    const int answer = question.exec();
    if (question.clickedButton() == keep) {
        keepOffered();
    } else if (answer != QMessageBox::Discard) {
        return false;
    }
    offered_.clear();
    banner_.hide();
    return true;
}

} // namespace grasp::ui
