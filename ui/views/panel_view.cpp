#include "views/panel_view.h"

#include "scene/parts/text.h"
#include "scene/theme.h"
#include "scene/typeset/strings.h"
#include "views/controls/dimmer.h"
#include "views/controls/layouts.h"

namespace grasp::ui {

PanelView::PanelView(const QString& title)
    : sceneView_(new SceneView),
      dimmer_(new Dimmer(this)),
      producer_(new JobRunner(this)),
      arranger_(new JobRunner(this))
{
    sceneView_->setAccessibleName(title);
    setFocusProxy(sceneView_);
    setLayout(column({{sceneView_, 1}}));
    connect(sceneView_, &SceneView::changeRequested, this, &PanelView::changeRequested);
    connect(sceneView_, &SceneView::roomChanged, this, &PanelView::rearrange);
    connect(producer_, &JobRunner::failed, this, &PanelView::fail);
    connect(arranger_, &JobRunner::failed, this, &PanelView::fail);
}

void PanelView::setLineHeight(int pixels)
{
    lineHeight_ = pixels;
    setFixedHeight(Theme::current().pixels(pixels));
}

void PanelView::setTask(const Task<Frames>& task, bool wanted)
{
    if (task == task_) {
        return;
    }
    task_ = wanted ? task : Task<Frames>();
    if (task_) {
        run();
        return;
    }
    producer_->drop();
    arranger_->drop();
    if (shown_.frames) {
        shown_ = {};
        sceneView_->present(shown_.layout);
    }
}

PanelView::Request PanelView::currentRequest() const
{
    const Room room = sceneView_->room();
    return {step(), false, {room.width, *room.height}, usualPixels * Theme::current().scale};
}

PanelView::Shown PanelView::prepare(Shown shown, Request request, const JobControl& control)
{
    constexpr qsizetype longestDescription = 4000;
    const bool isNew = shown.request == Request();
    const std::size_t last = std::max<std::size_t>(shown.frames->count, 1) - 1;
    const std::size_t wanted = request.lastStep ? last : request.step;
    request.step = std::min(isNew ? shown.frames->current.value_or(wanted) : wanted, last);
    request.lastStep = false;
    if (shown.frames->count > 0 && (isNew || request.step != shown.request.step)) {
        shown.frame = shown.frames->at(request.step, control);
        shown.description = shown.frame.scene.toText().left(longestDescription);
    }
    shown.request = request;
    shown.layout = std::make_shared<const Layout>(
        shown.frame.scene.layOut({request.size.width(), request.size.height()}, request.typeSize));
    return shown;
}

void PanelView::run()
{
    arranger_->drop();
    Request request = currentRequest();
    // Whoever was looking at the end still is.
    request.lastStep = stepper_ && stepper_->count() > 1 && request.step + 1 == stepper_->count();
    const auto prepared = [request](Frames frames, const JobControl& control) {
        return prepare({std::make_shared<const Frames>(std::move(frames))}, request, control);
    };
    const auto work = [this, task = task_, prepared](const JobControl& control) {
        const auto preview = [&](Frames frames) {
            JobRunner::whileRunning(control, [this, shown = prepared(std::move(frames), control)] { present(shown); });
        };
        return prepared(task.run({control, preview}), control);
    };
    producer_->run(work, [this](Shown shown) {
        failed_ = false;
        present(std::move(shown));
        emit finished(std::nullopt);
        if (const std::optional<std::size_t> wanted = std::exchange(wantedStep_, std::nullopt); wanted && stepper_) {
            stepper_->setStep(*wanted);
        } else if (shown_.frames->current) {
            emit changeRequested(shown_.frame.onReached);
        }
    });
}

void PanelView::rearrange()
{
    if (lineHeight_ > 0) {
        setLineHeight(lineHeight_);
    }
    const Request request = currentRequest();
    if (!shown_.frames || producer_->isBusy()) {
        return;
    }
    if (request == shown_.request) {
        arranger_->drop();
        return;
    }
    arranger_->run([shown = shown_, request](const JobControl& control) { return prepare(shown, request, control); },
                   [this](Shown shown) {
                       const bool stepped = shown.request.step != shown_.request.step;
                       present(std::move(shown));
                       if (stepped) {
                           emit changeRequested(shown_.frame.onReached);
                       }
                   });
}

void PanelView::present(Shown shown)
{
    shown_ = std::move(shown);
    interrupted_ = false;
    updateDimmer();
    if (stepper_ || shown_.frames->areSteps) {
        showSteps();
    }
    // The stepper may have taken another height, which the next layout must know.
    layout()->activate();
    sceneView_->setAccessibleDescription(shown_.description);
    sceneView_->present(shown_.layout, shown_.frame.scene.alignment());
    rearrange();
}

void PanelView::showSteps()
{
    if (!stepper_) {
        stepper_ = new Stepper;
        layout()->addWidget(stepper_);
        dimmer_->raise();
        connect(stepper_, &Stepper::stepChanged, this, &PanelView::rearrange);
    }
    const QSignalBlocker blocker(stepper_);
    stepper_->setCount(shown_.frames->count);
    stepper_->setStep(shown_.request.step);
    stepper_->setSentence(shown_.frame.title, shown_.frame.sentence);
    stepper_->setVisible(shown_.frames->areSteps);
}

void PanelView::fail(const Error& error)
{
    if (error.kind() == ErrorKind::Cancelled || keepsLastGood_) {
        interrupted_ = true;
        updateDimmer();
    } else {
        failed_ = true;
        present(
            prepare({std::make_shared<const Frames>(scene::remark(asSentence(error.what())))}, currentRequest(), {}));
    }
    if (error.kind() == ErrorKind::Cancelled) {
        emit cancelled(error);
    } else {
        emit finished(error);
    }
}

void PanelView::goToStep(std::size_t step)
{
    if (producer_->isBusy()) {
        wantedStep_ = step;
    } else if (stepper_) {
        stepper_->setStep(step);
    }
}

void PanelView::setStale(bool stale)
{
    stale_ = stale;
    updateDimmer();
}

void PanelView::updateDimmer()
{
    dimmer_->setVisible(stale_ || interrupted_);
}

} // namespace grasp::ui
