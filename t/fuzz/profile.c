/* The reader of profiles: each one that it accepts has sound costs. */
#include "t/fuzz/costs.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Loaded text = fuzz_text(data, size);
    ProfileSet *set = profile_set_create();
    Problem problem = {0};
    const bool parsed =
        fuzz_accepted(profile_set_parse(set, "input", text.text, text.length, &problem), &problem);
    for (size_t index = 0; parsed && index < profile_set_count(set); index++) {
        const ProfileSummary summary = profile_set_summary(set, index);
        const Overrides overrides = {.ignore_case = size % 2};
        Profile *profile = NULL;
        if (summary.file &&
            fuzz_accepted(profile_resolve(set, summary.name, &overrides, &profile, &problem),
                          &problem))
            fuzz_check_profile(profile);
        profile_free(profile);
    }
    profile_set_free(set);
    loaded_free(&text);
    return 0;
}
