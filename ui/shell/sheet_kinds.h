#pragma once

#include "sheets/sheet.h"

namespace grasp::ui {

/// The one list of the kinds of sheet.
[[nodiscard]] const std::vector<SheetKind>& sheetKinds();
/// Null for a kind that this version does not know.
[[nodiscard]] const SheetKind* kindNamed(const QString& key);

/// Not started yet. A document of an unknown kind gets a sheet that says so, and leaves it as it is.
[[nodiscard]] Sheet* sheetFor(const std::shared_ptr<SheetDocument>& document);

/// Runs the event loop until the sheet has its results. False if the time ran out or `giveUp` said so.
bool waitForResults(const Sheet& sheet, int milliseconds, const std::function<bool()>& giveUp = {});

} // namespace grasp::ui
