/* The `plain` engine, with whole tables and with halved ones. */
#include "core/align/plain.h"
#include "t/support/tap.h"
#include "t/support/trial.h"

static void halve_early(EngineSetup *setup, const void *context)
{
    (void)context;
    setup->grain = 3;
}

int main(void)
{
    Trial trial = {.engine = &plain_engine, .length = 40, .edits = 40};
    trial_run(&trial);
    trial.label = "halved, with a threshold";
    trial.adjust = halve_early;
    trial.threshold = 6;
    trial_run(&trial);
    return tap_done();
}
