/*
 * Vectors of entries, for a file that has defined Entry. Kernels are INLINE text, of which
 * DEFINE_KERNEL has the compiler make vector instructions twice: for AVX2, and for any processor.
 */
#ifndef CORE_REPEAT_VECTOR_H
#define CORE_REPEAT_VECTOR_H

#include "core/base/cpu.h"
#include "core/repeat/model.h"

#define INLINE static inline __attribute__((always_inline))
#define EACH(index, count) \
    _Pragma("GCC unroll 8") for (size_t index = 0; (index) < (count); (index)++)

#if CPU_X86
#define KERNEL_TARGET TARGET_AVX2
#else
#define KERNEL_TARGET
#endif

/* Defines `name(cpu, argument)`, which runs `name_text(*argument)`. */
#define DEFINE_KERNEL(name, Type)                               \
    static KERNEL_TARGET void name##_avx2(const Type *argument) \
    {                                                           \
        name##_text(*argument);                                 \
    }                                                           \
    static void name(CpuLevel cpu, const Type *argument)        \
    {                                                           \
        if (cpu >= CPU_AVX2)                                    \
            name##_avx2(argument);                              \
        else                                                    \
            name##_text(*argument);                             \
    }

enum {
    ACROSS = 32 / sizeof(Entry),             /* entries in a register */
    GROUP = ACROSS < LANES ? ACROSS : LANES, /* letters that are taken at once */
};

#define VECTOR_OF(count) \
    __attribute__((vector_size((count) * sizeof(Entry)), aligned(sizeof(Entry)), may_alias))
typedef Entry Columns VECTOR_OF(ACROSS);
typedef Entry Letters VECTOR_OF(GROUP);

/* Lowers each lane of a vector to that of another. */
#ifdef __clang__
#define LOWER(Type, best, other) ((best) = __builtin_elementwise_min((Type)(best), (Type)(other)))
#else
#define LOWER(Type, best, other)                                                   \
    do {                                                                           \
        const Type first = (best), second = (other);                               \
        Type least;                                                                \
        for (size_t each = 0; each < sizeof(Type) / sizeof(Entry); each++)         \
            least[each] = first[each] < second[each] ? first[each] : second[each]; \
        (best) = least;                                                            \
    } while (0)
#endif

INLINE Entry entry_min(Entry a, Entry b)
{
    return (Entry)(a < b ? a : b);
}

static void entries_clear(Entry *entries, Range range)
{
    size_t at = range.start;
    for (; at + GROUP <= range.end; at += GROUP)
        *(Letters *)(entries + at) = (Letters){0} + (Entry)ENTRY_FAR;
    for (; at < range.end; at++)
        entries[at] = ENTRY_FAR;
}

#endif
