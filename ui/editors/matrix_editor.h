#pragma once

#include "editors/dropped_input.h"
#include "editors/matrix_grid.h"
#include "jobs/job_runner.h"
#include "views/controls/controls.h"

#include <grasp/core/table.h>

class QStackedWidget;

namespace grasp::ui {

class ExpressionEditor;

/// Edits a matrix in a grid or as text, or brings one in from a file, a drop or the clipboard. It never changes its own
/// input: an edit is announced, and comes back by setInput().
class MatrixEditor : public QWidget {
    Q_OBJECT

public:
    struct Edit {
        MatrixInput input;
        /// One keystroke among many.
        bool typing = false;
        /// What was skipped or guessed on the way in.
        QString notes{};
    };

    explicit MatrixEditor(const QString& name);

    void setInput(const MatrixInput& input, bool asText);
    /// Stands in the grid until the user has given a matrix.
    void setExample(MatrixInput example);
    /// For a list of points, which cannot take more.
    void fixColumns() { addColumn_->hide(); }
    void replace(Cells cells);
    void open(const QString& path);
    /// Opens a file, and overrules the reader's guesses, which reads the last import again.
    [[nodiscard]] MenuButton* makeOpenButton();
    void showError(const std::optional<Error>& error) { grid_->cellModel()->setError(error); }

signals:
    void edited(const grasp::ui::MatrixEditor::Edit& edit);
    void textChosen(bool asText);
    void failed(const grasp::Error& error);

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void bringIn(InputSource source, bool whole);
    void readTyped(const QString& text);
    void refresh();

    MatrixGrid* grid_;
    ExpressionEditor* text_;
    QPushButton* addColumn_;
    QPushButton* asText_;
    QStackedWidget* pages_;
    JobRunner* runner_;

    MatrixInput input_;
    MatrixInput example_;
    /// What the grid and the text show.
    MatrixInput shown_;
    InputSource lastSource_;
    TableOptions options_;
    bool typing_ = false;
};

} // namespace grasp::ui
