#include "shell/help/help.h"

#include "scene/theme.h"
#include "scene/typeset/strings.h"
#include "views/controls/layouts.h"

#include <grasp/expression/operators.h>

#include <QAction>
#include <QDialog>
#include <QTextBrowser>

namespace grasp::ui {

namespace {

using HelpRows = std::vector<std::pair<QString, QString>>;

QString helpSection(const QString& title, const HelpRows& rows)
{
    QString html = "<h3>" + title.toHtmlEscaped() + "</h3><table cellspacing=0>";
    for (const auto& [code, meaning] : rows) {
        html += QString("<tr><td style=\"font-family:'JetBrains Mono',monospace; white-space:pre; padding:1px 14px 1px "
                        "0\">%1</td><td style=\"color:%3; padding:1px 0\">%2</td></tr>")
                    .arg(code.toHtmlEscaped(), meaning.toHtmlEscaped(), Theme::current().muted.name());
    }
    return html + "</table>";
}

void showHelpPage(QWidget* parent, const QString& title, const QStringList& columns, QSize size)
{
    delete parent->findChild<QDialog*>("help");
    auto* dialog = new QDialog(parent);
    dialog->setObjectName("help");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    auto* text = new QTextBrowser;
    text->setAccessibleName(title);
    const QString cell = QString("<td valign=top width=%1%>").arg(100 / columns.size());
    text->setHtml("<table width=100% cellspacing=12><tr>" + cell + columns.join("</td>" + cell) + "</td></tr></table>");
    dialog->setLayout(row({new Card({}, text)}));
    dialog->layout()->setContentsMargins(12, 12, 12, 12);
    dialog->resize(size);
    dialog->show();
}

} // namespace

void showSyntaxHelp(QWidget* parent)
{
    QStringList functions;
    for (const OperatorInfo& entry : operators()) {
        if (isNamedFunction(entry.op)) {
            functions += toQt(entry.name);
        }
    }
    const QString left =
        helpSection(tr("Expressions"), {{"+ - * / ^", tr("a^b^c is a^(b^c), and -a^b is -(a^b)")},
                                        {"2x(x+1)", tr("factors multiply; a switch says what xy is")},
                                        {"sin 2x  sin^2(x)  |x|", tr("as in a textbook")},
                                        {"1.5e-3  pi  e", tr("decimals are exact")},
                                        {"f(x)  fun(a,b)  u:1(x)", tr("unknown functions")},
                                        {"f'(x)  f'1'2(x,y)", tr("their derivatives")},
                                        {"x² − √α  \\frac{a}{b}", tr("Unicode and LaTeX can be pasted")},
                                        {"a b + neg c fun:2", tr("postfix; prefix is alike")},
                                        {"x=1.5, y=pi/4", tr("values")},
                                        {"g(a) = 2*a*A", tr("a rule: A is the derivative of a")}}) +
        "<h3>" + tr("Functions") + "</h3>" + functions.join(' ');
    const QString right =
        helpSection(tr("Pairs"), {{"<a,L(x)>  ⟨a,b⟩", tr("pairs, and their parts L and R")},
                                  {"SBSBS", tr("a word; it applies from the right")},
                                  {"A = SBSBS", tr("an equation")},
                                  {"W(x) = <R(x),x>", tr("a function of your own")}}) +
        helpSection(tr("Triangulations"), {{"bb+b+", tr("a word")},
                                           {"(ab)c", tr("a bracketing")},
                                           {"1-2-3 1-3-4", tr("triangles")},
                                           {"1-3", tr("diagonals")}}) +
        helpSection(tr("Matrices"), {{"[1 s; s 1]", tr("also CSV, NumPy, LaTeX and more")},
                                     {"(s^2+i)/(t-1)", tr("entries; i is the imaginary unit")},
                                     {"sqrt(2)  cos(t)  exp(t)", tr("entries that are exact too")},
                                     {"P = A*pinv(A)  P' == P", tr("lines of a Matrices sheet")}}) +
        helpSection(tr("Notes"), {{"# Title  - item  $x^2$", tr("Markdown, with LaTeX formulas")}}) +
        helpSection(tr("Floating-point systems"), {{"half single double", tr("IEEE 754")},
                                                   {"10,4  2,24,-127,127", tr("base, digits and exponents")}});
    showHelpPage(parent, tr("Syntax"), {left, right}, {1040, 580});
}

void showShortcutHelp(QWidget* window)
{
    HelpRows own;
    for (const QAction* action : window->actions()) {
        if (!action->shortcut().isEmpty()) {
            own.emplace_back(action->shortcut().toString(QKeySequence::NativeText),
                             action->text().remove('&').remove(u'…'));
        }
    }
    const QString views = helpSection(tr("On Stage"), {{"PgDown PgUp", tr("Next or previous beat")},
                                                       {"B W O", tr("Black, white, overview")},
                                                       {"L P C", tr("Pointer, pen, clear")},
                                                       {"E Esc", tr("Edit the input; leave")}}) +
                          helpSection(tr("Drawings"), {{"Ctrl+wheel", tr("Zoom; drag to pan")},
                                                       {"← →", tr("Previous or next element")},
                                                       {"↑ ↓", tr("Its operator, or its first operand")},
                                                       {"Enter", tr("Fold or unfold it in the tree")}}) +
                          helpSection(tr("Polygon"), {{"← →", tr("Previous or next triangulation")},
                                                      {"A F X", tr("Choose a diagonal; flip it; erase it")},
                                                      {"V D", tr("Choose a vertex; draw from or to it")},
                                                      {"N", tr("Draw a new polygon")},
                                                      {"Shift+arrows", tr("Move the vertex")},
                                                      {"Ins Del", tr("Add one, or remove it")}}) +
                          helpSection(tr("Matrix"), {{"Tab Enter", tr("Next cell")},
                                                     {"Ctrl+V", tr("Paste a whole matrix")},
                                                     {"Ctrl+Tab", tr("Leave the grid")}});
    const auto middle = own.begin() + std::ssize(own) / 2;
    showHelpPage(window, tr("Shortcuts"),
                 {helpSection(tr("Anywhere"), {own.begin(), middle}),
                  helpSection(QString(QChar::Nbsp), {middle, own.end()}), views},
                 {1200, 580});
}

void showAbout(QWidget* parent)
{
    showHelpPage(
        parent, QObject::tr("About Grasp"),
        {QObject::tr(
             "<h2>Grasp %1</h2><p>Polish notation and exact arithmetic for lectures. Free software under the GNU GPL, "
             "version 3.</p>"
             "<p>It follows Predrag V. Krtolica, <i>Primena metode inverzne poljske notacije i interpolacije u "
             "simboličkim izračunavanjima</i>; "
             "Krtolica and Predrag S. Stanimirović, <i>On Some Properties of Reverse Polish Notation</i>; Mirko I. "
             "Lukić, "
             "<i>Prilozi rešavanju problema tačnosti izračunavanja u numeričkoj analizi</i>; and Ľudovít Molnár, "
             "<i>Analytické derivovanie na číslicovom počítači</i>.</p>")
             .arg(GRASP_VERSION)},
        {600, 300});
}

} // namespace grasp::ui
