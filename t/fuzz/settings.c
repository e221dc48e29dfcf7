/* The editor's settings and key bindings: whatever is accepted binds each key to an action. */
#include "ui/settings.h"
#include "t/fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Loaded text = fuzz_text(data, size);
    Settings settings = {0};
    Problem problem = {0};
    PROMISE(keymap_bind_defaults(&settings.keymap, &problem) == STATUS_OK);
    fuzz_accepted(settings_parse(&settings, "input", text.text, text.length, &problem), &problem);
    for (size_t index = 0; index < settings.keymap.count; index++) {
        const Binding *binding = &settings.keymap.items[index];
        PROMISE(keymap_find(&settings.keymap, binding->view, binding->key));
    }
    free(settings.keymap.items);
    loaded_free(&text);
    return 0;
}
