#include "sheets/pairs/pairs_sheet.h"

#include "sheets/pairs/coding_tab.h"
#include "sheets/pairs/relations_tab.h"
#include "sheets/pairs/trees_tab.h"
#include "typeset/expression_layout.h"
#include "widgets/bar_chart.h"
#include "widgets/expression_editor.h"

#include <QCoreApplication>

namespace grasp::ui {

namespace {

class PairsSheet : public Sheet {
    Q_DECLARE_TR_FUNCTIONS(PairsSheet)

public:
    explicit PairsSheet(std::shared_ptr<SheetDocument> source) : Sheet(std::move(source))
    {
        bind(editor_, "input");
        bind(definitions_, "definitions");
        editor_->disableCompletion();
        editor_->setPlaceholderText(tr("Type a term or an equation, such as S(<a,b>) or A = SBSBS"));
        definitions_->disableCompletion();
        definitions_->setPlaceholderText("W(x) = <R(x),x>");
        setFocusProxy(editor_);
        result_->setScaleRange(0.75, 1.7);
        result_->setColouring([this](int tag, const Theme& theme) {
            return tag != verdictTag ? theme.text : std::array{theme.bad, theme.good}[answer_->holds() ? 1 : 0];
        });
        functions_->setScaleRange(0.7, 1.1);

        QWidget* lengths = panel(column(
            {headingLabel(tr("Elements after each letter, from the right, on a logarithmic scale")), {chart_, 1}}));
        QLabel* hint = paragraph(tr("One a line, named by a free capital letter."), "muted");
        tabs_ = makeTabs({{"trees", tr("Trees"), trees_},
                          {"lengths", tr("Lengths"), lengths},
                          {"equations", tr("Equations"), relations_},
                          {"coding", tr("Coding"), coding_},
                          {"functions", tr("Functions"),
                           panel(row({{functions_, 7},
                                      {column({headingLabel(tr("Your functions")), hint, {definitions_, 1}}), 3}}))}});
        auto* card = new Card({}, result_);
        compose(row({{editor_, 1}}), split(Qt::Vertical, {{card, 26}, {new Card({}, tabs_), 74}}),
                {card, trees_, lengths});
        connect(runner_, &JobRunner::failed, editor_, &ExpressionEditor::showError);
    }

    [[nodiscard]] std::vector<CopyForm> copyForms() const override
    {
        std::vector<CopyForm> forms;
        for (const auto& [name, write] : {std::pair(tr("Text"), &termToInfix), std::pair(tr("LaTeX"), &termToLatex),
                                          std::pair(tr("Postfix"), &termToPostfix)}) {
            forms.push_back({name, [answer = answer_, written = write](const JobControl&) {
                                 return written(answer->sides.back().normalForm);
                             }});
        }
        return answer_ ? forms : std::vector<CopyForm>();
    }

    [[nodiscard]] std::vector<NamedPicture> pictures() override
    {
        if (!answer_) {
            return {};
        }
        const auto tree = [](const QString& name, TreeView* view) {
            return NamedPicture{name, [view] { return view->picture(); }, [view] { return view->toTikz(); }};
        };
        std::vector all = std::array<std::vector<NamedPicture>, 5>{
            {{tree(tr("Argument Tree"), trees_->trees()[0]), tree(tr("Result Tree"), trees_->trees()[1])},
             {pictureOf(tr("Lengths"), chart_)},
             {pictureOf(tr("Verdicts"), relations_->table())},
             {pictureOf(tr("Table of Codes"), coding_->grid()), tree(tr("Decoded Tree"), coding_->tree())},
             {pictureOf(tr("Functions"), functions_)}}}[tabs_->currentIndex()];
        all.insert(all.begin(), pictureOf(tr("Normal Form"), result_));
        return all;
    }

    [[nodiscard]] std::vector<HandoutBlock> handout() override
    {
        std::vector<HandoutBlock> blocks{
            {.heading = tr("Input"), .code = toQt(text("input") + '\n' + text("definitions")).trimmed()}};
        if (!answer_) {
            return blocks;
        }
        blocks.push_back({.heading = tr("Normal form"), .text = status(), .formulas = result_->lines()});
        std::ranges::move(trees_->handout(), std::back_inserter(blocks));
        if (tabs_->currentWidget() == relations_) {
            blocks.push_back(
                {.heading = tr("Equations"), .text = relations_->summary(), .code = relations_->table()->toText()});
        } else if (tabs_->currentWidget() != trees_) {
            const std::vector<NamedPicture> all = pictures();
            for (const NamedPicture& picture : std::span(all).subspan(1)) {
                blocks.push_back({.heading = picture.name, .picture = picture.make()});
            }
        }
        return blocks;
    }

protected:
    void refresh() override
    {
        if (changed({"input", "definitions"})) {
            runner_->run([input = text("input"), definitions = text("definitions")](
                             const JobControl& control) { return PairAnswer::of(input, definitions, control); },
                         [this](std::shared_ptr<const PairAnswer> answer) { present(std::move(answer)); });
        }
        if (tabs_->currentWidget() == relations_) {
            relations_->refresh();
        } else if (tabs_->currentWidget() == coding_) {
            coding_->refresh();
        }
    }

private:
    static constexpr int verdictTag = 1;

