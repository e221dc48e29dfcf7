/* Text from a file as a JSON string, in which nothing is left that a terminal would obey. */
#ifndef SRC_FORMAT_QUOTE_H
#define SRC_FORMAT_QUOTE_H

#include <stdio.h>

#include "core/text/utf8.h"

/* Writes bytes in buffer form between double quotes. A stray byte becomes U+FFFD. */
void quote_bytes(FILE *out, Bytes bytes);

/* The same for any string, such as a file's name; NULL is written as `null`. */
void quote_string(FILE *out, const char *string);

#endif
