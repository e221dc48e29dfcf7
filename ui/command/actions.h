/* The tables of the editor's own actions. The very first action opens the help. */
#ifndef UI_COMMAND_ACTIONS_H
#define UI_COMMAND_ACTIONS_H

#include "ui/action.h"

extern const ActionTable command_tables[];
extern const size_t command_table_count;

#endif
