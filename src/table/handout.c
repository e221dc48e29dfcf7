/* The table for a terminal. One that is too wide is printed in blocks of columns. */
#include "src/table/handout.h"

#include <string.h>

#include "core/base/array.h"
#include "src/format/ink.h"
#include "ui/canvas.h"

AmountText handout_value(const Handout *handout, Vertex cell)
{
    return amount_of_distance(handout->table->costs, window_at(handout->window, cell));
}

int handout_heading_width(const Handout *handout, Side side)
{
    int width = 1;
    for (size_t prefix = 1; prefix <= handout->table->end.at[side]; prefix++)
        width =
            int_max(width, caption_heading(&handout->speller, side, prefix, HEADING_COLUMNS).width);
    return width;
}

int handout_value_width(const Handout *handout)
{
    size_t width = 1;
    for (size_t i = 0; i < box_cells(handout->window->box); i++)
        width = size_max(
            width,
            strlen(amount_of_distance(handout->table->costs, handout->window->values[i]).text));
    return (int)width;
}

void handout_print_summary(const Handout *handout)
{
    printf("distance %s", handout_value(handout, handout->table->end).text);
    if (handout->count)
        printf(", %s optimal alignment%s", handout->count,
               strcmp(handout->count, "1") == 0 ? "" : "s");
}

typedef struct {
    const Handout *handout;
    Printer printer;
    int margin; /* the columns of the rows' headings */
    int pitch;  /* and those of a cell, with its arrow and brackets */
} Page;

static void print_heading(Page *page, Side side, size_t prefix, int columns)
{
    const Caption heading = caption_heading(&page->handout->speller, side, prefix, HEADING_COLUMNS);
    printf("%*s", columns - heading.width, "");
    printer_put(&page->printer, ink_of_side(side), heading.text);
}

/* The arrows into a row's optimal cells, from the row above. */
static void print_arrows(Page *page, size_t row, Range columns)
{
    int blanks = page->margin + 1;
    for (size_t column = columns.start; column < columns.end; column++) {
        const unsigned winners = lattice_at(page->handout->lattice, (Vertex){{row, column}});
        if (!(winners & (move_bit(MOVE_PAIR) | move_bit(MOVE_DELETE)))) {
            blanks += page->pitch;
            continue;
        }
        printer_use(&page->printer, INK_MOVED);
        printf("%*s%s%*s%s", blanks, "", winners & move_bit(MOVE_PAIR) ? "↖" : " ", page->pitch - 3,
               "", winners & move_bit(MOVE_DELETE) ? "↑" : " ");
        blanks = 1;
    }
    printer_end_line(&page->printer);
}

static void print_cell(Page *page, Vertex cell)
{
    const unsigned winners = lattice_at(page->handout->lattice, cell);
    const bool chosen = route_visits(page->handout->path, cell);
    const char *const brackets = chosen ? "[]" : winners ? "()" : "  ";
    const AmountText value = handout_value(page->handout, cell);
    printer_put(&page->printer, INK_MOVED, winners & move_bit(MOVE_INSERT) ? "←" : " ");
    printer_use(&page->printer, chosen || winners ? INK_MOVED : INK_PLAIN);
    printf("%*c%s%c", page->pitch - 2 - (int)strlen(value.text), brackets[0], value.text,
           brackets[1]);
}

static void print_block(Page *page, Range columns)
{
    const Table *const table = page->handout->table;
    printf("%*s", page->margin, "");
    for (size_t column = columns.start; column < columns.end; column++)
        print_heading(page, SIDE_NEW, column, page->pitch);
    printer_end_line(&page->printer);
    for (size_t row = 0; row <= table->end.at[SIDE_OLD]; row++) {
        if (row > 0 && !table->maps)
            print_arrows(page, row, columns);
        print_heading(page, SIDE_OLD, row, page->margin);
        putchar(' ');
        for (size_t column = columns.start; column < columns.end; column++)
            print_cell(page, (Vertex){{row, column}});
        printer_end_line(&page->printer);
    }
    printer_end_line(&page->printer);
}

void handout_print_text(const Handout *handout, const Options *options)
{
    Page page = {
        handout,
        {.out = stdout, .colour = options->colour},
        handout_heading_width(handout, SIDE_OLD),
        int_max(handout_value_width(handout) + 3, handout_heading_width(handout, SIDE_NEW) + 1)};
    const size_t columns = handout->table->end.at[SIDE_NEW] + 1;
    const size_t fitting =
        size_max(1, size_less(options->width, (size_t)page.margin + 1) / (size_t)page.pitch);
    for (size_t first = 0; first < columns; first += fitting)
        print_block(&page, (Range){first, size_min(first + fitting, columns)});
    handout_print_summary(handout);
    puts(handout->table->maps ? "\n[ ] where a family of the cheapest history ends"
                              : "\n[ ] the chosen path   ( ) on another optimal path");
}
