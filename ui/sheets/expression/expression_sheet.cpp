#include "sheets/expression/expression_sheet.h"

#include "sheets/expression/element_card.h"
#include "sheets/expression/parentheses_table.h"
#include "sheets/expression/stack_tab.h"
#include "sheets/expression/value_line.h"
#include "typeset/expression_layout.h"
#include "widgets/expression_editor.h"
#include "widgets/formula_view.h"
#include "widgets/function_plot.h"
#include "widgets/tree_view.h"

#include <QCoreApplication>

namespace grasp::ui {

namespace {

class ExpressionSheet : public Sheet {
    Q_DECLARE_TR_FUNCTIONS(ExpressionSheet)

public:
    explicit ExpressionSheet(std::shared_ptr<SheetDocument> source) : Sheet(std::move(source))
    {
        bind(editor_, "input");
        bindView(style_, "parentheses");
        follow([this] {
            notation_->setKey(document().value("notation").toString());
            plot_->setParameters(document().value("sliders").toObject());
        });
        editor_->setPlaceholderText(tr("Type an expression, such as 2x(x+1)"));
        setFocusProxy(editor_);
        formula_->setScaleRange(0.75, 2.1);
        strip_->setScaleRange(0.7, 1.4);

        tabs_ = makeTabs({{"tree", tr("Tree"), panel(row({tree_}))},
                          {"stack", tr("Stack, step by step"), stack_},
                          {"parentheses", tr("Parentheses"), panel(row({table_}))},
                          {"plot", tr("Plot"), plot_}});
        QGridLayout* notations = form(
            {{tr("Infix"), lines_[0]}, {tr("Postfix"), lines_[1]}, {tr("Prefix"), lines_[2]}, {tr("Value"), value_}});
        compose(
            row({notation_, {editor_, 1}, style_}),
            split(
                Qt::Vertical,
                {{split(Qt::Horizontal, {{new Card({}, formula_), 54}, {new Card(tr("Read as"), notations), 46}}), 23},
                 {new Card(tr("Postfix array and grasps"), strip_), 30},
                 {split(Qt::Horizontal, {{new Card({}, tabs_), 62}, {new Card(tr("Selected element"), card_), 38}}),
                  47}}));
        link();
    }

    [[nodiscard]] std::vector<CopyForm> copyForms() const override
    {
        if (!analysis_) {
            return {};
        }
        std::vector<CopyForm> forms = copyFormsOf(expressionOf(analysis_));
        forms.push_back(
            {tr("Graphviz"), [analysis = analysis_](const JobControl&) { return toDot(analysis->expression()); }});
        return forms;
    }

    [[nodiscard]] std::vector<NamedPicture> pictures() override
    {
        if (!analysis_) {
            return {};
        }
        std::vector all{pictureOf(tr("Tree"), tree_), pictureOf(tr("Formula"), formula_),
                        pictureOf(tr("Postfix Array"), strip_)};
        all[0].tikz = [this] { return tree_->toTikz(); };
        if (tabs_->currentWidget() == plot_ || tabs_->currentWidget() == table_->parentWidget()) {
            all.push_back(tabs_->currentWidget() == plot_ ? pictureOf(tr("Plot"), plot_->view())
                                                          : pictureOf(tr("Parenthesis Table"), table_));
        }
        return all;
    }

    [[nodiscard]] std::vector<Destination> destinations() const override
    {
        if (!analysis_) {
            return {};
        }
        const QString infix = toQt(toInfix(analysis_->expression(), Parentheses::Exact));
        return {{tr("Derivative"), "derivative", {{"input", infix}}},
                {tr("Precision, as an Expression"),
                 "precision",
                 {{"tab", "expression"}, {"expression", infix}, {"values", toQt(text("values"))}}},
                {tr("Precision, as a Polynomial"), "precision", {{"tab", "polynomial"}, {"polynomial", infix}}}};
    }

