#include "targets.h"
#include "workspace/workspace.h"

void grasp::fuzz::workspaces(std::string_view bytes)
{
    const auto file = ui::WorkspaceFile::read(QByteArray::fromStdString(std::string(bytes)));
    ui::Workspace workspace;
    workspace.load(file);
    verify("every sheet is kept",
           [&] { return ui::WorkspaceFile::read(workspace.toFile().toBytes()).sheets.size() == file.sheets.size(); });
}
