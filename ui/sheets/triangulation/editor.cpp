#include "editors/gallery_strip.h"
#include "jobs/files.h"
#include "scene/theme.h"
#include "sheets/bindings.h"
#include "sheets/triangulation/moves.h"
#include "sheets/triangulation/panels/panels.h"
#include "sheets/triangulation/shaping.h"

#include <grasp/core/limits.h>

#include <QActionGroup>
#include <QClipboard>
#include <QDropEvent>
#include <QFileDialog>
#include <QGuiApplication>
#include <QInputDialog>
#include <QMimeData>

namespace grasp::ui {

namespace {

class TriangulationSheet : public SheetOf<TriangulationState, ChosenTriangulation> {
    Q_DECLARE_TR_FUNCTIONS(TriangulationSheet)

public:
    explicit TriangulationSheet(std::shared_ptr<SheetDocument> source) : SheetOf(triangulationKind(), std::move(source))
    {
        setAcceptDrops(true);
        setFocusProxy(view("polygon"));
        view("forms")->setLineHeight(122);
        auto* forms = new Card(
            tr("The same triangulation as"),
            column({view("forms"), form({{tr("Go to"), goTo_}}, qRound(Font().widthOf(tr("Decomposition"))))}));
        QWidget* right = panel(column({{new Card({}, makeDetails()), 1}, forms}));
        right->layout()->setSpacing(11);
        auto* canvas = new Card({}, withCorner(view("polygon"), makePlaceField(), Qt::AlignBottom | Qt::AlignHCenter));
        compose(makeInputs(),
                split(Qt::Vertical, {{split(Qt::Horizontal, {{canvas, 48}, {right, 52}}), 86}, {galleryCard_, 14}}));

        connect(vertices_->box(), &QSpinBox::valueChanged, this,
                [this](int count) { model().apply(setVertices(count)); });
        connect(index_, &QLineEdit::textEdited, this, [this](QString typed) {
            model().apply(goToIndex(Integer::parse(typed.remove(',').trimmed().toStdString()).value_or(0)));
        });
        connect(gallery_, &GalleryStrip::chosen, this,
                [this](const Integer& index) { model().apply(goToIndex(index)); });
        connect(goTo_, &QLineEdit::textEdited, this, [this](const QString& typed) { model().apply(goToText(typed)); });
        follow([this, forms] { forms->setVisible(model().snapshot().offers(triangulationKind().panel("forms"))); });
        whenComputed([this] { showChosen(); });
    }

    void openFile(const QString& path) override
    {
        bringIn([path] { return readWholeFile(path).toStdString(); });
    }

protected:
    void dragEnterEvent(QDragEnterEvent* event) override { event->setAccepted(holdsInput(*event->mimeData())); }

    void dropEvent(QDropEvent* event) override
    {
        bringIn(sourceIn(*event->mimeData()));
        event->acceptProposedAction();
    }

    void keyPressEvent(QKeyEvent* event) override
    {
        if (event->matches(QKeySequence::Paste)) {
            paste();
        } else {
            event->ignore();
        }
    }

private:
    void bringIn(const InputSource& source)
    {
        lastSource_ = source;
        model().apply(readOutlineFrom(source));
    }

    void paste()
    {
        bringIn([text = QGuiApplication::clipboard()->text()] { return text.toStdString(); });
    }

    void chooseRing()
    {
        bool accepted = false;
        const int ring = QInputDialog::getInt(this, tr("Another Ring"), tr("The ring’s number in the file:"), 1, 1,
                                              INT_MAX, 1, &accepted);
        if (accepted) {
            model().apply(readOutlineFrom(lastSource_, ring));
        }
    }

    template <typename Button>
    Button* acting(Button* button, const std::function<Change()>& change)
    {
        connect(button, &QPushButton::clicked, this, [this, change] { model().apply(change()); });
        return button;
    }

