#include "publish/playbook.h"

#include "jobs/time_limit.h"
#include "scene/parts/text.h"
#include "scene/typeset/strings.h"

namespace grasp::ui {

namespace {

Snapshot seenWith(Snapshot snapshot, const QJsonObject& view, const JobControl& control)
{
    if (view.isEmpty()) {
        return snapshot;
    }
    const SheetKind& kind = *snapshot.kind;
    const std::shared_ptr<SheetState> state = kind.table.copy(*snapshot.state);
    kind.table.setView(*state, view);
    if (const auto task = kind.plan(*state); snapshot.result && task != kind.plan(*snapshot.state)) {
        snapshot.result = task.run({control});
    }
    snapshot.state = state;
    return snapshot;
}

/// One that fails has a frame all the same, which says why.
Frames framesOf(const Snapshot& snapshot, const Panel* panel, FramesCache& cache, const JobControl& control)
{
    try {
        const Frames frames = panel ? cache.get(snapshot.taskFor(*panel), control) : Frames();
        return frames.onStage ? *frames.onStage : frames;
    } catch (const Error& error) {
        control.poll();
        return scene::largeText(asSentence(error.what()), Qt::AlignHCenter);
    }
}

Frame frameAt(const Frames& frames, std::size_t step, const JobControl& control)
{
    try {
        return frames.count == 0 ? Frame() : frames.at(std::min(step, frames.count - 1), control);
    } catch (const Error& error) {
        control.poll();
        return {scene::largeText(asSentence(error.what()), Qt::AlignHCenter)};
    }
}

bool showsAnything(const Frames& frames, const JobControl& control)
{
    return frames.count > 1 || !frameAt(frames, 0, control).scene.isEmpty();
}

} // namespace

Frames FramesCache::get(const Task<Frames>& task, const JobControl& control)
{
    constexpr std::size_t mostKept = 8;
    if (!task) {
        return {};
    }
    std::unique_lock lock(mutex_);
    if (const auto found = std::ranges::find(known_, task, &std::pair<Task<Frames>, Frames>::first);
        found != known_.end()) {
        return found->second;
    }
    lock.unlock();
    Frames frames = task.run({control});
    lock.lock();
    known_.emplace(known_.begin(), task, frames);
    known_.resize(std::min(known_.size(), mostKept));
    return frames;
}

Playbook Playbook::of(const SheetKind& kind, const QJsonObject& state, const JobControl& control)
{
    Playbook playbook{Snapshot{&kind, kind.table.read(state).state}};
    playbook.ownView = kind.table.viewOf(*playbook.snapshot.state);
    const TimeLimit limit(control, patienceForSheet);
    try {
        playbook.snapshot = Snapshot::of(kind, state, limit.control());
    } catch (const Error& error) {
        control.poll();
        playbook.trouble = error.kind() == ErrorKind::Cancelled
                               ? grasp::ui::tr("This sheet takes too long to work out.")
                               : asSentence(error.what());
    }
    return playbook;
}

std::vector<Beat> Playbook::beats(const JobControl& control) const
{
    constexpr std::size_t mostSteps = 200;
    const SheetKind& kind = *snapshot.kind;
    if (!snapshot.result) {
        return {Beat()};
    }
    Script script = snapshot.state->script;
    std::erase_if(script, [&](const Beat& beat) { return !kind.findPanel(beat.panel); });
    const QJsonObject view = script.empty() ? QJsonObject() : ownView;
    const Snapshot own = seenWith(snapshot, view, control);
    std::vector<Beat> all;
    if (!kind.staging.input.isEmpty()) {
        all.push_back({{}, 0, view});
    }
    const auto addFrames = [&](const Panel& panel) {
        const Frames frames = framesOf(own, &panel, *cache, control);
        const std::size_t count = showsAnything(frames, control) ? std::min(frames.count, mostSteps) : 0;
        for (std::size_t step = 0; step < count; ++step) {
            all.push_back({panel.key, static_cast<int>(step), view});
        }
    };
    if (!script.empty()) {
        std::ranges::copy(script, std::back_inserter(all));
    } else if (const Panel* played =
                   kind.staging.panel.isEmpty() ? own.openTab() : kind.findPanel(kind.staging.panel)) {
        addFrames(*played);
    }
    for (const Panel& panel : kind.panels) {
        if (panel.role == Panel::Role::Answer && std::ranges::count(all, panel.key, &Beat::panel) == 0) {
            addFrames(panel);
        }
    }
    return all.empty() ? std::vector{Beat()} : all;
}

BeatContent Playbook::contentOf(const Beat& beat, const JobControl& control) const
{
    const SheetKind& kind = *snapshot.kind;
    BeatContent content{.inputBeside = kind.staging.inputBeside, .builds = !kind.staging.panel.isEmpty()};
    Snapshot seen = snapshot;
    try {
        seen = seenWith(snapshot, beat.view, control);
    } catch (const Error& error) {
        control.poll();
        content.frame.sentence = asSentence(error.what());
        return content;
    }
    const Panel* panel = kind.findPanel(beat.panel);
    content.concludes = panel && panel->role == Panel::Role::Answer;
    content.frame = frameAt(framesOf(seen, panel, *cache, control), beat.step, control);
    if (content.frame.onReached) {
        const std::shared_ptr<SheetState> state = kind.table.copy(*seen.state);
        content.frame.onReached.applyTo(*state, control);
        seen.state = state;
    }
    if (!content.frame.standsAlone) {
        content.input = frameAt(framesOf(seen, kind.findPanel(kind.staging.input), *cache, control), 0, control).scene;
    }
    if (!trouble.isEmpty()) {
        content.frame.title.clear();
        content.frame.sentence = trouble;
    }
    return content;
}

} // namespace grasp::ui
