#include "editors/matrix_model.h"

#include "scene/theme.h"
#include "scene/typeset/strings.h"

#include <grasp/core/limits.h>

namespace grasp::ui {

void MatrixModel::setCells(Cells cells)
{
    if (cells.rows() != cells_.rows() || cells.columns() != cells_.columns()) {
        beginResetModel();
        cells_ = std::move(cells);
        wrong_.reset();
        endResetModel();
        return;
    }
    // A single change is announced as such, as a range would not reach an open editor and a reset would close it.
    std::swap(cells, cells_);
    const auto [before, after] = std::ranges::mismatch(cells.values(), cells_.values());
    if (after != cells_.values().end()) {
        const auto first = static_cast<int>(after - cells_.values().begin());
        const QModelIndex changed = index(first / columnCount({}), first % columnCount({}));
        const bool alone = std::equal(before + 1, cells.values().end(), after + 1);
        emit dataChanged(alone ? changed : index(0, 0), alone ? changed : index(rowCount({}) - 1, columnCount({}) - 1));
    }
}

void MatrixModel::setHeadings(const QStringList& headings)
{
    if (std::exchange(headings_, headings) != headings) {
        emit headerDataChanged(Qt::Horizontal, 0, columnCount({}) - 1);
    }
}

QVariant MatrixModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation == Qt::Horizontal && role == Qt::DisplayRole && section < headings_.size()) {
        return headings_[section];
    }
    return QAbstractTableModel::headerData(section, orientation, role);
}

void MatrixModel::setError(const std::optional<Error>& error)
{
    wrong_ = error ? error->place().cell : std::nullopt;
    complaint_ = error ? asSentence(error->what()) : QString();
    emit dataChanged(index(0, 0), index(rowCount({}) - 1, columnCount({}) - 1), {Qt::BackgroundRole, Qt::ToolTipRole});
}

QVariant MatrixModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid()) {
        return {};
    }
    const Cell cell{static_cast<std::size_t>(index.row()), static_cast<std::size_t>(index.column())};
    const std::string& text = cells_(cell.row, cell.column);
    const bool wrong = wrong_ == cell;
    switch (role) {
    case Qt::DisplayRole: return (wrong ? "✗ " : "") + toQt(std::string_view(text).substr(0, 200));
    case Qt::EditRole: return toQt(text);
    case Qt::TextAlignmentRole: return static_cast<int>(Qt::AlignCenter);
    case Qt::BackgroundRole: return wrong ? Theme::current().badTint : QVariant();
    case Qt::ToolTipRole: return wrong ? "<span>" + complaint_.toHtmlEscaped() + "</span>" : QVariant();
    default: return {};
    }
}

bool MatrixModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    if (!index.isValid() || role != Qt::EditRole) {
        return false;
    }
    Cells changed = cells_;
    changed(index.row(), index.column()) = value.toString().toStdString();
    if (changed != cells_) {
        emit edited(changed);
    }
    return true;
}

Qt::ItemFlags MatrixModel::flags(const QModelIndex& index) const
{
    return QAbstractTableModel::flags(index) | (index.isValid() ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

} // namespace grasp::ui
