#include "views/controls/grouped_tabs.h"

#include <QTabBar>

namespace grasp::ui {

namespace {

void prepareTabs(QTabWidget& tabs, const QString& name)
{
    tabs.tabBar()->setAccessibleName(name);
    tabs.tabBar()->setDrawBase(false);
    tabs.setUsesScrollButtons(false);
    tabs.setElideMode(Qt::ElideRight);
}

/// Qt lays the bar out again even if nothing changes.
void offerTab(QTabWidget& tabs, int index, bool offered)
{
    if (tabs.isTabVisible(index) != offered) {
        const QSignalBlocker blocker(tabs);
        tabs.setTabVisible(index, offered);
    }
}

void openQuietly(QTabWidget& tabs, int index)
{
    const QSignalBlocker blocker(tabs);
    tabs.setCurrentIndex(index);
}

} // namespace

GroupedTabs::GroupedTabs()
{
    prepareTabs(*this, tr("Views"));
    connect(this, &QTabWidget::currentChanged, this, &GroupedTabs::announce);
}

void GroupedTabs::addPage(const QString& key, const QString& group, const QString& title, QWidget* content)
{
    const QSignalBlocker blocker(this);
    if (group.isEmpty()) {
        pages_.push_back({key, addTab(content, title)});
        return;
    }
    const bool continues = !pages_.empty() && pages_.back().group && tabText(pages_.back().tab) == group;
    QTabWidget* inner = continues ? pages_.back().group : addGroup(group);
    pages_.push_back({key, count() - 1, inner, inner->count()});
    inner->addTab(content, title);
}

QTabWidget* GroupedTabs::addGroup(const QString& title)
{
    auto* inner = new QTabWidget;
    inner->setObjectName("group");
    inner->tabBar()->setObjectName("groupBar");
    prepareTabs(*inner, title);
    // Qt does not count a styled tab's margin, and so would shorten every title.
    inner->setElideMode(Qt::ElideNone);
    connect(inner, &QTabWidget::currentChanged, this, &GroupedTabs::announce);
    addTab(inner, title);
    return inner;
}

void GroupedTabs::showPages(const QStringList& offered, const QString& open)
{
    offered_ = offered;
    open_ = open;
    std::vector<int> offeredUnder(count());
    for (const Page& page : pages_) {
        offeredUnder[page.tab] += offered.contains(page.key) ? 1 : 0;
    }
    for (const Page& page : pages_) {
        offerTab(*this, page.tab, offeredUnder[page.tab] > 0);
        if (page.group) {
            offerTab(*page.group, page.place, offered.contains(page.key));
            page.group->tabBar()->setVisible(offeredUnder[page.tab] > 1);
        }
    }
    // Once all is hidden that should be, since hiding a tab moves the choice.
    for (const Page& page : pages_) {
        if (page.group && offered.contains(page.key) &&
            (page.key == open || !page.group->isTabVisible(page.group->currentIndex()))) {
            openQuietly(*page.group, page.place);
        }
        if (page.key == open) {
            openQuietly(*this, page.tab);
        }
    }
}

void GroupedTabs::turn(int direction)
{
    if (!offered_.isEmpty()) {
        const qsizetype next = (offered_.indexOf(open_) + direction + offered_.size()) % offered_.size();
        emit chosen(QString(offered_[next]));
    }
}

void GroupedTabs::announce()
{
    const auto open = std::ranges::find_if(pages_, [this](const Page& page) {
        return page.tab == currentIndex() && (!page.group || page.place == page.group->currentIndex());
    });
    if (open != pages_.end()) {
        emit chosen(open->key);
    }
}

} // namespace grasp::ui
