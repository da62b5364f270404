#include "sheets/inverse/entry_model.h"

#include "typeset/strings.h"

#include <grasp/expression/writing.h>

#include <QRegularExpression>

namespace grasp::ui {

EntryModel::EntryModel(QObject* parent)
    : QAbstractTableModel(parent), runner_(new JobRunner(this)), timer_(new QTimer(this))
{
    timer_->setSingleShot(true);
    connect(timer_, &QTimer::timeout, this, &EntryModel::fetchWanted);
}

void EntryModel::setMatrix(const Matrix& matrix, bool decimals)
{
    beginResetModel();
    runner_->drop();
    matrix_ = matrix;
    decimals_ = decimals;
    known_.clear();
    // The first screenful is asked for at once, before anything is painted.
    constexpr int firstLines = 10;
    wanted_.clear();
    for (int k = 0; k < firstLines * firstLines; ++k) {
        if (k / firstLines < rowCount({}) && k % firstLines < columnCount({})) {
            wanted_ += k / firstLines * columnCount({}) + k % firstLines;
        }
    }
    endResetModel();
    fetchWanted();
}

QVariant EntryModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid() || (role != Qt::DisplayRole && role != Qt::ToolTipRole)) {
        return {};
    }
    const int position = index.row() * columnCount({}) + index.column();
    if (!known_.contains(position)) {
        wanted_ += position;
        timer_->start(0);
    }
    QString text = known_.value(position, "…");
    return role == Qt::DisplayRole ? text.left(80) : text.replace(QRegularExpression("(.{70})"), "\\1\n");
}

void EntryModel::fetchWanted()
{
    if (runner_->isBusy() || wanted_.isEmpty()) {
        return;
    }
    runner_->run(
        [matrix = matrix_, decimals = decimals_, wanted = std::exchange(wanted_, {})](const JobControl& control) {
            constexpr std::size_t longestKept = 1400;
            QHash<int, QString> found;
            for (const std::size_t k : wanted) {
                control.poll();
                const std::size_t row = k / matrix.columns();
                const std::string text = toInfix(decimals ? matrix.roundedEntry(row, k % matrix.columns(), 6)
                                                          : matrix.entry(row, k % matrix.columns()));
                found[static_cast<int>(k)] = toQt(text.substr(0, longestKept)) + (text.size() > longestKept ? "…" : "");
            }
            return found;
        },
        [this](const QHash<int, QString>& found) {
            known_.insert(found);
            wanted_.removeIf([this](int position) { return known_.contains(position); });
            emit dataChanged(index(0, 0), index(rowCount({}) - 1, columnCount({}) - 1));
            fetchWanted();
        });
}

} // namespace grasp::ui
