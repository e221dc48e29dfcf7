/* Samples of times, and their wording. */
#include "t/bench/report.h"

#include <malloc.h>
#include <stdio.h>
#include <stdlib.h>

#include "core/base/array.h"
#include "core/base/clock.h"
#include "t/support/tap.h"

void samples_add(Samples *samples, int64_t nanoseconds)
{
    MUST(array_reserve(samples->times, samples->capacity, samples->count + 1));
    samples->times[samples->count++] = nanoseconds;
}

static int compare_times(const void *left, const void *right)
{
    const int64_t a = *(const int64_t *)left;
    const int64_t b = *(const int64_t *)right;
    return (a > b) - (a < b);
}

double samples_percentile(Samples *samples, double percent)
{
    MUST(samples->count > 0);
    qsort(samples->times, samples->count, sizeof *samples->times, compare_times);
    const size_t rank = (size_t)((double)samples->count * percent / 100);
    return (double)samples->times[size_min(rank, samples->count - 1)];
}

double samples_mean(const Samples *samples)
{
    double sum = 0;
    for (size_t i = 0; i < samples->count; i++)
        sum += (double)samples->times[i];
    return sum / (double)samples->count;
}

void samples_free(Samples *samples)
{
    free(samples->times);
    *samples = (Samples){0};
}

static Figure figure(double value, const char *unit)
{
    Figure result;
    const int decimals = value < 10 ? 2 : value < 100 ? 1 : 0;
    snprintf(result.text, sizeof result.text, "%.*f %s", decimals, value, unit);
    return result;
}

Figure duration(double nanoseconds)
{
    if (nanoseconds >= SECOND)
        return figure(nanoseconds / SECOND, "s");
    if (nanoseconds >= MILLISECOND)
        return figure(nanoseconds / MILLISECOND, "ms");
    return figure(nanoseconds / MICROSECOND, "µs");
}

Figure megabytes(size_t bytes)
{
    return figure((double)bytes / 1e6, "MB");
}

size_t heap_in_use(void)
{
    const struct mallinfo2 heap = mallinfo2();
    return heap.uordblks + heap.hblkhd;
}
