#pragma once

#include "jobs/job_runner.h"
#include "jobs/task.h"
#include "scene/frames.h"
#include "views/scene_view.h"
#include "views/stepper.h"

namespace grasp::ui {

class Dimmer;

/// Shows a panel, with a stepper if it has steps. Frames are made and laid out on a worker; this only paints them.
class PanelView : public QWidget {
    Q_OBJECT

public:
    explicit PanelView(const QString& title);

    /// Does nothing if it has this task already. A view that is not `wanted` only forgets what is out of date.
    void setTask(const Task<Frames>& task, bool wanted);
    /// Dims it, while its result no longer matches the input.
    void setStale(bool stale);
    /// After a failure the last good frame stays, dimmed. Otherwise the reason takes its place.
    void keepLastGoodFrame() { keepsLastGood_ = true; }
    /// The height that it keeps, before the theme's scale.
    void setLineHeight(int pixels);

    /// Empty while it shows nothing, or only why it cannot.
    [[nodiscard]] Scene scene() const { return failed_ ? Scene() : shown_.frame.scene; }
    [[nodiscard]] std::size_t step() const { return stepper_ ? stepper_->step() : 0; }
    /// As soon as there is such a step.
    void goToStep(std::size_t step);
    [[nodiscard]] SceneView* sceneView() const { return sceneView_; }

signals:
    void changeRequested(const grasp::ui::Change& change);
    /// A task has ended, well or not.
    void finished(const std::optional<grasp::Error>& error);
    void cancelled(const grasp::Error& error);

private:
    /// What is asked of the worker.
    struct Request {
        std::size_t step = 0;
        bool lastStep = false;
        QSizeF size{};
        qreal typeSize = 0;

        bool operator==(const Request&) const = default;
    };

    struct Shown {
        std::shared_ptr<const Frames> frames{};
        Request request{};
        Frame frame{};
        std::shared_ptr<const Layout> layout = std::make_shared<const Layout>();
        QString description{};
    };

    [[nodiscard]] static Shown prepare(Shown shown, Request request, const JobControl& control);
    [[nodiscard]] Request currentRequest() const;
    void run();
    void rearrange();
    void present(Shown shown);
    void fail(const Error& error);
    void showSteps();
    void updateDimmer();

    SceneView* sceneView_;
    /// Made once there are steps. Most panels have none, and its widgets would be most of a sheet's.
    Stepper* stepper_ = nullptr;
    Dimmer* dimmer_;
    JobRunner* producer_;
    JobRunner* arranger_;
    Task<Frames> task_;
    Shown shown_;
    std::optional<std::size_t> wantedStep_;
    int lineHeight_ = 0;
    bool stale_ = false;
    bool failed_ = false;
    bool interrupted_ = false;
    bool keepsLastGood_ = false;
};

} // namespace grasp::ui
