#include "workspace/sheet_document.h"

#include <QElapsedTimer>
#include <QUndoStack>

namespace grasp::ui {

class SheetDocument::Edit : public QUndoCommand {
public:
    Edit(std::shared_ptr<SheetDocument> document, Level level, QJsonObject before, QJsonObject after, Merge merge)
        : document_(std::move(document)),
          level_(level),
          before_(std::move(before)),
          after_(std::move(after)),
          merge_(merge)
    {
        clock_.start();
    }

    [[nodiscard]] int id() const override { return merge_ == Merge::Never ? -1 : 1; }

    void undo() override
    {
        document_->apply(level_, before_);
        emit document_->revisited();
    }

    void redo() override
    {
        document_->apply(level_, after_);
        if (std::exchange(applied_, true)) {
            emit document_->revisited();
        }
    }

    bool mergeWith(const QUndoCommand* other) override
    {
        constexpr qint64 pauseMilliseconds = 1500;
        const auto* next = static_cast<const Edit*>(other);
        if (next->document_ != document_ || next->level_ != level_ || next->after_.keys() != after_.keys() ||
            clock_.restart() > pauseMilliseconds) {
            return false;
        }
        after_ = next->after_;
        setObsolete(after_ == before_);
        return true;
    }

private:
    std::shared_ptr<SheetDocument> document_;
    Level level_;
    QJsonObject before_;
    QJsonObject after_;
    Merge merge_;
    QElapsedTimer clock_;
    bool applied_ = false;
};

SheetDocument::SheetDocument(QJsonObject json, QUndoStack* undoStack) : json_(std::move(json)), undoStack_(undoStack) {}

QJsonObject SheetDocument::describe(const QString& kind, const QString& title, const QJsonObject& state)
{
    return {{"kind", kind}, {"title", title}, {"state", state}};
}

void SheetDocument::edit(const QJsonObject& changes, Merge merge)
{
    record(Level::State, changes, tr("Edit"), merge);
}

void SheetDocument::setTitle(const QString& title)
{
    record(Level::Sheet, {{"title", title}}, tr("Rename"), Merge::Never);
}

void SheetDocument::setNote(const QString& note)
{
    record(Level::Sheet, {{"note", note}}, tr("Edit Caption"), Merge::WithRecent);
}

void SheetDocument::setSpeakerNotes(const QString& notes)
{
    record(Level::Sheet, {{"speakerNotes", notes.isEmpty() ? QJsonValue() : notes}}, tr("Edit Speaker’s Notes"),
           Merge::WithRecent);
}

void SheetDocument::setViews(const QJsonObject& changes)
{
    if (!changes.isEmpty()) {
        apply(Level::State, changes);
    }
}

void SheetDocument::record(Level level, const QJsonObject& changes, const QString& name, Merge merge)
{
    const QJsonObject current = level == Level::Sheet ? json_ : json_.value("state").toObject();
    QJsonObject before;
    for (const QString& key : changes.keys()) {
        before[key] = current.contains(key) ? current[key] : QJsonValue();
    }
    if (before == changes) {
        return;
    }
    if (!undoStack_) {
        apply(level, changes);
        return;
    }
    auto* command = new Edit(shared_from_this(), level, before, changes, merge);
    command->setText(name);
    undoStack_->push(command);
}

void SheetDocument::apply(Level level, const QJsonObject& changes)
{
    QJsonObject target = level == Level::Sheet ? json_ : json_.value("state").toObject();
    for (const QString& key : changes.keys()) {
        target.insert(key, changes[key].isNull() ? QJsonValue::Undefined : changes[key]);
    }
    if (level == Level::Sheet) {
        json_ = target;
    } else {
        json_["state"] = target;
    }
    emit changed();
}

} // namespace grasp::ui
