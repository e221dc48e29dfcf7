/* The AVX-512 kernels, built on SIMDe's plain C so that any processor can test them. */
#include "t/support/avx512_emulated.h"

#if CPU_X86 && defined(HAVE_SIMDE_X86_AVX512_H)
#define SIMDE_ENABLE_NATIVE_ALIASES
#include <simde/x86/avx512/max.h>
#include <simde/x86/avx512/permutexvar.h>
#include <simde/x86/avx512/set.h>
#include <simde/x86/avx512/set1.h>
#include <simde/x86/avx512/sub.h>

#define TARGET
#define KERNELS emulated_kernels
#include "core/align/sweep/kernel_avx512.c" /* NOLINT(bugprone-suspicious-include) */

const Kernel *avx512_emulated(void)
{
    return emulated_kernels;
}
#else
const Kernel *avx512_emulated(void)
{
    return NULL;
}
#endif
