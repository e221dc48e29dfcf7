/* Windows, optimal cells, counts and paths, against a textbook table and plain enumeration. */
#include <stdlib.h>
#include <string.h>

#include "core/base/array.h"
#include "core/table/natural.h"
#include "core/table/study.h"
#include "t/support/tap.h"
#include "t/support/trial.h"

enum { ROUNDS = 6, SHORT = 5, LONG = 40, SIDE_MOST = 128, ENUMERATED_MOST = 3000 };

/* The whole table in both directions, written apart from the product. */
typedef struct {
    Table *table;
    Distance from_start[SIDE_MOST][SIDE_MOST];
    Distance to_end[SIDE_MOST][SIDE_MOST];
} Textbook;

static Distance cost_into(const Table *table, Move move, size_t i, size_t j)
{
    const Symbol from = i ? pair_symbol(&table->texts, SIDE_OLD, i - 1) : 0;
    const Symbol to = j ? pair_symbol(&table->texts, SIDE_NEW, j - 1) : 0;
    return move == MOVE_PAIR     ? costs_substitution(table->costs, from, to)
           : move == MOVE_DELETE ? costs_deletion(table->costs, from)
                                 : costs_insertion(table->costs, to);
}

static void fill_textbook(Textbook *book)
{
    const size_t rows = book->table->end.at[SIDE_OLD];
    const size_t columns = book->table->end.at[SIDE_NEW];
    MUST(rows < SIDE_MOST && columns < SIDE_MOST);
    for (size_t i = 0; i <= rows; i++) {
        for (size_t j = 0; j <= columns; j++) {
            Distance *const ahead = &book->from_start[i][j];
            Distance *const back = &book->to_end[rows - i][columns - j];
            *ahead = *back = i + j == 0 ? 0 : DISTANCE_FAR;
            for (Move move = MOVE_PAIR; move < MOVES; move++) {
                const size_t down = move != MOVE_INSERT;
                const size_t right = move != MOVE_DELETE;
                if (i < down || j < right)
                    continue;
                const Vertex next = {{rows - i + down, columns - j + right}};
                *ahead = int64_min(*ahead, book->from_start[i - down][j - right] +
                                               cost_into(book->table, move, i, j));
                *back = int64_min(*back, book->to_end[next.at[0]][next.at[1]] +
                                             cost_into(book->table, move, next.at[0], next.at[1]));
            }
        }
    }
}

/* Tries every path back from a cell, and counts those that cost just `left`. */
static uint64_t enumerate(const Table *table, size_t i, size_t j, Distance left)
{
    if (left < 0 || i + j == 0)
        return left == 0;
    return (i && j ? enumerate(table, i - 1, j - 1, left - cost_into(table, MOVE_PAIR, i, j)) : 0) +
           (i ? enumerate(table, i - 1, j, left - cost_into(table, MOVE_DELETE, i, j)) : 0) +
           (j ? enumerate(table, i, j - 1, left - cost_into(table, MOVE_INSERT, i, j)) : 0);
}

/* With an optimal alignment, which gives the narrowest band, or with a rough one. */
static Table *table_for(const Costs *costs, Pair texts, size_t grain, bool optimal)
{
    EngineSetup setup = engine_setup(costs);
    setup.grain = setup.slack = grain;
    Alignment alignment = alignment_empty();
    MUST(alignment_set_rough(&alignment, costs, &texts) == STATUS_OK);
    Table *table = table_create(&setup, &texts, &alignment, false);
    MUST(table);
    if (optimal) {
        Study *study;
        MUST(study_create(table, NULL, &study, NULL) == STATUS_OK);
        MUST(route_align(&study->path, &table->alignment) == STATUS_OK);
        study_release(study);
    }
    alignment_release(&alignment);
    pair_release(&texts);
    return table;
}

static bool windows_are_true(const Textbook *book, Random *random)
{
    bool right = true;
    for (size_t round = 0; round < ROUNDS; round++) {
        Box box = table_box(book->table);
        for (Range *range = box.side; round > 0 && range < box.side + SIDES; range++) {
            range->start = random_below(random, range->end);
            range->end = size_min(range->end, range->start + 1 + random_below(random, SHORT));
        }
        Window window;
        MUST(window_fill(&window, book->table, box, PATIENCE_BRIEF, NULL, NULL) == STATUS_OK);
        for (size_t i = box.side[SIDE_OLD].start; i < box.side[SIDE_OLD].end; i++)
            for (size_t j = box.side[SIDE_NEW].start; j < box.side[SIDE_NEW].end; j++)
                right &= window_at(&window, (Vertex){{i, j}}) == book->from_start[i][j];
        window_free(&window);
    }
    return right;
}

