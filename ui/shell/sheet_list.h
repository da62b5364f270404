#pragma once

#include "workspace/workspace.h"

#include <QListView>

namespace grasp::ui {

/// The sidebar's list: choose, rename in place, and reorder by dragging.
class SheetList : public QListView {
    Q_OBJECT

public:
    explicit SheetList(Workspace& workspace);

    void renameCurrent() { edit(currentIndex()); }

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    Workspace& workspace_;
    /// The row being dragged, and where it would go.
    int dragged_ = -1;
    int target_ = -1;
};

} // namespace grasp::ui
