#include "driver/driver.h"
#include "runner/test_classes.h"

#include <QApplication>
#include <QClipboard>

namespace grasp::ui {

class ExpressionTest : public QObject {
    Q_OBJECT

private slots:
    void init() { failOnWarnings(); }

    void followsTypingAndKeepsTheLastGoodResult()
    {
        Driver user;
        user.add("expression");
        user.fill("Expression", "neg(1/(2*sqrt(x)))/(sqrt(x)*sqrt(x))");
        GRASP_VERIFY_CONTAINS(user.shown("Postfix array and grasps"), "1 2 x sqrt * / neg x sqrt x sqrt * /");
        Driver::type("+(");
        GRASP_VERIFY_CONTAINS(user.shown("Read as"), "/ neg / 1 * 2 sqrt x * sqrt x sqrt x");
        QVERIFY(user.sheet().isStale());
        QVERIFY(!user.notice().isEmpty());
        Driver::type("1)");
        user.settle();
        user.fill("Values of the variables", "x=4");
        QCOMPARE(user.shown("Value"), "= 0.9375");
        QVERIFY(!user.sheet().isStale());
    }

    void theSelectionIsLinkedAndMovesByKeys()
    {
        Driver user;
        user.add("expression", {{"input", "(a+b)*c"}});
        Driver::clickAt(user.find<SceneView>("Tree"), user.positionOf("Tree", 2));
        QCOMPARE(litIn(user, "Formula"), 2);
        Driver::press(Qt::Key_Up);
        QCOMPARE(litIn(user, "Postfix array and grasps"), 4);
        Driver::press(Qt::Key_Left);
        QCOMPARE(litIn(user, "Read as"), 3);
        user.openTab("Stack");
        user.click("Last step");
        GRASP_VERIFY_CONTAINS(user.shown("Stack"), "Output  a b + c *");
    }

    void aCompletionIsTakenOnlyIfChosen_data()
    {
        QTest::addColumn<QList<int>>("keys");
        QTest::addColumn<QString>("text");
        QTest::newRow("Enter") << QList<int>{Qt::Key_Return} << "2ab";
        QTest::newRow("Escape") << QList<int>{Qt::Key_Escape} << "2ab";
        QTest::newRow("Down and Enter") << QList<int>{Qt::Key_Down, Qt::Key_Return} << "2abs()";
        QTest::newRow("Tab") << QList<int>{Qt::Key_Tab} << "2abs()";
    }

    void aCompletionIsTakenOnlyIfChosen()
    {
        QFETCH(QList<int>, keys);
        QFETCH(QString, text);
        Driver user;
        user.add("expression", {{"input", ""}});
        Driver::type("2ab");
        QVERIFY(QApplication::activePopupWidget());
        for (const int key : keys) {
            Driver::press(static_cast<Qt::Key>(key));
        }
        QVERIFY(!QApplication::activePopupWidget());
        QCOMPARE(user.stored("input").toString(), text);
    }

    void completesNamesAndCopiesWhatItCanPaste()
    {
        Driver user;
        user.add("expression", {{"input", ""}});
        Driver::type("1/sq\tx");
        GRASP_VERIFY_CONTAINS(user.shown("Read as"), "Infix  1/sqrt(x)\n");
        user.choose("Copy as", "LaTeX");
        user.settle();
        QCOMPARE(QApplication::clipboard()->text(), "\\frac{1}{\\sqrt{x}}");
        user.fill("Expression", "2+");
        Driver::press(Qt::Key_V, Qt::ControlModifier);
        GRASP_VERIFY_CONTAINS(user.shown("Read as"), "Infix  2+1/sqrt(x)\n");
    }

    void takesLargeInputAndCancels()
    {
        Driver user;
        user.add("expression", {{"input", "x" + QString("+x*y").repeated(2500)}});
        GRASP_VERIFY_CONTAINS(user.sheet().status(), "10,001 elements");
        user.fill("Expression", "1");
        Driver::paste(QString("+x*y").repeated(1'000'000));
        Driver::press(Qt::Key_Escape);
        QVERIFY(!user.sheet().isBusy());
        QVERIFY(user.sheet().isStale());
    }

    void aNewSheetMultipliesLetters()
    {
        Driver user;
        user.choose("New sheet", "Expression");
        Driver::type("xy+1");
        GRASP_VERIFY_CONTAINS(user.shown("Read as"), "Postfix  x y * 1 +");
        user.choose("What a run of letters means", "ab is a name");
        GRASP_VERIFY_CONTAINS(user.shown("Read as"), "Postfix  xy 1 +");
    }

    void aSavedSheetKeepsItsNamesUntilTheLinkIsFollowed()
    {
        Driver user;
        user.add("derivative", {{"input", "ax^2+bx+c"}, {"variable", "x"}});
        QVERIFY(user.shown("Derivative").endsWith('0'));
        GRASP_VERIFY_CONTAINS(user.sheet().notice()->text(), "Multiply the letters");
        user.followLink();
        QCOMPARE(user.stored("names"), "letters");
        GRASP_VERIFY_CONTAINS(user.shown("Derivative").remove(' '), "2ax+b");
        Driver::press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(user.shown("Derivative").endsWith('0'));
    }

private:
    /// The element that a panel shows as the head of the selection, or -1.
    static int litIn(const Driver& user, const QString& title)
    {
        user.settle();
        for (const PlacedBlock& placed : user.find<SceneView>(title).presented().blocks) {
            if (const std::optional<Index> head = placed.traits->highlight.head()) {
                return static_cast<int>(*head);
            }
        }
        return -1;
    }
};

const Registered<ExpressionTest> expressionTest;

} // namespace grasp::ui

#include "expression_test.moc"
