#include "workspace/workspace.h"

namespace grasp::ui {

namespace {

class ReversibleStep : public QUndoCommand {
public:
    ReversibleStep(const QString& name, std::function<void()> redo, std::function<void()> undo)
        : QUndoCommand(name), redo_(std::move(redo)), undo_(std::move(undo))
    {
    }

    void redo() override { redo_(); }
    void undo() override { undo_(); }

private:
    std::function<void()> redo_;
    std::function<void()> undo_;
};

} // namespace

Workspace::Workspace(QObject* parent) : QAbstractListModel(parent) {}

std::shared_ptr<SheetDocument> Workspace::adopt(const QJsonObject& json)
{
    auto sheet = std::make_shared<SheetDocument>(json, &undoStack_);
    connect(sheet.get(), &SheetDocument::changed, this, [this, changed = sheet.get()] {
        if (const int row = rowOf(changed); row < count()) {
            emit dataChanged(index(row), index(row));
            emit contentChanged();
        }
    });
    connect(sheet.get(), &SheetDocument::revisited, this,
            [this, revisited = sheet.get()] { setCurrent(rowOf(revisited)); });
    return sheet;
}

int Workspace::rowOf(const SheetDocument* sheet) const
{
    return static_cast<int>(std::ranges::find_if(sheets_, [=](const auto& each) { return each.get() == sheet; }) -
                            sheets_.begin());
}

void Workspace::load(const WorkspaceFile& file)
{
    beginResetModel();
    undoStack_.clear();
    sheets_.clear();
    current_ = -1;
    for (const auto& sheet : file.sheets) {
        sheets_.push_back(adopt(sheet.toObject()));
    }
    others_ = file.others;
    endResetModel();
    settleOn(file.current);
}

WorkspaceFile Workspace::toFile() const
{
    WorkspaceFile file{{}, std::max(current_, 0), others_};
    for (const auto& sheet : sheets_) {
        file.sheets.push_back(sheet->toJson());
    }
    return file;
}

void Workspace::setCurrent(int row)
{
    if (row != current_ && row >= 0 && row < count()) {
        settleOn(row);
    }
}

void Workspace::settleOn(int row)
{
    current_ = std::min(std::max(row, 0), count() - 1);
    emit currentChanged();
    emit contentChanged();
}

void Workspace::push(const QString& name, std::function<void()> redo, std::function<void()> undo)
{
    undoStack_.push(new ReversibleStep(name, std::move(redo), std::move(undo)));
}

void Workspace::addAfterCurrent(const QJsonObject& sheet)
{
    const int row = current_ + 1;
    push(
        tr("Add Sheet"), [this, row, added = adopt(sheet)] { insertAt(row, added); },
        [this, row] {
            removeAt(row);
            setCurrent(row - 1);
        });
}

void Workspace::duplicate(int row)
{
    QJsonObject copy = sheets_[row]->toJson();
    copy["title"] = tr("%1 (copy)").arg(sheets_[row]->title());
    setCurrent(row);
    addAfterCurrent(copy);
}

void Workspace::remove(int row)
{
    push(
        tr("Delete Sheet"), [this, row] { removeAt(row); },
        [this, row, removed = sheets_[row]] { insertAt(row, removed); });
}

void Workspace::move(int from, int to)
{
    if (from != to && to >= 0 && to < count()) {
        push(tr("Move Sheet"), [this, from, to] { relocate(from, to); }, [this, from, to] { relocate(to, from); });
    }
}

void Workspace::insertAt(int row, const std::shared_ptr<SheetDocument>& sheet)
{
    beginInsertRows({}, row, row);
    sheets_.insert(sheets_.begin() + row, sheet);
    endInsertRows();
    settleOn(row);
}

void Workspace::removeAt(int row)
{
    beginRemoveRows({}, row, row);
    sheets_.erase(sheets_.begin() + row);
    current_ = -1;
    endRemoveRows();
    settleOn(row);
}

void Workspace::relocate(int from, int to)
{
    beginMoveRows({}, from, from, {}, to > from ? to + 1 : to);
    auto moved = std::move(sheets_[from]);
    sheets_.erase(sheets_.begin() + from);
    sheets_.insert(sheets_.begin() + to, std::move(moved));
    endMoveRows();
    settleOn(to);
}

QVariant Workspace::data(const QModelIndex& index, int role) const
{
    if (!index.isValid()) {
        return {};
    }
    if (role == Qt::DisplayRole || role == Qt::EditRole) {
        return sheets_[index.row()]->title();
    }
    if (role == Qt::ToolTipRole) {
        return "<span>" + sheets_[index.row()]->title().toHtmlEscaped() + "</span>";
    }
    return role == kindRole ? sheets_[index.row()]->kind() : QVariant();
}

bool Workspace::setData(const QModelIndex& index, const QVariant& value, int role)
{
    const QString title = value.toString().trimmed();
    if (!index.isValid() || role != Qt::EditRole || title.isEmpty()) {
        return false;
    }
    sheets_[index.row()]->setTitle(title);
    return true;
}

Qt::ItemFlags Workspace::flags(const QModelIndex& index) const
{
    return QAbstractListModel::flags(index) | (index.isValid() ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

} // namespace grasp::ui
