/* `matrix` and `runs` in 32-bit entries. */
#include "core/repeat/tables.h"

typedef int32_t Entry;
typedef uint32_t Lane;
typedef int32_t Rank;
#define LIFT 0
#define ENTRY_FAR (INT32_MAX >> 1)

#include "core/repeat/matrix_text.h"

const Method matrix_method_32 = MATRIX_METHOD;
