#include "jobs/files.h"
#include "support.h"
#include "workspace/workspace_file.h"

namespace grasp::ui {

/// The shipped examples show what their papers print.
class PapersTest : public QObject {
    Q_OBJECT

private slots:
    void init() { failOnWarnings(); }

    void anExampleShows_data()
    {
        QTest::addColumn<QString>("paper");
        QTest::addColumn<QString>("title");
        QTest::addColumn<QString>("panel");
        QTest::addColumn<QString>("printed");
        addNotationRows("krtolica", {"1.1", "2.2", "2.3", "2.4", "2.5"}, "Table 2.2");
        addNotationRows("krtolica-stanimirovic", {"1.1", "2.1", "2.2", "3.1", "3.2"}, "Example 3.3");
        add("krtolica", "Section 3.1: a product", "steps", "x x cos * x sin +");
        add("krtolica", "Example 3.3", "lengths", "299");
        add("krtolica", "Example 3.4", "forms", "3 ⊕ 3");
        // The thesis has these two over 12 and 20580, which are not lowest terms.
        add("krtolica", "Example 4.1", "inverse", "1/6[2, 4, −6, −2, 4, −4, 2; 8, −5, 0, −5, 4, −1, −1;");
        add("krtolica", "Example 4.4", "inverse", "1/2940[−45a − 90, −30a − 40, −15a + 10, 60,");
        add("krtolica", "Example 4.2", "inverse", "1/36[36, −30, −12, 6;");
        add("krtolica", "Example 4.3", "inverse", "1/4");
        add("molnar", "The example, by Hanson’s method", "molnar",
            "+, ×, ×, +, ×, [z]′, 3, ×, z, [3]′, cos, ×, z, 3, ×, ↑, −, 1, 2, sin, ×, z, 3, 2, ×, 1, ×, ↑, −, 1, 2, z, "
            "2");
        add("molnar", "The example, by Molnár’s method", "molnar",
            "+, ×, +, ×, ↑, −, 1, 2, sin, ×, z, 3, 2, 0, ×, cos, ×, z, 3, +, ×, [z, I, 3, 3, ×, z, 3, ↑, 2, z]′");
        add("templates", "The template for lg", "rules", "* / log10 e a A");
        add("templates", "Prefix, read from the right", "stack", "12");
        add("lukic", "Example 2.4.1", "expansions", "1200 − 46");
        add("lukic", "Example 2.4.2", "sums", "10000005120");
        add("lukic", "Example 2.7.1", "roots", "5.12054");
        add("lukic", "Section 4.3: Hilbert’s matrix", "system", "1748857.80475");
    }

    void anExampleShows()
    {
        QFETCH(QString, paper);
        QFETCH(QString, title);
        QFETCH(QString, panel);
        QFETCH(QString, printed);
        const QJsonArray sheets = WorkspaceFile::read(readWholeFile(":/examples/" + paper + ".grasp")).sheets;
        QString shown;
        for (const QJsonValue sheet : sheets) {
            if (sheet["title"] == title) {
                shown = shownBy(snapshotOf(sheet["kind"].toString(), sheet["state"].toObject()), panel);
            }
        }
        GRASP_VERIFY_CONTAINS(shown.simplified(), printed);
    }

private:
    static void add(const char* paper, const QString& title, const char* panel, const char* printed)
    {
        QTest::addRow("%s, %s", paper, qUtf8Printable(title)) << paper << title << panel << printed;
    }

    /// The thesis repeats the paper's examples under other numbers.
    static void addNotationRows(const char* paper, const QStringList& numbers, const QString& table)
    {
        add(paper, "Example " + numbers[0], "notations", "x x * x x1 x2 x3 fun:3 cos * x / +");
        add(paper, "Example " + numbers[1], "notations", "1 2 x sqrt * / neg x sqrt x sqrt * /");
        add(paper, "Example " + numbers[2], "element", "12 = 2 + 6 + 4");
        add(paper, "Example " + numbers[3], "stack", "(x*z-y)/(y+z)");
        add(paper, "Example " + numbers[4], "element", "Rule 2.2");
        add(paper, table + ", row 1", "notations", "(x+3)*2*y/(z+1.23)-4.37/x");
        add(paper, table + ", row 2", "notations", "(x*y+y-2*z)/(x*3.14+y-4)");
        add(paper, table + ", row 3", "notations", "cos(2*(x-y)+x+2*z)*x*y*z");
        add(paper, table + ", row 4", "notations", "x/(exp(x*x)/y)*x*0.5/z");
        add(paper, table + ", row 5", "notations", "sin(exp(x+3)/(1.2/y))/cos(y/z/w)");
    }
};

const Registered<PapersTest> papersTest;

} // namespace grasp::ui

#include "papers_test.moc"
