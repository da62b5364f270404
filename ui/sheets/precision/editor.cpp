#include "sheets/bindings.h"
#include "sheets/precision/precision.h"

#include <grasp/precision/number_list.h>

#include <QTabWidget>

namespace grasp::ui {

namespace {

class PrecisionSheet : public SheetOf<PrecisionState, PrecisionResult> {
    Q_DECLARE_TR_FUNCTIONS(PrecisionSheet)

public:
    explicit PrecisionSheet(std::shared_ptr<SheetDocument> source) : SheetOf(precisionKind(), std::move(source))
    {
        auto* system = bound(model(), &PrecisionState::system,
                             codeField(tr("System: half, single, double or BASE,DIGITS[,EMIN,EMAX]"), "double"));
        auto* mu = bound(model(), &PrecisionState::mu, new NumberField("μ", 1, highestMu));
        system->setMaximumWidth(170);
        follow([this, mu] { mu->setVisible(state().rounding == Rounding::Mode::Mu); });
        QTabWidget* tabs = makeTabs({{"sum", makeSumPage()},
                                     {"polynomial", makePolynomialPage()},
                                     {"expression", makeExpressionPage()},
                                     {"system", makeSystemPage()},
                                     {"expansions", makeExpansionsPage()},
                                     {"intervals", makeIntervalsPage()}});
        compose(row({mutedLabel(tr("System")),
                     system,
                     makePresets(),
                     mutedLabel(tr("Rounding")),
                     choiceButton(model(), tr("Rounding"), roundingChoices(), &PrecisionState::rounding),
                     mu,
                     {}}),
                new Card({}, tabs));
    }

private:
    /// The subject's main input takes the focus, and shows where it is wrong.
    void lead(Subject subject, QWidget* input, const std::function<void(const std::optional<Error>&)>& mark)
    {
        follow([this, subject, input] {
            if (state().subject() == subject) {
                setFocusProxy(input);
            }
        });
        whenComputed([this, subject, mark] { mark(state().subject() == subject ? model().error() : std::nullopt); });
    }

    QLayout* makeInputLine(Subject subject, QString PrecisionState::* member, const QString& name, QLineEdit* at)
    {
        auto* editor = bound(model(), member, new ExpressionEditor(name));
        lead(subject, editor, [editor](const std::optional<Error>& error) { editor->showOutcome(nullptr, error); });
        at->setMaximumWidth(190);
        return row({{editor, 1}, namesButton(model(), &PrecisionState::names), mutedLabel(tr("at")), at});
    }

    QLayout* makeSumPage()
    {
        auto* terms = bound(model(), &PrecisionState::numbers,
                            new ExpressionEditor(tr("Terms of the sum"), ExpressionEditor::Shape::Page));
        terms->disableCompletion();
        terms->setPlaceholderText(tr("One number a line"));
        lead(Subject::Sum, terms, [](const std::optional<Error>&) {});
        QPushButton* open =
            openButton(model(), tr("Read a list of numbers from a file"), &PrecisionState::numbers, decodeTable);
        auto* guard = bound(model(), &PrecisionState::guard, new NumberField(tr("Guard digits"), 0, highestCount));
        QBoxLayout* page =
            row({{column({headingLabel(tr("The terms")), {terms, 1}, open, mutedLabel(tr("Guard digits")), guard}), 1},
                 {column({{view("sums"), 4}, {view("sum"), 6}}), 4}});
        page->setSpacing(16);
        return page;
    }

    QLayout* makePolynomialPage()
    {
        auto* noise = bound(model(), &PrecisionState::noise,
                            toggleButton(tr("Horner’s noise"), tr("Without it, the scale fits the exact curve")));
        QPushButton* all = pushButton(tr("All roots"), tr("Zoom out to all the roots"));
        connect(all, &QPushButton::clicked, this,
                [this] { model().apply(result() ? movePlot(PlotWindow{result()->allRoots, {}}) : Change()); });
        QLayout* input = makeInputLine(Subject::Polynomial, &PrecisionState::polynomial, tr("Polynomial"),
                                       bound(model(), &PrecisionState::x, codeField(tr("Argument"), "1")));
        return column(
            {input, {row({{column({{view("polynomial"), 1}, row({noise, all, {}})}), 4}, {view("roots"), 6}}), 1}});
    }

