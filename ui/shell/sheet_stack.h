#pragma once

#include "sheets/sheet.h"
#include "shell/script_strip.h"
#include "shell/speaker_strip.h"
#include "workspace/workspace.h"

#include <QLineEdit>
#include <QStackedWidget>

namespace grasp::ui {

/// The current sheet between its caption and its script. A sheet is only made, and only starts working, when it is
/// first shown.
class SheetStack : public QWidget {
    Q_OBJECT

public:
    explicit SheetStack(Workspace& workspace);

    /// Null if the workspace is empty.
    [[nodiscard]] Sheet* current() const { return qobject_cast<Sheet*>(pages_->currentWidget()); }
    void editNote();
    void editSpeakerNotes() { speaker_->beginEditing(); }
    void addToScript();

signals:
    void statusChanged(const QString& status);
    /// For the first sheet of an empty workspace.
    void kindChosen(const grasp::ui::SheetKind* kind);

private:
    [[nodiscard]] QWidget* makeInvitation();
    void showCurrent();
    void showCaption();

    Workspace& workspace_;
    QStackedWidget* pages_;
    ScriptStrip* script_;
    SpeakerStrip* speaker_ = new SpeakerStrip;
    QLineEdit* note_;
    QWidget* header_;
};

} // namespace grasp::ui
