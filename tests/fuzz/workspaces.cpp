#include "targets.h"
#include "workspace/workspace_file.h"

void grasp::fuzz::workspaces(std::string_view bytes)
{
    const auto file = ui::WorkspaceFile::read(QByteArray::fromStdString(std::string(bytes)));

    verify("every sheet is kept",
           [&] { return ui::WorkspaceFile::read(file.toBytes()).sheets.size() == file.sheets.size(); });
}
