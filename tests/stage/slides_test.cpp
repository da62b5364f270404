#include "publish/handout.h"
#include "publish/slide.h"
#include "runner/test_classes.h"
#include "scene/excerpts.h"
#include "scene/parts/table.h"
#include "scene/surfaces/measuring_canvas.h"
#include "scene/surfaces/painter_canvas.h"
#include "sheets/kinds.h"
#include "shell/workspace_files.h"

#include <grasp/linalg/gallery.h>

#include <QPainter>

namespace grasp::ui {

class SlidesTest : public QObject {
    Q_OBJECT

private slots:
    void init() { failOnWarnings(); }

    void nothingIsClippedOrTooSmall_data()
    {
        QTest::addColumn<QJsonArray>("sheets");
        QTest::addColumn<QSize>("size");
        for (const QSize size : {QSize(1024, 768), QSize(1920, 1080)}) {
            for (const Example& example : examples()) {
                QTest::addRow("%s at %d", qPrintable(example.resource), size.width())
                    << readExample(example).sheets << size;
            }
            QTest::addRow("every tab at %d", size.width()) << everyTab() << size;
            QTest::addRow("too much at %d", size.width()) << tooMuch() << size;
        }
    }

    void nothingIsClippedOrTooSmall()
    {
        QFETCH(const QJsonArray, sheets);
        QFETCH(const QSize, size);
        for (const QJsonValue sheet : sheets) {
            const std::vector<Slide> slides = slidesOf(sheet.toObject(), size);
            QVERIFY(!slides.empty());
            for (const Slide& slide : slides) {
                const QByteArray place = (QString("beat %1: ").arg(slide.beat) + slide.text.left(200)).toUtf8();
                const Measurements measured = measurementsOf(*slide.layout);
                QVERIFY2(measured.smallestType >= size.height() / 40.0 - 0.05,
                         place + QByteArray::number(measured.smallestType));
                QVERIFY2(QRectF({}, size).contains(measured.lettering), place);
                QVERIFY2(marginsAreBlank(*slide.layout), place);
            }
        }
    }

    void whatDoesNotFitIsSplitAndNothingIsLost()
    {
        QStringList equations;
        for (int k = 0; k < 40; ++k) {
            equations += QString("L(<q%1,b>) = q%1").arg(k);
        }
        const QJsonObject state{{"input", "S"}, {"tab", "equations"}, {"equations", equations.join('\n')}};
        const std::vector<Slide> slides = slidesOf(SheetDocument::describe("pairs", "Many", state), {1024, 768});
        QVERIFY(std::ranges::count(slides, 1U, &Slide::beat) > 2);
        QStringList drawn;
        for (const Slide& slide : slides) {
            drawn += wordsOn(*slide.layout).filter("L(<q");
        }
        QCOMPARE(drawn, equations);
    }

    void pointsAppearInTurnAndStayPut()
    {
        QString text = "Opening.\n\n";
        for (int k = 0; k < 16; ++k) {
            text += QString("- point%1x\n").arg(k);
        }
        const std::vector<Slide> slides =
            slidesOf(SheetDocument::describe("notes", "List", {{"input", text}}), {1024, 768});
        QCOMPARE(slides.size(), 17U);
        for (int k = 0; k < 16; ++k) {
            QVERIFY(wordsOn(*slides[k].layout).filter(QString("point%1x").arg(k)).isEmpty());
            QCOMPARE(wordsOn(*slides[k + 1].layout).filter(QString("point%1x").arg(k)).size(), 1);
        }
    }

    void aHandoutHasEveryInputInNinePointsOrMore()
    {
        const QJsonObject state{{"cells", QJsonArray{QJsonArray{"1", "0"}, QJsonArray{"1", "1"}}},
                                {"inverse", "weighted"},
                                {"rowWeights", "[1 0; 0 137]"},
                                {"b", QJsonArray{QJsonArray{"139"}, QJsonArray{"2"}}},
                                {"tab", "solve"}};
        const QString input = printedSheet(*kindNamed("inverse"), state).input.toText();
        GRASP_VERIFY_CONTAINS(input, "137");
        GRASP_VERIFY_CONTAINS(input, "139");
        for (const QJsonValue sheet : everyTab()) {
            const Layout layout = layOutHandout(handoutOf({QJsonArray{sheet}}), {640, 970});
            const Measurements measured = measurementsOf(layout);
            QVERIFY2(measured.smallestType * 72 / 96 >= 8.95, qPrintable(sheet["title"].toString()));
            QVERIFY2(measured.lettering.right() <= 641, qPrintable(sheet["title"].toString()));
        }
    }

