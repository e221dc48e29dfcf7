/* --format=unified: a patch that turns the bytes of OLD into those of NEW, whatever the profile. */
#ifndef SRC_FORMAT_UNIFIED_H
#define SRC_FORMAT_UNIFIED_H

#include "core/workspace.h"
#include "src/options.h"

Status unified_print(const Options *options, const Workspace *workspace, bool *different,
                     Problem *problem);

#endif
