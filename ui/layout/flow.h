/* Lines that were wrapped by hand, which read better joined than wrapped a second time. */
#ifndef UI_LAYOUT_FLOW_H
#define UI_LAYOUT_FLOW_H

#include "core/text/text.h"

/* Whether such lines run on into each other on screen, as words or as letters. */
typedef enum { FLOW_NONE, FLOW_WORDS, FLOW_LETTERS } Flow;

/* Whether the row goes on after the line end at `at`. */
bool line_flows(const Text *text, size_t at, Flow flow);

/* The usual length of a line, if the text starts as prose that was wrapped by hand. Otherwise 0. */
size_t hand_wrapped_width(const Text *text);

#endif
