/* The `corridor` engine on every kernel, with margins and strips so small that all paths are met.
 */
#include "core/align/corridor/corridor.h"
#include "t/support/tap.h"
#include "t/support/trial.h"

typedef struct {
    CpuLevel cpu;
    size_t grain;
    size_t slack;
} Variant;

static void adjust(EngineSetup *setup, const void *context)
{
    const Variant *const variant = context;
    setup->cpu = variant->cpu;
    setup->grain = variant->grain;
    setup->slack = variant->slack;
}

static void run(const char *label, Variant variant, size_t length, size_t edits, size_t threshold)
{
    trial_run(&(Trial){.engine = &corridor_engine,
                       .label = label,
                       .seed = variant.cpu + 10 * variant.grain + 100 * variant.slack,
                       .length = length,
                       .edits = edits,
                       .threshold = threshold,
                       .adjust = adjust,
                       .context = &variant});
}

int main(void)
{
    const CpuLevel best = cpu_level();
    run("a slack of 2", (Variant){best, 3, 2}, 40, 150, 0);
    run("a slack of 12", (Variant){best, 5, 12}, 90, 120, 0);
    run("a slack of 60", (Variant){best, 8, 60}, 160, 60, 0);
    run("a threshold", (Variant){best, 4, 6}, 60, 100, 8);
    for (CpuLevel cpu = CPU_PORTABLE; cpu <= best; cpu++)
        run(cpu_level_name(cpu), (Variant){cpu, 0, 40}, 700, 8, 0);
    return tap_done();
}
