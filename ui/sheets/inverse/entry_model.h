#pragma once

#include "jobs/job_runner.h"

#include <grasp/linalg/matrix.h>

#include <QAbstractTableModel>
#include <QSet>
#include <QTimer>

namespace grasp::ui {

/// The entries of a large matrix as text. Those that come into view are worked out on a worker thread.
class EntryModel : public QAbstractTableModel {
    Q_OBJECT

public:
    explicit EntryModel(QObject* parent);

    void setMatrix(const Matrix& matrix, bool decimals);

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(matrix_.rows());
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(matrix_.columns());
    }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;

private:
    void fetchWanted();

    Matrix matrix_;
    bool decimals_ = false;
    QHash<int, QString> known_;
    mutable QSet<int> wanted_;
    JobRunner* runner_;
    QTimer* timer_;
};

} // namespace grasp::ui