    [[nodiscard]] std::vector<HandoutBlock> handout() override
    {
        std::vector<HandoutBlock> blocks{{.heading = tr("Input"), .code = toQt(text("input"))}};
        if (!analysis_) {
            return blocks;
        }
        blocks.push_back({.heading = tr("Read as"),
                          .text = value_->summary(),
                          .code = tr("infix    %1\npostfix  %2\nprefix   %3")
                                      .arg(lines_[0]->text(), lines_[1]->text(), lines_[2]->text()),
                          .formulas = formula_->lines()});
        if (constexpr Index mostDrawn = 40; analysis_->expression().size() <= mostDrawn) {
            const std::vector<NamedPicture> all = pictures();
            const NamedPicture& explaining = all.size() > 3 ? all.back() : all.front();
            blocks.push_back({.heading = tr("Postfix array and grasps"), .picture = strip_->picture()});
            blocks.push_back({.heading = explaining.name, .picture = explaining.make()});
        }
        blocks.push_back(stack_->handout());
        return blocks;
    }

protected:
    void refresh() override
    {
        if (changed({"input", "notation", "parentheses"})) {
            runner_->run(
                [source = text("input"), notation = notation_->as<Notation>(), style = style_->as<Parentheses>()](
                    const JobControl&) { return Analysis::of(source, notation, style); },
                [this](std::shared_ptr<const Analysis> analysis) { present(std::move(analysis)); });
        } else if (analysis_) {
            refreshDetails();
        }
    }

    void changeEvent(QEvent* event) override
    {
        if (event->type() == QEvent::StyleChange && analysis_) {
            light(selected_, false);
        }
    }

private:
    [[nodiscard]] std::array<ElementView*, 6> views() const
    {
        return {formula_, strip_, tree_, lines_[0], lines_[1], lines_[2]};
    }

    void link()
    {
        for (ElementView* view : views()) {
            view->setFocusPolicy(view == strip_ || view == tree_ ? Qt::StrongFocus : Qt::ClickFocus);
            connect(view, &ElementView::clicked, this, [this](Index element) { select(element); });
            connect(view, &ElementView::hovered, this,
                    [this](std::optional<Index> element) { light(element.value_or(selected_), false); });
            connect(view, &ElementView::navigated, this, [this](int key) { navigate(key); });
        }
        strip_->setToolTip(tr("Left and Right move along the array, Up to the operator, Down to its first operand"));
        connect(stack_, &StackTab::reached, this, [this](Index element) { select(element); });
        connect(editor_, &ExpressionEditor::caretMoved, this, [this](std::uint32_t offset) {
            if (const auto element = matchesEditor() ? analysis_->reading.map.elementAt(offset) : std::nullopt) {
                select(*element);
            }
        });
        connect(runner_, &JobRunner::failed, editor_, &ExpressionEditor::showError);
        connect(plot_, &FunctionPlot::parametersChanged, this,
                [this](const QJsonObject& values) { document().setView("sliders", values); });
        // A sound input is carried over into the new notation, and an unsound one is read again as it is.
        connect(notation_, &ChoiceButton::chosen, this, [this](const QString& key) {
            const std::string input =
                matchesEditor() ? write(analysis_->expression(), notation_->as<Notation>(), {Parentheses::Exact}).text
                                : text("input");
            document().edit({{"notation", key}, {"input", toQt(input)}});
        });
    }

    [[nodiscard]] bool matchesEditor() const { return analysis_ && !isStale() && analysis_->source == editor_->utf8(); }

    void present(std::shared_ptr<const Analysis> analysis)
    {
        constexpr Index mostDrawn = 100'000;
        const bool keepsSelection = !analysis_ || analysis_->expression() == analysis->expression();
        analysis_ = std::move(analysis);
        const Expression& expression = analysis_->expression();
        succeed();
        notice()->sayWarnings(analysis_->reading.warnings);
        editor_->showReading(analysis_->reading);
        if (canTypeset(expression)) {
            formula_->setFormula(typeset(expression), toQt(analysis_->writings[0].text));
        } else {
            formula_->setResult({}, expression, {analysis_, &analysis_->writings[0].text});
        }
        const bool drawn = expression.size() <= mostDrawn;
        for (std::size_t k = 0; k < lines_.size(); ++k) {
            const Writing& writing = analysis_->writings[k];
            drawn ? lines_[k]->setText(writing.text, writing.map)
                  : lines_[k]->setText(std::string_view(writing.text).substr(0, mostDrawn));
        }
        const QString tooLarge = drawn ? QString() : tr("There are too many elements to draw.");
        const auto shown = drawn ? expressionOf(analysis_) : std::make_shared<const Expression>();
        strip_->setExpression(shown, true);
        strip_->setPlaceholder(tooLarge);
        tree_->setTree(shown);
        tree_->setPlaceholder(tooLarge);
        const auto stored = static_cast<Index>(document().value("selected").toInt(-1));
        select(keepsSelection ? std::min(stored, expression.head()) : expression.head());
        refreshDetails();
        setStatus(
            countOf(expression.size(), tr("element"), tr("elements")) +
            tr(" · depth %1 · ").arg(groupedDigits(std::size_t{analysis_->depth})) +
            countOf(analysis_->needlessPairs, tr("needless pair of parentheses"), tr("needless pairs of parentheses")));
    }

