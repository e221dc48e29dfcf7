/* The records of a pane's file. */
#include "core/workspace/state.h"

const RecordFile *workspace_records(const Workspace *workspace, Side side)
{
    return workspace->panes[side].records;
}

PaneSpelling workspace_spelling(const Workspace *workspace)
{
    return workspace->spelling;
}

size_t workspace_record_count(const Workspace *workspace, Side side)
{
    const RecordFile *records = workspace->panes[side].records;
    return records ? record_file_count(records) : 0;
}

size_t workspace_record_index(const Workspace *workspace, Side side)
{
    return workspace->panes[side].record;
}

Status workspace_choose_record(Workspace *workspace, Side side, size_t index, Problem *problem)
{
    if (index >= workspace_record_count(workspace, side))
        return problem_set(problem, STATUS_INVALID, "%s: has no record %zu",
                           workspace->panes[side].document.name, index + 1);
    Arrangement wanted = {0};
    wanted.record_numbers[side] = index + 1;
    return workspace_arrange(workspace, &wanted, problem);
}
