/* The AVX-512 kernels on emulated instructions. */
#ifndef T_SUPPORT_AVX512_EMULATED_H
#define T_SUPPORT_AVX512_EMULATED_H

#include "core/align/sweep/kernel.h"

/* By GainKind; NULL in a build without SIMDe. */
const Kernel *avx512_emulated(void);

#endif