    /// For the coordinates of the chosen vertex.
    QWidget* makePlaceField()
    {
        QLineEdit* field = codeField(tr("Coordinates"), tr("x, y"));
        QLabel* label = mutedLabel();
        QWidget* holder = panel(row({label, field}));
        holder->setAutoFillBackground(true);
        holder->setBackgroundRole(QPalette::Base);
        holder->hide();
        connect(field, &QLineEdit::returnPressed, this, [this, field] {
            model().apply(placeByCoordinates(field->text()));
            field->selectAll();
        });
        follow([=, this] {
            const std::optional<int> vertex = state().handling.chosenVertex;
            const bool shown = result() && vertex && *vertex <= result()->drawn.vertices() && !state().handling.origin;
            holder->setVisible(shown && !state().sketch);
            if (shown && !field->hasFocus()) {
                const Point place = result()->polygon->corners[*vertex - 1];
                label->setText(tr("Vertex %1 at").arg(*vertex));
                field->setText(QString("%1, %2").arg(place.x, 0, 'g', 9).arg(place.y, 0, 'g', 9));
            }
        });
        return holder;
    }

    QBoxLayout* makeInputs()
    {
        index_->setAlignment(Qt::AlignRight);
        index_->setMinimumWidth(56);
        QBoxLayout* browse =
            row({acting(new SymbolButton(Symbol::Back, tr("Previous triangulation")), [] { return stepBy(-1); }),
                 {index_, 1},
                 acting(new SymbolButton(Symbol::Next, tr("Next triangulation")), [] { return stepBy(1); })});
        browse->setSpacing(3);
        browsing_ = panel(row({browse, total_}));
        QPushButton* random = acting(pushButton(tr("Random"), tr("Choose one uniformly at random")), goToRandom);
        QPushButton* shortest = acting(
            pushButton(tr("Shortest"), tr("The triangulation whose diagonals are shortest in total")), goToShortest);
        choosing_ = panel(row({mutedLabel(tr("Vertices")), vertices_, browsing_, random, shortest}));
        return row({makeShapeMenu(), choosing_, {}});
    }

    QTabWidget* makeDetails()
    {
        QPushButton* visit = acting(pushButton(tr("Visit all"), tr("Visit every triangulation and tally it")),
                                    [] { return assign(&TriangulationState::visitsAll, true); });
        follow([this, visit] {
            const Catalogue* all = result() ? result()->catalogue : nullptr;
            visit->setVisible(all && !state().visitsAll && !isQuickToVisit(*all) && canVisit(*all));
        });
        ChoiceButton* measure =
            choiceButton(model(), tr("What to count by"), measureChoices(), &TriangulationState::measure);
        auto* target =
            bound(model(), &TriangulationState::target, codeField(tr("Index at the end of the path"), tr("index")));
        target->setMaximumWidth(80);
        QLineEdit* next = codeField(tr("Coordinates of the next corner"), tr("x, y"));
        QWidget* typing = panel(form({{tr("Next corner"), next}}));
        connect(next, &QLineEdit::returnPressed, this, [this, next] {
            model().apply(placeByCoordinates(next->text()));
            next->clear();
        });
        follow([this, typing] { typing->setVisible(state().sketch.has_value()); });
        return makeTabs({{"finish", column({{view("finish"), 1}, typing})},
                         {"statistics", withCorner(view("statistics"), panel(column({measure, visit})))},
                         {"flips", withCorner(view("flips"), panel(row({mutedLabel(tr("Path to")), target})),
                                              Qt::AlignLeft | Qt::AlignBottom)}});
    }

