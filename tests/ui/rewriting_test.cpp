#include "driver/driver.h"
#include "runner/test_classes.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QRegularExpression>

namespace grasp::ui {

class RewritingTest : public QObject {
    Q_OBJECT

private slots:
    void init() { failOnWarnings(); }

    void aMoveAddsALineThatCanBeCopiedAndUndone()
    {
        Driver user;
        user.add("expression", {{"input", "2*(x+3)+y"}});
        Driver::clickAt(user.find<SceneView>("Tree"), user.positionOf("Tree", 4));
        GRASP_VERIFY_CONTAINS(user.shown("Moves").section('\n', 0, 0), "Distributive law");
        Driver::clickAt(user.find<SceneView>("Moves"), user.positionOf("Moves", 0));
        QCOMPARE(user.stored("input"), "2*x+2*3+y");
        QCOMPARE(user.stored("selected"), 6);
        GRASP_VERIFY_CONTAINS(user.shown("Derivation"), "Distributive law");
        user.choose("Copy as", "LaTeX of the derivation");
        user.settle();
        GRASP_VERIFY_CONTAINS(QGuiApplication::clipboard()->text(), "\\begin{aligned}");
        Driver::press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(user.stored("input"), "2*(x+3)+y");
        QVERIFY(user.stored("derivation").toArray().isEmpty());
    }

    void aCancelledPointStaysOutOfTheValueAndThePlot()
    {
        Driver user;
        user.add("expression", {{"input", "(x^2-4)/(x-2)"}, {"values", "x=2"}});
        const QStringList moves = user.shown("Moves").split('\n');
        const qsizetype cancelling = moves.indexOf(QRegularExpression("Cancel: .*x ≠ 2"));
        QVERIFY2(cancelling >= 0, qUtf8Printable(moves.join('\n')));
        Driver::clickAt(user.find<SceneView>("Moves"), user.positionOf("Moves", static_cast<Index>(cancelling)));
        QCOMPARE(user.stored("input"), "x+2");
        GRASP_VERIFY_CONTAINS(user.shown("Value"), "undefined");
        user.openTab("Plot");
        GRASP_VERIFY_CONTAINS(user.shown("Plot"), "A hole near (2, 4)");
        user.openTab("Derivation");
        user.settle();
        user.find<SceneView>("Derivation").press(Qt::Key_1);
        QCOMPARE(user.stored("input"), "(x^2-4)/(x-2)");
        QVERIFY(user.stored("derivation").toArray().isEmpty());
    }

    void anOperandIsDraggedPastItsSibling()
    {
        Driver user;
        user.add("expression", {{"input", "a*b+c"}});
        Driver::drag(user.find<SceneView>("Tree"), user.positionOf("Tree", 3), user.positionOf("Tree", 2));
        QCOMPARE(user.stored("input"), "c+a*b");
    }

    void aSubtreeFoldsAndUnfolds()
    {
        Driver user;
        user.add("expression", {{"input", "a*b+c"}});
        Driver::clickAt(user.find<SceneView>("Tree"), user.positionOf("Tree", 2));
        user.settle();
        Driver::press(Qt::Key_Return);
        GRASP_VERIFY_CONTAINS(user.shown("Tree"), "a*b");
        Driver::press(Qt::Key_Return);
        QVERIFY(!user.shown("Tree").contains("a*b"));
    }
};

const Registered<RewritingTest> rewritingTest;

} // namespace grasp::ui

#include "rewriting_test.moc"
