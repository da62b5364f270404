#pragma once

namespace grasp::ui {

class MainWindow;

/// A box in which a few letters find any command of the menus, or any panel of the current sheet.
void showCommandSearch(MainWindow& window);

} // namespace grasp::ui
