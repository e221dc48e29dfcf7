/*
 * Opening two novels touches some 25 MB for the first time. In pages of 4 KB the faults take longer
 * than aligning them, and in huge pages a sixth of that. So the heap is grown once, by address
 * space that costs nothing until it is used, and the kernel is told to back it with huge pages.
 */
#include "src/heap.h"

#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

#if defined(__GLIBC__) && defined(MADV_HUGEPAGE)
#include <malloc.h>

enum {
    HUGE_PAGE = 2 << 20,
    RESERVE = 128 << 20,
    SMALL_RUN = 256 << 10,    /* a run that needs no more than this never clears a huge page */
    OWN_MAPPING = 16 << 20,   /* a larger block gets one, and so goes back when it is freed */
    USUAL_GROWTH = 128 << 10, /* glibc's own */
};

void heap_prepare(void)
{
    char *const start = sbrk(0);
    if (!mallopt(M_MMAP_THRESHOLD, OWN_MAPPING) || !mallopt(M_TRIM_THRESHOLD, 2 * RESERVE) ||
        !mallopt(M_TOP_PAD, RESERVE))
        return;
    void *volatile block = malloc(SMALL_RUN);
    free(block);
    mallopt(M_TOP_PAD, USUAL_GROWTH);
    const size_t grown = (size_t)((char *)sbrk(0) - start);
    const size_t skipped = SMALL_RUN + (-((uintptr_t)start + SMALL_RUN) & (HUGE_PAGE - 1));
    if (grown > skipped)
        (void)madvise(start + skipped, grown - skipped, MADV_HUGEPAGE);
}

#else

void heap_prepare(void)
{
}

#endif
