/* The kernels for any processor: one machine word, and the compiler's own 16-byte vectors. */
#include "core/align/sweep/kernel.h"

#define TARGET
#define KERNELS portable_kernels

enum { WORDS = 1 };
typedef uint64_t Words __attribute__((vector_size(8)));
typedef int16_t short_Cells __attribute__((vector_size(16)));
typedef int32_t long_Cells __attribute__((vector_size(16)));

static inline Words words_gather(const uint64_t *profile, const uint16_t *key)
{
    return (Words){profile[*key]};
}

static inline uint64_t words_lane(Words words, size_t lane)
{
    (void)lane;
    return words[0];
}

static inline Words words_shift(Words words, uint64_t first)
{
    (void)words;
    return (Words){first};
}

static inline short_Cells short_max(short_Cells a, short_Cells b)
{
    for (size_t lane = 0; lane < sizeof a / sizeof a[0]; lane++)
        a[lane] = (int16_t)(a[lane] > b[lane] ? a[lane] : b[lane]);
    return a;
}

static inline short_Cells short_max_before(short_Cells a)
{
    a = (short_Cells){0, a[0], a[1], a[2], a[3], a[4], a[5], a[6]};
    a = short_max(a, (short_Cells){0, a[0], a[1], a[2], a[3], a[4], a[5], a[6]});
    a = short_max(a, (short_Cells){0, 0, a[0], a[1], a[2], a[3], a[4], a[5]});
    return short_max(a, (short_Cells){0, 0, 0, 0, a[0], a[1], a[2], a[3]});
}

static inline long_Cells long_max(long_Cells a, long_Cells b)
{
    return (a & (a > b)) | (b & ~(a > b));
}

static inline long_Cells long_max_before(long_Cells a)
{
    a = (long_Cells){0, a[0], a[1], a[2]};
    a = long_max(a, (long_Cells){0, a[0], a[1], a[2]});
    return long_max(a, (long_Cells){0, 0, a[0], a[1]});
}

#include "core/align/sweep/kernels_template.h"
