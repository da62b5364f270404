#pragma once

#include "jobs/job_runner.h"
#include "workspace/workspace_file.h"

#include <QListWidget>

namespace grasp::ui {

/// All sheets at a glance, to go to one by the arrows and Enter, or by a click.
class Overview : public QListWidget {
    Q_OBJECT

public:
    explicit Overview(QWidget* parent);

    /// Covers its parent, and takes the focus.
    void open(const WorkspaceFile& file);

signals:
    /// The current one if the user has only closed it.
    void chosen(int row);

protected:
    void hideEvent(QHideEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// The pictures arrive one by one.
    void drawPictures(const WorkspaceFile& file);

    JobRunner* painter_;
    int current_ = 0;
};

} // namespace grasp::ui
