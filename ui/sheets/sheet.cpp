#include "sheets/sheet.h"

#include "scene/theme.h"
#include "scene/typeset/strings.h"
#include "sheets/sheet_outputs.h"
#include "views/controls/grouped_tabs.h"
#include "views/controls/job_bar.h"

#include <QJsonArray>
#include <QPlainTextEdit>

#include <numeric>

namespace grasp::ui {

Sheet::Sheet(const SheetKind& kind, std::shared_ptr<SheetDocument> document)
    : model_(new SheetModel(kind, std::move(document), this)), notice_(new Notice), jobBar_(new JobBar(this))
{
    setObjectName("sheet");
    setAttribute(Qt::WA_StyledBackground);
    connect(model_, &SheetModel::computed, this, &Sheet::showNotice);
    connect(model_, &SheetModel::computed, this, &Sheet::statusChanged);
    connect(model_, &SheetModel::edited, this, [this] {
        // A refused edit brings no new result, so its remark cannot wait for one. Busy panels are no reason to wait.
        if (!model_->isComputing()) {
            showNotice();
        }
    });
    connect(model_, &SheetModel::refused, this, &Sheet::report);
}

void Sheet::start()
{
    keepSplitters();
    follow([this] { showTabs(); });
    follow([this] { showPanels(); });
    model_->start();
}

void Sheet::follow(const std::function<void()>& act)
{
    connect(model_, &SheetModel::changed, this, act);
}

void Sheet::whenComputed(const std::function<void()>& act)
{
    connect(model_, &SheetModel::computed, this, act);
}

PanelView* Sheet::view(const QString& key)
{
    const Panel& panel = model_->snapshot().kind->panel(key);
    PanelView*& made = views_[&panel];
    if (!made) {
        made = new PanelView(panel.title);
        connect(made, &PanelView::changeRequested, model_, &SheetModel::apply);
        connect(made, &PanelView::cancelled, this, &Sheet::report);
    }
    return made;
}

QTabWidget* Sheet::makeTabs(const std::map<QString, QLayout*>& pages)
{
    tabs_ = new GroupedTabs;
    for (const Panel& each : model_->snapshot().kind->panels) {
        if (each.place == Panel::Place::Tab) {
            QLayout* page = pages.contains(each.key) ? pages.at(each.key) : row({view(each.key)});
            page->setContentsMargins(0, 8, 0, 0);
            tabs_->addPage(each.key, each.group, each.title, panel(page));
        }
    }
    connect(tabs_, &GroupedTabs::chosen, this,
            [this](const QString& key) { model_->apply(assign(&SheetState::tab, key)); });
    return tabs_;
}

void Sheet::showTabs()
{
    const Snapshot& snapshot = model_->snapshot();
    if (!tabs_ || !snapshot.openTab()) {
        return;
    }
    QStringList offered;
    for (const Panel& each : snapshot.kind->panels) {
        if (each.place == Panel::Place::Tab && snapshot.offers(each)) {
            offered += each.key;
        }
    }
    tabs_->showPages(offered, snapshot.openTab()->key);
}

void Sheet::showPanels()
{
    const Snapshot& snapshot = model_->snapshot();
    for (const auto& [shown, panelView] : views_) {
        panelView->setTask(snapshot.taskFor(*shown), panelView->isVisibleTo(this));
        panelView->setStale(shown->needsResult && isStale());
    }
}

void Sheet::showNotice()
{
    const Snapshot& snapshot = model_->snapshot();
    const SheetResult none;
    const SheetResult& result = snapshot.result ? *snapshot.result : none;
    const Gestures::Offer offer = result.offer.value_or(Gestures::Offer());
    const Notice::Action link{offer.name, [this, offer] { model_->apply(offer.change); }};
    if (!model_->problems().empty() && (!isStale() || model_->error()->kind() == ErrorKind::Syntax)) {
        const QString sentence =
            asSentence(isStale() ? model_->error()->what() : model_->problems().front().sentence.toStdString());
        notice_->say(isStale() ? Notice::Level::Error : Notice::Level::Warning, sentence,
                     {tr("Use the default"), [this] { model_->dropUnreadMembers(); }});
    } else if (isStale()) {
        report(*model_->error());
    } else if (!result.warnings.empty()) {
        const QString more = result.warnings.size() > 1 ? tr(" (%1 more)").arg(result.warnings.size() - 1) : QString();
        notice_->say(Notice::Level::Warning, asSentence(result.warnings[0].sentence) + more, link);
    } else {
        const QString& remark = snapshot.state->remark;
        notice_->say(Notice::Level::Note,
                     remark.contains(result.note) ? remark : (remark + ' ' + result.note).trimmed(), link);
    }
}

void Sheet::report(const Error& error)
{
    if (error.kind() != ErrorKind::Cancelled) {
        notice_->say(Notice::Level::Error, asSentence(error.what()));
        return;
    }
    const auto runAgain = [this] {
        notice_->dismiss();
        std::ranges::for_each(findChildren<JobRunner*>(), &JobRunner::resume);
    };
    notice_->say(Notice::Level::Note, asSentence(error.what()), {tr("Run again"), runAgain});
}

void Sheet::keepSplitters()
{
    const QList<QSplitter*> splitters = findChildren<QSplitter*>();
    for (qsizetype k = 0; k < splitters.size(); ++k) {
        QSplitter* splitter = splitters[k];
        const QString key = QString::number(k);
        QList<int> sizes;
        for (const auto& share : model_->snapshot().state->splitters[key].toArray()) {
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
            model_->apply([key, shares](SheetState& state) { state.splitters[key] = shares; });
        });
    }
}

