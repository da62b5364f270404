#include "sheets/triangulation/triangulation_sheet.h"

#include "sheets/triangulation/construction_tab.h"
#include "sheets/triangulation/flip_tab.h"
#include "sheets/triangulation/forms_card.h"
#include "sheets/triangulation/gallery_strip.h"
#include "sheets/triangulation/navigator.h"
#include "sheets/triangulation/polygon_painter.h"
#include "sheets/triangulation/polygon_view.h"
#include "sheets/triangulation/statistics_tab.h"

#include <grasp/core/limits.h>
#include <grasp/expression/writing.h>
#include <grasp/polygon/counting.h>

#include <QActionGroup>
#include <QCoreApplication>
#include <QFileDialog>

namespace grasp::ui {

namespace {

class TriangulationSheet : public Sheet {
    Q_DECLARE_TR_FUNCTIONS(TriangulationSheet)

public:
    explicit TriangulationSheet(std::shared_ptr<SheetDocument> source) : Sheet(std::move(source))
    {
        tabs_ = makeTabs({{"statistics", tr("Statistics"), statistics_},
                          {"construction", tr("Construction"), construction_},
                          {"flips", tr("Flip graph"), flips_}});
        QLabel* hint = paragraph(tr("Click a diagonal to flip it. Drag a vertex to reshape the polygon."), "muted");
        hint->setAlignment(Qt::AlignCenter);
        QWidget* right = panel(column({formsCard_, {new Card({}, tabs_), 1}}));
        right->layout()->setSpacing(11);
        compose(makeInputs(),
                split(Qt::Vertical,
                      {{split(Qt::Horizontal, {{new Card({}, column({{polygon_, 1}, hint})), 48}, {right, 52}}), 84},
                       {new Card({}, gallery_), 16}}));
        setFocusProxy(polygon_);
        link();
    }

    [[nodiscard]] std::vector<CopyForm> copyForms() const override
    {
        std::vector<CopyForm> forms;
        const auto names =
            std::to_array({tr("Word"), tr("Triangles"), tr("Diagonals"), tr("Decomposition"), tr("Brackets")});
        for (std::size_t k = 0; shown_ && k < names.size(); ++k) {
            forms.push_back({names[k], [chosen = shown_, k](const JobControl&) {
                                 return write(chosen->triangulation, static_cast<TriangulationForm>(k)).text;
                             }});
        }
        return forms;
    }

    [[nodiscard]] std::vector<NamedPicture> pictures() override
    {
        if (!shown_) {
            return {};
        }
        std::vector all{pictureOf(tr("Polygon"), polygon_)};
        all[0].tikz = [chosen = shown_] {
            return toQt(toTikz(chosen->triangulation, chosen->catalogue.corners())) + '\n';
        };
        all.push_back(std::array{pictureOf(tr("Statistics"), statistics_->chart()),
                                 pictureOf(tr("Derivation Tree"), construction_->tree()),
                                 pictureOf(tr("Flip Graph"), flips_->view())}[tabs_->currentIndex()]);
        if (constexpr int mostOnPage = 1430; shown_->catalogue.count() <= mostOnPage) {
            all.push_back({tr("Page of All"),
                           [this] { return pageOf(shown_->catalogue.corners(), allTriangulations()); },
                           [this] { return tikzOfAll(); }});
        }
        return all;
    }

    [[nodiscard]] std::vector<Destination> destinations() const override
    {
        if (!shown_) {
            return {};
        }
        return {{tr("Expression"),
                 "expression",
                 {{"notation", "postfix"},
                  {"parentheses", "exact"},
                  {"input", toQt(toPostfix(shown_->triangulation.tree()))}}}};
    }

