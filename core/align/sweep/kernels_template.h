/*
 * One level's table of kernels, under the name KERNELS. The including file gives what
 * bits_template.h needs, and what lanes_template.h needs with the prefixes short_ and long_.
 */
#include "core/align/sweep/bits_template.h"

#define NAMED(name) short_##name
#define CELL int16_t
#define CELL_MAX INT16_MAX
#define STEP uint8_t
#include "core/align/sweep/lanes_template.h"

#define NAMED(name) long_##name
#define CELL int32_t
#define CELL_MAX INT32_MAX
#define STEP uint32_t
#include "core/align/sweep/lanes_template.h"

const Kernel KERNELS[GAIN_KINDS] = {
    [GAINS_LEVENSHTEIN] = {WORDS, 0, levenshtein_sweep},
    [GAINS_LCS] = {WORDS, 0, lcs_sweep},
    [GAINS_SHORT] = {sizeof(short_Cells) / sizeof(int16_t), sizeof(int16_t), short_sweep},
    [GAINS_LONG] = {sizeof(long_Cells) / sizeof(int32_t), sizeof(int32_t), long_sweep},
    [GAINS_HUGE] = {1, sizeof(uint32_t), scalar_sweep},
};
