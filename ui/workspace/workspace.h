#pragma once

#include "workspace/sheet_document.h"
#include "workspace/workspace_file.h"

#include <QAbstractListModel>
#include <QUndoStack>

namespace grasp::ui {

/// The ordered sheets of a lecture, with one undo history for them all.
class Workspace : public QAbstractListModel {
    Q_OBJECT

public:
    static constexpr int kindRole = Qt::UserRole;

    explicit Workspace(QObject* parent = nullptr);

    /// Replaces everything, and forgets the history.
    void load(const WorkspaceFile& file);
    [[nodiscard]] WorkspaceFile toFile() const;

    [[nodiscard]] int count() const { return static_cast<int>(sheets_.size()); }
    [[nodiscard]] const std::shared_ptr<SheetDocument>& sheet(int row) const { return sheets_[row]; }
    /// -1 if there are no sheets.
    [[nodiscard]] int current() const { return current_; }
    void setCurrent(int row);
    /// count() if it is not among the sheets.
    [[nodiscard]] int rowOf(const SheetDocument* sheet) const;

    [[nodiscard]] QUndoStack& undoStack() { return undoStack_; }
    [[nodiscard]] bool isModified() const { return !undoStack_.isClean(); }

    // Undoable.
    void addAfterCurrent(const QJsonObject& sheet);
    void duplicate(int row);
    void remove(int row);
    void move(int from, int to);

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : count(); }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;

signals:
    /// Another sheet is current, or it has moved.
    void currentChanged();
    /// Anything that a file would hold has changed.
    void contentChanged();

private:
    [[nodiscard]] std::shared_ptr<SheetDocument> adopt(const QJsonObject& json);
    void push(const QString& name, std::function<void()> redo, std::function<void()> undo);
    void insertAt(int row, const std::shared_ptr<SheetDocument>& sheet);
    void removeAt(int row);
    void relocate(int from, int to);
    void settleOn(int row);

    std::vector<std::shared_ptr<SheetDocument>> sheets_;
    QJsonObject others_;
    QUndoStack undoStack_;
    int current_ = -1;
};

} // namespace grasp::ui
