#include "shell/sheet_stack.h"

#include "sheets/kinds.h"
#include "views/controls/controls.h"
#include "views/controls/math_line.h"

#include <QGridLayout>

namespace grasp::ui {

SheetStack::SheetStack(Workspace& workspace)
    : workspace_(workspace), pages_(new QStackedWidget), script_(new ScriptStrip), note_(new MathLineEdit)
{
    note_->setObjectName("note");
    note_->setAccessibleName(tr("Caption"));
    note_->setPlaceholderText(tr("A caption, for the stage and the handout"));
    shareUndo(note_);
    header_ = panel(column({note_}));
    header_->layout()->setContentsMargins(18, 10, 18, 0);

    setLayout(column({header_, {pages_, 1}, speaker_, script_}));
    layout()->setSpacing(0);

    pages_->addWidget(makeInvitation());
    // Without this, the largest sheet that was ever shown would set the window's least size.
    pages_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);

    connect(&workspace, &Workspace::currentChanged, this, &SheetStack::showCurrent);
    connect(&workspace, &Workspace::contentChanged, this, &SheetStack::showCaption);
    connect(note_, &QLineEdit::textEdited, this, [this](const QString& text) { current()->document().setNote(text); });
    connect(note_, &QLineEdit::editingFinished, this, &SheetStack::showCaption, Qt::QueuedConnection);
    connect(note_, &QLineEdit::returnPressed, this, [this] { current()->setFocus(); });
    showCaption();
}

QWidget* SheetStack::makeInvitation()
{
    auto* offers = new QGridLayout;
    for (const SheetKind* kind : sheetKinds()) {
        QPushButton* button = pushButton(kind->name, kind->purpose);
        connect(button, &QPushButton::clicked, this, [this, kind] { emit kindChosen(kind); });
        const int line = offers->rowCount();
        offers->addWidget(button, line, 0);
        offers->addWidget(plainLabel(kind->purpose), line, 1);
    }
    offers->setSpacing(12);
    QBoxLayout* middle = column({{},
                                 plainLabel(tr("Start with a sheet"), "title"),
                                 offers,
                                 mutedLabel(tr("Or drop a table or an outline here, or open one of the examples.")),
                                 {}});
    middle->setSpacing(18);
    return panel(row({{}, middle, {}}));
}

void SheetStack::showCurrent()
{
    const std::shared_ptr<SheetDocument> wanted =
        workspace_.count() > 0 ? workspace_.sheet(workspace_.current()) : nullptr;
    Sheet* found = nullptr;
    for (int k = pages_->count(); k-- > 1;) {
        auto* sheet = static_cast<Sheet*>(pages_->widget(k));
        if (&sheet->document() == wanted.get()) {
            found = sheet;
        } else if (workspace_.rowOf(&sheet->document()) == workspace_.count()) {
            // It may be the sheet whose menu or key has led here.
            pages_->removeWidget(sheet);
            sheet->cancel();
            sheet->deleteLater();
        }
    }
    if (wanted && !found) {
        found = kindOrUnknown(wanted->kind()).makeEditor(wanted);
        pages_->addWidget(found);
        connect(found, &Sheet::statusChanged, this,
                [this] { emit statusChanged(current() ? current()->status() : QString()); });
        found->start();
    }
    const bool takesFocus = found && !found->isVisible() && isAncestorOf(window()->focusWidget());
    pages_->setCurrentWidget(found ? found : pages_->widget(0));
    if (takesFocus) {
        found->setFocus();
    }
    script_->setSheet(found);
    emit statusChanged(found ? found->status() : QString());
}

void SheetStack::showCaption()
{
    const QString note = current() ? current()->document().note() : QString();
    if (note != note_->text()) {
        note_->setText(note);
        note_->setCursorPosition(0);
    }
    speaker_->follow(current() ? &current()->document() : nullptr);
    header_->setVisible(current() && (!note.isEmpty() || note_->hasFocus()));
}

void SheetStack::addToScript()
{
    script_->addPresentView();
}

void SheetStack::editNote()
{
    if (current()) {
        header_->show();
        note_->setFocus();
    }
}

} // namespace grasp::ui