    [[nodiscard]] std::vector<HandoutBlock> handout() override
    {
        if (!shown_) {
            return {{.heading = tr("Input"), .code = toQt(text("word"))}};
        }
        QStringList lines;
        for (const CopyForm& each : copyForms()) {
            lines += each.name.leftJustified(15) + toQt(each.text({}));
        }
        std::vector<HandoutBlock> blocks{{.heading = tr("Number %1").arg(groupedDigits(shown_->index)),
                                          .text = status(),
                                          .code = lines.join('\n'),
                                          .picture = polygon_->picture()},
                                         ConstructionTab::handout(shown_->triangulation)};
        if (tabs_->currentWidget() != construction_) {
            blocks.push_back({.heading = tabs_->tabText(tabs_->currentIndex()),
                              .text = tabs_->currentWidget() == statistics_ ? statistics_->summary() : QString(),
                              .picture = pictures()[1].make()});
        }
        return blocks;
    }

protected:
    void refresh() override
    {
        const auto labels = std::max<qsizetype>(
            QStringList{"numbers", "letters", "none"}.indexOf(document().value("labels").toString()), 0);
        labels_->actions().at(labels)->setChecked(true);
        polygon_->setLook({static_cast<PolygonView::Labels>(labels), document().value("colours").toBool(true),
                           document().value("tree").toBool(true)});
        // The flip graph needs all the room that it can get.
        formsCard_->setVisible(tabs_->currentWidget() != flips_);
        if (changed({"word", "outline"})) {
            navigator_->followState();
        } else if (shown_) {
            refreshTabs();
        }
    }

private:
    QBoxLayout* makeInputs()
    {
        auto* previous = new SymbolButton(Symbol::Back, tr("Previous triangulation"));
        auto* next = new SymbolButton(Symbol::Next, tr("Next triangulation"));
        QPushButton* random = pushButton(tr("Random"), tr("Choose one uniformly at random"));
        QPushButton* shortest =
            pushButton(tr("Shortest"), tr("The triangulation whose diagonals are shortest in total"));
        connect(previous, &QPushButton::clicked, this, [this] { navigator_->step(-1); });
        connect(next, &QPushButton::clicked, this, [this] { navigator_->step(1); });
        connect(random, &QPushButton::clicked, navigator_, &Navigator::goToRandom);
        connect(shortest, &QPushButton::clicked, navigator_, &Navigator::goToShortest);
        index_->setAlignment(Qt::AlignRight);
        index_->setMinimumWidth(56);
        QBoxLayout* browse = row({previous, {index_, 1}, next});
        browse->setSpacing(3);
        return row({mutedLabel(tr("Vertices")), vertices_, browse, total_, random, shortest, makeShapeMenu(), {}});
    }

    MenuButton* makeShapeMenu()
    {
        auto* button = new MenuButton(tr("Shape"), tr("The polygon’s outline, and how it is drawn. Double-click a side "
                                                      "to add a vertex; right-click a vertex to remove it."));
        QMenu* menu = button->menu();
        const auto example = [&](const QString& name, const char* rows) {
            menu->addAction(name, this, [this, rows] {
                navigator_->setOutline(outlineToJson(readOutline(rows).outline.corners()));
            });
        };
        menu->addAction(tr("Regular Polygon"), this, [this] { navigator_->setOutline({}); });
        example(tr("An Arrow"), "0 2\n0 4\n4 4\n4 6\n8 3\n4 0\n4 2");
        example(tr("A Comb"), "0 0\n0 5\n1 6\n2 2\n3 2\n4 6\n5 2\n6 2\n7 6\n8 5\n8 0");
        menu->addAction(tr("Open Coordinates…"), this, [this] {
            if (const QString path = QFileDialog::getOpenFileName(this, tr("Open Coordinates")); !path.isEmpty()) {
                navigator_->openOutline(path);
            }
        });
        menu->addSeparator();
        for (const auto& [key, name] :
             {std::pair("numbers", tr("Number the Vertices")), std::pair("letters", tr("Letter the Vertices")),
              std::pair("none", tr("No Labels"))}) {
            labels_
                ->addAction(menu->addAction(name, this, [this, chosen = key] { document().setView("labels", chosen); }))
                ->setCheckable(true);
        }
        menu->addSeparator();
        bindView(menu->addAction(tr("Colours")), "colours", true);
        bindView(menu->addAction(tr("Dual Tree")), "tree", true);
        return button;
    }

    void link()
    {
        connect(navigator_, &Navigator::arrived, this, [this] { present(); });
        connect(navigator_, &Navigator::refused, this, [this] { polygon_->setDragRefused(true); });
        connect(vertices_->box(), &QSpinBox::valueChanged, navigator_, &Navigator::setVertices);
        connect(index_, &QLineEdit::textEdited, this, [this](QString typed) {
            navigator_->goToIndex(Integer::parse(typed.remove(',').trimmed().toStdString()).value_or(0));
        });
        connect(polygon_, &PolygonView::flipRequested, navigator_, &Navigator::flip);
        connect(polygon_, &PolygonView::reshapeRequested, navigator_, &Navigator::reshape);
        connect(polygon_, &PolygonView::stepRequested, navigator_, &Navigator::step);
        connect(gallery_, &GalleryStrip::chosen, navigator_, &Navigator::goToIndex);
        connect(flips_, &FlipTab::picked, navigator_, &Navigator::goTo);
        connect(forms_, &FormsCard::typed, this,
                [this](const QString& typed) { typed.isEmpty() ? notice()->dismiss() : navigator_->goToText(typed); });
        connect(construction_, &ConstructionTab::grew, polygon_, &PolygonView::setGrowth);
        const auto light = [this](std::optional<Index> letter) {
            polygon_->setHighlight(Highlight::ofElement(letter), false);
            for (ElementView* view : forms_->views()) {
                view->setHighlight(polygon_->highlight(), !view->underMouse());
            }
        };
        connect(polygon_, &ElementView::hovered, this, light);
        for (ElementView* view : forms_->views()) {
            connect(view, &ElementView::hovered, this, light);
        }
    }

