#include "jobs/files.h"
#include "support.h"

#include <QApplication>
#include <QJsonDocument>
#include <QMessageBox>
#include <QProcess>
#include <QPushButton>
#include <QStandardPaths>

#include <csignal>
#include <sys/resource.h>

namespace grasp::ui {

namespace {

constexpr auto versionOne = GRASP_TEST_DATA "/version_1.grasp";

QJsonObject jsonIn(const QString& path)
{
    return QJsonDocument::fromJson(readWholeFile(path)).object();
}

void answerNextQuestion(QMessageBox::StandardButton answer)
{
    QTimer::singleShot(0, [answer] {
        QTest::mouseClick(qobject_cast<QMessageBox*>(QApplication::activeModalWidget())->button(answer),
                          Qt::LeftButton);
    });
}

} // namespace

// The file stands for every workspace that version 1 ever saved. Never change it.
TEST(WorkspaceFiles, VersionOneOpensWhole)
{
    const QTemporaryDir folder;
    Driver user;
    ASSERT_TRUE(user.window().files().open(versionOne));
    const std::array<std::array<QString, 2>, 6> results{{{"Infix", "a*(b+c)"},
                                                         {"Derivative", "18"},
                                                         {"Normal form", "holds"},
                                                         {"Triangles", "1-2-3 1-3-5 3-4-5"},
                                                         {"Inverse", "1/(s^3)*[s^2, s, s+1; 0, 0, 0; 0, 0, 0]"},
                                                         {"Values by method", "0.1234"}}};
    for (const auto& [view, wanted] : results) {
        EXPECT_TRUE(holds(user.shown(view), wanted));
        user.window().workspace().setCurrent(user.window().workspace().current() + 1);
    }
    user.window().workspace().setCurrent(0);
    EXPECT_FALSE(user.window().isWindowModified());
    ASSERT_TRUE(user.window().files().saveTo(folder.filePath("again.grasp")));
    EXPECT_EQ(jsonIn(folder.filePath("again.grasp")), jsonIn(versionOne));
}

TEST(WorkspaceFiles, UnfinishedInputAndViewsAreSaved)
{
    const QTemporaryDir folder;
    const QString path = folder.filePath("predavanje č. 1.grasp");
    {
        Driver user;
        user.add("expression");
        ASSERT_TRUE(user.window().files().saveTo(path));
        user.openTab("Plot");
        user.fill("Expression", "2*(x+");
        EXPECT_TRUE(user.window().isWindowModified());
        answerNextQuestion(QMessageBox::Cancel);
        EXPECT_FALSE(user.window().close());
        answerNextQuestion(QMessageBox::Save);
        EXPECT_TRUE(user.window().close());
    }
    Driver user;
    ASSERT_TRUE(user.window().files().open(WorkspaceFiles::recentPaths().constFirst()));
    EXPECT_EQ(user.sheet().text("input"), "2*(x+");
    EXPECT_EQ(user.sheet().text("tab"), "plot");
}

TEST(WorkspaceFiles, AFullDiskLeavesTheOldFileAndTheWork)
{
    const QTemporaryDir folder;
    const QString path = folder.filePath("lecture.grasp");
    Driver user;
    user.add("expression");
    ASSERT_TRUE(user.window().files().saveTo(path));
    const QByteArray before = readWholeFile(path);
    user.fill("Expression", "x+1");

    rlimit usual{};
    getrlimit(RLIMIT_FSIZE, &usual);
    const rlimit full{40, usual.rlim_max};
    std::signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &full);
    Driver::press(Qt::Key_S, Qt::ControlModifier);
    setrlimit(RLIMIT_FSIZE, &usual);

    EXPECT_EQ(readWholeFile(path), before);
    EXPECT_TRUE(holds(user.window().banner().message(), "still open"));
    EXPECT_TRUE(user.window().isWindowModified());
}

TEST(WorkspaceFiles, DamagedAndNewerFilesAreNamedAndLeft)
{
    const QTemporaryDir folder;
    const QString path = folder.filePath("odd.grasp");
    Driver user;
    for (const auto& [bytes, word] :
         {std::pair(readWholeFile(versionOne).left(300), "damaged"), std::pair(QByteArray(), "empty"),
          std::pair(readWholeFile(versionOne).replace("\"version\": 1", "\"version\": 2"), "newer")}) {
        writeAtomically(path, bytes);
        EXPECT_FALSE(user.window().files().open(path));
        EXPECT_TRUE(holds(user.window().banner().message(), word));
        EXPECT_TRUE(user.window().files().path().isEmpty());
    }
}

// Only run by the next test, which kills it.
TEST(Recovery, DISABLED_TypesAndWaits)
{
    Driver user;
    user.add("expression");
    user.fill("Expression", "unsaved+work");
    QTest::qWait(120'000);
    FAIL() << "it was never killed";
}

TEST(Recovery, WorkSurvivesAKillAndALiveCopyIsLeftAlone)
{
    QProcess other;
    other.start(QCoreApplication::applicationFilePath(),
                {"--gtest_also_run_disabled_tests", "--gtest_filter=*TypesAndWaits"});
    const QDir copies(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/recovery");
    const auto isCopied = [&] {
        const QFileInfoList files = copies.entryInfoList({"*.grasp"});
        return !files.isEmpty() && readWholeFile(files[0].filePath()).contains("unsaved+work");
    };
    ASSERT_TRUE(QTest::qWaitFor(isCopied, 100'000));

    Driver user;
    user.window().files().offerRecovery();
    EXPECT_EQ(user.window().banner().message(), "");
    other.kill();
    ASSERT_TRUE(other.waitForFinished());
    user.window().files().offerRecovery();
    QCoreApplication::processEvents();
    user.click("Recover");
    EXPECT_EQ(user.shown("Postfix"), "unsaved work +");
    EXPECT_TRUE(user.window().isWindowModified());
}

} // namespace grasp::ui
