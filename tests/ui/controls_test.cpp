// The controls of the sheets that are worked by fields, menus and tabs alone.

#include "driver/driver.h"
#include "driver/states.h"
#include "runner/test_classes.h"
#include "sheets/kinds.h"
#include "views/controls/grouped_tabs.h"

#include <QSignalSpy>
#include <QTabBar>

namespace grasp::ui {

class ControlsTest : public QObject {
    Q_OBJECT

private slots:
    void init() { failOnWarnings(); }

    void groupedTabsShowOnlyWhatIsOffered()
    {
        GroupedTabs tabs;
        std::map<QString, QWidget*> pages;
        for (const auto& [key, group] : {std::pair("a", ""), {"b", "Why"}, {"c", "Why"}, {"d", "Why"}, {"e", "How"}}) {
            pages[key] = new QWidget;
            tabs.addPage(key, group, key, pages[key]);
        }
        tabs.resize(400, 200);
        tabs.show();
        QSignalSpy chosen(&tabs, &GroupedTabs::chosen);
        tabs.showPages({"a", "c", "d"}, "a");
        QCOMPARE(tabs.count(), 3);
        QVERIFY(!tabs.isTabVisible(2));
        QCOMPARE(chosen.count(), 0);

        QTest::mouseClick(tabs.tabBar(), Qt::LeftButton, {}, tabs.tabBar()->tabRect(1).center());
        QCOMPARE(chosen.last()[0].toString(), "c");
        tabs.showPages({"a", "c", "d"}, "d");
        QVERIFY(pages["d"]->isVisible());
        tabs.turn(1);
        QCOMPARE(chosen.last()[0].toString(), "a");
        tabs.turn(-1);
        QCOMPARE(chosen.last()[0].toString(), "c");
    }

    void derivativeFollowsItsMethodRulesAndOrder()
    {
        Driver user;
        user.add("derivative");
        user.fill("Function", "z^2+sin(3z)^2");
        user.choose("Method", "Hanson");
        user.settle();
        GRASP_VERIFY_CONTAINS(user.sheet().status(), "5 cycles");
        user.openTab("Rules");
        user.fill("Your rules", "sq(a) = 2*a*A");
        user.fill("Function", "sq(3x)");
        user.click("Order: one more");
        QCOMPARE(user.shown("Derivative").section('=', -1).trimmed(), "18");
    }

    void derivativeCancels()
    {
        Driver user;
        user.window().addSheet("derivative", "Long", {{"input", "exp(sin(x))*ln(x+1)/(x^2+1)"}, {"order", 60}});
        user.cancelByButton();
        QVERIFY(!user.sheet().isBusy());
        GRASP_VERIFY_CONTAINS(user.notice(), "cancelled");
    }

    void pairsJudgesEquationsAndFindsRelations()
    {
        Driver user;
        user.add("pairs");
        user.fill("Term or equation", "EM = I");
        GRASP_VERIFY_CONTAINS(user.shown("Normal form"), "≠");
        user.openTab("Equations");
        user.fill("Letters to search among", "SB");
        user.click("Find relations");
        GRASP_VERIFY_CONTAINS(user.shown("Equations"), "SS");
        Driver::clickAt(user.find<SceneView>("Equations"), user.positionOf("Equations", 0));
        QCOMPARE(user.stored("input").toString(), user.stored("equations").toString().section('\n', 0, 0));
        user.openTab("Coding");
        user.fill("A number to decode, or a term to code", "<2,5>");
        GRASP_VERIFY_CONTAINS(user.shown("Coding"), "43");
    }

    void aCancelledSearchRunsAgain()
    {
        Driver user;
        user.add("pairs", {{"input", "S"}, {"tab", "equations"}, {"letters", "SBT"}});
        user.click("Find relations");
        Driver::press(Qt::Key_Escape);
        QVERIFY(!user.sheet().isBusy());
        QCOMPARE(user.stored("equations").toString(), QString());
        user.followLink();
        GRASP_VERIFY_CONTAINS(user.shown("Equations"), "10 of 10 hold");
    }

    void runawayDefinitionsLeaveTheWindowAlive()
    {
        Driver user;
        for (const QString& tab : tabsOf(*kindNamed("pairs"))) {
            QJsonObject state = onTab(runawayPairs(), tab);
            state["equations"] = "Z = S";
            state["code"] = "Z(1)";
            user.add("pairs", state);
            QCOMPARE(user.stored("definitions"), state.value("definitions"));
        }
        user.fill("Term or equation", "Z");
        GRASP_VERIFY_CONTAINS(user.notice(), "elements");
        QVERIFY(user.sheet().isStale());
        user.fill("Your functions", "Z(x)=<x,x>");
        user.settle();
        QVERIFY(!user.sheet().isStale());
    }

    void precisionFollowsItsTabsAndPresets()
    {
        Driver user;
        user.add("precision");
        GRASP_VERIFY_CONTAINS(user.shown("Sums by method"), "10000000000");
        user.choose("Presets", "IEEE Double");
        user.openTab("Expression");
        GRASP_VERIFY_CONTAINS(user.sheet().status(), "53 digits");
        GRASP_VERIFY_CONTAINS(user.shown("Accuracy"), "0.8273960599468");
    }

    void editingAnExampleKeepsTheRestOfIt()
    {
        Driver user;
        user.add("precision", {{"tab", "polynomial"}});
        user.fill("Polynomial", "2x");
        QCOMPARE(user.stored("x"), "1.78");
        GRASP_VERIFY_CONTAINS(user.shown("Values and roots"), "3.56");
    }
};

const Registered<ControlsTest> controlsTest;

} // namespace grasp::ui

#include "controls_test.moc"
