/* The loader: what each file is read as, that it gives its bytes back, and what is refused. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "core/base/array.h"
#include "core/file/document.h"
#include "t/support/random.h"
#include "t/support/scratch.h"
#include "t/support/tap.h"

/* Whether the file "sample", opened and encoded again, has these bytes. */
static bool gives_back(Bytes raw, const char *named)
{
    Document document;
    ByteBuffer again = {0};
    CodePoint refused;
    const bool same = document_load(&document, "sample", named, NULL) == STATUS_OK &&
                      document_encode(&document, &document.text, &again, &refused) == STATUS_OK &&
                      bytes_compare(raw, byte_buffer_view(&again)) == 0;
    document_release(&document);
    free(again.bytes);
    return same;
}

static void test_readings(void)
{
    const struct {
        const char *name;
        Bytes raw;
        const char *named;
        Bytes text;
        const char *encoding;
        bool guessed;
    } cases[] = {
        {"nothing", LITERAL(""), NULL, LITERAL(""), "UTF-8", false},
        {"mixed line ends", LITERAL("a\r\nb\rc\n\r\r\n"), NULL, LITERAL("a\377b\rc\n\r\377"),
         "UTF-8", false},
        {"a UTF-8 mark", LITERAL("\xEF\xBB\xBFé"), NULL, LITERAL("é"), "UTF-8", false},
        {"UTF-16LE", LITERAL("\xFF\xFEh\0\r\0\n\0"), NULL, LITERAL("h\377"), "UTF-16LE", false},
        {"UTF-16BE", LITERAL("\xFE\xFF\xD8\x3D\xDC\x31"), NULL, LITERAL("🐱"), "UTF-16BE", false},
        {"UTF-32LE", LITERAL("\xFF\xFE\0\0h\0\0\0"), NULL, LITERAL("h"), "UTF-32LE", false},
        {"UTF-32BE", LITERAL("\0\0\xFE\xFF\0\1\xF4\x31"), NULL, LITERAL("🐱"), "UTF-32BE", false},
        {"unmarked UTF-16LE", LITERAL("h\0i\0"), NULL, LITERAL("hi"), "UTF-16LE", false},
        {"unmarked UTF-16BE", LITERAL("\0h\0i"), NULL, LITERAL("hi"), "UTF-16BE", false},
        {"unmarked Cyrillic", LITERAL("4\0040\004\n\0"), NULL, LITERAL("да\n"), "UTF-16LE", false},
        {"unmarked Chinese", LITERAL("\x9C\x55\x22\x6B\x2B\x73\n\0"), NULL, LITERAL("喜欢猫\n"),
         "UTF-16LE", true},
        {"unmarked UTF-32", LITERAL("h\0\0\0i\0\0\0"), NULL, LITERAL("hi"), "UTF-32LE", false},
        {"a lone surrogate and an odd byte", LITERAL("\xFF\xFE\0\xD8h\0!"), NULL,
         LITERAL("\xED\xB0\x80\xED\xB3\x98h\xED\xB0\xA1"), "UTF-16LE", false},
        {"one NUL", LITERAL("a\0b\n"), NULL, LITERAL("a\0b\n"), "UTF-8", false},
        {"Windows-1252", LITERAL("\x93th\xE9s\x94\x81"), NULL, LITERAL("“thés”\xED\xB2\x81"),
         "Windows-1252", true},
        {"a stray byte", LITERAL("é a\377b"), NULL,
         LITERAL("é a\xED\xB3\xBF"
                 "b"),
         "UTF-8", false},
        {"an encoded surrogate", LITERAL("é\xED\xB3\xBF"), NULL,
         LITERAL("é\xED\xB3\xAD\xED\xB2\xB3\xED\xB2\xBF"), "UTF-8", false},
        {"KOI8-R", LITERAL("\xC4\xC1\r\n"), "koi8-r", LITERAL("да\377"), "koi8-r", false},
        {"ISO-2022-JP", LITERAL("\033$BG-\033(B"), "ISO-2022-JP", LITERAL("猫"), "ISO-2022-JP",
         false},
        {"UTF-8 beside a named encoding", LITERAL("кошка"), "koi8-r", LITERAL("кошка"), "UTF-8",
         false},
        {"a mark beside a named encoding", LITERAL("\xFF\xFEh\0"), "latin1", LITERAL("h"),
         "UTF-16LE", false},
        {"named UTF-16 that looks like ASCII", LITERAL("`O}Y"), "utf-16", LITERAL("你好"),
         "UTF-16LE", false},
        {"binary, by request", LITERAL("\0\1\2\3\4"), "utf8", LITERAL("\0\1\2\3\4"), "UTF-8",
         false},
    };
    for (size_t index = 0; index < COUNT_OF(cases); index++) {
        put_bytes("sample", cases[index].raw);
        Loaded loaded;
        tap_ok(load_file("sample", cases[index].named, &loaded, NULL) == STATUS_OK &&
                   bytes_compare((Bytes){loaded.text, loaded.length}, cases[index].text) == 0 &&
                   strcmp(loaded.encoding.name, cases[index].encoding) == 0 &&
                   loaded.encoding.guessed == cases[index].guessed &&
                   gives_back(cases[index].raw, cases[index].named),
               "%s is read and given back", cases[index].name);
        loaded_free(&loaded);
    }
}

