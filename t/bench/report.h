/* What all benchmarks share: samples of times, and the units in which they are printed. */
#ifndef T_BENCH_REPORT_H
#define T_BENCH_REPORT_H

#include <stddef.h>
#include <stdint.h>

/* Times in nanoseconds. Start it as `{0}`. */
typedef struct {
    int64_t *times;
    size_t count;
    size_t capacity;
} Samples;

void samples_add(Samples *samples, int64_t nanoseconds);

/* The time below which `percent` of the samples lie: 50 is the median. */
double samples_percentile(Samples *samples, double percent);
double samples_mean(const Samples *samples);
void samples_free(Samples *samples);

/* A figure in words, for `printf("%s", duration(time).text)`. */
typedef struct {
    char text[24];
} Figure;

Figure duration(double nanoseconds);
Figure megabytes(size_t bytes);

/* The bytes that this process has allocated and not yet freed. */
size_t heap_in_use(void);

#endif
