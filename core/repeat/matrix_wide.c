/* `matrix` and `runs` in entries that hold any distance. */
#include "core/repeat/tables.h"

typedef Cell Entry;
typedef uint64_t Lane;

/*
 * AVX2 has no minimum of 64-bit integers, but positive doubles are in the order of their bits. The
 * lift makes every sum of entries, a negative one too, the bits of an ordinary positive double.
 */
typedef double Rank;
#define LIFT (UINT64_C(1) << 61)
#define ENTRY_FAR CELL_FAR

#include "core/repeat/matrix_text.h"

const Method matrix_method_wide = MATRIX_METHOD;

void fold_settle(const Tables *tables, const Fold *fold, size_t start, size_t end)
{
    Block block = block_of(fold, fold->rules->gain);
    block.starts = (Range){start, start + 1};
    block.ends = (Range){end, end + 1};
    fill_leaf(tables->cpu, &block);
}

void cells_relax(CpuLevel cpu, Cell *matrix, size_t side, size_t via)
{
    multiply(cpu,
             &(Factors){
                 {matrix, side}, {matrix + via, side}, {matrix + via * side, side}, side, 1, side});
}
