#include "driver/answers.h"
#include "driver/driver.h"
#include "runner/test_classes.h"
#include "scene/theme.h"
#include "sheets/kinds.h"
#include "stage/console.h"
#include "views/scene_view.h"

#include <QApplication>
#include <QLabel>
#include <QListWidget>
#include <QSlider>

namespace grasp::ui {

class StageTest : public QObject {
    Q_OBJECT

private slots:
    void init()
    {
        failOnWarnings();
        user_ = std::make_unique<Driver>(QSize(1280, 720));
    }

    void cleanup() { user_.reset(); }

    void pageDownAloneVisitsEveryBeat()
    {
        user_->window().files().openExample(examples().front());
        const WorkspaceFile file = user_->window().workspace().toFile();
        open(Qt::ShiftModifier);
        QStringList wanted;
        for (int k = 0; k < file.sheets.size(); ++k) {
            const QJsonObject sheet = file.sheets[k].toObject();
            const Playbook playbook = Playbook::of(*kindNamed(sheet["kind"].toString()), sheet["state"].toObject(), {});
            for (const Slide& slide :
                 deckOf(Heading::of(sheet, k, static_cast<int>(file.sheets.size())), playbook, stage().size(), {})
                     .slides) {
                wanted += slide.text;
            }
        }
        QVERIFY(wanted.size() > 3 * file.sheets.size() - 1);
        for (const QString& text : wanted) {
            QCOMPARE(shown(), text);
            press(Qt::Key_PageDown);
        }
        QCOMPARE(shown(), wanted.back());
        for (qsizetype k = wanted.size() - 2; k >= 0; --k) {
            press(Qt::Key_PageUp);
            QCOMPARE(shown(), wanted[k]);
        }
    }

    void theAnswerIsHiddenUntilTheEnd()
    {
        user_->add("derivative", {{"input", "x^7"}, {"tab", "compare"}});
        open();
        GRASP_VERIFY_CONTAINS(shown(), "?");
        QVERIFY(!shown().contains("7x^6"));
        press(Qt::Key_End);
        GRASP_VERIFY_CONTAINS(shown(), "7x^6");
    }

    void noKeyButThoseThatEditChangesTheWorkspace()
    {
        user_->window().files().openExample(examples().front());
        const QJsonArray before = user_->window().workspace().toFile().sheets;
        open();
        for (int row = 0; row < before.size(); ++row) {
            stage().lecture().goToSheet(row);
            for (int key = Qt::Key_Space; key <= Qt::Key_QuoteLeft; ++key) {
                // E asks for editing, and the others draw, flip, start a polygon and erase.
                if (!QString("EDFNX").contains(QChar(key))) {
                    press(static_cast<Qt::Key>(key));
                }
            }
            for (const Qt::Key key : {Qt::Key_Tab, Qt::Key_Delete, Qt::Key_Insert, Qt::Key_Backspace, Qt::Key_Up,
                                      Qt::Key_Return, Qt::Key_F5}) {
                press(key);
            }
        }
        QVERIFY(stage().isVisible());
        QVERIFY(!stage().lecture().workspace().isModified());
        QCOMPARE(user_->window().workspace().toFile().sheets, before);
    }

    void keysGoTo_data()
    {
        QTest::addColumn<QList<Qt::Key>>("keys");
        QTest::addColumn<int>("sheet");
        QTest::addColumn<int>("slide");
        QTest::newRow("forwards") << QList{Qt::Key_Right, Qt::Key_Down, Qt::Key_Space, Qt::Key_Return} << 1 << 1;
        QTest::newRow("back") << QList{Qt::Key_End, Qt::Key_Left, Qt::Key_Up, Qt::Key_Backspace} << 1 << 2;
        QTest::newRow("home") << QList{Qt::Key_End, Qt::Key_Home} << 0 << 0;
        QTest::newRow("number") << QList{Qt::Key_3, Qt::Key_Return} << 2 << 0;
        QTest::newRow("overview") << QList{Qt::Key_O, Qt::Key_Right, Qt::Key_Return} << 1 << 0;
        QTest::newRow("overview closed") << QList{Qt::Key_Space, Qt::Key_O, Qt::Key_Right, Qt::Key_Escape} << 0 << 1;
        QTest::newRow("a blank screen takes one key") << QList{Qt::Key_B, Qt::Key_PageDown, Qt::Key_PageDown} << 0 << 1;
    }