    MenuButton* makeShapeMenu()
    {
        auto* button = new MenuButton(tr("Shape"), tr("The polygon’s outline, and how it is drawn"));
        QMenu* menu = button->menu();
        const auto addExample = [&](const QString& name, ClassicShape shape) {
            menu->addAction(name, this, [this, shape] { model().apply(setOutline(outlineCells(cornersOf(shape)))); });
        };
        menu->addAction(tr("New Shape"), this, [this] {
            model().apply(startSketch());
            setFocus();
        });
        menu->addAction(tr("Regular Polygon"), this, [this] { model().apply(setOutline({})); });
        addExample(tr("An Arrow"), ClassicShape::Arrow);
        addExample(tr("A Comb"), ClassicShape::Comb);
        addExample(tr("A Spiral"), ClassicShape::Spiral);
        addExample(tr("A Star"), ClassicShape::Star);
        menu->addSeparator();
        menu->addAction(tr("Open an Outline…"), this, [this] {
            if (const QString path = QFileDialog::getOpenFileName(this, tr("Open an Outline")); !path.isEmpty()) {
                openFile(path);
            }
        });
        menu->addAction(tr("Paste an Outline"), this, [this] { paste(); });
        QAction* ring = menu->addAction(tr("Another Ring of It…"), this, [this] { chooseRing(); });
        connect(menu, &QMenu::aboutToShow, this, [this, ring] { ring->setEnabled(lastSource_ != nullptr); });
        menu->addSeparator();
        auto* group = new QActionGroup(menu);
        for (const Choice<VertexLabels>& choice : labelChoices()) {
            QAction* action = group->addAction(menu->addAction(choice.name, this, [this, choice] {
                model().apply(assign(&TriangulationState::labels, choice.value));
            }));
            action->setCheckable(true);
            follow([this, action, choice] { action->setChecked(state().labels == choice.value); });
        }
        menu->addSeparator();
        bound(model(), &TriangulationState::snaps, menu->addAction(tr("Grid")));
        bound(model(), &TriangulationState::colours, menu->addAction(tr("Colours")));
        bound(model(), &TriangulationState::dualTree, menu->addAction(tr("Dual Tree")));
        bound(model(), &TriangulationState::sideLetters, menu->addAction(tr("Letters on the Sides")));
        menu->addAction(tr("Fit the View"), this,
                        [this] { model().apply(assign(&TriangulationState::frame, std::nullopt)); });
        return button;
    }

    void showChosen()
    {
        if (isStale()) {
            return;
        }
        vertices_->showValue(result()->drawn.vertices());
        // They are about the polygon that a sketch is going to replace.
        choosing_->setVisible(!result()->sketch);
        browsing_->setVisible(result()->catalogue != nullptr);
        // The card keeps its room, so that the canvas does not move.
        gallery_->setVisible(result()->catalogue != nullptr);
        if (!result()->catalogue) {
            return;
        }
        const Catalogue& catalogue = *result()->catalogue;
        showInField(index_, result()->index ? toQt(result()->index->toString()) : QString());
        index_->setMaximumWidth(
            Theme::current().pixels(std::clamp(30 + 2.7 * static_cast<qreal>(catalogue.count().bits()), 56.0, 170.0)));
        total_->setText(tr("of %1").arg(groupedDigits(catalogue.count())));
        total_->setVisible(catalogue.count().bits() <= 40);
        gallery_->setCurrent(catalogue, result()->index.value_or(0));
        if (!goTo_->hasFocus()) {
            goTo_->clear();
        }
    }

    NumberField* vertices_ = new NumberField(tr("Vertices"), 3, limits::drawnVertices);
    QLineEdit* index_ = codeField(tr("Index"));
    QLabel* total_ = mutedLabel();
    QLineEdit* goTo_ = codeField(tr("Go to a word or a bracketing"), tr("bb+b+ or (ab)c"));
    GalleryStrip* gallery_ = new GalleryStrip;
    Card* galleryCard_ = new Card({}, gallery_);
    QWidget* browsing_ = nullptr;
    QWidget* choosing_ = nullptr;
    InputSource lastSource_;
};

} // namespace

Sheet* makeTriangulationEditor(std::shared_ptr<SheetDocument> document)
{
    return new TriangulationSheet(std::move(document));
}

} // namespace grasp::ui
