#include "support.h"

#include "jobs/files.h"
#include "sheets/kinds.h"
#include "workspace/workspace_file.h"

#include <QProcess>

#include <set>

namespace grasp::ui {

namespace {

/// What brings out the panels that the tour's own sheets do not offer.
QJsonObject additionsFor(const QString& panel)
{
    const QJsonArray lines{QJsonObject{{"formula", "a*(b+c)"}},
                           QJsonObject{{"formula", "a*b+a*c"}, {"reason", "Expand"}}};
    const std::map<QString, QJsonObject> additions{{"equations", {{"equations", "SS = I\nEM = I\nS = <"}}},
                                                   {"raw", {{"raw", true}}},
                                                   {"derivation", {{"derivation", lines}}},
                                                   {"molnar", {{"input", "x*sin(x)"}, {"method", "molnar"}}},
                                                   {"check", {{"answer", "x"}}},
                                                   {"finish", {{"diagonals", "1-3"}}},
                                                   {"published", {{"method", "interpolation"}}},
                                                   {"powers", {{"cells", cellsOf("[2 1 0; 0 0 1; 0 0 0]")}}},
                                                   {"fit", {{"points", cellsOf("[0 1; 1 3; 2 4]")}}}};
    return additions.contains(panel) ? additions.at(panel) : QJsonObject();
}

void addFrames(std::vector<TourFrame>& all, const SheetKind& kind, QJsonObject state, const Panel& panel)
{
    const QJsonObject additions = additionsFor(panel.key);
    for (const QString& key : additions.keys()) {
        state[key] = additions[key];
    }
    // A panel may show something only while a certain tab is open.
    for (const QString& tab : QStringList(panel.key) + tabsOf(kind)) {
        const Snapshot snapshot = Snapshot::of(kind, onTab(state, tab));
        if (snapshot.firstFrame(panel).scene.isEmpty()) {
            continue;
        }
        const Frames frames = snapshot.frames(panel);
        for (const std::size_t step : std::set<std::size_t>{0, frames.count - 1}) {
            all.push_back(
                {QString("%1, %2, %3").arg(kind.key, panel.key).arg(step), &panel, frames.at(step, {}).scene});
        }
        return;
    }
    throw std::runtime_error("the tour shows nothing in " + panel.key.toStdString());
}

std::vector<TourFrame> makeTourFrames()
{
    std::vector<TourFrame> all;
    const WorkspaceFile tour = WorkspaceFile::read(readWholeFile(":/examples/tour.grasp"));
    for (const auto& sheet : tour.sheets) {
        const SheetKind& kind = *kindNamed(sheet.toObject().value("kind").toString());
        const QJsonObject state = sheet.toObject().value("state").toObject();
        for (const Panel& panel : kind.panels) {
            addFrames(all, kind, state, panel);
        }
    }
    return all;
}

} // namespace

Snapshot snapshotOf(const QString& kind, const QJsonObject& state)
{
    return Snapshot::of(*kindNamed(kind), state);
}

QString shownBy(const Snapshot& snapshot, const QString& key)
{
    const auto panel = std::ranges::find(snapshot.kind->panels, key, &Panel::key);
    if (panel == snapshot.kind->panels.end()) {
        throw std::runtime_error("there is no panel " + key.toStdString());
    }
    try {
        const Frames frames = snapshot.frames(*panel);
        return frames.count == 0 ? QString() : frames.at(frames.count - 1, {}).scene.toText();
    } catch (const Error& error) {
        return QString("refused: ") + error.what();
    }
}

const std::vector<TourFrame>& tourFrames()
{
    static const std::vector<TourFrame> frames = makeTourFrames();
    return frames;
}

QString textOfPdf(const QString& path)
{
    QProcess reader;
    reader.start("pdftotext", {"-enc", "UTF-8", "-raw", path, "-"});
    if (!reader.waitForFinished(-1) || reader.exitCode() != 0) {
        throw std::runtime_error("pdftotext failed on " + path.toStdString());
    }
    return QString::fromUtf8(reader.readAllStandardOutput()).simplified();
}

} // namespace grasp::ui
