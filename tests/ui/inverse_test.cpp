#include "driver/driver.h"
#include "driver/states.h"
#include "runner/test_classes.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QLineEdit>
#include <QTableView>

namespace grasp::ui {

class InverseTest : public QObject {
    Q_OBJECT

private slots:
    void init() { failOnWarnings(); }

    void theGridWorksLikeASpreadsheet()
    {
        Driver user;
        user.add("inverse", {{"cells", cellsOf("[1 0; 0 1]")}, {"names", "letters"}});
        const QAbstractItemModelTester tester(user.find<QTableView>("Matrix").model());
        user.click("+ Row");
        clickCell(user, 0, 0);
        for (const char* cell : {"1", "s", "s", "1", "1", "1"}) {
            Driver::type(cell);
            Driver::press(Qt::Key_Tab);
            QCoreApplication::processEvents();
        }
        QCOMPARE(user.stored("cells"), cellsOf("[1 s; s 1; 1 1]"));
        GRASP_VERIFY_CONTAINS(user.shown("Inverse"), "except 1");
        Driver::type("f(s,1)");
        GRASP_VERIFY_CONTAINS(user.notice(), "1, column 1");
        QVERIFY(user.sheet().isStale());
    }

    void escapeUndoesACellEdit()
    {
        Driver user;
        user.add("inverse", {{"cells", cellsOf("[1 2; 3 4]")}});
        clickCell(user, 1, 0);
        Driver::type("57");
        QCOMPARE(user.stored("cells"), cellsOf("[1 2; 57 4]"));
        Driver::press(Qt::Key_Escape);
        QCOMPARE(user.stored("cells"), cellsOf("[1 2; 3 4]"));
        QVERIFY(!qobject_cast<QLineEdit*>(QApplication::focusWidget()));
    }

    void aMatrixTypedInACellReplacesTheWhole()
    {
        Driver user;
        user.add("inverse", {{"cells", cellsOf("[1 2 3; 4 5 6]")}});
        clickCell(user, 0, 0);
        Driver::type("[1 s; s 1]");
        Driver::press(Qt::Key_Return);
        QTRY_COMPARE(user.stored("cells"), cellsOf("[1 s; s 1]"));
    }

    void aPasteReplacesTheWholeUnlessABlockIsSelected_data()
    {
        QTest::addColumn<QString>("typed");
        QTest::addColumn<bool>("block");
        QTest::addColumn<QString>("pasted");
        QTest::addColumn<QString>("result");
        QTest::newRow("in a cell") << "" << false << "[10 20]" << "[10 20]";
        QTest::newRow("from a spreadsheet") << "" << false << "10\t20\r\n30\t40\r\n" << "[10 20; 30 40]";
        QTest::newRow("while editing") << "7" << false << "[10 20; 30 40]" << "[10 20; 30 40]";
        QTest::newRow("in a block") << "" << true << "[10 20]" << "[1 2 3; 4 10 20; 7 8 9]";
        QTest::newRow("one row of numbers") << "" << false << "10, 20, 30" << "[10 20 30]";
        QTest::newRow("one entry") << "" << false << "s + 1" << "[1, 2, 3; 4, s + 1, 6; 7, 8, 9]";
        QTest::newRow("one entry while editing") << "7" << false << "/2" << "[1 2 3; 4 7/2 6; 7 8 9]";
    }

    void aPasteReplacesTheWholeUnlessABlockIsSelected()
    {
        QFETCH(QString, typed);
        QFETCH(bool, block);
        QFETCH(QString, pasted);
        QFETCH(QString, result);
        Driver user;
        user.add("inverse", {{"cells", cellsOf("[1 2 3; 4 5 6; 7 8 9]")}});
        clickCell(user, 1, 1);
        Driver::type(typed);
        if (block) {
            Driver::press(Qt::Key_Right, Qt::ShiftModifier);
        }
        Driver::paste(pasted);
        QCOMPARE(user.stored("cells"), cellsOf(result));
    }

    void anEntryInLatexIsNoMatrix()
    {
        Driver user;
        user.add("inverse", {{"cells", cellsOf("[1 0; 0 1]")}});
        clickCell(user, 1, 1);
        Driver::paste("\\frac{1}{2}");
        GRASP_VERIFY_CONTAINS(user.shown("Inverse"), "[1, 0; 0, 2]");
    }

    void pastesChecksAndDrags()
    {
        Driver user;
        user.add("inverse");
        user.click("Matrix");
        Driver::press(Qt::Key_A, Qt::ControlModifier);
        Driver::paste("left;right\r\n0,5;0,5\r\n0;0\r\n");
        GRASP_VERIFY_CONTAINS(user.shown("Inverse"), "[1, 0; 1, 0]");
        QVERIFY(!user.notice().isEmpty());
        user.openTab("Check");
        user.click("Candidate");
        Driver::paste("[2 5; 0 0]");
        GRASP_VERIFY_CONTAINS(user.shown("Check a candidate"), "{1,2}");

        user.sheet().document().edit({{"b", cellsOf("[1; 1]")}});
        user.openTab("Geometry");
        // The tips are b = (1, 1) and its projection (1, 0).
        const QPoint tip = user.positionOf("Geometry", 1, "Range and projection");
        const int unit = user.positionOf("Geometry", 0, "Range and projection").y() - tip.y();
        Driver::drag(user.find<SceneView>("Geometry"), tip, tip + QPoint(-2 * unit, unit / 2));
        QCOMPARE(user.stored("b"), cellsOf("[-1; 0.5]"));
    }

    void measurementsAreFittedUnderTheirNamesAndEveryTabFollows()
    {
        Driver user;
        user.add("inverse");
        user.click("Matrix");
        Driver::paste("Load (kg),Length (cm)\n0,1\n1,3\n2,5\n3,7\n");
        user.settle();
        user.followLink();
        GRASP_VERIFY_CONTAINS(user.shown("Fit points"), "y: Length (cm)");
        const QString inverse = user.shown("Inverse");
        user.openTab("Solve Ax = b");
        QCOMPARE(user.shown("Inverse"), inverse);
        GRASP_VERIFY_CONTAINS(user.shown("Solve Ax = b"), "[1; 3; 5; 7]");
        user.click("Back to the matrix");
        QVERIFY(user.shown("Inverse") != inverse);
    }

    void cancels()
    {
        constexpr int order = 250;
        QString hilbert;
        for (int r = 0; r < order; ++r) {
            for (int c = 0; c < order; ++c) {
                hilbert += QString("1/%1%2").arg(r + c + 1).arg(c + 1 == order ? '\n' : ',');
            }
        }
        Driver user;
        user.add("inverse");
        user.click("Matrix");
        Driver::paste(hilbert);
        user.cancelByButton();
        QVERIFY(!user.sheet().isBusy());
    }

private:
    static void clickCell(const Driver& user, int row, int column)
    {
        auto& grid = user.find<QTableView>("Matrix");
        Driver::clickAt(grid, grid.visualRect(grid.model()->index(row, column)).center());
    }
};

const Registered<InverseTest> inverseTest;

} // namespace grasp::ui

#include "inverse_test.moc"
