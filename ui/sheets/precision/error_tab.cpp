#include "sheets/precision/precision_tab.h"
#include "typeset/expression_layout.h"
#include "widgets/expression_editor.h"
#include "widgets/formula_view.h"
#include "widgets/tree_view.h"

#include <grasp/expression/writing.h>
#include <grasp/precision/error_analysis.h>

#include <QCoreApplication>

namespace grasp::ui {

namespace {

/// An expression's tree, coloured by the digits that each operation loses.
class ErrorTab : public PrecisionTab {
    Q_DECLARE_TR_FUNCTIONS(ErrorTab)

public:
    ErrorTab(Sheet& sheet, JobRunner* runner) : sheet_(sheet), runner_(runner)
    {
        sheet.bind(editor_, "expression");
        sheet.bind(values_, "values");
        setFocusProxy(editor_);
        values_->setMaximumWidth(190);
        formula_->setLineHeight(62);
        formula_->setScaleRange(0.65, 1.1);
        tree_->setFocusPolicy(Qt::StrongFocus);
        tree_->setScaleRange(0.42, 1.2);
        verdict_->setAccessibleName(tr("Verdict on the result"));
        results_ = panel(column({formula_, {row({{tree_, 6}, {column({heading_, {facts_, 1}, verdict_}), 4}}), 1}}));
        setLayout(column({row({{editor_, 1}, mutedLabel(tr("at")), values_}), {results_, 1}}));
        connect(runner, &JobRunner::failed, editor_, &ExpressionEditor::showError);
        for (ElementView* view : std::array<ElementView*, 2>{tree_, formula_}) {
            connect(view, &ElementView::clicked, this, [this](Index element) { choose(element); });
        }
        connect(tree_, &ElementView::navigated, this,
                [this](int key) { choose(selected_ + (key == Qt::Key_Left || key == Qt::Key_Down ? -1 : 1)); });
    }

    [[nodiscard]] QStringList keys() const override { return {"expression", "values"}; }
    [[nodiscard]] QWidget* results() const override { return results_; }
    [[nodiscard]] TextTable* table() const override { return facts_; }
    [[nodiscard]] std::vector<NamedPicture> pictures() override
    {
        return {{tr("Tree"), [this] { return tree_->picture(); }, [this] { return tree_->toTikz(); }},
                pictureOf(tr("Formula"), formula_)};
    }

    [[nodiscard]] std::vector<HandoutBlock> handout() override
    {
        return {{.heading = tr("The expression"),
                 .text = values_->text(),
                 .formulas = formula_->lines(),
                 .picture = tree_->picture()},
                {.heading = heading_->text(), .text = verdict_->text(), .code = facts_->toText()}};
    }

    void compute(const Machine& machine) override
    {
        runner_->run(
            [machine, text = sheet_.text("expression"), values = sheet_.text("values")](const JobControl& control) {
                const Expression expression = parse(text);
                const Bindings bindings = readField("the values", [&] { return readBindings(values); });
                const FloatSystem& system = machine.system();
                return std::make_shared<const Study>(
                    Study{machine, expression, analyseErrors(machine, expression, bindings, control),
                          workingDigitsFor(system.digits, system.base, expression, bindings, control)});
            },
            [this](std::shared_ptr<const Study> study) { present(std::move(study)); });
    }

private:
    struct Study {
        Machine machine;
        Expression expression;
        std::vector<ElementAccuracy> elements;
        std::optional<std::int64_t> workingDigits;
    };

    static QString unitOf(const Machine& machine) { return machine.system().base == 2 ? tr("bits") : tr("digits"); }

