#pragma once

#include <QTabWidget>

namespace grasp::ui {

/// Pages under tabs. Those of one group share a tab, and are chosen by a row of small buttons inside it.
class GroupedTabs : public QTabWidget {
    Q_OBJECT

public:
    GroupedTabs();

    /// With no group the page gets a tab to itself. The pages of a group must be added one after another.
    void addPage(const QString& key, const QString& group, const QString& title, QWidget* content);
    /// Hides the other pages, and the groups that are then empty. Unlike the user's choice, it is not announced.
    void showPages(const QStringList& offered, const QString& open);
    /// Chooses the next page on offer, or with −1 the previous one, going round.
    void turn(int direction);

signals:
    void chosen(const QString& key);

private:
    struct Page {
        QString key;
        int tab = 0;
        /// Null for a page with a tab to itself.
        QTabWidget* group = nullptr;
        int place = 0;
    };

    QTabWidget* addGroup(const QString& title);
    void announce();

    std::vector<Page> pages_;
    QStringList offered_;
    QString open_;
};

} // namespace grasp::ui
