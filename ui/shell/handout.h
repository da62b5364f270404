#pragma once

#include "workspace/workspace_file.h"

#include <functional>

class QPagedPaintDevice;

namespace grasp::ui {

/// Hears which sheet is being worked on, from 0. False stops the work.
using HandoutProgress = std::function<bool(int sheet)>;

/// Each sheet's title, note, input, result and steps, computed afresh. Both PDF and printing go through here.
/// False if it was stopped.
bool paintHandout(const WorkspaceFile& file, QPagedPaintDevice& device, const HandoutProgress& progress = {});

/// A4. Failure to write throws an Error.
bool saveHandout(const WorkspaceFile& file, const QString& title, const QString& path,
                 const HandoutProgress& progress = {});

/// One sheet's main drawing, as SVG, PDF or PNG. A sheet without a result throws an Error.
void saveMainPicture(const QJsonObject& sheet, const QString& path);

} // namespace grasp::ui
