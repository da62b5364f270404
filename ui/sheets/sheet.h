#pragma once

#include "sheets/sheet_model.h"
#include "views/controls/layouts.h"
#include "views/controls/notice.h"
#include "views/panel_view.h"

#include <QCoreApplication>

#include <map>

class QTabWidget;

namespace grasp::ui {

class GroupedTabs;
class JobBar;

/// A sheet in the window. It shows the kind's panels and keeps them up to date; a subclass adds the controls that edit
/// the state, and says where everything goes.
class Sheet : public QWidget {
    Q_OBJECT

public:
    /// Call once, after construction.
    void start();

    [[nodiscard]] SheetModel& model() const { return *model_; }
    [[nodiscard]] SheetDocument& document() const { return model_->document(); }
    [[nodiscard]] QString status() const;
    [[nodiscard]] Notice* notice() const { return notice_; }
    [[nodiscard]] bool isBusy() const;
    /// Whether the results on show no longer match the input.
    [[nodiscard]] bool isStale() const { return model_->error().has_value(); }
    void cancel();
    /// What is in view: the panel with the focus if that is an answer or a detail, and otherwise the open tab.
    [[nodiscard]] Beat presentBeat() const;
    void showBeat(const Beat& beat);
    /// Instead of start(), for a sheet that stays hidden: gives up its main input, which goes on editing the document.
    [[nodiscard]] QWidget* lendInput();
    /// The main drawing first, then the others that are in view.
    [[nodiscard]] std::vector<Figure> figures() const;

    /// Takes its input from a file, if it is a kind that can.
    virtual void openFile(const QString& /*path*/) {}
    /// Selects the main input, so that typing replaces it.
    void selectInput();

signals:
    void statusChanged();

protected:
    Sheet(const SheetKind& kind, std::shared_ptr<SheetDocument> document);

    /// The widget that shows a panel.
    [[nodiscard]] PanelView* view(const QString& key);
    /// A tab for each panel that asks for one. `pages` has the layouts of those that hold more than their view.
    [[nodiscard]] QTabWidget* makeTabs(const std::map<QString, QLayout*>& pages = {});
    /// The inputs on top, with Copy as and Export after them, and all else below.
    void compose(QBoxLayout* inputs, QWidget* body);
    /// Runs `act` whenever the state, the result or the error has changed, before the panels follow.
    void follow(const std::function<void()>& act);
    /// Runs `act` whenever there is a new result or error.
    void whenComputed(const std::function<void()>& act);

    void resizeEvent(QResizeEvent* event) override;

private:
    void showPanels();
    void showTabs();
    void showNotice();
    void report(const Error& error);
    void keepSplitters();

    SheetModel* model_;
    Notice* notice_;
    JobBar* jobBar_;
    std::map<const Panel*, PanelView*> views_;
    GroupedTabs* tabs_ = nullptr;
    QWidget* outputButtons_ = nullptr;
    QBoxLayout* inputRow_ = nullptr;
    QBoxLayout* noticeRow_ = nullptr;
    QWidget* lent_ = nullptr;
};

template <typename State, typename Result>
class SheetOf : public Sheet {
protected:
    using Sheet::Sheet;

    [[nodiscard]] const State& state() const { return model().template state<State>(); }
    /// The last good one, or null.
    [[nodiscard]] const Result* result() const { return static_cast<const Result*>(model().snapshot().result.get()); }
};

} // namespace grasp::ui
