/*
 * Tells sequences, maps and text apart by content.
 *
 * Taking text for a map would hide its spacing and change its costs, while the reverse only asks
 * for `--profile`. So each rule needs evidence that prose, Markdown, code and tables do not give.
 */
#include <string.h>

#include "core/base/array.h"
#include "core/record/record.h"
#include "core/record/scan.h"
#include "core/text/utf8.h"

enum {
    SAMPLE_BYTES = 1 << 16, /* within which the units must begin, after comments and a header */
    CENSUS_BYTES = 4096,    /* of units: enough to judge by, however long the file */
    LONGER_THAN_WORDS = 24, /* letters in a row that no line of prose consists of */
    NAME_BYTES_MAX = 6,     /* unit names are numbers or codes such as `3a` and `ZF12` */
    SEQUENCE_BLOCK = 10,    /* databases print sequences in groups of ten */
    LISTED_UNITS_MIN = 4,   /* after a name and a tab; fewer may be a date or a point in space */
    LONE_UNITS_MIN = 3,     /* numbers that make a map when they are all that a file holds */
    LONE_NAME_BYTES = 3,    /* and their length: a longer one is a year or an amount */
    TANDEM_UNITS_MIN = 8,   /* below this, equal neighbours may be chance */
};

/* What the lines that would hold the units are made of. */
typedef struct {
    size_t lines, words;
    size_t coded;   /* words such as `(3)5` and `a^5` */
    size_t damaged; /* words that begin like those */
    size_t names;   /* words such as `94`, `A` and `3a` */
    size_t blocks;  /* words of ten bytes */
    size_t longest_word;
    size_t equal_words; /* that repeat the word before them */
    size_t bytes, upper, lower, digits;
    size_t gaps;        /* `-`, `*` and `.` */
    size_t equal_bytes; /* that repeat the byte before them */
    size_t bases;       /* ACGTUN */
    size_t no_bases;    /* letters outside the IUPAC codes for nucleotides */
    size_t rare_acids;  /* letters that proteins hardly have */
} Census;

static bool is_upper(char byte)
{
    return byte >= 'A' && byte <= 'Z';
}

static bool is_lower(char byte)
{
    return byte >= 'a' && byte <= 'z';
}

static void count_bytes(Census *census, Stretch word)
{
    for (const char *at = word.start; at < word.end; at++) {
        census->bytes++;
        census->upper += is_upper(*at);
        census->lower += is_lower(*at);
        census->digits += scan_digit(*at);
        census->gaps += *at == '-' || *at == '*' || *at == '.';
        census->equal_bytes += at > word.start && at[-1] == *at;
        if (is_upper(*at) || is_lower(*at)) {
            const int letter = *at & ~0x20;
            census->bases += strchr("ACGTUN", letter) != NULL;
            census->no_bases += strchr("EFIJLOPQZ", letter) != NULL;
            census->rare_acids += strchr("BJO", letter) != NULL;
        }
    }
}

static bool is_unit_name(Stretch word)
{
    Census census = {0};
    count_bytes(&census, word);
    return census.upper + census.lower + census.digits == census.bytes &&
           census.bytes <= NAME_BYTES_MAX && (census.digits > 0 || census.bytes == 1);
}

static bool is_coded(Stretch word)
{
    Token token;
    while (!stretch_empty(word))
        if (take_token(&word, &token) || token.coding == CODING_NONE ||
            stretch_length(token.name) > NAME_BYTES_MAX)
            return false;
    return true;
}

static void count_line(Census *census, Stretch line)
{
    Stretch previous = {line.start, line.start};
    census->lines++;
    if (stretch_length(line) > CENSUS_BYTES)
        line.end = line.start + utf8_align(line.start, CENSUS_BYTES);
    for (Stretch word; take_word(&line, &word); previous = word) {
        const size_t length = stretch_length(word);
        census->words++;
        if (is_coded(word))
            census->coded++;
        else if (stretch_starts(word, '(') || memchr(word.start, '^', length))
            census->damaged++;
        census->names += is_unit_name(word);
        census->blocks += length == SEQUENCE_BLOCK;
        census->longest_word = size_max(census->longest_word, length);
        census->equal_words += stretch_equal(previous, word);
        count_bytes(census, word);
    }
}

/* At least half of the words are runs, and the others are single units or damaged runs. */
static bool shows_runs(const Census *census)
{
    return census->coded > 0 && 2 * census->coded >= census->words &&
           census->coded + census->damaged + census->names == census->words;
}

/* Whether a quarter of the units repeat their neighbour, as in no word or table of figures. */
static bool shows_tandems(const Census *census)
{
    if (census->words > census->lines)
        return census->names == census->words &&
               census->words >= TANDEM_UNITS_MIN * census->lines &&
               4 * census->equal_words >= census->words;
    return census->upper == census->bytes && census->bases < census->bytes &&
           census->bytes >= TANDEM_UNITS_MIN * census->lines &&
           4 * census->equal_bytes >= census->bytes;
}

/* One line of small numbers, or of capitals among which one repeats. */
static bool shows_lone_map(const Census *census)
{
    return census->lines == 1 && census->names == census->words &&
           census->words >= LONE_UNITS_MIN && census->longest_word <= LONE_NAME_BYTES &&
           (census->digits >= census->words ||
            (census->upper == census->bytes && census->equal_words > 0));
}

