/* Tells when a file of profiles may have changed, without polling. */
#ifndef UI_MONITOR_H
#define UI_MONITOR_H

/* A descriptor that becomes readable then, for the caller to close; -1 if there can be none. */
int monitor_open(const char *config);

/* Empties the descriptor, and watches any folder that has appeared. `config` may be NULL. */
void monitor_renew(int monitor, const char *config);

#endif