    void present()
    {
        succeed();
        polygon_->setDragRefused(false);
        if (std::exchange(shown_, navigator_->chosen()) == navigator_->chosen()) {
            return;
        }
        const auto& [catalogue, triangulation, index, outline] = *shown_;
        if (const QSignalBlocker blocker(vertices_->box()); vertices_->box()->value() != catalogue.vertices()) {
            vertices_->box()->setValue(catalogue.vertices());
        }
        if (const QString digits = toQt(index.toString()); digits != index_->text()) {
            index_->setText(digits);
        }
        index_->setMaximumWidth(
            Theme::current().pixels(std::clamp(30 + 2.7 * static_cast<qreal>(catalogue.count().bits()), 56.0, 170.0)));
        total_->setText(tr("of %1").arg(groupedDigits(catalogue.count())));
        total_->setVisible(catalogue.count().bits() <= 40);
        polygon_->setTriangulation(catalogue.corners(), triangulation);
        forms_->setTriangulation(triangulation);
        gallery_->setCurrent(catalogue, index);
        constructed_ = false;
        refreshTabs();
        const QString classes =
            outline.isNull() ? tr(" · %1 up to rotation and reflection")
                                   .arg(groupedDigits(triangulationCount(catalogue.vertices(), Symmetry::Reflection)))
                             : tr(" of the %1 that a convex polygon has")
                                   .arg(groupedDigits(triangulationCount(catalogue.vertices())));
        setStatus((catalogue.count() == 1 ? tr("1 triangulation")
                                          : tr("%1 triangulations").arg(groupedDigits(catalogue.count()))) +
                  classes +
                  tr(" · this one has %1 and a largest degree of %2")
                      .arg(countOf(triangulation.ears(), tr("ear"), tr("ears")))
                      .arg(triangulation.maxDegree()));
    }

    void refreshTabs()
    {
        const QJsonValue polygon =
            shown_->catalogue.isComplete() ? QJsonValue(shown_->catalogue.vertices()) : shown_->outline;
        statistics_->forgetUnless(polygon);
        if (tabs_->currentWidget() != construction_ || isForHandout()) {
            constructed_ = false;
            polygon_->setGrowth(std::nullopt, {});
        } else if (!std::exchange(constructed_, true)) {
            construction_->setTriangulation(shown_->triangulation);
        }
        if (tabs_->currentWidget() == statistics_) {
            statistics_->setCatalogue(shown_->catalogue, polygon);
        } else if (tabs_->currentWidget() == flips_) {
            flips_->setChosen(shown_);
        }
    }

    [[nodiscard]] std::vector<Triangulation> allTriangulations() const
    {
        std::vector<Triangulation> all;
        shown_->catalogue.forEach({1, shown_->catalogue.count()},
                                  [&](const Triangulation& each) { all.push_back(each); });
        return all;
    }

    [[nodiscard]] QString tikzOfAll() const
    {
        std::string page = "\\begin{center}\n";
        for (const Triangulation& each : allTriangulations()) {
            page += toTikz(each, shown_->catalogue.corners(), false) + '\n';
        }
        return toQt(page + "\\end{center}\n");
    }

    Navigator* navigator_ = new Navigator(*this);
    NumberField* vertices_ = new NumberField(tr("Vertices"), 3, limits::polygonVertices);
    QLineEdit* index_ = codeField(tr("Index"));
    QLabel* total_ = mutedLabel();
    QActionGroup* labels_ = new QActionGroup(this);
    PolygonView* polygon_ = new PolygonView;
    FormsCard* forms_ = new FormsCard;
    Card* formsCard_ = new Card(tr("The same triangulation as"), forms_);
    StatisticsTab* statistics_ = new StatisticsTab(*this);
    ConstructionTab* construction_ = new ConstructionTab;
    FlipTab* flips_ = new FlipTab(*this);
    GalleryStrip* gallery_ = new GalleryStrip;
    QTabWidget* tabs_ = nullptr;

    std::shared_ptr<const ChosenTriangulation> shown_;
    bool constructed_ = false;
};

} // namespace

SheetKind triangulationSheetKind()
{
    return {"triangulation",
            TriangulationSheet::tr("Triangulation"),
            "△",
            {{"word", "bb+bb+b++"}},
            createSheet<TriangulationSheet>};
}

} // namespace grasp::ui