    void aHandoutFollowsTheScript()
    {
        const auto beatAt = [](const char* value) {
            return QJsonObject{{"panel", "vary"}, {"view", QJsonObject{{"at", value}}}};
        };
        const QJsonObject state{{"cells", QJsonArray{QJsonValue(QJsonArray{"s^2"})}},
                                {"at", "1"},
                                {"script", QJsonArray{beatAt("2"), beatAt("3")}}};
        const QString answers = printedSheet(*kindNamed("inverse"), state).answers.toText();
        GRASP_VERIFY_CONTAINS(answers, "1/4");
        GRASP_VERIFY_CONTAINS(answers, "1/9");
    }

    void noBeatOfALectureIsSplit()
    {
        for (const Example& example : examples()) {
            const WorkspaceFile file = readExample(example);
            std::size_t beats = 0;
            for (qsizetype k = 0; k < file.sheets.size() && file.isLecture() && !example.isFromPaper; ++k) {
                for (const Slide& slide : slidesOf(file.sheets[k].toObject(), {1024, 768})) {
                    QVERIFY2(slide.page == 0, qUtf8Printable(slide.text));
                    ++beats;
                }
            }
            QVERIFY(beats == 0 || beats >= 40);
        }
    }

    void aStagedHandoutHasOnlyWhatIsPlayed()
    {
        WorkspaceFile file;
        file.sheets += SheetDocument::describe("derivative", "First", {{"input", "x^7"}, {"tab", "compare"}});
        file.sheets += SheetDocument::describe("matrices", "Second", {{"input", "det([12 0; 0 13])"}});
        using enum HandoutOptions::Steps;
        const QString staged = handoutOf(file, {"Sheet", Staged}).toText();
        GRASP_VERIFY_CONTAINS(staged, "Compare");
        GRASP_VERIFY_CONTAINS(staged, "7x^6");
        GRASP_VERIFY_CONTAINS(staged, "156");
        QVERIFY(!staged.contains("Steps"));
        for (const HandoutOptions::Steps steps : {Staged, All}) {
            const QString exercises = handoutOf(file, {"Sheet", steps, HandoutOptions::Answers::Hidden}).toText();
            GRASP_VERIFY_CONTAINS(exercises, "13");
            QVERIFY(!exercises.contains("156") && !exercises.contains("7x^6"));
        }
    }

    void aTableKeepsItsHeadingsOnEveryPage()
    {
        const std::vector<std::vector<scene::Phrase>> rows(30, {{scene::Run{"entry"}}});
        const Layout table = scene::table({"heading"}, rows).layOut({.width = 300, .surface = Surface::Page});
        qsizetype entries = 0;
        for (const QRectF& stretch : table.pages(200)) {
            const Layout page = excerptOf(table, stretch);
            QVERIFY(page.size.height() <= 200);
            QCOMPARE(wordsOn(page).count("heading"), 1);
            entries += wordsOn(page).count("entry");
        }
        QCOMPARE(entries, 30);
    }

    void aSolutionBesideItsPictureIsShownWhole()
    {
        const QJsonObject state{{"cells", QJsonArray{QJsonArray{"1", "0"}, QJsonArray{"1", "1"}, QJsonArray{"1", "2"}}},
                                {"b", QJsonArray{QJsonArray{"3"}, QJsonArray{"0"}, QJsonArray{"1"}}},
                                {"tab", "geometry"}};
        for (const Slide& slide : slidesOf(SheetDocument::describe("inverse", "Least squares", state), {1024, 768})) {
            QCOMPARE(wordsOn(*slide.layout).filter("⋯"), QStringList());
        }
    }