    QLayout* makeExpressionPage()
    {
        auto* values = bound(model(), &PrecisionState::values, codeField(tr("Values of the variables"), "x=1"));
        view("formula")->setLineHeight(62);
        return column(
            {makeInputLine(Subject::Expression, &PrecisionState::expression, tr("Expression to analyse"), values),
             view("formula"),
             {row({{view("expression"), 6}, {view("accuracy"), 4}}), 1}});
    }

    QLayout* makeExpansionsPage()
    {
        auto* values = bound(model(), &PrecisionState::expandedAt, codeField(tr("Values for the expansions"), "x=1"));
        auto* terms = bound(model(), &PrecisionState::terms, new NumberField(tr("Most terms"), 1, highestCount));
        return column(
            {makeInputLine(Subject::Expansions, &PrecisionState::expanded, tr("Expression on expansions"), values),
             row({mutedLabel(tr("Cut the result to")), terms, mutedLabel(tr("terms")), {}}),
             {view("expansions"), 1}});
    }

    QLayout* makeIntervalsPage()
    {
        auto* ranges = bound(model(), &PrecisionState::ranges, codeField(tr("Intervals of the variables"), "x=1:2"));
        return column(
            {makeInputLine(Subject::Intervals, &PrecisionState::bounded, tr("Expression on intervals"), ranges),
             {view("intervals"), 1}});
    }

    QLayout* makeSystemPage()
    {
        auto* matrix = bound(model(), &PrecisionState::matrix, &PrecisionState::matrixAsText,
                             new MatrixEditor(tr("Matrix of the system")));
        auto* rightSide = bound(model(), &PrecisionState::rightSide, &PrecisionState::rightSideAsText,
                                new MatrixEditor(tr("Right side")));
        lead(Subject::System, matrix, [matrix](const std::optional<Error>& error) { matrix->showError(error); });
        follow([this, rightSide] {
            rightSide->setExample({exampleRightSide(state().rightSide.isGiven() ? 1 : state().matrix.cells->rows())});
        });
        ChoiceButton* shown =
            choiceButton(model(), tr("What to show"), systemViewChoices(), &PrecisionState::systemView);
        QWidget* inputs = panel(row({{column({row({headingLabel("A"), {}, matrix->makeOpenButton()}), {matrix, 1}}), 3},
                                     {column({row({headingLabel("b"), {}, shown}), {rightSide, 1}}), 1}}));
        return row({split(Qt::Vertical, {{inputs, 43}, {view("system"), 57}})});
    }

    MenuButton* makePresets()
    {
        auto* button = new MenuButton(tr("Presets"), tr("Common systems, and the examples"));
        for (const auto& [name, value] : {std::pair(tr("IEEE Half"), "half"),
                                          {tr("IEEE Single"), "single"},
                                          {tr("IEEE Double"), "double"},
                                          {tr("VAX, 24 Bits"), "2,24,-127,127"},
                                          {tr("Four Decimal Digits"), "10,4"},
                                          {tr("Forty Decimal Digits"), "10,40"}}) {
            button->menu()->addAction(
                name, this, [this, system = value] { model().apply(assign(&PrecisionState::system, system)); });
        }
        button->menu()->addSeparator();
        button->menu()->addAction(tr("Restore This Tab’s Example"), this, [this] { model().apply(restoreExample); });
        return button;
    }
};

} // namespace

Sheet* makePrecisionEditor(std::shared_ptr<SheetDocument> document)
{
    return new PrecisionSheet(std::move(document));
}

} // namespace grasp::ui
