/*
 * The loops of lanes.h, written once. lanes.c includes this file for each kind of cell and of
 * processor, having defined LANES (a name), CELL, KIND, BYTES, TARGET, LEAST and MOST.
 */

#define JOINED(name, part) name##_##part
#define NAMED(name, part) JOINED(name, part)
#define VECTOR NAMED(LANES, vector)

typedef CELL VECTOR __attribute__((vector_size(BYTES), aligned(sizeof(CELL)), may_alias));

/* Four rows are taken at once, so that few of the minima wait for each other. */
TARGET static void NAMED(LANES, push)(const void *row, const Matrix *matrix, void *out)
{
    const CELL *const entering = row;
    const size_t rows = matrix->rows;
    const size_t stride = matrix->stride;
    for (size_t j = 0; j < matrix->columns; j += BYTES / sizeof(CELL)) {
        const CELL *const cells = (const CELL *)matrix->cells + j;
#define THROUGH(i) (*(const VECTOR *)(cells + (i)*stride) + entering[i])
        VECTOR best = THROUGH(0);
        size_t i = 1;
        for (; i + 4 <= rows; i += 4) {
            const VECTOR first = LEAST(THROUGH(i), THROUGH(i + 1));
            const VECTOR second = LEAST(THROUGH(i + 2), THROUGH(i + 3));
            const VECTOR both = LEAST(first, second);
            best = LEAST(best, both);
        }
        for (; i < rows; i++)
            best = LEAST(best, THROUGH(i));
#undef THROUGH
        *(VECTOR *)((CELL *)out + j) = best;
    }
}

/*
 * next[y] = max(last[y - 1] + gains[y - 1], last[y], next[y - 1])
 * Two vertices are taken at once, which halves the chain of maxima that wait for each other.
 */
TARGET static void NAMED(LANES, advance)(void *column, const void *gains, size_t height)
{
    VECTOR *const vertices = column;
    const CELL *const gain = gains;
    VECTOR diagonal = vertices[0];
    VECTOR above = diagonal;
    size_t y = 0;
    for (; y + 2 <= height; y += 2) {
        const VECTOR beside = vertices[y + 1];
        const VECTOR below = vertices[y + 2];
        const VECTOR first = MOST(diagonal + gain[y], beside);
        const VECTOR second = MOST(beside + gain[y + 1], below);
        const VECTOR both = MOST(first, second);
        vertices[y + 1] = MOST(first, above);
        vertices[y + 2] = above = MOST(both, above);
        diagonal = below;
    }
    if (y < height) {
        const VECTOR last = MOST(diagonal + gain[y], vertices[height]);
        vertices[height] = MOST(last, above);
    }
}

static const Lanes LANES = {KIND, BYTES / sizeof(CELL), NAMED(LANES, push), NAMED(LANES, advance)};

#undef JOINED
#undef NAMED
#undef VECTOR
#undef LANES
#undef CELL
#undef KIND