    void answersAreShownMovedOrHidden()
    {
        WorkspaceFile file;
        file.sheets += SheetDocument::describe("derivative", "First", {{"input", "x^7"}});
        file.sheets += SheetDocument::describe("derivative", "Second", {{"input", "sin(cos(tan(exp(ln(y^3)))))"}});
        const auto textWith = [&](HandoutOptions::Steps steps, HandoutOptions::Answers answers) {
            return handoutOf(file, {"Sheet", steps, answers}).toText();
        };
        using enum HandoutOptions::Steps;
        using enum HandoutOptions::Answers;
        QVERIFY(textWith(All, Shown).indexOf("7x^6") < textWith(All, Shown).indexOf("Second"));
        QVERIFY(textWith(All, Last).indexOf("7x^6") > textWith(All, Last).indexOf("Second"));
        QVERIFY(!textWith(All, Hidden).contains("7x^6"));
        GRASP_VERIFY_CONTAINS(textWith(None, Shown), "7x^6");
        QVERIFY(!textWith(None, Shown).contains("Steps"));
        QVERIFY(!textWith(All, Shown).contains("left out"));
        GRASP_VERIFY_CONTAINS(textWith(Key, Shown), "left out");
        QCOMPARE(layOutHandout(handoutOf(file, {"Sheet", None, Last}), {640, 970}).pages(970).size(), 2U);
    }

private:
    class WordCollector : public Canvas {
    public:
        QStringList words;

    protected:
        void drawShape(const QPolygonF& /*points*/, bool /*closed*/, Colour /*fill*/, const Pen& /*pen*/) override {}
        void drawBox(const QRectF& /*area*/, qreal /*radius*/, Colour /*fill*/, const Pen& /*pen*/) override {}
        void drawImage(const QRectF& /*area*/, const QImage& /*picture*/) override {}
        void drawText(QPointF /*start*/, const QString& text, Font /*font*/, Colour /*colour*/) override
        {
            words += text;
        }
        void drawFormula(QPointF /*start*/, const Formula& /*content*/, const Colouring& /*colouring*/) override
        {
            // A formula is drawn so only when its middle is cut out.
            if (border() == Border::Omit) {
                words += "⋯";
            }
        }
    };

    static QStringList wordsOn(const Layout& layout)
    {
        WordCollector collector;
        layout.draw(collector, {}, {{}, layout.size});
        return collector.words;
    }

    /// Judged by the pixels, so that it holds for every kind of mark. The line of progress lies along the bottom.
    static bool marginsAreBlank(const Layout& layout)
    {
        constexpr int height = 120;
        const Layout small = layout.scaled(height / layout.size.height());
        QImage image(small.size.toSize(), QImage::Format_RGB32);
        image.fill(Qt::white);
        {
            QPainter painter(&image);
            PainterCanvas canvas(painter, Theme::make(false));
            small.draw(canvas, {}, image.rect());
        }
        for (int y = 0; y < height - 1; ++y) {
            for (int x = 0; x < image.width(); ++x) {
                if ((x < 2 || x >= image.width() - 2 || y < 2 || y == height - 2) &&
                    image.pixelColor(x, y) != Qt::white) {
                    return false;
                }
            }
        }
        return true;
    }

    static std::vector<Slide> slidesOf(const QJsonObject& sheet, QSize size)
    {
        const Playbook playbook = Playbook::of(*kindNamed(sheet["kind"].toString()), sheet["state"].toObject(), {});
        return deckOf(Heading::of(sheet, 0, 1), playbook, size, {}).slides;
    }

    static QJsonArray everyTab()
    {
        QJsonArray sheets;
        for (const QJsonValue stored : readExample(examples().front()).sheets) {
            for (const Panel& panel : kindNamed(stored["kind"].toString())->panels) {
                if (panel.place == Panel::Place::Tab) {
                    QJsonObject state = stored["state"].toObject();
                    state["tab"] = panel.key;
                    sheets += SheetDocument::describe(stored["kind"].toString(), panel.title, state);
                }
            }
        }
        return sheets;
    }

    static QJsonArray tooMuch()
    {
        QJsonObject wordy = SheetDocument::describe("expression", QString("A title that goes on. ").repeated(9),
                                                    {{"input", "x" + QString("+sin(x)/(y+2)").repeated(40)}});
        wordy["note"] = QString("A caption that goes on. ").repeated(90);
        return {wordy,
                SheetDocument::describe("derivative", "High",
                                        {{"input", "exp(sin(x))/(x^2+1)"}, {"order", 5}, {"tab", "compare"}}),
                SheetDocument::describe("inverse", "Hilbert",
                                        {{"cells", cellsToJson(galleryMatrix("hilbert:12"))}, {"tab", "solve"}}),
                SheetDocument::describe("inverse", "Larger",
                                        {{"cells", cellsToJson(galleryMatrix("hilbert:20"))}, {"tab", "equations"}}),
                SheetDocument::describe("triangulation", "Many",
                                        {{"word", "b" + QString("b+").repeated(58)}, {"tab", "flips"}})};
    }
};

const Registered<SlidesTest> slidesTest;

} // namespace grasp::ui

#include "slides_test.moc"