    void keysGoTo()
    {
        QFETCH(const QList<Qt::Key>, keys);
        for (const char* input : {"a+b", "c*d", "e-f"}) {
            user_->add("expression", {{"input", input}});
        }
        open(Qt::ShiftModifier);
        for (const Qt::Key key : keys) {
            press(key);
        }
        QTEST(stage().lecture().sheet(), "sheet");
        QTEST(static_cast<int>(stage().lecture().act().position()), "slide");
    }

    void theScreenBlanksAndTakesInk()
    {
        user_->add("pairs");
        open();
        const QPoint corner(5, 5);
        press(Qt::Key_Period);
        QCOMPARE(stage().grab().toImage().pixelColor(corner), QColor(Qt::black));
        press(Qt::Key_Period);
        press(Qt::Key_P);
        auto* overlay = stage().findChild<Overlay*>();
        QTest::mousePress(overlay, Qt::LeftButton, {}, corner);
        QTest::mouseMove(overlay, corner + QPoint(40, 0));
        QTest::mouseRelease(overlay, Qt::LeftButton, {}, corner + QPoint(40, 0));
        QCOMPARE(stage().grab().toImage().pixelColor(corner + QPoint(20, 0)), Theme::current().bad);
        press(Qt::Key_C);
        QCOMPARE(stage().grab().toImage().pixelColor(corner + QPoint(20, 0)), Theme::current().card);
    }

    void whatIfStaysOnStageUntilItIsKept()
    {
        user_->add("derivative", {{"input", "x^7"}});
        open();
        press(Qt::Key_End);
        press(Qt::Key_E);
        QTest::keyClicks(stage().focusWidget(), "+b x");
        GRASP_VERIFY_CONTAINS(shown(), "7x^6 + b");
        press(Qt::Key_Escape);
        QVERIFY(stage().isVisible());
        press(Qt::Key_Escape);
        QVERIFY(!stage().isVisible());
        QCOMPARE(user_->stored("input"), "x^7");

        open();
        GRASP_VERIFY_CONTAINS(shown(), "7x^6 + b");
        press(Qt::Key_Escape);
        open(Qt::ShiftModifier);
        press(Qt::Key_End);
        QVERIFY(!shown().contains("+ b"));
        press(Qt::Key_Escape);
        user_->click("Keep It");
        QCOMPARE(user_->stored("input"), "x^7+b x");
    }

    void quittingAsksAboutChangesOnStageEvenIfTheBannerHasMovedOn()
    {
        user_->add("derivative", {{"input", "x^7"}});
        open();
        press(Qt::Key_E);
        QTest::keyClicks(stage().focusWidget(), "+1");
        press(Qt::Key_Escape);
        press(Qt::Key_Escape);
        user_->window().banner().say("Something else");
        const Answers answers({"Keep It"});
        QVERIFY(!user_->window().close());
        QCOMPARE(answers.asked(), QStringList({"Changes on Stage", "Unsaved Changes"}));
        QCOMPARE(user_->stored("input"), "x^7+1");
    }

    void aScriptIsRecordedReorderedSavedAndPlayed()
    {
        user_->add("inverse", {{"cells", QJsonArray{QJsonArray{"1", "s"}, QJsonArray{"s", "1"}}}});
        for (const char* value : {"9/10", "1", "99/100"}) {
            user_->sheet().document().setViews({{"at", value}});
            Driver::press(Qt::Key_K, Qt::ControlModifier);
        }
        user_->find("Script").setFocus();
        Driver::press(Qt::Key_Left, Qt::ShiftModifier);
        user_->openTab("Geometry");
        Driver::press(Qt::Key_K, Qt::ControlModifier);
        Driver::press(Qt::Key_K, Qt::ControlModifier);
        user_->find("Script").setFocus();
        Driver::press(Qt::Key_Delete);
        QCOMPARE(user_->find<QListWidget>("Script").count(), 4);

        user_->window().workspace().load(WorkspaceFile::read(user_->window().workspace().toFile().toBytes()));
        open();
        for (const char* wanted :
             {"At s = 0.9\n", "At s = 0.99\n", "The rank drops from 2 to 1", "The range of A", "Proved exactly"}) {
            press(Qt::Key_PageDown);
            GRASP_VERIFY_CONTAINS(shown(), wanted);
        }
    }

