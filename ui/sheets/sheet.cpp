#include "sheets/sheet.h"

#include "widgets/expression_editor.h"
#include "widgets/job_bar.h"
#include "widgets/stepper.h"

#include <QTabBar>

#include <numeric>

namespace grasp::ui {

Sheet::Sheet(std::shared_ptr<SheetDocument> document)
    : document_(std::move(document)), notice_(new Notice), jobBar_(new JobBar(this))
{
    setObjectName("sheet");
    setAttribute(Qt::WA_StyledBackground);
    connect(notice_, &QLabel::linkActivated, this, [this] {
        std::ranges::for_each(findChildren<JobRunner*>(Qt::FindDirectChildrenOnly), &JobRunner::resume);
        seen_.clear();
        notice_->dismiss();
        refresh();
    });
}

void Sheet::start()
{
    keepSplitters();
    connect(document_.get(), &SheetDocument::changed, this, &Sheet::sync);
    sync();
}

void Sheet::sync()
{
    std::ranges::for_each(followers_, [](const auto& update) { update(); });
    refresh();
}

void Sheet::keepSplitters()
{
    const QList<QSplitter*> splitters = findChildren<QSplitter*>();
    const QJsonObject saved = document_->value("splitters").toObject();
    for (qsizetype k = 0; k < splitters.size(); ++k) {
        QSplitter* splitter = splitters[k];
        const QString key = QString::number(k);
        QList<int> sizes;
        for (const auto& share : saved[key].toArray()) {
            sizes += std::clamp(share.toInt(), 1, 100) * 1000;
        }
        if (sizes.size() == splitter->count()) {
            splitter->setSizes(sizes);
        }
        connect(splitter, &QSplitter::splitterMoved, this, [this, splitter, key] {
            const QList<int> now = splitter->sizes();
            QJsonArray shares;
            for (const int size : now) {
                shares += 100 * size / std::max(std::reduce(now.begin(), now.end()), 1);
            }
            QJsonObject all = document_->value("splitters").toObject();
            all[key] = shares;
            document_->setView("splitters", all);
        });
    }
}

void Sheet::compose(QBoxLayout* inputs, QWidget* body, const std::vector<QWidget*>& results)
{
    auto* copy = new MenuButton(tr("Copy as"), tr("Copy the result as text, LaTeX or an image"));
    auto* save = new MenuButton(tr("Export"), tr("Save a drawing or the result as a file"));
    connect(copy->menu(), &QMenu::aboutToShow, this, [this, copy] { fillCopyMenu(copy->menu(), this); });
    connect(save->menu(), &QMenu::aboutToShow, this, [this, save] { fillExportMenu(save->menu(), this); });
    // A button does not open an empty menu.
    fillCopyMenu(copy->menu(), nullptr);
    fillExportMenu(save->menu(), nullptr);
    outputButtons_ = panel(row({copy, save}));
    inputs->addWidget(outputButtons_);
    QWidget* holder = panel(row({body}));
    for (QWidget* result : results.empty() ? std::vector{holder} : results) {
        veils_.push_back(new Veil(result));
    }
    setLayout(column({inputs, notice_, {holder, 1}}));
    layout()->setContentsMargins(16, 14, 16, 14);
    layout()->setSpacing(2);
}

QTabWidget* Sheet::makeTabs(std::initializer_list<Tab> tabs)
{
    auto* widget = new QTabWidget;
    widget->tabBar()->setAccessibleName(tr("Views"));
    widget->tabBar()->setDrawBase(false);
    widget->setUsesScrollButtons(false);
    widget->setElideMode(Qt::ElideRight);
    QStringList keys;
    for (const auto& [key, title, page] : tabs) {
        page->layout()->setContentsMargins(0, 8, 0, 0);
        widget->addTab(page, title);
        keys += key;
    }
    connect(widget, &QTabWidget::currentChanged, this,
            [this, keys](int index) { document_->setView("tab", keys.value(index)); });
    follow([this, widget, keys] {
        const QSignalBlocker blocker(widget);
        widget->setCurrentIndex(std::max(static_cast<int>(keys.indexOf(document_->value("tab").toString())), 0));
    });
    return widget;
}

void Sheet::bind(ExpressionEditor* editor, const QString& key)
{
    connect(editor, &ExpressionEditor::edited, this,
            [this, key](const QString& typed) { document_->edit({{key, typed}}, SheetDocument::Merge::WithRecent); });
    follow([this, editor, key] { editor->setSource(document_->value(key).toString()); });
}

void Sheet::bind(QLineEdit* field, const QString& key)
{
    connect(field, &QLineEdit::textEdited, this,
            [this, key](const QString& typed) { document_->edit({{key, typed}}, SheetDocument::Merge::WithRecent); });
    follow([this, field, key] {
        if (const QString stored = document_->value(key).toString(); stored != field->text()) {
            field->setText(stored);
            if (!field->hasFocus()) {
                field->setCursorPosition(0);
            }
        }
    });
}

void Sheet::bind(QSpinBox* box, const QString& key, int usual)
{
    connect(box, &QSpinBox::valueChanged, this,
            [this, key](int value) { document_->edit({{key, value}}, SheetDocument::Merge::WithRecent); });
    follow([this, box, key, usual] {
        if (const int stored = document_->value(key).toInt(usual); stored != box->value()) {
            const QSignalBlocker blocker(box);
            box->setValue(stored);
        }
    });
}

void Sheet::bind(ChoiceButton* choice, const QString& key)
{
    connect(choice, &ChoiceButton::chosen, this,
            [this, key](const QString& chosen) { document_->edit({{key, chosen}}); });
    follow([this, choice, key] { choice->setKey(document_->value(key).toString()); });
}

void Sheet::bindView(ChoiceButton* choice, const QString& key)
{
    connect(choice, &ChoiceButton::chosen, this,
            [this, key](const QString& chosen) { document_->setView(key, chosen); });
    follow([this, choice, key] { choice->setKey(document_->value(key).toString()); });
}

void Sheet::bindView(QAbstractButton* toggle, const QString& key, bool usual)
{
    connect(toggle, &QAbstractButton::clicked, this, [this, key](bool on) { document_->setView(key, on); });
    follow([this, toggle, key, usual] { toggle->setChecked(document_->value(key).toBool(usual)); });
}

void Sheet::bindView(QAction* toggle, const QString& key, bool usual)
{
    toggle->setCheckable(true);
    connect(toggle, &QAction::triggered, this, [this, key](bool on) { document_->setView(key, on); });
    follow([this, toggle, key, usual] { toggle->setChecked(document_->value(key).toBool(usual)); });
}

JobRunner* Sheet::newRunner(bool dims)
{
    auto* runner = new JobRunner(this);
    connect(runner, &JobRunner::failed, this, [this, dims](const Error& error) {
        notice_->sayError(error);
        if (dims) {
            std::ranges::for_each(veils_, &QWidget::show);
        }
    });
    return runner;
}

bool Sheet::changed(const QStringList& keys)
{
    QJsonArray values;
    for (const QString& key : keys) {
        values += document_->value(key).isUndefined() ? QJsonValue() : document_->value(key);
    }
    return std::exchange(seen_[keys], values) != values;
}

void Sheet::succeed()
{
    std::ranges::for_each(veils_, &QWidget::hide);
    notice_->dismiss();
}

void Sheet::setStatus(const QString& status)
{
    status_ = status;
    emit statusChanged();
}

bool Sheet::isBusy() const
{
    return !jobBar_->busyRunners().isEmpty();
}

void Sheet::cancel()
{
    jobBar_->cancel();
}

Stepper* Sheet::openStepper() const
{
    const QList<Stepper*> steppers = findChildren<Stepper*>();
    const auto open = std::ranges::find_if(steppers, &Stepper::isVisible);
    return open == steppers.end() ? nullptr : *open;
}

void Sheet::setPresenting(bool presenting)
{
    outputButtons_->setVisible(!presenting);
}

void Sheet::resizeEvent(QResizeEvent* /*event*/)
{
    jobBar_->place();
}

} // namespace grasp::ui
