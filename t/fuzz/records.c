/* FASTA and map files: a record that is replaced reads back, and the others stay as they were. */
#include "core/record/record.h"
#include "t/fuzz/fuzz.h"

/* Longer maps only slow the search. */
enum { UNITS_TRIED = 5000 };

static bool same_pane(const RecordFile *a, const RecordFile *b, size_t index, PaneSpelling spelling)
{
    const RecordFile *const files[] = {a, b};
    char *texts[2];
    size_t lengths[2];
    for (size_t which = 0; which < 2; which++)
        PROMISE(record_file_pane(files[which], index, spelling, &texts[which], &lengths[which],
                                 NULL) == STATUS_OK);
    const bool same =
        bytes_compare((Bytes){texts[0], lengths[0]}, (Bytes){texts[1], lengths[1]}) == 0;
    free(texts[0]);
    free(texts[1]);
    return same;
}

static void replace_first(const RecordFile *file, PaneSpelling spelling, const Loaded *typed)
{
    RecordFile *changed;
    Problem problem = {0};
    if (!fuzz_accepted(
            record_file_replace(file, 0, spelling, typed->text, typed->length, &changed, &problem),
            &problem))
        return;
    Bytes text;
    text.bytes = record_file_text(changed, &text.length);
    PROMISE(is_buffer_form(text));
    PROMISE(record_file_count(changed) == record_file_count(file));
    RecordFile *reread;
    PROMISE(record_file_parse("saved", text.bytes, text.length, record_file_kind(file), &reread,
                              NULL) == STATUS_OK);
    /* A sequence is saved as it was typed, with any number of headers. */
    PROMISE(record_file_kind(file) != RECORDS_MAPS ||
            record_file_count(reread) == record_file_count(file));
    record_file_free(reread);
    for (size_t index = 1; index < record_file_count(file); index++)
        PROMISE(record_file_length(file, index) > UNITS_TRIED ||
                same_pane(file, changed, index, spelling));
    record_file_free(changed);
}

static void try_kind(RecordKind kind, const Loaded *text, const Loaded *typed)
{
    RecordFile *file;
    Problem problem = {0};
    if (!fuzz_accepted(record_file_parse("input", text->text, text->length, kind, &file, &problem),
                       &problem))
        return;
    const PaneSpelling spelling =
        kind == RECORDS_MAPS ? record_files_settle(&file, 1, NULL, 0) : PANE_LETTERS;
    if (record_file_length(file, 0) <= UNITS_TRIED) {
        Loaded pane = {0};
        PROMISE(record_file_pane(file, 0, spelling, &pane.text, &pane.length, NULL) == STATUS_OK);
        PROMISE(is_buffer_form((Bytes){pane.text, pane.length}));
        loaded_free(&pane);
        replace_first(file, spelling, typed);
    }
    record_file_free(file);
}

/* The input is a file, then `|`, then what is typed in place of its first record. */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const uint8_t *bar = memchr(data, '|', size);
    const size_t length = bar ? (size_t)(bar - data) : size;
    Loaded text = fuzz_text(data, length);
    Loaded typed = fuzz_text(bar ? bar + 1 : data, bar ? size - length - 1 : 0);
    content_detect(text.text, text.length);
    try_kind(RECORDS_SEQUENCES, &text, &typed);
    try_kind(RECORDS_MAPS, &text, &typed);
    loaded_free(&text);
    loaded_free(&typed);
    return 0;
}
