#pragma once

#include "jobs/job_runner.h"
#include "sheets/sheet_outputs.h"
#include "typeset/strings.h"
#include "widgets/controls.h"
#include "widgets/layouts.h"
#include "widgets/notice.h"
#include "workspace/sheet_document.h"

#include <QTabWidget>

namespace grasp::ui {

class ExpressionEditor;
class JobBar;
class Stepper;

/// All that the shell knows of a sheet. The document is the only truth: controls edit it, and refresh() follows it.
class Sheet : public QWidget {
    Q_OBJECT

public:
    /// Call once, after construction.
    void start();

    [[nodiscard]] SheetDocument& document() const { return *document_; }
    [[nodiscard]] const QString& status() const { return status_; }
    [[nodiscard]] Notice* notice() const { return notice_; }
    [[nodiscard]] bool isBusy() const;
    /// Whether the results on show no longer match the input.
    [[nodiscard]] bool isStale() const { return !veils_[0]->isHidden(); }
    void cancel();
    /// The stepper that is in view, if any.
    [[nodiscard]] Stepper* openStepper() const;
    /// Hides the controls that an audience has no use for.
    void setPresenting(bool presenting);
    /// Takes its input from a file, if it is a kind that can.
    virtual void openFile(const QString& /*path*/) {}

    // These are empty while there is no result.
    [[nodiscard]] virtual std::vector<CopyForm> copyForms() const = 0;
    /// The main drawing first, then the others that are in view.
    [[nodiscard]] virtual std::vector<NamedPicture> pictures() = 0;
    [[nodiscard]] virtual std::vector<Destination> destinations() const { return {}; }
    /// Call before start(), to have it also work out what only handout() shows.
    void prepareHandout() { forHandout_ = true; }
    [[nodiscard]] virtual std::vector<HandoutBlock> handout() = 0;

    // The bindings keep a control and a member of the state equal, both ways.
    void bind(ExpressionEditor* editor, const QString& key);
    void bind(QLineEdit* field, const QString& key);
    void bind(QSpinBox* box, const QString& key, int usual);
    void bind(ChoiceButton* choice, const QString& key);
    void bindView(ChoiceButton* choice, const QString& key);
    void bindView(QAbstractButton* toggle, const QString& key, bool usual = false);
    void bindView(QAction* toggle, const QString& key, bool usual);
    void follow(std::function<void()> update) { followers_.push_back(std::move(update)); }

    [[nodiscard]] std::string text(const QString& key) const { return document_->value(key).toString().toStdString(); }
    /// A runner whose failures go to the notice. With `dims`, they also mark the results as stale.
    [[nodiscard]] JobRunner* newRunner(bool dims = false);

signals:
    void statusChanged();

protected:
    struct Tab {
        QString key;
        QString title;
        QWidget* page;
    };

    explicit Sheet(std::shared_ptr<SheetDocument> document);

    /// Starts whatever work the state now calls for.
    virtual void refresh() = 0;

    /// The inputs on top, with Copy as and Export after them, and all else below. The results are `body` unless named.
    void compose(QBoxLayout* inputs, QWidget* body, const std::vector<QWidget*>& results = {});
    /// The open tab is the view choice `tab`. Each page needs a layout.
    [[nodiscard]] QTabWidget* makeTabs(std::initializer_list<Tab> tabs);

    /// Whether any of these members has changed since this was last asked for the same ones.
    [[nodiscard]] bool changed(const QStringList& keys);
    [[nodiscard]] bool isForHandout() const { return forHandout_; }
    void setStatus(const QString& status);
    /// A fresh result is on show.
    void succeed();

    void resizeEvent(QResizeEvent* event) override;

private:
    void sync();
    void keepSplitters();

    std::shared_ptr<SheetDocument> document_;
    std::vector<std::function<void()>> followers_;
    QHash<QStringList, QJsonArray> seen_;
    Notice* notice_;
    std::vector<Veil*> veils_;
    QWidget* outputButtons_ = nullptr;
    JobBar* jobBar_;
    QString status_;
    bool forHandout_ = false;
};

/// What the shell needs to offer a kind of sheet.
struct SheetKind {
    /// As files store it.
    QString key;
    QString name;
    /// For Formula::label().
    QString symbol;
    QJsonObject firstState;
    std::function<Sheet*(std::shared_ptr<SheetDocument>)> create;
};

template <typename Kind>
[[nodiscard]] Sheet* createSheet(std::shared_ptr<SheetDocument> document)
{
    return new Kind(std::move(document));
}

} // namespace grasp::ui
