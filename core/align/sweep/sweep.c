/* The choice of a kernel, and the cutting of rectangles into its tiles. */
#include "core/align/sweep/sweep.h"

#include <stdlib.h>

#include "core/base/array.h"
#include "core/base/clock.h"

static const Kernel *kernels_of(CpuLevel level)
{
#if CPU_X86
    if (level != CPU_PORTABLE)
        return level == CPU_AVX2 ? avx2_kernels : avx512_kernels;
#endif
    (void)level;
    return portable_kernels;
}

void sweeper_use(Sweeper *sweeper, const Kernel *kernel)
{
    const Gains *const gains = &sweeper->gains;
    const bool tall =
        gains->kind == GAINS_SHORT && gains->largest * TILE_ROWS_MAX <= SHORT_RISE_MAX;
    sweeper->kernel = kernel;
    sweeper->tile_rows = kernel->cell_size == 0 ? kernel->lanes * WORD_BITS
                         : tall                 ? TILE_ROWS_MAX
                                                : TILE_ROWS_MAX / 2;
    sweeper->spacing = sweeper->setup.grain ? size_min(sweeper->setup.grain, sweeper->tile_rows)
                                            : sweeper->tile_rows;
}

bool sweeper_init(Sweeper *sweeper, const EngineSetup *setup)
{
    *sweeper = (Sweeper){.setup = *setup, .deadline = DEADLINE_NONE};
    if (!gains_init(&sweeper->gains, setup->costs))
        return false;
    sweeper_use(sweeper, &kernels_of(setup->cpu)[sweeper->gains.kind]);
    return true;
}

void sweeper_free(Sweeper *sweeper)
{
    gains_free(&sweeper->gains);
    tile_profile_free(&sweeper->profile);
    free(sweeper->units[SIDE_OLD]);
    free(sweeper->units[SIDE_NEW]);
    free(sweeper->record.block);
}

bool sweeper_stopped(const Sweeper *sweeper)
{
    return watch_cancelled(sweeper->setup.watch) ||
           (sweeper->deadline != DEADLINE_NONE && clock_now() > sweeper->deadline);
}

static void reverse(Symbol *restrict front, Symbol *restrict back_end, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const Symbol symbol = front[i];
        front[i] = *(back_end - 1 - i);
        *(back_end - 1 - i) = symbol;
    }
}

bool sweeper_read(Sweeper *sweeper, const Course *course, Side side, Range part)
{
    const size_t count = range_length(part);
    if (!array_reserve(sweeper->units[side], sweeper->unit_capacity[side], count))
        return false;
    Symbol *const units = sweeper->units[side];
    rope_read(&course->texts->side[side], course_range(course, side, part).start, count, units);
    if (course->way == WAY_BACK)
        reverse(units, units + count, count / 2);
    return true;
}

static bool reserve_record(Sweeper *sweeper, Tile *tile)
{
    const Kernel *const kernel = sweeper->kernel;
    sweeper->record_depth = kernel_depth(kernel->lanes, tile->rows);
    const size_t size = kernel->cell_size == 0
                            ? (tile->columns + KEY_MARGIN) * 2 * sizeof(uint64_t)
                            : tile->columns * sweeper->record_depth * kernel->cell_size;
    if (!scratch_reserve(&sweeper->record, size * kernel->lanes))
        return false;
    tile->record = sweeper->record.start;
    return true;
}

/* As measured with AVX2 and with the portable kernels. */
static size_t cells_per_nanosecond(const Sweeper *sweeper)
{
    static const size_t vector[GAIN_KINDS] = {40, 50, 15, 8, 1};
    static const size_t portable[GAIN_KINDS] = {10, 14, 7, 2, 1};
    return (sweeper->setup.cpu == CPU_PORTABLE ? portable : vector)[sweeper->gains.kind];
}

Status sweeper_run(Sweeper *sweeper, const Course *course, const Sweep *sweep)
{
    const size_t rows = box_length(sweep->box, SIDE_NEW);
    const size_t columns = box_length(sweep->box, SIDE_OLD);
    if (!sweeper_read(sweeper, course, SIDE_OLD, sweep->box.side[SIDE_OLD]) ||
        !sweeper_read(sweeper, course, SIDE_NEW, sweep->box.side[SIDE_NEW]) ||
        !steps_resize(sweep->across, sweep->skipped + columns) || !steps_resize(sweep->down, rows))
        return STATUS_NO_MEMORY;
    const size_t width = sweep->across->width;
    for (size_t row = 0; row < rows && columns > 0; row += sweeper->tile_rows) {
        if (sweeper_stopped(sweeper))
            return STATUS_CANCELLED;
        const Slice tile_rows = {sweeper->units[SIDE_NEW] + row,
                                 size_min(sweeper->tile_rows, rows - row)};
        Tile tile = {.across = sweep->across->bytes + sweep->skipped * width,
                     .down = sweep->down->bytes + row * width};
        if (!tile_profile_make(&sweeper->profile, &sweeper->gains, sweeper->kernel, tile_rows,
                               (Slice){sweeper->units[SIDE_OLD], columns}, &tile) ||
            (sweep->record && !reserve_record(sweeper, &tile)))
            return STATUS_NO_MEMORY;
        sweeper->kernel->sweep(&tile);
        sweeper->effort += (int64_t)(tile.rows * columns / cells_per_nanosecond(sweeper));
    }
    return STATUS_OK;
}

unsigned sweeper_tight(const Sweeper *sweeper, size_t row, size_t column)
{
    const size_t lanes = sweeper->kernel->lanes;
    const void *const record = sweeper->record.start;
    if (sweeper->kernel->cell_size == 0) {
        const size_t lane = row / WORD_BITS;
        const uint64_t *const flat =
            (const uint64_t *)record + 2 * (column + lane * SKEW) * lanes + lane;
        return (flat[0] >> row % WORD_BITS & 1 ? TIGHT_INSERT : 0U) |
               (flat[lanes] >> row % WORD_BITS & 1 ? 0U : TIGHT_DELETE) | TIGHT_MATCH;
    }
    const size_t depth = sweeper->record_depth;
    const size_t cell = (column * depth + row % depth) * lanes + row / depth;
    return sweeper->kernel->cell_size == sizeof(uint16_t) ? ((const uint16_t *)record)[cell]
                                                          : ((const uint32_t *)record)[cell];
}
