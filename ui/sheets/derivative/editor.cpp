#include "sheets/bindings.h"
#include "sheets/derivative/derivative.h"

#include <QTabWidget>

namespace grasp::ui {

namespace {

class DerivativeSheet : public SheetOf<DerivativeState, Derivation> {
    Q_DECLARE_TR_FUNCTIONS(DerivativeSheet)

public:
    explicit DerivativeSheet(std::shared_ptr<SheetDocument> source) : SheetOf(derivativeKind(), std::move(source))
    {
        auto* editor = bound(model(), &DerivativeState::input, new ExpressionEditor(tr("Function")));
        auto* variable = bound(model(), &DerivativeState::variable,
                               codeField(tr("Variable; several, as x,y, give a mixed derivative"), "x"));
        auto* order = bound(model(), &DerivativeState::order, new NumberField(tr("Order"), 1, highestOrder));
        auto* showRaw =
            bound(model(), &DerivativeState::raw,
                  toggleButton(tr("Raw form"), tr("Show the unsimplified result beside the simplified one")));
        ChoiceButton* method = choiceButton(model(), tr("Method"), derivativeMethodChoices(), &DerivativeState::method);
        ChoiceButton* names = namesButton(model(), &DerivativeState::names);
        editor->setPlaceholderText(tr("Type a function, such as x^2 sin x"));
        variable->setMaximumWidth(56);
        setFocusProxy(editor);

        auto* answer = bound(model(), &DerivativeState::answer, codeField(tr("Your answer"), tr("Your answer")));
        auto* functions =
            bound(model(), &DerivativeState::functions,
                  codeField(tr("Further functions"), tr("For a Jacobian, further functions: x + y; x y")));
        QTabWidget* tabs = makeTabs({{"check", column({answer, {view("check"), 1}})},
                                     {"partials", column({functions, {view("partials"), 1}})},
                                     {"rules", makeRulesPage()}});

        auto* rawCard = new Card({}, view("raw"));
        auto* resultCard = new Card({}, row({{view("derivative"), 1}, {view("question"), 1}, column({showRaw, {}})}));
        compose(row({{editor, 1}, names, mutedLabel(tr("by")), variable, mutedLabel(tr("order")), order, method}),
                split(Qt::Vertical, {{panel(row({split(Qt::Horizontal, {{rawCard, 1}, {resultCard, 1}})})), 32},
                                     {new Card({}, tabs), 68}}));

        follow([this, rawCard, resultCard] {
            // A student who checks an answer should not have it before their eyes.
            const bool hidden = state().tab == "check";
            view("question")->setVisible(hidden);
            view("derivative")->setVisible(!hidden);
            rawCard->setVisible(state().raw && !hidden);
            resultCard->setHeading(state().raw ? tr("Simplified") : QString());
        });
        whenComputed([this, editor, variable] {
            editor->showOutcome(result() ? &result()->reading : nullptr, model().error());
            variable->setPlaceholderText(result() ? toQt(result()->variables[0]) : "x");
        });
    }

private:
    QLayout* makeRulesPage()
    {
        auto* rules = bound(model(), &DerivativeState::rules,
                            new ExpressionEditor(tr("Your rules"), ExpressionEditor::Shape::Page));
        auto* complaint = new Notice;
        rules->setPlaceholderText("sinc(a) = (cos(a)/a - sin(a)/a^2)*A");
        view("rules")->keepLastGoodFrame();
        connect(view("rules"), &PanelView::finished, this, [rules, complaint](const std::optional<Error>& error) {
            rules->showOutcome(nullptr, error);
            complaint->dismiss();
            if (error) {
                const std::string before = rules->utf8().substr(0, error->place().span.value_or(Span()).begin);
                complaint->say(Notice::Level::Error,
                               tr("Line %1: %2.").arg(std::ranges::count(before, '\n') + 1).arg(toQt(error->what())));
            }
        });
        QLabel* hint =
            paragraph(tr("One rule a line. Small letters are the operands, and capitals their derivatives."), "muted");
        return row({{view("rules"), 7}, {column({headingLabel(tr("Your rules")), hint, {rules, 1}, complaint}), 3}});
    }
};

} // namespace

Sheet* makeDerivativeEditor(std::shared_ptr<SheetDocument> document)
{
    return new DerivativeSheet(std::move(document));
}

} // namespace grasp::ui
