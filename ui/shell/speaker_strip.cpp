#include "shell/speaker_strip.h"

#include "views/controls/controls.h"
#include "views/controls/layouts.h"

#include <QAbstractTextDocumentLayout>
#include <QEvent>
#include <QPlainTextEdit>

namespace grasp::ui {

SpeakerStrip::SpeakerStrip() : editor_(new QPlainTextEdit)
{
    editor_->setObjectName("speaker");
    editor_->setAccessibleName(tr("Speaker’s notes"));
    editor_->setPlaceholderText(tr("Only the presenter’s view on a second screen shows these"));
    editor_->setTabChangesFocus(true);
    editor_->setUndoRedoEnabled(false);
    editor_->installEventFilter(this);
    shareUndo(editor_);
    setLayout(row({mutedLabel(tr("Speaker’s notes")), {editor_, 1}}));
    layout()->setContentsMargins(18, 0, 16, 8);
    connect(editor_, &QPlainTextEdit::textChanged, this,
            [this] { document_->setSpeakerNotes(editor_->toPlainText()); });
    connect(editor_->document()->documentLayout(), &QAbstractTextDocumentLayout::documentSizeChanged, this,
            &SpeakerStrip::fitHeight);
    hide();
}

void SpeakerStrip::fitHeight()
{
    constexpr int mostLines = 3;
    const int lines = std::clamp(editor_->document()->lineCount(), 1, mostLines);
    editor_->setFixedHeight(lines * (editor_->fontMetrics().lineSpacing() + 1) + 14);
}

void SpeakerStrip::follow(SheetDocument* document)
{
    document_ = document;
    refresh();
}

void SpeakerStrip::beginEditing()
{
    show();
    editor_->setFocus();
}

void SpeakerStrip::refresh()
{
    const QString notes = document_ ? document_->speakerNotes() : QString();
    if (notes != editor_->toPlainText()) {
        const QSignalBlocker blocker(editor_);
        editor_->setPlainText(notes);
    }
    fitHeight();
    setVisible(document_ && (!notes.isEmpty() || editor_->hasFocus()));
}

bool SpeakerStrip::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::FocusOut) {
        QMetaObject::invokeMethod(this, &SpeakerStrip::refresh, Qt::QueuedConnection);
    }
    return false;
}

} // namespace grasp::ui
