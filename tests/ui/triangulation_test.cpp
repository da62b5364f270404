#include "driver/answers.h"
#include "driver/driver.h"
#include "jobs/files.h"
#include "runner/test_classes.h"
#include "sheets/triangulation/canvas/polygon_figure.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QJsonArray>
#include <QJsonDocument>
#include <QUrl>

namespace grasp::ui {

class TriangulationTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase()
    {
        // Unlike a convex quadrilateral, a dart has only one triangulation.
        writeAtomically(path_,
                        QJsonDocument(QJsonObject{{"type", "Polygon"}, {"coordinates", ringsOfDart()}}).toJson());
    }

    void init() { failOnWarnings(); }

    void goesToAnIndexFlipsAndUndoes()
    {
        Driver user;
        user.add("triangulation", {{"word", "bbbb+++"}});
        user.fill("Index", "5");
        GRASP_VERIFY_CONTAINS(user.shown("The same triangulation as"), "1-2-3 1-3-4 1-4-5");
        Driver::clickAt(user.find<SceneView>("Polygon"), (vertex(user, 1) + vertex(user, 4)) / 2);
        GRASP_VERIFY_CONTAINS(user.shown("The same triangulation as"), "1-2-3 1-3-5 3-4-5");
        Driver::press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(drawnWord(user), "bb+b+b+");
        user.fill("Go to a word or a bracketing", "(a(bc))(de)");
        QCOMPARE(drawnWord(user), "bbb++bb++");
    }

    void aDraggedVertexReshapesUnlessSidesWouldCross()
    {
        Driver user;
        user.add("triangulation", {{"word", "bbbb+++"}});
        auto& polygon = user.find<SceneView>("Polygon");
        const auto bottom = [&] { return (vertex(user, 1) + vertex(user, 5)) / 2; };
        Driver::drag(polygon, vertex(user, 3), bottom() - QPoint(0, 60));
        const QPoint notch = vertex(user, 3);
        QCOMPARE(user.sheet().status().section(' ', 0, 1), "1 triangulation");
        Driver::drag(polygon, notch, bottom() + QPoint(0, 25));
        GRASP_VERIFY_CONTAINS(user.notice(), "cross");
        QCOMPARE(vertex(user, 3), notch);
    }

    void diagonalsAreDrawnByDraggingAndACrossingOneSaysWhy()
    {
        Driver user;
        user.add("triangulation", {{"word", "bbbbb++++"}, {"diagonals", ""}, {"tool", "draw"}});
        const auto draw = [&](const Dissection& shown, int from, int to) {
            const PolygonParts parts(shown);
            Driver::drag(user.find<SceneView>("Polygon"), user.positionOf("Polygon", parts.ofVertex(from), "Polygon"),
                         user.positionOf("Polygon", parts.ofVertex(to), "Polygon"));
        };
        draw(Dissection(6), 1, 4);
        QCOMPARE(user.stored("diagonals"), "1-4");
        draw(Dissection(6, {{1, 4}}), 2, 5);
        GRASP_VERIFY_CONTAINS(user.notice(), "cross");
        QCOMPARE(user.stored("diagonals"), "1-4");
    }

    void theCanvasHoldsStillWhileCornersArePlacedNearItsEdges()
    {
        Driver user({1024, 768});
        user.add("triangulation", {{"sketch", ""}, {"grid", true}});
        auto& canvas = user.find<SceneView>("Polygon");
        const QRect area = canvas.viewport()->rect().adjusted(6, 50, -6, -55);
        for (const QPoint corner :
             {area.bottomLeft(), area.bottomRight(), area.topRight(), area.topLeft(), area.bottomLeft()}) {
            Driver::clickAt(canvas, corner);
            user.settle();
        }
        const QJsonArray corners = user.stored("outline").toArray();
        QCOMPARE(corners.size(), 4);
        QCOMPARE(corners[0][1], corners[1][1]);
        QCOMPARE(corners[0][0], corners[3][0]);
    }

    void oneMoreVertexKeepsADrawnOutline()
    {
        Driver user;
        user.add("triangulation", {{"outline", cellsOf("[0 0; 2 1; 4 0; 2 5]")}});
        user.click("Vertices: one more");
        const QJsonArray outline = user.stored("outline").toArray();
        QCOMPARE(outline.size(), 5);
        QVERIFY(outline.contains(QJsonArray{"2", "1"}));
    }

    void countsByVisitingAndCancels()
    {
        Driver user;
        user.add("triangulation", {{"word", "bbbbbb+++++"}});
        user.click("Vertices: one more");
        GRASP_VERIFY_CONTAINS(user.shown("Statistics"), "All 132 triangulations");
        user.fill("Vertices", "25\n");
        user.settle();
        user.click("Visit all");
        user.cancelByButton();
        QVERIFY(!user.sheet().isBusy());
    }

    void anOutlineComesIn_data()
    {
        QTest::addColumn<QString>("way");
        for (const char* way : {"opened from the menu", "opened as a file", "dropped as a file", "dropped as text",
                                "pasted by key", "pasted from the menu"}) {
            QTest::newRow(way) << way;
        }
    }

    void anOutlineComesIn()
    {
        QFETCH(QString, way);
        Driver user;
        user.add("triangulation");
        bringOutline(user, way);
        QCOMPARE(user.stored("outline").toArray().size(), 4);
        QCOMPARE(user.sheet().status().section(' ', 0, 1), "1 triangulation");
    }

    void aBadOutlineIsRefusedAndThePolygonStays()
    {
        Driver user;
        user.add("triangulation", {{"word", "bbbb+++"}});
        Driver::paste("0 0\n2 2\n2 0\n0 2");
        GRASP_VERIFY_CONTAINS(user.notice(), "cross");
        QCOMPARE(drawnWord(user), "bbbb+++");
    }

private:
    static QJsonArray ringsOfDart()
    {
        QJsonArray rings;
        rings.append(
            QJsonArray{QJsonArray{0, 0}, QJsonArray{2, 1}, QJsonArray{4, 0}, QJsonArray{2, 5}, QJsonArray{0, 0}});
        return rings;
    }

    static QString drawnWord(const Driver& user) { return user.shown("Polygon").section('\n', 0, 0); }

    static QPoint vertex(const Driver& user, int number)
    {
        const PolygonParts parts{Dissection(Triangulation::fromWord(drawnWord(user).toStdString()))};
        return user.positionOf("Polygon", parts.ofVertex(number), "Polygon");
    }

    void bringOutline(Driver& user, const QString& way) const
    {
        const QString text = QString::fromUtf8(readWholeFile(path_));
        QMimeData dropped;
        if (way == "opened from the menu") {
            const Answers answers({path_});
            user.choose("Shape", "Open an Outline");
        } else if (way == "opened as a file") {
            user.window().files().open(path_);
        } else if (way == "dropped as a file") {
            dropped.setUrls({QUrl::fromLocalFile(path_)});
            Driver::drop(*user.find<SceneView>("Polygon").viewport(), dropped);
        } else if (way == "dropped as text") {
            dropped.setText(text);
            Driver::drop(*user.find<SceneView>("Polygon").viewport(), dropped);
        } else if (way == "pasted by key") {
            Driver::paste(text);
        } else {
            QGuiApplication::clipboard()->setText(text);
            user.choose("Shape", "Paste an Outline");
        }
    }

    QTemporaryDir folder_;
    QString path_ = folder_.filePath("dart.geojson");
};

const Registered<TriangulationTest> triangulationTest;

} // namespace grasp::ui

#include "triangulation_test.moc"
