// Times the real window: starting, typing, stalls during heavy work, and cancelling. Prints rows of a table.

#include "driver/driver.h"
#include "sheets/kinds.h"
#include "workspace/matrix_input.h"

#include <grasp/linalg/gallery.h>

#include <QApplication>
#include <QElapsedTimer>
#include <QJsonArray>
#include <QProcess>
#include <QTest>
#include <QTimer>

#include <iostream>

namespace grasp::ui {
namespace {

double millisecondsOf(const std::function<void()>& work)
{
    QElapsedTimer clock;
    clock.start();
    work();
    return static_cast<double>(clock.nsecsElapsed()) / 1e6;
}

void report(const QString& what, double milliseconds)
{
    std::cout << QString("| %1 | %2 ms |\n").arg(what).arg(milliseconds, 0, 'f', 1).toStdString() << std::flush;
}

void timeStart()
{
    const QTemporaryDir folder;
    const auto start = [&] {
        QProcess::execute(QCoreApplication::applicationDirPath() + "/grasp",
                          {"--screenshot", folder.filePath("first.bmp")});
    };
    report("starting, up to a saved picture of the tour", std::min(millisecondsOf(start), millisecondsOf(start)));
}

/// The median time from an action until the sheet has been repainted. `act` gets the number of the round.
void timeAction(const QString& what, const Driver& user, const std::function<void(int)>& act)
{
    std::vector<double> times;
    for (int stroke = 0; stroke < 61; ++stroke) {
        user.settle();
        times.push_back(millisecondsOf([&] {
            act(stroke);
            while (user.sheet().isBusy()) {
                QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
            }
            QCoreApplication::processEvents();
        }));
    }
    std::ranges::sort(times);
    report(what, times[times.size() / 2]);
}

void timeActions()
{
    Driver user;
    user.add("expression", {{"input", QString("sin(x)/(y+2)+x^2*z-").repeated(15) + "a*b*c"}});
    timeAction("a keystroke at 200 elements", user,
               [](int round) { Driver::press(round % 2 == 0 ? Qt::Key_1 : Qt::Key_Backspace); });
    user.add("inverse", {{"cells", cellsToJson(galleryMatrix("rank-drop"))}, {"tab", "vary"}});
    timeAction("another value of a matrix’s variable", user,
               [&](int round) { user.sheet().document().edit({{"at", QString("%1/50").arg(round)}}); });
    user.add("triangulation", {{"word", "bb+b+bb+bb+++"}});
    user.find("Polygon").setFocus();
    Driver::press(Qt::Key_V);
    timeAction("a moved vertex of an octagon", user,
               [](int round) { Driver::press(round % 2 == 0 ? Qt::Key_Up : Qt::Key_Down, Qt::ShiftModifier); });
}

/// From Page Down until the stage has been repainted, for every beat of the examples that are lectures.
void timeBeats()
{
    std::vector<double> times;
    for (const Example& example : examples()) {
        if (example.isFromPaper) {
            continue;
        }
        Driver user;
        user.window().files().openExample(example);
        user.window().presenter().startAfresh();
        Stage& stage = *user.window().presenter().stage();
        while (QTest::qWaitFor([&] { return !stage.lecture().isBusy(); }, 60'000) && stage.lecture().upcoming()) {
            times.push_back(millisecondsOf([&] {
                QTest::keyClick(&stage, Qt::Key_PageDown);
                QCoreApplication::processEvents();
            }));
        }
    }
    std::ranges::sort(times);
    report(QString("a change of beat, the median of %1").arg(times.size()), times[times.size() / 2]);
    report("a change of beat, the slowest", times.back());
}

/// The longest gap between the ticks of a 1 ms timer, from the edit until the result has been painted.
void timeStall(const QString& what, const QString& kind, const QJsonObject& changes)
{
    Driver user;
    user.add(kind);
    QTest::qWait(100);
    QElapsedTimer gap;
    qint64 longest = 0;
    QTimer ticks;
    QObject::connect(&ticks, &QTimer::timeout, [&] { longest = std::max(longest, gap.restart()); });
    ticks.start(1);
    gap.start();
    user.sheet().document().edit(changes);
    user.settle();
    QTest::qWait(100);
    report("longest stall: " + what, static_cast<double>(longest));
}

/// Until the worker threads have really stopped.
void timeCancel(const QString& what, const QString& kind, const QJsonObject& state)
{
    Driver user;
    user.window().addSheet(kind, what, state);
    QTest::qWait(600);
    report("Cancel: " + what, millisecondsOf([] {
               Driver::press(Qt::Key_Escape);
               JobRunner::waitForAll();
           }));
}

void timeAll()
{
    const QString function = "exp(sin(x))*ln(x+1)/(x^2+1)";
    const auto word = [](int vertices) { return "b" + QString("b+").repeated(vertices - 2); };
    const auto matrix = [](const char* name) { return QJsonObject{{"cells", cellsToJson(galleryMatrix(name))}}; };
    timeStart();
    timeActions();
    timeBeats();
    timeStall("10,000 elements", "expression", {{"input", "x" + QString("+x*y").repeated(2500)}});
    timeStall("a million elements", "expression", {{"input", "x" + QString("+x*y").repeated(250'000)}});
    timeStall("25th derivative", "derivative", {{"input", function}, {"order", 25}});
    timeStall("a normal form of 500,000 elements", "pairs", {{"input", QString(18, u'D')}});
    timeStall("visiting the 18-gon", "triangulation", {{"word", word(18)}});
    timeStall("drawing a 1,000-gon", "triangulation", {{"word", word(1000)}});
    timeStall("Hilbert’s 100 × 100", "inverse", matrix("hilbert:100"));
    timeStall("summing 100,000 terms", "precision", {{"numbers", QString("0.1\n3e7\n").repeated(50'000)}});
    timeCancel("40th derivative", "derivative", {{"input", function}, {"order", 40}});
    timeCancel("Hilbert’s 250 × 250", "inverse", matrix("hilbert:250"));
    timeCancel("visiting the 18-gon", "triangulation", {{"word", word(18)}});
}

} // namespace
} // namespace grasp::ui

int main(int argc, char** argv)
{
    const grasp::ui::Sandbox sandbox(argc, argv);
    grasp::ui::timeAll();
}
