#include "sheets/bindings.h"
#include "sheets/matrices/matrices.h"

#include <QCoreApplication>

namespace grasp::ui {

namespace {

class MatricesSheet : public SheetOf<MatricesState, Worksheet> {
    Q_DECLARE_TR_FUNCTIONS(MatricesSheet)

public:
    explicit MatricesSheet(std::shared_ptr<SheetDocument> source) : SheetOf(matricesKind(), std::move(source))
    {
        editor_->disableCompletion();
        editor_->setPlaceholderText(tr("A = [1 2; 3 4]"));
        setFocusProxy(editor_);
        compose(row({insertMenu(),
                     openButton(model(), tr("Replace the lines by a file’s"), &MatricesState::input, decodeText),
                     {}}),
                split(Qt::Horizontal, {{editor_, 36}, {new Card({}, view("worksheet")), 64}}));
        whenComputed([this] { underlineFirstFault(); });
    }

private:
    MenuButton* insertMenu()
    {
        const std::vector<std::pair<QString, QString>> lines{
            {tr("A Matrix"), "B = [1 2; 3 4]"},
            {tr("Moore–Penrose Inverse"), "pinv(A)"},
            {tr("Drazin Inverse"), "drazin(A)"},
            {tr("Conjugate Transpose"), "A'"},
            {tr("Rank"), "rank(A)"},
            {tr("Reduced Row Echelon Form"), "rref(A)"},
            {tr("Blocks"), "[A I; 0 A']"},
            {tr("A Comparison"), "A*pinv(A)*A == A"},
            {tr("A Regularised Inverse"), "inv(A'*A + t*I)*A'"},
            {tr("Its Limit"), "limit(inv(A'*A + t*I)*A', t, 0)"},
            {tr("A Markov Chain’s Limit"), "Q = I - [1/2 1/2; 1/4 3/4]\nI - Q*group(Q)"},
            {tr("A Remark"), tr("% Words, with $A^\\dagger$ for mathematics")}};
        auto* button = new MenuButton(tr("Insert"), tr("Add a line"));
        for (const auto& [name, line] : lines) {
            button->menu()->addAction(name, this, [this, added = line] {
                model().apply([added](MatricesState& edited) {
                    const bool endsLine = edited.input.isEmpty() || edited.input.endsWith('\n');
                    edited.input += (endsLine ? "" : "\n") + added + '\n';
                });
            });
        }
        return button;
    }

    void underlineFirstFault()
    {
        std::optional<Error> fault = model().error();
        for (std::size_t k = 0; !fault && k < result()->lines.size(); ++k) {
            fault = result()->lines[k].error;
        }
        editor_->showOutcome(nullptr, fault);
    }

    ExpressionEditor* editor_ =
        bound(model(), &MatricesState::input, new ExpressionEditor(tr("Lines"), ExpressionEditor::Shape::Page));
};

} // namespace

Sheet* makeMatricesEditor(std::shared_ptr<SheetDocument> document)
{
    return new MatricesSheet(std::move(document));
}

} // namespace grasp::ui
