/* The monge engine in the shared trial: each kernel and gamma, with and without a threshold. */
#include <stdio.h>

#include "core/align/monge/monge.h"
#include "core/base/array.h"
#include "t/support/tap.h"
#include "t/support/trial.h"

typedef struct {
    double gamma;
    size_t grain;
    size_t threshold;
    size_t length;
    CpuLevel cpu;
} Variant;

static void adjust(EngineSetup *setup, const void *context)
{
    const Variant *const variant = context;
    setup->gamma = variant->gamma;
    setup->grain = variant->grain;
    setup->cpu = variant->cpu;
}

static void try_variant(Variant variant, uint64_t seed)
{
    char label[96];
    (void)snprintf(label, sizeof label, "%s, gamma %g, grain %zu, threshold %zu, length %zu",
                   cpu_level_name(variant.cpu), variant.gamma, variant.grain, variant.threshold,
                   variant.length);
    trial_run(&(Trial){.engine = &monge_engine,
                       .label = label,
                       .seed = seed,
                       .length = variant.length,
                       .edits = 20,
                       .threshold = variant.threshold,
                       .adjust = adjust,
                       .context = &variant});
}

int main(void)
{
    static const Variant variants[] = {
        {.gamma = 1, .grain = 1, .threshold = 4, .length = 120},
        {.gamma = 1, .grain = 1, .length = 70},
        {.gamma = 1, .threshold = 40, .length = 20}, /* texts shorter than k */
        {.gamma = 0.5, .grain = 1, .threshold = 4, .length = 120},
        {.gamma = 0.75, .grain = 1, .length = 50},
        {.gamma = 0, .grain = 1, .threshold = 2, .length = 80},
    };
    uint64_t seed = 0;
    for (CpuLevel cpu = CPU_PORTABLE; cpu <= cpu_level() && cpu <= CPU_AVX2; cpu++)
        for (size_t i = 0; i < COUNT_OF(variants); i++) {
            Variant variant = variants[i];
            variant.cpu = cpu;
            try_variant(variant, ++seed);
        }
    return tap_done();
}
