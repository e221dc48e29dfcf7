/* Telling what a file is from its bytes: which encoding, or which kind of file that is no text. */
#ifndef CORE_FILE_DETECT_H
#define CORE_FILE_DETECT_H

#include "core/file/encoding.h"

/* How much of a file's start is searched for the signs of a wide encoding or of binary data. */
enum { DETECT_SAMPLE = 8192 };

/* Refuses a start that bears the signature of a PDF, a DOCX, an archive or an image. */
Status detect_signature(const char *name, Bytes start, Problem *problem);

/* UTF-16 or UTF-32 with a mark, or plainly so without one; or UTF-8 with a mark. */
bool detect_unicode(Bytes raw, Census census, Encoding *encoding);

/* Settles the encoding of a whole file, or refuses it as binary. `named` may be NULL. */
Status detect_encoding(const char *name, Bytes raw, Census census, const Encoding *named,
                       Encoding *encoding, Problem *problem);

#endif
