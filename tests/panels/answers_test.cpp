#include "support.h"

namespace grasp::ui {

class AnswersTest : public QObject {
    Q_OBJECT

private slots:
    void init() { failOnWarnings(); }

    void aPanelShows_data()
    {
        QTest::addColumn<QString>("kind");
        QTest::addColumn<QJsonObject>("state");
        QTest::addColumn<QString>("panel");
        QTest::addColumn<QString>("text");
        addExpressionRows();
        addDerivativeRows();
        addPairsRows();
        addTriangulationRows();
        addInverseRows();
        addPrecisionRows();
        addActingRows();
    }

    void aPanelShows()
    {
        QFETCH(QString, kind);
        QFETCH(QJsonObject, state);
        QFETCH(QString, panel);
        QFETCH(QString, text);
        GRASP_VERIFY_CONTAINS(shownBy(snapshotOf(kind, state), panel), text);
    }

    void aHoleIsNoExtremumAndNoZero()
    {
        const auto plotOf = [](const char* input) {
            return shownBy(snapshotOf("expression", {{"input", input}}), "plot");
        };
        GRASP_VERIFY_CONTAINS(plotOf("sin(x)/x"), "Extrema near −4.493, 4.493. A hole near (0, 1)");
        GRASP_VERIFY_CONTAINS(plotOf("x^2/x"), "A hole near");
        QVERIFY(!plotOf("x^2/x").contains("Zeros"));
    }

    void theValueLineRefusesWhatIsUndefined_data()
    {
        QTest::addColumn<QString>("input");
        QTest::addColumn<QString>("reason");
        QTest::newRow("a pole times zero") << "0*tan(atan(2)+atan(1/2))" << "refused: ";
        QTest::newRow("the square of an imaginary root") << "sqrt(cos(1e-50)-1)^2" << "the argument is negative";
        QTest::newRow("a quotient that cancels") << "(1-1)/(1-1)" << "it divides by zero";
    }

    void theValueLineRefusesWhatIsUndefined()
    {
        QFETCH(QString, input);
        QFETCH(QString, reason);
        GRASP_VERIFY_CONTAINS(shownBy(snapshotOf("expression", {{"input", input}}), "value"), reason);
    }

    void aResultIsCopiedAs_data()
    {
        QTest::addColumn<QString>("kind");
        QTest::addColumn<QJsonObject>("state");
        QTest::addColumn<QString>("text");
        row("a derivative", "derivative", {{"input", "sq(3x)"}, {"rules", "sq(a) = 2*a*A"}, {"order", 2}}) << "18";
        row("a normal form", "pairs", {{"input", "B(<a,<b,c>>)"}}) << "<<a,b>,c>";
        row("an inverse", "inverse", {{"cells", cellsOf("[1 s; s 1; 1 1]")}})
            << "1/((s-1)*(s^2+2*s+3)) *\n[    -s-2  s^2+s+1  s-1\n  s^2+s+1     -s-2  s-1 ]";
        row("a Drazin inverse", "inverse", {{"cells", cellsOf("[s 1 1; 0 0 1; 0 0 0]")}, {"inverse", "drazin"}})
            << "1/s^3 *\n[ s^2  s  s+1\n    0  0    0\n    0  0    0 ]";
    }

    void aResultIsCopiedAs()
    {
        QFETCH(QString, kind);
        QFETCH(QJsonObject, state);
        QFETCH(QString, text);
        QCOMPARE(QString::fromStdString(snapshotOf(kind, state).copyForms().at(0).text({})), text);
    }

private:
    static QTestData& row(const char* name, const char* kind, const QJsonObject& state)
    {
        return QTest::newRow(name) << kind << state;
    }

    static void addActingRows()
    {
        const auto add = [](const char* kind, const QJsonObject& state, const char* panel, const char* text) {
            QTest::addRow("%s: %s", panel, text) << kind << state << panel << text;
        };
        add("expression", {{"input", "(x^2-1)/(x-1)"}}, "moves", "≠");
        add("expression", {{"input", "sin(2*x)+1"}, {"selected", 3}}, "moves", "Double angle");
        add("expression", {{"input", "(1+2)*x"}, {"values", "x=4"}, {"direction", "values-prefix"}}, "stack", "12");
        add("expression", {{"input", "a*x-6"}, {"values", "a=2, x=1"}}, "plot", "(1, −4). Zeros near 3.");
        add("derivative", {{"input", "sin(x)/x"}}, "steps", "Quotient rule");
        add("derivative", {{"input", "sin(x)^2"}, {"answer", "sin(2*x)"}}, "check", "Equal. This is proved");
        add("derivative", {{"input", "sin(x)^2"}, {"answer", "2*sin(x)"}}, "check", "Not equal. At x =");
        add("derivative", {{"input", "sqrt(x)*x"}, {"answer", "1.5*abs(x)/sqrt(abs(x))"}}, "check", "Equal.");
        add("derivative", {{"input", "r*cos(t)"}, {"functions", "r*sin(t)"}, {"variable", "r"}}, "partials",
            "Jacobian");
        add("matrices", {{"input", "A = [1 1; 0 0]\nP = A*pinv(A)\nP^2 == P"}}, "worksheet", "proved");
        add("matrices", {{"input", "[1 2]*[1 2]\n[3]*[4]"}}, "worksheet", "12");
        add("triangulation", {{"word", "bbbbbbb++++++"}, {"diagonals", "1-4"}}, "finish", "28");
    }

