/* Reads the sections `[editor]` and `[keys]`. */
#include "ui/settings.h"

#include <limits.h>
#include <stdio.h>

#include "core/cost/ini_lines.h"

typedef struct {
    Settings *settings;
    bool in_keys;
} Reading;

Status settings_choose_theme(Settings *settings, Field name, Problem *problem)
{
    char text[FIELD_SHOWN_MAX + 1];
    snprintf(text, sizeof text, "%.*s", FIELD_SHOWN(name));
    if (theme_parse(text, &settings->theme))
        return STATUS_OK;
    return problem_set(
        problem, STATUS_INVALID,
        "unknown theme '%s'; there are auto, dark, light, colour-blind, basic and mono", text);
}

static Status read_line(void *context, const IniLine *line, Problem *problem)
{
    Reading *reading = context;
    Settings *settings = reading->settings;
    if (line->is_heading) {
        reading->in_keys = field_is(line->key, "keys");
        if (reading->in_keys || field_is(line->key, "editor"))
            return STATUS_OK;
        return problem_set(problem, STATUS_INVALID,
                           "unknown section '%.*s'; there are [editor] and [keys]",
                           FIELD_SHOWN(line->key));
    }
    if (reading->in_keys)
        return keymap_rebind(&settings->keymap, line->key, line->value, problem);
    if (field_is(line->key, "theme"))
        return settings_choose_theme(settings, line->value, problem);
    if (!field_is(line->key, "fold"))
        return problem_set(problem, STATUS_INVALID,
                           "unknown setting '%.*s'; there are theme and fold",
                           FIELD_SHOWN(line->key));
    settings->folding = field_is(line->value, "yes");
    if (settings->folding || field_is(line->value, "no"))
        return STATUS_OK;
    return problem_set(problem, STATUS_INVALID, "fold is yes or no, not '%.*s'",
                       FIELD_SHOWN(line->value));
}

Status settings_parse(Settings *settings, const char *file, const char *text, size_t length,
                      Problem *problem)
{
    return ini_lines_read(file, text, length, read_line, &(Reading){settings, false}, problem);
}

Status settings_load(Settings *settings, Problem *problem)
{
    char path[PATH_MAX];
    Status status = keymap_bind_defaults(&settings->keymap, problem);
    if (status != STATUS_OK || !config_path("editor.ini", path, sizeof path) ||
        file_is_missing(path))
        return status;
    Loaded loaded = {0};
    status = load_file(path, NULL, &loaded, problem);
    if (status == STATUS_OK)
        status = settings_parse(settings, path, loaded.text, loaded.length, problem);
    loaded_free(&loaded);
    return status;
}
