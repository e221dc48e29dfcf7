/*
 * The table as a picture, with an arrow from each cell to each of its winners. Optimal cells differ
 * in outline and weight as well as in colour, so that it can be printed in grey.
 */
#include <stdio.h>
#include <string.h>

#include "core/base/array.h"
#include "src/table/handout.h"
#include "ui/canvas.h"

/* In pixels. */
enum {
    LETTER = 10,  /* the width of a column of text */
    BASELINE = 6, /* below the middle of a line */
    ROW = 48,
    PADDING = 38, /* beside a cell's text, for the arrows */
    MARGIN = 16,
    LINE = 24,     /* of the legend */
    CLEARANCE = 5, /* between a value and its box, or the box and an arrow */
    BOX_HEIGHT = 24,
    LEAST_WIDTH = 440, /* holds the legend */
    SUMMARY_LETTERS = 40,
    SMALL_LETTER = 8,
};

typedef struct {
    const Handout *handout;
    int pitch;
    int box_width;
    int left; /* the corner of the first cell */
    int top;
    int right; /* and that of the last */
    int bottom;
} Picture;

typedef struct {
    int x;
    int y;
} Point;

static Point middle_of(const Picture *picture, Vertex cell)
{
    return (Point){picture->left + (int)cell.at[SIDE_NEW] * picture->pitch + picture->pitch / 2,
                   picture->top + (int)cell.at[SIDE_OLD] * ROW + ROW / 2};
}

/* Captions hold no control characters, so only the markup is left to escape. */
static void print_text(Point middle, const char *class, const char *text)
{
    printf("<text class=\"%s\" x=\"%d\" y=\"%d\">", class, middle.x, middle.y + BASELINE);
    for (; *text; text++) {
        if (strchr("<>&\"'", *text))
            printf("&#%d;", *text);
        else
            putchar(*text);
    }
    puts("</text>");
}

static void print_box(Point middle, int width, const char *class)
{
    printf("<rect class=\"%s\" x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" rx=\"6\"/>\n", class,
           middle.x - width / 2, middle.y - BOX_HEIGHT / 2, width, BOX_HEIGHT);
}

static void print_arrow(Point from, Point to, const char *class)
{
    printf("<path class=\"%s\" d=\"M%d %dL%d %d\" marker-end=\"url(#%s)\"/>\n", class, from.x,
           from.y, to.x, to.y, class);
}

static void print_opening(const Picture *picture)
{
    const char *const count = picture->handout->count;
    const int summary = (SUMMARY_LETTERS + (count ? (int)strlen(count) : 0)) * SMALL_LETTER;
    const int width = int_max(picture->right, int_max(LEAST_WIDTH, summary)) + MARGIN;
    const int height = picture->bottom + 3 * LINE + MARGIN;
    printf("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
           "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" "
           "viewBox=\"0 0 %d %d\">\n<title>Table of prefix distances</title>\n",
           width, height, width, height);
    puts("<style>\n"
         "text{font:16px monospace;text-anchor:middle;fill:#333}\n"
         ".heading{font-weight:bold;fill:#000}\n"
         ".strong{font-weight:bold;fill:#fff}\n"
         ".note{font:14px sans-serif;text-anchor:start}\n"
         ".chosen{fill:#1f5fbf}\n"
         ".optimal{fill:#dbe9fb;stroke:#1f5fbf}\n"
         ".grid{fill:none;stroke:#e4e4e4}\n"
         ".winner{stroke:#aaa}\n"
         ".branch{stroke:#1f5fbf}\n"
         ".route{fill:none;stroke:#1f5fbf;stroke-width:2.5}\n"
         "</style>\n<defs>");
    static const struct {
        const char *name;
        const char *colour;
        int size;
    } heads[] = {{"winner", "#aaa", 6}, {"branch", "#1f5fbf", 6}, {"route", "#1f5fbf", 9}};
    for (size_t i = 0; i < COUNT_OF(heads); i++)
        printf("<marker id=\"%s\" viewBox=\"0 0 6 6\" refX=\"4\" refY=\"3\" markerWidth=\"%d\" "
               "markerHeight=\"%d\" markerUnits=\"userSpaceOnUse\" orient=\"auto\">"
               "<path d=\"M0 0L6 3L0 6z\" fill=\"%s\"/></marker>\n",
               heads[i].name, heads[i].size, heads[i].size, heads[i].colour);
    puts("</defs>\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>");
}

