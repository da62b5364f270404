#include "support.h"

#include <QAbstractItemModelTester>
#include <QDialog>
#include <QLineEdit>
#include <QScrollBar>
#include <QTextBrowser>

namespace grasp::ui {

class CommandsTest : public QObject {
    Q_OBJECT

private slots:
    void init() { startAfresh(); }

    void everyChangeToTheListIsUndone()
    {
        Driver user;
        Workspace& workspace = user.window().workspace();
        const QAbstractItemModelTester tester(&workspace);
        user.choose("New sheet", "Pairs");
        user.choose("New sheet", "Inverse");
        Driver::press(Qt::Key_F2);
        Driver::type("<b>A & B</b>\n");
        QCoreApplication::processEvents();
        Driver::press(Qt::Key_Up, Qt::AltModifier | Qt::ShiftModifier);
        QCOMPARE(titlesOf(workspace), QStringList({"<b>A & B</b>", "Pairs"}));
        Driver::press(Qt::Key_D, Qt::ControlModifier);
        QCOMPARE(workspace.count(), 3);
        user.window().list().setFocus();
        Driver::press(Qt::Key_Delete);
        QCOMPARE(workspace.count(), 2);
        for (int k = 0; k < 4; ++k) {
            Driver::press(Qt::Key_Z, Qt::ControlModifier);
        }
        QCOMPARE(titlesOf(workspace), QStringList({"Pairs", "Inverse"}));
    }

    void sendToCarriesAWordToAnExpression()
    {
        Driver user;
        user.add("triangulation", {{"word", "bb+bb++"}});
        Driver::press(Qt::Key_S, Qt::AltModifier);
        Driver::type("s\n");
        GRASP_VERIFY_CONTAINS(user.shown("Read as"), "Postfix  a b + c d + +");
    }

    void aPageOfHelpFitsWithoutScrolling_data()
    {
        QTest::addColumn<Qt::KeyboardModifier>("modifier");
        QTest::newRow("syntax") << Qt::NoModifier;
        QTest::newRow("shortcuts") << Qt::ShiftModifier;
    }

    void aPageOfHelpFitsWithoutScrolling()
    {
        QFETCH(Qt::KeyboardModifier, modifier);
        Driver user({1280, 720});
        user.add("pairs");
        Driver::press(Qt::Key_F1, modifier);
        QCoreApplication::processEvents();
        const auto* help = user.window().findChild<QDialog*>("help");
        QVERIFY(help);
        QCOMPARE(help->findChild<QTextBrowser*>()->verticalScrollBar()->maximum(), 0);
        QCOMPARE(help->findChild<QTextBrowser*>()->horizontalScrollBar()->maximum(), 0);
    }

    void aFewLettersFindACommand()
    {
        Driver user;
        user.add("expression");
        Driver::press(Qt::Key_P, Qt::ControlModifier | Qt::ShiftModifier);
        auto* field = user.window().findChild<QDialog*>("commandSearch")->findChild<QLineEdit*>();
        QTest::keyClicks(field, "send deriv");
        QTest::keyClick(field, Qt::Key_Return);
        QTRY_COMPARE(user.window().workspace().count(), 2);
        user.settle();
        QCOMPARE(user.sheet().model().snapshot().kind->key, "derivative");
    }

    void everySheetOfAnExampleComputes_data()
    {
        QTest::addColumn<QString>("resource");
        for (const Example& example : examples()) {
            QTest::newRow(qPrintable(example.resource)) << example.resource;
        }
    }

    void everySheetOfAnExampleComputes()
    {
        QFETCH(QString, resource);
        Driver user({1280, 720});
        user.window().files().openExample({resource, resource});
        for (int row = 0; row < user.window().workspace().count(); ++row) {
            user.window().workspace().setCurrent(row);
            user.settle();
            QVERIFY2(!user.sheet().isStale(), qUtf8Printable(user.notice()));
            QVERIFY(!user.sheet().figures().empty());
        }
        QVERIFY(!user.window().isWindowModified());
    }

private:
    static QStringList titlesOf(const Workspace& workspace)
    {
        QStringList titles;
        for (int row = 0; row < workspace.count(); ++row) {
            titles += workspace.sheet(row)->title();
        }
        return titles;
    }
};

const Registered<CommandsTest> commandsTest;

} // namespace grasp::ui

#include "commands_test.moc"
