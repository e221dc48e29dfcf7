/*
 * Vectors of entries, for a file that has defined Entry; Lane, in which entries add without a check
 * for overflow; and Rank, as which their bits compare once LIFT is added. Kernels are INLINE text,
 * of which DEFINE_KERNEL has the compiler make vector instructions twice: for AVX2, and for any
 * processor.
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
typedef Lane Columns VECTOR_OF(ACROSS);
typedef Lane Letters VECTOR_OF(GROUP);
typedef Rank ColumnsRank VECTOR_OF(ACROSS);
typedef Rank LettersRank VECTOR_OF(GROUP);

/*
 * Sets `least` to the lane-wise minimum. GCC has no word for it: from version 12 it finds the
 * instruction in a loop, unless a sanitizer is at work; a mask takes one instruction more.
 */
#if defined(__clang__) && __clang_major__ >= 14
#define LEAST(least, a, b) ((least) = __builtin_elementwise_min(a, b))
#elif __GNUC__ >= 12 && !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__)
#define LEAST(least, a, b)                                          \
    for (size_t each = 0; each < sizeof(a) / sizeof(Entry); each++) \
    (least)[each] = (a)[each] < (b)[each] ? (a)[each] : (b)[each]
#else
#define MASK(a) __typeof__((a) < (a))
#define LEAST(least, a, b) \
    ((least) = (__typeof__(least))(((MASK(a))(a) & ((a) < (b))) | ((MASK(a))(b) & ~((a) < (b)))))
#endif

/* Lowers each lane of a vector of Ranks to that of a lifted vector. */
#define LOWER_RANK(Type, best, lifted)                                  \
    do {                                                                \
        const Type##Rank first = (best), second = (Type##Rank)(lifted); \
        Type##Rank least;                                               \
        LEAST(least, first, second);                                    \
        (best) = least;                                                 \
    } while (0)

/* The same for two vectors of entries, outside the inner loops. */
#define LOWER(Type, best, other)                       \
    do {                                               \
        Type##Rank rank = (Type##Rank)((best) + LIFT); \
        LOWER_RANK(Type, rank, (other) + LIFT);        \
        (best) = (Type)rank - LIFT;                    \
    } while (0)

INLINE Entry entry_min(Entry a, Entry b)
{
    return (Entry)(a < b ? a : b);
}

static void entries_clear(Entry *entries, Range range)
{
    size_t at = range.start;
    for (; at + GROUP <= range.end; at += GROUP)
        *(Letters *)(entries + at) = (Letters){0} + (Lane)ENTRY_FAR;
    for (; at < range.end; at++)
        entries[at] = ENTRY_FAR;
}

#endif
