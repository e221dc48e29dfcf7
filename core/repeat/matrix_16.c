/* `matrix` and `runs` in 16-bit entries. */
#include "core/repeat/tables.h"

typedef int16_t Entry;
typedef uint16_t Lane;
typedef int16_t Rank;
#define LIFT 0
#define ENTRY_FAR (INT16_MAX >> 1)

#include "core/repeat/matrix_text.h"

const Method matrix_method_16 = MATRIX_METHOD;
