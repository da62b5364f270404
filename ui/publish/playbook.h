#pragma once

#include "sheets/snapshot.h"

#include <mutex>

namespace grasp::ui {

/// What a beat shows.
struct BeatContent {
    Scene input{};
    /// Whether the input stands beside the panel, and not above it.
    bool inputBeside = false;
    Frame frame{};
    /// Whether the frame adds to the one before it, and so keeps one size.
    bool builds = false;
    /// Whether it is the answer, which needs no caption.
    bool concludes = false;
};

/// Remembers the last few panels, as all the beats of one are made from the same frames. Any thread may use it.
class FramesCache {
public:
    [[nodiscard]] Frames get(const Task<Frames>& task, const JobControl& control);

private:
    std::mutex mutex_;
    std::vector<std::pair<Task<Frames>, Frames>> known_;
};

/// How one sheet plays.
struct Playbook {
    Snapshot snapshot;
    /// Why there is no result, or only an old one.
    QString trouble{};
    /// What a script starts from, and goes back to.
    QJsonObject ownView{};
    std::shared_ptr<FramesCache> cache = std::make_shared<FramesCache>();

    /// Computes a state, as a file has it. One that fails plays as its input, with the reason.
    [[nodiscard]] static Playbook of(const SheetKind& kind, const QJsonObject& state, const JobControl& control);

    /// The input with the answer hidden; the script, or else the frames of the open panel; and the answer.
    [[nodiscard]] std::vector<Beat> beats(const JobControl& control) const;
    /// A panel that fails says why.
    [[nodiscard]] BeatContent contentOf(const Beat& beat, const JobControl& control) const;
};

} // namespace grasp::ui
