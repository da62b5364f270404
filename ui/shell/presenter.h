#pragma once

#include "desktop/keep_awake.h"
#include "shell/banner.h"
#include "stage/console.h"

#include <optional>

namespace grasp::ui {

/// Opens and leaves the stage. Leaving costs nothing: the stage waits, just as it was, until the workspace changes.
class Presenter : public QObject {
    Q_OBJECT

public:
    Presenter(QWidget& window, Workspace& workspace, Banner& banner);

    /// The current sheet, or where the stage was left if that is still the current one.
    void present();
    /// From the first sheet, without what was changed on stage.
    void startAfresh();

    /// Asks what to do while the offer to keep the stage's changes has had no answer. False if the user cancels.
    [[nodiscard]] bool settleOffer();

    /// Null before the first time.
    [[nodiscard]] Stage* stage() const { return stage_.get(); }

private:
    void build(int sheet);
    void open();
    void leave();
    void offerToKeep();
    void keepOffered();

    QWidget& window_;
    Workspace& workspace_;
    Banner& banner_;
    /// The sheets that the stage was made from.
    QJsonArray origin_;
    /// What was changed on stage, until the user has kept or dismissed it.
    std::vector<std::pair<std::weak_ptr<SheetDocument>, QJsonObject>> offered_;
    std::unique_ptr<Stage> stage_;
    std::unique_ptr<Console> console_;
    std::optional<KeepAwake> keepAwake_;
};

} // namespace grasp::ui
