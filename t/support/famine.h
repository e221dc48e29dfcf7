/* Makes the calling thread's allocations fail. A test that uses it links with $(famine_flags). */
#ifndef T_SUPPORT_FAMINE_H
#define T_SUPPORT_FAMINE_H

#include <stdbool.h>

typedef struct {
    long countdown; /* allocations that succeed before one fails; -1 for all */
    bool lasting;   /* the later ones fail too */
    bool struck;    /* one has failed */
} Famine;

extern _Thread_local Famine famine;

#endif
