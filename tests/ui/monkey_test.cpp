#include "driver/answers.h"
#include "driver/driver.h"
#include "driver/states.h"
#include "runner/test_classes.h"
#include "sheets/kinds.h"
#include "sheets/waiting.h"
#include "views/controls/dimmer.h"

#include <QApplication>
#include <QJsonDocument>
#include <QLineEdit>
#include <QMenu>
#include <QPlainTextEdit>
#include <QPointer>
#include <QPushButton>
#include <QSlider>
#include <QTableView>

#include <array>
#include <random>

namespace grasp::ui {

namespace {

constexpr std::array movingKeys{Qt::Key_Home,  Qt::Key_End,  Qt::Key_Left,   Qt::Key_Up,
                                Qt::Key_Right, Qt::Key_Down, Qt::Key_PageUp, Qt::Key_PageDown};

/// Edits, clicks, undoes and cancels at random, mostly without waiting for results.
class Monkey {
public:
    Monkey(Driver& user, unsigned seed) : user_(&user), random_(seed) {}

    void act()
    {
        switch (below(14)) {
        case 0: user_->window().workspace().setCurrent(below(user_->window().workspace().count())); break;
        case 1: Driver::press(Qt::Key_Right, Qt::AltModifier); break;
        case 2:
        case 3: Driver::press(below(4) == 0 ? Qt::Key_Y : Qt::Key_Z, Qt::ControlModifier); break;
        case 4: user_->sheet().cancel(); break;
        case 5:
        case 6: poke(anyInView<SceneView>()); break;
        case 7: push(anyInView<QPushButton>()); break;
        case 8: pressIn(below(2) == 0 ? anyInView<QSlider>() : static_cast<QWidget*>(anyInView<SceneView>())); break;
        case 9: typeIn(anyInView<QTableView>()); break;
        case 10: typeIn(anyInView<QLineEdit>()); break;
        case 11: typeIn(anyInView<QPlainTextEdit>()); break;
        default: waitForResults(user_->sheet(), 10);
        }
        if (QWidget* popup = QApplication::activePopupWidget()) {
            popup->hide();
        }
        QCoreApplication::processEvents();
    }

    /// Uses each control in view, and cancels whatever work that starts. Returns how many there were.
    int useEverythingWithoutResults()
    {
        Sheet& sheet = user_->sheet();
        int used = 0;
        for (const QPointer<QWidget>& widget : allInView<QWidget>()) {
            auto* view = qobject_cast<SceneView*>(widget);
            auto* button = qobject_cast<QPushButton*>(widget);
            if (!view && !button && !qobject_cast<QSlider*>(widget)) {
                continue;
            }
            for (const Qt::Key key : movingKeys) {
                QTest::keyClick(widget, key);
                sheet.cancel();
            }
            if (view) {
                poke(view);
            } else if (button && !button->menu()) {
                push(button);
            }
            sheet.cancel();
            ++used;
        }
        return used;
    }

private:
    int below(qsizetype count) { return static_cast<int>(random_() % count); }

    template <typename Widget>
    [[nodiscard]] QList<QPointer<Widget>> allInView() const
    {
        QList<QPointer<Widget>> all;
        for (Widget* widget : user_->sheet().findChildren<Widget*>()) {
            if (widget->isVisible() && widget->isEnabled()) {
                all += widget;
            }
        }
        return all;
    }

    template <typename Widget>
    Widget* anyInView()
    {
        const QList<QPointer<Widget>> all = allInView<Widget>();
        return all.isEmpty() ? nullptr : all[below(all.size())].data();
    }

    void poke(SceneView* view)
    {
        if (view) {
            const auto point = [&] { return QPoint{1 + below(view->width()), 1 + below(view->height())}; };
            const QPoint from = point();
            if (below(2) == 0) {
                Driver::clickAt(*view, from);
            } else {
                Driver::drag(*view, from, point());
            }
        }
    }

    void push(QPushButton* button)
    {
        if (!button) {
            return;
        }
        if (!button->menu()) {
            QTest::mouseClick(button, Qt::LeftButton);
            return;
        }
        emit button->menu()->aboutToShow();
        const QList<QAction*> actions = button->menu()->actions();
        actions[below(actions.size())]->trigger();
    }

    void pressIn(QWidget* widget)
    {
        if (widget) {
            QTest::keyClick(widget, movingKeys.at(below(movingKeys.size())));
        }
    }