    void theMouseMovesASlider()
    {
        user_->add("inverse", {{"cells", QJsonArray{QJsonArray{"1", "s"}, QJsonArray{"s", "1"}}}, {"at", "0"}});
        open();
        press(Qt::Key_PageDown);
        auto* view = stage().findChild<SceneView*>();
        const auto slider = std::ranges::find_if(view->presented().blocks, [](const PlacedBlock& placed) {
            return placed.block->live && std::holds_alternative<Shared<Slider>>(*placed.block->live);
        });
        const QRectF track = slider->bounds();
        Driver::drag(*view, track.center().toPoint(), QPointF(track.right(), track.center().y()).toPoint());
        GRASP_VERIFY_CONTAINS(shown(), "At s = 4\n");
        QCOMPARE(user_->stored("at"), "0");
    }

    void thePresenterSeesWhatComesNextAndTheNotes()
    {
        user_->add("derivative", {{"input", "x^7"}, {"tab", "compare"}});
        Driver::press(Qt::Key_F2, Qt::ControlModifier);
        Driver::type("Ask <them> first");
        open();
        QVERIFY(!shown().contains("Ask"));
        Console console(stage());
        console.show();
        const auto described = [&](const QString& name) {
            return (*std::ranges::find(console.children(), name,
                                       [](QObject* child) { return child->property("accessibleName").toString(); }))
                ->property("accessibleDescription")
                .toString();
        };
        const QString next = described("The next beat");
        QTest::keyClick(&console, Qt::Key_PageDown);
        QCOMPARE(shown(), next);
        QCOMPARE(described("This beat"), next);
        QVERIFY(std::ranges::count(console.findChildren<QLabel*>(), "Ask <them> first", &QLabel::text) == 1);
    }

    void aSheetThatFailsOrTakesLongDoesNotHoldUpTheLecture()
    {
        user_->add("expression", {{"input", "2*(x+"}});
        user_->window().addSheet("derivative", "Long", {{"input", "exp(sin(x))*ln(x+1)/(x^2+1)"}, {"order", 90}});
        user_->add("pairs");
        user_->window().presenter().startAfresh();
        QTRY_VERIFY_WITH_TIMEOUT(stage().lecture().act().isReady(), patience);
        QCOMPARE(stage().lecture().act().count(), 1U);
        for (int k = 0; k < 3; ++k) {
            QTest::keyClick(&stage(), Qt::Key_PageDown);
        }
        QCOMPARE(stage().lecture().sheet(), 2);
    }

private:
    static constexpr int patience = 300'000;

    [[nodiscard]] Stage& stage() const { return *user_->window().presenter().stage(); }

    void settle() const
    {
        if (!QTest::qWaitFor([this] { return !stage().lecture().isBusy(); }, patience)) {
            throw std::runtime_error("the stage never finished its work");
        }
    }

    void open(Qt::KeyboardModifiers modifiers = {}) const
    {
        Driver::press(Qt::Key_F5, modifiers);
        QCoreApplication::processEvents();
        settle();
    }

    void press(Qt::Key key) const
    {
        QTest::keyClick(stage().focusWidget() ? stage().focusWidget() : &stage(), key);
        settle();
    }

    [[nodiscard]] QString shown() const
    {
        settle();
        return stage().accessibleDescription();
    }

    std::unique_ptr<Driver> user_;
};

const Registered<StageTest> stageTest;

} // namespace grasp::ui

#include "stage_test.moc"