    void refreshDetails()
    {
        value_->evaluate(expressionOf(analysis_));
        if (tabs_->currentWidget() == stack_ || isForHandout()) {
            stack_->trace(analysis_);
        }
        if (tabs_->currentWidget() == plot_) {
            const std::vector<std::string> names = analysis_->expression().variables();
            plot_->setContent({{{{}, analysis_->expression()}},
                               names.empty() || std::ranges::binary_search(names, "x") ? "x" : names.back()});
        }
    }

    void select(Index element)
    {
        if (analysis_ && element < analysis_->expression().size()) {
            selected_ = element;
            light(element, true);
            document().setView("selected", static_cast<int>(element));
        }
    }

    void light(Index element, bool scroll)
    {
        if (!analysis_ || element >= analysis_->expression().size()) {
            return;
        }
        const Highlight highlight = Highlight::ofOperands(analysis_->expression(), element);
        for (ElementView* view : views()) {
            view->setHighlight(highlight, scroll);
        }
        if (matchesEditor()) {
            editor_->showHighlight(highlight, analysis_->reading.map);
        }
        card_->explain(*analysis_, element);
        table_->light(*analysis_, element);
    }

    void navigate(int key)
    {
        if (!analysis_) {
            return;
        }
        const Expression& expression = analysis_->expression();
        const Index firstOperand = expression.arity(selected_) == 0 ? selected_ : expression.operandHeads(selected_)[0];
        // In the order of Qt's keys: Home, End, Left, Up, Right, Down.
        select(std::array{Index{0}, expression.head(), selected_ - 1, analysis_->parents[selected_], selected_ + 1,
                          firstOperand}[key - Qt::Key_Home]);
    }

    ChoiceButton* notation_ = new ChoiceButton(
        tr("Notation of the input"), {{"infix", tr("Infix")}, {"postfix", tr("Postfix")}, {"prefix", tr("Prefix")}});
    ExpressionEditor* editor_ = new ExpressionEditor(tr("Expression"));
    FormulaView* formula_ = new FormulaView(tr("Formula"));
    std::array<TextLine*, 3> lines_{new TextLine(tr("Infix")), new TextLine(tr("Postfix")), new TextLine(tr("Prefix"))};
    ValueLine* value_ = new ValueLine(*this);
    CellStrip* strip_ = new CellStrip(tr("Postfix array"));
    TreeView* tree_ = new TreeView(tr("Tree"));
    StackTab* stack_ = new StackTab(*this);
    ParenthesesTable* table_ = new ParenthesesTable;
    ChoiceButton* style_ =
        new ChoiceButton(tr("Which parentheses to keep"),
                         {{"minimal", tr("Minimal ( )")}, {"exact", tr("Exact ( )")}, {"full", tr("Full ( )")}});
    FunctionPlot* plot_ = new FunctionPlot(tr("Plot"));
    ElementCard* card_ = new ElementCard;
    QTabWidget* tabs_ = nullptr;
    JobRunner* runner_ = newRunner(true);

    std::shared_ptr<const Analysis> analysis_;
    Index selected_ = 0;
};

} // namespace

SheetKind expressionSheetKind()
{
    return {"expression",
            ExpressionSheet::tr("Expression"),
            "(x)",
            {{"input", "(a + b)*c - 1"}},
            createSheet<ExpressionSheet>};
}

} // namespace grasp::ui
