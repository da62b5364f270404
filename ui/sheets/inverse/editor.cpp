#include "sheets/bindings.h"
#include "sheets/inverse/inverse.h"

#include <grasp/linalg/gallery.h>

#include <QTabWidget>

namespace grasp::ui {

namespace {

class InverseSheet : public SheetOf<InverseState, Inversion> {
    Q_DECLARE_TR_FUNCTIONS(InverseSheet)

public:
    explicit InverseSheet(std::shared_ptr<SheetDocument> source) : SheetOf(inverseKind(), std::move(source))
    {
        setFocusProxy(matrix_);
        auto* rowWeights = bound(model(), &InverseState::rowWeights,
                                 codeField(tr("Row weights M, such as [2 0; 0 1]"), tr("identity")));
        auto* columnWeights = bound(model(), &InverseState::columnWeights,
                                    codeField(tr("Column weights N, such as [2 0; 0 1]"), tr("identity")));
        QWidget* weights = panel(form({{"M", rowWeights}, {"N", columnWeights}}));
        ChoiceButton* names = namesButton(model(), &InverseState::names);
        QWidget* nodes = panel(form(
            {{tr("Points"), bound(model(), &InverseState::nodes, codeField(tr("The points to use first"), "1, 2"))}}));
        auto* degreeField = new NumberField(tr("Degree of the fit"), 0, highestFitDegree);
        QWidget* degree = panel(
            row({mutedLabel(tr("Degree")), bound(model(), &InverseState::degree, degreeField), makeLeaveButton()}));
        points_->fixColumns();
        points_->hide();
        inputCard_ = new Card("A", column({{matrix_, 1}, {points_, 1}, names, weights, nodes}));
        MenuButton* openPoints = points_->makeOpenButton();
        QWidget* matrixControls =
            panel(row({choiceButton(model(), tr("Kind of inverse"), inverseKindChoices(), &InverseState::kind),
                       choiceButton(model(), tr("Method"), inverseMethodChoices(), &InverseState::method),
                       makeGalleryButton(), matrix_->makeOpenButton()}));
        QWidget* rightSideColumn = editorColumn("solve", tr("Right side b"), rightSide_);
        tabs_ =
            makeTabs({{"solve", besideEditor("solve", rightSideColumn, 1)},
                      {"candidate",
                       besideEditor("candidate", editorColumn("candidate", tr("Your candidate X"), candidate_), 2)}});
        compose(
            row({matrixControls,
                 openPoints,
                 degree,
                 {},
                 choiceButton(model(), tr("Form of the result"), matrixStyleChoices(), &InverseState::style)}),
            split(Qt::Vertical, {{split(Qt::Horizontal, {{inputCard_, 33}, {new Card({}, view("inverse")), 67}}), 38},
                                 {new Card({}, tabs_), 62}}));

        follow([=, this] {
            const bool fitting = state().isFitting();
            for (QWidget* each : std::initializer_list<QWidget*>{points_, degree, openPoints}) {
                each->setVisible(fitting);
            }
            if (fitting) {
                points_->setExample(state().firstPoints());
            }
            rightSideColumn->setVisible(!fitting);
            matrix_->setVisible(!fitting);
            matrixControls->setVisible(!fitting);
            setFocusProxy(fitting ? points_ : matrix_);
            weights->setVisible(!fitting && state().kind == InverseKind::Weighted);
            nodes->setVisible(!fitting && state().method == InverseMethod::Interpolation);
            names->setVisible(!fitting && (state().matrix.hasRunOfLetters() || state().rightSide.hasRunOfLetters() ||
                                           state().candidate.hasRunOfLetters()));
        });
        whenComputed([this] { showOutcome(); });
    }

    void openFile(const QString& path) override { (state().isFitting() ? points_ : matrix_)->open(path); }

private:
    /// The editor marks what the panel with this key finds wrong.
    QWidget* editorColumn(const QString& key, const QString& heading, MatrixEditor* editor)
    {
        connect(view(key), &PanelView::finished, editor, &MatrixEditor::showError);
        return panel(column({headingLabel(heading), {editor, 1}}));
    }

    QLayout* besideEditor(const QString& key, QWidget* editor, int share)
    {
        return row({{editor, share}, {view(key), 3}});
    }

    QPushButton* makeLeaveButton()
    {
        QPushButton* button = pushButton(tr("Back to the matrix"), tr("Leave the fit. Its points are kept."));
        connect(button, &QPushButton::clicked, this, [this] {
            model().apply([](InverseState& changed) {
                changed.fitsPoints = false;
                changed.tab = changed.tab == "fit" ? "solve" : changed.tab;
            });
        });
        return button;
    }

    MenuButton* makeGalleryButton()
    {
        auto* button = new MenuButton(tr("Gallery"), tr("Test matrices, and some that make a point"));
        for (const GalleryEntry& entry : gallery()) {
            button->menu()->addAction(toQt(entry.title), this,
                                      [this, name = entry.name] { matrix_->replace(galleryMatrix(name)); });
        }
        return button;
    }

    void showOutcome()
    {
        (state().isFitting() ? points_ : matrix_)->showError(model().error());
        const QString pointsHeading = tr("Points: t and y in each row");
        if (isStale()) {
            inputCard_->setHeading(state().isFitting() ? pointsHeading : "A");
            return;
        }
        const Matrix& a = result()->matrix;
        const Inverse& inverse = result()->inverse;
        QStringList variables;
        std::ranges::transform(a.variables(), std::back_inserter(variables), toQt);
        const QString name = variables.isEmpty() || variables.size() > 3 ? "A" : "A(" + variables.join(", ") + ')';
        const QString index = inverse.index ? tr(" · index %1").arg(*inverse.index) : QString();
        const QString shape = tr(" · %1 × %2 · rank %3").arg(a.rows()).arg(a.columns()).arg(inverse.rank);
        inputCard_->setHeading(state().isFitting() ? pointsHeading : name + shape + index);
        tabs_->setTabText(0, variables.size() == 1 ? tr("Vary %1").arg(variables[0]) : tr("Vary"));
        rightSide_->setExample({exampleRightSide(a.rows())});
        candidate_->setExample({Cells(a.columns(), a.rows(), "0")});
    }

    MatrixEditor* matrix_ =
        bound(model(), &InverseState::matrix, &InverseState::matrixAsText, new MatrixEditor(tr("Matrix")));
    MatrixEditor* rightSide_ =
        bound(model(), &InverseState::rightSide, &InverseState::rightSideAsText, new MatrixEditor(tr("Right side")));
    MatrixEditor* candidate_ =
        bound(model(), &InverseState::candidate, &InverseState::candidateAsText, new MatrixEditor(tr("Candidate")));
    MatrixEditor* points_ =
        bound(model(), &InverseState::points, &InverseState::pointsAsText, new MatrixEditor(tr("Points")));
    Card* inputCard_ = nullptr;
    QTabWidget* tabs_ = nullptr;
};

} // namespace

Sheet* makeInverseEditor(std::shared_ptr<SheetDocument> document)
{
    return new InverseSheet(std::move(document));
}

} // namespace grasp::ui
