/* Decoding the encodings that are left to iconv. */
#ifndef CORE_FILE_DECODE_ICONV_H
#define CORE_FILE_DECODE_ICONV_H

#include "core/file/encoding.h"

/* As decode_text, but line ends are left as they are. False without memory. */
bool decode_iconv(const char *name, Bytes raw, ByteBuffer *text, size_t *strays);

#endif
