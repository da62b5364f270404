#pragma once

#include "workspace/sheet_document.h"

#include <QPointer>
#include <QWidget>

class QPlainTextEdit;

namespace grasp::ui {

/// The speaker's notes, under the sheet. It takes room only while there are some, or they are being typed.
class SpeakerStrip : public QWidget {
    Q_OBJECT

public:
    SpeakerStrip();

    /// Null for an empty workspace. Call it again when the document has changed.
    void follow(SheetDocument* document);
    void beginEditing();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void refresh();
    void fitHeight();

    QPlainTextEdit* editor_;
    QPointer<SheetDocument> document_;
};

} // namespace grasp::ui
