#pragma once

#include "sheets/sheet.h"
#include "widgets/matrix_grid.h"

#include <grasp/core/table.h>

#include <QStackedWidget>

namespace grasp::ui {

/// A matrix in a sheet's state, edited in a grid or as text, or brought in from a file, a drop or the clipboard.
class MatrixEditor : public QWidget {
    Q_OBJECT

public:
    /// Reads the matrix as it was when the function was made, on any thread.
    using Reader = std::function<Matrix(const JobControl&)>;

    /// The cells are the member `key`. Text that does not read yet is kept as `key` + "Text".
    MatrixEditor(Sheet& sheet, const QString& key, const QString& name);

    /// The members of the state that decide the matrix.
    [[nodiscard]] QStringList keys() const { return {key_, key_ + "Text"}; }
    [[nodiscard]] std::size_t rows() const { return grid_->cellModel()->cells().rows(); }
    [[nodiscard]] Reader reader() const;
    /// The same, but until the user has given a matrix, `example` stands in the grid.
    [[nodiscard]] Reader readerOr(const Cells& example);
    /// What was skipped or guessed in the last import, while that is still what the grid holds.
    [[nodiscard]] QString notes() const { return cells_ == imported_ ? notes_ : QString(); }

    void replace(const Cells& cells, SheetDocument::Merge merge = SheetDocument::Merge::Never);
    void open(const QString& path);
    /// Opens a file, and overrules the reader's guesses, which reads the last import again.
    [[nodiscard]] MenuButton* makeOpenButton();
    void showError(const std::optional<Error>& error) { grid_->cellModel()->setError(error); }

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    using Source = std::function<std::string()>;

    void bringIn(Source source, bool whole);
    void readTyped(const QString& text);
    void followState();

    Sheet& sheet_;
    QString key_;
    MatrixGrid* grid_;
    ExpressionEditor* text_;
    QPushButton* asText_;
    QStackedWidget* pages_;
    JobRunner* runner_;
    QJsonValue cells_ = QJsonValue::Undefined;
    QJsonValue imported_;
    QString notes_;
    Source lastSource_;
    TableOptions options_;
    bool typing_ = false;
};

/// 1, 2, 5, 10…: a right side to start from.
[[nodiscard]] Cells exampleRightSide(std::size_t rows);

} // namespace grasp::ui
