#include "sheets/derivative/derivative_sheet.h"

#include "sheets/derivative/compare_tab.h"
#include "sheets/derivative/derivative_steps.h"
#include "sheets/derivative/rules_tab.h"
#include "typeset/expression_layout.h"
#include "widgets/expression_editor.h"
#include "widgets/function_plot.h"

#include <grasp/expression/writing.h>

#include <QCoreApplication>

namespace grasp::ui {

namespace {

class DerivativeSheet : public Sheet {
    Q_DECLARE_TR_FUNCTIONS(DerivativeSheet)

public:
    explicit DerivativeSheet(std::shared_ptr<SheetDocument> source) : Sheet(std::move(source))
    {
        bind(editor_, "input");
        bind(variable_, "variable");
        bind(order_->box(), "order", 1);
        bind(method_, "method");
        bindView(showRaw_, "raw");
        follow([this] { plot_->setParameters(document().value("sliders").toObject()); });
        editor_->setPlaceholderText(tr("Type a function, such as x^2 sin x"));
        setFocusProxy(editor_);
        variable_->setMaximumWidth(56);
        result_->setScaleRange(0.8, 2);

        tabs_ = makeTabs({{"steps", tr("Steps"), steps_},
                          {"plot", tr("Plot"), plot_},
                          {"compare", tr("Compare"), compare_},
                          {"rules", tr("Rules"), rules_}});
        QWidget* answer = panel(row({split(Qt::Horizontal, {{rawCard_, 1}, {resultCard_, 1}})}));
        compose(row({{editor_, 1}, mutedLabel(tr("by")), variable_, mutedLabel(tr("order")), order_, method_}),
                split(Qt::Vertical, {{answer, 32}, {new Card({}, tabs_), 68}}), {answer, steps_, plot_, compare_});
        connect(runner_, &JobRunner::failed, editor_, &ExpressionEditor::showError);
        connect(rawRunner_, &JobRunner::failed, this,
                [this](const Error& error) { raw_->setPlaceholder(asSentence(error.what())); });
        connect(plot_, &FunctionPlot::parametersChanged, this,
                [this](const QJsonObject& values) { document().setView("sliders", values); });
    }

    [[nodiscard]] std::vector<CopyForm> copyForms() const override
    {
        return derivation_ ? copyFormsOf({derivation_, &derivation_->simplified}) : std::vector<CopyForm>();
    }

    [[nodiscard]] std::vector<NamedPicture> pictures() override
    {
        if (!derivation_) {
            return {};
        }
        std::vector all{pictureOf(tr("Derivative"), result_)};
        all.push_back(std::array{pictureOf(tr("Step"), steps_->ruleView()), pictureOf(tr("Plot"), plot_->view()),
                                 pictureOf(tr("Lengths"), compare_->lengths()),
                                 pictureOf(tr("Rules"), rules_->table())}[tabs_->currentIndex()]);
        if (tabs_->currentWidget() == compare_) {
            all.push_back(pictureOf(tr("Cycles"), compare_->cycles()));
        }
        if (showRaw_->isChecked()) {
            all.push_back(pictureOf(tr("Raw Form"), raw_));
        }
        return all;
    }

    [[nodiscard]] std::vector<Destination> destinations() const override
    {
        if (!derivation_) {
            return {};
        }
        const QString infix = toQt(derivation_->simplifiedInfix);
        return {{tr("Expression"), "expression", {{"input", infix}}},
                {tr("Derivative"), "derivative", {{"input", infix}, {"rules", toQt(text("rules"))}}},
                {tr("Precision, as a Polynomial"), "precision", {{"tab", "polynomial"}, {"polynomial", infix}}}};
    }

    [[nodiscard]] std::vector<HandoutBlock> handout() override
    {
        std::vector<HandoutBlock> blocks{
            {.heading = tr("Input"), .code = toQt(text("input") + '\n' + text("rules")).trimmed()}};
        if (!derivation_) {
            return blocks;
        }
        blocks.push_back({.heading = tr("Derivative"), .text = status(), .formulas = result_->lines()});
        if (tabs_->currentWidget() == plot_ || tabs_->currentWidget() == compare_) {
            blocks.push_back({.heading = pictures()[1].name, .picture = pictures()[1].make()});
        }
        std::ranges::move(steps_->handout(), std::back_inserter(blocks));
        return blocks;
    }

protected:
    void refresh() override
    {
        rawCard_->setVisible(showRaw_->isChecked());
        resultCard_->setHeading(showRaw_->isChecked() ? tr("Simplified") : QString());
        if (tabs_->currentWidget() == rules_) {
            rules_->refresh();
        }
        if (changed({"input", "variable", "order", "method", "rules"})) {
            const DerivativeQuestion question{text("input"), text("variable"), text("rules"),
                                              static_cast<std::size_t>(order_->box()->value()),
                                              method_->as<DerivativeMethod>()};
            runner_->run([question](const JobControl& control) { return Derivation::of(question, control); },
                         [this](std::shared_ptr<const Derivation> derivation) { present(std::move(derivation)); });
        } else if (derivation_) {
            refreshDetails();
        }
    }

private:
    void present(std::shared_ptr<const Derivation> derivation)
    {
        derivation_ = std::move(derivation);
        succeed();
        notice()->sayWarnings(derivation_->reading.warnings);
        editor_->showReading(derivation_->reading);
        variable_->setPlaceholderText(toQt(derivation_->variables[0]));
        steps_->setDerivation(derivation_);
        shownRaw_.reset();
        plotted_ = false;
        refreshDetails();
        const std::optional<std::size_t> cycles = derivation_->derivative.cycles;
        setStatus(tr("%1 method · %2")
                      .arg(methodName(derivation_->options.method),
                           countOf(derivation_->derivative.result.size(), tr("element"), tr("elements"))) +
                  (cycles ? " · " + countOf(*cycles, tr("cycle"), tr("cycles")) : QString()));
    }