void Sheet::compose(QBoxLayout* inputs, QWidget* body)
{
    auto* copy = new MenuButton(tr("Copy as"), tr("Copy the result as text, LaTeX or an image"));
    auto* save = new MenuButton(tr("Export"), tr("Save a drawing or the result as a file"));
    connect(copy->menu(), &QMenu::aboutToShow, this, [this, copy] { fillCopyMenu(copy->menu(), this); });
    connect(save->menu(), &QMenu::aboutToShow, this, [this, save] { fillExportMenu(save->menu(), this); });
    // A button does not open an empty menu.
    fillCopyMenu(copy->menu(), nullptr);
    fillExportMenu(save->menu(), nullptr);
    outputButtons_ = panel(row({copy, save}));
    inputRow_ = inputs;
    noticeRow_ = row({{notice_, 1}});
    inputRow_->addWidget(outputButtons_);
    setLayout(column({inputRow_, noticeRow_, {panel(row({body})), 1}}));
    layout()->setContentsMargins(16, 14, 16, 14);
    layout()->setSpacing(2);
}

std::vector<Figure> Sheet::figures() const
{
    const Snapshot& snapshot = model_->snapshot();
    std::vector<Figure> all;
    if (!snapshot.result) {
        return all;
    }
    for (const Panel& each : snapshot.kind->panels) {
        const bool isMain = &each == &snapshot.mainPanel();
        const auto shown = views_.find(&each);
        std::vector<Figure> own;
        if (shown != views_.end() && shown->second->isVisibleTo(this)) {
            own = figuresIn(each, shown->second->scene());
        } else if ((isMain || each.place == Panel::Place::Menu) && snapshot.offers(each)) {
            own = {snapshot.figureOf(each)};
        }
        all.insert(isMain ? all.begin() : all.end(), own.begin(), own.end());
    }
    return all;
}

void Sheet::selectInput()
{
    setFocus();
    if (auto* editor = qobject_cast<QPlainTextEdit*>(focusWidget())) {
        editor->selectAll();
    }
}

QString Sheet::status() const
{
    return model_->snapshot().result ? model_->snapshot().result->status : QString();
}

bool Sheet::isBusy() const
{
    return !jobBar_->busyRunners().isEmpty();
}

void Sheet::cancel()
{
    jobBar_->cancel();
}

Beat Sheet::presentBeat() const
{
    const Snapshot& snapshot = model_->snapshot();
    const Panel* shown = snapshot.openTab() ? snapshot.openTab() : &snapshot.mainPanel();
    for (const auto& [each, panelView] : views_) {
        const bool plays = each->role == Panel::Role::Answer || each->role == Panel::Role::Detail;
        if (plays && snapshot.kind->staging.panel.isEmpty() && panelView->hasFocus()) {
            shown = each;
        }
    }
    return {shown->key, static_cast<int>(views_.at(shown)->step()), snapshot.kind->table.viewOf(*snapshot.state)};
}

void Sheet::showBeat(const Beat& beat)
{
    const SheetKind* kind = model_->snapshot().kind;
    model_->apply([kind, beat](SheetState& state) { kind->table.setView(state, beat.view); });
    if (const auto shown = views_.find(kind->findPanel(beat.panel)); shown != views_.end()) {
        shown->second->goToStep(beat.step);
    }
}

QWidget* Sheet::lendInput()
{
    // No other panel is ever seen, so no other is worked out.
    follow([this] {
        for (const auto& [each, panelView] : views_) {
            panelView->setTask(model_->snapshot().taskFor(*each), panelView == lent_);
        }
    });
    model_->start();
    lent_ = focusProxy() ? focusProxy() : notice_;
    setFocusProxy(nullptr);
    return lent_;
}

void Sheet::resizeEvent(QResizeEvent* /*event*/)
{
    jobBar_->place();
    // In a narrow window the inputs need their whole row.
    const bool narrow = width() < Theme::current().pixels(960);
    QBoxLayout* home = narrow ? noticeRow_ : inputRow_;
    if (home->indexOf(outputButtons_) < 0) {
        (narrow ? inputRow_ : noticeRow_)->removeWidget(outputButtons_);
        home->addWidget(outputButtons_);
        noticeRow_->setContentsMargins(0, narrow ? 2 : 0, 0, narrow ? 4 : 0);
    }
}

} // namespace grasp::ui
