#pragma once

#include <QWidget>

namespace grasp::ui {

// Each opens a window beside the work.
void showSyntaxHelp(QWidget* parent);
/// Lists the window's own actions, so that it cannot go out of date.
void showShortcutHelp(QWidget* window);
void showAbout(QWidget* parent);

} // namespace grasp::ui