    void refreshDetails()
    {
        if (std::exchange(shownRaw_, showRaw_->isChecked()) != showRaw_->isChecked()) {
            showResults();
        }
        if (tabs_->currentWidget() == compare_) {
            compare_->compare(derivation_);
        }
        if (tabs_->currentWidget() == plot_ && !std::exchange(plotted_, true)) {
            plotRunner_->run(
                [derivation = derivation_](const JobControl& control) { return plotContent(*derivation, control); },
                [this](FunctionPlot::Content content) { plot_->setContent(std::move(content)); });
        }
    }

    void showResults()
    {
        const Expression& function = derivation_->function();
        const Op head = function.op(function.head());
        const bool bare = isFunction(head) || isOperand(head) || head == Op::Divide || head == Op::Power;
        const Formula left = derivation_->operatorSymbol() + Formula::space(0.1) +
                             (bare ? printed(function) : Formula::fenced(printed(function)));
        result_->setResult(showRaw_->isChecked() ? Formula() : left + Formula::label(u"="), derivation_->simplified,
                           {derivation_, &derivation_->simplifiedInfix});
        if (!showRaw_->isChecked()) {
            rawRunner_->drop();
            return;
        }
        // The automatic method simplifies as it goes, so the raw form beside it is that of the templates.
        const DerivativeMethod method = derivation_->options.method == DerivativeMethod::Auto
                                            ? DerivativeMethod::Template
                                            : derivation_->options.method;
        rawCard_->setHeading(tr("Raw, by the %1 method").arg(methodName(method)));
        rawRunner_->run(
            [derivation = derivation_, method](const JobControl& control) {
                Expression raw = derivation->by(method, control).result;
                auto infix = std::make_shared<const std::string>(toInfix(raw, Parentheses::Exact));
                return std::pair(std::move(raw), std::move(infix));
            },
            [this](const auto& raw) {
                canTypeset(raw.first) ? raw_->setFormula(typeset(raw.first), toQt(*raw.second))
                                      : raw_->setResult({}, raw.first, raw.second);
            });
    }

    static FunctionPlot::Content plotContent(const Derivation& derivation, const JobControl& control)
    {
        const std::string& variable = derivation.variables[0];
        const bool first = derivation.order == 1 && derivation.variables.size() == 1;
        const Expression slope = first ? derivation.simplified
                                       : differentiate(derivation.function(), {&variable, 1}, 1,
                                                       {.rules = derivation.options.rules, .control = control})
                                             .result;
        return {{{tr("function"), derivation.function()}, {tr("derivative"), derivation.simplified}}, variable, slope};
    }

    ExpressionEditor* editor_ = new ExpressionEditor(tr("Function"));
    QLineEdit* variable_ = codeField(tr("Variable; several, as x,y, give a mixed derivative"), "x");
    NumberField* order_ = new NumberField(tr("Order"), 1, 999);
    ChoiceButton* method_ = new ChoiceButton(tr("Method"), {{"auto", methodName(DerivativeMethod::Auto)},
                                                            {"postfix", methodName(DerivativeMethod::Postfix)},
                                                            {"template", methodName(DerivativeMethod::Template)},
                                                            {"hanson", methodName(DerivativeMethod::Hanson)},
                                                            {"molnar", methodName(DerivativeMethod::Molnar)}});
    QPushButton* showRaw_ = toggleButton(tr("Raw form"), tr("Show the unsimplified result beside the simplified one"));
    FormulaView* result_ = new FormulaView(tr("Derivative"));
    FormulaView* raw_ = new FormulaView(tr("Raw derivative"));
    Card* rawCard_ = new Card(tr("Raw"), raw_);
    Card* resultCard_ = new Card({}, row({{result_, 1}, column({showRaw_, {}})}));
    DerivativeSteps* steps_ = new DerivativeSteps;
    FunctionPlot* plot_ = new FunctionPlot(tr("Plot"));
    CompareTab* compare_ = new CompareTab(*this);
    RulesTab* rules_ = new RulesTab(*this);
    QTabWidget* tabs_ = nullptr;
    JobRunner* runner_ = newRunner(true);
    JobRunner* rawRunner_ = new JobRunner(this);
    JobRunner* plotRunner_ = newRunner();

    std::shared_ptr<const Derivation> derivation_;
    std::optional<bool> shownRaw_;
    bool plotted_ = false;
};

} // namespace

SheetKind derivativeSheetKind()
{
    return {
        "derivative", DerivativeSheet::tr("Derivative"), "∂", {{"input", "x^2 sin(x)"}}, createSheet<DerivativeSheet>};
}

} // namespace grasp::ui
