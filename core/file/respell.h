/*
 * Some encodings have two spellings of one character (CP932 has hundreds), and iconv writes only
 * one of them. So that saving alters no line that was not edited, such lines get their bytes back.
 */
#ifndef CORE_FILE_RESPELL_H
#define CORE_FILE_RESPELL_H

#include "core/file/encoding.h"

/* `raw` is fresh from encode_text, and `original` the file as read. Only memory fails. */
Status respell_lines(const Encoding *encoding, Bytes original, ByteBuffer *raw);

#endif
