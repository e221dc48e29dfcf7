/* Finding, generating and opening pairs of revisions. */
#include "t/bench/revisions.h"

#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "core/file/load.h"
#include "t/support/random.h"
#include "t/support/tap.h"

static off_t size_of(const Revision *revision)
{
    struct stat facts;
    return stat(revision->path[SIDE_NEW], &facts) == 0 ? facts.st_size : -1;
}

static int by_size(const void *left, const void *right)
{
    const off_t a = size_of(left);
    const off_t b = size_of(right);
    return (a > b) - (a < b);
}

static size_t find_in(const char *folder, const char *inner, Revision *revisions)
{
    char pattern[PATH_MAX];
    snprintf(pattern, sizeof pattern, "%s%s/*.old*", folder, inner);
    glob_t found;
    size_t count = 0;
    if (glob(pattern, 0, NULL, &found) != 0)
        return 0;
    for (size_t i = 0; i < found.gl_pathc && count < REVISIONS_MAX; i++) {
        Revision *const revision = &revisions[count];
        const char *const path = found.gl_pathv[i];
        const char *const name = strrchr(path, '/') + 1;
        const char *const mark = strstr(name, ".old");
        snprintf(revision->name, sizeof revision->name, "%.*s", (int)(mark - name), name);
        snprintf(revision->path[SIDE_OLD], PATH_MAX, "%s", path);
        snprintf(revision->path[SIDE_NEW], PATH_MAX, "%.*s.new%s", (int)(mark - path), path,
                 mark + strlen(".old"));
        count += size_of(revision) >= 0;
    }
    globfree(&found);
    qsort(revisions, count, sizeof *revisions, by_size);
    return count;
}

size_t revisions_find(const char *folder, Revision *revisions)
{
    const size_t count = folder ? find_in(folder, "/revisions", revisions) : 0;
    return count > 0 || !folder ? count : find_in(folder, "", revisions);
}

/* One of some thousand words, the short ones far more often, and the space after it. */
static size_t make_word(Random *random, char *word)
{
    const size_t rank = random_below(random, (size_t)2 << random_below(random, 14));
    Random spelling = {rank};
    const size_t length = 2 + random_below(&spelling, rank < 64 ? 3 : 8);
    for (size_t i = 0; i < length; i++)
        word[i] = "eeettaaooiinnsshrdlcumwfgypbvk"[random_below(&spelling, 30)];
    word[length] = random_below(random, 60) ? ' ' : '\n';
    return length + 1;
}

Revision revision_generate(const char *folder, const char *name, size_t bytes, size_t change_every)
{
    Revision revision;
    FILE *files[SIDES];
    snprintf(revision.name, sizeof revision.name, "%s", name);
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        snprintf(revision.path[side], PATH_MAX, "%s/%s.%d", folder, name, (int)side);
        files[side] = fopen(revision.path[side], "w");
        MUST(files[side]);
    }
    Random random = {bytes};
    for (size_t written = 0; written < bytes;) {
        char word[16];
        const size_t length = make_word(&random, word);
        fwrite(word, 1, length, files[SIDE_OLD]);
        const bool changes = random_below(&random, change_every) < length;
        const size_t dice = changes ? random_below(&random, 3) : SIZE_MAX;
        if (dice == 0)
            fputc(',', files[SIDE_NEW]);
        word[0] = (char)(dice == 1 ? 'X' : word[0]);
        fwrite(word + (dice == 2), 1, length - (dice == 2), files[SIDE_NEW]);
        written += length;
    }
    MUST(fclose(files[SIDE_OLD]) == 0 && fclose(files[SIDE_NEW]) == 0);
    return revision;
}

Comparison *revision_open(const Revision *revision, const Profile *profile, bool live)
{
    Text texts[SIDES] = {text_empty(), text_empty()};
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        Loaded loaded;
        MUST(load_file(revision->path[side], NULL, &loaded, NULL) == STATUS_OK);
        MUST(text_append(&texts[side], loaded.text, loaded.length));
        loaded_free(&loaded);
    }
    const UnitRules rules = {profile->unit, profile->ignore_case,
                             (const char *const *)profile->names, profile->costs->named};
    ComparisonOptions options = comparison_options(&rules, profile->costs);
    options.aligner.live = live;
    Comparison *comparison = NULL;
    MUST(comparison_create(&options, &texts[SIDE_OLD], &texts[SIDE_NEW], &comparison, NULL) ==
         STATUS_OK);
    text_release(&texts[SIDE_OLD]);
    text_release(&texts[SIDE_NEW]);
    return comparison;
}
