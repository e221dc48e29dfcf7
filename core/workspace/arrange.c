/*
 * Every change of document, record or profile goes this one way: work out what each pane would
 * hold, reload the comparison, and only then let go of what was there.
 *
 * A pane that is not itself replaced may still have to be read anew, when the profile turns its
 * file into records or a new map changes the spelling of both. That is refused over unsaved edits.
 */
#include "core/workspace/state.h"

#include <stdlib.h>

/* What one pane would hold. */
typedef struct {
    const Document *document;
    bool replaced;    /* its text is dropped on purpose */
    bool from_typing; /* its records are read from the pane's text, not from the file's */
    RecordFile *records;
    size_t record;
    Text text;
    bool loads; /* `text` goes to the comparison */
} Draft;

typedef struct {
    const Profile *profile;
    PaneSpelling spelling;
    Draft drafts[SIDES];
} Plan;

static bool holds_kind(const Pane *pane, RecordKind kind)
{
    return pane->records && record_file_kind(pane->records) == kind;
}

/* Whether the pane's text is to be read as records now, and of which kind. */
static bool needs_records(const Workspace *workspace, const Arrangement *wanted, const Plan *plan,
                          Side side, RecordKind *kind)
{
    const Pane *pane = &workspace->panes[side];
    if (unit_is_repeat(plan->profile->unit)) {
        *kind = RECORDS_MAPS;
        /* The spelling is settled from both maps. */
        return wanted->documents[SIDE_OLD] || wanted->documents[SIDE_NEW] ||
               !holds_kind(&workspace->panes[SIDE_OLD], *kind) ||
               !holds_kind(&workspace->panes[SIDE_NEW], *kind);
    }
    *kind = RECORDS_SEQUENCES;
    return plan->profile->unit == UNIT_RESIDUE &&
           (wanted->documents[side] || !holds_kind(pane, *kind));
}

static Status parse_records(const Workspace *workspace, Side side, RecordKind kind, Draft *draft,
                            Problem *problem)
{
    draft->from_typing = !draft->replaced && !workspace->panes[side].records;
    const Text *source =
        draft->from_typing ? comparison_text(workspace->comparison, side) : &draft->document->text;
    char *flat = text_extract(source, (Range){0, text_length(source)});
    if (!flat)
        return STATUS_NO_MEMORY;
    const Status status = record_file_parse(draft->document->name, flat, text_length(source), kind,
                                            &draft->records, problem);
    free(flat);
    return status;
}

static Status choose_record(const Workspace *workspace, const Arrangement *wanted, Side side,
                            Draft *draft, Problem *problem)
{
    const char *name = wanted->record_names[side];
    if (name && !draft->records)
        return problem_set(problem, STATUS_INVALID,
                           "%s: has no records: --records needs sequences or maps",
                           draft->document->name);
    if (name)
        return record_file_find(draft->records, name, &draft->record, problem);
    if (wanted->record_numbers[side])
        draft->record = wanted->record_numbers[side] - 1;
    else if (!wanted->documents[side])
        draft->record = workspace->panes[side].record;
    if (draft->records && draft->record >= record_file_count(draft->records))
        draft->record = 0;
    return STATUS_OK;
}

static Status read_record(const RecordFile *records, PaneSpelling spelling, Draft *draft,
                          Problem *problem)
{
    char *flat;
    size_t length;
    const Status status =
        record_file_pane(records, draft->record, spelling, &flat, &length, problem);
    if (status != STATUS_OK)
        return status;
    const bool fine = text_append(&draft->text, flat, length);
    free(flat);
    return fine ? STATUS_OK : STATUS_NO_MEMORY;
}

static Status settle_text(const Workspace *workspace, Side side, Plan *plan, Problem *problem)
{
    const Pane *pane = &workspace->panes[side];
    Draft *draft = &plan->drafts[side];
    draft->loads = draft->replaced;
    const bool other_record = draft->replaced && draft->document == &pane->document;
    if (!draft->records && !other_record) {
        text_assign(&draft->text, &draft->document->text);
        return STATUS_OK;
    }
    const Status status = read_record(draft->records ? draft->records : pane->records,
                                      plan->spelling, draft, problem);
    if (status != STATUS_OK || draft->replaced)
        return status;
    const Text *now = comparison_text(workspace->comparison, side);
    draft->loads = !text_equal(&draft->text, draft->from_typing ? now : &pane->base);
    /* Typing with no file behind it is all in the records, so nothing of it would be lost. */
    const bool at_risk =
        comparison_modified(workspace->comparison, side) &&
        (pane->document.path || !draft->from_typing || record_file_count(draft->records) > 1);
    if (draft->loads && at_risk)
        return problem_set(problem, STATUS_INVALID,
                           "%s: save it first, since it would have to be read anew",
                           pane->document.name);
    return STATUS_OK;
}

