/* Opens the operands for editing and hands them to the editor, which shows the notices itself. */
#include "src/edit.h"

#include "src/command.h"
#include "ui/editor.h"

int edit_command(const Options *options)
{
    Problem problem = {0};
    WorkspaceOptions settings = command_workspace_options(options);
    settings.live = settings.editing = true;
    Workspace *workspace = NULL;
    Status status = workspace_open(&settings, &workspace, &problem);
    if (status == STATUS_OK)
        status = editor_run(workspace, &(EditorOptions){options->theme, options->config}, &problem);
    workspace_close(workspace);
    return command_finish(status, &problem);
}