/* The lines under the headers have one word each, or groups of ten. */
static Content judge_letters(const Census *census, bool quoted)
{
    const size_t letters = census->upper + census->lower;
    const bool long_enough = census->longest_word >= LONGER_THAN_WORDS || census->blocks > 2;
    if (letters + census->digits + census->gaps < census->bytes || (quoted && !long_enough))
        return CONTENT_TEXT;
    if (census->digits > 0)
        return census->lower == 0 && census->gaps == 0 ? CONTENT_MAPS : CONTENT_TEXT;
    if (letters == 0)
        return CONTENT_TEXT;
    if (10 * census->bases >= 9 * letters ||
        (census->no_bases == 0 && 2 * census->bases > letters && census->lower == 0 &&
         census->rare_acids * 10 < letters))
        return CONTENT_DNA;
    if (census->lower > 0 && !long_enough)
        return 4 * census->equal_bytes > census->bytes ? CONTENT_MAPS : CONTENT_TEXT;
    return 20 * census->rare_acids > letters ? CONTENT_MAPS : CONTENT_PROTEIN;
}

static Content judge_headed(Stretch rest)
{
    Census census = {0};
    bool quoted = false; /* `> ` begins a quotation in Markdown and mail, and a shell's prompt */
    for (Stretch line; census.bytes < CENSUS_BYTES && take_filled_line(&rest, &line);) {
        if (stretch_starts(line, '>'))
            quoted |= stretch_length(line) == 1 || line.start[1] == ' ' || line.start[1] == '>';
        else if (!stretch_starts(line, ';'))
            count_line(&census, line);
    }
    if (census.words == 0)
        return CONTENT_TEXT;
    if (shows_runs(&census))
        return CONTENT_MAPS;
    if (census.blocks + census.lines >= census.words && census.names < census.words &&
        (census.words == census.lines || 2 * census.blocks > census.words))
        return judge_letters(&census, quoted);
    if (quoted)
        return shows_tandems(&census) ? CONTENT_MAPS : CONTENT_TEXT;
    if (census.words == census.lines)
        return judge_letters(&census, quoted);
    return 5 * census.names >= 4 * census.words ? CONTENT_MAPS : CONTENT_TEXT;
}

static Content judge_lines(Stretch rest)
{
    Census census = {0};
    size_t tabbed = 0;
    bool table = false; /* of more than two columns */
    for (Stretch line, name, map; census.bytes < CENSUS_BYTES && take_filled_line(&rest, &line);) {
        if (is_heading(line))
            continue;
        const bool named = split_at_tab(line, &name, &map);
        table |= named && stretch_holds(map, '\t');
        tabbed += named;
        count_line(&census, named ? map : line);
        /* One ordinary word breaks every rule below, so prose is left at its first line. */
        if (census.coded + census.damaged + census.names < census.words &&
            census.upper < census.bytes)
            return CONTENT_TEXT;
    }
    if (shows_runs(&census))
        return CONTENT_MAPS;
    if (table)
        return CONTENT_TEXT;
    if (shows_lone_map(&census))
        return CONTENT_MAPS;
    if (tabbed > 0 && tabbed == census.lines && census.names == census.words &&
        census.words >= LISTED_UNITS_MIN * census.lines)
        return CONTENT_MAPS;
    const bool one_map_a_line = census.lines > 0 && (tabbed == census.lines || census.lines == 1);
    return one_map_a_line && shows_tandems(&census) ? CONTENT_MAPS : CONTENT_TEXT;
}

static Stretch sample_of(const char *text, size_t length)
{
    return (Stretch){text,
                     text + (length > SAMPLE_BYTES ? utf8_align(text, SAMPLE_BYTES) : length)};
}

Content content_detect(const char *text, size_t length)
{
    if (length == 0)
        return CONTENT_TEXT;
    const Stretch sample = sample_of(text, length);
    Stretch rest = sample;
    Stretch line;
    do {
        if (!take_filled_line(&rest, &line))
            return CONTENT_TEXT;
    } while (stretch_starts(line, ';'));
    return stretch_starts(line, '>') ? judge_headed(sample) : judge_lines(sample);
}

bool content_fits(Content content, const char *text, size_t length)
{
    Census census = {0};
    Stretch rest = sample_of(text, length);
    for (Stretch line, name, map; census.bytes < CENSUS_BYTES && take_filled_line(&rest, &line);)
        if (!stretch_starts(line, '>') && !is_heading(line))
            count_line(&census,
                       content == CONTENT_MAPS && split_at_tab(line, &name, &map) ? map : line);
    if (content == CONTENT_MAPS && census.coded + census.names == census.words)
        return true;
    const size_t letters = content == CONTENT_DNA && census.lower > 0 ? census.bases : census.upper;
    return content != CONTENT_TEXT && census.words == census.lines &&
           letters + (content == CONTENT_MAPS ? census.digits : census.gaps) == census.bytes;
}

Content content_join(Content a, Content b)
{
    if (a == CONTENT_MAPS || b == CONTENT_MAPS)
        return CONTENT_MAPS;
    return a > b ? a : b;
}