static Status make_plan(const Workspace *workspace, const Arrangement *wanted, Plan *plan,
                        Problem *problem)
{
    Status status = STATUS_OK;
    RecordKind kind = RECORDS_SEQUENCES;
    for (Side side = SIDE_OLD; status == STATUS_OK && side <= SIDE_NEW; side++) {
        Draft *draft = &plan->drafts[side];
        draft->document =
            wanted->documents[side] ? wanted->documents[side] : &workspace->panes[side].document;
        draft->replaced = wanted->documents[side] || wanted->record_numbers[side];
        if (needs_records(workspace, wanted, plan, side, &kind))
            status = parse_records(workspace, side, kind, draft, problem);
        if (status == STATUS_OK)
            status = choose_record(workspace, wanted, side, draft, problem);
    }
    RecordFile *const files[] = {plan->drafts[SIDE_OLD].records, plan->drafts[SIDE_NEW].records};
    if (status == STATUS_OK && kind == RECORDS_MAPS && files[SIDE_OLD]) {
        if (workspace->options.editing)
            record_pair_prefer_spaces(files[SIDE_OLD], files[SIDE_NEW]);
        plan->spelling = record_files_settle(
            files, SIDES, (const char *const *)plan->profile->names, plan->profile->costs->named);
    }
    for (Side side = SIDE_OLD; status == STATUS_OK && side <= SIDE_NEW; side++)
        status = settle_text(workspace, side, plan, problem);
    return status;
}

static ComparisonOptions settings_for(Workspace *workspace, const Plan *plan)
{
    const Profile *profile = plan->profile;
    const WorkspaceOptions *options = &workspace->options;
    const bool letters = unit_is_repeat(profile->unit) && plan->spelling == PANE_LETTERS;
    const UnitRules rules = {letters ? UNIT_REPEAT_LETTER : profile->unit, profile->ignore_case,
                             (const char *const *)profile->names, profile->costs->named};
    ComparisonOptions settings = comparison_options(&rules, profile->costs);
    settings.threshold = options->threshold;
    settings.aligner.engine = options->engine;
    settings.aligner.live = options->live;
    settings.aligner.setup.gamma = options->gamma;
    settings.aligner.setup.memory_budget = options->memory_budget;
    settings.aligner.wake = workspace_wake;
    settings.aligner.wake_context = workspace;
    return settings;
}

static Status load_comparison(Workspace *workspace, const Plan *plan, Problem *problem)
{
    const ComparisonOptions settings = settings_for(workspace, plan);
    const Text *texts[SIDES];
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        texts[side] = plan->drafts[side].loads ? &plan->drafts[side].text : NULL;
    if (!workspace->comparison)
        return comparison_create(&settings, texts[SIDE_OLD], texts[SIDE_NEW],
                                 &workspace->comparison, problem);
    /* Under the same settings, a side that stays need not be cut again. */
    const bool same = plan->profile == workspace->profile && plan->spelling == workspace->spelling;
    return comparison_reload(workspace->comparison, same ? NULL : &settings, texts[SIDE_OLD],
                             texts[SIDE_NEW], problem);
}

static void commit_pane(Workspace *workspace, Side side, Document *document, Draft *draft,
                        bool was_modified)
{
    Pane *pane = &workspace->panes[side];
    if (document) {
        document_release(&pane->document);
        pane->document = *document;
        *document = document_none();
        journals_clear(&pane->offers);
        pane->searched = false;
    }
    if (document || draft->records) {
        record_file_free(pane->records);
        pane->records = draft->records;
        draft->records = NULL;
    }
    pane->record = draft->record;
    if (!draft->loads)
        return;
    if (was_modified && !draft->replaced) {
        comparison_set_modified(workspace->comparison, side, true);
        return;
    }
    pane->overtaken = false;
    text_assign(&pane->base, &draft->text);
    workspace_restart_journal(workspace, side);
}

Status workspace_arrange(Workspace *workspace, const Arrangement *wanted, Problem *problem)
{
    Plan plan = {.profile = wanted->profile ? wanted->profile : workspace->profile,
                 .spelling = workspace->spelling};
    bool modified[SIDES];
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        plan.drafts[side].text = text_empty();
        modified[side] = workspace->comparison && comparison_modified(workspace->comparison, side);
    }
    Status status = make_plan(workspace, wanted, &plan, problem);
    if (status == STATUS_OK)
        status = load_comparison(workspace, &plan, problem);
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        if (status == STATUS_OK)
            commit_pane(workspace, side, wanted->documents[side], &plan.drafts[side],
                        modified[side]);
        record_file_free(plan.drafts[side].records);
        text_release(&plan.drafts[side].text);
    }
    if (status != STATUS_OK)
        return status;
    workspace->spelling = plan.spelling;
    if (wanted->profile) {
        profile_free(workspace->profile);
        workspace->profile = wanted->profile;
    }
    return STATUS_OK;
}
