/* How the process takes memory from the system. */
#ifndef SRC_HEAP_H
#define SRC_HEAP_H

/* Asks for huge pages for the heap, where glibc and Linux offer them. Call it first in main. */
void heap_prepare(void);

#endif