    static Formula asGiven(const PairAnswer::Side& side)
    {
        constexpr std::size_t longestWord = 80;
        return side.word.empty() || side.word.size() > longestWord ? printed(side.term)
                                                                   : Formula::label(toQt(side.word) + "(x)");
    }

    void present(std::shared_ptr<const PairAnswer> answer)
    {
        answer_ = std::move(answer);
        succeed();
        const PairAnswer::Side& left = answer_->sides.front();
        const PairAnswer::Side& right = answer_->sides.back();
        const Formula equals = Formula::label(u"=");
        if (answer_->sides.size() == 1) {
            result_->setResult(asGiven(left) + equals, left.normalForm, {answer_, &left.infix});
        } else if (answer_->holds()) {
            result_->setLines({(Formula(verdictGlyph(true)) + asGiven(left) + equals + asGiven(right)).tag(verdictTag),
                               (Formula::text(tr("both are")) + Formula::space(0.4) + printed(left.normalForm))},
                              tr("holds"));
        } else {
            result_->setLines(
                {(Formula(verdictGlyph(false)) + asGiven(left) + Formula::label(u"≠") + asGiven(right)).tag(verdictTag),
                 inRow(std::array{asGiven(left) + equals + printed(left.normalForm),
                                  asGiven(right) + equals + printed(right.normalForm)})},
                tr("does not hold"));
        }
        trees_->setAnswer(answer_);
        showLengths();
        showFunctions();
        const PairAnswer::Side& longer = left.expandedLength > right.expandedLength ? left : right;
        setStatus(tr("%1 in normal form · %2 without the axioms")
                      .arg(countOf(longer.normalForm.size(), tr("element"), tr("elements")),
                           groupedDigits(longer.expandedLength)));
    }

    void showLengths()
    {
        QStringList letters;
        BarChart::Series reduced{tr("with the axioms"), {}};
        BarChart::Series expanded{tr("without"), {}};
        const auto add = [](BarChart::Series& series, const Integer& length) {
            series.values.push_back(1 + std::log2(Rational(length).toDouble()));
            series.captions += groupedDigits(length);
        };
        for (const PairStep& step : answer_->steps) {
            letters += QString("%1. %2").arg(letters.size() + 1).arg(step.letter);
            add(reduced, step.result.size());
            add(expanded, step.expandedLength);
        }
        chart_->setData(letters, {reduced, expanded});
    }

    void showFunctions()
    {
        if (std::exchange(shownFunctions_, answer_->functions.bodies()) == answer_->functions.bodies()) {
            return;
        }
        std::vector<Formula> lines;
        for (const auto& [letter, body] : shownFunctions_) {
            const Expression term = readTerm(std::string(1, letter), answer_->functions);
            const Expression argument = generalArgument(term, answer_->functions).value_or(readTerm("x"));
            lines.push_back(Formula::label(QString(letter) + ":") + Formula::space(0.5) + printed(argument) +
                            Formula::label(u"↦") +
                            printed(normalForm(substitute(term, {{"x", argument}}), answer_->functions)));
        }
        const std::size_t height = (lines.size() + 1) / 2;
        lines.resize(2 * height);
        functions_->setFormula(Formula::table(
            Grid<Formula>::generate(height, 2, [&](std::size_t r, std::size_t c) { return lines[c * height + r]; }),
            2.5, 0.9, true));
    }

    ExpressionEditor* editor_ = new ExpressionEditor(tr("Term or equation"));
    ExpressionEditor* definitions_ = new ExpressionEditor(tr("Your functions"), ExpressionEditor::Shape::Page);
    FormulaView* result_ = new FormulaView(tr("Normal form"));
    FormulaView* functions_ = new FormulaView(tr("Named functions"));
    TreesTab* trees_ = new TreesTab;
    BarChart* chart_ = new BarChart(tr("Lengths"));
    RelationsTab* relations_ = new RelationsTab(*this);
    CodingTab* coding_ = new CodingTab(*this);
    QTabWidget* tabs_ = nullptr;
    JobRunner* runner_ = newRunner(true);

    std::shared_ptr<const PairAnswer> answer_;
    std::map<char, Expression> shownFunctions_;
};

} // namespace

SheetKind pairsSheetKind()
{
    return {"pairs", PairsSheet::tr("Pairs"), "⟨ ,⟩", {{"input", "SB"}}, createSheet<PairsSheet>};
}

} // namespace grasp::ui
