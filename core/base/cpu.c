/* What the processor can run. */
#include "core/base/cpu.h"

#include <stdlib.h>
#include <string.h>

static CpuLevel hardware_level(void)
{
#if CPU_X86
    if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("bmi2"))
        return CPU_PORTABLE;
    if (__builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512vl"))
        return CPU_AVX512;
    return CPU_AVX2;
#else
    return CPU_PORTABLE;
#endif
}

CpuLevel cpu_level(void)
{
    const CpuLevel best = hardware_level();
    const char *const wanted = getenv("ABREAST_KERNEL");
    for (CpuLevel level = CPU_PORTABLE; wanted && level < best; level++)
        if (strcmp(wanted, cpu_level_name(level)) == 0)
            return level;
    return best;
}

const char *cpu_level_name(CpuLevel level)
{
    static const char *const names[] = {"portable", "avx2", "avx512"};
    return names[level];
}