    void typeIn(QWidget* field)
    {
        static const QStringList pieces = QString("x s 1 2 0 +1 *x -y /s ^2 ( ) , <a,b> S B = b + 1e9 .5").split(' ');
        if (field) {
            field->setFocus();
            const int choice = below(4);
            if (choice == 0) {
                Driver::press(Qt::Key_Backspace);
            } else if (choice == 1) {
                Driver::press(Qt::Key_A, Qt::ControlModifier);
            }
            Driver::type(pieces[below(pieces.size())]);
        }
    }

    Driver* user_;
    std::mt19937 random_;
    /// Cancels every dialog.
    Answers answers_;
};

/// What a sheet would copy as text.
QString resultOf(const Snapshot& snapshot)
{
    const std::vector<CopyForm> forms = snapshot.copyForms();
    return forms.empty() ? QString() : QString::fromStdString(forms.front().text({}));
}

/// The titles of the answers that are in view and not dimmed, but are not those of the sheet's state and result.
QStringList outdatedAnswers(const Sheet& sheet)
{
    const Snapshot& snapshot = sheet.model().snapshot();
    QStringList titles;
    for (const PanelView* view : sheet.findChildren<PanelView*>()) {
        const QString title = view->sceneView()->accessibleName();
        const Panel& shown = *std::ranges::find(snapshot.kind->panels, title, &Panel::title);
        const auto* stepper = view->findChild<Stepper*>();
        const bool claimsToBeFresh = view->isVisible() && !view->findChild<Dimmer*>()->isVisible() &&
                                     !(stepper && stepper->isVisible()) && !view->scene().isEmpty();
        if (shown.role == Panel::Role::Answer && claimsToBeFresh &&
            view->scene().toText() != snapshot.firstFrame(shown).scene.toText()) {
            titles += title;
        }
    }
    return titles;
}

} // namespace

class MonkeyTest : public QObject {
    Q_OBJECT

private slots:
    void init() { failOnWarnings(); }

    void everyControlIsSafeBeforeTheFirstResult()
    {
        Driver user({1280, 720});
        Monkey monkey(user, 0);
        for (const SheetKind* kind : sheetKinds()) {
            for (const QString& tab : tabsOf(*kind)) {
                // Results arrive through the event loop, so none has yet.
                user.window().addSheet(kind->key, "Cancelled", onTab(kind->firstState, tab));
                user.sheet().cancel();
                QCoreApplication::processEvents();
                QVERIFY2(monkey.useEverythingWithoutResults() > 0, qPrintable(kind->key + ' ' + tab));
            }
        }
    }

    void nothingCrashesAndNoStaleResultIsShown_data()
    {
        constexpr int rounds = 6;
        QTest::addColumn<int>("seed");
        for (int round = 0; round < rounds; ++round) {
            const int seed = rounds * qEnvironmentVariableIntValue("GRASP_SEED") + round;
            QTest::addRow("%d", seed) << seed;
        }
    }

    void nothingCrashesAndNoStaleResultIsShown()
    {
        QFETCH(int, seed);
        Driver user({1280, 720});
        user.window().files().openExample(examples().front());
        Monkey monkey(user, seed);
        int compared = 0;
        for (int step = 1; step <= 500; ++step) {
            monkey.act();
            const Sheet& sheet = user.sheet();
            if (step % 20 != 0 || !waitForResults(sheet, 2000) || sheet.isStale()) {
                continue;
            }
            const Snapshot& shown = sheet.model().snapshot();
            const QByteArray state = QJsonDocument(sheet.document().state()).toJson(QJsonDocument::Compact);
            QVERIFY2(resultOf(shown) == resultOf(Snapshot::of(*shown.kind, sheet.document().state())), state);
            QVERIFY2(outdatedAnswers(sheet).isEmpty(), outdatedAnswers(sheet).join(", ").toUtf8() + ' ' + state);
            ++compared;
        }
        QVERIFY(compared > 0);
        // The window goes while this is still at work.
        user.window().addSheet("derivative", "Long", {{"input", "tan(exp(x))/ln(x)"}, {"order", 50}});
        QVERIFY(user.sheet().isBusy());
    }
};

const Registered<MonkeyTest> monkeyTest;

} // namespace grasp::ui

#include "monkey_test.moc"
