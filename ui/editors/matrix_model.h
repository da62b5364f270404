#pragma once

#include "workspace/matrix_input.h"

#include <grasp/core/error.h>

#include <QAbstractTableModel>

namespace grasp::ui {

/// The texts of a matrix's cells. It never changes them itself: an edit is announced, and comes back by setCells().
class MatrixModel : public QAbstractTableModel {
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    [[nodiscard]] const Cells& cells() const { return cells_; }
    void setCells(Cells cells);
    [[nodiscard]] bool hasHeadings() const { return !headings_.isEmpty(); }
    void setHeadings(const QStringList& headings);
    /// Marks the error's cell, if it names one.
    void setError(const std::optional<Error>& error);

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(cells_.rows());
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(cells_.columns());
    }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;

signals:
    void edited(const grasp::ui::Cells& cells);

private:
    Cells cells_{1, 1};
    QStringList headings_;
    std::optional<Cell> wrong_;
    QString complaint_;
};

} // namespace grasp::ui
