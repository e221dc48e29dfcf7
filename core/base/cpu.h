/*
 * The choice of vector kernels at run time. A kernel's functions carry TARGET_AVX2 or
 * TARGET_AVX512 inside `#if CPU_X86`, so that no file needs compiler flags of its own.
 */
#ifndef CORE_BASE_CPU_H
#define CORE_BASE_CPU_H

#if defined(__x86_64__)
#define CPU_X86 1
#define TARGET_AVX2 __attribute__((target("avx2,bmi,bmi2,popcnt")))
#define TARGET_AVX512 __attribute__((target("avx512f,avx512bw,avx512vl,avx2,bmi,bmi2,popcnt")))
#else
#define CPU_X86 0
#endif

/* Each level may use the kernels of those before it. */
typedef enum { CPU_PORTABLE, CPU_AVX2, CPU_AVX512 } CpuLevel;

/* The best level of this processor; ABREAST_KERNEL in the environment may name a lower one. */
CpuLevel cpu_level(void);

/* `portable`, `avx2` or `avx512`. */
const char *cpu_level_name(CpuLevel level);

#endif
