/*
 * The evidence is weighed in this order: a signature, a mark, plain UTF-16 or UTF-32, well-formed
 * UTF-8, the encoding that the user named, the share of control bytes, and last the guess between
 * damaged UTF-8 and Windows-1252. A wrong guess shows wrong letters but saves the same bytes.
 */
#include "core/file/detect.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "core/base/array.h"

enum {
    /* Text may hold the odd NUL, so it takes this many control bytes to make a file binary, */
    BINARY_CONTROLS = 3,
    /* and one byte in so many: random bytes have one in eleven, and are never well-formed. */
    BINARY_SHARE_WELL_FORMED = 4,
    BINARY_SHARE_ILL_FORMED = 32,
    /* Double-byte code pages form a UTF-8 sequence by chance for every five or more strays. */
    STRAYS_PER_SEQUENCE = 3,
    /* So many sequences without one stray are no chance. */
    SEQUENCES_FOR_CERTAINTY = 4,
};

static bool starts_with(Bytes raw, Bytes start)
{
    return raw.length >= start.length && memcmp(raw.bytes, start.bytes, start.length) == 0;
}

static bool is_docx(const char *name, Bytes start)
{
    const char *extension = strrchr(name, '.');
    return (extension && strcasecmp(extension, ".docx") == 0) ||
           memmem(start.bytes, start.length, "word/", strlen("word/"));
}

Status detect_signature(const char *name, Bytes start, Problem *problem)
{
    static const struct {
        const char *signature;
        const char *cause;
    } kinds[] = {
        {"%PDF-1.", "is a PDF, not text; export it as plain text first, as with pdftotext"},
        {"%PDF-2.", "is a PDF, not text; export it as plain text first, as with pdftotext"},
        {"PK\3\4", "is a ZIP archive or an office document, not text; unpack or export it first"},
        {"\xD0\xCF\x11\xE0\xA1\xB1", "is an office document, not text; save it as plain text"},
        {"\x1F\x8B\x08", "is compressed with gzip, not text; read it as <(zcat FILE)"},
        {"\x89PNG\r\n", "is a PNG image, a binary file, not text"},
        {"\xFF\xD8\xFF\xE0", "is a JPEG image, a binary file, not text"},
        {"\177ELF", "is a program, a binary file, not text"},
    };
    if (starts_with(start, (Bytes){"PK\3\4", 4}) && is_docx(name, start))
        return problem_set(problem, STATUS_INVALID,
                           "%s: is a Word document (DOCX), not text; save it as plain text first",
                           name);
    for (size_t index = 0; index < COUNT_OF(kinds); index++)
        if (starts_with(start, (Bytes){kinds[index].signature, strlen(kinds[index].signature)}))
            return problem_set(problem, STATUS_INVALID, "%s: %s", name, kinds[index].cause);
    return STATUS_OK;
}

/* Whether text has no use for it. Bell to carriage return, DOS's end mark and escape do occur. */
static bool is_control(CodePoint point)
{
    return point < '\a' || (point > '\r' && point < ' ' && point != 0x1A && point != 0x1B);
}

static size_t count_controls(Bytes sample)
{
    size_t count = 0;
    for (size_t at = 0; at < sample.length; at++)
        count += is_control((uint8_t)sample.bytes[at]);
    return count;
}

static Bytes sample_of(Bytes raw)
{
    return (Bytes){raw.bytes, size_min(raw.length, DETECT_SAMPLE)};
}

/* What the start of a file holds when it is read in a wide scheme. */
typedef struct {
    bool clean; /* well-formed, and free of controls */
    size_t ascii;
    size_t blanks; /* spaces and line feeds */
} Reading;

static Reading read_as(Scheme scheme, Bytes raw)
{
    Reading reading = {.clean = raw.length % scheme_width(scheme) == 0};
    for (size_t at = 0; reading.clean && at < sample_of(raw).length;) {
        CodePoint point = 0;
        const size_t length =
            scheme_decode(scheme, (Bytes){raw.bytes + at, raw.length - at}, &point);
        reading.clean = length > 0 && !is_control(point);
        reading.ascii += point < 0x80;
        reading.blanks += point == ' ' || point == '\n';
        at += length;
    }
    return reading.clean ? reading : (Reading){0};
}