static void print_grid(const Picture *picture)
{
    const Handout *const handout = picture->handout;
    fputs("<path class=\"grid\" d=\"", stdout);
    for (int x = picture->left; x <= picture->right; x += picture->pitch)
        printf("M%d %dV%d", x, picture->top, picture->bottom);
    for (int y = picture->top; y <= picture->bottom; y += ROW)
        printf("M%d %dH%d", picture->left, y, picture->right);
    puts("\"/>");
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        for (size_t prefix = 0; prefix <= handout->table->end.at[side]; prefix++) {
            Point place = middle_of(picture, (Vertex){{prefix, prefix}});
            if (side == SIDE_OLD)
                place.x = (MARGIN + picture->left) / 2;
            else
                place.y = picture->top - MARGIN;
            print_text(place, "heading",
                       caption_heading(&handout->speller, side, prefix, HEADING_COLUMNS).text);
        }
    }
}

static void print_winners(const Picture *picture, Vertex cell, bool chosen)
{
    const Handout *const handout = picture->handout;
    const unsigned winners = window_winners(handout->window, handout->table, cell);
    const Move taken = move_of(handout->path->stops[route_near(handout->path, cell)].op);
    for (Move move = MOVE_PAIR; move < MOVES; move++) {
        if (!(winners & move_bit(move)))
            continue;
        const int gap = move == MOVE_PAIR ? 1 : CLEARANCE / 2 + 1;
        const Point clear = {move_passes(move, SIDE_NEW) ? picture->box_width / 2 + gap : 0,
                             move_passes(move, SIDE_OLD) ? BOX_HEIGHT / 2 + gap : 0};
        const Point from = middle_of(picture, cell);
        const Point to = middle_of(picture, move_source(move, cell));
        print_arrow((Point){from.x - clear.x, from.y - clear.y},
                    (Point){to.x + clear.x, to.y + clear.y},
                    chosen && move == taken              ? "route"
                    : lattice_at(handout->lattice, cell) ? "branch"
                                                         : "winner");
    }
}

static void print_cell(const Picture *picture, Vertex cell)
{
    const Handout *const handout = picture->handout;
    const bool chosen = route_visits(handout->path, cell);
    print_winners(picture, cell, chosen);
    if (chosen || lattice_at(handout->lattice, cell))
        print_box(middle_of(picture, cell), picture->box_width, chosen ? "chosen" : "optimal");
    print_text(middle_of(picture, cell), chosen ? "strong" : "value",
               handout_value(handout, cell).text);
}

/* A family of a history spans any number of cells, so a line joins its corners. */
static void print_families(const Picture *picture)
{
    const Route *const path = picture->handout->path;
    fputs("<polyline class=\"route\" opacity=\".4\" points=\"", stdout);
    for (size_t i = 0; i < path->count; i++) {
        const Point corner = middle_of(picture, path->stops[i].cell);
        printf("%s%d,%d", i ? " " : "", corner.x, corner.y);
    }
    puts("\"/>");
}

static void print_legend(const Picture *picture)
{
    enum { SECOND_KEY = 150 };
    const bool maps = picture->handout->table->maps;
    const int y = picture->bottom + LINE;
    print_box((Point){MARGIN + LINE / 2, y}, LINE, "chosen");
    print_text((Point){MARGIN + LINE + CLEARANCE, y}, "note",
               maps ? "where a family of the cheapest history ends" : "the chosen path");
    if (!maps) {
        print_box((Point){MARGIN + SECOND_KEY + LINE / 2 + LETTER, y}, LINE, "optimal");
        print_text((Point){MARGIN + SECOND_KEY + LINE + LETTER + CLEARANCE, y}, "note",
                   "on another optimal path");
    }
    printf("<text class=\"note\" x=\"%d\" y=\"%d\">", MARGIN, y + LINE + MARGIN);
    handout_print_summary(picture->handout);
    puts("</text>");
}

void handout_print_svg(const Handout *handout)
{
    const Vertex end = handout->table->end;
    const int value = handout_value_width(handout) * LETTER;
    Picture picture = {
        .handout = handout,
        .pitch = int_max(value + PADDING, (handout_heading_width(handout, SIDE_NEW) + 1) * LETTER),
        .box_width = value + BOX_HEIGHT - LETTER,
        .left = 2 * MARGIN + handout_heading_width(handout, SIDE_OLD) * LETTER,
        .top = 3 * MARGIN};
    picture.right = picture.left + ((int)end.at[SIDE_NEW] + 1) * picture.pitch;
    picture.bottom = picture.top + ((int)end.at[SIDE_OLD] + 1) * ROW;
    print_opening(&picture);
    print_grid(&picture);
    if (handout->table->maps)
        print_families(&picture);
    for (size_t row = 0; row <= end.at[SIDE_OLD]; row++)
        for (size_t column = 0; column <= end.at[SIDE_NEW]; column++)
            print_cell(&picture, (Vertex){{row, column}});
    print_legend(&picture);
    puts("</svg>");
}
