#include "sheets/bindings.h"
#include "sheets/expression/expression.h"

namespace grasp::ui {

namespace {

class ExpressionSheet : public SheetOf<ExpressionState, Analysis> {
    Q_DECLARE_TR_FUNCTIONS(ExpressionSheet)

public:
    explicit ExpressionSheet(std::shared_ptr<SheetDocument> source) : SheetOf(expressionKind(), std::move(source))
    {
        editor_->setPlaceholderText(tr("Type an expression, such as 2x(x+1)"));
        setFocusProxy(editor_);
        ChoiceButton* notation = choiceButton(
            model(), tr("Notation of the input"), notationChoices(), [this] { return state().notation; },
            [this](Notation chosen) { return changeNotation(chosen); });
        ChoiceButton* style =
            choiceButton(model(), tr("Which parentheses to keep"), parenthesesChoices(), &ExpressionState::parentheses);
        ChoiceButton* direction =
            choiceButton(model(), tr("Algorithm"), directionChoices(), &ExpressionState::direction);
        view("notations")->setLineHeight(78);
        view("value")->setLineHeight(38);
        auto* readAs = new Card(tr("Read as"), column({{},
                                                       view("notations"),
                                                       form({{tr("Value"), row({{values_, 4}, {view("value"), 6}})}},
                                                            qRound(Font().widthOf(tr("Postfix")))),
                                                       {}}));
        auto* details = new Card({}, makeTabs({{"stack", withCorner(view("stack"), direction)}}));
        compose(row({notation, {editor_, 1}, names_, style}),
                split(Qt::Vertical,
                      {{split(Qt::Horizontal, {{new Card({}, view("formula")), 54}, {readAs, 46}}), 23},
                       {new Card(tr("Postfix array and grasps"), view("array")), 26},
                       {split(Qt::Horizontal,
                              {{details, 62}, {new Card(tr("Moves for the selected part"), view("moves")), 38}}),
                        51}}));

        whenComputed([this] { editor_->showOutcome(result() ? &result()->reading : nullptr, model().error()); });
        follow([this] { showState(); });
        connect(editor_, &ExpressionEditor::caretMoved, this, [this](std::uint32_t offset) {
            if (const auto element = matchesEditor() ? result()->reading.map.elementAt(offset) : std::nullopt) {
                model().apply(selectElement(*element));
            }
        });
    }

private:
    [[nodiscard]] bool matchesEditor() const { return result() && !isStale() && result()->source == editor_->utf8(); }

    /// A sound input is carried over into the new notation, and an unsound one is read again as it is.
    [[nodiscard]] Change changeNotation(Notation notation) const
    {
        const bool sound = matchesEditor();
        const QString input =
            sound ? toQt(write(result()->expression(), notation, {Parentheses::Exact}).text) : state().input;
        const Names names = sound && needsWords(result()->expression()) ? Names::Words : state().names;
        return [=](ExpressionState& changed) {
            changed.notation = notation;
            changed.input = input;
            changed.names = names;
        };
    }

    void showState()
    {
        names_->setVisible(state().notation == Notation::Infix);
        const QString sample = result() ? result()->sampleValues : QString();
        values_->setPlaceholderText(sample);
        values_->setVisible(!sample.isEmpty() || !state().values.isEmpty());
        if (matchesEditor()) {
            const Expression& expression = result()->expression();
            editor_->showHighlight(Highlight::ofOperands(expression, state().pointing.litIn(expression)),
                                   result()->reading.map);
        }
    }

    ExpressionEditor* editor_ = bound(model(), &ExpressionState::input, new ExpressionEditor(tr("Expression")));
    QLineEdit* values_ = bound(model(), &ExpressionState::values, codeField(tr("Values of the variables")));
    ChoiceButton* names_ = namesButton(model(), &ExpressionState::names);
};

} // namespace

Sheet* makeExpressionEditor(std::shared_ptr<SheetDocument> document)
{
    return new ExpressionSheet(std::move(document));
}

} // namespace grasp::ui