static void test_random_bytes(void)
{
    static const char *const starts[] = {"", "\xEF\xBB\xBF", "\xFF\xFE", "\xFE\xFF"};
    static const char alphabet[] =
        "\0\r\n\r\n ab\x80\x81\xA9\xB3\xBF\xC3\xD8\xDC\xE9\xED\xF0\xF4\xFF";
    Random random = {5};
    size_t accepted = 0;
    size_t faithful = 0;
    for (int trial = 0; trial < 20000; trial++) {
        char raw[64];
        size_t length = (size_t)snprintf(raw, sizeof raw, "%s", starts[random_below(&random, 4)]);
        for (size_t count = random_below(&random, 40); count > 0; count--)
            raw[length++] = alphabet[random_below(&random, sizeof alphabet - 1)];
        Loaded loaded;
        if (load_bytes("sample", raw, length, NULL, &loaded, NULL) != STATUS_OK)
            continue;
        const Bytes text = {loaded.text, loaded.length};
        ByteBuffer again = {0};
        CodePoint refused;
        accepted++;
        faithful += is_buffer_form(text) &&
                    encode_text(&loaded.encoding, text, &again, &refused) == STATUS_OK &&
                    bytes_compare(byte_buffer_view(&again), (Bytes){raw, length}) == 0;
        free(again.bytes);
        loaded_free(&loaded);
    }
    tap_ok(accepted > 15000 && faithful == accepted, "%zu random files give their bytes back",
           accepted);
}

static void refuses(const char *path, const char *named, const char *message)
{
    Loaded loaded;
    Problem problem = {0};
    const Status status = load_file(path, named, &loaded, &problem);
    if (!tap_ok(status != STATUS_OK && strstr(problem.text, message), "refused: %s", message))
        tap_note("%s", problem.text);
    loaded_free(&loaded);
}

static void test_refusals(void)
{
    MUST(mkdir("folder", 0700) == 0);
    refuses("folder", NULL, "folder: is a folder");
    refuses("absent", NULL, "absent: No such file");
    put_file("paper", "%PDF-1.7\n");
    refuses("paper", "latin1", "paper: is a PDF");
    put_bytes("letter", LITERAL("PK\3\4\0\0word/document.xml"));
    refuses("letter", NULL, "letter: is a Word document (DOCX)");
    char noise[2000];
    Random random = {1};
    for (size_t at = 0; at < sizeof noise; at++)
        noise[at] = (char)random_next(&random);
    put_bytes("noise", (Bytes){noise, sizeof noise});
    refuses("noise", NULL, "noise: is a binary file");
    refuses("noise", "klingon", "unknown encoding 'klingon'");
    refuses("noise", "ASCII//TRANSLIT", "unknown encoding 'ASCII//TRANSLIT'");
    MUST(truncate("noise", LOAD_LIMIT + 1L) == 0);
    refuses("noise", NULL, "noise: is larger than the limit of 256 MB");
}

static void cannot_hold(const char *name, const char *text, CodePoint wanted)
{
    Encoding encoding;
    MUST(encoding_parse(name, &encoding, NULL) == STATUS_OK);
    ByteBuffer raw = {0};
    CodePoint refused;
    const Status status = encode_text(&encoding, (Bytes){text, strlen(text)}, &raw, &refused);
    tap_ok(status == STATUS_UNSUPPORTED && refused == wanted, "%s cannot hold U+%04X", name,
           wanted);
    free(raw.bytes);
}

/* Sends each piece and takes its line at once, which would hang if the stream read ahead. */
static bool converses(const Bytes *pieces, const char *const *lines, size_t count)
{
    int ends[2];
    char path[32];
    MUST(pipe(ends) == 0);
    snprintf(path, sizeof path, "/dev/fd/%d", ends[0]);
    LineStream *stream;
    MUST(line_stream_open(path, NULL, &stream, NULL) == STATUS_OK);
    bool right = true;
    Line line;
    for (size_t index = 0; index < count; index++) {
        MUST(write(ends[1], pieces[index].bytes, pieces[index].length) > 0);
        if (index + 1 == count)
            close(ends[1]);
        right = right && line_stream_next(stream, &line, NULL) == STATUS_OK && line.text &&
                strcmp(line.text, lines[index]) == 0 && line.number == index + 1;
    }
    right = right && line_stream_next(stream, &line, NULL) == STATUS_OK && !line.text;
    line_stream_close(stream);
    close(ends[0]);
    return right;
}

static void test_streams(void)
{
    const char *const lines[] = {"a", "", "é", "end"};
    const Bytes narrow[] = {LITERAL("\xEF\xBB\xBF"
                                    "a\r"),
                            LITERAL("\n\n"), LITERAL("é\r\n"), LITERAL("end")};
    const Bytes legacy[] = {LITERAL("a\n"), LITERAL("\r"), LITERAL("\xE9\n"), LITERAL("end\r\n")};
    const Bytes wide[] = {LITERAL("\xFF\xFE"
                                  "a\0\r\0\n"),
                          LITERAL("\0\n\0"), LITERAL("\xE9\0\n\0"), LITERAL("e\0n\0d\0")};
    tap_ok(converses(narrow, lines, 4), "a pipe of UTF-8 gives each line as it comes");
    tap_ok(converses(legacy, lines, 4), "so does one of Windows-1252");
    tap_ok(converses(wide, lines, 4), "so does one of UTF-16");
}

int main(void)
{
    alarm(60);
    scratch_enter();
    test_readings();
    test_random_bytes();
    test_refusals();
    cannot_hold("cp1252", "é猫", 0x732B);
    cannot_hold("cp1252", "\xC2\x81", 0x81);
    cannot_hold("latin2", "a€", 0x20AC);
    cannot_hold("shift_jis", "\xF3\xA0\x80\x81", 0xE0001);
    cannot_hold("utf-16",
                "\xED\xB3\xBF"
                "ab",
                POINT_STRAY + 0xFF);
    test_streams();
    return tap_done();
}