static bool cells_are_true(const Textbook *book, const Study *study)
{
    const Table *const table = book->table;
    const Distance distance = book->to_end[0][0];
    const Distance slack = (Distance)table->setup.slack * table->costs->least_gap;
    bool right = route_last(&study->path)->cost == distance;
    for (size_t i = 0; i <= table->end.at[SIDE_OLD]; i++) {
        for (size_t j = 0; j <= table->end.at[SIDE_NEW]; j++) {
            const Distance through = book->from_start[i][j] + book->to_end[i][j];
            const Range corridor = study_corridor(study, (Range){size_less(j, 1), j + 1});
            right &= (lattice_at(&study->lattice, (Vertex){{i, j}}) != 0) == (through == distance);
            right &= through > distance + slack || (i >= corridor.start && i < corridor.end);
        }
    }
    return right;
}

/* The moves of a short path as one number. */
static uint64_t path_code(const Route *path)
{
    uint64_t code = 1;
    for (size_t i = 1; i < path->count; i++)
        code = code * MOVES + move_of(path->stops[i].op);
    return code;
}

/* Stepping meets `count` different optimal alignments and the first again; back, the same. */
static bool steps_through(const Table *table, const Study *study, uint64_t count)
{
    static uint64_t codes[ENUMERATED_MOST];
    Route path = {0};
    Alignment alignment = alignment_empty();
    Turn turn;
    bool right = true;
    MUST(route_copy(&path, &study->path, study->path.count));
    for (uint64_t number = 0; number < count; number++) {
        codes[number] = path_code(&path);
        for (uint64_t earlier = 0; earlier < number; earlier++)
            right &= codes[earlier] != codes[number];
        MUST(route_align(&path, &alignment) == STATUS_OK);
        const Tally tally = alignment_tally(&alignment);
        right &= alignment_is_valid(&alignment, table->costs, &table->texts) &&
                 alignment_cost(&alignment) == route_last(&study->path)->cost &&
                 route_last(&path)->edits == tally.deleted + tally.inserted + tally.substituted;
        MUST(route_turn(&path, table, &study->lattice, &study->path, WAY_FORWARD, &turn));
        right &= turn.wrapped == (number + 1 == count);
    }
    for (uint64_t number = count; number-- > 0;) {
        MUST(route_turn(&path, table, &study->lattice, &study->path, WAY_BACK, &turn));
        right &= path_code(&path) == codes[number] && turn.wrapped == (number + 1 == count);
    }
    alignment_release(&alignment);
    route_free(&path);
    return right;
}

static bool count_is_true(const Textbook *book, const Study *study)
{
    const Table *const table = book->table;
    const uint64_t count =
        enumerate(table, table->end.at[SIDE_OLD], table->end.at[SIDE_NEW], book->to_end[0][0]);
    char *digits;
    MUST(lattice_count(&study->lattice, PATIENCE_BRIEF, NULL, &digits, NULL) == STATUS_OK);
    const bool right = strtoull(digits, NULL, 10) == count;
    free(digits);
    return right && (count > ENUMERATED_MOST || steps_through(table, study, count));
}

static void test_family(CostFamily family)
{
    static Textbook book;
    Random random = {family};
    bool windows = true;
    bool cells = true;
    bool counts = true;
    for (size_t round = 0; round < 4 * ROUNDS * TEXT_FAMILIES; round++) {
        const size_t length = round % 2 ? SHORT : LONG;
        Costs *const costs = trial_costs(family, &random);
        const Pair texts = trial_texts((TextFamily)(round % TEXT_FAMILIES), length, &random);
        book.table = table_for(costs, texts, random_below(&random, 4), random_below(&random, 3));
        fill_textbook(&book);
        Study *study;
        MUST(study_create(book.table, NULL, &study, NULL) == STATUS_OK);
        windows &= windows_are_true(&book, &random);
        cells &= cells_are_true(&book, study);
        counts &= length > SHORT || count_is_true(&book, study);
        study_release(study);
        table_release(book.table);
        costs_free(costs);
    }
    tap_ok(windows, "%s: windows hold the textbook's values", cost_family_name(family));
    tap_ok(cells, "%s: the optimal cells, inside the corridor", cost_family_name(family));
    tap_ok(counts, "%s: counting and stepping agree with enumeration", cost_family_name(family));
}

static void test_carries(void)
{
    Natural number = {0};
    const Natural nines = {(uint32_t[]){999999999, 999999999}, 2, 2};
    MUST(natural_add(&number, &nines) && natural_multiply(&number, &nines));
    char *text = natural_text(&number);
    tap_same_text(text, "999999999999999998000000000000000001", "a product carries");
    free(text);
    MUST(natural_set_one(&number) && natural_add(&number, &nines));
    text = natural_text(&number);
    tap_same_text(text, "1000000000000000000", "a sum carries");
    free(text);
    natural_free(&number);
}

int main(void)
{
    for (CostFamily family = 0; family < COST_FAMILIES; family++)
        test_family(family);
    test_carries();
    return tap_done();
}