    void present(std::shared_ptr<const Study> study)
    {
        study_ = std::move(study);
        const auto tint = [known = study_](Index i) {
            const std::int64_t lost = known->elements[i].lost;
            const Tint slight = lost > 1 ? Tint::of(1) : Tint();
            return 3 * lost >= known->machine.system().digits ? Tint{Tint::Role::Wrong} : slight;
        };
        tree_->setTree({study_, &study_->expression}, {{}, tint, [known = study_](Index i) {
                                                           return known->elements[i].lost > 1
                                                                      ? QString("−%1").arg(known->elements[i].lost)
                                                                      : QString();
                                                       }});
        formula_->setFormula(canTypeset(study_->expression) ? typeset(study_->expression)
                                                            : printed(study_->expression));
        const auto& [machine, expression, elements, working] = *study_;
        const QString needed = working ? tr("Intervals guarantee all %1 %3 with a working precision of %2.")
                                             .arg(machine.system().digits)
                                             .arg(*working)
                                             .arg(unitOf(machine))
                                       : tr("No working precision that was tried guarantees them all.");
        verdict_->setText(tr("The result is %1, and the true value %2. ")
                              .arg(readableNumber(machine.shortest(elements.back().computed)),
                                   readableNumber(trueValueText(machine, elements.back().reference).toStdString())) +
                          needed);
        const auto worst = std::ranges::max_element(elements, {}, &ElementAccuracy::lost);
        const QJsonValue chosen = sheet_.document().value("selected");
        const auto usual = worst->lost > 1 ? static_cast<Index>(worst - elements.begin()) : expression.head();
        select(chosen["of"] == toQt(toPostfix(expression))
                   ? std::min(static_cast<Index>(chosen["index"].toInt()), expression.head())
                   : usual);
        emit presented({});
    }

    /// The user's choice is kept for as long as the expression stays the same.
    void choose(Index element)
    {
        select(element);
        if (study_) {
            sheet_.document().setView("selected", QJsonObject{{"of", toQt(toPostfix(study_->expression))},
                                                              {"index", static_cast<int>(selected_)}});
        }
    }

    void select(Index element)
    {
        using Style = TextTable::Entry::Style;
        if (!study_ || element >= study_->expression.size()) {
            return;
        }
        selected_ = element;
        const ElementAccuracy& each = study_->elements[element];
        const Machine& machine = study_->machine;
        const auto count = [&](std::int64_t digits) {
            return TextTable::Entry{tr("%1 of %2 %3").arg(digits).arg(machine.system().digits).arg(unitOf(machine))};
        };
        heading_->setText(tr("“%1” at index %2 loses %3 %4")
                              .arg(toQt(study_->expression.text(element).substr(0, 20)))
                              .arg(element)
                              .arg(each.lost)
                              .arg(unitOf(machine)));
        facts_->setRows({{}, {}}, {{{tr("Computed"), Style::Name}, judged(machine, each.computed, each.reference)[0]},
                                   {{tr("True value"), Style::Name}, {trueValueText(machine, each.reference)}},
                                   {{tr("Right, as foreseen"), Style::Name}, count(each.predicted)},
                                   {{tr("Right, by intervals"), Style::Name}, count(each.guaranteed)},
                                   {{tr("Right, in fact"), Style::Name}, count(each.actual)}});
        formula_->setHighlight(Highlight::ofOperands(study_->expression, element));
        // The node keeps its warning colour if it has one.
        tree_->setHighlight(each.lost > 1 ? Highlight() : Highlight::ofElement(element));
    }

    Sheet& sheet_;
    JobRunner* runner_;
    ExpressionEditor* editor_ = new ExpressionEditor(tr("Expression to analyse"));
    QLineEdit* values_ = codeField(tr("Values of the variables"), "x=1");
    FormulaView* formula_ = new FormulaView(tr("Formula"));
    TreeView* tree_ = new TreeView(tr("Tree by digits lost"));
    QLabel* heading_ = paragraph({}, "large");
    TextTable* facts_ = new TextTable(tr("Accuracy of the selected element"));
    QLabel* verdict_ = paragraph();
    QWidget* results_ = nullptr;
    std::shared_ptr<const Study> study_;
    Index selected_ = 0;
};

} // namespace

PrecisionTab* makeErrorTab(Sheet& sheet, JobRunner* runner)
{
    return new ErrorTab(sheet, runner);
}

} // namespace grasp::ui