/*
 * Alphabets put a control byte in most code units. East Asian text does not, but it is no UTF-8
 * either, and its spaces and line ends give it away.
 */
static bool detect_unmarked(Bytes raw, Census census, Encoding *encoding)
{
    const Bytes sample = sample_of(raw);
    if (!memchr(sample.bytes, 0, sample.length))
        return false;
    Scheme scheme = SCHEME_UTF8;
    Reading best = {0};
    for (Scheme wide = SCHEME_UTF16LE; wide <= SCHEME_UTF32BE; wide++) {
        const Reading reading = read_as(wide, raw);
        if (reading.ascii > best.ascii) {
            best = reading;
            scheme = wide;
        }
    }
    const bool alphabetic = 4 * count_controls(sample) > sample.length;
    const bool eastern = census.strays > census.sequences && best.blanks > 0;
    if (!best.clean || !(alphabetic || eastern))
        return false;
    *encoding = encoding_of(scheme);
    encoding->guessed = !alphabetic;
    return true;
}

bool detect_unicode(Bytes raw, Census census, Encoding *encoding)
{
    /* UTF-32 comes first, since its little-endian mark starts with that of UTF-16. */
    static const Scheme marked[] = {SCHEME_UTF8, SCHEME_UTF32LE, SCHEME_UTF32BE, SCHEME_UTF16LE,
                                    SCHEME_UTF16BE};
    for (size_t index = 0; index < COUNT_OF(marked); index++) {
        if (starts_with(raw, scheme_mark(marked[index]))) {
            *encoding = encoding_of(marked[index]);
            encoding->mark = true;
            return true;
        }
    }
    return detect_unmarked(raw, census, encoding);
}

/* Whether a line feed is the byte that it is in ASCII. */
static Status check_line_feed(const Encoding *encoding, bool *as_ascii)
{
    ByteBuffer text = {0};
    size_t strays = 0;
    const Status status = decode_text(encoding, (Bytes){"\n", 1}, &text, &strays);
    *as_ascii = text.length == 1 && text.bytes[0] == '\n';
    free(text.bytes);
    return status;
}

/* One option serves both files, so the one that is evidently UTF-8 is still read as that. */
static Status weigh_named(Bytes raw, Census census, const Encoding *named, Encoding *encoding)
{
    *encoding = *named;
    if (census.strays > 0 || raw.length == 0 || named->scheme == SCHEME_UTF8)
        return STATUS_OK;
    bool as_ascii;
    const Status status = check_line_feed(named, &as_ascii);
    const bool evident = as_ascii ? census.sequences > 0
                                  : raw.bytes[raw.length - 1] == '\n' &&
                                        !memchr(raw.bytes, 0, sample_of(raw).length);
    if (evident) {
        *encoding = encoding_of(SCHEME_UTF8);
        encoding->guessed = census.sequences < SEQUENCES_FOR_CERTAINTY;
    }
    return status;
}

static bool is_binary(Bytes raw, Census census)
{
    const Bytes sample = sample_of(raw);
    const size_t controls = count_controls(sample);
    const size_t share = census.strays ? BINARY_SHARE_ILL_FORMED : BINARY_SHARE_WELL_FORMED;
    return controls >= BINARY_CONTROLS && controls * share > sample.length;
}

Status detect_encoding(const char *name, Bytes raw, Census census, const Encoding *named,
                       Encoding *encoding, Problem *problem)
{
    const Status status = detect_signature(name, raw, problem);
    if (status != STATUS_OK)
        return status;
    if (detect_unicode(raw, census, encoding) && !(named && encoding->guessed))
        return STATUS_OK;
    if (named)
        return weigh_named(raw, census, named, encoding);
    if (is_binary(raw, census))
        return problem_set(problem, STATUS_INVALID,
                           "%s: is a binary file, not text; --encoding reads it all the same",
                           name);
    const bool legacy = census.strays > STRAYS_PER_SEQUENCE * census.sequences;
    *encoding = encoding_of(legacy ? SCHEME_WINDOWS_1252 : SCHEME_UTF8);
    encoding->guessed = legacy;
    return STATUS_OK;
}