    static void addExpressionRows()
    {
        const QJsonObject root{{"input", "neg(1/(2*sqrt(x)))/(sqrt(x)*sqrt(x))+1"}, {"values", "x=4"}};
        row("postfix", "expression", root) << "array" << "1 2 x sqrt * / neg x sqrt x sqrt * / 1 +";
        row("prefix", "expression", root) << "notations" << "Prefix  + / neg / 1 * 2 sqrt x * sqrt x sqrt x 1";
        row("a value", "expression", root) << "value" << "= 0.9375";
        row("a value that is exactly zero", "expression", {{"input", "sqrt(sin(pi))"}}) << "value" << "= 0";
        row("the stack's output", "expression", {{"input", "(a+b)*c"}}) << "stack" << "Output  a b + c *";
        row("a grasp", "expression", {{"input", "(a+b)*c"}}) << "element" << "4 = 2 + 2 + 0";
        row("letters", "expression", {{"input", "xy"}, {"names", "letters"}}) << "notations" << "Postfix  x y *";
        row("a saved name", "expression", {{"input", "xy"}}) << "notations" << "Postfix  xy\n";
    }

    static void addDerivativeRows()
    {
        row("cycles", "derivative", {{"input", "z^2+sin(3z)^2"}}) << "compare" << "Hanson: 5; Molnár: 2";
        row("a power", "derivative", {{"input", "x^5"}}) << "derivative" << "5x^4";
    }

    static void addPairsRows()
    {
        row("a false equation", "pairs", {{"input", "EM = I"}}) << "normal" << "≠";
        row("a true equation", "pairs", {{"input", "A = SBSBS"}}) << "normal" << "both are";
        row("a tally", "pairs", {{"input", "S"}, {"equations", "SS = I\nEM = I"}}) << "equations" << "1 of 2 hold";
        row("a code", "pairs", {{"input", "S"}, {"code", "<3,5>"}}) << "coding" << "87";
    }

    static void addTriangulationRows()
    {
        row("triangles", "triangulation", {{"word", "bb+b+b+"}}) << "forms" << "1-2-3 1-3-4 1-4-5";
        row("ears", "triangulation", {{"word", "bbbbbbb++++++"}})
            << "statistics" << "2 ears: 64; 3 ears: 64; 4 ears: 4";
        row("flips", "triangulation", {{"word", "bbbbb++++"}}) << "flips" << "14 triangulations and 21 flips";
    }

    static void addInverseRows()
    {
        const QJsonObject symmetric{{"cells", cellsOf("[1 s; s 1]")}, {"b", cellsOf("[1; 1]")}};
        const QJsonObject drazin{{"cells", cellsOf("[0 s; 0 0]")}, {"inverse", "drazin"}};
        const QJsonObject checked{{"cells", cellsOf("[1/2 1/2; 0 0]")}, {"candidate", cellsOf("[2 5; 0 0]")}};
        const QJsonObject weighted{{"cells", cellsOf("[1; 1]")}, {"inverse", "weighted"}, {"rowWeights", "[3 0; 0 4]"}};
        row("a pole", "inverse", {{"cells", cellsOf("[1 s; s 1; 1 1]")}}) << "inverse" << "except 1";
        row("where a solution is not the only one", "inverse", symmetric) << "solve" << "except −1 and 1";
        row("where an index drops", "inverse", drazin) << "inverse" << "except 0";
        row("letters in a cell", "inverse", {{"cells", cellsOf("[ab-ba+2]")}, {"names", "letters"}})
            << "inverse" << "1/2";
        row("saved names in a cell", "inverse", {{"cells", cellsOf("[ab-ba+2]")}}) << "inverse" << "ba";
        row("a candidate", "inverse", checked) << "candidate" << "{1,2}";
        row("weights", "inverse", weighted) << "inverse" << "[3, 4]";
        QJsonObject lettered = weighted;
        lettered["names"] = "letters";
        lettered["rowWeights"] = "[ab-ba+3, 0; 0, 4]";
        row("letters in the weights", "inverse", lettered) << "inverse" << "[3, 4]";
    }

    static void addPrecisionRows()
    {
        row("a plain sum", "precision", {{"system", "single"}}) << "sums" << "10000000000";
        row("a whole number in full", "precision", {{"system", "single"}}) << "sums" << "10000005120";
        row("Horner's rule", "precision", {{"system", "single"}, {"tab", "polynomial"}})
            << "roots" << "-5.12054008084…e-8";
        row("Rump's expression", "precision", {{"tab", "expression"}}) << "accuracy" << "0.8273960599468";
        row("Hilbert's system", "precision", {{"system", "10,40"}, {"tab", "system"}}) << "system" << "1748857.80475";
    }
};

const Registered<AnswersTest> answersTest;

} // namespace grasp::ui

#include "answers_test.moc"
